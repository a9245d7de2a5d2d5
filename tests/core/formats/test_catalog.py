from dataclasses import replace

import pytest

from core import InputError, Instance, Objective, Result, load_instance, save_instance, save_schedule
from core.formats.loading import check_schedule, load
from core.formats.saving import export_schedule, losses, save_model
from core.formats.schedule_json import outline
from core.model.fields import Role
from core.solvers.rule_of_thumb import rule_of_thumb
from main import main
from tests.filled import FULL
from tests.paths import SAMPLES
from tests.toy_format import TOY, add_toy_format


def test_one_entry_is_enough_to_load_save_and_be_listed(tmp_path, monkeypatch, capsys):
    add_toy_format(monkeypatch)
    save_instance(TOY, tmp_path / "a.toy")
    assert load_instance(tmp_path / "a.toy") == TOY
    assert losses(TOY.replace(time_unit="s"), "a.toy") == ["the time unit"]
    (tmp_path / "letter").write_text("Dear planner")
    with pytest.raises(InputError, match="JSON, toy text, or Hatami, Naderi-Ruiz or Taillard text"):
        load(tmp_path / "letter")
    with pytest.raises(InputError, match=r"must end in .* or \.toy"):
        save_instance(TOY, tmp_path / "a.doc")
    for command in ("convert", "generate"):
        assert main([command, "--help"]) == 0
        assert ".toy (Toy)" in " ".join(capsys.readouterr().out.split())


def test_a_field_that_is_no_label_is_refused_by_name(tmp_path, monkeypatch):
    result = Result(rule_of_thumb(FULL))
    monkeypatch.setattr(Instance.product_colors, "role", Role.RULE)
    for save, names in (
        (lambda path: save_instance(FULL, path), ["a.txt", "a.csv", "a.tsv", "a.xlsx"]),
        (lambda path: export_schedule(result, path), ["a.csv", "a.xlsx"]),
        (lambda path: save_model(FULL, "makespan", path), ["a.lp", "a.mps"]),
    ):
        for name in names:
            with pytest.raises(InputError, match=rf"{name}: a \.\w+ file .* product colours"):
                save(tmp_path / name)
    assert not list(tmp_path.iterdir())
    save_instance(FULL, tmp_path / "a.json")
    assert load(tmp_path / "a.json") == FULL


def test_a_schedule_has_the_objectives_of_its_version(tmp_path, monkeypatch):
    later = replace(Objective.MAKESPAN.definition, version=3, key="later")
    monkeypatch.setitem(vars(Objective.MAKESPAN), "definition", later)
    monkeypatch.setattr("core.formats.schedule_json.VERSION", 3)
    schedule = rule_of_thumb(FULL)
    assert "later" not in outline(Result(schedule))
    assert list(check_schedule(SAMPLES / "schedule-v1.json").totals) == [Objective.FLOWTIME]
    result = Result(schedule, Objective.MAKESPAN)
    assert (outline(result)["version"], outline(result)["later"]) == (3, schedule.makespan)
    save_schedule(result, tmp_path / "a.json")
    assert check_schedule(tmp_path / "a.json").totals == {each: schedule.value(each) for each in Objective}
