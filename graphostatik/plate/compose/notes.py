"""The right-hand column: the steps in words, the check table and the title block."""

import math
from bisect import bisect_right
from collections.abc import Mapping, Sequence
from itertools import accumulate

from graphostatik.board import Label
from graphostatik.board.geometry import Box, Point
from graphostatik.plate.ink.lettering import Span, set_line, set_lines, set_within
from graphostatik.plate.ink.marks import Page, Pen, Stroke, Tag, Text
from graphostatik.plate.ink.style import INK, Style
from graphostatik.plate.wording.words import Words

from .check_table import HEAD_SIZE, CheckTable
from .layout import (
    BAND,
    BAND_STEPS,
    BAND_TITLE,
    LOW_TITLE,
    NOTE_LINE,
    NOTE_SIZE,
    PAD,
    TABLE_WIDTH,
    TITLE_BLOCK,
    TWO_COLUMNS,
    steps_width,
    title_height,
)
from .places import Arrangement

KEPT = (52, 38, 32, 26)  # mm for the check table, as the type gets smaller
SIZES = tuple(share * NOTE_SIZE for share in (1.1, 1.0, 0.93, 0.86, 0.78))
FOOT_WORDS, BAR = 52.0, 80.0  # mm at the right end of a title strip
HEAD = 11.0  # mm above the first step
MOST_STEPS = 120  # more than any sheet can hold
Told = tuple[str, list[Span]]  # a step's number and its words; a remark has no number


def _height(lines: Sequence[Text], size: float) -> float:
    return len(lines) * NOTE_LINE * size / NOTE_SIZE + 1


class Notes:
    def __init__(
        self,
        words: Words,
        style: Style,
        steps: Sequence[tuple[str, str, Mapping[str, Label]]],
        remarks: Sequence[list[Span]],
        table: CheckTable,
    ) -> None:
        self.words, self.style, self.table = words, style, table
        self.texts = [(f"{number}.", words(key, facts)) for number, key, facts in steps[:MOST_STEPS]]
        self._untold = len(steps) - len(self.texts)
        self.indent = max([5.2, *(1.5 * len(number) + 0.6 for number, _ in self.texts)])
        self._steps_count = len(self.texts)
        self.texts += [("", remark) for remark in remarks]

    def _rule(self, a: Point, b: Point, width: float = 0.25) -> None:
        self.page.add(Tag("frame"), Stroke([a, b], Pen(INK, width)))

    def _put(self, group: str, text: Text, x: float, y: float, right: bool = False) -> None:
        self.page.add(Tag(group), text.moved(x - text.width * right, y))

    def _blocks(self, width: float, size: float, texts: Sequence[Told] = ()) -> tuple[list[list[Text]], float]:
        blocks = [
            set_lines(spans, size, INK, width - 2 * PAD - self.indent * bool(number))
            for number, spans in texts or self.texts
        ]
        return blocks, HEAD + sum(_height(lines, size) for lines in blocks)

    def _cut_short(self, blocks: Sequence[list[Text]], size: float, room: float) -> list[Told]:
        """As many steps as there is room for, a line that counts the others, and the remarks."""
        count = self._steps_count
        room -= HEAD + sum(_height(lines, size) for lines in blocks[count:]) + 2 * NOTE_LINE
        shown = bisect_right(list(accumulate(_height(lines, size) for lines in blocks[:count])), room)
        more = self.words("steps.more", {"count": str(self._untold + count - shown)}, "italic")
        return [*self.texts[:shown], ("", more), *self.texts[count:]]

    def height(self, width: float) -> float:
        """What the notes would take if they had all the room."""
        return title_height(width) + min(self._heights(width))

    def _heights(self, width: float) -> tuple[float, float]:
        """With the check table beside the steps, and under them."""
        under = self._blocks(width, SIZES[0])[1] + self.table.height(width)
        if width < TWO_COLUMNS or not self.table.rows:
            return math.inf, under
        steps = self._blocks(steps_width(width), SIZES[0])[1] + 1
        return max(steps, self.table.height(width - steps_width(width))), under

    def write(self, page: Page, box: Box) -> None:
        self.page, self.floor = page, box.bottom
        left, _, right, top = box
        self._rule(Point(left, top), Point(right, top))
        if self._is_table_beside(box):
            middle = right - self._table_width(box)
            self._rule(Point(middle, top), Point(middle, self.floor))
            self._steps(Box(left, self.floor, middle, top), 0.0)
            page.add(Tag("check"), *self.table.marks(Box(middle, self.floor, right, top)))
        else:
            under = self._steps(Box(left, self.floor, right, top), self.table.height(box.width))
            self._rule(Point(left, under), Point(right, under))
            page.add(Tag("check"), *self.table.marks(Box(left, self.floor, right, under)))

    def _is_table_beside(self, box: Box) -> bool:
        """A table whose rows are not sure of their room is cut short, and the steps never for its sake."""
        beside, under = self._heights(box.width)
        if beside <= box.height or math.isinf(beside):
            return beside <= box.height
        steps_fit = self._blocks(steps_width(box.width), SIZES[2])[1] <= box.height
        fit_under = self._blocks(box.width, SIZES[-1])[1] + KEPT[-1] <= box.height
        return beside <= under if self.table.sure else steps_fit or not fit_under

    def _table_width(self, box: Box) -> float:
        """Beside the steps. A short table leaves them more of the width."""
        most = box.width - steps_width(box.width)
        widths = (count * (TABLE_WIDTH + 18) for count in range(1, int(most / (TABLE_WIDTH + 18)) + 1))
        return next((width for width in widths if self.table.height(width) <= box.height), most)

    def _steps(self, box: Box, checks: float) -> float:
        """In the largest type that leaves the check table a fair number of rows."""
        for size, kept in zip(SIZES, (checks, *KEPT), strict=True):
            blocks, wanted = self._blocks(box.width, size)
            kept = checks if self.table.sure and size > SIZES[2] else kept
            if wanted + min(checks, kept) <= box.height + 1e-6:
                break
        texts = self.texts
        if wanted + min(checks, kept) > box.height + 1e-6 and self._steps_count > 1:
            texts = self._cut_short(blocks, size, box.height - min(checks, kept))
            blocks, wanted = self._blocks(box.width, size, texts)
        x, y, pitch = box.left + PAD, box.top - 11.6, NOTE_LINE * size / NOTE_SIZE
        self._put("steps", set_line(self.words("construction", face="bold"), HEAD_SIZE, INK), x, box.top - 6.2)
        for (number, _), lines in zip(texts, blocks, strict=True):
            if number:
                self._put("steps", set_line([Span(number)], size, INK), x + self.indent - 1.6, y, right=True)
            for line in lines:
                self._put("steps", line, x + self.indent * bool(number), y)
                y -= pitch
            y -= 1
        return box.top - wanted


