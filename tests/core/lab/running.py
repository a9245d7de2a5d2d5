"""Small campaigns, and ways to watch real processes run them."""

import json
import signal
import subprocess
import sys
import time
from pathlib import Path

from core.lab.campaign import Campaign, Case, contenders_of_all
from core.model.generate import random_instance
from core.model.schedule import Schedule
from tests.paths import ROOT, SAMPLES

SAMPLE = SAMPLES / "campaign-v1"


def hard(name="a", seed=1):
    """No run proves it optimal, so each takes its whole budget: 0.6 s for each unit of the factor."""
    shop = random_instance(60, 10, 3, 30, seed)
    return shop.replace(assembly_times=[1] * shop.products, name=name)


def campaign_of(instances, algorithms=("iig",), grid=None, **settings):
    cases = tuple(map(Case.of, instances))
    defaults = {"runs": 2, "budget_factor": 0.1}
    return Campaign(cases=cases, contenders=contenders_of_all(algorithms, grid or {}), **defaults | settings)


def dapfsp(*arguments, **options):
    command = [sys.executable, str(ROOT / "main.py"), *map(str, arguments)]
    return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, **options)


def not_under_nohup():
    """For a child, in case the tests themselves are."""
    signal.signal(signal.SIGHUP, signal.SIG_DFL)


def whole_lines(folder):
    path = Path(folder, "runs.jsonl")
    return path.read_bytes().split(b"\n")[:-1] if path.exists() else []


def wait_until(condition, seconds=240):
    deadline = time.monotonic() + seconds
    while not (outcome := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return outcome


def assert_each_run_once(folder):
    """Looks at the lines themselves, since the reader would hide a repeat."""
    lines = map(json.loads, whole_lines(folder.path))
    keys = [(line["instance"], line["contender"], line["seed"]) for line in lines]
    assert sorted(keys) == sorted(trial.key for trial in folder.campaign.trials())
    instances = {instance.name: instance for instance in folder.instances()}
    for record in folder.records:
        assert record.error is None
        assert (
            Schedule(instances[record.instance], record.solution).value(folder.campaign.objective)
            == record.value
        )
