"""dapfsp report"""

import argparse

from core.cli.printing import Row, print_rows

SUMMARY = "Write a campaign's tables, plots and tests as one HTML page, and as CSV."


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "folder", metavar="DIR", help='The folder of a campaign, finished or not, as "dapfsp bench" makes it.'
    )


def run(arguments: argparse.Namespace) -> int:
    from core.lab.report.building import TABLES, Report
    from core.lab.store import load_folder

    folder = load_folder(arguments.folder)
    report = Report(folder)
    rows: list[Row] = [("Report", report.save()), ("CSV files", folder.path / TABLES)]
    print_rows([*rows, *(("Note", caveat.text) for caveat in report.caveats)])
    return 0
