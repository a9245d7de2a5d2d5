"""A file format that the program lacks: the time of a single operation."""

from core.formats import catalog
from core.formats.records import InstanceFormat, InstanceWriter, Reader
from core.model.instance import Instance
from core.model.messages import Message
from core.model.support import Support

TOY = Instance([[7]], [0], [0], 1)


def add_toy_format(monkeypatch):
    reader = Reader(
        lambda text: text.startswith("toy "), lambda text, _: TOY.replace(times=[[float(text[4:])]])
    )
    writer = InstanceWriter(lambda instance: [f"toy {instance.times[0, 0]}"], Support())
    entry = InstanceFormat(Message("Toy"), ".toy", known_as="toy text", reader=reader, writer=writer)
    monkeypatch.setattr(catalog, "FORMATS", [*catalog.FORMATS, entry])
