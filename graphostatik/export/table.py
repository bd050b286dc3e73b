"""A drawing's values as a table: influence ordinates, envelopes and all that the plate shows."""

import csv
import io

from graphostatik.construct.drawing import Drawing, table_names
from graphostatik.model.names.grammar import LEFT, RIGHT, Question

COLUMNS = ("name", "value", "unit", "effect", "section", "load_at")


def as_text(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    return "'" + cell if cell.lstrip()[:1] in ("=", "+", "-", "@") else cell


def _effect(question: Question) -> Question:
    return _effect(question.of) if question.of else question


def table(drawing: Drawing) -> str:
    out = io.StringIO()
    writer = csv.writer(out)
    writer.writerow(COLUMNS)
    for name in table_names(drawing):
        question = drawing.model.question(name)
        effect = _effect(question)
        has_section = effect.side in (LEFT, RIGHT) or effect.x
        writer.writerow(
            [
                as_text(name),
                f"{drawing[name]:.10g}",
                drawing.model.units.name(question.quantity),
                effect.what,
                f"{effect.x:.10g}" if has_section else "",
                f"{question.x:.10g}" if question.what == "eta" else "",
            ]
        )
    return out.getvalue()
