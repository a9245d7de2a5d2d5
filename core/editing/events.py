"""What happens on the floor between two plans: a breakdown, and a rush order."""

from core.editing.edits import duplicate_products, rename
from core.model.calendars import Downtime
from core.model.clock import Moment
from core.model.draft import Draft
from core.model.errors import InputError
from core.model.instance import Instance, jobs_by_product
from core.model.limits import MAX_NAME_LENGTH
from core.model.messages import Message
from core.model.names import without_product

_ORDER_HEADINGS = ("order", "订单")


def with_breakdown(
    instance: Instance, factory: int, machine: int | None, begin: Moment, end: Moment
) -> Instance:
    """Without a machine, the whole factory is down."""
    if instance.clock.thousandths(end, end_of_day=True) <= instance.clock.thousandths(begin):
        raise InputError(Message("the downtime must end after it begins"))
    return instance.replace(downtime=[*instance.downtime, Downtime(factory, machine, begin, end)])


def with_rush_order(
    instance: Instance, like: int, name: str, quantity: int, due: Moment, order: str = ""
) -> Instance:
    """Append a copy of a product, whose jobs' quantities keep their ratio to its own, rounded up.

    Release times and labels belong to the other order, and are not copied. `order` becomes a label.
    """
    draft = Draft(rename(duplicate_products(instance, [like]), "product", instance.products, name))
    jobs, before = slice(instance.jobs, None), int(instance.product_quantities[like])
    draft[Instance.job_quantities][jobs] = -(-draft[Instance.job_quantities][jobs] * quantity // before)
    copied = (instance.job_names[job] for job in jobs_by_product(instance)[like])
    names = [
        f"{without_product(job, instance.product_names[like])} ({name})"[:MAX_NAME_LENGTH] for job in copied
    ]
    if len({*names} - {*instance.job_names}) == len(names):
        draft[Instance.job_names][jobs] = names
    draft[Instance.releases][jobs] = draft[Instance.job_labels][jobs] = None
    draft[Instance.product_quantities][-1], draft[Instance.due][-1] = quantity, due
    draft[Instance.product_labels][-1] = {_order_heading(instance): order} if order else None
    return draft.finish()


def _order_heading(instance: Instance) -> str:
    headings = (heading for labels in instance.product_labels for heading in labels or ())
    return next((each for each in headings if each.casefold().startswith(_ORDER_HEADINGS)), "Order")
