import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.formats import instance_json, schedule_json
from core.formats.detection import MAX_INSTANCE_SIZE
from core.formats.json_text import fits
from core.formats.loading import load
from core.formats.saving import save_instance, save_schedule
from core.model.errors import InputError
from core.model.generate import random_instance
from core.model.instance import Instance
from core.model.limits import MAX_JOBS, MAX_NAME_LENGTH, MAX_OPERATIONS
from core.model.result import Result
from core.solvers.rule_of_thumb import rule_of_thumb
from tests.paths import SAMPLES

SCHEDULE = (SAMPLES / "schedule-v1.json").read_text(encoding="utf-8")
TEXTS = st.text(',[{}]"\\: a', max_size=5)
DOCUMENTS = st.recursive(
    TEXTS | st.integers(), lambda inner: st.lists(inner) | st.dictionaries(TEXTS, inner), max_leaves=12
)


def values_in(value):
    if not isinstance(value, list | dict):
        return 0
    keys, items = (len(value), value.values()) if isinstance(value, dict) else (0, value)
    return max(1, len(value)) + keys + sum(map(values_in, items))


@given(DOCUMENTS)
def test_values_are_counted_whatever_the_texts_hold(value):
    text, count = json.dumps([value]), values_in([value])
    assert fits(text, count + 1)
    assert not fits(text, count)


@pytest.fixture
def small_limits(monkeypatch):
    """The limits on values as they would be if 50 jobs and 2,000 operations were the most."""
    for_jobs = (instance_json.MOST_VALUES - MAX_OPERATIONS) * 50 // MAX_JOBS
    monkeypatch.setattr(instance_json, "MOST_VALUES", 2000 + for_jobs)
    monkeypatch.setattr(schedule_json, "_MORE_VALUES", schedule_json._MORE_VALUES * 50 // MAX_JOBS)


def awkward(jobs, machines):
    """The longest text that an instance of this size can have, full of what looks like JSON."""

    def names(count):
        return [f"{number},[{{".ljust(MAX_NAME_LENGTH, '"') for number in range(count)]

    return Instance(
        [[99_999_999.999] * machines] * jobs,
        range(jobs),
        [99_999_999.999] * jobs,
        3,
        job_names=names(jobs),
        product_names=names(jobs),
        machine_names=names(machines),
        product_colors=["#123456"] * jobs,
    )


@pytest.mark.usefixtures("small_limits")
def test_what_is_saved_at_the_limits_opens(tmp_path):
    result, path = Result(rule_of_thumb(awkward(50, 40))), tmp_path / "a.json"
    save_instance(result.schedule.instance, path)
    assert load(path) == result.schedule.instance
    save_schedule(result, path)
    assert load(path) == result
    path.write_text(json.dumps(dict(reversed(json.loads(path.read_bytes()).items()))))
    assert load(path) == result


def test_the_longest_instance_text_is_within_the_size_limit():
    share = len("".join(instance_json.write(awkward(MAX_JOBS // 100, MAX_OPERATIONS // MAX_JOBS))))
    assert 100 * share < MAX_INSTANCE_SIZE


@pytest.mark.usefixtures("small_limits")
def test_a_large_schedule_file_needs_a_large_and_allowed_instance(tmp_path):
    save_schedule(Result(rule_of_thumb(random_instance(100, 40, 2, 5, seed=1))), tmp_path / "a.json")
    with pytest.raises(InputError, match='"instance": it holds more values'):
        load(tmp_path / "a.json")
    padded = SCHEDULE.replace('"run":', f'"padding": {[0] * 5000}, "run":')
    with pytest.raises(InputError, match="more values"):
        schedule_json.read(padded)
    with pytest.raises(InputError, match="newer version"):
        schedule_json.read(padded.replace('"version": 1', '"version": 3', 1))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('"version": 1', '"version": ' + "9" * 90),
        ('"version": 1', '"version": -' + "9" * 90),
        ('"total_flowtime": 22', '"total_flowtime": 22.' + "1" * 4000),
        ('"lower_bound": 18.5', '"lower_bound": 28.' + "1" * 4000),
    ],
    ids=["newer", "negative", "total", "bound"],
)
def test_a_long_number_is_cut_short_in_the_message(old, new):
    with pytest.raises(InputError, match="…") as caught:
        schedule_json.read(SCHEDULE.replace(old, new, 1))
    assert len(str(caught.value)) < 300
