"""What programs, scripts and saved files rely on. Add to it with care, and never take from it."""

import inspect
import re
import shutil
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
from tests.parsing import arguments_of, commands
from tests.paths import ROOT, SAMPLES

# "=" marks what may be left out.
SIGNATURES = {
    "Control": "",
    "InputError": "cause place=",
    "Instance": "times product_of assembly_times factories * name= time_unit= job_names= product_names= "
    "machine_names= factory_names= product_colors=",
    "Result": "schedule objective= * lower_bound= run= frozen= frozen_bound=",
    "Schedule": "instance solution",
    "Settings": "* algorithm= objective= time_limit= iterations= patience= seed= threads= parameters=",
    "Snapshot": "* phase best current seconds iterations fraction",
    "Solution": "product_order factories",
    "load_instance": "path * pick= sheet= factories= on_note=",
    "load_schedule": "path * on_note=",
    "save_instance": "instance path",
    "save_schedule": "result path",
    "solve": "instance settings= * initial= freeze= on_progress= control=",
}
MEMBERS = {
    "Instance": "times product_of assembly_times factories name time_unit job_names product_names "
    "machine_names factory_names product_colors jobs machines products scale replace",
    "Solution": "product_order factories",
    "Schedule": "instance solution total_flowtime makespan start end factory_of ready assembly_start "
    "assembly_end",
    "Objective": "FLOWTIME MAKESPAN",
    "Settings": "algorithm objective time_limit iterations patience seed threads parameters",
    "Result": "schedule objective value lower_bound gap_percent frozen frozen_bound run",
    "Snapshot": "best current phase seconds iterations fraction",
    "Control": "pause resume stop paused stopped",
    "InputError": "place cause",
}
ARGUMENTS = {
    "solve": "FILE -o/--output --algorithm --objective --pick --sheet --factories --seed --threads --initial "
    "--freeze --time-limit --iterations --patience --param",
    "check": "SCHEDULE",
    "convert": "IN OUT --instance-only --objective --pick --sheet --factories",
    "generate": "--jobs --machines --factories --products --seed --suite -o/--output",
    "bench": "FILE -o/--output --preset --algorithms --param --runs --budget-factor --per-group --seed "
    "--objective --factories --reference --retry-failed --workers --scheduler",
    "report": "DIR",
    "draw": "SCHEDULE -o/--output --chart",
}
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
    "--objective": "flowtime makespan",
    "--suite": "paper sang81",
    "--preset": "comparison calibration start",
    "--chart": "gantt convergence",
}
SCHEDULE = Schedule(Instance([[1], [2]], [0, 1], [1, 1], 1), Solution([0, 1], [[0, 1]]))


def outline(function):
    words = []
    for parameter in inspect.signature(function).parameters.values():
        if parameter.kind is parameter.KEYWORD_ONLY and "*" not in words:
            words.append("*")
        words.append(parameter.name + "=" * (parameter.default is not parameter.empty))
    return " ".join(words)


def test_the_exported_names_and_their_signatures():
    assert {name: outline(getattr(core, name)) for name in core.__all__ if name != "Objective"} == SIGNATURES
    assert "Objective" in core.__all__
    assert (
        outline(Run)
        == "* algorithm seed iterations seconds threads= parameters= ending= evaluations= history="
    )


@pytest.mark.parametrize("name", MEMBERS)
def test_the_members_exist_and_are_those_of_the_docs(name):
    owner = {"InputError": InputError(""), "Instance": SCHEDULE.instance}.get(name, getattr(core, name))
    assert set(MEMBERS[name].split()) <= {*dir(owner), *getattr(owner, "__dataclass_fields__", ())}
    row = re.search(rf"^\| `{name}` \| (.*?) \|", (ROOT / "docs" / "python.md").read_text("utf-8"), re.M)
    assert re.findall(r"\w+", row[1]) == MEMBERS[name].split()


def test_the_words_that_programs_compare_with():
    assert list(Objective) == ["flowtime", "makespan"]
    assert list(Phase) == ["compiling", "searching", "paused"]
    limits = ["time limit", "iteration limit", "no improvement"]
    assert list(Ending) == [*limits, "stopped", "optimal", "best with the frozen work"]


def test_an_objective_may_be_given_as_text():
    assert Result(SCHEDULE, "makespan").objective is Objective.MAKESPAN
    assert Settings(objective="makespan").objective is Objective.MAKESPAN


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Result(SCHEDULE, "tardiness"), "not one of flowtime, makespan"),
        (lambda: SCHEDULE.value("tardiness"), "not one of flowtime, makespan"),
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


def test_the_commands_with_their_flags_and_choices():
    assert list(arguments_of()) == ["FILE", "--version"]
    found = {command: arguments_of(command) for command in commands()}
    assert {command: " ".join(arguments) for command, arguments in found.items()} == ARGUMENTS
    choices = {(flag, " ".join(among)) for each in found.values() for flag, among in each.items() if among}
    assert choices == set(CHOICES.items())


def test_the_algorithms_and_their_parameters():
    assert {name: " ".join(p.name for p in one.parameters) for name, one in ALGORITHMS.items()} == PARAMETERS


@pytest.mark.parametrize("module", [instance_json, schedule_json, store, work], ids=lambda m: m.FORMAT)
def test_every_version_of_a_format_has_a_sample(module):
    for version in range(1, module.VERSION + 1):
        assert list(SAMPLES.glob(f"{module.FORMAT.removeprefix('dapfsp-')}-v{version}*"))


def test_a_schedule_with_frozen_work_and_a_time_unit_opens():
    result = core.load_schedule(SAMPLES / "schedule-v1-frozen.json")
    assert result.schedule.solution == Solution([0, 1], [[0, 3], [1, 2]])
    assert (result.lower_bound, result.frozen, result.frozen_bound) == (20, 1, Decimal("20.5"))
    assert (result.schedule.instance.time_unit, result.run.ending) == ("min", Ending.BEST_WITH_FROZEN)


def test_an_autosave_of_version_1_opens(tmp_path):
    shutil.copy(SAMPLES / "autosave-v1.autosave", tmp_path)
    (left,) = abandoned(tmp_path)
    found, _ = left.read()
    left.release()
    result = core.load_schedule(SAMPLES / "schedule-v1-frozen.json")
    edited = result.schedule.instance.replace(factories=3)
    assert found == work.Work(instance=edited, result=result, unsaved=True)
