import runpy

import pytest

from core.formats.benchmarks import hatami
from core.formats.filesystem.text import decode, plain_lines
from core.formats.loading import load_instance
from core.model.errors import InputError
from tests.paths import SAMPLES

SAMPLE = (SAMPLES / "hatami.txt").read_text()


def test_the_sample_reads_and_writes_back():
    instance = hatami.read(SAMPLE, "gears")
    assert instance.times.tolist() == [[2, 3.5], [4, 1], [1.25, 0], [3, 3]]
    assert instance.product_of.tolist() == [0, 0, 1, 1]
    assert instance.assembly_times.tolist() == [2.5, 4]
    assert (instance.factories, instance.name) == (2, "gears")
    assert "".join(hatami.write(instance)) == SAMPLE


@pytest.mark.parametrize(
    "text",
    [
        "\n".join(SAMPLE.split()),
        " ".join(SAMPLE.split()),
        SAMPLE.replace("\n", " \n\n").upper(),
        SAMPLE.replace("\t1\t2.5\n\t2\t4\n", "2 4\n1 2.5\n"),
    ],
)
def test_the_layout_does_not_matter(text):
    assert hatami.read(text, "") == hatami.read(SAMPLE, "")


@pytest.mark.parametrize(
    ("line", "text", "message"),
    [
        (1, "2000000000 2", "line 1: the number of jobs must be from 1 to 20,000"),
        (1, "20000 100", "line 1: the number of operations"),
        (1, "5 2", 'line 7: a machine number of job 5 of 5 must be a whole number, not "NumAssemblySet"'),
        (1, "3 2", 'line 6: "NumAssemblySet" should follow the 3 jobs'),
        (2, "0", "line 2: the number of factories"),
        (4, "0 4 1", "line 4: job 2 of 4 .* should be 4 numbers, and the line has 3"),
        (4, "0 4 1 1 9", "line 4: .* the line has 5"),
        (4, "1 4 0 1", "line 4: job 2 of 4 should name machine 0 next, not 1"),
        (4, "0 4 1 x", 'line 4: job 2 on machine 1: "x" is not a number'),
        (4, "0 -4 1 1", "line 4: .* negative"),
        (4, "0 0.0001 1 1", "line 4: .* more than three decimals"),
        (4, "0 1000000001 1 1", "line 4: .* above the limit"),
        (8, "5", "line 8: the number of products must be from 1 to 4"),
        (11, "1 4", "line 11: product 1 is listed twice"),
        (14, "2 3", "line 14: there is no product 3"),
        (16, "", "line 15: the file ends before the job number in row 4"),
        (17, "x", 'line 17: the file should end .* "x" follows'),
    ],
)
@pytest.mark.parametrize("stray", ["", "\r"])
def test_an_error_gives_line_and_cause(line, text, message, stray):
    lines = SAMPLE.split("\n")
    lines[line - 1] = text
    data = "\r\n".join(lines).replace("\t", stray + "\t").encode()
    with pytest.raises(InputError, match=message):
        hatami.read(plain_lines(decode(data).text), "")


@pytest.mark.parametrize("folder", ["industrial", "sang81", "small", "balanced", "flowshop"])
def test_benchmarks_read_as_the_independent_checker_reads_them(shared, folder):
    reference = runpy.run_path(str(shared / "tools" / "check_schedule.py"))["read_instance"]
    paths = sorted((shared / "benchmarks" / folder).glob("*.txt"))
    assert paths
    for path in paths:
        instance = load_instance(path)
        arrays = instance.times, instance.product_of, instance.assembly_times
        assert (instance.factories, *(array.tolist() for array in arrays)) == reference(path)
