"""What a workbook says of itself: where its parts are, its sheets, and its settings.

The usual names of the parts are only a habit. Relationships lead to them, and the manifest gives their types.
"""

import posixpath
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree.ElementTree import Element, fromstring

from core.formats.tables.xlsx.archive import Archive
from core.model.errors import InputError
from core.model.messages import Message

NS = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
_LINK_ID = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}id"
_PROPERTIES = "docprops/core.xml"
_MANIFEST = "[content_types].xml"


class _Link(NamedTuple):
    kind: str
    target: str


class Package:
    """The names of a workbook's parts and sheets, and its settings."""

    def __init__(self, archive: Archive) -> None:
        self._archive = archive
        self._names = {_key(name): name for name in archive.namelist()}
        if _MANIFEST not in self._names:
            raise InputError(Message("it is not an .xlsx workbook; save it as .xlsx or CSV"))
        self._types = {
            _key(entry.get("PartName", "")): entry.get("ContentType", "")
            for entry in self._xml(_MANIFEST).iterfind("{*}Override")
        }
        main = self._find(self._links(""), "officeDocument", ".main+xml", "xl/workbook.xml")
        if main is None or not main.casefold().endswith(".xml"):
            raise InputError(Message("it is not an .xlsx workbook; save it as .xlsx or CSV"))
        book, links = self._xml(main), self._links(main)
        self.styles = self._find(links, "styles", "spreadsheetml.styles+xml", "xl/styles.xml")
        self.strings = self._find(links, "sharedStrings", ".sharedStrings+xml", "xl/sharedStrings.xml")
        sheets = [sheet for sheet in book.iterfind(f"{NS}sheets/{NS}sheet") if sheet.get(_LINK_ID)]
        # A sheet whose part is missing fails only when it is read.
        self.sheets = {
            sheet.attrib["name"]: self._names.get(link.target, link.target)
            for sheet in sheets
            if (link := links[sheet.attrib[_LINK_ID]]).kind == "worksheet"
        }
        self.hidden = {sheet.attrib["name"] for sheet in sheets if sheet.get("state", "visible") != "visible"}
        self.from_1904 = any(is_set(each, "date1904") for each in book.iterfind(f"{NS}workbookPr"))
        self.wants_calculating = any(map(wants_calculating, book.iterfind(f"{NS}calcPr")))

    @property
    def saved_here(self) -> bool:
        """Whether this program made it, and no spreadsheet has saved it since."""
        if _PROPERTIES not in self._names:
            return False
        text = self._archive.read(self._names[_PROPERTIES])
        return b">DAPFSP Studio<" in text and b"lastModifiedBy" not in text

    def _xml(self, part: str) -> Element:
        return fromstring(self._archive.read(self._names[_key(part)]))

    def _links(self, part: str) -> dict[str, _Link]:
        folder, name = posixpath.split(_key(part))
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        return {
            link.get("Id", ""): _Link(
                link.get("Type", "").rpartition("/")[2], _key(link.get("Target", ""), folder)
            )
            for link in (self._xml(listing) if listing in self._names else [])
        }

    def _find(self, links: dict[str, _Link], kind: str, type_ending: str, usual: str) -> str | None:
        candidates = [
            *(link.target for link in links.values() if link.kind == kind),
            *(part for part, its_type in self._types.items() if its_type.endswith(type_ending)),
            _key(usual),
        ]
        return next((self._names[part] for part in candidates if part in self._names), None)


def is_set(element: Element, attribute: str) -> bool:
    """Whether an XML attribute is true."""
    return element.get(attribute) in ("1", "true")


def wants_calculating(settings: Element) -> bool:
    """Whether a workbook's or a sheet's settings say that the stored results are not to be relied on."""
    return is_set(settings, "fullCalcOnLoad") or settings.get("calcCompleted") in ("0", "false")


def _key(name: str, folder: str = "") -> str:
    """One spelling for a part's name, which is a URL's path in any letter case."""
    path = posixpath.join("/", folder, unquote(name).replace("\\", "/"))
    return posixpath.normpath(path).lstrip("/").casefold()
