"""From a table's products and jobs to the fields of an instance."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from core.formats.tables.findings import Findings, row_place
from core.formats.tables.naming import job_mark, product_order, told_apart
from core.formats.tables.rows.records import Job, Product, Records
from core.formats.tables.vocabulary import Role
from core.model.limits import MAX_DECIMALS, MAX_LABELS
from core.model.messages import Message, quoted


class Builder:
    """`fields` are the instance's keywords. One is there only if the table gives it."""

    def __init__(self, records: Records, roles: set[Role], findings: Findings) -> None:
        self._records, self._roles, self._findings = records, roles, findings
        found = records.products
        names = told_apart([product.name for product in found], [product.order for product in found])
        order = product_order(names)
        self._products, self._jobs = [found[index] for index in order], records.jobs
        numbers = {product: number for number, product in enumerate(self._products)}
        self.fields: dict[str, Any] = {
            "times": [[job.times.get(machine) for machine in records.route] for job in self._jobs],
            "product_of": [numbers[job.product] for job in self._jobs],
            "assembly_times": [
                round((p.assembly or 0) + p.assembly_setup, MAX_DECIMALS) for p in self._products
            ],
            "product_names": [names[index] for index in order],
            "machine_names": records.route,
        }
        if Role.SETUP in roles:
            self.fields["setup_times"] = [
                [job.setups.get(machine, 0) for machine in records.route] for job in self._jobs
            ]
        self._add_names()
        self._add_facts()

    def job_facts(self, role: Role) -> list[Any]:
        """Each job's own, or else its product's."""
        return [job.facts.get(role, job.product.facts.get(role)) for job in self._jobs]

    def _add_names(self) -> None:
        repeats = Counter(product.name for product in self._products)
        for name, count in repeats.items():
            if count > 1:
                self._findings.note(
                    Message("Ordered more than once, so each order is a product of its own"), quoted, name
                )
        spellings: dict[str, str] = {}
        for name in repeats:
            if (first := spellings.setdefault(name.rstrip(" .,;:!。，"), name)) != name:
                self._findings.note(
                    Message("Nearly the same name, but read as two products"),
                    str,
                    f"{quoted(first)}, {quoted(name)}",
                )
        if self._roles.isdisjoint((Role.JOB, Role.WORK_CENTRE)):
            return
        products = {product: product.name for product in self._products}
        names = [job.name for job in self._jobs]
        marks = [
            job_mark(job.name, name := products[job.product], job.product.order, repeats[name] > 1)
            for job in self._jobs
        ]
        self.fields["job_names"] = unique = told_apart(names, marks)
        for name, marked in zip(names, unique, strict=True):
            if name != marked:
                self._findings.note(
                    Message("Jobs of one name in several products were told apart"), quoted, marked
                )

    def _add_facts(self) -> None:
        fields, roles = self.fields, self._roles
        if Role.DUE in roles:
            fields["due"] = [product.facts.get(Role.DUE) for product in self._products]
        if Role.RELEASE in roles:
            fields["releases"] = self.job_facts(Role.RELEASE)
        if Role.FAMILY in roles:
            fields["job_families"] = families = self.job_facts(Role.FAMILY)
            fields["families"] = list(dict.fromkeys(filter(None, families)))
        if Role.WEIGHT in roles:
            fields["weights"] = [product.facts.get(Role.WEIGHT, 1) for product in self._products]
        elif Role.RANK in roles:
            ranks = [product.facts.get(Role.RANK) for product in self._products]
            lowest = max((rank for rank in ranks if rank is not None), default=0)
            fields["weights"] = [1 if rank is None else lowest + 1 - rank for rank in ranks]
            self._findings.note(
                Message("Priority {0} has the weight 1, and each higher priority one more", lowest)
            )

    def multiply(self, everywhere: bool, whole_products: bool) -> None:
        """Quantities multiply the times that are said to be per piece, or else those `everywhere`.

        With `whole_products`, a row's quantity is its product's too.
        """
        records, findings = self._records, self._findings
        own = self.job_facts(Role.QUANTITY)
        for job, quantity in zip(self._jobs, own, strict=True):
            if quantity is None and Role.ORDER_QUANTITY not in self._roles:
                findings.note(Message("With no quantity, so read as one piece"), row_place, job.row)
        ordered = {product: product.facts.get(Role.ORDER_QUANTITY) for product in self._products}
        for product, quantity in ordered.items():
            if quantity is None and Role.ORDER_QUANTITY in self._roles:
                findings.note(Message("With no quantity ordered, so read as one piece"), quoted, product.name)
        self.fields["job_quantities"] = [
            (quantity or 1) * (ordered[job.product] or 1)
            for job, quantity in zip(self._jobs, own, strict=True)
        ]
        if not everywhere:
            self._keep_whole(
                [k for k, machine in enumerate(records.route) if machine not in records.per_piece]
            )
        if whole_products or (records.assembly_per_piece and Role.ORDER_QUANTITY not in self._roles):
            ordered = self._shared_quantities(own, ordered)
        multiplied = everywhere or records.assembly_per_piece
        self._multiply_assembly([(ordered[product] if multiplied else 0) or 0 for product in self._products])

    def _keep_whole(self, machines: Sequence[int]) -> None:
        """A time that is for the whole job does not grow with its quantity, as a set-up does not."""
        if not machines:
            return
        route, times = self._records.route, self.fields["times"]
        setups = self.fields.setdefault("setup_times", [[0] * len(route) for _ in times])
        for k in machines:
            self._findings.note(
                Message("Not said to be per piece, so read as the whole job's time"), quoted, route[k]
            )
            for row, setup in zip(times, setups, strict=True):
                if row[k]:
                    setup[k], row[k] = setup[k] + row[k], 0

    def _shared_quantities(
        self, own: Sequence[int | None], ordered: dict[Product, int | None]
    ) -> dict[Product, int | None]:
        """A product's quantity is that of its own row, or else that which all its jobs have."""
        seen: dict[Product, set[int | None]] = {}
        for job, quantity in zip(self._jobs, own, strict=True):
            seen.setdefault(job.product, set()).add(quantity)
        return {
            product: ordered[product]
            or product.facts.get(Role.QUANTITY)
            or (each.pop() if len(each) == 1 else None)
            for product, each in seen.items()
        }

    def _multiply_assembly(self, quantities: Sequence[int]) -> None:
        """A quantity of 0 leaves the time as it is."""
        times, pieces = self.fields["assembly_times"], [quantity or 1 for quantity in quantities]
        for k, (product, quantity) in enumerate(zip(self._products, quantities, strict=True)):
            if times[k] and not quantity:
                self._findings.note(
                    Message("The assembly time was read as that of the whole product"), quoted, product.name
                )
            elif quantity > 1 and product.assembly_setup:
                times[k], pieces[k] = product.assembly_setup + quantity * (product.assembly or 0), 1
                self._findings.note(
                    Message("The assembly has a set-up, so its time was worked out for all pieces"),
                    quoted,
                    product.name,
                )
        if any(quantities) and any(times):
            self.fields["product_quantities"] = pieces

    def add_labels(self, order_label: str | None, of_jobs: set[str]) -> None:
        """A label that each product's jobs share is the product's, unless it is among those `of_jobs`."""
        shared: dict[Product, dict[str, str]] = {}
        own = set(of_jobs)
        for job in self._jobs:
            first = shared.setdefault(job.product, job.labels)
            if first != job.labels:
                own.update(heading for heading, _ in first.items() ^ job.labels.items())
        products = [
            ({order_label: product.order} if order_label and product.order else {})
            | product.labels
            | {h: text for h, text in shared[product].items() if h not in own and h not in product.labels}
            for product in self._products
        ]
        jobs = [_own_labels(job, own) for job in self._jobs]
        for field, labels in (("product_labels", products), ("job_labels", jobs)):
            headings = list(dict.fromkeys(heading for each in labels for heading in each))
            for heading in headings[MAX_LABELS:]:
                self._findings.note(
                    Message("Left out, since there can be only {0} labels", MAX_LABELS), quoted, heading
                )
                for each in labels:
                    each.pop(heading, None)
            if headings:
                self.fields[field] = labels


def _own_labels(job: Job, own: set[str]) -> dict[str, str]:
    return {
        heading: text
        for heading, text in job.labels.items()
        if heading in own or heading in job.product.labels
    }
