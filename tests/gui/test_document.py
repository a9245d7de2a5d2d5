import tracemalloc

from hypothesis import given
from hypothesis import strategies as st

from core.editing import edits
from core.editing.delta import Delta
from core.model.generate import random_instance
from core.model.result import Result
from core.model.schedule import Schedule, Solution
from core.solvers.rule_of_thumb import rule_of_thumb
from gui.state.document import Document

SIZES = st.builds(
    random_instance,
    st.integers(3, 6),
    st.integers(1, 3),
    st.integers(1, 3),
    st.integers(1, 3),
    st.integers(0, 2),
)


def solved():
    document = Document(random_instance(6, 2, 2, 3, 1))
    document.load(Result(rule_of_thumb(document.instance)))
    return document


@given(SIZES, SIZES)
def test_a_delta_turns_any_instance_into_any_other(source, other):
    for target in (other, edits.add_job(source, 0, 1), edits.add_machine(source, 1)):
        assert Delta(source, target).apply(source) == target
        assert Delta(target, source).apply(target) == source


def test_the_history_holds_no_copies_of_a_big_instance():
    document = Document(random_instance(2000, 50, 4, 100, 1))
    document.load(Result(rule_of_thumb(document.instance)))
    tracemalloc.start()
    document.edit(edits.set_time(document.instance, 0, 0, 1000), "time")
    before = tracemalloc.get_traced_memory()[0]
    for job in range(1, 6):
        document.edit(edits.set_time(document.instance, job, 3, 1000), "time")
        document.edit(edits.remove_jobs(document.instance, [job * 100]), "remove")
    grown = tracemalloc.get_traced_memory()[0] - before
    tracemalloc.stop()
    assert grown < document.instance.times.nbytes


def test_an_edit_carries_the_schedule_along_without_its_proofs():
    document = solved()
    document.load(first := Result(document.schedule, "makespan", lower_bound=1, frozen=2, frozen_bound=2))
    document.edit(edited := edits.set_time(document.instance, 0, 0, 500), "time")
    carried = Result(Schedule(edited, first.schedule.solution), "makespan", frozen=2)
    assert (document.result, document.unsaved) == (carried, True)
    document.history.undo()
    assert (document.result, document.unsaved) == (first, False)
    document.history.redo()
    assert document.result == carried


def test_a_new_name_keeps_the_proofs():
    document = solved()
    document.load(Result(document.schedule, lower_bound=1))
    document.edit(edits.rename(document.instance, "job", 0, "Shaft"), "name")
    assert (document.schedule.instance.job_names[0], document.result.lower_bound) == ("Shaft", 1)


def test_an_edit_that_replaces_every_job_still_gives_a_schedule():
    document = solved()
    document.load(Result(document.schedule, frozen=1))
    other = random_instance(3, 1, 1, 2, 5).replace(job_names="abc", product_names="xy")
    document.edit(other, "paste")
    assert (document.schedule.instance.job_names, document.result.frozen) == (("a", "b", "c"), 0)


def reordered(schedule, order):
    rank = [order.index(product) for product in schedule.instance.product_of]
    lines = [sorted(line, key=rank.__getitem__) for line in schedule.solution.factories]
    return Schedule(schedule.instance, Solution(order, lines))


def test_steering_is_one_undo_step_that_keeps_only_the_bounds_that_hold():
    document = solved()
    first = Result(document.schedule, lower_bound=1, frozen=1, frozen_bound=2)
    document.load(first)
    a, b, c = first.schedule.solution.product_order
    document.steer(behind := reordered(first.schedule, [a, c, b]), "move")
    assert document.result == Result(behind, lower_bound=1, frozen=1, frozen_bound=2)
    assert document.unsaved
    document.steer(ahead := reordered(first.schedule, [c, a, b]), "move")
    assert document.result == Result(ahead, lower_bound=1, frozen=1)
    document.history.undo()
    document.history.undo()
    assert document.result == first


def test_redo_brings_back_a_schedule_found_after_the_step():
    document = solved()
    first = document.result
    a, b, c = first.schedule.solution.product_order
    document.steer(reordered(first.schedule, [a, c, b]), "move")
    document.begin_run("run")
    document.end_run(found := Result(reordered(first.schedule, [c, b, a])))
    document.history.setIndex(0)
    assert document.result == first
    document.history.setIndex(2)
    assert document.result == found
