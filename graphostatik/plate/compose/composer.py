"""Putting a checked drawing on its sheets."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from graphostatik.board import Figure, Label, Scale, Sheet
from graphostatik.board.collector import without_collector
from graphostatik.board.geometry import Box, Point
from graphostatik.board.scale import FREE, graduation
from graphostatik.construct.drawing import Drawing, board_of
from graphostatik.model.reading.errors import refusal
from graphostatik.plate.ink.clearing import interrupt_thin_lines
from graphostatik.plate.ink.labels import Request, place_labels
from graphostatik.plate.ink.lettering import (
    HARD_SPACE,
    Span,
    formula,
    set_in_columns,
    set_line,
    set_lines,
    set_within,
    verbatim,
)
from graphostatik.plate.ink.marks import Page, Pen, Stroke, Tag, Text, enlarged, outline
from graphostatik.plate.ink.numerals import Numerals
from graphostatik.plate.ink.painter import Painter
from graphostatik.plate.ink.style import INK, WHITE, Style
from graphostatik.plate.wording.phrases import phrases
from graphostatik.plate.wording.steps import in_short
from graphostatik.plate.wording.words import Words
from graphostatik.verify import Report
from graphostatik.verify.report import readings_of

from .check_table import CheckTable, Row
from .layout import HEADING, LEGEND_LINE, PAD, Layout, figures_of
from .notes import Notes, title_block
from .paper import paper_of
from .places import Arrangement, Cell, Group
from .planning import Pages

MOST_SHEETS = 400
MOST_IN_A_LINE = 4  # entries of a legend; more are set as a small table
LEGEND_SIZES = 2.8, 2.5, 2.25
MOST_IN_A_LEGEND = 200  # more than its lines can hold


class Composer:
    def __init__(self, drawing: Drawing, report: Report) -> None:
        options = drawing.model.plate
        self.drawing, self.report, self.board = drawing, report, board_of(drawing)
        self.paper, self.style = paper_of(options), Style(options.mono)
        self.layout = Layout(self.board, self.paper, options.language)
        self.plan = Pages(self.layout)
        checks = readings_of(report)
        self.rows = [Row(check, drawing.reading(check.name)) for check in checks if not (check.is_given and check.ok)]
        self._questions = {check.name: drawing._question(check.name) for check in checks}
        largest: dict[str, float] = defaultdict(float)
        for check in checks:
            quantity = self._questions[check.name].quantity
            size = abs(check.drawn if math.isnan(check.computed) else check.computed)
            largest[quantity] = max(largest[quantity], size, check.tolerance * 1e9)
        for fig in self.board.figures.values():
            lengths = (e.label.value or 0.0 for e in fig.elements if e.label and e.label.quantity == "length")
            largest["length"] = max([largest["length"], *lengths])
        self.numerals = Numerals(drawing.model.units, options.language, largest)
        self.numbers = self.plan.numbers
        self.language = options.language

    def words(self, sheet: Sheet) -> Words:
        """A figure's name means the one on this sheet, if there are several."""
        figures = [*reversed(figures_of(self.board.sheets)), *reversed(figures_of([sheet]))]
        return Words(self.language, self.numerals, {fig.name: self.numbers[fig.key] for fig in figures})

    @cached_property
    def arrangements(self) -> list[Arrangement]:
        self._refuse_what_does_not_fit()
        return [
            self.plan.arranged(sheet, window, self.notes(sheet, window).height)
            for sheet in self.plan.sheets
            for window in self.layout.windows(sheet)
        ]

    @without_collector()
    def pages(self) -> list[Page]:
        pages, count = [], len(self.arrangements)
        for number, arrangement in enumerate(self.arrangements, 1):
            page, sheet = self.figures(arrangement), arrangement.sheet
            self.notes(sheet, arrangement.window).write(page, arrangement.notes)
            counts = {"number": str(number), "count": str(count)}
            self.title_block(
                page, arrangement, self.words(sheet)("sheet", counts) if count > 1 else [Span("Graphostatik")]
            )
            pages.append(self.finished(page))
        return pages

    def sheet_numbers(self) -> dict[str, int]:
        """For each figure's key, the first sheet that prints it."""
        found: dict[str, int] = {}
        for number, arrangement in enumerate(self.arrangements, 1):
            for cell in arrangement.cells:
                found.setdefault(cell.figure.key, number)
        return found

    def title_block(
        self, page: Page, arrangement: Arrangement, foot: list[Span], subtitle: list[Span] | None = None
    ) -> None:
        words = self.words(arrangement.sheet)
        subtitle = subtitle or words(f"method.{arrangement.sheet.method}", face="italic")
        texts = [Span(page.title)], subtitle, words("print", {"paper": self.paper.name}), foot
        title_block(page, arrangement, *texts)

    def finished(self, page: Page) -> Page:
        """With its thin lines cleared from the lettering, and at the size of the paper."""
        interrupt_thin_lines(page)
        if self.paper.lettering == 1:
            return replace(page)
        return replace(page, marks=[(tag, enlarged(mark, self.paper.lettering)) for tag, mark in page.marks])

    def _refuse_what_does_not_fit(self) -> None:
        """Only scales that the user has set can be too large."""
        options = self.drawing.model.plate
        if not (options.pole or any(options.scales.model_dump().values())) or self.board.pencil.size:
            return
        key = "plate.pole" if options.pole else "plate.scales"
        width = self.board.breaks[-1] if self.board.breaks else 0.0
        if width > MOST_SHEETS * self.paper.stack_width or not all(map(self.plan.fits, self.plan.sheets)):
            raise refusal(
                key, f"at this size the figures do not fit on {self.paper.name}; leave it out, or take a larger paper"
            )

    def figures(self, arrangement: Arrangement) -> Page:
        """A sheet with its frame and figures, and its notes still blank."""
        sheet, window, groups, notes, title_box, foot, rule_top = arrangement
        model, paper, frame, words = self.drawing.model, self.paper, self.paper.frame, self.words(sheet)
        title = verbatim(model.title) if model.title.strip() else words(f"title.{sheet.title}")
        page = Page(paper.width, paper.height, "".join(span.text for span in title))
        page.add(Tag("frame"), Stroke(outline(frame), Pen(INK, 0.7), closed=True))
        bottom = title_box.bottom if notes.bottom == title_box.top else notes.bottom
        for x in (x for x in (notes.left, notes.right) if frame.left + 1 < x < frame.right - 1):
            page.add(Tag("frame"), Stroke([Point(x, bottom), Point(x, rule_top)], Pen(INK, 0.25)))
        if bottom > frame.bottom + 1:
            page.add(Tag("frame"), Stroke([Point(notes.left, bottom), Point(notes.right, bottom)], Pen(INK, 0.25)))
        requests = [request for group in groups for request in self._paint(page, words, group, sheet, window)]
        figures = (cell.figure for cell in arrangement.cells if cell.figure.is_to_scale)
        scales = list(dict.fromkeys(fig.x for fig in figures if fig.x))
        lengths = [scale for scale in scales if scale.quantity == "length"]
        if barred := lengths if sheet.key != "own" else lengths or scales:
            cell = next(cell for cell in arrangement.cells if cell.figure.x == barred[0])
            above = [own for own in arrangement.cells if own.box.left < foot.right - 20 < own.box.right]
            is_under = bool(above) and min(above, key=lambda own: own.box.bottom).figure.x == barred[0]
            is_plain = is_under and len({scale.per_mm for scale in lengths}) < 2
            self._scale_bar(page, barred[0], foot, None if is_plain else self.numbers[cell.figure.key])
        place_labels(page, requests, notes)
        return page

    def _paint(
        self, page: Page, words: Words, group: Group, sheet: Sheet, window: tuple[float, float]
    ) -> list[Request]:
        """With their headings. Gives the labels, which wait for their places."""
        cells, windows = group.cells, self.layout.windows(sheet)
        painter = Painter(page, self.style, words, self.paper.lettering, cells)
        is_cut = len(windows) > 1 and not group.is_side and any(cell.figure is sheet.lead for cell in cells)
        left, right = group.box.left + PAD, group.box.right - PAD
        first_on_axis = next((cell for cell in cells if cell.figure.x), cells[0])
        for cell in cells:
            fig = cell.figure
            painter.paint(cell, window if is_cut and fig.x else None)
            if not (fig.bare or group.is_side):
                box = Box(left, cell.extent.top + self.layout.margins(fig).top, right, cell.box.top)
                self._heading(page, words, fig, box, cell is first_on_axis, window)
        if is_cut:
            lead = next(cell for cell in cells if cell.figure is sheet.lead)
            self._break_marks(page, lead, window != windows[0], window != windows[-1])
        if group.is_side:
            box = Box(left, cells[0].extent.top + 3, right, group.box.top)
            self._heading(page, words, cells[0].figure, box, not cells[0].figure.y, window)
        return painter.requests

    def _break_marks(self, page: Page, cell: Cell, left: bool, right: bool) -> None:
        """Where the structure runs on to another sheet."""
        for goes_on, x, way in ((left, cell.extent.left, -1), (right, cell.extent.right, 1)):
            if goes_on:
                y, tip = cell.origin.y, x + 8 * way
                zigzag = [
                    Point(tip + dx, y + dy)
                    for dx, dy in ((0, 3.5), (0, 1.2), (1.2, 0.6), (-1.2, -0.6), (0, -1.2), (0, -3.5))
                ]
                page.add(
                    Tag(cell.figure.key, "break"),
                    Stroke([Point(x, y), Point(tip, y)], Pen(INK, 0.9, (1.6, 0.8))),
                    Stroke(zigzag, Pen(INK, 0.3)),
                )

    def notes(self, sheet: Sheet, window: tuple[float, float]) -> Notes:
        steps = in_short(self.board.steps, sheet.keys)
        words = self.words(sheet)
        remarks = [
            words(key + "-mono" * (self.style.mono and key + "-mono" in phrases()), remark.facts, "italic")
            for remark in sheet.remarks
            for key in [f"remark.{remark.key}"]
        ]
        rows = self.rows_for(sheet, window)
        approximate = any(row.check.exact is not None for row in rows)
        if approximate and (errors := self.report.theory_errors):
            spans = [
                formula(
                    f"{'π' if what == 'pi' else what} {100 * error:.{1 if error < 0.1 else 0}f} %".replace(
                        ".", self.numerals.point
                    )
                )
                for what, error in errors.items()
            ]
            remarks.append(words("remark.theory", face="italic") + _joined(spans, ", ") + [Span(".")])
        remarks += [
            words(f"warning.{key}", facts, "bold")
            for key, _, facts in self.report._cautions
            if key and (approximate or key != "theory")
        ]
        if size := self.board.pencil.size:
            remarks.append(words("remark.pencil", {"size": Label(value=size, form="given")}, "italic"))
        table = CheckTable(
            words, self.style, rows, self.report, sheet.rows, any(map(_bears_a_dagger, figures_of([sheet])))
        )
        return Notes(words, self.style, steps, remarks, table)

    def rows_for(self, sheet: Sheet, window: tuple[float, float]) -> list[Row]:
        """What is measured on this sheet, any failure first, and then what a theory only approximates.

        A figure that is repeated does not repeat its rows.
        """
        (left, right), whole = window, len(self.layout.windows(sheet)) == 1
        stack = {fig.key for fig in sheet.stack}
        figures = stack | ({sheet.side.key} if sheet.side else set())
        repeated = {fig.key for fig in figures_of(self.plan.sheets[: self.plan.sheets.index(sheet)])}
        rows: dict[object, Row] = {}
        for row in self.rows:
            figure, question = row.reading.figure, self._questions[row.check.name]
            axis = sheet.lead.x
            x = (
                row.reading.end.x
                if row.reading.figure in stack or not axis
                else axis.mm(question.effect.section or 0.0)
            )
            here = (figure in figures and figure not in repeated) or not figures.isdisjoint(row.reading.also_in)
            if (here and (whole or left - 1e-6 <= x <= right + 1e-6)) or not row.check.ok:
                rows.setdefault((question, row.check.ok), row)
        return sorted(rows.values(), key=lambda row: (row.check.ok, row.check.exact is None))

    def _heading(
        self, page: Page, words: Words, fig: Figure, box: Box, along: bool, window: tuple[float, float]
    ) -> None:
        steps = [element.step for element in fig.printed()] or [0]
        tag, y = Tag(fig.key, "heading", min(steps)), box.top - HEADING + 3.6
        number = set_line([Span(f"Fig.{HARD_SPACE}{self.numbers[fig.key]}", "bold")], 3.6, INK)
        scale = fig.stated or (fig.x if along and not (fig.y and fig.y != fig.x) else fig.y)
        facts = []
        if scale and scale.quantity != FREE:
            facts.append(words("fact.nil") if _is_flat(fig, scale) else self.numerals.scale(scale))
        if fig.x and fig.x != scale and fig.x.quantity == "length" and (along or fig.x == fig.y):
            facts.insert(0, self.numerals.scale(fig.x))
        facts = facts if fig.is_to_scale else []
        facts += [words(f"fact.{key}", {key: fact}) for key, fact in fig.facts.items() if key != "case"]
        case = [Span(": ", "italic"), Span(fig.facts["case"].name, "bold")] if "case" in fig.facts else []
        name = [*words(f"figure.{fig.title}", {"subject": fig.subject or ""}, "italic"), *case, Span(" ")]
        stated = [Span(HARD_SPACE + "("), *_joined(facts, ", "), Span(")")] if facts else []
        x = box.left + number.width + 3.5
        lines = set_lines(name + stated, 3.4, INK, box.right - x)
        if len(lines) == 1:
            page.add(tag, number.moved(box.left, y), lines[0].moved(x, y))
        else:
            title = set_within(name, (3.4, 3.0, 2.6), INK, box.right - x)
            under = _set_under_a_title(_joined(facts, ", "), box, Point(x, y))
            page.add(tag, number.moved(box.left, y), title.moved(x, y), *under)
            y -= 4.3 * len(under)
        shown = (label for at, label in fig.legend if at is None or window[0] - 1e-6 <= at <= window[1] + 1e-6)
        legend = [
            (words(label.phrase) if label.phrase else []) + self.numerals.label(label)
            for label in list(dict.fromkeys(shown))[:MOST_IN_A_LEGEND]
        ]
        room = max(int((y - box.bottom - 1.0) / LEGEND_LINE), 1)
        lines = _set_legend(legend, box.right - x, room)
        # A picture's legend is given; any other may hold results.
        results = min(steps) and any(label.form != "given" for _, label in fig.legend)
        tag = Tag(fig.key, "legend", max(steps) if results else 0)
        page.add(tag, *(line.moved(x, y - LEGEND_LINE * k - 0.3) for k, line in enumerate(lines, 1)))

    def _scale_bar(self, page: Page, scale: Scale, foot: Box, number: int | None) -> None:
        """It bears the `number` of its figure, where that could be doubted."""
        tag, size, right = Tag("scale-bar"), self.paper.lettering, Point(foot.right - 12, foot.bottom + 2.8)
        room = foot.width - 17 - 12 * bool(number)
        step = graduation(scale.per_mm * size * min(7.9, max(room, 10.0) / 5))
        width = scale.mm(step) / size
        count = max(min(5 if width < 14 else 3, int(room / width)), 1)
        texts = [set_line(formula(self.numerals.given(k * step, scale.quantity)), 2.5, INK) for k in range(count + 1)]
        crowded = max(text.width for text in texts) > width - 0.5
        for k, text in enumerate(texts):
            x = right.x - (count - k) * width
            if k in (0, count) or not crowded:
                page.add(tag, text.moved(x - text.width / 2, right.y + 2.3))
            if k < count:
                page.add(
                    tag,
                    Stroke(
                        outline(Box(x, right.y, x + width, right.y + 1.1)),
                        Pen(INK, 0.18),
                        WHITE if k % 2 else INK,
                        True,
                    ),
                )
        if number:
            name = set_line([Span(f"Fig.{HARD_SPACE}{number}")], 2.5, INK)
            page.add(tag, name.moved(right.x - count * width - name.width - 3, right.y))
        unit = set_line([Span(self.numerals.unit(scale.quantity)[1])], 2.5, INK)
        page.add(tag, unit.moved(right.x + text.width / 2 + 0.8, right.y + 2.3))


