"""Placing labels: each takes the best free spot among its candidates, the most important first."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from heapq import merge
from itertools import chain, pairwise, tee
from operator import attrgetter
from typing import NamedTuple

from graphostatik.board.elements import Direction
from graphostatik.board.geometry import Box, Circle, Point, line_through, segments_cross

from .grid import Grid
from .marks import Disc, Mark, Page, Pen, Stroke, Tag, Text, outline
from .style import HELPER

HEAVY = 0.28  # mm: no label may lie on a line this thick
BROAD = 1.0  # mm: a wider stroke is known by its edges
FORBIDDEN = 1000.0
CLEAR, BESIDE = 0.35, 1.05  # mm: the least gap round a label, and that to its own line
OPTIONAL = 3  # from this rank on a label stays close or is left out

NEAR, FAR = (0.0, 1.6), (4.5, 8.0, 13.0)  # mm beyond a label's least gap; one that is far gets a leader
SHORTENED, REPEATED = 5.0, 1.0  # the cost of a shorter form; and if what it leaves out stands elsewhere too
ON_A_THIN_LINE = 3.5  # the cost of breaking one
LED_ACROSS = 1.5  # and of a leader that crosses one
UPON = 1.5  # by so much a number on its line is better than one beside it

MOST_LABELS = 500  # in one figure; beyond that, only those that must be there are placed


class Spot(NamedTuple):
    """A point, and the direction in which the label stands off from it."""

    at: Point
    toward: Direction
    gap: float
    cost: float
    leader: bool = False
    is_off_a_line: bool = False  # that runs through the point, square to the direction


class Request(NamedTuple):
    texts: Sequence[Text]  # the whole label, then shorter forms to fall back on
    spots: Iterable[Spot]  # the cheapest first. Most labels take one of the first, so the rest may never be made
    rank: int
    bounds: Box
    tag: Tag
    must_be_plain: bool = False  # it is rather left out than set where it breaks another's line
    shortening: float = SHORTENED  # the cost of each shorter form


def cheapest_first(*sorted_spots: Iterable[Spot]) -> Iterator[Spot]:
    return merge(*sorted_spots, key=attrgetter("cost"))


@lru_cache
def _rings(is_led: bool, distances: tuple[float, ...]) -> list[tuple[float, float, int]]:
    """The cost, the further distance and the sixteenths of a turn of each spot round a point."""
    return sorted(
        (abs(k) * (0.3 if is_led else 0.05) + 0.01 * (k < 0) + 0.55 * farther, farther, k)
        for farther in distances
        for k in range(-7, 9)
    )


def around(at: Point, toward: Direction | None, gap: float, rank: int, near: bool = True) -> Iterator[Spot]:
    first = math.atan2(toward[1], toward[0]) if toward else math.pi / 4
    for cost, farther, k in _rings(bool(toward), NEAR * near + FAR * (rank < OPTIONAL)):
        turn = first + k * math.pi / 8
        yield Spot(at, (math.cos(turn), math.sin(turn)), gap + farther, cost, farther > 2)


def along(a: Point, b: Point, toward: Direction, gap: float, extra: float = 0.0) -> Iterator[Spot]:
    """On one side of a line, from its middle outward."""
    for t in (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9):
        at = Point(a.x + t * (b.x - a.x), a.y + t * (b.y - a.y))
        yield Spot(at, toward, gap, 3 * abs(t - 0.5) + 0.01 * t + extra, gap > 2, True)


def upon(a: Point, b: Point) -> Iterator[Spot]:
    """In a gap of the thin line from a to b, which therefore costs nothing to break."""
    for cost, t in enumerate((0.4, 0.5, 0.3, 0.6, 0.22, 0.7, 0.14, 0.8)):
        at = Point(a.x + t * (b.x - a.x), a.y + t * (b.y - a.y))
        yield Spot(at, (0.0, 0.0), 0.0, 0.15 * cost - UPON - ON_A_THIN_LINE)


def beside(a: Point, b: Point, toward: Direction | None, rank: int, one_side: bool = False) -> Iterator[Spot]:
    length = math.dist(a, b)
    if length < 1e-6:
        return around(a, toward, 1.0, rank)
    normal = ((a.y - b.y) / length, (b.x - a.x) / length)
    wanted = toward or (0.3, 1.0)
    way = 1 if normal[0] * wanted[0] + normal[1] * wanted[1] >= 0 else -1
    good, other = (way * normal[0], way * normal[1]), (-way * normal[0], -way * normal[1])
    if one_side:
        return along(a, b, good, BESIDE)
    rows = [along(a, b, good, BESIDE), along(a, b, other, BESIDE, 2.5 if toward else 0.2)]
    rows += [along(a, b, good, 3.6, 1.6), along(a, b, other, 3.6, 4.1)] if toward else []
    middle = Point((a.x + b.x) / 2, (a.y + b.y) / 2)
    return cheapest_first(*rows, around(middle, toward or normal, 1.0, rank, near=False))


def _segments(mark: Mark) -> tuple[Iterable[tuple[Point, Point]], float, float]:
    """A mark's outline, how far its ink reaches to either side, and what it costs a label to lie on it."""
    if isinstance(mark, Stroke):
        points = [*mark.points, mark.points[0]] if mark.closed else mark.points
        if mark.pen is None:
            return list(pairwise(points)) if mark.layer > 0 else [], 0.0, FORBIDDEN
        is_stone = mark.closed and mark.layer < 2  # its outline cannot stop short of a label
        cost = FORBIDDEN if mark.pen.width >= HEAVY or is_stone else 0.12 if mark.layer < 2 else ON_A_THIN_LINE
        if mark.pen.width > BROAD and len(points) == 2:
            return _edges(points[0], points[1], mark.pen.width), 0.0, cost
        return pairwise(points), min(mark.pen.width, BROAD) / 2, cost
    if isinstance(mark, Disc) and not mark.fill:
        circle, count = Circle(*mark.centre, mark.radius), 8 + int(5 * math.sqrt(mark.radius))
        return _segments(Stroke([circle.point(math.tau * k / count) for k in range(count)], mark.pen, closed=True))
    corners = outline(Box(*mark.centre, *mark.centre).grown(0.8 * mark.radius) if isinstance(mark, Disc) else mark.box)
    return [*pairwise([*corners, corners[0]]), (corners[0], corners[2])], 0.0, FORBIDDEN


