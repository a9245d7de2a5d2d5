"""A table with one row an operation: its job, its work centre and its time."""

from functools import cache
from typing import NamedTuple

from core.formats.tables.columns.headers import suggested_role
from core.formats.tables.findings import row_place
from core.formats.tables.grid import Cell, Cells, cell_text
from core.formats.tables.rows.records import Job, Product, Records
from core.formats.tables.rows.sheet import Sheet
from core.formats.tables.vocabulary import Role, is_dash
from core.model.messages import Message, quoted


class _Operation(NamedTuple):
    step: float
    row: int
    machine: str
    time: float
    setup: float


def read_operations(sheet: Sheet) -> Records:
    """Each job's `times` are in the order of its steps. The route is left to be found from them."""
    return _OperationRows(sheet).read()


class _OperationRows:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet, self._findings, layout = sheet, sheet.findings, sheet.layout
        self._job, self._step, self._setup = map(layout.column, (Role.JOB, Role.STEP, Role.SETUP))
        self._centre, self._time = layout.columns(Role.WORK_CENTRE)[0], layout.columns(Role.TIME)[0]
        self._assembly = layout.column(Role.ASSEMBLY)
        self._has_parts = self._job is not None and bool(layout.columns(Role.PRODUCT))
        self._jobs: dict[tuple[Product, str], Job] = {}
        self._operations: dict[Job, list[_Operation]] = {}
        self._machines: dict[str, str] = {}
        self._assembled: set[Product] = set()
        self._last: Job | None = None
        self._is_assembly = cache(lambda cell: suggested_role(cell) is Role.ASSEMBLY)

    def read(self) -> Records:
        sheet = self._sheet
        for row, cells in sheet.rows.items():
            if product := sheet.products.of_row(row, cells):
                self._read_row(row, cells, product)
        for job, operations in self._operations.items():
            self._put_in_order(job, operations)
        per_piece = sheet.times.is_per_piece(self._time)
        assembly = per_piece if self._assembly is None else sheet.times.is_per_piece(self._assembly)
        machines = set(self._machines.values()) if per_piece else set()
        return Records(list(self._jobs.values()), sheet.products.finish(), [], machines, assembly)

    def _read_row(self, row: int, cells: Cells, product: Product) -> None:
        sheet, job = self._sheet, None
        if self._assembly in cells:
            sheet.read_assembly(row, self._assembly, cells[self._assembly], product)
        if self._centre in cells:
            operation = self._operation(row, cells)
            name = sheet.names.read(cells[self._job], row, self._job) if self._job in cells else ""
            whole = not self._has_parts or name in ("", *product.spellings) or is_dash(name)
            whole = whole or self._is_assembly(name)
            if whole and (
                self._is_assembly(cells[self._centre]) or (self._has_parts and product in self._assembled)
            ):
                self._add_to_assembly(product, operation)
            elif job := self._job_of(row, name, product):
                self._operations[job].append(operation)
                if self._is_assembly(cells[self._centre]):
                    what = Message("Read as a machine, since a product's assembly has a row with no part")
                    self._findings.note(what, row_place, row)
        elif self._time in cells or self._job in cells:
            self._findings.refuse(Message("the work centre is empty"), row, self._centre)
        sheet.details.read(row, cells, product, job)

    def _operation(self, row: int, cells: Cells) -> _Operation:
        names, times, centre = self._sheet.names, self._sheet.times, cells[self._centre]
        name = names.read(centre, row, self._centre)
        machine = self._machines.setdefault(names.key(centre), name)
        time, setup = self._read_time(row, cells, self._time), self._read_time(row, cells, self._setup)
        if time is None and setup is None:
            self._findings.refuse(Message("the time is empty; use 0 where there is no work"), row, self._time)
        step: float | None = row
        if self._step is not None and (step := times.value(cell := cells.get(self._step))) is None:
            self._refuse_step(cell, row, self._step)
        return _Operation(step or 0, row, machine, time or 0, setup or 0)

    def _refuse_step(self, cell: Cell | None, row: int, column: int) -> None:
        self._findings.refuse(Message("{0} is not a step's number", quoted(cell_text(cell))), row, column)

    def _read_time(self, row: int, cells: Cells, column: int | None) -> float | None:
        if column is None or column not in cells or is_dash(cells[column]):
            return None
        return self._sheet.times.read(cells[column], row, column) or 0.0

    def _add_to_assembly(self, product: Product, operation: _Operation) -> None:
        if product.assembly is not None:
            self._findings.note(Message("Added to the product's assembly time"), row_place, operation.row)
        product.assembly, product.assembly_row = (product.assembly or 0) + operation.time, operation.row
        product.assembly_setup += operation.setup
        self._assembled.add(product)
        self._last = None

    def _job_of(self, row: int, name: str, product: Product) -> Job | None:
        if not name and self._job is not None:
            if self._last and self._last.product is product:
                self._findings.note(Message("An empty job cell was read as the one above it"), row_place, row)
                return self._last
            self._findings.refuse(Message("the job's name is empty"), row, self._job)
            return None
        name = name or product.name
        if (product, name) not in self._jobs:
            self._jobs[product, name] = job = Job(row, name=name, product=product)
            self._operations[job] = []
            product.jobs += 1
        self._last = self._jobs[product, name]
        if product in self._assembled and not self._has_parts:
            what = Message("These stand after the assembly, but every machine comes before it in the route")
            self._findings.note(what, row_place, row)
        return self._last

    def _put_in_order(self, job: Job, operations: list[_Operation]) -> None:
        findings, before = self._findings, None
        for operation in sorted(operations):
            step, row, machine, time, setup = operation
            if before and before.step == step:
                cause = Message("the job {0} has this step in row {1} already", quoted(job.name), before.row)
                findings.refuse(cause, row, self._step)
            elif before and before.machine == machine:
                findings.note(Message("Added to the step before, on the same machine"), row_place, row)
            elif machine in job.times:
                cause = Message(
                    "the job {0} comes back to {1}, but a job passes each machine once",
                    quoted(job.name),
                    quoted(machine),
                )
                findings.refuse(cause, row, self._centre)
            job.times[machine] = job.times.get(machine, 0) + time
            if setup:
                job.setups[machine] = job.setups.get(machine, 0) + setup
            elif not time:
                findings.note(Message("With a time of 0 a job still queues at the machine"), row_place, row)
            before = operation
