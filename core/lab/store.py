"""A campaign's folder, and how to read it at any moment.

campaign.json    the definition
instances/       a copy of each instance: 1.json, 2.json and so on
runs.jsonl       one line for each finished run, only ever appended to
"""

import json
import os
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import asdict, dataclass
from decimal import Decimal
from pathlib import Path

from core.formats import instance_json
from core.formats.filesystem import safe_io
from core.formats.filesystem.safe_io import FilePath
from core.formats.json_text import NUMBER, Fields, Lines, checked, document, inline, list_of, parse
from core.formats.loading import load_instance
from core.lab.campaign import SIZES, Campaign, Case, Contender, Trial
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.messages import Message
from core.model.schedule import Solution
from core.model.times import Time

FORMAT = "dapfsp-campaign"
VERSION = 3
_PLANT_VERSION = 2
DEFINITION = "campaign.json"
INSTANCES = "instances"
RUNS = "runs.jsonl"
_MOST_VALUES = 20_000_000


@dataclass(frozen=True, kw_only=True)
class Record:
    """One finished run. It has either a verified `value` and `solution`, or an `error`.

    `contender` is the label of the algorithm with its parameters. `time_to_best` and `seconds` leave out
    compiling. `version` is the program's.
    """

    instance: str
    jobs: int
    machines: int
    factories: int
    products: int
    contender: str
    algorithm: str
    parameters: Mapping[str, int | float]
    seed: int
    value: Time | None = None
    time_to_best: float | None = None
    error: str | None = None
    reference: Time | None = None
    seconds: float = 0.0
    iterations: int = 0
    solution: Solution | None = None
    version: str = ""

    @classmethod
    def of(cls, trial: Trial) -> "Record":
        """The trial's record, without an outcome yet."""
        case, contender, seed = trial
        return cls(
            instance=case.name,
            contender=contender.label,
            algorithm=contender.algorithm,
            parameters=contender.parameters,
            seed=seed,
            reference=case.reference,
            **{size: getattr(case, size) for size in SIZES},
        )

    @property
    def key(self) -> tuple[str, str, int]:
        return self.instance, self.contender, self.seed


@dataclass(frozen=True)
class Folder:
    """What a folder held when it was read: at most one record for each of the campaign's trials."""

    path: Path
    campaign: Campaign
    records: tuple[Record, ...]

    @property
    def complete(self) -> bool:
        return len(self.records) == self.campaign.size

    def instances(self) -> list[Instance]:
        """The campaign's instances, in the order of its cases."""
        instances = []
        for number, case in enumerate(self.campaign.cases, 1):
            path = instance_path(self.path, number)
            instances.append(load_instance(path))
            if Case.of(instances[-1], case.reference) != case:
                raise InputError(
                    Message('it is no longer the campaign\'s instance "{0}"', case.name), str(path)
                )
        return instances


def load_folder(path: FilePath) -> Folder:
    """Safe while a campaign writes to it: a line that is not yet whole is left for the next time."""
    folder = Path(path)
    campaign = load_campaign(folder)
    with safe_io.errors_of(folder / RUNS, "read"):
        # A failed run that was tried again has a later line, which counts.
        records = {record.key: record for record in _records(folder / RUNS, campaign)}
    return Folder(folder, campaign, tuple(records.values()))


def load_campaign(folder: Path) -> Campaign:
    """The definition alone, without the runs."""
    if not os.path.lexists(folder):
        raise InputError(Message("there is no such folder"), str(folder))
    if not os.path.lexists(folder / DEFINITION):
        raise InputError(Message("it is not a campaign's folder: it has no {0}", DEFINITION), str(folder))
    with safe_io.errors_of(folder / DEFINITION, "read"):
        fields = Fields(parse((folder / DEFINITION).read_text("utf-8-sig", "replace"), _MOST_VALUES))
        fields.check_format(FORMAT, VERSION)
        return Campaign(
            cases=tuple(map(_case, fields.records("instances", Message("instance")))),
            contenders=tuple(map(_contender, fields.records("contenders", Message("contender")))),
            runs=fields.get("runs", int),
            budget_factor=_plain(fields.get("budget_factor", NUMBER)),
            seed=fields.get("seed", int),
            objective=fields.get("objective", str),
            initial=fields.get("initial", bool, False),
        )