def _edges(a: Point, b: Point, width: float) -> list[tuple[Point, Point]]:
    """Of a broad stroke, and its middle."""
    _, _, dx, dy = line_through(a, b)
    sides = (way * width / 2 for way in (-1, 0, 1))
    return [(Point(a.x - off * dy, a.y + off * dx), Point(b.x - off * dy, b.y + off * dx)) for off in sides]


def _box(width: float, height: float, spot: Spot) -> Box:
    (x, y), (dx, dy), gap = spot[:3]
    if width > 2 * height and dx and dy and not spot.is_off_a_line:
        x += dx * gap + max(-1.0, min(1.0, 1.6 * dx)) * width / 2
        y += dy * gap + max(-1.0, min(1.0, 1.6 * dy)) * height / 2
    else:  # slide the box out along the direction until its nearest edge is clear of the point
        reach = abs(dx) * width / 2 + abs(dy) * height / 2 + gap
        x, y = x + dx * reach, y + dy * reach
    return Box(x - width / 2, y - height / 2, x + width / 2, y + height / 2)


def _leader_end(spot: Spot, box: Box) -> Point:
    near = box.grown(0.5)
    return Point(min(max(spot.at.x, near.left), near.right), min(max(spot.at.y, near.bottom), near.top))


class Obstacles:
    """The lines of a page, each with what it costs to lie on it; and the labels placed so far."""

    def __init__(self, page: Page) -> None:
        self.lines: list[tuple[float, float, float, float, float, float]] = []
        self.grid, self.taken = Grid[int](), Grid[Box]()
        for _, mark in page.marks:
            pairs, ink, cost = _segments(mark)
            for (x0, y0), (x1, y1) in pairs:
                self.grid.add_line(len(self.lines), x0, y0, x1, y1)
                self.lines.append((x0, y0, x1, y1, ink, cost))

    def cost(self, box: Box, enough: float) -> float:
        """It stops counting beyond `enough`."""
        left, bottom, right, top = box.left - CLEAR, box.bottom - CLEAR, box.right + CLEAR, box.top + CLEAR
        for other in self.taken.near_box(left, bottom, right, top):
            if left <= other.right and other.left <= right and bottom <= other.top and other.bottom <= top:
                return FORBIDDEN
        total, x, y = 0.0, (left + right) / 2, (bottom + top) / 2
        left, bottom, right, top = left - BROAD / 2, bottom - BROAD / 2, right + BROAD / 2, top + BROAD / 2
        for number in self.grid.near_box(left, bottom, right, top):
            x0, y0, x1, y1, ink, cost = self.lines[number]
            if (x0 < left > x1) or (x0 > right < x1) or (y0 < bottom > y1) or (y0 > top < y1):
                continue
            dx, dy, wide, high = x1 - x0, y1 - y0, box.right - x + CLEAR, box.top - y + CLEAR
            if abs(x0 + dx / 2 - x) > abs(dx) / 2 + wide + ink or abs(y0 + dy / 2 - y) > abs(dy) / 2 + high + ink:
                continue
            if abs(dx * (y - y0) - dy * (x - x0)) <= abs(dx) * high + abs(dy) * wide + ink * math.hypot(dx, dy):
                total += cost
                if total > enough:
                    break
        return total

    def crossings(self, a: Point, b: Point) -> int:
        """How many labels and lines, other than faint ones, lie between two points."""
        near = (self.lines[number] for number in set(self.grid.near_line(*a, *b)))
        ends = ((Point(x0, y0), Point(x1, y1)) for x0, y0, x1, y1, _, cost in near if cost >= ON_A_THIN_LINE)
        diagonals = ((Point(*box[:2]), Point(*box[2:])) for box in set(self.taken.near_line(*a, *b)))
        return sum(segments_cross((a, b), other) for other in chain(ends, diagonals))

    def take(self, box: Box) -> None:
        room = Box(box.left - CLEAR - 0.3, box.bottom - CLEAR, box.right + CLEAR + 0.3, box.top + CLEAR)
        self.taken.add_box(room, *room)


