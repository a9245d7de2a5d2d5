"""Running a campaign: hand out what is missing, verify what comes back, and store it at once."""

import os
import time
from collections import deque
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import closing
from dataclasses import dataclass, replace
from enum import Enum, auto
from pathlib import Path

from core.formats import instance_json
from core.formats.filesystem.safe_io import FilePath
from core.kernels.support import kernels_for
from core.lab.campaign import Campaign, Case, Trial
from core.lab.cluster import ClusterPool
from core.lab.journal import Journal, open_journal
from core.lab.processes import ProcessPool, usable_cores
from core.lab.store import DEFINITION, Folder, Record
from core.lab.work import Pool, RunReply, RunRequest, RunResult
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.messages import Message
from core.model.objectives import Objective
from core.model.schedule import Schedule
from core.solvers.parameters import Parameter
from core.solvers.progress import Control
from core.solvers.settings import Settings
from core.solvers.warmup import is_compiled, warm_up
from core.version import program_version

WORKERS = Parameter(
    name="workers",
    label=Message("Workers"),
    help=Message("How many runs go on at once. Each needs a processor core to itself."),
    default=min(usable_cores(), 1024),
    minimum=1,
    maximum=1024,
)
_TICK = 0.1


class Stage(Enum):
    """What a campaign is busy with. It is `WAITING` while a cluster has no workers."""

    COMPILING = auto()
    WAITING = auto()
    RUNNING = auto()


@dataclass(frozen=True, kw_only=True)
class Progress:
    """`done` counts the failed runs too, and those from before a resume. `record` was stored just now."""

    stage: Stage
    done: int
    failed: int
    total: int
    # From 0 to 1, weighted by the runs' budgets.
    fraction: float
    # None while there are no workers.
    seconds_left: float | None
    workers: int
    record: Record | None = None


def run_campaign(
    campaign: Campaign,
    instances: Sequence[Instance],
    folder: FilePath,
    *,
    workers: int | None = None,
    scheduler: str | None = None,
    retry_failed: bool = False,
    on_progress: Callable[[Progress], object] | None = None,
    control: Control | None = None,
) -> Folder:
    """Do the runs that the folder lacks, and return what it then holds.

    `instances` are those of `campaign.cases`, in order. The runs go to `workers` local processes, by default
    one a core, or to the Dask `scheduler`. `on_progress` is called on this thread: about ten times a second,
    and for every record. `control.stop()` gives up the runs under way, which a later call does again;
    `control.pause()` lets them finish, and starts no more.
    """
    if [replace(case, reference=None) for case in campaign.cases] != list(map(Case.of, instances)):
        raise InputError(Message("the instances are not those that the campaign names"))
    for contender in campaign.contenders:
        Settings(algorithm=contender.algorithm, parameters=contender.parameters)
    # A campaign that has begun can always be finished: a run that its algorithm refuses is stored as failed.
    if not os.path.lexists(Path(folder, DEFINITION)):
        campaign.check_supported(instances)
    count = WORKERS.default if workers is None else WORKERS.checked(workers)
    pool: Pool = ProcessPool(int(count)) if scheduler is None else ClusterPool(scheduler)
    with closing(pool), open_journal(Path(folder), campaign, instances) as journal:
        runner = _Runner(journal, instances, pool, retry_failed, on_progress, control or Control())
        if scheduler is None:
            runner.compile()
        runner.run()
        return Folder(Path(folder), journal.campaign, tuple(journal.records.values()))


def verified_record(trial: Trial, instance: Instance, objective: Objective, reply: RunReply) -> Record:
    """The schedule is worked out anew, by code that shares nothing with the solvers' kernels."""
    record, result = replace(Record.of(trial), version=reply.version), reply.outcome
    if not isinstance(result, RunResult):
        return replace(record, error=result)
    try:
        value = Schedule(instance, result.solution).value(objective)
    except InputError as error:
        return replace(record, error=Message("its solution breaks a rule: {0}", error.message))
    if value != result.value:
        return replace(
            record, error=Message("it claimed {0}, but its solution gives {1}", result.value, value)
        )
    return replace(record, **result._asdict())


