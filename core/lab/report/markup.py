"""A report as HTML, in the tags that both browsers and Qt lay out."""

from collections.abc import Callable, Sequence

from core.lab.report.parts import MOST_ROWS, Note, Part, Plot, Section, Table
from core.lab.report.plots import PlotStyle, escaped
from core.model.messages import Message

_WIDTH = 900
_STYLE = """
:root { color-scheme: light dark; --text: #1e2530; --muted: #5f6977; --line: #d8dce2; --base: #fff;
  --caveat: #fdf3dc; }
@media screen and (prefers-color-scheme: dark) {
  :root { --text: #e3e6eb; --muted: #9ba4b1; --line: #3b404a; --base: #1a1c21; --caveat: #453a1e; } }
body { font: 15px/1.5 system-ui, sans-serif; color: var(--text); background: var(--base);
  max-width: 900px; margin: 2em auto; padding: 0 1em; }
h1 { font-size: 1.6em; margin-bottom: .3em; overflow-wrap: anywhere; }
h2 { font-size: 1.2em; margin: 2em 0 .4em; break-after: avoid; }
nav a { color: var(--muted); margin-right: 1em; white-space: nowrap; }
p { color: var(--muted); overflow-wrap: anywhere; }
p.caveat { color: var(--text); background: var(--caveat); padding: .5em .8em; border-radius: 4px; }
div { overflow-x: auto; margin: 1em 0; }
table { border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
th, td { padding: .25em .75em; border-bottom: 1px solid var(--line); }
th { color: var(--muted); font-weight: 500; vertical-align: bottom; }
td { white-space: nowrap; }
td.long { white-space: normal; }
svg { max-width: 100%; height: auto; }
"""


def page(title: str, sections: Sequence[Section]) -> str:
    """One file that needs no other, and runs no script."""
    links, body = [], []
    for number, section in enumerate(sections, 1):
        links.append(f'<a href="#part{number}">{escaped(section.title)}</a>')
        body += [f'<h2 id="part{number}">{escaped(section.title)}</h2>', markup(section.parts, _inline)]
    lines = (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>{escaped(title)}</title>\n<style>{_STYLE}</style>\n</head>\n<body>",
        f"<h1>{escaped(title)}</h1>\n<nav>{' '.join(links)}</nav>",
        *body,
        "</body>\n</html>\n",
    )
    return "\n".join(lines)


def markup(
    parts: Sequence[Part], picture: Callable[[Plot], str], translate: Callable[[str], str] = str
) -> str:
    """`picture` gives the tag that shows a plot, and `translate` a text in the reader's language."""

    def tag(part: Part) -> str:
        if isinstance(part, Note):
            return f'<p class="{"caveat" if part.caveat else "note"}">{escaped(translate(part.text))}</p>'
        if isinstance(part, Table):
            return f"<div>{_table(part, translate)}</div>"
        return f"<div>{picture(part.translated(translate))}</div>"

    return "\n".join(tag(part) for part in parts if not (isinstance(part, Table) and part.shown == 0))


def _inline(plot: Plot) -> str:
    return plot.svg(_WIDTH, PlotStyle())


def _table(table: Table, translate: Callable[[str], str]) -> str:
    wanted = table.rows[: table.shown]
    rows = wanted[:MOST_ROWS]
    sides = ["left" if isinstance(cell.value, str) else "right" for cell in rows[0]]
    titles = zip(map(translate, table.header), sides, strict=True)
    head = "".join(f'<th align="{side}">{escaped(title)}</th>' for title, side in titles)
    lines = [f'<table id="{table.name}"><thead><tr>{head}</tr></thead>']
    for row in rows:
        cells = []
        for cell, side in zip(row, sides, strict=True):
            text = escaped(translate(cell.text))
            text = f"<b>{text}</b>" if cell.bold else text
            kind = ' class="long"' if len(cell.text) > 40 else ""
            cells.append(f'<td align="{side}"{kind}>{text}</td>')
        lines.append(f"<tr>{''.join(cells)}</tr>")
    lines.append("</table>")
    if len(rows) < len(wanted):
        note = Message("These are {0} rows of {1:,}; the CSV file has all.", len(rows), len(wanted))
        lines.append(f'<p class="note">{escaped(translate(note))}</p>')
    return "\n".join(lines)
