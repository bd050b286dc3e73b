"""The table of drawn against computed values."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from graphostatik.board import Label, Reading
from graphostatik.board.geometry import Box, Point
from graphostatik.plate.ink import symbols
from graphostatik.plate.ink.lettering import Span, formula, set_line, set_lines, value_name, verbatim
from graphostatik.plate.ink.marks import Mark, Pen, Stroke, Text
from graphostatik.plate.ink.style import BLUE, GREEN, GREY, HELPER, INK, RED, Style
from graphostatik.plate.wording.words import Words
from graphostatik.verify import Check, Report
from graphostatik.verify.report import readings_of

from .layout import NOTE_SIZE, PAD, ROW, TABLE_WIDTH

HEAD_SIZE, MOST_ROWS = 3.7, 44
TYPE_SIZES = (NOTE_SIZE, 2.7, 2.5, 2.3)
TICK, BETWEEN, APART = 5.5, 2.0, 4.5  # mm: for the verdict; the least between columns, and between blocks
AIRY = 7.0  # mm more between columns, at most: in a wider block the eye loses its row
LEAST_LEAD = 22.0  # mm before the numbers
NO_ROWS = 13.0  # mm, on a sheet from which no value is read


class Row(NamedTuple):
    check: Check
    reading: Reading


class Columns(NamedTuple):
    """The widths of a block's names, units and numbers, each with the least gap before the next."""

    names: float
    units: float
    numbers: list[float]

    @property
    def width(self) -> float:
        return self.names + self.units + sum(self.numbers) + TICK


def _columns(heads: Sequence[Text], table: Sequence[Sequence[Text]]) -> Columns:
    names, units, *numbers = (max(cell.width for cell in column) for column in zip(*table, strict=True))
    # The first head may stand out over the units.
    widths = [max(own, head.width - units * (k == 0)) for k, (own, head) in enumerate(zip(numbers, heads, strict=True))]
    return Columns(names + BETWEEN * bool(units), units, [own + BETWEEN for own in widths])


def _is_checked(check: Check) -> bool:
    return not math.isnan(check.computed)


