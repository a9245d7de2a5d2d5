"""The schedule file: an instance, a solution, every operation's times, and how it was found."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from sys import intern
from typing import Any, NamedTuple

import numpy as np

from core.formats import instance_json
from core.formats.json_text import (
    NUMBER,
    Fields,
    Lines,
    Pairs,
    check_heading,
    checked,
    document,
    fits,
    inline,
    list_of,
    parse,
    parse_member,
    shown,
    unique_keys,
)
from core.formats.verify import BrokenRuleError, Ticks, Timetable, Verdict, verify
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.kinds import SINGULAR, Kind
from core.model.limits import MAX_JOBS, MAX_OPERATIONS, MAX_TIME, MAX_TOTAL
from core.model.messages import Message, joined, quoted
from core.model.names import check_name
from core.model.objectives import Objective
from core.model.result import Ending, Result, Run
from core.model.schedule import Schedule, Solution
from core.model.times import FINEST_SCALE, Time, from_ticks, ticks_formatter

FORMAT = "dapfsp-schedule"
VERSION = max(instance_json.VERSION, *(objective.definition.version for objective in Objective))
# Past the end of any allowed schedule, and still a safe int64 in thousandths.
_LATEST = 4 * MAX_OPERATIONS * MAX_TIME
# Apart from the operations: the instance, the solution, the assemblies and the run.
_MOST_VALUES = instance_json.MOST_VALUES + 10 * MAX_JOBS
# Eleven are written, and other programs may add keys.
_VALUES_AN_OPERATION = 16
_THOUSANDTH = Decimal(1) / FINEST_SCALE


class _Operation(NamedTuple):
    job: str
    factory: str
    machine: str
    start: Time
    end: Time


def recognises(text: str) -> bool:
    return re.search(rf'"format"\s*:\s*"{FORMAT}"', text) is not None


def read(text: str) -> Verdict:
    """Raises BrokenRuleError where the file is well formed but wrong."""
    check_heading(text, FORMAT, VERSION)
    most_values = _MOST_VALUES
    if not fits(text, most_values):
        # Only a large instance earns a larger file, and one past the limits is refused before the rest.
        early = _instance(parse_member(text, "instance", instance_json.MOST_VALUES))
        most_values += _VALUES_AN_OPERATION * early.jobs * early.machines
    fields = Fields(parse(text, most_values, _compact))
    fields.check_format(FORMAT, VERSION)
    instance = _instance(fields.get("instance", dict))
    result = from_outline(fields, instance)
    stated = Timetable(**_operations(fields, instance), **_assembly(fields, instance))
    return verify(result, stated, stated_totals(fields))


def write(result: Result) -> Iterator[str]:
    schedule = result.schedule
    return document(
        {
            **outline(result),
            "instance": instance_json.to_fields(schedule.instance),
            "assembly": Lines(_assembly_lines(schedule)),
            "operations": Lines(_operation_lines(schedule)),
        }
    )


def outline(result: Result) -> dict[str, object]:
    """The file's fields without the instance and the times, which follow from these."""
    schedule = result.schedule
    instance, solution = schedule.instance, schedule.solution
    version = max([result.objective.definition.version, *(field.version for field in instance.features)])
    return {
        "format": FORMAT,
        "version": version,
        "objective": result.objective,
        **{objective.definition.key: schedule.value(objective) for objective in _objectives_of(version)},
        "lower_bound": result.lower_bound,
        **({"frozen": result.frozen, "frozen_bound": result.frozen_bound} if result.frozen else {}),
        "product_order": [instance.product_names[product] for product in solution.product_order],
        "factories": Lines(inline([instance.job_names[j] for j in jobs]) for jobs in solution.factories),
        "run": result.run and _run_fields(result.run),
    }


def stated_totals(fields: Fields) -> dict[Objective, Time]:
    """The value that the file gives for each objective of its version."""
    objectives = _objectives_of(fields.get("version", int))
    return {objective: fields.get(objective.definition.key, NUMBER) for objective in objectives}


def _objectives_of(version: int) -> list[Objective]:
    return [objective for objective in Objective if objective.definition.version <= version]


