"""A table with one row a job, and one column a machine."""

from core.formats.tables.columns.headers import station_name
from core.formats.tables.columns.setups import machines_set_up
from core.formats.tables.findings import some_of
from core.formats.tables.grid import Cells, cell_text
from core.formats.tables.rows.records import Job, Product, Records
from core.formats.tables.rows.sheet import Sheet
from core.formats.tables.vocabulary import EXACT, Role, is_dash
from core.model.limits import check_size
from core.model.messages import Message, counted, quoted

_FEW = 5


def read_jobs(sheet: Sheet) -> Records:
    return _JobRows(sheet).read()


class _JobRows:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet, self._findings, layout = sheet, sheet.findings, sheet.layout
        self._job, self._assembly = layout.column(Role.JOB), layout.column(Role.ASSEMBLY)
        self._setups = machines_set_up(
            layout.meanings, layout.columns(Role.SETUP), layout.columns(Role.MACHINE)
        )
        self._machines = self._machine_names()
        self._job_rows: dict[tuple[Product, str], int] = {}
        self._jobs: list[Job] = []
        self._skips: list[tuple[int, int]] = []
        self._zeros: list[tuple[int, int]] = []

    def read(self) -> Records:
        sheet = self._sheet
        job_columns = {*self._machines, self._job}
        jobs = {row for row, cells in sheet.rows.items() if not job_columns.isdisjoint(cells)}
        check_size(len(jobs), len(self._machines), 1)
        named = sheet.layout.column(Role.PRODUCT)
        for row, cells in sheet.rows.items():
            if row not in jobs and named not in cells and self._assembly not in cells:
                continue
            product = sheet.products.of_row(row, cells)
            job = self._read_job(row, cells, product) if row in jobs else None
            if self._assembly in cells:
                sheet.read_assembly(row, self._assembly, cells[self._assembly], product)
            if product:
                sheet.details.read(row, cells, product, job)
        self._note_cells()
        per_piece = {name for column, name in self._machines.items() if sheet.times.is_per_piece(column)}
        assembly = self._assembly is not None and sheet.times.is_per_piece(self._assembly)
        return Records(
            self._jobs, sheet.products.finish(), list(self._machines.values()), per_piece, assembly
        )

    def _machine_names(self) -> dict[int, str]:
        sheet, findings = self._sheet, self._findings
        layout, row = sheet.layout, sheet.layout.header_rows[0]
        set_up = {machine for machines in self._setups.values() for machine in machines}
        names: dict[int, str] = {}
        for number, column in enumerate(layout.columns(Role.MACHINE), 1):
            cell, meaning = layout.header.get(column), layout.meanings[column]
            if not layout.header:
                cell = f"M{number}"
            elif cell is None:
                self._refuse_unnamed(column)
            elif not (sheet.times.keeps_headers or cell_text(cell).startswith(EXACT)):
                cell = (station_name(meaning) if column in set_up else meaning.name) or cell
            name = "" if cell is None else sheet.names.read(cell, row, column)
            for other in [other for other, known in names.items() if name and known == name][:1]:
                findings.refuse(Message("{0} has the same name", findings.column(other)), row, column)
            names[column] = name
        for column, machines in self._setups.items():
            if not machines:
                findings.refuse(Message("it names no machine that is set up"), row, column)
        return names

    def _refuse_unnamed(self, column: int) -> None:
        number, cell = next((n, c[column]) for n, c in reversed(self._sheet.grid.rows.items()) if column in c)
        cause = Message("is in a column with no header; name the machine, or look for a stray separator")
        self._findings.refuse_cell(cell, cause, number, column)

    def _read_job(self, row: int, cells: Cells, product: Product | None) -> Job:
        sheet, name = self._sheet, ""
        if self._job in cells:
            name = sheet.names.read(cells[self._job], row, self._job)
        elif self._job is not None and product:
            self._findings.refuse(Message("the job's name is empty"), row, self._job)
        product = product or Product(row)
        if name and (first := self._job_rows.setdefault((product, name), row)) != row:
            self._findings.refuse(
                Message("the job {0} is already in row {1}", quoted(name), first), row, self._job
            )
        job = Job(row, name=name, product=product)
        for column, machine in self._machines.items():
            cell = cells.get(column)
            if cell is None or is_dash(cell):
                self._skips.append((row, column))
                continue
            job.times[machine] = (time := sheet.times.read(cell, row, column)) or 0
            if time == 0:
                self._zeros.append((row, column))
        if not job.times:
            self._findings.refuse(Message("the job has no time on any machine"), row)
        self._read_setups(job, cells)
        product.jobs += 1
        self._jobs.append(job)
        return job

    def _read_setups(self, job: Job, cells: Cells) -> None:
        for column, machines in self._setups.items():
            cell = cells.get(column)
            if cell is None or is_dash(cell) or not (time := self._sheet.times.read(cell, job.row, column)):
                continue
            visited = [name for machine in machines if (name := self._machines[machine]) in job.times]
            if len(machines) == 1 and not visited:
                cause = Message("is a set-up for a machine that the job skips; give it a run time, or 0")
                self._findings.refuse_cell(cell, cause, job.row, column)
            for name in visited:
                job.setups[name] = job.setups.get(name, 0) + time

    def _note_cells(self) -> None:
        findings, layout = self._findings, self._sheet.layout

        def first(cells: list[tuple[int, int]]) -> str:
            return some_of([findings.place(*cell) for cell in cells[:_FEW]], len(cells))

        if self._skips:
            findings.note(
                counted(
                    len(self._skips),
                    "{0:,} cell is empty or a dash, so its job skips that machine: {1}",
                    "{0:,} cells are empty or dashes, so their jobs skip those machines: {1}",
                    first(self._skips),
                )
            )
        if self._zeros and not layout.as_saved:
            findings.note(
                Message(
                    "With a time of 0 a job still queues at the machine, which an empty cell would skip: {0}",
                    first(self._zeros),
                )
            )
        for column, machines in self._setups.items():
            if len(machines) > 1:
                findings.note(
                    Message("Read as the set-up of every machine that the job visits"),
                    findings.column,
                    column,
                )
        before = [
            column for column in self._machines if self._assembly is not None and column < self._assembly
        ]
        for column in list(self._machines)[len(before) :] if before else ():
            what = Message("These stand after the assembly, but every machine comes before it in the route")
            findings.note(what, findings.column, column, cure=findings.option(column, Role.IGNORED))
