"""What core/ says of a wrong entry, marked for translation. Its other errors are shown in English."""

from PySide6.QtCore import QT_TRANSLATE_NOOP

from gui.text.templates import Templates

CAUSES = Templates(
    "Causes",
    [
        QT_TRANSLATE_NOOP("Causes", "a time is needed; use 0 where there is no work"),
        QT_TRANSLATE_NOOP("Causes", '"{0}" is not a number'),
        QT_TRANSLATE_NOOP("Causes", "a number is needed"),
        QT_TRANSLATE_NOOP("Causes", '"{0}" is not a whole number'),
        QT_TRANSLATE_NOOP("Causes", '"{0}" could have thousands or decimals; write {1} or {2}'),
        QT_TRANSLATE_NOOP("Causes", "the time {0} is negative"),
        QT_TRANSLATE_NOOP("Causes", "the time {0} is above the limit of {1}"),
        QT_TRANSLATE_NOOP("Causes", "the time {0} has more than three decimals"),
        QT_TRANSLATE_NOOP("Causes", "a name cannot be empty"),
        QT_TRANSLATE_NOOP("Causes", "a name can have at most {0} characters"),
        QT_TRANSLATE_NOOP("Causes", "a name cannot hold a line break, a tab or another control character"),
        QT_TRANSLATE_NOOP(
            "Causes", "the number of products must be from 1 to the number of jobs ({0}), not {1}"
        ),
        QT_TRANSLATE_NOOP("Causes", 'another job is already named "{0}"'),
        QT_TRANSLATE_NOOP("Causes", "an instance needs at least one job"),
        QT_TRANSLATE_NOOP("Causes", 'another product is already named "{0}"'),
        QT_TRANSLATE_NOOP("Causes", "an instance needs at least one product"),
        QT_TRANSLATE_NOOP("Causes", 'another machine is already named "{0}"'),
        QT_TRANSLATE_NOOP("Causes", "an instance needs at least one machine"),
        QT_TRANSLATE_NOOP("Causes", 'another factory is already named "{0}"'),
        QT_TRANSLATE_NOOP("Causes", "an instance needs at least one factory"),
    ],
)
