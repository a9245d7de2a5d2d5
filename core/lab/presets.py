"""The studies of Dong and Wang, ready to run."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from core.lab.campaign import Grid
from core.model.messages import Message


@dataclass(frozen=True, kw_only=True)
class Preset:
    """A study. At full scale, it runs on all of `suites.paper_suite()` with the standard budget."""

    name: str
    label: str
    algorithms: tuple[str, ...]
    grid: Grid = field(default_factory=dict)
    runs: int
    initial: bool = False


PRESETS: Mapping[str, Preset] = {
    preset.name: preset
    for preset in (
        Preset(
            name="comparison",
            label=Message("IIG against its rivals"),
            algorithms=("iig", "ig", "gils", "giga", "hdiwo", "hbbo", "cma"),
            runs=20,
        ),
        Preset(
            name="calibration",
            label=Message("The 32 settings of IIG"),
            algorithms=("iig",),
            grid={"omega": (6, 8, 10, 12), "d": (3, 5, 7, 9), "beta": (1, 2)},
            runs=5,
        ),
        Preset(
            name="initial",
            label=Message("The start: initial solutions"),
            algorithms=("iig",),
            grid={"random_start": (0, 1)},
            runs=20,
            initial=True,
        ),
        Preset(
            name="start",
            label=Message("The start: final solutions"),
            algorithms=("iig",),
            grid={"random_start": (0, 1)},
            runs=20,
        ),
    )
}
