import pytest

from core.solvers.catalog import ALGORITHMS
from main import main


@pytest.fixture
def printed(capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")

    def run(*arguments):
        assert main(["solve", *arguments]) == 0
        text = capsys.readouterr().out
        assert len(text.splitlines()) <= 40
        assert max(map(len, text.splitlines())) <= 80
        return text

    return run


def test_the_help_fits_a_screen_and_leads_to_the_algorithms(printed):
    assert "--describe" in printed("--help")
    assert set(ALGORITHMS) <= {line.partition(" ")[0] for line in printed("--describe").splitlines()}


@pytest.mark.parametrize("name", ALGORITHMS)
def test_each_parameter_is_explained_with_its_default(printed, name):
    text = " ".join(printed("--describe", name).split())
    assert ("no parameters" in text) == (not ALGORITHMS[name].parameters)
    for parameter in ALGORITHMS[name].parameters:
        assert f"{parameter.name} (from" in text
        assert f"default {parameter.default}) {parameter.help[:20]}" in text


def test_an_unknown_algorithm_is_answered_with_the_known_ones(capsys):
    assert main(["solve", "--describe", "tabu"]) == 2
    assert "iig-plus" in capsys.readouterr().err
