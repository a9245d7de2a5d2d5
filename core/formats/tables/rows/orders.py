"""A list of orders, each of which gets the jobs of its product's routing."""

from collections import Counter, defaultdict
from dataclasses import replace

from core.formats.tables.findings import row_place
from core.formats.tables.grid import cell_text
from core.formats.tables.rows.records import Job, Product, Records
from core.formats.tables.rows.sheet import Sheet
from core.formats.tables.vocabulary import EXACT, Role, likeness
from core.model.errors import InputError
from core.model.limits import MAX_JOBS
from core.model.messages import Message, quoted


def expanded(orders: Sheet, routings: Records) -> Records:
    """One product for each row of the orders."""
    findings, layout = orders.findings, orders.layout
    column, numbers = layout.columns(Role.PRODUCT)[0], layout.column(Role.ORDER)
    known = {likeness(product.name): product for product in routings.products}
    known |= {EXACT + product.name: product for product in routings.products}
    ordered: dict[int, Product] = {}
    for row, cells in orders.rows.items():
        if column not in cells:
            findings.refuse(Message("the product is empty"), row, column)
        elif routing := known.get(orders.names.key(cells[column])):
            ordered[row] = routing
        else:
            findings.refuse(Message("{0} has no routing", quoted(cell_text(cells[column]))), row, column)
    if (count := sum(routing.jobs for routing in ordered.values())) > MAX_JOBS:
        raise InputError(
            Message(
                "{0:,} orders with their routings make {1:,} jobs; the limit is {2:,}",
                len(ordered),
                count,
                MAX_JOBS,
            )
        )
    parts: dict[Product, list[Job]] = defaultdict(list)
    for job in routings.jobs:
        parts[job.product].append(job)
    found, order, times_ordered = replace(routings, jobs=[], products=[]), "", Counter[tuple[str, Product]]()
    for row, routing in ordered.items():
        cells = orders.rows[row]
        if numbers in cells:
            order = orders.names.order(cells[numbers], row, numbers)
        elif order:
            findings.note(Message("An empty order cell was read as the one above it"), row_place, row)
        product = replace(routing, row=row, order=order, facts={}, labels={})
        orders.details.read(row, cells, product, None)
        # A quantity on a routing's own row is for one piece of the product.
        own = {role: fact for role, fact in routing.facts.items() if role is not Role.QUANTITY}
        if Role.QUANTITY in product.facts:
            product.facts.setdefault(Role.ORDER_QUANTITY, product.facts.pop(Role.QUANTITY))
        product.facts, product.labels = (
            own | product.facts,
            product.labels | {h: t for h, t in routing.labels.items() if h not in product.labels},
        )
        times_ordered[order, routing] += 1
        if order and times_ordered[order, routing] > 1:
            findings.note(Message("The same product again in one order, read as another"), row_place, row)
        found.products.append(product)
        found.jobs += [replace(job, product=product) for job in parts[routing]]
    wanted = set(ordered.values())
    for routing in routings.products:
        if routing not in wanted:
            findings.note(Message("Left out, since no order asks for it"), quoted, routing.name)
    return found
