"""The product, and perhaps the job, that the table, the diagram and the charts all bring out."""

from PySide6.QtCore import QObject, Signal

from core.editing.edits import follow
from core.model.instance import Instance
from gui.state.document import Document


class Selection(QObject):
    """`product` and `job` are numbers in the document's instance. With a job, `product` is that job's.

    Through an edit they keep to the same job or product, and clear when it is removed.
    """

    changed = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._document: Document | None = None
        self._instance: Instance | None = None
        self._product: int | None = None
        self._job: int | None = None
        self._announced: tuple[int | None, int | None] = None, None

    def watch(self, document: Document) -> None:
        self._document, self._instance = document, document.instance
        document.instance_changed.connect(self._announce)
        document.loaded.connect(self.clear)

    @property
    def product(self) -> int | None:
        self._catch_up()
        return self._product

    @property
    def job(self) -> int | None:
        self._catch_up()
        return self._job

    def select_product(self, product: int) -> None:
        self._set(int(product), None)

    def select_job(self, job: int) -> None:
        assert self._document
        self._set(int(self._document.instance.product_of[job]), int(job))

    def clear(self) -> None:
        self._set(None, None)

    def _set(self, product: int | None, job: int | None) -> None:
        self._catch_up()
        self._product, self._job = product, job
        self._announce()

    def _announce(self) -> None:
        if (now := (self.product, self.job)) != self._announced:
            self._announced = now
            self.changed.emit()

    def _catch_up(self) -> None:
        """Done on reading, since a view may hear of an edit before this object does."""
        if not (self._document and self._instance) or self._instance is self._document.instance:
            return
        old, new = self._instance, self._document.instance
        self._instance = new
        if self._job is not None:
            self._job = follow(old.job_names, new.job_names, self._job)
            self._product = None if self._job is None else int(new.product_of[self._job])
        elif self._product is not None:
            self._product = follow(old.product_names, new.product_names, self._product)
