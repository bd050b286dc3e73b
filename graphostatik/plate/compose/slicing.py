"""The ways to cut a sheet into rows and columns, with its blocks in reading order and the notes among them."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

from .layout import title_height
from .paper import BAR_STRIP, PACKED_HEAD

NOTES, SCALE_BAR, TITLE_STRIP = -1, -2, -3  # the leaves that are no blocks
MOST_KEPT = 8  # shapes of a run of blocks that are kept for their looks, beside those that take the least room
NARROWEST_NOTES, WIDEST_NOTES = 74.0, 200.0  # beside figures
HOLDS_THE_BAR = 140.0  # mm: a title so wide has room for the scale bar


class Piece(NamedTuple):
    """A leaf, or a row or a column of pieces, with the least room that it needs."""

    width: float
    height: float
    leaf: int | None = None  # a block's number
    parts: tuple["Piece", ...] = ()
    is_row: bool = False

    def leaves(self) -> list[int]:
        return [own for part in self.parts for own in part.leaves()] if self.leaf is None else [self.leaf]


_BAR = Piece(0.0, BAR_STRIP, SCALE_BAR)
_TEST_BAR = Piece(134.0, BAR_STRIP, SCALE_BAR)  # a worksheet's is 100 mm long, on A4 too


def row(first: Piece, second: Piece) -> Piece:
    return Piece(first.width + second.width, max(first.height, second.height), None, (first, second), True)


def column(first: Piece, second: Piece) -> Piece:
    return Piece(max(first.width, second.width), first.height + second.height, None, (first, second), False)


def _flattened(piece: Piece) -> Piece:
    """A row within a row gives its parts to that, and so does a column within a column."""
    parts: list[Piece] = []
    for part in map(_flattened, piece.parts):
        parts += part.parts if part.parts and part.is_row == piece.is_row else [part]
    return piece._replace(parts=tuple(parts))


def _least(shapes: Iterable[Piece]) -> list[Piece]:
    """Those than which no other is both narrower and lower."""
    kept: list[Piece] = []
    for shape in sorted(shapes, key=lambda shape: shape[:2]):
        if not kept or shape.height < kept[-1].height:
            kept.append(shape)
    return kept


class Slicing:
    """Each of the `items` is a list of the shapes that a block, or some that keep together, may take.

    `notes` says how high the notes and the title are at a width. A worksheet keeps them at the end, and
    always has a strip for its bar; on a plate the scale bar may stand in a wide title instead.
    """

    def __init__(
        self,
        width: float,
        height: float,
        items: Sequence[Sequence[Piece]],
        notes: Callable[[float], float],
        is_worksheet: bool,
        notes_left: bool = False,
    ) -> None:
        self.width, self.height, self.items, self.notes, self.is_free = (
            width,
            height - PACKED_HEAD,
            items,
            notes,
            not is_worksheet,
        )
        self.notes_left, self._is_thorough = notes_left, False
        areas = [min(own.width * own.height for own in shapes) for shapes in items]
        least_notes = NARROWEST_NOTES * notes(width)
        self._area_from = [sum(areas[first:]) + least_notes for first in range(len(items) + 1)]
        self._known: dict[tuple[int, int], list[Piece]] = {}

    def _on_the_bar(self, piece: Piece) -> Piece:
        return column(piece, _BAR if self.is_free else _TEST_BAR)

    def fits(self) -> bool:
        return next(self._ways(), None) is not None

    def ways(self) -> list[Piece]:
        """Also those with the notes on the left, which may leave the paper less unevenly empty."""
        self._is_thorough, self._known, self.notes_left = True, {}, self.is_free
        return list(dict.fromkeys(map(_flattened, self._ways())))

    def _ways(self) -> Iterator[Piece]:
        yield from self._rest(0, self.width, self.height, False)
        if self.is_free and self._area_from[0] <= self.width * self.height:
            yield from self._with_notes_at_the_top()

    def _shapes(self, first: int, last: int) -> list[Piece]:
        """Of a run of items by themselves."""
        if (first, last) not in self._known:
            found = self.items[first] if last == first + 1 else self._joined(first, last)
            fitting = [own for own in found if own.width <= self.width and own.height <= self.height]
            kept = _least(fitting)
            if self._is_thorough:
                kept += sorted(dict.fromkeys(map(_flattened, fitting)), key=lambda own: round(own.width * own.height))[
                    :MOST_KEPT
                ]
            self._known[first, last] = list(dict.fromkeys(map(_flattened, kept))) if self._is_thorough else kept
        return self._known[first, last]

    def _joined(self, first: int, last: int) -> Iterator[Piece]:
        for cut in range(first + 1, last):
            for one in self._shapes(first, cut):
                for other in self._shapes(cut, last):
                    if one.width + other.width <= self.width:
                        yield row(one, other)
                    if one.height + other.height <= self.height:
                        yield column(one, other)

    def _notes_within(self, width: float, height: float, has_bar: bool) -> Iterator[Piece]:
        """As wide as the room, and for their looks narrower too."""
        for own in self._widths(width, NARROWEST_NOTES if has_bar else HOLDS_THE_BAR):
            if (needed := self.notes(own)) <= height and (has_bar or self.is_free):
                yield Piece(own, needed, NOTES)
        if self.is_free and not has_bar:
            yield from (
                column(_BAR, own) for own in self._notes_within(min(width, HOLDS_THE_BAR), height - BAR_STRIP, True)
            )

    def _widths(self, room: float, least: float) -> list[float]:
        narrower = range(int(least), int(min(room, WIDEST_NOTES)), 20) if self._is_thorough else ()
        return [room, *narrower] if room >= least else []

    def _rest(self, first: int, width: float, height: float, has_bar: bool) -> Iterator[Piece]:
        """The items from the `first` on and the notes, in the lower right corner that the others have left."""
        count = len(self.items)
        if self._area_from[first] > width * height or width < NARROWEST_NOTES:
            return
        if first == count:
            yield from self._notes_within(width, height, has_bar)
        for last in range(count, first, -1):
            for shape in (own for own in self._shapes(first, last) if own.width <= width and own.height <= height):
                yield from self._after(shape, last, width, height, has_bar)

    def _after(self, shape: Piece, first: int, width: float, height: float, has_bar: bool) -> Iterator[Piece]:
        """A shape in the upper left of that corner, with the rest beside it or under it."""
        is_last = first == len(self.items)
        for own, barred in [(shape, True)] if has_bar else [(self._on_the_bar(shape), True), (shape, False)]:
            if own.width > width:
                continue
            if own.height <= height:
                yield from (row(own, rest) for rest in self._rest(first, width - own.width, height, barred))
            if is_last or own is shape:
                yield from (column(own, rest) for rest in self._rest(first, width, height - own.height, barred))
        if self.notes_left and not (is_last or has_bar):
            yield from self._with_notes_on_the_left(shape, first, width, height)

    def _with_notes_on_the_left(self, above: Piece, first: int, width: float, height: float) -> Iterator[Piece]:
        for beside in map(self._on_the_bar, self._shapes(first, len(self.items))):
            if beside.height <= height and above.width + beside.width <= width:
                for notes in self._notes_within(width - beside.width, height - above.height, True):
                    yield row(column(above, notes), beside)

    def _with_notes_at_the_top(self) -> Iterator[Piece]:
        """The title then has a strip of its own, at the foot of the sheet."""
        count, strip = len(self.items), Piece(0.0, title_height(self.width), TITLE_STRIP)
        for cut in range(1, count):
            for under, shape in product(self._shapes(cut, count), self._shapes(0, cut)):
                room = self.height - under.height - strip.height
                for width in self._widths(self.width - shape.width, NARROWEST_NOTES) if shape.height <= room else ():
                    if (needed := self.notes(width) - title_height(width)) <= room:
                        yield column(row(shape, Piece(width, needed, NOTES)), column(under, strip))