class CheckTable:
    def __init__(
        self, words: Words, style: Style, rows: Sequence[Row], report: Report, sure: int = 0, is_marked: bool = False
    ) -> None:
        """So many rows are `sure` of their room. If a figure `is_marked` with a †, the footnote serves that too."""
        self.is_marked = is_marked
        self.words, self.style, self.rows, self.report, self.sure = words, style, rows, report, sure
        self.columns = ["drawn", "computed"] if report.checks else ["drawn"]
        if any(row.check.exact is not None for row in rows):
            self.columns.append("exact")

    def _abreast(self, width: float) -> int:
        """In how many blocks its rows may stand."""
        return max(int(width / (TABLE_WIDTH + 14 * (len(self.columns) > 2))), 1)

    def height(self, width: float) -> float:
        """With all the room it would like."""
        if not self.rows:
            return NO_ROWS + 3.4 * self.is_marked
        footnote = 3.4 * self._has_footnote(self.rows)
        most = max(MOST_ROWS, self.sure)
        lines = min(sum(1 + len(self._missed(row)) for row in self.rows[:most]), most)
        return 15.5 + footnote + ROW * math.ceil(lines / self._abreast(width))

    def _has_footnote(self, rows: Sequence[Row]) -> bool:
        return self.is_marked or not all(row.check.on_paper for row in rows)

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

    def _cells(self, row: Row, size: float) -> list[Text]:
        numerals, (check, reading) = self.words.numerals, row
        name = formula(reading.symbol.replace(".", numerals.point)) if reading.symbol else value_name(check.name)
        if not check.on_paper:
            name.append(Span(" †"))
        if reading.between:
            name += Span("  "), *verbatim(reading.between, "italic")
        cells = [set_line(name, size, INK), set_line([Span(numerals.unit(reading.quantity)[1])], size, GREY)]
        for column in self.columns:
            value = getattr(check, column)
            digits = "" if value is None or math.isnan(value) else numerals.number(value, reading.quantity, 1)
            # A bar's force has the colour of its line in the diagram.
            is_coloured = column == "drawn" and reading.between and digits != "0"
            colour = self.style.colour(RED if value > 0 else BLUE) if is_coloured else INK
            cells.append(set_line(formula(digits), size, colour))
        return cells

    def _foot(self, shown: int, width: float) -> list[Text]:
        checks = [check for check in self.report.checks if not (check.is_given and check.ok)]
        failed = sum(not check.ok for check in checks)
        counts = {"count": str(len(checks)), "failed": str(failed), "shown": str(shown)}
        derived = []
        if self._has_footnote(self.rows[:shown]):
            derived = set_lines(self.words("check.derived", face="italic"), 2.7, GREY, width)
        if failed:
            return set_lines(self.words("check.failed", counts, "bold"), 2.7, self.style.colour(RED), width) + derived
        if faults := self.report.faults:
            spans = self.words("check.ink", {"count": str(len(faults))}, "bold")
            return set_lines(spans, 2.7, self.style.colour(RED), width) + derived
        key = "passed-shown" if 0 < shown < len(checks) else "passed"
        if not self.rows:
            key = "passed-elsewhere"
        if len(checks) == 1:
            key = "passed-one"
        if not all(map(_is_checked, readings_of(self.report))) or not checks:
            key = "passed-ticked" if checks else "unchecked"
        return set_lines(self.words(f"check.{key}", counts, "italic"), 2.7, GREY, width) + derived

    def marks(self, box: Box) -> list[Mark]:
        left, right, y = box.left + PAD, box.right - PAD, box.top - 6.2
        if not self.rows:  # the verdict alone
            return [line.moved(left, y + 0.8 - 3.4 * k) for k, line in enumerate(self._foot(0, right - left))]
        depth = int((y - box.bottom - 4.8 - 3.4 * len(self._foot(max(len(self.rows), 10), right - left))) / ROW)
        blocks = self._blocks(depth, self._abreast(box.width))
        title = self.words("check" if self.report.checks else "readings", face="bold")
        marks: list[Mark] = [set_line(title, HEAD_SIZE, INK).moved(left, y)]
        pitch = (right - left + APART) / len(blocks)
        for k, (rows, heads, table) in enumerate(self._set(blocks, pitch - APART)):
            marks += self._block(rows, heads, table, Box(left + k * pitch, y, left + (k + 1) * pitch - APART, y))
        y -= 2.4 + ROW * max(sum(1 + len(self._missed(row)) for row in rows) for rows in blocks)
        foot = self._foot(sum(map(len, blocks)), right - left)
        return marks + [line.moved(left, y - 3.4 * k) for k, line in enumerate(foot, 1)]

    def _blocks(self, depth: int, most: int) -> list[list[Row]]:
        """As few as hold the rows, and about equally long."""
        lines = [1 + len(self._missed(row)) for row in self.rows[: max(depth, 0) * most]]
        count = min(math.ceil(sum(lines) / max(depth, 1)), most) or 1
        depth = min(depth, math.ceil(sum(lines) / count) + max(lines, default=1) - 1)
        blocks, room = [list[Row]()], depth
        for row, own in zip(self.rows, lines, strict=False):
            if own > room:
                if len(blocks) == count or own > depth:
                    break
                blocks, room = [*blocks, []], depth
            blocks[-1].append(row)
            room -= own
        return blocks

    def _set(self, blocks: Sequence[list[Row]], width: float) -> list[tuple[list[Row], list[Text], list[list[Text]]]]:
        """Each block with its heads and cells, all in the largest type in which the columns have room."""
        for size in TYPE_SIZES:
            heads = [set_line(self.words(key, face="italic"), size, INK) for key in self.columns]
            found = [(rows, heads, [self._cells(row, size) for row in rows]) for rows in blocks if rows]
            if all(_columns(heads, table).width <= width for _, _, table in found):
                break
        return found

    def _block(self, rows: Sequence[Row], heads: Sequence[Text], table: Sequence[list[Text]], box: Box) -> list[Mark]:
        """Spare width goes between its columns, and as much again to its right."""
        columns, left, y = _columns(heads, table), box.left, box.top
        air = min(max(box.width - columns.width, 0.0) / (len(heads) + 2), AIRY)
        # The first block's heads must clear the table's title.
        lead = max(columns.names + columns.units + air, LEAST_LEAD)
        right = min(left + lead + sum(columns.numbers) + air * len(heads) + TICK, box.right)
        edges = [right - TICK - sum(own + air for own in columns.numbers[k + 1 :]) for k in range(len(heads))]
        marks: list[Mark] = [head.moved(edge - head.width, y) for head, edge in zip(heads, edges, strict=True)]
        marks.append(Stroke([Point(left, y - 1.4), Point(right, y - 1.4)], Pen(GREY, HELPER)))
        y -= 1.2
        for row, (name, unit, *values) in zip(rows, table, strict=True):
            y -= ROW
            free, unit_x = edges[0] - values[0].width - 1, left + columns.names + air
            marks += [name.moved(left, y)] if left + name.width < free else []
            marks += [unit.moved(unit_x, y)] if unit_x + unit.width < free and unit.runs else []
            marks += [text.moved(edge - text.width, y) for text, edge in zip(values, edges, strict=True) if text.runs]
            if _is_checked(row.check):
                colour = self.style.colour(GREEN if row.check.ok else RED)
                marks += symbols.verdict(Point(right - 1.4, y), row.check.ok, colour)
            for spans in self._missed(row):
                y -= ROW
                marks.append(set_lines(spans, 2.7, self.style.colour(RED), right - left - 3)[0].moved(left + 3, y))
        return marks
