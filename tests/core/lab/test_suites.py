import pytest

from core import load_instance
from core.lab.suites import SUITES
from core.model.taillard import NUMBERS, taillard_instance


def test_taillards_first_instance_begins_as_published():
    assert taillard_instance(1).times[:5, 0].tolist() == [54, 83, 15, 71, 77]
    assert (len(NUMBERS), taillard_instance(120).times.shape) == (120, (500, 20))


@pytest.mark.parametrize("suite", ["flowshop", "large"])
def test_the_samples_are_the_published_instances(suite, shared):
    files = {path.stem: path for path in (shared / "benchmarks" / suite).glob("*.txt")}
    made = SUITES[suite]()
    assert sorted(instance.name for instance in made) == sorted(files)
    assert all(instance.same_problem(load_instance(files[instance.name])) for instance in made)
