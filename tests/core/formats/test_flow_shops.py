import pickle

import pytest

from core.formats.benchmarks import naderi_ruiz, taillard
from core.formats.loading import check_schedule, load_instance, load_schedule
from core.model.errors import InputError
from tests.paths import SAMPLES

TAILLARD = (SAMPLES / "taillard.txt").read_text()


@pytest.mark.parametrize(
    ("file", "pick", "factories", "note"),
    [("naderi-ruiz.txt", None, 2, "Naderi-Ruiz"), ("taillard.txt", 1, 1, "Taillard")],
)
def test_each_job_is_a_product_without_assembly(file, pick, factories, note):
    notes = []
    instance = load_instance(SAMPLES / file, pick=pick, on_note=notes.append)
    assert instance.times.tolist() == [[2, 5], [4, 1], [3, 6]]
    assert (instance.product_of.tolist(), instance.assembly_times.tolist()) == ([0, 1, 2], [0, 0, 0])
    assert instance.factories == factories
    assert note in notes[0]


def test_a_hatami_file_cut_off_anywhere_is_refused_or_remarked_on(tmp_path):
    text, notes, read = (SAMPLES / "hatami.txt").read_text().rstrip(), [], 0
    for length in range(len(text)):
        (tmp_path / "cut").write_text(text[:length])
        try:
            load_instance(tmp_path / "cut", on_note=notes.append)
        except InputError:
            continue
        read += 1
    assert read
    assert notes == [naderi_ruiz.NOTE] * read


def test_one_of_several_must_be_picked():
    path = SAMPLES / "taillard.txt"
    second = load_instance(path, pick=2)
    assert (second.name, second.times.tolist()) == ("taillard #2", [[7, 9, 11], [8, 10, 12]])
    with pytest.raises(InputError, match="pick=N:\n  1: 3 jobs, 2 machines\n  2: 2 jobs, 3 machines"):
        load_instance(path)
    for pick in (0, -1, 3, "1"):
        with pytest.raises(InputError, match="the file holds 2"):
            load_instance(path, pick=pick)
    for read in (load_schedule, check_schedule):
        with pytest.raises(InputError, match="not a schedule"):
            read(path)


@pytest.mark.parametrize(
    "text", [TAILLARD.upper(), TAILLARD.replace("\n", " \n\n"), TAILLARD.replace(" :", ":")]
)
def test_taillards_layout_does_not_matter(text):
    assert taillard.recognises(text)
    assert taillard.read(text, "") == taillard.read(TAILLARD, "")


@pytest.mark.parametrize(
    ("line", "text", "message"),
    [
        (2, "2000000000 2 1 0 0", "line 2: the number of jobs must be from 1"),
        (2, "3 1 1 0 0", 'line 5: "number of jobs" should follow the times of 3 jobs'),
        (2, "3 2 1", "line 3: the upper bound must be a whole number"),
        (4, "2 4", "line 4: machine 1 of 2 .* should be 3 numbers, and the line has 2"),
        (5, "5 x 6", 'line 5: job 2 on machine 2: "x" is not a number'),
        (11, "", "the file ends before job 1 on machine 3"),
    ],
)
def test_a_taillard_error_gives_line_and_cause(line, text, message):
    lines = TAILLARD.split("\n")
    lines[line - 1] = text
    with pytest.raises(InputError, match=message):
        taillard.read("\n".join(lines), "")


def test_the_refusal_of_several_instances_can_leave_a_process():
    with pytest.raises(InputError) as caught:
        load_instance(SAMPLES / "taillard.txt")
    copy = pickle.loads(pickle.dumps(caught.value))
    assert (str(copy), copy.instances) == (str(caught.value), caught.value.instances)
