"""A campaign's report: its sections, and the files that hold them."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from core.formats.filesystem import safe_io
from core.formats.filesystem.safe_io import write_file
from core.formats.tables.sheets import write_csv
from core.lab import statistics
from core.lab.report import markup, means, runs, significance
from core.lab.report.parts import Note, Section, Table
from core.lab.results import Results
from core.lab.store import Folder
from core.model.messages import Message

PAGE = "report.html"
TABLES = "report"
_ONLY_SOMETIMES = ("summary", "ard", "time-to-best", "interactions", "wilcoxon", "failures")


class Report:
    """The `sections` that describe a folder's runs. The campaign need not be finished.

    `names` has what to call an algorithm, in place of its name in the folder.
    """

    def __init__(self, folder: Folder, names: Mapping[str, str] | None = None) -> None:
        statistics.check_installed()
        folder, names = _renamed(folder, names) if names else folder, names or {}
        self._path = folder.path
        self._results = results = Results(folder.campaign, folder.records)
        self.caveats = list(runs.caveats(results))
        summary = [runs.design(results), *self.caveats]
        if results.cases:
            self.sections = [Section(Message("Summary"), [*summary, *means.ranking(results)])]
            for title, parts in (
                (Message("{0} by Group", results.measure), means.deviation_by_group),
                (Message("Time to Best"), means.time_by_group),
                (Message("Interactions"), means.interactions),
                (Message("Tests"), significance.pair_tests),
            ):
                self.sections.append(Section(title, list(parts(results))))
            for number, (algorithm, factors) in enumerate(significance.grids(results).items(), 1):
                analysis = significance.grid_analysis(results, algorithm, factors, number)
                title = Message("Parameters of {0}", names.get(algorithm, algorithm))
                self.sections.append(Section(title, list(analysis)))
        else:
            self.sections = [
                Section(Message("Summary"), [*summary, Note(Message("There is nothing to compare so far."))])
            ]
        self.sections.append(Section(Message("Runs"), list(runs.runs(results))))

    @property
    def tables(self) -> dict[str, Table]:
        parts = (part for section in self.sections for part in section.parts)
        return {part.name: part for part in parts if isinstance(part, Table)}

    def save(self) -> Path:
        """Write the page and the CSV files into the campaign's folder, and return the page's path."""
        page, folder = self._path / PAGE, self._path / TABLES
        _write(page, [markup.page(Message("Campaign {0}", self._path.resolve().name), self.sections)])
        with safe_io.errors_of(folder, "written"):
            folder.mkdir(exist_ok=True)
        sheets = {
            "runs": runs.run_rows(self._results),
            "instances": runs.instance_rows(self._results),
        }
        for name, table in self.tables.items():
            sheets[name] = table.header, ([cell.value for cell in row] for row in table.rows)
        for name, (header, rows) in sheets.items():
            _write(folder / f"{name}.csv", write_csv(header, rows))
        self._remove_stale_tables(folder, set(sheets))
        return page

    def _remove_stale_tables(self, folder: Path, written: set[str]) -> None:
        """An earlier report's table, such as that of failures since made good, would pass for current."""
        numbered = [significance.grid_files(k + 1) for k in range(len(significance.grids(self._results)))]
        for name in {*_ONLY_SOMETIMES}.union(*numbered) - written:
            with safe_io.errors_of(folder / f"{name}.csv", "written"), suppress(FileNotFoundError):
                (folder / f"{name}.csv").unlink()


def _renamed(folder: Folder, names: Mapping[str, str]) -> Folder:
    """A label that starts with its algorithm's name gets the other name, unless two would then be alike."""
    labels = {}
    for contender in folder.campaign.contenders:
        name, space, settings = contender.label.partition(" ")
        labels[contender.label] = (
            (names.get(name, name) if name == contender.algorithm else name) + space + settings
        )
    if len(set(labels.values())) < len(labels):
        return folder
    contenders = tuple(replace(each, label=labels[each.label]) for each in folder.campaign.contenders)
    records = tuple(replace(each, contender=labels[each.contender]) for each in folder.records)
    return replace(folder, campaign=replace(folder.campaign, contenders=contenders), records=records)


def _write(path: Path, pieces: Iterable[str]) -> None:
    # The name of the folder may not be valid Unicode.
    write_file(path, (piece.encode("utf-8", "replace") for piece in pieces))
