"""The menu that chooses the language of the next start."""

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QMenu

from gui.shell import Shell
from gui.text import language
from gui.widgets import dialogs

# Each language speaks for itself, to a reader who may not know the one on show.
_NAMES = {language.ENGLISH: "English", language.CHINESE: "简体中文（模型翻译）"}
_NOTICES = {
    language.ENGLISH: (
        "DAPFSP Studio will be in English from its next start.",
        "This window stays as it is.",
    ),
    language.CHINESE: (
        "DAPFSP Studio 将从下次启动起使用简体中文。",
        "中文由语言模型翻译，未经人工审校。部分错误信息和导出的表格仍为英文。",
    ),
}


class LanguageActions(QObject):
    """View ▸ Language."""

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._shell = shell
        menu = QMenu(self.tr("&Language"), shell)
        group = QActionGroup(self)
        for name, label in {language.SYSTEM: self.tr("Follow the &System"), **_NAMES}.items():
            action = QAction(label, group, checkable=True, checked=name == language.choice())
            action.setObjectName(f"language_{name}")
            action.setData(name)
            menu.addAction(action)
        group.triggered.connect(self._choose)
        shell.place(menu.menuAction(), "view.look")

    def _choose(self, action: QAction) -> None:
        if action.data() != language.choice():
            language.choose(action.data())
            dialogs.inform(self._shell, *_NOTICES[language.resolve(action.data())])
