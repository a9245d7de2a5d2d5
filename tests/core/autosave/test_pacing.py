import threading

from core.autosave import pacing
from core.autosave.pacing import Pacing
from core.autosave.work import Work, changed_parts
from core.model.generate import random_instance


def test_an_instance_is_paced_job_by_job_and_comes_out_the_same():
    work, steps = Work(instance=random_instance(300, 2, 2, 3, seed=1), unsaved=True), []
    assert changed_parts(work, None, lambda: steps.append(None)) == changed_parts(work, None)
    assert len(steps) >= 300


def test_it_rests_after_each_burst(monkeypatch):
    clock, rests = [0.0], []
    monkeypatch.setattr(pacing.time, "perf_counter", lambda: clock[0])
    monkeypatch.setattr(threading.Event, "wait", lambda _, seconds: rests.append(seconds))
    pace = Pacing()
    for step in range(1000):
        clock[0] = step / 10_000
        pace()
    assert len(rests) < 200
    assert sum(rests) > 3 * clock[0]
