"""Taking a newer table into an instance: what is new, changed and gone, and the instance that results."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from core.analysis.time_words import due_words
from core.editing import merging
from core.editing.clearing import clear_away, finished_products
from core.editing.edits import remove_jobs
from core.formats.tables.pairing import joint_route, paired_names
from core.formats.tables.reading import Reading
from core.model.draft import Draft
from core.model.errors import InputError
from core.model.fields import NO_ROW, Field, as_array
from core.model.instance import FIELDS, Instance, jobs_by_product
from core.model.matching import by_name
from core.model.messages import Message, joined, listed
from core.model.schedule import Schedule

NEW, CHANGED, GONE = Message("New"), Message("Changed"), Message("Gone")


class Difference(NamedTuple):
    """One product that is NEW, CHANGED or GONE."""

    kind: Message
    product: str
    details: str


class Update:
    """What the table gives takes the place of what the shop has. All else stays. Raises InputError.

    `instance` lacks the products that are gone, and `keeping_gone` still has them.
    """

    def __init__(self, shop: Instance, reading: Reading, schedule: Schedule | None = None) -> None:
        self._shop, self._schedule = shop, schedule
        self.remarks: list[Message] = []
        table = self._table(reading)
        merged = self._merged(table)
        listed_jobs, listed_products = set(table.instance.job_names), set(table.instance.product_names)
        gone = [number for number, name in enumerate(shop.product_names) if name not in listed_products]
        needed = self._needed(gone)

        def without(products: set[int]) -> Instance:
            """A job that has left a product of the table goes in any case."""
            removed = [
                job
                for job, owner in enumerate(shop.product_of.tolist())
                if owner in products
                or (shop.product_names[owner] in listed_products and shop.job_names[job] not in listed_jobs)
            ]
            return remove_jobs(merged, removed) if removed else merged

        self.keeping_gone = without(set())
        self.instance = without(set(gone) - needed)
        self.differences = [*self._new_and_changed(listed_products), *self._gone(gone, needed)]
        self.unchanged = len(listed_products) - (len(self.differences) - len(gone))
        if self.instance.factories != shop.factories:
            self.remarks.append(Message("The number of factories becomes {0}.", self.instance.factories))

    def count(self, kind: Message) -> int:
        return sum(each.kind == kind for each in self.differences)

    def _table(self, reading: Reading) -> merging.Table:
        shop, new = self._shop, reading.instance
        assert new is not None
        has_jobs, has_products = (
            field in reading.given for field in (Instance.job_names, Instance.product_names)
        )
        if not (has_products or (has_jobs and shop.products == shop.jobs)):
            raise InputError(Message("to be matched with the instance, the table needs a column of products"))
        if not has_products:
            owners = dict(zip(shop.job_names, shop.product_of.tolist(), strict=True))
            names = [shop.product_names[owners[job]] if job in owners else job for job in new.job_names]
            new = new.replace(product_of=range(new.jobs), product_names=names)
        new = paired_names(shop, new, reading.order_label, has_jobs)
        if new.factories < shop.factories:
            new = new.replace(factories=shop.factories)
        return merging.Table(
            new,
            True,
            True,
            Instance.assembly_times in reading.given,
            reading.given - {Instance.factory_names},
        )

    def _merged(self, table: merging.Table) -> Instance:
        """Where a machine is on one side only, the other side's jobs skip it."""
        shop, new = self._shop, table.instance
        if merging.by_position(shop, table):
            self.remarks.append(
                Message("The machines have other names, so they were matched in route order.")
            )
            return merging.merged(
                shop, table._replace(instance=new.replace(machine_names=shop.machine_names))
            )
        route = joint_route(shop, new)
        if more := [name for name in route if name not in shop.machine_names]:
            self.remarks.append(
                Message("New in the route, which is now {0}: {1}.", joined(route, " → "), listed(more))
            )
            draft = Draft(shop)
            draft.take("machine", by_name(route, shop.machine_names))
            draft[Instance.machine_names][:] = route
            draft[Instance.skips][:, [route.index(name) for name in more]] = True
            shop = draft.finish()
        merged = merging.merged(shop, table)
        if lacking := [number for number, name in enumerate(route) if name not in new.machine_names]:
            names = listed([route[number] for number in lacking])
            self.remarks.append(
                Message(
                    "Not in the table, so known jobs keep their times there and new ones skip it: {0}.", names
                )
            )
            draft = Draft(merged)
            draft[Instance.skips][shop.jobs :, lacking] = True
            merged = draft.finish()
        return merged

    def _needed(self, gone: list[int]) -> set[int]:
        """The finished products without which the rest of the plan would move."""
        schedule = self._schedule
        finished = sorted(set(gone) & set(finished_products(schedule))) if schedule else []
        if not (schedule and finished) or len(finished) == schedule.instance.products:
            return set()
        return set(finished) - set(clear_away(schedule, finished).gone)

    def _gone(self, gone: list[int], needed: set[int]) -> Iterator[Difference]:
        shop, schedule = self._shop, self._schedule
        finished, begun = set[int](), set[int]()
        if schedule and schedule.started:
            finished = set(finished_products(schedule))
            begun = set(shop.product_of[schedule.started.operations.any(axis=1)].tolist())
        for product in gone:
            details = Message("has started") if product in begun else ""
            if product in needed:
                details = Message(
                    "finished; it stays, as a changeover or the choice of a station depends on it"
                )
            elif product in finished:
                details = Message("finished")
            yield Difference(GONE, shop.product_names[product], details)

    def _new_and_changed(self, names: set[str]) -> Iterator[Difference]:
        old, new = self._shop, self.keeping_gone
        known = {name: number for number, name in enumerate(old.product_names)}
        differing, old_members, members = (
            _differing_fields(old, new),
            jobs_by_product(old),
            jobs_by_product(new),
        )
        changed = []
        for product, name in enumerate(new.product_names):
            if name not in known:
                due = due_words(new, product)
                yield Difference(NEW, name, Message("due {0}", due) if due else "")
            elif name in names:
                before = known[name]
                jobs = [
                    [each.job_names[job] for job in its]
                    for each, its in ((old, old_members[before]), (new, members[product]))
                ]
                said = [_change(field, old, before, new, product) for field in differing.get(product, ())]
                if added := [job for job in jobs[1] if job not in jobs[0]]:
                    said.append(Message("new jobs: {0}", listed(added)))
                if removed := [job for job in jobs[0] if job not in jobs[1]]:
                    said.append(Message("jobs gone: {0}", listed(removed)))
                if said:
                    changed.append(Difference(CHANGED, name, joined(said, Message("; "))))
        yield from changed


