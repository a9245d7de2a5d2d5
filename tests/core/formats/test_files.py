import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.formats import detection
from core.formats.loading import load, load_instance, load_schedule
from core.formats.saving import losses, save_instance, save_schedule
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.names import name_from_text
from core.model.objectives import Objective
from core.model.result import Result, Run
from core.solvers.rule_of_thumb import rule_of_thumb
from tests.paths import SAMPLES

GEARS = Instance(
    [[2, 3.5], [4, 1], [1.25, 0], [3, 3]],
    [0, 0, 1, 1],
    [2.5, 4],
    2,
    name="Gear drives",
    job_names=["Gehäuse", "Shaft", "齿轮", 'Lid 3"'],
    product_names=["Gearbox", "Winch"],
    machine_names=["Saw", "Mill"],
    factory_names=["North", "South"],
    product_colors=["#1f77b4", None],
)
AWKWARD = st.sampled_from(["007", "=1+1", "a\\", '"format": "dapfsp-schedule"'])
NAMES = st.text(max_size=6).map(name_from_text).filter(bool) | AWKWARD
TIMES = st.integers(0, 10**12).map(lambda thousandths: thousandths / 1000)


@st.composite
def named_instances(draw):
    def several(items, count, **options):
        return draw(st.lists(items, min_size=count, max_size=count, **options))

    jobs, machines, factories = several(st.integers(1, 4), 3)
    products = draw(st.integers(1, jobs))
    counts = {"job": jobs, "machine": machines, "factory": factories, "product": products}
    return Instance(
        [several(TIMES, machines) for _ in range(jobs)],
        draw(st.permutations([job % products for job in range(jobs)])),
        several(TIMES, products),
        factories,
        name=draw(NAMES),
        product_colors=several(st.sampled_from([None, "#00ffAA"]), products),
        **{f"{kind}_names": several(NAMES, count, unique=True) for kind, count in counts.items()},
    )


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("files")


def test_instance_version_1_opens_whole():
    assert load(SAMPLES / "instance-v1.json") == GEARS == load_instance(SAMPLES / "schedule-v1.json")


@settings(max_examples=40)
@given(named_instances(), st.sampled_from(Objective), st.floats(0, 1e9))
def test_every_format_round_trips(folder, instance, objective, seconds):
    save_instance(instance, folder / "a.json")
    assert load(folder / "a.json") == instance
    save_instance(instance, folder / "a.TXT")
    assert load(folder / "a.TXT").same_problem(instance)
    schedule = rule_of_thumb(instance)
    history = ((seconds, schedule.value(objective)),)
    run = Run(
        algorithm="x", seed=0, iterations=0, seconds=seconds, parameters={"t": seconds}, history=history
    )
    save_schedule(Result(schedule, objective, lower_bound=0, run=run), folder / "s.json")
    assert load(folder / "s.json") == Result(schedule, objective, lower_bound=0, run=run)


@pytest.mark.parametrize("sample", ["hatami.txt", "instance-v1.json", "schedule-v1.json"])
def test_any_changed_value_gives_content_or_an_input_error(tmp_path, sample):
    text = (SAMPLES / sample).read_text(encoding="utf-8")
    values = [
        "",
        "null",
        "true",
        "-1",
        "[]",
        "{}",
        "NaN",
        "9" * 400,
        "1e999999999",
        "1e-999999999",
        '"\\ud800"',
    ]
    path, refusals = tmp_path / "changed", []
    for token in re.finditer(r'"[^"\n]*"(?!:)(?=[,\]}\n])|[0-9.]+|\[[^\[]*?\]|\{[^{]*?\}', text):
        for value in values:
            path.write_text(text[: token.start()] + value + text[token.end() :], encoding="utf-8")
            try:
                load(path)
            except InputError as error:
                refusals.append(str(error))
    assert len(refusals) > 100
    assert all(refusal.startswith(str(path)) and len(refusal.encode()) < 1000 for refusal in refusals)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (" \n", "the file is empty"),
        ("Dear planner", "not in a known format"),
        ('{"a": 1}', 'there is no "format"'),
        ('{\n"a": 1,\n"b" 2}', "line 3, column 5: it is not valid JSON"),
        ('{"a": [1,', "the file ends too soon"),
        ('{"a": 1, "a": 2}', 'the key "a" appears twice'),
        ('{"format": "dapfsp-instance", "version": 3}', "newer version"),
        pytest.param("[" * 100_000, "nested too deeply", id="deep"),
        pytest.param("[" + "[]," * 1_000_000, "more values than", id="wide"),
        pytest.param("[" + "9" * 5000 + "]", "too many digits", id="long"),
    ],
)
def test_what_cannot_be_read_says_why(tmp_path, text, message):
    (tmp_path / "x").write_text(text)
    with pytest.raises(InputError, match=message):
        load(tmp_path / "x")


@pytest.mark.parametrize("limit", [200, 400])
def test_the_size_limit_is_for_instances_and_not_schedules(monkeypatch, limit):
    monkeypatch.setattr(detection, "MAX_INSTANCE_SIZE", limit)
    with pytest.raises(InputError, match="an instance file can be at most"):
        load(SAMPLES / "instance-v1.json")
    assert load_schedule(SAMPLES / "schedule-v1.json").value == 22


def test_wrong_paths_are_input_errors(tmp_path):
    for path in (tmp_path, tmp_path / "absent", "a\0b"):
        with pytest.raises(InputError):
            load(path)
    with pytest.raises(InputError, match="an instance, not a schedule"):
        load_schedule(SAMPLES / "hatami.txt")
    with pytest.raises(InputError, match="the name must end in"):
        save_instance(GEARS, tmp_path / "a.doc")


def test_losses_list_what_hatami_text_cannot_hold():
    names = ["job names", "product names", "machine names", "factory names"]
    assert losses(GEARS, "a.txt") == ["the instance's name", *names, "product colours"]
    assert losses(GEARS, "a.json") == []
    assert losses(load(SAMPLES / "hatami.txt"), "hatami.txt") == []
