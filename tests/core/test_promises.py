"""What programs, scripts and saved files rely on. Taking any of it away fails here, and adding does not.

The tables list what has been released. Add to them at a release, and never take from them.
"""

import inspect
import re
import shutil
from datetime import datetime
from decimal import Decimal

import pytest

import core
from core import InputError, Instance, Objective, Result, Schedule, Settings, Solution
from core.autosave import work
from core.autosave.store import abandoned
from core.formats import instance_json, schedule_json
from core.lab import store
from core.model.result import Ending, Run
from core.solvers.catalog import ALGORITHMS
from core.solvers.progress import Phase
from tests.parsing import arguments_of, commands, parser_of
from tests.paths import ROOT, SAMPLES

PLANT_FIELDS = (
    "start interleave stations assembly_calendar families changeovers calendars downtime time_factors "
    "transport factory_calendars due weights product_quantities product_labels skips job_quantities "
    "setup_times releases job_families job_factories job_labels"
)
# "=" marks what may be left out.
SIGNATURES = {
    "Control": "",
    "InputError": "cause place=",
    "Instance": "times product_of assembly_times factories * name= time_unit= job_names= product_names= "
    "machine_names= factory_names= product_colors= " + PLANT_FIELDS.replace(" ", "= ") + "=",
    "Result": "schedule objective= * lower_bound= run= frozen= frozen_bound=",
    "Schedule": "instance solution",
    "Settings": "* algorithm= objective= time_limit= iterations= patience= seed= threads= parameters=",
    "Snapshot": "* phase best current seconds iterations fraction",
    "Solution": "product_order factories",
    "load_instance": "path * pick= sheet= factories= on_note=",
    "load_schedule": "path * on_note=",
    "save_instance": "instance path",
    "save_schedule": "result path",
    "solve": "instance settings= * initial= freeze= now= on_progress= control=",
}
MEMBERS = {
    "Instance": "times product_of assembly_times factories name time_unit job_names product_names "
    "machine_names factory_names product_colors jobs machines products scale replace " + PLANT_FIELDS,
    "Solution": "product_order factories",
    "Schedule": "instance solution total_flowtime makespan start end factory_of ready assembly_start "
    "assembly_end total_tardiness tardiness station_of now",
    "Objective": "FLOWTIME MAKESPAN TARDINESS",
    "Settings": "algorithm objective time_limit iterations patience seed threads parameters",
    "Result": "schedule objective value lower_bound gap_percent frozen frozen_bound run",
    "Snapshot": "best current phase seconds iterations fraction",
    "Control": "pause resume stop paused stopped",
    "InputError": "place cause",
}
ARGUMENTS = {
    "": "FILE --version",
    "solve": "FILE -o/--output --algorithm --objective --pick --sheet --factories --seed --threads --initial "
    "--freeze --now --time-limit --iterations --patience --param",
    "check": "SCHEDULE",
    "convert": "IN OUT --instance-only --objective --pick --sheet --factories",
    "generate": "--jobs --machines --factories --products --seed --plant --suite -o/--output",
    "bench": "FILE -o/--output --preset --algorithms --param --runs --budget-factor --per-group --seed "
    "--objective --factories --reference --retry-failed --workers --scheduler",
    "report": "DIR",
    "draw": "SCHEDULE -o/--output --chart",
}
REQUIRED = {"bench": "--output", "draw": "--output"}
PARAMETERS = {
    "iig-plus": "omega d",
    "iig": "omega d beta random_start",
    "exact": "",
    "milp": "",
    "ig": "d temperature",
    "gils": "omega moves",
    "giga": "omega d beta",
    "hdiwo": "first_plants plants seeds moves",
    "hbbo": "omega mutation",
    "cma": "omega moves",
}
CHOICES = {
    "--algorithm": " ".join(PARAMETERS),
    "--objective": "flowtime makespan tardiness",
    "--suite": "paper sang81",
    "--preset": "comparison calibration start",
    "--chart": "gantt convergence",
}
SCHEDULE = Schedule(Instance([[1], [2]], [0, 1], [1, 1], 1), Solution([0, 1], [[0, 1]]))


