"""Which of a plant's features the editor shows: those that are in use, or have been asked for."""

from collections.abc import Mapping
from itertools import zip_longest
from typing import Any

from core.model.fields import Field
from core.model.instance import FIELDS, Instance
from core.model.plant_values import Labels

# These come and go with another field.
_PART_OF: dict[Field[Any], Field[Any]] = {
    Instance.factory_calendars: Instance.calendars,
    Instance.assembly_calendar: Instance.calendars,
    Instance.job_families: Instance.families,
    Instance.changeovers: Instance.families,
}
# A skipped machine is a dash among the times, so it needs no place of its own.
OPTIONAL = tuple(field for field in FIELDS if field.version > 1 and field is not Instance.skips)
LABELS = tuple(field for field in OPTIONAL if isinstance(field.values, Labels))
FEATURES = tuple(field for field in OPTIONAL if field not in _PART_OF and field not in LABELS)
# What people usually give as dates.
DATED = (Instance.calendars, Instance.due, Instance.releases, Instance.downtime)
# These are one value, so asking for them sets it.
SWITCHED_ON: dict[Field[Any], Any] = {Instance.interleave: True, Instance.stations: 2}


class Shown:
    """What has appeared stays until it is put away, so that clearing a column does not take it too."""

    def __init__(self) -> None:
        self.features: set[Field[Any]] = set()
        self.headings: dict[Field[Any], list[str]] = {field: [] for field in LABELS}
        self._seen: dict[Field[Any], tuple[Any, ...]] = {}

    def __contains__(self, field: Field[Any]) -> bool:
        return _PART_OF.get(field, field) in self.features

    def take_in(self, instance: Instance) -> None:
        self.features |= {_PART_OF.get(field, field) for field in OPTIONAL if instance.uses(field)}
        if instance.start is None:
            # Asking for these again must lead through the question of the start and the unit.
            self.features -= {Instance.start, Instance.calendars}
        for field, known in self.headings.items():
            entries = field.of(instance)
            if entries is not self._seen.get(field):
                pairs = zip_longest(entries, self._seen.get(field, ()))
                new = (
                    heading for labels, seen in pairs if labels is not seen and labels for heading in labels
                )
                known[:] = dict.fromkeys([*known, *new])
                self._seen[field] = entries


def without(instance: Instance, feature: Field[Any]) -> Instance:
    fields = [field for field in OPTIONAL if _PART_OF.get(field, field) is feature]
    return instance.replace(**{field.name: None if field.per else field.values.default for field in fields})


def with_heading(instance: Instance, field: Field[Any], old: str, new: str | None) -> Instance:
    """The labels under one heading get another, or with None are removed."""

    def changed(labels: Mapping[str, str] | None) -> Mapping[str, str] | None:
        if not labels or old not in labels:
            return labels
        renamed = ((new if heading == old else heading, text) for heading, text in labels.items())
        return {heading: text for heading, text in renamed if heading}

    return instance.replace(**{field.name: list(map(changed, field.of(instance)))})
