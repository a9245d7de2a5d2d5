"""An error that is worded without a `Message` could not be translated."""

import ast

from tests.paths import ROOT


def finished_sentences(path):
    """The line of each error whose cause is a literal or an f-string."""
    for node in ast.walk(ast.parse(path.read_bytes())):
        match node:
            case ast.Call(ast.Name("InputError" | "BrokenRuleError"), [ast.Constant() | ast.JoinedStr(), *_]):
                yield node.lineno


def test_every_error_below_the_commands_keeps_its_template():
    paths = [path for path in ROOT.glob("core/**/*.py") if path.parent.name != "cli"]
    assert [f"{path.name}:{line}" for path in paths for line in finished_sentences(path)] == []