def broken_calls(promised, function):
    """The promised parameters that a call written for them could no longer rely on, and new required ones."""
    now = inspect.signature(function).parameters
    positional = [name for name, one in now.items() if one.kind is one.POSITIONAL_OR_KEYWORD]
    by_place, _, by_keyword = (part.split() for part in promised.partition("*"))
    broken = []
    for place, word in enumerate(by_place + by_keyword):
        name = word.rstrip("=")
        gone = name not in now or now[name].kind is now[name].POSITIONAL_ONLY
        moved = word in by_place and positional[place : place + 1] != [name]
        if gone or moved or (word.endswith("=") and now[name].default is now[name].empty):
            broken.append(name)
    known = {word.rstrip("=") for word in by_place + by_keyword}
    for name, one in now.items():
        starred = one.kind in (one.VAR_POSITIONAL, one.VAR_KEYWORD)
        if name not in known and one.default is one.empty and not starred:
            broken.append(name)
    return broken


def missing(promised, found):
    return [word for word in promised.split() if word not in found]


@pytest.mark.parametrize(
    ("function", "broken"),
    [
        (lambda a, b=1, *, c=1: 0, []),
        (lambda a, b=1, more=1, *, other=1, c=1, **rest: 0, []),
        (lambda a=1, b=1, c=1: 0, []),
        (lambda a, b=1: 0, ["c"]),
        (lambda a, b, *, c=1: 0, ["b"]),
        (lambda a, more=1, b=1, *, c=1: 0, ["b"]),
        (lambda a, *, b=1, c=1: 0, ["b"]),
        (lambda a, b=1, *, c=1, needed: 0, ["needed"]),
    ],
)
def test_a_signature_may_grow_but_not_shrink_or_shift(function, broken):
    assert broken_calls("a b= * c=", function) == broken


@pytest.mark.parametrize("name", SIGNATURES)
def test_the_exported_names_and_their_signatures(name):
    assert name in core.__all__
    assert broken_calls(SIGNATURES[name], getattr(core, name)) == []


def test_the_keys_of_a_run():
    promised = "* algorithm seed iterations seconds threads= parameters= ending= evaluations= history="
    assert broken_calls(promised, Run) == []


@pytest.mark.parametrize("name", MEMBERS)
def test_the_members_exist_and_are_in_the_docs(name):
    assert name in core.__all__
    owner = {"InputError": InputError(""), "Instance": SCHEDULE.instance}.get(name, getattr(core, name))
    row = re.search(rf"^\| `{name}` \| (.*?) \|", (ROOT / "docs" / "python.md").read_text("utf-8"), re.M)
    documented = re.findall(r"\w+", row[1])
    assert missing(MEMBERS[name], documented) == []
    assert set(documented) <= {*dir(owner), *getattr(owner, "__dataclass_fields__", ())}


def test_the_words_that_programs_compare_with():
    assert (Objective.FLOWTIME, Objective.MAKESPAN) == ("flowtime", "makespan")
    assert Objective.TARDINESS == "tardiness"
    assert missing("compiling searching paused", list(Phase)) == []
    limits = {"time limit", "iteration limit", "no improvement"}
    assert {*limits, "stopped", "optimal", "best with the frozen work"} <= set(Ending)


def test_the_default_settings():
    settings = Settings()
    assert (settings.algorithm, settings.objective, settings.seed, settings.threads) == (
        "iig-plus",
        "flowtime",
        1,
        1,
    )


