"""The schedule file: an instance, a solution, every operation's times, and how it was found."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from functools import partial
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
from core.formats.stated_times import BrokenRuleError, Timetable, check_times
from core.formats.unknown_keys import ignored_notes, prune
from core.formats.verify import Verdict, verdict_on
from core.model.clock import Moment, plain_moment
from core.model.errors import InputError
from core.model.fields import NO_ROW
from core.model.instance import Instance
from core.model.kinds import SINGULAR, Kind
from core.model.limits import MAX_JOBS, MAX_TOTAL
from core.model.messages import Message, joined, quoted
from core.model.names import check_name
from core.model.objectives import Objective
from core.model.past import Past
from core.model.result import Ending, Result, Run
from core.model.schedule import Schedule, Solution
from core.model.solution import check_solution
from core.model.times import FINEST_SCALE, Ticks, Time, from_ticks, ticks_formatter

FORMAT = "dapfsp-schedule"
# The version that brought "now" and "station".
_PLANTS = 2
VERSION = max(_PLANTS, instance_json.VERSION, *(objective.definition.version for objective in Objective))
# Past the end of any allowed schedule, and still a safe int64 in thousandths.
_LATEST = 9 * 10**15
# Beside the instance and the operations: the solution, the assemblies and the run.
_MORE_VALUES = 12 * MAX_JOBS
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
    # A label of an instance may hold any text.
    if re.match(rf'\s*+{{\s*+"format"\s*+:\s*+"{instance_json.FORMAT}"', text):
        return False
    return re.search(rf'"format"\s*:\s*"{FORMAT}"', text) is not None


def read(text: str, notes: list[str] | None = None) -> Verdict:
    """Raises BrokenRuleError where the file is well formed but wrong. `notes` is told of unknown keys."""
    check_heading(text, FORMAT, VERSION)
    for_instance = instance_json.most_values(text)
    most_values = for_instance + _MORE_VALUES
    if not fits(text, most_values):
        # Only a large instance earns a larger file, and one past the limits is refused before the rest.
        early = _instance(parse_member(text, "instance", for_instance))
        most_values += _VALUES_AN_OPERATION * early.jobs * early.machines
    in_operations: dict[str, None] = {}
    fields = Fields(parse(text, most_values, partial(_compact, in_operations)))
    fields.check_format(FORMAT, VERSION)
    instance, version = _instance(fields.get("instance", dict), notes), fields.get("version", int)
    ignored = [*prune(fields.raw, _keys(version)), *in_operations]
    _objective(fields, instance)
    solution = _solution(fields, instance)
    stated = Timetable(**_operations(fields, instance), **_assembly(fields, instance))
    check_times(instance, solution, stated)
    past = None
    if (now := stated_now(fields, instance)) is not None:
        starts = stated.start, stated.factory_of.max(axis=1), stated.assembly_start, stated.station_of
        past = Past.before(now, instance, *starts)
    verdict = verdict_on(from_outline(fields, instance, past), stated, stated_totals(fields))
    if notes is not None:
        notes += ignored_notes(ignored, version, _keys(version), _keys(VERSION))
    return verdict


def write(result: Result) -> Iterator[str]:
    schedule = result.schedule
    return document(
        {
            **outline(result),
            "instance": instance_json.to_fields(schedule.instance),
            "assembly": Lines(_assembly_lines(schedule, version_of(result) >= _PLANTS)),
            "operations": Lines(_operation_lines(schedule)),
        }
    )


def version_of(result: Result) -> int:
    """The oldest version that holds it, so that older programs open a classic shop's schedule."""
    schedule = result.schedule
    replanned = _PLANTS if schedule.past else 1
    return max(instance_json.version_of(schedule.instance), result.objective.definition.version, replanned)


def outline(result: Result) -> dict[str, object]:
    """The file's fields without the instance and the times, which follow from these and the past."""
    schedule = result.schedule
    instance, solution = schedule.instance, schedule.solution
    version = version_of(result)
    keeps_work = result.frozen or result.schedule.past
    return {
        "format": FORMAT,
        "version": version,
        "objective": result.objective,
        **{objective.definition.key: schedule.value(objective) for objective in _objectives_of(version)},
        "lower_bound": result.lower_bound,
        **({"frozen": result.frozen, "frozen_bound": result.frozen_bound} if keeps_work else {}),
        **({"now": plain_moment(schedule.now)} if schedule.past else {}),
        "product_order": [instance.product_names[product] for product in solution.product_order],
        "factories": Lines(inline([instance.job_names[j] for j in jobs]) for jobs in solution.factories),
        "run": result.run and _run_fields(result.run),
    }


