"""One small instance, and ways to save tables as people do."""

import io
from zipfile import ZIP_DEFLATED, ZipFile

import openpyxl
import pytest

from core import InputError, Instance, load_instance

CLEAN = """Job,Product,Saw,Mill,Assembly,Factories
Gehäuse,Gearbox,12,35.5,25,2
007,Gearbox,1200,0.3,25,
NA,Winch,9,17,7.5,
1E5,Winch,0,4,7.5,
"""
GEARS = Instance(
    [[12, 35.5], [1200, 0.3], [9, 17], [0, 4]],
    [0, 0, 1, 1],
    [25, 7.5],
    2,
    name="gears",
    job_names=["Gehäuse", "007", "NA", "1E5"],
    product_names=["Gearbox", "Winch"],
    machine_names=["Saw", "Mill"],
)


def gears_book(title="Plan"):
    book = openpyxl.Workbook()
    book.active.title = title
    header, *rows = (line.split(",") for line in CLEAN.splitlines())
    book.active.append(header)
    for row in rows:
        book.active.append([*row[:2], *(float(text) for text in row[2:] if text)])
    return book


def packed(book):
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def parts(data):
    with ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(contents):
    stream = io.BytesIO()
    with ZipFile(stream, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in contents.items():
            archive.writestr(name, content)
    return stream.getvalue()


def opened(folder, content, **options):
    """The instance in this text, workbook or bytes, and the notes beyond those that every table gets."""
    if not isinstance(content, bytes):
        content = content.encode() if isinstance(content, str) else packed(content)
    path, notes = folder / ("gears.xlsx" if content.startswith(b"PK") else "gears.csv"), []
    path.write_bytes(content)
    return load_instance(path, on_note=notes.append, **options), " ".join(remarks(notes))


def remarks(notes):
    usual = ("Route: ", "Other columns: ", "With a time of 0 a job still queues at the machine, which")
    return [note for note in notes if not note.startswith(usual)]


def refusal(folder, content, **options):
    with pytest.raises(InputError) as caught:
        opened(folder, content, **options)
    return str(caught.value)
