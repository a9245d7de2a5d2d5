"""A dispatch list in words, row by row."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from core.analysis.time_words import due_words, duration_words, moment_words
from core.formats.exports.columns import HEADINGS, Column, Figures
from core.formats.exports.dispatch import ASSEMBLY, DispatchList, Entry, Kind
from core.formats.tables.sheets import Wording
from core.model.fields import NO_ROW
from core.model.instance import Instance
from core.model.messages import Message, joined
from core.model.schedule import Schedule
from core.model.times import from_ticks

# More would leave each too narrow, so they then share one column.
_MOST_LABEL_COLUMNS = 3
# Every list starts with these.
TIMING = (Message("No."), Message("Start"), Message("End"), Message("Duration"))


class DispatchRow(NamedTuple):
    """Work has a cell for each heading. Any other row has those of `TIMING`, and its `note` says the rest."""

    cells: tuple[str, ...]
    note: str = ""
    late: str = ""
    is_work: bool = True
    done: bool = False


class DispatchRows:
    """Words the lists of one schedule, in the language of `wording`."""

    def __init__(self, schedule: Schedule, wording: Wording = str) -> None:
        self._schedule, self._instance, self._wording = schedule, schedule.instance, wording
        instance, figures = schedule.instance, Figures(schedule, for_workbook=False)
        self._product_labels, self._job_labels = figures.labels(map(wording, HEADINGS))
        self._jobs, self._products = figures.about_jobs(), figures.about_products()
        self._has_due, self._tardiness = instance.uses(Instance.due), schedule.tardiness
        self._due: dict[int, tuple[str, str]] = {}

    def header(self, factory: int) -> list[str]:
        """It is the same in every factory. With due dates, theirs is the last column."""
        at_station = factory == ASSEMBLY
        names = [*[Message("Job")] * (not at_station), Message("Product")]
        about = [column.heading for column in (self._products if at_station else self._jobs)]
        labels = [column.heading for column in self._product_labels + self._job_labels * (not at_station)]
        if len(labels) > _MOST_LABEL_COLUMNS:
            labels = [Message("Labels")]
        return list(map(self._wording, [*TIMING, *names, *about, *labels, *[Message("Due")] * self._has_due]))

    def rows(self, chosen: DispatchList) -> Iterator[DispatchRow]:
        for entry in chosen.entries():
            times = self._time(entry.since, chosen.day), self._time(entry.until, chosen.day)
            if entry.kind == Kind.DOWNTIME:
                yield DispatchRow(("", *times, ""), self._downtime(entry), is_work=False)
                continue
            timing = *times, self._wording(duration_words(self._instance, entry.work))
            now = self._schedule.started.now if self._schedule.started else None
            done = now is not None and entry.start < now and entry.end <= now
            notes = list(self._continuations(entry))
            if entry.kind == Kind.CHANGEOVER:
                note = self._sentences([self._changeover(entry.row, chosen.resource), *notes])
                yield DispatchRow(("", *timing), note, is_work=False, done=done)
                continue
            if now is not None and entry.start < now < entry.end:
                notes.insert(0, Message("Already started"))
            product = entry.row if chosen.factory == ASSEMBLY else int(self._instance.product_of[entry.row])
            about = self._about(product, None if chosen.factory == ASSEMBLY else entry.row)
            due, late = self._due_and_late(product)
            cells = str(entry.turn), *timing, *about, *[due] * self._has_due
            yield DispatchRow(cells, self._sentences(notes), late, done=done)

    def _about(self, product: int, job: int | None) -> list[str]:
        instance = self._instance
        names, labels = [instance.product_names[product]], _texts(self._product_labels, product)
        if job is None:
            about = _texts(self._products, product)
        else:
            names.insert(0, instance.job_names[job])
            about = _texts(self._jobs, job)
            labels += _texts(self._job_labels, job)
        if len(labels) > _MOST_LABEL_COLUMNS:
            pairs = zip(self._product_labels + self._job_labels, labels, strict=False)
            named = (Message("{0}: {1}", column.heading, text) for column, text in pairs if text)
            labels = [self._sentences(list(named))]
        return [*names, *about, *labels]

    def _due_and_late(self, product: int) -> tuple[str, str]:
        if product not in self._due:
            by = int(self._tardiness[product])
            late = Message("LATE by {0}", duration_words(self._instance, by)) if by else ""
            self._due[product] = self._wording(due_words(self._instance, product)), self._wording(late)
        return self._due[product]

    def _time(self, ticks: int, day: date | None) -> str:
        instance = self._instance
        if day is None:
            return f"{from_ticks(ticks, instance.scale):,}"
        moment = instance.clock.datetime_at(ticks, instance.scale)
        text = moment.time().isoformat("seconds" if instance.time_unit == "s" else "minutes")
        return f"24{text[2:]}" if moment.date() > day else text

    def _continuations(self, entry: Entry) -> Iterator[Message]:
        if entry.since > entry.start:
            yield Message("Continued: it starts {0}", moment_words(self._instance, entry.start))
        if entry.until < entry.end:
            yield Message("To be continued: it ends {0}", moment_words(self._instance, entry.end))

    def _changeover(self, job: int, machine: int) -> Message:
        name, families = self._instance.job_names[job], self._instance.job_families
        before = self._schedule.job_before[job, machine]
        if before != NO_ROW and families[before] and families[job]:
            return Message("Changeover from {0} to {1}, for {2}", families[before], families[job], name)
        return Message("Changeover for {0}", name)

    def _downtime(self, entry: Entry) -> str:
        if entry.until < entry.end:
            return self._wording(Message("Machine down until {0}", moment_words(self._instance, entry.end)))
        return self._wording(Message("Machine down"))

    def _sentences(self, parts: list[Message]) -> str:
        return self._wording(joined(parts, "  ·  ")) if parts else ""


def _texts(columns: list[Column], row: int) -> list[str]:
    return ["" if (value := column.values[row]) is None else str(value) for column in columns]
