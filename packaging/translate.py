"""Brings resources/translations up to date with the code: each .ts file, and the .qm compiled from it.

Run it, translate what it lists (`pyside6-linguist FILE.ts`), and run it again.
"""

import ast
import subprocess
import sys
import sysconfig
import tempfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
FOLDER = ROOT / "resources" / "translations"


def core_texts() -> Iterator[str]:
    """The template of each `Message` and `counted`."""
    for path in sorted([*ROOT.glob("core/**/*.py"), *ROOT.glob("gui/**/*.py")]):
        for node in ast.walk(ast.parse(path.read_bytes())):
            match node:
                case ast.Call(ast.Name("Message"), [ast.Constant(str(text)), *_]):
                    yield text
                case ast.Call(ast.Name("counted"), [_, ast.Constant(str(one)), ast.Constant(str(many)), *_]):
                    yield from (one, many)


def update(source: Path) -> None:
    """New texts come in unfinished, and those that have left the code go."""
    with tempfile.TemporaryDirectory() as folder:
        marked, listing = Path(folder, "core.py"), Path(folder, "files.txt")
        marked.write_text("".join(f'QT_TRANSLATE_NOOP("core", {text!r})\n' for text in core_texts()), "utf-8")
        listing.write_text("\n".join(map(str, [*sorted(ROOT.glob("gui/**/*.py")), marked])), "utf-8")
        _run("lupdate", f"@{listing}", "-locations", "none", "-no-obsolete", "-ts", source)


def release(source: Path, compiled: Path) -> None:
    _run("lrelease", "-nounfinished", source, "-qm", compiled)


def messages(source: Path) -> dict[tuple[str, str], str]:
    """Translations by context and English text. An unfinished one is empty."""
    return {
        (context.findtext("name", ""), message.findtext("source", "")): (
            "" if message.find("translation[@type]") is not None else message.findtext("translation", "")
        )
        for context in ElementTree.parse(source).iter("context")
        for message in context.iter("message")
    }


def _run(tool: str, *arguments: str | Path) -> None:
    program = Path(sysconfig.get_path("scripts"), f"pyside6-{tool}")
    subprocess.run([program, "-silent", *arguments], check=True)


def main() -> int:
    missing = []
    for source in sorted(FOLDER.glob("*.ts")):
        update(source)
        release(source, source.with_suffix(".qm"))
        missing += [(source.name, *key) for key, translation in messages(source).items() if not translation]
    for name, context, text in missing:
        print(f"{name}: {context}: not translated: {text!a}")
    return 1 if missing else 0


if __name__ == "__main__":
    sys.exit(main())
