"""Giving each column its role. What the user chose stands, and the others are judged around it."""

from collections.abc import Hashable, Mapping, Sequence

from core.formats.tables import vocabulary
from core.formats.tables.columns import words as known
from core.formats.tables.columns.evidence import Sample
from core.formats.tables.columns.headers import Sound, parsed, sound_of, suggested_role
from core.formats.tables.columns.machines import COUNTS, OTHER_MEANING, STRANGER, Verdict, judge
from core.formats.tables.columns.setups import named_setups
from core.formats.tables.grid import Cells, Grid, cell_text
from core.formats.tables.vocabulary import EXACT, Role
from core.model.limits import MAX_WEIGHT
from core.model.messages import Message


class Judge:
    """Each step settles some of the columns that are still open. `verdicts` then has them all."""

    def __init__(
        self, grid: Grid, header: Cells, rows: Sequence[Cells], chosen: Mapping[int, Role], orders: bool
    ) -> None:
        self._grid, self._header, self._rows = grid, header, rows
        self._columns = sorted(grid.columns)
        self.samples = {column: Sample(rows, column) for column in self._columns}
        self._parsed = {column: parsed(header.get(column)) for column in self._columns}
        self._suggested = {column: suggested_role(header.get(column)) for column in self._columns}
        self.verdicts = {column: Verdict(role) for column, role in chosen.items() if column in grid.columns}
        for column in self._open():
            if cell_text(header.get(column)).startswith(EXACT):
                self._give(column, Role.MACHINE)
        self._names(orders)
        if not orders:
            self._assembly()
        self._factories()
        self._moments()
        if not orders:
            self._operations()
        self._details(orders)
        if orders or self._first(Role.WORK_CENTRE) is not None:
            for column in self._open():
                self._give(column, Role.LABEL if column in header else Role.IGNORED)
        else:
            self._machines()
        for column, verdict in self.verdicts.items():
            if verdict.role is Role.LABEL and not self.samples[column].cells and len(rows) < 500:
                self._give(column, Role.IGNORED)

    def _open(self, *roles: Role) -> list[int]:
        """The columns that have no role yet, and whose headers suggest one of these if any are given."""
        return [
            c for c in self._columns if c not in self.verdicts and (not roles or self._suggested[c] in roles)
        ]

    def _first(self, role: Role) -> int | None:
        return next((c for c in self._columns if c in self.verdicts and self.verdicts[c].role is role), None)

    def _give(self, column: int, role: Role, why: str = "") -> None:
        self.verdicts[column] = Verdict(role, why)

    def _give_first(self, columns: Sequence[int], role: Role) -> None:
        if columns and self._first(role) is None:
            self._give(columns[0], role)

    def _rank(self, column: int) -> int:
        named = vocabulary.role_named(self._header.get(column))
        return named[1] if named else 1_000

    def _best(self, role: Role) -> list[int]:
        """Those that name the role best. Two alike are both given it, and are refused for that."""
        columns = [] if self._first(role) is not None else self._open(role)
        best = min(map(self._rank, columns), default=0)
        return [c for c in columns if self._rank(c) == best][: 1 if best == 1_000 else None]

    def _groups(self, *roles: Role) -> list[Hashable]:
        """For each row, its cells in these columns. An empty one is that above it."""
        columns = [column for role in roles if (column := self._first(role)) is not None]
        above: Cells = {}
        groups: list[Hashable] = []
        for number, row in enumerate(self._rows):
            above |= {column: row[column] for column in columns if column in row}
            groups.append(tuple(map(above.get, columns)) if columns else number)
        return groups

    def _names(self, orders: bool) -> None:
        for column in self._open(Role.ORDER):
            # Two letters over small numbers, as in "OT", are more likely a machine.
            if (
                len(self._parsed[column].name) < 3
                and self._parsed[column].name.isascii()
                and 0 < self.samples[column].typical < 1_000
                and not orders
            ):
                self._suggested[column] = None
        jobs = self._open(Role.JOB)
        # Auftrag is a job unless parts are named too.
        german = [c for c in jobs if self._parsed[c].is_one_of(known.NAMED[Role.ORDER], known.NUMBER)]
        if orders or (len(jobs) > len(german) and any(self.samples[c].repeats for c in german)):
            self._suggested |= dict.fromkeys(german, Role.ORDER)
        for role in (Role.JOB, Role.PRODUCT):
            for column in self._best(role):
                self._give(column, role)
        if orders and (job := self._first(Role.JOB)) is not None:
            role = Role.PRODUCT if self._first(Role.PRODUCT) is None else Role.ORDER
            taken = self._first(role) is not None or (role is Role.ORDER and self._open(Role.ORDER))
            self._give(job, Role.LABEL if taken else role)
        named = self._first(Role.JOB) is not None or self._first(Role.PRODUCT) is not None
        for column in sorted(self._open(Role.ORDER), key=lambda c: self._is_work_order(c)):
            if not named and not orders:
                self._give_first([column], Role.JOB)
            elif not orders and self._numbers_jobs(column):
                self._give(
                    column, Role.LABEL, Message("it differs on every row, so it does not part products")
                )
            else:
                self._give_first([column], Role.ORDER)
        for column in self._open(Role.JOB, Role.PRODUCT, Role.ORDER):
            self._give(column, Role.LABEL)

    def _is_work_order(self, column: int) -> bool:
        return self._parsed[column].is_one_of(known.WORK_ORDERS, known.NUMBER)

    def _numbers_jobs(self, column: int) -> bool:
        """Whether a column of orders has one for each part, rather than for each product."""
        sample, jobs = self.samples[column], self._groups(Role.PRODUCT, Role.JOB)
        own = self._is_work_order(column) or sample.counts_rows()
        shared = len(set(self._groups(Role.PRODUCT))) < len(set(jobs))
        return (
            own
            and shared
            and len(set(sample.cells)) == len(set(jobs))
            and sample.repeats_within(jobs) is not None
        )

    def _assembly(self) -> None:
        columns = self._open(Role.ASSEMBLY)
        timed = [column for column in columns if self._parsed[column].timed]
        if len(timed) == 1 and self._first(Role.ASSEMBLY) is None:
            self._give(timed[0], Role.ASSEMBLY)
            for column in self._open(Role.ASSEMBLY):
                if self._parsed[column].words == self._parsed[timed[0]].words:
                    self._give(column, Role.LABEL, Message("another column holds the assembly time"))
        for column in self._best(Role.ASSEMBLY):
            self._give(column, Role.ASSEMBLY)

    def _factories(self) -> None:
        for column in self._open(Role.FACTORIES):
            sample, one = self.samples[column], self._parsed[column].is_one_of(known.ONE_FACTORY)
            several = len(set(sample.cells)) > 1
            if (not sample.is_whole and sample.times < len(sample.cells) > (not one)) or (one and several):
                self._suggested[column] = Role.ALLOWED
            elif one and not vocabulary.role_named(self._header[column]):
                self._give(column, Role.LABEL)
        for column in self._open(Role.ALLOWED)[:1] if self._first(Role.ALLOWED) is None else ():
            said = self._parsed[column].has(known.ALLOWED)
            self._give(column, Role.ALLOWED, "" if said else Message("its header does not say so"))
        for column in self._best(Role.FACTORIES):
            one = self._parsed[column].is_one_of(known.ONE_FACTORY)
            self._give(column, Role.FACTORIES, Message("it may be a factory's code instead") if one else "")
        for column in self._open():
            if self._suggested[column] is Role.ALLOWED or self._parsed[column].is_one_of(
                known.FACTORIES, known.NUMBER
            ):
                self._give(column, Role.LABEL)

    def _moments(self) -> None:
        dated = [
            column
            for column in self._open()
            if self.samples[column].is_dated
            or (self._parsed[column].has(known.DATE) and self.samples[column].has_serial_dates)
        ]
        due = [c for c in self._open(Role.DUE) if c in dated or self.samples[c].is_plain]
        due += [c for c in dated if self._parsed[c].has(known.DUE)]
        due += [
            c
            for c in dated
            if self._parsed[c].has(known.DUE_IF_DATED) and not self._parsed[c].has(known.RELEASE)
        ]
        self._give_first(due, Role.DUE)
        for column in self._open(Role.DUE):
            if column not in due and self.samples[column].cells:
                self._give(column, Role.LABEL, Message("it holds neither dates nor numbers throughout"))
        # A bare "Release" may be a station.
        releases = [
            column
            for column in self._open(Role.RELEASE)
            if self.samples[column].is_numeric
            and (self._parsed[column].timed or len(self._parsed[column].words) > 1)
        ]
        releases += [c for c in dated if c not in self.verdicts and self._parsed[c].has(known.RELEASE)]
        self._give_first(releases, Role.RELEASE)
        for column in self._open():
            if column in self._header and (
                column in dated or column in releases or self._suggested[column] is Role.DUE
            ):
                self._give(column, Role.LABEL)

    def _operations(self) -> None:
        """One row an operation, if a column names machines and another holds their times."""
        if self._first(Role.MACHINE) is not None:
            return
        numeric = [column for column in self._open() if self.samples[column].is_numeric]
        times = [c for c in numeric if self._suggested[c] is Role.TIME]
        times += [
            c
            for c in numeric
            if self._parsed[c].words and set(self._parsed[c].words) <= known.RUN and not self._suggested[c]
        ]
        steps = [column for column in self._open(Role.STEP) if column in numeric]
        centres = sorted(self._open(Role.WORK_CENTRE), key=numeric.__contains__)
        jobs = self._groups(Role.ORDER, Role.PRODUCT, Role.JOB)
        repeated = len(set(jobs)) < len(jobs)
        if repeated:
            centres += sorted(self._open(Role.STEP), key=numeric.__contains__)
        centres = [column for column in centres if self.samples[column].cells]
        others = [
            c
            for c in numeric
            if not self._suggested[c]
            and sound_of(self._parsed[c]) not in (Sound.DATA, Sound.COUNTER, Sound.TOTAL)
        ]
        if self._first(Role.WORK_CENTRE) is None:
            if not centres:
                return
            timed = (times or self._first(Role.TIME) is not None) and (repeated or not others)
            named = repeated and centres[0] not in numeric and self._first(Role.JOB) is not None
            if not (timed or named):
                return
            self._give(centres[0], Role.WORK_CENTRE)
        times = [column for column in times or others if column not in self.verdicts]
        if len(times) > 1 and self._first(Role.TIME) is None:
            for column in times:
                self._give(column, Role.UNCLEAR, Message("several columns could hold the operation's time"))
        self._give_first([c for c in times if c not in self.verdicts], Role.TIME)
        self._give_first([column for column in steps if column not in self.verdicts], Role.STEP)
        marked = [c for c in self._open() if self._parsed[c].has(known.SETUP) and self._parsed[c].timed]
        setups = [column for column in self._open(Role.SETUP) + marked if column in numeric]
        self._give_first(setups, Role.SETUP)

    def _details(self, orders: bool) -> None:
        products = self._groups(Role.ORDER, Role.PRODUCT)
        self._give_first(self._open(Role.FAMILY), Role.FAMILY)
        quantities = [column for column in self._open(Role.QUANTITY) if self.samples[column].is_numeric]
        for column in quantities:
            header, constant = self._parsed[column], self.samples[column].repeats_within(products) is not None
            beside_per = any(self._says_per(other) for other in quantities) and not self._says_per(column)
            whole = orders or (
                constant and not self._says_per(column) and (header.has(known.OF_ORDER) or beside_per)
            )
            self._give_first([column], Role.ORDER_QUANTITY if whole else Role.QUANTITY)
        for column in self._open(Role.WEIGHT):
            sample = self.samples[column]
            fits = (
                sample.numbers
                and sample.is_whole
                and 0 <= min(sample.numbers) <= max(sample.numbers) <= MAX_WEIGHT
            )
            if (
                fits
                and (orders or sample.repeats_within(products) is not None)
                and self._first(Role.WEIGHT) is None
            ):
                self._give(column, Role.WEIGHT, Message("it may be a mass instead"))
            else:
                self._give(
                    column, Role.LABEL, Message("a weight is one whole number for a product, up to 1,000")
                )
        for column in self._open():
            if self._parsed[column].has(known.PRIORITY) and sound_of(self._parsed[column]) is Sound.DATA:
                self._give(column, Role.LABEL, Message("1 may be the highest priority or the lowest"))
        for column in self._open(Role.FAMILY, Role.QUANTITY):
            self._give(column, Role.LABEL)

    def _says_per(self, column: int) -> bool:
        header = self._parsed[column]
        return bool(header.pieces) or header.has(frozenset(("per", "pro", "je", "par", "por", "用量")))

    def _machines(self) -> None:
        unnamed = self._first(Role.JOB) is None and self._first(Role.PRODUCT) is None
        if unnamed and (first := self._columns[0]) not in self.verdicts and not self.samples[first].times:
            self._give(first, Role.JOB)
        for column in self._open():
            if column not in self._header:
                self._without_header(column)
            elif not self.samples[column].times or vocabulary.is_no_machine(self._header[column]):
                self._no_machine(column)
        self._texts_with_numbers()
        setups = named_setups(
            {
                column: self._parsed[column]
                for column in self._columns
                if column not in self.verdicts or self.verdicts[column].role is Role.MACHINE
            }
        )
        bare = self._open(Role.SETUP)
        alike = len(bare) > len({self._parsed[column].words for column in bare})
        for column in self._open():
            if column in setups or (alike and column in bare):
                self._give(column, Role.SETUP)
            elif (
                column in bare
                and self._parsed[column].timed
                and self._parsed[column].name == cell_text(self._header[column])
            ):
                self._give(column, Role.UNCLEAR, Message("it names no machine that is set up"))
        open_ones = {column: self.samples[column] for column in self._open()}
        assembly = self._first(Role.ASSEMBLY)
        names = [c for role in (Role.JOB, Role.PRODUCT) if (c := self._first(role)) is not None]
        products = self._groups(Role.ORDER, Role.PRODUCT)
        self.verdicts |= judge(
            self._parsed,
            open_ones,
            None if assembly is None else self.samples[assembly],
            products,
            max(names, default=-1),
        )
        for column in open_ones:
            header = self._parsed[column]
            other = self._suggested[column] in (
                Role.SETUP,
                Role.RELEASE,
                Role.STEP,
                Role.ASSEMBLY,
                Role.WORK_CENTRE,
            )
            if self.verdicts[column] in (Verdict(Role.MACHINE), Verdict(Role.MACHINE, STRANGER)) and (
                other or header.has(known.SETUP | known.RELEASE)
            ):
                self._give(column, Role.MACHINE, OTHER_MEANING)
        machines = [column for column in open_ones if self.verdicts[column].role is Role.MACHINE]
        if assembly is None and len(machines) > 1 and len(names) > 1:
            sample = self.samples[machines[-1]]
            if sample.repeats_within(products) and sound_of(self._parsed[machines[-1]]) is not Sound.WORK:
                self._give(
                    machines[-1],
                    Role.UNCLEAR,
                    Message("it has one number for each product, as an assembly time would"),
                )

    def _no_machine(self, column: int) -> None:
        if self.samples[column].counts_rows() and not self._parsed[column].has(
            known.LAST_NOUNS - known.NUMBER
        ):
            self._give(column, Role.IGNORED, COUNTS)
        else:
            self._give(column, Role.IGNORED if sound_of(self._parsed[column]) is Sound.TOTAL else Role.LABEL)

    def _without_header(self, column: int) -> None:
        sample = self.samples[column]
        # In CSV, a number just past the header may have been pushed there by a stray separator.
        pushed = bool(self._grid.delimiter) and column - 1 in self._header
        if sample.counts_rows() and (self._header or (column == self._columns[0] and len(sample.cells) > 2)):
            self._give(column, Role.IGNORED, COUNTS)
        else:
            timed = sample.times and (pushed or not self._header or 2 * sample.times > len(self._rows))
            self._give(column, Role.MACHINE if timed else Role.IGNORED)

    def _texts_with_numbers(self) -> None:
        """Between other times, a column with any number is a machine with mistakes in it."""
        timed = [column for column in self._open() if self.samples[column].is_numeric]
        timed += [c for c, verdict in self.verdicts.items() if verdict.role in (Role.MACHINE, Role.ASSEMBLY)]
        for column in self._open():
            if not self.samples[column].is_numeric and not (timed and min(timed) < column < max(timed)):
                self._give(column, Role.LABEL)
