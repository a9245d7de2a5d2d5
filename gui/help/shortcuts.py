"""The list of shortcuts, read from the window's own commands."""

from collections.abc import Iterable, Iterator

from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtGui import QAction, QKeySequence, QShortcut
from PySide6.QtWidgets import QMainWindow, QMenu

from gui.help.markup import heading, table
from gui.text.mnemonics import without_mnemonic


def shortcuts_html(window: QMainWindow) -> str:
    return "".join(heading(title) + table(rows, (58, 42)) for title, rows in _groups(window) if rows)


def _groups(window: QMainWindow) -> Iterator[tuple[str, list[tuple[str, str]]]]:
    """A group for each menu, and one for the rest. A QShortcut is named by its `whatsThis`."""
    menus = {menu.menuAction(): menu for menu in window.findChildren(QMenu)}

    def commands(action: QAction) -> list[QAction]:
        if action not in menus:
            return [action]
        return [command for item in menus[action].actions() for command in commands(item)]

    listed: set[QAction] = set()
    for title in window.menuBar().actions():
        listed.update(actions := commands(title))
        yield without_mnemonic(title.text()), _rows((a.text(), a.shortcuts()) for a in actions)
    others = [(a.text(), a.shortcuts()) for a in window.findChildren(QAction) if a not in listed]
    others += [(shortcut.whatsThis(), shortcut.keys()) for shortcut in window.findChildren(QShortcut)]
    yield QCoreApplication.translate("Shortcuts", "In tables and lists"), _rows(others)


def _rows(commands: Iterable[tuple[str, list[QKeySequence]]]) -> list[tuple[str, str]]:
    rows = ((without_mnemonic(text).removesuffix("…"), _keys_text(keys)) for text, keys in commands)
    return list(dict.fromkeys(row for row in rows if all(row)))


def _keys_text(sequences: list[QKeySequence]) -> str:
    # Qt also binds keys that few keyboards have, such as F16 and Copy.
    usual = (keys for keys in sequences if keys[0].key() <= Qt.Key.Key_F12)  # type: ignore[index]
    return ",  ".join(dict.fromkeys(keys.toString(QKeySequence.SequenceFormat.NativeText) for keys in usual))
