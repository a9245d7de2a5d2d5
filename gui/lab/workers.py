"""The threads that run a campaign and work out its report."""

import time
from collections.abc import Callable, Sequence
from dataclasses import replace
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject

from core.lab.campaign import Campaign
from core.lab.report.building import Report
from core.lab.runner import Progress, run_campaign
from core.lab.statistics import check_installed
from core.lab.store import Folder, Record, load_folder
from core.model.errors import InputError
from core.model.instance import Instance
from core.solvers.catalog import ALGORITHMS
from gui.text.language import core_text
from gui.threads.worker import Worker


class CampaignRequest(NamedTuple):
    """A campaign to start or resume. `instances` may read files, so the worker's thread calls it."""

    campaign: Campaign
    instances: Callable[[], Sequence[Instance]]
    retry_failed: bool = False


class CampaignWorker(Worker):
    """The window looks at `progress` and `folder` at its own pace, however fast the runs come."""

    def __init__(
        self, request: CampaignRequest, path: Path, workers: int, scheduler: str, parent: QObject
    ) -> None:
        super().__init__(parent)
        self._request, self._path, self._workers, self._scheduler = request, path, workers, scheduler
        self._opened: Folder | None = None
        self._records: dict[tuple[str, str, int], Record] = {}
        self.progress: Progress | None = None

    def folder(self) -> Folder | None:
        """What is stored so far; None unless the folder has taken the campaign."""
        return self._opened and replace(self._opened, records=tuple(self._records.copy().values()))

    def work(self) -> None:
        try:
            run_campaign(
                self._request.campaign,
                self._request.instances(),
                self._path,
                workers=self._workers,
                scheduler=self._scheduler or None,
                retry_failed=self._request.retry_failed,
                on_progress=self._take_progress,
                control=self.control,
            )
        except InputError as error:
            self.error = core_text(error.message)

    def _take_progress(self, progress: Progress) -> None:
        if self._opened is None:
            opened = load_folder(self._path)
            self._records = {record.key: record for record in opened.records}
            self._opened = opened
        if progress.record:
            self._records[progress.record.key] = progress.record
        self.progress = progress


class ReportWorker(Worker):
    """Works out `report`, and measures the `seconds` of processor time that it took."""

    def __init__(self, folder: Folder, parent: QObject) -> None:
        super().__init__(parent)
        self.folder = folder
        self.report: Report | None = None
        self.seconds = 0.0

    def work(self) -> None:
        try:
            check_installed()
        except InputError as error:
            self.error = core_text(error.message)
            return
        import_module("scipy.stats")  # Slow once, which says nothing of the reports to come.
        start = time.thread_time()
        self.report = Report(self.folder, {name: core_text(each.label) for name, each in ALGORITHMS.items()})
        self.seconds = time.thread_time() - start
