"""The words by which headers, units and totals are known, and the tidying of names."""

import re
import unicodedata
from enum import Enum
from functools import lru_cache

from core.formats.tables.grid import Cell, Cells


class Role(Enum):
    """What a column holds. The value is its name in `--column HEADER=ROLE`."""

    JOB = "job"
    PRODUCT = "product"
    MACHINE = "machine"
    ASSEMBLY = "assembly"
    FACTORIES = "factories"
    ORDER = "order"
    DUE = "due"
    RELEASE = "release"
    QUANTITY = "quantity"
    ORDER_QUANTITY = "order-quantity"
    SETUP = "setup"
    FAMILY = "family"
    WEIGHT = "weight"
    RANK = "rank"
    ALLOWED = "allowed"
    # These three are for a table with one row an operation.
    STEP = "step"
    WORK_CENTRE = "work-centre"
    TIME = "time"
    LABEL = "label"
    IGNORED = "skip"
    # The user must say.
    UNCLEAR = "unclear"


TIMED = (Role.MACHINE, Role.TIME, Role.SETUP, Role.ASSEMBLY)

# Text that starts so is a name just as it stands: never tidied, and never one of the words below.
EXACT = "''"

# A saved table marks any name that is among these words, so they must not change: columns/ knows more.
# Where a table has several of a role's words, the earliest wins.
_WORDS = {
    Role.JOB: "job jobs 工件 作业 part parts 零件 部件 component item workpiece task auftrag teil bauteil "
    "pièce pieza",
    Role.PRODUCT: "product products 产品 成品 finalproduct endproduct produkt erzeugnis produit producto",
    Role.ASSEMBLY: "assembly assemble assembling assy 装配 组装 finalassembly 总装 montage "
    "assemblage montaje",
    Role.FACTORIES: "factories 工厂 plants fabriken werke usines fábricas factory plant",
}
_AFFIXES = {
    Role.JOB: ("{}name", "{}名称", "{}名", "{}id", "{}no", "{}nr", "{}number", "{}code", "{}编号", "{}号"),
    Role.ASSEMBLY: ("{}time", "{}times", "{}duration", "{}时间", "{}工时", "{}zeit", "{}min", "{}minutes"),
    Role.FACTORIES: ("numberof{}", "noof{}", "num{}", "{}count", "{}数", "{}数量", "anzahl{}"),
}
_AFFIXES[Role.PRODUCT] = _AFFIXES[Role.JOB]
_HEADERS = {
    form.format(word): (role, rank)
    for role, words in _WORDS.items()
    for rank, (word, form) in enumerate((w, f) for w in words.split() for f in ("{}", *_AFFIXES[role]))
}
_TOTALS = "total totals subtotal grandtotal sum summe gesamt average 合计 总计 小计 汇总 总和 平均"
_NO_MACHINES = (
    f"{_TOTALS} totaltime note notes comment comments remark remarks description bemerkung kommentar "
    "备注 说明 id no nr number index row 序号 编号 qty quantity menge 数量 priority 优先级 due duedate "
    "deadline date 交期 weight cost price order orderno ordernumber customer"
)
_TOTAL_WORDS, _NO_MACHINE_WORDS = frozenset(_TOTALS.split()), frozenset(_NO_MACHINES.split())
UNIT_SECONDS = {"seconds": 1, "minutes": 60, "hours": 3600, "days": 86_400}
_UNITS = {
    word: unit
    for unit, words in (
        ("seconds", "s sec secs second seconds 秒"),
        ("minutes", "min mins minute minutes minuten 分 分钟"),
        ("hours", "h hr hrs hour hours std 小时"),
    )
    for word in words.split()
}
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]\s*$")
_ODD_SPACE = re.compile(r" *[^\S ]\s*")
_INVISIBLE = re.compile("[\u200b\ufeff]")
_LONGEST = 400
_DASHES = frozenset([*"-‐‑‒–—―−－/／", "--", "---", "——", "n/a", "N/A", "n.a.", "无"])


def tidy(text: str) -> str:
    """A name with plain spaces for line breaks and the like, and with its accents composed."""
    text = _ODD_SPACE.sub(" ", _INVISIBLE.sub("", text[:_LONGEST]))
    return unicodedata.normalize("NFC", text).strip()


def likeness(name: str) -> str:
    """The same for names that differ only in letter case, width or spacing."""
    return " ".join(unicodedata.normalize("NFKC", tidy(name)).casefold().split())


def role_named(cell: Cell | None) -> tuple[Role, int] | None:
    """The role that a header names, and its rank among that role's words."""
    return _HEADERS.get(_word(cell))


def roles_in(cells: Cells) -> set[Role]:
    return {named[0] for named in map(role_named, cells.values()) if named}


def is_no_machine(header: Cell | None) -> bool:
    """Whether the header says that the column's numbers are not times."""
    return header == "#" or _word(header) in _NO_MACHINE_WORDS


def is_dash(cell: Cell | None) -> bool:
    """Whether the cell says that there is nothing."""
    return cell in _DASHES


@lru_cache(maxsize=2**14)
def is_total(cell: Cell | None) -> bool:
    """Whether the cell is a word such as Total."""
    return _word(cell) in _TOTAL_WORDS


def mentions_total(cell: Cell | None) -> bool:
    """As in "Pump 40 Total"."""
    return (
        isinstance(cell, str) and not cell.startswith(EXACT) and any(map(is_total, cell[:_LONGEST].split()))
    )


def unit_named(cell: Cell | None) -> str | None:
    """The unit of "min" or "[min]"."""
    return _UNITS.get(_plain(cell).strip("()[]. "))


def unit_after(header: Cell | None) -> str | None:
    """The unit of "Saw (min)"."""
    brackets = _BRACKETS.search(_plain(header))
    return unit_named(brackets[1]) if brackets else None


def _plain(cell: Cell | None) -> str:
    if not isinstance(cell, str) or cell.startswith(EXACT):
        return ""
    return unicodedata.normalize("NFKC", cell[:_LONGEST]).casefold()


def _word(cell: Cell | None) -> str:
    return re.sub(r"[\W_]+", "", _BRACKETS.sub("", _plain(cell)))
