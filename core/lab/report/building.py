"""A campaign's report: its sections, and the files that hold them."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from core.formats.filesystem import safe_io as disk
from core.formats.filesystem.safe_io import write_file
from core.formats.tables.sheets import write_csv
from core.lab import statistics
from core.lab.report import markup as report_html
from core.lab.report import means as report_means
from core.lab.report import runs as report_runs
from core.lab.report import significance as report_tests
from core.lab.report.parts import Note, Section, Table
from core.lab.results import Results
from core.lab.store import Folder

PAGE = "report.html"
TABLES = "report"
_ONLY_SOMETIMES = ("summary", "ard", "time-to-best", "interactions", "wilcoxon", "failures")


class Report:
    """Of the runs that there are: the campaign need not be finished."""

    def __init__(self, folder: Folder) -> None:
        statistics.check_installed()
        self._path = folder.path
        self._results = results = Results(folder.campaign, folder.records)
        self.caveats = list(report_runs.caveats(results))
        summary = [report_runs.design(results), *self.caveats]
        if results.cases:
            self.sections = [Section("Summary", [*summary, *report_means.ranking(results)])]
            for title, parts in (
                ("ARD by Group", report_means.ard_by_group),
                ("Time to Best", report_means.time_by_group),
                ("Interactions", report_means.interactions),
                ("Tests", report_tests.pair_tests),
            ):
                self.sections.append(Section(title, list(parts(results))))
            for number, (algorithm, factors) in enumerate(report_tests.grids(results).items(), 1):
                analysis = report_tests.grid_analysis(results, algorithm, factors, number)
                self.sections.append(Section(f"Parameters of {algorithm}", list(analysis)))
        else:
            self.sections = [Section("Summary", [*summary, Note("There is nothing to compare so far.")])]
        self.sections.append(Section("Runs", list(report_runs.runs(results))))

    @property
    def tables(self) -> dict[str, Table]:
        parts = (part for section in self.sections for part in section.parts)
        return {part.name: part for part in parts if isinstance(part, Table)}

    def save(self) -> Path:
        """Write the page and the CSV files into the campaign's folder, and return the page's path."""
        page, folder = self._path / PAGE, self._path / TABLES
        _write(page, [report_html.page(f"Campaign {self._path.resolve().name}", self.sections)])
        with disk.errors_of(folder, "written"):
            folder.mkdir(exist_ok=True)
        sheets = {
            "runs": report_runs.run_rows(self._results),
            "instances": report_runs.instance_rows(self._results),
        }
        for name, table in self.tables.items():
            sheets[name] = table.header, ([cell.value for cell in row] for row in table.rows)
        for name, (header, rows) in sheets.items():
            _write(folder / f"{name}.csv", write_csv(header, rows))
        self._sweep(folder, set(sheets))
        return page

    def _sweep(self, folder: Path, written: set[str]) -> None:
        """An earlier report's table, such as that of failures since made good, would pass for current."""
        numbered = [report_tests.grid_files(k + 1) for k in range(len(report_tests.grids(self._results)))]
        for name in {*_ONLY_SOMETIMES}.union(*numbered) - written:
            with disk.errors_of(folder / f"{name}.csv", "written"), suppress(FileNotFoundError):
                (folder / f"{name}.csv").unlink()


def _write(path: Path, pieces: Iterable[str]) -> None:
    # The name of the folder may not be valid Unicode.
    write_file(path, (piece.encode("utf-8", "replace") for piece in pieces))
