"""dapfsp draw. Qt is loaded only once there is something to draw."""

import argparse
import os
import sys
from pathlib import Path

from core.cli.printing import instance_row, print_rows
from core.cli.source import print_note
from core.formats.catalog import format_for, formats, one_of, suffixes
from core.formats.filesystem.safe_io import check_can_write, same_file, save_bytes
from core.formats.loading import load_schedule
from core.formats.records import ChartFormat
from core.model.errors import InputError

SUMMARY = "Draw a saved schedule's chart as a picture or a PDF. No display is needed."


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("schedule", metavar="SCHEDULE", help="A schedule file (.json).")
    parser.add_argument(
        "-o",
        "--output",
        metavar="OUT",
        required=True,
        help=f"Its extension chooses the format: {one_of(suffixes(formats(ChartFormat)))}.",
    )
    parser.add_argument(
        "--chart", choices=("gantt", "convergence"), default="gantt", help="Default: %(default)s."
    )


def run(arguments: argparse.Namespace) -> int:
    output = Path(arguments.output)
    if not format_for(output, formats(ChartFormat)):
        raise InputError(
            f"the name must end in one of {', '.join(suffixes(formats(ChartFormat)))}", str(output)
        )
    if same_file(arguments.schedule, output):
        raise InputError("the chart would replace the schedule; choose another name", str(output))
    check_can_write(output)
    result = load_schedule(arguments.schedule, on_note=print_note)
    _start_qt()
    from gui.charts.export.convergence import ConvergenceRenderer
    from gui.charts.export.gantt import GanttRenderer
    from gui.charts.export.output import file_bytes

    try:
        chart = GanttRenderer(result) if arguments.chart == "gantt" else ConvergenceRenderer(result)
    except InputError as error:
        raise error.within(arguments.schedule) from None
    save_bytes(file_bytes(chart, output.suffix), output)
    print_rows([instance_row(result.schedule.instance), ("Saved", arguments.output)])
    return 0


def _start_qt() -> None:
    try:
        from PySide6.QtGui import QFontDatabase
        from PySide6.QtWidgets import QApplication
    except ImportError as error:
        raise InputError(f"Qt cannot be loaded ({error}), so nothing can be drawn") from error
    if QApplication.instance() is None:
        # Windows and macOS need no display, and only their own platforms find the system's fonts.
        if sys.platform not in ("win32", "darwin"):
            os.environ["QT_QPA_PLATFORM"] = "offscreen"
            # A desktop's theme would look for the display.
            os.environ.pop("QT_QPA_PLATFORMTHEME", None)
        QApplication(["dapfsp"])
    if not QFontDatabase.families():
        raise InputError("no font is installed, so the chart would have no text")
