"""The language that the window speaks."""

from collections.abc import Iterable
from importlib.resources import files

from PySide6.QtCore import QT_TRANSLATE_NOOP, QCoreApplication, QLibraryInfo, QLocale, QSettings, QTranslator
from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QApplication

from core.model.messages import translated

SYSTEM, ENGLISH, CHINESE = "system", "en", "zh_CN"
_KEY = "window/language"
_SUPPORTED = {QLocale.Language.English: ENGLISH, QLocale.Language.Chinese: CHINESE}
_CHINESE_FONTS = ("Microsoft YaHei UI", "PingFang SC", "Noto Sans CJK SC", "Source Han Sans SC")

# Qt's own translation lacks these texts of its file chooser.
QT_TRANSLATE_NOOP("QFileDialog", "&Look in:")
QT_TRANSLATE_NOOP("QFileDialog", "Files of &type:")
QT_TRANSLATE_NOOP("QAbstractFileIconProvider", "Folder")


def core_text(text: str) -> str:
    """A `Message` in the window's language. packaging/translate.py collects their templates."""
    return str(translated(text, _template))


def _template(english: str) -> str:
    return QCoreApplication.translate("core", english)


def choice() -> str:
    """The language chosen in the menu, or SYSTEM."""
    remembered = str(QSettings().value(_KEY))
    return remembered if remembered in _SUPPORTED.values() else SYSTEM


def choose(language: str) -> None:
    """Remembers the language for the next start."""
    QSettings().setValue(_KEY, language)


def resolve(language: str) -> str:
    """The language that a choice, such as SYSTEM, stands for."""
    return first_supported(QLocale.system().uiLanguages()) if language == SYSTEM else language


def first_supported(preferred: Iterable[str]) -> str:
    """The first of these locales that the window has a translation for, else English."""
    languages = (QLocale(name).language() for name in preferred)
    return next((_SUPPORTED[language] for language in languages if language in _SUPPORTED), ENGLISH)


def install(app: QApplication, language: str) -> list[QTranslator]:
    """Widgets take their texts when they are made, so this comes before any widget."""
    if language == ENGLISH:
        return []
    installed = []
    for name, folder in (
        ("qtbase", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)),
        ("dapfsp", str(files("resources") / "translations")),
    ):
        translator = QTranslator(app)
        if translator.load(f"{name}_{language}", folder) and app.installTranslator(translator):
            installed.append(translator)
    # A system in another language may otherwise fall back on the characters' Japanese forms.
    font = app.font()
    font.setFamilies([*font.families(), *filter(QFontDatabase.hasFamily, _CHINESE_FONTS)])
    app.setFont(font)
    return installed
