"""A field for the date and time at which a plan starts."""

from datetime import datetime, time

from PySide6.QtWidgets import QLineEdit

from core.model.errors import InputError
from gui.text.dates import date_in_words, date_reader
from gui.text.display import plain_label, sentence


class StartField(QLineEdit):
    """`reading` says how the text is understood. `moment` is None while it is not."""

    def __init__(self) -> None:
        super().__init__()
        self.moment: datetime | None = None
        self.reading = plain_label(role="muted")
        self.reading.setWordWrap(True)
        self.setAccessibleName(self.tr("Start"))
        self.textChanged.connect(self._read)

    def _read(self, text: str) -> None:
        try:
            day = date_reader(None).read(text)
        except InputError as error:
            self.moment = None
            self.reading.setText(sentence(error))
        else:
            self.moment = day if isinstance(day, datetime) else datetime.combine(day, time())
            self.reading.setText(f"{date_in_words(day)} {self.moment:%H:%M}")