def stated_totals(fields: Fields) -> dict[Objective, Time]:
    """The value that the file gives for each objective of its version."""
    objectives = _objectives_of(fields.get("version", int))
    return {objective: fields.get(objective.definition.key, NUMBER) for objective in objectives}


def stated_now(fields: Fields, instance: Instance) -> Moment | None:
    if fields.get("version", int) < _PLANTS or fields.raw.get("now") is None:
        return None
    try:
        return instance.clock.checked(fields.raw["now"])
    except InputError as error:
        raise error.within('"now"') from None


def _keys(version: int) -> dict[str, Any]:
    """The keys that a file of this version may have, and so on inwards."""
    plain = "format version instance objective lower_bound frozen frozen_bound product_order factories"
    keys: dict[str, Any] = dict.fromkeys([*plain.split(), *["now"] * (version >= _PLANTS)])
    return keys | {
        **{objective.definition.key: None for objective in _objectives_of(version)},
        "run": dict.fromkeys(Run.__dataclass_fields__),
        "assembly": dict.fromkeys(["product", "start", "end", *["station"] * (version >= _PLANTS)]),
        "operations": None,
    }


def _objectives_of(version: int) -> list[Objective]:
    return [objective for objective in Objective if objective.definition.version <= version]


def from_outline(fields: Fields, instance: Instance, past: Past | None = None) -> Result:
    """The result that `outline` wrote, timed afresh."""
    objective = _objective(fields, instance)
    bound, run = fields.get("lower_bound", NUMBER, None), fields.get("run", dict, None)
    frozen, frozen_bound = fields.get("frozen", int, 0), fields.get("frozen_bound", NUMBER, None)
    if not 0 <= frozen <= instance.products:
        raise InputError(
            Message("it must be from 0 to {0:,}, the number of products", instance.products), '"frozen"'
        )
    return Result(
        Schedule(instance, _solution(fields, instance), past=past),
        objective,
        lower_bound=None if bound is None else _total(bound, '"lower_bound"'),
        run=None if run is None else _run(Fields(run, '"run"')),
        frozen=frozen,
        frozen_bound=None
        if frozen_bound is None or not (frozen or past)
        else _total(frozen_bound, '"frozen_bound"'),
    )


def _objective(fields: Fields, instance: Instance) -> Objective:
    """The file's, if its version can hold that and the instance."""
    name, version = fields.get("objective", str), fields.get("version", int)
    if name not in tuple(Objective):
        raise InputError(Message("{0} is not one of {1}", quoted(name), joined(Objective)), '"objective"')
    for needed, what in (
        (instance_json.version_of(instance), Message("this instance")),
        (Objective(name).definition.version, Message("the objective {0}", name)),
    ):
        if version < needed:
            raise InputError(Message("it is {0}, but {1} needs {2}", version, what, needed), '"version"')
    return Objective(name)


def _instance(value: object, notes: list[str] | None = None) -> Instance:
    try:
        return instance_json.from_fields(Fields(value), notes)
    except InputError as error:
        raise error.within('"instance"') from None


def _compact(ignored: dict[str, None], pairs: Pairs) -> object:
    """Keep an operation as a tuple with shared names: a million dicts take half a gigabyte.

    Its unknown keys are added to `ignored`.
    """
    fields = unique_keys(pairs)
    # A job's labels may have the same five headings, but they hold text.
    if type(fields.get("start")) not in NUMBER:
        return fields
    try:
        job, factory, machine = intern(fields["job"]), intern(fields["factory"]), intern(fields["machine"])
        operation = _Operation(job, factory, machine, fields["start"], fields["end"])
    except (KeyError, TypeError):
        return fields
    if len(fields) > len(operation):
        ignored.update((key, None) for key in fields if key not in operation._fields)
    return operation


def _finder(names: Sequence[str], kind: Kind) -> Callable[..., int]:
    numbers = {name: number for number, name in enumerate(names)}

    def find(name: str, place: str = "") -> int:
        if name not in numbers:
            raise BrokenRuleError(Message("the instance has no {0} {1}", SINGULAR[kind], quoted(name)), place)
        return numbers[name]

    return find