def _set_under_a_title(facts: list[Span], box: Box, title: Point) -> list[Text]:
    """Only one line is kept for them, so long ones start under the figure's number, in smaller type."""
    left, lines = title.x, set_lines(facts, 3.0, INK, box.right - title.x)
    if len(lines) > 1:
        left, lines = box.left, set_lines(facts, 2.6, INK, box.width)
    return [line.moved(left, title.y - 4.3 * k) for k, line in enumerate(lines, 1)]


def _set_legend(entries: list[list[Span]], width: float, room: int) -> list[Text]:
    """In so many lines. It is cut short only if the smallest type does not hold it."""
    if len(entries) > MOST_IN_A_LINE and (tabled := set_in_columns(entries, LEGEND_SIZES[0], INK, width, room)):
        return tabled
    for size in LEGEND_SIZES:
        if len(lines := set_lines(_joined(entries, ";   "), size, INK, width)) <= room:
            break
    while len(lines) > room:
        entries = [*entries[: min(len(entries) - 2, len(entries) * room // len(lines) + 1)], [Span("…")]]
        lines = set_lines(_joined(entries, ";   "), size, INK, width)
    return lines


def _bears_a_dagger(fig: Figure) -> bool:
    labels = [label for _, label in fig.legend] + [element.label for element in fig.elements if element.label]
    return any("†" in label.symbol + phrases().get(label.phrase, "") for label in labels)


def _is_flat(fig: Figure, scale: Scale) -> bool:
    """Whether nothing is drawn to that scale of ordinates."""
    if scale == fig.stated:
        return bool(fig.ordinates) and all(math.dist(*ends) < 1e-3 for ends in fig.ordinates)
    return scale != fig.x and all(abs(point.y) < 1e-3 for element in fig.printed() for point in element.points)


def _joined(parts: Sequence[list[Span]], between: str) -> list[Span]:
    return [span for k, part in enumerate(parts) for span in [Span(between)] * bool(k) + part]
