import random

import pytest

from core import InputError, Instance, load_instance
from tests.paths import SAMPLES

TIMES = [[2, 5], [4, 1], [3, 6]]
PAIRS = "0 2 1 5\n0 4 1 1\n0 3 1 6\n"
SETUPS = (SAMPLES / "ruiz-setups.txt").read_text()


@pytest.fixture
def opened(tmp_path):
    def opened(text):
        (path := tmp_path / "shop.txt").write_text(text)
        notes = []
        return load_instance(path, on_note=notes.append), " ".join(notes)

    return opened


@pytest.mark.parametrize(
    ("text", "factories", "note"),
    [
        (f"3 2\n{PAIRS}", 1, "OR-Library and VRF"),
        ("3 2\n1 2 2 5\n1 4 2 1\n1 3 2 6", 1, "OR-Library and VRF"),
        (f"A 3x2 instance\n3 2\n{PAIRS}", 1, 'The title "A 3x2 instance" was skipped'),
        ("3 2\n2 4 3\n5 1 6", 1, "3 jobs × 2 machines, with a line for each machine"),
        ("3 2 873654221 17 15\n2 4 3\n5 1 6", 1, "a line for each machine"),
        ("3\n2\n2 5\n4 1\n3 6", 1, "a line for each job"),
        (f"3 2 4\n{PAIRS}", 4, "Naderi-Ruiz"),
        (f"3 2 1 {PAIRS}".replace("\n", " "), 1, "Naderi-Ruiz"),
        (f"3 2 1 {PAIRS}".replace(" ", "\n"), 1, "Naderi-Ruiz"),
    ],
)
def test_each_layout_gives_the_same_times_and_says_how_it_was_read(opened, text, factories, note):
    instance, notes = opened(text)
    assert instance == Instance(TIMES, range(3), [0] * 3, factories, name="shop")
    assert note in notes


@pytest.mark.parametrize("seed", range(150))
def test_no_layout_is_taken_for_another(opened, seed):
    draw = random.Random(seed)
    jobs, machines = draw.randint(1, 6), draw.randint(1, 3)
    times = [[draw.randint(0, 9) for _ in range(machines)] for _ in range(jobs)]
    pairs = [[number for pair in enumerate(row) for number in pair] for row in times]
    layouts = [(1, pairs), (2, [[2], *pairs]), (1, list(zip(*times, strict=True)))]
    for factories, rows in layouts + [(1, times)] * (jobs != machines):
        instance, _ = opened("\n".join(" ".join(map(str, row)) for row in [(jobs, machines), *rows]))
        assert (instance.times.tolist(), instance.factories) == (times, factories)


def test_a_square_matrix_says_which_way_it_was_read(opened):
    instance, notes = opened("2 2\n3 4\n5 6")
    assert instance.times.tolist() == [[3, 5], [4, 6]]
    assert "could also be jobs" in notes


def test_one_of_or_librarys_collection_is_picked_and_keeps_its_name():
    second = load_instance(SAMPLES / "or-library.txt", pick=2)
    assert (second.name, second.times.tolist()) == ("tiny2", [[7, 9, 11], [8, 10, 12]])


def test_due_dates(opened):
    instance, notes = opened((SAMPLES / "naderi-ruiz-due.txt").read_text())
    assert instance == Instance(TIMES, range(3), [0] * 3, 2, name="shop", due=[9, 6, 14])
    assert "due dates" in notes
    assert "cut off" not in notes


def test_setups_releases_and_weights(opened):
    instance, notes = opened(SETUPS)
    assert instance == Instance(
        *(TIMES, range(3), [0] * 3, 1),
        name="shop",
        families=["J1", "J2", "J3"],
        job_families=["J1", "J2", "J3"],
        changeovers=[[[0, 1, 2], [3, 0, 4], [5, 6, 0]], [[0, 7, 8], [9, 0, 1], [2, 3, 0]]],
        releases=[None, 4, None],
        due=[9, 6, None],
        weights=[2, 1, 5],
    )
    assert "from the row's job to the column's" in notes


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("3 2\n0 2 1 5\n0 4 1\n0 3 1 6", "line 3: job 2 of 3 .* should be 4 numbers"),
        ("3 2\n0 2 1\n0 4 1 1\n0 3 1 6", "line 2: job 1 of 3 .* should be 4 numbers"),
        ("3 2\n0 2 1 5\n1 4 0 1\n0 3 1 6", "line 3: job 2 of 3 should name machine 0 next"),
        ("4 2\n0 2 1 5\n0 4 1 1", "line 3: the file ends before a machine number of job 3"),
        ("3 2\n2 4 3\n5 1", "line 3: the times of machine 2 of 2 should be 3 numbers"),
        ("3 2\n2 4 3\n5 x 6", 'line 3: the times of machine 2 of 2: "x" is not a number'),
        ("3 2\n2 5\n4 1", "line 3: the file ends before the times of job 3 of 3"),
        ("3 2\n2 4 3\n5 1 6\n7 7 7", 'line 4: the file should end after the 3 jobs .* "7" follows'),
        ("3 2\n1 2 3 4 5\n6", "line 2: for 3 jobs × 2 machines, this line should hold .* it has 5"),
        ("5 6 7 8\n1 2 3 4", "line 1: benchmark text should begin with the numbers of jobs and machines"),
        (f"3 2\n2\n{PAIRS}Duedate\n1\n2", "line 8: the file ends before the due date of job 3"),
        (f"3 2\n2\n{PAIRS}Weights\n1", 'line 6: .* "Weights" follows; only "NumAssemblySet", "Duedate"'),
        (SETUPS.replace("M1", "M2"), 'line 10: "M1" should follow the 3 lines of M0'),
        (SETUPS.replace("3 0 4", "3 0"), "line 8: the set-ups on M0 after job 2 should be 3 numbers"),
        (SETUPS.replace("4 6 -1", "4 6 3"), "line 16: job 2 has a weight for earliness"),
        (SETUPS + "Duedate 1 2 3", "line 18: the due dates are given twice"),
        pytest.param("3000 1\n" + "0 1\n" * 3000 + "SSD", "line 3002: .* at most 5,000,000", id="large"),
        (
            "instance a\n+++\nnothing",
            'line 1: a line with the numbers of jobs and machines should follow "a"',
        ),
        ('\n// ours\n{"format": "dapfsp-instance"}', 'line 2: JSON must begin with "{" .* remove "// ours"'),
        ("Dear planner,\nhello", 'line 1: it is not in a known format.* begins with "Dear planner,"'),
    ],
)
def test_a_refusal_says_what_was_expected_at_which_line(opened, text, message):
    with pytest.raises(InputError, match=message):
        opened(text)