def _solution(fields: Fields, instance: Instance) -> Solution:
    product, job = _finder(instance.product_names, "product"), _finder(instance.job_names, "job")
    order = [product(name, '"product_order"') for name in fields.list_of("product_order", str)]
    lines = []
    for number, names in enumerate(fields.get("factories", list), 1):
        place = Message('"factories", list {0}', number)
        lines.append([job(name, place) for name in list_of(names, str, place)])
    solution = Solution(order, lines)
    try:
        check_solution(instance, solution)
    except InputError as error:
        raise BrokenRuleError(error.cause, error.place) from None
    return solution


def _operations(fields: Fields, instance: Instance) -> dict[str, Ticks]:
    job, machine = _finder(instance.job_names, "job"), _finder(instance.machine_names, "machine")
    factory = _finder(instance.factory_names, "factory")
    start, end = np.zeros((2, instance.jobs, instance.machines), np.int64)
    factory_of, may_skip = np.full_like(start, NO_ROW), instance.uses(Instance.skips)
    for number, item in enumerate(fields.get("operations", list), 1):
        try:
            if not isinstance(item, _Operation):
                item = _Operation._make(
                    map(Fields(item).get, _Operation._fields, (str, str, str, NUMBER, NUMBER))
                )
            at = job(item.job), machine(item.machine)
            if factory_of[at] >= 0:
                raise BrokenRuleError(Message("job {0} is on {1} a second time", item.job, item.machine))
            if may_skip and instance.skips[at]:
                raise BrokenRuleError(Message("job {0} skips {1}", item.job, item.machine))
            factory_of[at] = factory(item.factory)
            start[at], end[at] = _ticks(item.start, "start"), _ticks(item.end, "end")
        except InputError as error:
            raise error.within(Message("operation {0}", number)) from None
    if (absent := (factory_of == NO_ROW) & ~instance.skips).any():
        row, column = np.argwhere(absent)[0]
        missing = Message("job {0} on {1}", instance.job_names[row], instance.machine_names[column])
        raise BrokenRuleError(Message("{0} is missing", missing), '"operations"')
    return {"factory_of": factory_of, "start": start, "end": end}


def _assembly(fields: Fields, instance: Instance) -> dict[str, Ticks]:
    find = _finder(instance.product_names, "product")
    start, end, station_of = np.zeros((3, instance.products), np.int64)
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
            station = record.get("station", int, 1)
            if not 1 <= station <= instance.stations:
                cause = Message(
                    "there is no station {0}; the instance has {1}", shown(station), instance.stations
                )
                raise BrokenRuleError(cause)
            station_of[product] = station - 1
        except InputError as error:
            raise error.within(Message("assembly {0}", number)) from None
    if waiting:
        raise BrokenRuleError(
            Message("product {0} is missing", instance.product_names[min(waiting)]), '"assembly"'
        )
    return {"assembly_start": start, "assembly_end": end, "station_of": station_of}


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


def _assembly_lines(schedule: Schedule, with_stations: bool) -> Iterator[str]:
    instance = schedule.instance
    for product in schedule.solution.product_order:
        start = from_ticks(schedule.assembly_start[product], instance.scale)
        end = from_ticks(schedule.assembly_end[product], instance.scale)
        station = {"station": int(schedule.station_of[product]) + 1} if with_stations else {}
        yield inline({"product": instance.product_names[product], **station, "start": start, "end": end})


def _operation_lines(schedule: Schedule) -> Iterator[str]:
    instance, as_text = schedule.instance, ticks_formatter(schedule.instance.scale)
    machines = [inline(name) for name in instance.machine_names]
    for factory, jobs in zip(instance.factory_names, schedule.solution.factories, strict=True):
        for job in jobs:
            opening = f'{{"job": {inline(instance.job_names[job])}, "factory": {inline(factory)}, "machine": '
            rows = (each[job].tolist() for each in (schedule.start, schedule.end, instance.skips))
            for machine, start, end, skipped in zip(machines, *rows, strict=True):
                if not skipped:
                    yield f'{opening}{machine}, "start": {as_text(start)}, "end": {as_text(end)}}}'