def _best(request: Request, obstacles: Obstacles) -> tuple[Text, Spot, Box] | None:
    least = FORBIDDEN if request.rank < OPTIONAL else 9.0 if request.rank == OPTIONAL else 5.0
    least = ON_A_THIN_LINE - UPON if request.must_be_plain else least
    best, limits = None, request.bounds
    for k, (text, spots) in enumerate(zip(request.texts, tee(request.spots, len(request.texts)), strict=True)):
        if request.shortening * k >= least:
            break
        size = text.box
        width, height = size.width, size.height
        for spot in spots:
            if (cost := spot.cost + request.shortening * k + 1e-6) >= least:
                break
            box = _box(width, height, spot)
            if (
                limits.left <= box.left
                and box.right <= limits.right
                and limits.bottom <= box.bottom
                and box.top <= limits.top
            ):
                cost += obstacles.cost(box, least - cost)
                if spot.leader and cost < least:
                    start = Point(spot.at.x + 1.2 * spot.toward[0], spot.at.y + 1.2 * spot.toward[1])  # past its dot
                    cost += LED_ACROSS * min(obstacles.crossings(start, _leader_end(spot, box)), 2)
                if cost < least:
                    least, best = cost - 2e-6, (text.moved(box.left - size.left, box.bottom - size.bottom), spot, box)
    return best


def place_labels(page: Page, requests: Sequence[Request], notes: Box | None = None) -> None:
    """They keep off the `notes`, which may be yet to be written."""
    obstacles, crowds = Obstacles(page), Counter(request.tag.group for request in requests)
    if notes:
        obstacles.take(notes)
    for request in sorted(requests, key=lambda request: request.rank):
        if request.rank >= OPTIONAL and crowds[request.tag.group] > MOST_LABELS:
            continue
        if not (best := _best(request, obstacles)):
            continue
        text, spot, box = best
        page.add(request.tag, text)
        obstacles.take(box)
        if spot.leader:
            page.add(request.tag, Stroke([spot.at, _leader_end(spot, box)], Pen(text.colour, HELPER)))