class _Runner:
    def __init__(
        self,
        journal: Journal,
        instances: Sequence[Instance],
        pool: Pool,
        retry_failed: bool,
        on_progress: Callable[[Progress], object] | None,
        control: Control,
    ) -> None:
        self._journal, self._campaign = journal, journal.campaign
        self._pool, self._on_progress, self._control = pool, on_progress, control
        self._instances = {instance.name: instance for instance in instances}
        self._texts: dict[str, str] = {}
        kept = {key: r for key, r in journal.records.items() if r.error is None or not retry_failed}
        self._waiting = deque(enumerate(trial for trial in self._campaign.trials() if trial.key not in kept))
        self._under_way: dict[int, Trial] = {}
        self._failed = sum(record.error is not None for record in kept.values())
        self._whole_budget = self._campaign.seconds
        self._budget_left = sum(self._campaign.budget(trial.case) for _, trial in self._waiting)
        # Of the runs so far. They differ where runs end early, as optimal.
        self._granted = self._used = 0.0
        self._last_reply = time.monotonic()

    def compile(self) -> None:
        """Once, before any clock runs, or every worker would compile beside the others' runs."""
        kinds = {
            name: kernels_for(instance, self._campaign.objective)
            for name, instance in self._instances.items()
        }
        parts = {(trial.contender.algorithm, kinds[trial.case.name]) for _, trial in self._waiting}
        control = Control()
        with ThreadPoolExecutor(1, "compile") as thread:
            # A failure here comes again in the algorithm's runs, and is recorded with them.
            pending = [
                thread.submit(warm_up, name, control, kind)
                for name, kind in sorted(parts)
                if not is_compiled(name, kind)
            ]
            try:
                while not self._control.stopped and wait(pending, _TICK).not_done:
                    self._report(Stage.COMPILING)
            finally:
                control.stop()
        self._last_reply = time.monotonic()

    def run(self) -> None:
        self._report()
        while (self._waiting or self._under_way) and not self._control.stopped:
            while self._waiting and self._pool.has_capacity and not self._control.paused:
                self._submit(*self._waiting.popleft())
            records = [self._store(reply) for reply in self._pool.collect(_TICK)]
            for record in records:
                self._report(record=record)
            if not records:
                self._report()

    def _submit(self, number: int, trial: Trial) -> None:
        case, contender, seed = trial
        if case.name not in self._texts:
            self._texts[case.name] = "".join(instance_json.write(self._instances[case.name]))
        settings = Settings(
            algorithm=contender.algorithm,
            parameters=contender.parameters,
            objective=self._campaign.objective,
            time_limit=self._campaign.budget(case),
            seed=seed,
        )
        self._under_way[number] = trial
        self._pool.submit(RunRequest(number, self._texts[case.name], settings, self._campaign.initial))

    def _store(self, reply: RunReply) -> Record:
        if reply.version != program_version():
            raise InputError(
                Message(
                    "a worker has version {0} of DAPFSP Studio, and this is {1}; install the same everywhere",
                    reply.version,
                    program_version(),
                )
            )
        trial = self._under_way.pop(reply.number)
        record = verified_record(trial, self._instances[trial.case.name], self._campaign.objective, reply)
        self._journal.add(record)
        budget = self._campaign.budget(trial.case)
        self._failed += record.error is not None
        self._budget_left -= budget
        self._granted += budget
        self._used += record.seconds
        self._last_reply = time.monotonic()
        return record

    def _report(self, stage: Stage | None = None, record: Record | None = None) -> None:
        if self._on_progress is None:
            return
        left, workers = len(self._waiting) + len(self._under_way), self._pool.workers
        stage = stage or (Stage.RUNNING if workers else Stage.WAITING)
        self._on_progress(
            Progress(
                stage=stage,
                done=self._campaign.size - left,
                failed=self._failed,
                total=self._campaign.size,
                fraction=max(0.0, 1 - self._budget_left / self._whole_budget) if left else 1.0,
                seconds_left=self._seconds_left(left, stage) if workers else None,
                workers=workers,
                record=record,
            )
        )

    def _seconds_left(self, runs: int, stage: Stage) -> float:
        if not runs:
            return 0.0
        pace = self._used / self._granted if self._used else 1.0
        seconds = self._budget_left * pace / max(1, min(runs, self._pool.workers))
        busy = stage is Stage.RUNNING and self._under_way
        return max(0.0, seconds - (time.monotonic() - self._last_reply if busy else 0))