def test_an_objective_may_be_given_as_text():
    assert Result(SCHEDULE, "makespan").objective is Objective.MAKESPAN
    assert Settings(objective="makespan").objective is Objective.MAKESPAN


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Result(SCHEDULE, "beauty"), "not one of .*flowtime"),
        (lambda: SCHEDULE.value("beauty"), "not one of .*flowtime"),
        (lambda: Solution(["P1"], [[0]]), "product numbers"),
        (lambda: Solution([0], [0, 1]), "lists of job numbers"),
    ],
)
def test_bad_data_is_an_input_error(make, message):
    with pytest.raises(InputError, match=message):
        make()


def test_a_bare_schedule_can_be_saved(tmp_path):
    core.save_schedule(SCHEDULE, tmp_path / "s.json")
    assert core.load_schedule(tmp_path / "s.json") == Result(SCHEDULE)


@pytest.mark.parametrize("command", ARGUMENTS)
def test_the_commands_with_their_flags_and_choices(command):
    words = [command] if command else []
    assert not command or command in commands()
    found = {flag: among for each, among in arguments_of(*words).items() for flag in each.split("/")}
    promised = ARGUMENTS[command].replace("/", " ")
    assert missing(promised, found) == []
    for flag in promised.split():
        # No list of choices lets any value through.
        assert not found[flag] or (flag in CHOICES and missing(CHOICES[flag], found[flag]) == [])
    places = [word for word in promised.split() if not word.startswith("-")]
    assert [word for word in found if not word.startswith("-")][: len(places)] == places
    required = [each for each in parser_of(*words)._actions if each.required]
    needed = {each.option_strings[-1] if each.option_strings else each.metavar for each in required}
    assert needed <= {*places, *REQUIRED.get(command, "").split()}


@pytest.mark.parametrize("name", PARAMETERS)
def test_the_algorithms_and_their_parameters(name):
    assert missing(PARAMETERS[name], [parameter.name for parameter in ALGORITHMS[name].parameters]) == []


@pytest.mark.parametrize("module", [instance_json, schedule_json, store, work], ids=lambda m: m.FORMAT)
def test_every_version_of_a_format_has_a_sample(module):
    for version in range(1, module.VERSION + 1):
        assert list(SAMPLES.glob(f"{module.FORMAT.removeprefix('dapfsp-')}-v{version}*"))


def test_a_schedule_with_frozen_work_and_a_time_unit_opens():
    result = core.load_schedule(SAMPLES / "schedule-v1-frozen.json")
    assert result.schedule.solution == Solution([0, 1], [[0, 3], [1, 2]])
    assert (result.lower_bound, result.frozen, result.frozen_bound) == (20, 1, Decimal("20.5"))
    assert (result.schedule.instance.time_unit, result.run.ending) == ("min", Ending.BEST_WITH_FROZEN)


def test_a_replanned_plant_of_version_2_opens():
    result = core.load_schedule(SAMPLES / "schedule-v2.json")
    schedule, plant = result.schedule, result.schedule.instance
    assert plant == core.load_instance(SAMPLES / "instance-v2.json")
    assert missing(PLANT_FIELDS, [field.name for field in plant.features]) == []
    assert (result.objective, result.value, schedule.now) == ("tardiness", 11920, datetime(2027, 3, 1, 7, 15))
    assert (schedule.station_of.tolist(), len(schedule.past.operations)) == ([0, 1, 1], 5)


@pytest.mark.parametrize(
    ("version", "schedule", "edit"),
    [(1, "schedule-v1-frozen.json", {"factories": 3}), (2, "schedule-v2.json", {"stations": 3})],
)
def test_an_autosave_of_each_version_opens(tmp_path, version, schedule, edit):
    shutil.copy(SAMPLES / f"autosave-v{version}.autosave", tmp_path)
    (left,) = abandoned(tmp_path)
    found, _ = left.read()
    left.release()
    result = core.load_schedule(SAMPLES / schedule)
    edited = result.schedule.instance.replace(**edit)
    assert found == work.Work(instance=edited, result=result, unsaved=True)
