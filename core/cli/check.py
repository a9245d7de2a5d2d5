"""dapfsp check"""

import argparse

from core.cli.printing import instance_row, print_rows
from core.cli.source import print_note
from core.cli.streams import print_line, print_message
from core.formats.loading import check_schedule
from core.formats.verify import BrokenRuleError
from core.model.objectives import objectives_shown

SUMMARY = "Verify a saved schedule: every operation, the totals and the bound."
BROKEN_RULE = 1


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("schedule", metavar="SCHEDULE", help="A schedule file (.json).")


def run(arguments: argparse.Namespace) -> int:
    try:
        verdict = check_schedule(arguments.schedule, on_note=print_note)
    except BrokenRuleError as error:
        print_message(f"broken rule: {error}")
        return BROKEN_RULE
    shown = objectives_shown(verdict.result.schedule.instance, verdict.result.objective)
    print_rows(
        [
            instance_row(verdict.result.schedule.instance),
            *(
                (objective.label, verdict.totals[objective])
                for objective in shown
                if objective in verdict.totals
            ),
        ]
    )
    print_line(f"The schedule is valid. {verdict.delays}".rstrip())
    return 0
