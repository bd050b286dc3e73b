"""The table of drawn against computed values."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from graphostatik.board import Label, Reading
from graphostatik.board.geometry import Box, Point
from graphostatik.plate.ink import symbols
from graphostatik.plate.ink.lettering import Span, formula, set_line, set_lines, value_name, verbatim
from graphostatik.plate.ink.marks import Mark, Text
from graphostatik.plate.ink.style import GREEN, GREY, INK, RED, Style
from graphostatik.plate.wording.words import Words
from graphostatik.verify import Check, Report
from graphostatik.verify.report import readings_of

from .layout import NOTE_SIZE, PAD

HEAD_SIZE, ROW, MOST_ROWS = 3.7, 4.15, 44


class Row(NamedTuple):
    check: Check
    reading: Reading


def _is_checked(check: Check) -> bool:
    return not math.isnan(check.computed)


class CheckTable:
    def __init__(self, words: Words, style: Style, rows: Sequence[Row], report: Report) -> None:
        self.words, self.style, self.rows, self.report = words, style, rows, report
        self.columns = ["drawn", "computed"] if report.checks else ["drawn"]
        if any(row.check.exact is not None for row in rows):
            self.columns.append("exact")

    @property
    def height(self) -> float:
        """With all the room it would like."""
        footnote = 0.0 if all(row.check.on_paper for row in self.rows) else 3.4
        return 15.5 + footnote + ROW * min(sum(1 + len(self._missed(row)) for row in self.rows[:MOST_ROWS]), MOST_ROWS)

    def _missed(self, row: Row) -> list[list[Span]]:
        quantity = row.reading.quantity
        return [
            self.words(
                "check.expected",
                {
                    "value": Label("", value, quantity, form="given"),
                    "within": Label("", within, quantity, form="given"),
                },
                "italic",
            )
            + verbatim(f" ({source})" if source else "", "italic")
            for value, within, source, met in row.check.expected
            if not met
        ]

    def _cells(self, row: Row) -> list[Text]:
        numerals, (check, reading) = self.words.numerals, row
        name = formula(reading.symbol.replace(".", numerals.point)) if reading.symbol else value_name(check.name)
        if not check.on_paper:
            name.append(Span(" †"))
        values = (getattr(check, column) for column in self.columns)
        return [
            set_line(name, NOTE_SIZE, INK),
            set_line([Span(numerals.unit(reading.quantity)[1])], NOTE_SIZE, GREY),
            *(
                set_line(
                    [] if value is None or math.isnan(value) else formula(numerals.number(value, reading.quantity, 1)),
                    NOTE_SIZE,
                    INK,
                )
                for value in values
            ),
        ]

    def _foot(self, shown: int, width: float) -> list[Text]:
        checks = [check for check in self.report.checks if not (check.is_given and check.ok)]
        failed = sum(not check.ok for check in checks)
        counts = {"count": str(len(checks)), "failed": str(failed), "shown": str(shown)}
        derived = []
        if not all(row.check.on_paper for row in self.rows[:shown]):
            derived = set_lines(self.words("check.derived", face="italic"), 2.7, GREY, width)
        if failed:
            return set_lines(self.words("check.failed", counts, "bold"), 2.7, self.style.colour(RED), width) + derived
        if faults := self.report.faults:
            spans = self.words("check.ink", {"count": str(len(faults))}, "bold")
            return set_lines(spans, 2.7, self.style.colour(RED), width) + derived
        key = "passed-shown" if 0 < shown < len(checks) else "passed"
        if len(checks) == 1:
            key = "passed-one"
        if not all(map(_is_checked, readings_of(self.report))) or not checks:
            key = "passed-ticked" if checks else "unchecked"
        return set_lines(self.words(f"check.{key}", counts, "italic"), 2.7, GREY, width) + derived

    def marks(self, box: Box) -> list[Mark]:
        left, right, y = box.left + PAD, box.right - PAD, box.top - 6.2
        room = int((y - box.bottom - 4.8 - 3.4 * len(self._foot(max(len(self.rows), 10), right - left))) / ROW)
        rows = []
        for row in self.rows:
            room -= 1 + len(self._missed(row))
            if room < 0:
                break
            rows.append((row, self._cells(row)))
        heads = [set_line(self.words(key, face="italic"), NOTE_SIZE, INK) for key in self.columns]
        names = max([cells[0].width + 2 for _, cells in rows], default=0.0)
        needed = max(text.width for text in (*heads, *(text for _, cells in rows for text in cells[2:]))) + 2
        pitch = max(needed, min((right - left) * 0.24, (right - left - 18 - names) / len(heads)))
        edges = [right - 5.5 - pitch * k for k in reversed(range(len(heads)))]
        title = self.words("check" if self.report.checks else "readings", face="bold")
        marks: list[Mark] = [set_line(title, HEAD_SIZE, INK).moved(left, y)]
        marks += [head.moved(edge - head.width, y) for head, edge in zip(heads, edges, strict=True) if rows]
        y -= 1.2
        for row, (name, unit, *values) in rows:
            y -= ROW
            free, unit_x = edges[0] - values[0].width - 1, left + max((right - left) * 0.2, names)
            marks += [name.moved(left, y)] if left + name.width < free else []
            marks += [unit.moved(unit_x, y)] if unit_x + unit.width < free and unit.runs else []
            marks += [text.moved(edge - text.width, y) for text, edge in zip(values, edges, strict=True) if text.runs]
            if _is_checked(row.check):
                colour = self.style.colour(GREEN if row.check.ok else RED)
                marks += symbols.verdict(Point(right - 1.4, y), row.check.ok, colour)
            for spans in self._missed(row):
                y -= ROW
                marks.append(set_lines(spans, 2.7, self.style.colour(RED), right - left - 3)[0].moved(left + 3, y))
        return marks + [
            line.moved(left, y - 1.2 - 3.4 * k) for k, line in enumerate(self._foot(len(rows), right - left), 1)
        ]