def from_outline(fields: Fields, instance: Instance) -> Result:
    """The result that `outline` wrote, timed afresh."""
    objective = fields.get("objective", str)
    if objective not in tuple(Objective):
        raise InputError(
            Message("{0} is not one of {1}", quoted(objective), joined(Objective)), '"objective"'
        )
    bound, run = fields.get("lower_bound", NUMBER, None), fields.get("run", dict, None)
    frozen, frozen_bound = fields.get("frozen", int, 0), fields.get("frozen_bound", NUMBER, None)
    if not 0 <= frozen <= instance.products:
        raise InputError(
            Message("it must be from 0 to {0:,}, the number of products", instance.products), '"frozen"'
        )
    return Result(
        _schedule(fields, instance),
        Objective(objective),
        lower_bound=None if bound is None else _total(bound, '"lower_bound"'),
        run=None if run is None else _run(Fields(run, '"run"')),
        frozen=frozen,
        frozen_bound=None if frozen_bound is None or not frozen else _total(frozen_bound, '"frozen_bound"'),
    )


def _instance(value: object) -> Instance:
    try:
        return instance_json.from_fields(Fields(value))
    except InputError as error:
        raise error.within('"instance"') from None


def _compact(pairs: Pairs) -> object:
    """Keep an operation as a tuple with shared names: a million dicts take half a gigabyte."""
    fields = unique_keys(pairs)
    try:
        job, factory, machine = intern(fields["job"]), intern(fields["factory"]), intern(fields["machine"])
        return _Operation(job, factory, machine, fields["start"], fields["end"])
    except (KeyError, TypeError):
        return fields


def _finder(names: Sequence[str], kind: Kind) -> Callable[..., int]:
    numbers = {name: number for number, name in enumerate(names)}

    def find(name: str, place: str = "") -> int:
        if name not in numbers:
            raise BrokenRuleError(Message("the instance has no {0} {1}", SINGULAR[kind], quoted(name)), place)
        return numbers[name]

    return find


def _schedule(fields: Fields, instance: Instance) -> Schedule:
    product, job = _finder(instance.product_names, "product"), _finder(instance.job_names, "job")
    order = [product(name, '"product_order"') for name in fields.list_of("product_order", str)]
    lines = []
    for number, names in enumerate(fields.get("factories", list), 1):
        place = Message('"factories", list {0}', number)
        lines.append([job(name, place) for name in list_of(names, str, place)])
    try:
        return Schedule(instance, Solution(order, lines))
    except InputError as error:
        raise BrokenRuleError(error.cause, error.place) from None


def _operations(fields: Fields, instance: Instance) -> dict[str, Ticks]:
    job, machine = _finder(instance.job_names, "job"), _finder(instance.machine_names, "machine")
    factory = _finder(instance.factory_names, "factory")
    factory_of, start, end = np.full((3, instance.jobs, instance.machines), -1, np.int64)
    for number, item in enumerate(fields.get("operations", list), 1):
        try:
            if not isinstance(item, _Operation):
                item = _Operation._make(
                    map(Fields(item).get, _Operation._fields, (str, str, str, NUMBER, NUMBER))
                )
            at = job(item.job), machine(item.machine)
            if factory_of[at] >= 0:
                raise BrokenRuleError(Message("job {0} is on {1} a second time", item.job, item.machine))
            factory_of[at] = factory(item.factory)
            start[at], end[at] = _ticks(item.start, "start"), _ticks(item.end, "end")
        except InputError as error:
            raise error.within(Message("operation {0}", number)) from None
    if (factory_of < 0).any():
        row, column = np.argwhere(factory_of < 0)[0]
        missing = Message("job {0} on {1}", instance.job_names[row], instance.machine_names[column])
        raise BrokenRuleError(Message("{0} is missing", missing), '"operations"')
    return {"factory_of": factory_of, "start": start, "end": end}


def _assembly(fields: Fields, instance: Instance) -> dict[str, Ticks]:
    find = _finder(instance.product_names, "product")
    start, end = np.zeros((2, instance.products), np.int64)
    waiting = set(range(instance.products))
    for number, item in enumerate(fields.get("assembly", list), 1):
        try:
            record = Fields(item)
            product = find(record.get("product", str))
            if product not in waiting:
                raise BrokenRuleError(
                    Message("{0} is assembled a second time", instance.product_names[product])
                )
            waiting.remove(product)
            start[product], end[product] = (_ticks(record.get(key, NUMBER), key) for key in ("start", "end"))
        except InputError as error:
            raise error.within(Message("assembly {0}", number)) from None
    if waiting:
        raise BrokenRuleError(
            Message("product {0} is missing", instance.product_names[min(waiting)]), '"assembly"'
        )
    return {"assembly_start": start, "assembly_end": end}


