"""Solver settings between launches. Only departures from the defaults are kept, so new defaults apply."""

import os
from collections.abc import Mapping
from dataclasses import replace

from PySide6.QtCore import QSettings

from core.solvers.parameters import Parameter
from core.solvers.settings import THREADS
from gui.widgets.number_box import NumberBox

_MOST_THREADS = 8


def window_threads() -> Parameter:
    """The thread count, with a default that leaves a core to the window."""
    affinity = getattr(os, "sched_getaffinity", None)
    cores = len(affinity(0)) if affinity else os.cpu_count() or 1
    return replace(THREADS, default=max(1, min(cores - 1, _MOST_THREADS)))


def keep(key: str, value: object, default: object) -> None:
    """Remembers a choice, or forgets it if it is the default."""
    if value == default:
        QSettings().remove(f"solver/{key}")
    else:
        QSettings().setValue(f"solver/{key}", str(value))


def recall(key: str, default: str) -> str:
    """What `keep` remembered, else the default."""
    return str(QSettings().value(f"solver/{key}", default))


def keep_numbers(group: str, boxes: Mapping[str, NumberBox]) -> None:
    """`keep` for each field."""
    for name, box in boxes.items():
        keep(f"{group}/{name}", box.number(), box.parameter.default)


def recall_numbers(group: str, boxes: Mapping[str, NumberBox]) -> None:
    """Sets each field to its remembered number."""
    for name, box in boxes.items():
        parameter, text = box.parameter, recall(f"{group}/{name}", "")
        try:
            box.setValue(parameter.checked(int(text) if parameter.whole else float(text)))
        except ValueError:
            box.reset()