def instance_path(folder: Path, number: int) -> Path:
    return folder / INSTANCES / f"{number}.json"


def definition_text(campaign: Campaign, instances: Iterable[Instance] = ()) -> str:
    """The content of campaign.json, in the oldest version that knows all that the campaign uses."""
    needed = max([campaign.objective.definition.version, *map(instance_json.version_of, instances)])
    fields = {
        "format": FORMAT,
        "version": VERSION if campaign.initial else min(needed, _PLANT_VERSION),
        "objective": campaign.objective.value,
        "runs": campaign.runs,
        "seed": campaign.seed,
        "budget_factor": campaign.budget_factor,
        **({"initial": True} if campaign.initial else {}),
        "contenders": Lines(inline(asdict(contender)) for contender in campaign.contenders),
        "instances": Lines(inline(asdict(case)) for case in campaign.cases),
    }
    return "".join(document(fields))


def record_line(record: Record) -> str:
    """One line of runs.jsonl. An error is stored in English."""
    fields = {key: getattr(record, key) for key in ("instance", "contender", "seed", "version")}
    if record.solution is None:
        fields["error"] = record.error
    else:
        fields |= {key: getattr(record, key) for key in ("value", "time_to_best", "seconds", "iterations")}
        fields |= {"product_order": record.solution.product_order, "factories": record.solution.factories}
    return inline(fields) + "\n"


def _case(fields: Fields) -> Case:
    return Case(
        name=fields.get("name", str),
        digest=fields.get("digest", str),
        reference=fields.get("reference", NUMBER, None),
        **{size: fields.get(size, int) for size in SIZES},
    )


def _contender(fields: Fields) -> Contender:
    parameters = {
        name: _plain(checked(value, NUMBER, fields.place_of(name)))
        for name, value in fields.get("parameters", dict).items()
    }
    return Contender(
        label=fields.get("label", str), algorithm=fields.get("algorithm", str), parameters=parameters
    )


def _plain(number: int | Decimal) -> int | float:
    return number if isinstance(number, int) else float(number)


def _records(path: Path, campaign: Campaign) -> Iterator[Record]:
    if not path.exists():
        return
    cases = {case.name: case for case in campaign.cases}
    labels = {contender.label: contender for contender in campaign.contenders}
    with path.open("rb") as stream:
        for number, line in enumerate(stream, 1):
            if not line.endswith(b"\n"):
                return
            if line.isspace():
                continue
            place = Message("line {0}", number)
            try:
                fields = Fields(json.loads(line, parse_float=Decimal), place)
            except (ValueError, RecursionError):
                raise InputError(
                    Message("it is damaged; delete it, and its run is done again"), place
                ) from None
            name, label, seed = (
                fields.get("instance", str),
                fields.get("contender", str),
                fields.get("seed", int),
            )
            if name not in cases or label not in labels or seed not in campaign.seeds:
                raise InputError(Message("it is not one of this campaign's runs"), place)
            yield _record(Trial(cases[name], labels[label], seed), fields)


def _record(trial: Trial, fields: Fields) -> Record:
    known = vars(Record.of(trial)) | {"version": fields.get("version", str)}
    if (error := fields.get("error", str, None)) is not None:
        return Record(**known | {"error": error})
    lines = [list_of(line, int, fields.place_of("factories")) for line in fields.get("factories", list)]
    outcome = {
        "value": fields.get("value", NUMBER),
        "time_to_best": float(fields.get("time_to_best", NUMBER)),
        "seconds": float(fields.get("seconds", NUMBER)),
        "iterations": fields.get("iterations", int),
        "solution": Solution(fields.list_of("product_order", int), lines),
    }
    return Record(**known | outcome)
