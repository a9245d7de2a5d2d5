import pickle

from core.model.errors import InputError
from core.model.kinds import called
from core.model.messages import Message, counted, joined, listed

GERMAN = {
    "job": "Auftrag",
    "the time {0} is negative": "{0} ist negativ",
    ", ": "; ",
    "{0:,} runs": "{0:,} Läufe",
}


def german(template):
    return GERMAN.get(template, template)


def test_a_template_is_translated_before_it_is_filled_in_and_names_never_are():
    error = InputError(Message("the time {0} is negative", "{1}"), called("job", "job")).within("job")
    assert str(error) == "job, job job: the time {1} is negative"
    for each in (error, pickle.loads(pickle.dumps(error))):
        assert each.message.translated(german) == "job, Auftrag job: {1} ist negativ"


def test_lists_and_counts():
    message = joined([counted(1, "{0:,} run", "{0:,} runs"), counted(1200, "{0:,} run", "{0:,} runs"), "{0}"])
    assert message == "1 run, 1,200 runs, {0}"
    assert pickle.loads(pickle.dumps(message)).translated(german) == "1 run; 1,200 Läufe; {0}"
    assert listed("abcde", 2) == "a, b and 3 more"
