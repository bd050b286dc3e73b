"""Figures cut out of their plate, for lecture notes and slides."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from numbers import Integral

from graphostatik.board.geometry import Box, Point
from graphostatik.model.reading.errors import refusal
from graphostatik.plate.ink.marks import Mark, Page, Stroke, Tag, extent_of, shifted

from .composer import Composer
from .places import Cell

RIM = 6.0  # true mm round the page, which a printer would not reach
GAP = 6.0  # mm between two figures
Marks = list[tuple[Tag, Mark]]


def cutting(composer: Composer, numbers: Iterable[int]) -> Page:
    """One page with these figures under one another, at the plate's scales. Those of a stack keep their axis."""
    wanted, count = list(dict.fromkeys(numbers)), len(composer.numbers)
    for number in wanted:
        if not (isinstance(number, Integral) and 1 <= number <= count):
            known = ", ".join(map(str, range(1, count + 1)))
            raise refusal("figure", f"the plate has no Fig. {number}; it has {known}")
    pieces = [piece for number in wanted for piece in _pieces(composer, number)]
    boxes = [extent_of(mark for _, mark in marks) for _, marks in pieces]
    lefts = {
        group: min(box.left for (own, _), box in zip(pieces, boxes, strict=True) if own == group) for group, _ in pieces
    }
    size = composer.paper.lettering
    rim = RIM / size
    width = max(box.right - lefts[group] for (group, _), box in zip(pieces, boxes, strict=True)) + 2 * rim
    height = sum(box.height + GAP for box in boxes) - GAP + 2 * rim
    page, top = Page(width, height, composer.drawing.model.title), height - rim
    for (group, marks), box in zip(pieces, boxes, strict=True):
        page.marks += [(tag, shifted(mark, rim - lefts[group], top - box.top)) for tag, mark in marks]
        top -= box.height + GAP
    return replace(composer.finished(page), width=width * size, height=height * size)


def _pieces(composer: Composer, number: int) -> Iterator[tuple[tuple[int, int], Marks]]:
    """A figure's marks, with the sheet and the group that they are in; several, if it runs over several sheets."""
    is_shown = False
    for sheet, arrangement in enumerate(composer.arrangements):
        for place, group in enumerate(arrangement.groups):
            cells = _with_what_hangs_under(group.cells, composer, number)
            is_cut = len(composer.layout.windows(arrangement.sheet)) > 1
            if cells and (is_cut or not is_shown):
                is_shown = True
                own = composer.figures(arrangement).marks
                keys, floor = {cell.figure.key for cell in cells}, min(cell.box.bottom for cell in cells)
                marks = [(tag, _above(mark, floor)) for tag, mark in own if tag.group in keys]
                yield (sheet, place), _under_its_heading(marks, cells)


def _with_what_hangs_under(cells: Sequence[Cell], composer: Composer, number: int) -> list[Cell]:
    found: list[Cell] = []
    is_wanted = False
    for cell in cells:
        is_wanted = is_wanted if cell.figure.bare else composer.numbers[cell.figure.key] == number
        found += [cell] * is_wanted
    return found


def _above(mark: Mark, floor: float) -> Mark:
    """A tie to the figures below stops with its own."""
    if isinstance(mark, Stroke) and len(mark.points) == 2 and mark.points[0].x == mark.points[1].x and mark.layer == 1:
        return mark._replace(points=[Point(x, max(y, floor)) for x, y in mark.points])
    return mark


def _under_its_heading(marks: Marks, cells: Sequence[Cell]) -> Marks:
    """On the plate the heading stands in the corner of the figure's room; here it comes up close."""
    heading = [mark for tag, mark in marks if tag.role in ("heading", "legend")]
    drawn = [mark for tag, mark in marks if tag.role not in ("heading", "legend")]
    words, figure = extent_of(heading), extent_of(drawn) if drawn else Box(*cells[0].extent)
    dx, dy = figure.left - words.left, figure.top + 3 - words.bottom
    return [(tag, shifted(mark, dx, dy) if tag.role in ("heading", "legend") else mark) for tag, mark in marks]