def title_block(
    page: Page,
    arrangement: Arrangement,
    title: list[Span],
    method: list[Span],
    left_foot: list[Span],
    right_foot: list[Span],
) -> None:
    box = arrangement.title
    if box.width >= BAND:
        _title_strip(page, box, title, method, [*left_foot, Span(" · "), *right_foot], arrangement.foot == bar_in(box))
        return
    if title_height(box.width) == LOW_TITLE:
        _title_strip(page, box._replace(bottom=box.bottom + LOW_TITLE - BAND_TITLE), title, method, [])
        _title_foot(page, box, LOW_TITLE - BAND_TITLE, left_foot, right_foot)
        return
    left, bottom, right, _ = box
    x, width, top, tag = left + PAD, box.width - 2 * PAD, bottom + TITLE_BLOCK, Tag("title")
    page.add(Tag("frame"), Stroke([Point(left, top), Point(right, top)], Pen(INK, 0.5)))
    for size, most in ((6.0, 1), (5.2, 1), (4.5, 2), (3.8, 2), (3.0, 3), (2.4, 4)):
        if len(lines := set_lines(title, size, INK, width)) <= most:
            break
    lines = lines[:most]
    y = top - 6.4 + (len(lines) - 1) * size * 0.56 - 0.3 * size
    page.add(tag, *(line.moved(x, y - k * size * 1.12) for k, line in enumerate(lines)))
    subtitle = next((text for size in (3.6, 3.2, 2.8) if (text := set_line(method, size, INK)).width <= width), None)
    page.add(tag, (subtitle or set_line(method, 2.3, INK)).moved(x, bottom + 10.0))
    _title_foot(page, box, 7.0, left_foot, right_foot)


def bar_in(title: Box) -> Box:
    """The room for a scale bar, between the words of the title's last line."""
    if title.width >= BAND:
        return Box(title.right - FOOT_WORDS - BAR, title.bottom + 1.0, title.right - FOOT_WORDS, title.top)
    return Box(title.left + 45, title.bottom - 1.5, title.right - 22, title.top)


def _title_foot(page: Page, box: Box, height: float, left_foot: list[Span], right_foot: list[Span]) -> None:
    rule, y = box.bottom + height, box.bottom + height / 2 - 0.9
    page.add(Tag("frame"), Stroke([Point(box.left, rule), Point(box.right, rule)], Pen(INK, 0.25)))
    first, second = set_line(left_foot, 2.8, INK), set_line(right_foot, 2.8, INK)
    page.add(Tag("title"), first.moved(box.left + PAD, y), second.moved(box.right - PAD - second.width, y))


def _title_strip(
    page: Page, box: Box, title: list[Span], method: list[Span], foot: list[Span], has_bar: bool = False
) -> None:
    left, bottom, right, _ = box
    page.add(Tag("frame"), Stroke([Point(left, bottom + BAND_TITLE), Point(right, bottom + BAND_TITLE)], Pen(INK, 0.5)))
    last, y = set_line(foot, 2.8, INK), bottom + 4.7
    first = set_within(title, (6.0, 5.2, 4.5, 3.8, 3.0, 2.4), INK, 0.42 * box.width)
    end = right - (FOOT_WORDS + BAR * has_bar if foot else PAD)
    second = set_within(method, (3.6, 3.2, 2.8, 2.3), INK, end - left - first.width - 8 - PAD)
    x = min(left + max(BAND_STEPS * box.width, first.width + 8) + PAD, end - second.width)
    page.add(
        Tag("title"),
        first.moved(left + PAD, y),
        second.moved(x, y),
        *([last.moved(right - PAD - last.width, y)] if foot else []),
    )