def _ticks(time: Any, key: str) -> int:
    """A stated time in thousandths, exactly."""
    if type(time) in NUMBER and -_LATEST <= time <= _LATEST:
        if type(time) is int or time == time.quantize(_THOUSANDTH):
            return int(time * FINEST_SCALE)
        raise InputError(Message("the time {0} has more than three decimals", shown(time)), f'"{key}"')
    checked(time, NUMBER, f'"{key}"')
    raise InputError(Message("a time in a schedule must be from 0 to {0:,}", _LATEST), f'"{key}"')


def _total(value: Time, place: str) -> Time:
    """An objective's value, in a range that is safe to compute with and to write out."""
    if not -MAX_TOTAL <= value <= MAX_TOTAL or (value and Decimal(value).adjusted() < -30):
        raise InputError(Message("the number is out of range"), place)
    return int(value) if value == int(value) else value


def _real(value: Time, place: str) -> float:
    number = float(Decimal(value))
    if not math.isfinite(number):
        raise InputError(Message("the number is out of range"), place)
    return number


def _run(fields: Fields) -> Run:
    parameters = {}
    for name, value in fields.get("parameters", dict, {}).items():
        place = Message("{0}, {1}", fields.place_of("parameters"), quoted(name))
        number = checked(value, NUMBER, place)
        parameters[_label(name, place)] = number if isinstance(number, int) else _real(number, place)
    history = []
    for number, point in enumerate(fields.get("history", list, []), 1):
        place = Message("{0}, point {1}", fields.place_of("history"), number)
        if len(list_of(point, NUMBER, place)) != 2:
            raise InputError(Message("it must be [seconds, value]"), place)
        history.append((_real(point[0], place), _total(point[1], place)))
    ending = fields.get("ending", str, None)
    return Run(
        algorithm=_label(fields.get("algorithm", str), fields.place_of("algorithm")),
        seed=fields.get("seed", int),
        iterations=fields.get("iterations", int),
        seconds=_real(fields.get("seconds", NUMBER), fields.place_of("seconds")),
        threads=fields.get("threads", int, 1),
        parameters=parameters,
        # Later releases may add endings without changing the file's version.
        ending=Ending(ending) if ending in tuple(Ending) else None,
        evaluations=fields.get("evaluations", int, 0),
        history=tuple(history),
    )


def _label(text: str, place: str) -> str:
    check_name(text, place)
    return text


def _run_fields(run: Run) -> dict[str, object]:
    return {
        "algorithm": run.algorithm,
        "parameters": dict(run.parameters),
        "seed": run.seed,
        "threads": run.threads,
        "iterations": int(run.iterations),
        "evaluations": int(run.evaluations),
        "seconds": run.seconds,
        "ending": run.ending,
        "history": Lines(map(inline, run.history)),
    }


def _assembly_lines(schedule: Schedule) -> Iterator[str]:
    instance = schedule.instance
    for product in schedule.solution.product_order:
        start = from_ticks(schedule.assembly_start[product], instance.scale)
        end = from_ticks(schedule.assembly_end[product], instance.scale)
        yield inline({"product": instance.product_names[product], "start": start, "end": end})


def _operation_lines(schedule: Schedule) -> Iterator[str]:
    instance, as_text = schedule.instance, ticks_formatter(schedule.instance.scale)
    machines = [inline(name) for name in instance.machine_names]
    for factory, jobs in zip(instance.factory_names, schedule.solution.factories, strict=True):
        for job in jobs:
            opening = f'{{"job": {inline(instance.job_names[job])}, "factory": {inline(factory)}, "machine": '
            times = schedule.start[job].tolist(), schedule.end[job].tolist()
            for machine, start, end in zip(machines, *times, strict=True):
                yield f'{opening}{machine}, "start": {as_text(start)}, "end": {as_text(end)}}}'