def _differing_fields(old: Instance, new: Instance) -> dict[int, list[Field[Any]]]:
    """For each product of the new instance, the fields in which it or a job that both have differs."""
    rows = {}
    for kind in ("product", "job", "machine"):
        before = by_name(new.names(kind), old.names(kind))
        rows[kind] = before[before != NO_ROW], np.flatnonzero(before != NO_ROW)
    found: dict[int, list[Field[Any]]] = {}
    for field in FIELDS:
        if (
            field.per[:1] in (("product",), ("job",))
            and field is not Instance.product_of
            and len(rows[field.per[0]][0])
        ):
            was, now = (
                as_array(field.of(each))[np.ix_(*(rows[kind][side] for kind in field.per))]
                for side, each in enumerate((old, new))
            )
            changed = rows[field.per[0]][1][(was != now).reshape(len(now), -1).any(axis=1)]
            for product in np.unique(
                changed if field.per == ("product",) else new.product_of[changed]
            ).tolist():
                found.setdefault(product, []).append(field)
    return found


def _change(field: Field[Any], old: Instance, before: int, new: Instance, after: int) -> Message:
    if field is Instance.due:
        return Message("due {0} → {1}", due_words(old, before) or "–", due_words(new, after) or "–")
    if field is Instance.product_quantities:
        return Message(
            "quantity {0:,} → {1:,}", old.product_quantities[before], new.product_quantities[after]
        )
    return field.label
