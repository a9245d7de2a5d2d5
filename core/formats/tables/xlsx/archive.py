"""The zip file of a workbook, unpacked only as far as the limits allow."""

import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element, XMLPullParser
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile, ZipInfo

from core.formats.tables.grid import check_extent, column_letter
from core.model.errors import InputError
from core.model.messages import Message

MAX_UNPACKED = 200 * 2**20
_MOST_PARTS = 10_000
_CHUNK = 2**16
# XML tags in a part that is read as a stream, and in a piece that is held in memory whole.
_MOST_TAGS = 10_000_000
_MOST_TAGS_HELD = 300_000
_MERGED = re.compile(rb'<mergeCell ref="([A-Z]{1,3})([0-9]{1,9}):[A-Z]{1,3}([0-9]{1,9})"')


class SheetCounts(NamedTuple):
    """What counting a sheet's tags shows. `rows` tells how many rows have so many (texts, numbers)."""

    rows: Counter[tuple[int, int]]
    # The first column, the first row and the last row of each merged range that spans rows.
    merged: list[tuple[str, int, int]]


class Archive(ZipFile):
    """A zip file that refuses to unpack past the limits."""

    def __init__(self, data: bytes) -> None:
        if data.count(b"PK\x01\x02") > _MOST_PARTS:
            raise _too_complex()
        super().__init__(io.BytesIO(data))
        if sum(part.file_size for part in self.infolist()) > MAX_UNPACKED:
            raise InputError(Message("a workbook can unpack to at most {0} MB", MAX_UNPACKED >> 20))
        # The other methods unpack without bounds, whatever size the part claims.
        if any(part.compress_type not in (ZIP_STORED, ZIP_DEFLATED) for part in self.infolist()):
            raise InputError(Message("it is a zip file, but not an .xlsx workbook"))

    def read(self, name: str | ZipInfo, pwd: bytes | None = None) -> bytes:
        """A small part, such as the styles."""
        return b"".join(self._chunks(name, _MOST_TAGS_HELD))

    def elements(self, name: str) -> Iterator[Element]:
        """A part's elements, each as it ends. The caller clears those that it is done with."""
        parser: XMLPullParser[Element] = XMLPullParser()
        for chunk in self._chunks(name, _MOST_TAGS):
            parser.feed(chunk)
            for event in parser.read_events():
                yield event[-1]  # type: ignore[misc]
        parser.close()

    def count_cells(self, name: str, most_rows: int) -> SheetCounts:
        """A first look at a sheet, which refuses one past the limits.

        Counting tags is far quicker than parsing them. Unusual XML is undercounted, and caught when parsed.
        """
        merged = []
        rows: Counter[tuple[int, int]] = Counter()
        cells = values = texts = 0
        tail = b""
        for chunk in self._chunks(name, _MOST_TAGS):
            text = tail + chunk
            unclosed = text.rfind(b"<", -200)
            cut = unclosed if unclosed > text.rfind(b">") else len(text)
            tail = text[cut:]
            for index, piece in enumerate(text[:cut].split(b"</row>")):
                if index:
                    if values:
                        rows[texts, values - texts] += 1
                    cells, values, texts = cells + values, 0, 0
                inline = piece.count(b"</is>")
                values += piece.count(b"</v>") + inline
                texts += piece.count(b't="s') + inline
            check_extent(rows.total(), cells + values, most_rows=most_rows)
            if b"<mergeCell " in text:
                found = _MERGED.findall(text, 0, cut)
                merged += [(left.decode(), int(top), int(end)) for left, top, end in found if top != end]
        filled = rows.total()
        check_extent(0, sum(min(end - top, filled) for _, top, end in merged))
        return SheetCounts(rows, merged)

    def cells_in(self, name: str, columns: Iterable[int]) -> Iterator[bytes]:
        """The XML of these columns' cells, a few rows at a time. Unusual XML is passed over."""
        letters = "|".join(map(column_letter, columns)).encode()
        cell = re.compile(rb'<c r="(?:%b)[0-9]++"[^<>]*+(?<!/)>(?:[^<]++|<(?!/?c\b))*+</c>' % letters)
        waiting: list[bytes] = []
        for chunk in self._chunks(name, _MOST_TAGS):
            rows, end, rest = chunk.rpartition(b"</row>")
            if end:
                yield b"".join(cell.findall(b"".join([*waiting, rows])))
                waiting.clear()
            waiting.append(rest)

    def _chunks(self, name: str | ZipInfo, most_tags: int) -> Iterator[bytes]:
        tags = held = 0
        tail = b""
        with self.open(name) as stream:
            while chunk := stream.read(_CHUNK):
                # Only a document type can declare text that expands without end. Zeros come from UTF-16.
                text = tail + chunk.replace(b"\0", b"")
                if b"<!DOCTYPE" in text:
                    raise _too_complex()
                tail, count = text[-8:], chunk.count(b"<")
                tags += count
                held = count if b"row>" in text or b"si>" in text or b"<row " in text else held + count
                if tags > most_tags or held > _MOST_TAGS_HELD:
                    raise _too_complex()
                yield chunk


def _too_complex() -> InputError:
    return InputError(Message("the workbook is too complex; copy the table's values to a new one"))
