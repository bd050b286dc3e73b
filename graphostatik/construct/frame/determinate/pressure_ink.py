"""Inking a pressure line, as far as it stays near its frame."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from graphostatik.board import Label, Line, Point, Role
from graphostatik.board.claims import Carries, Claim, ParallelTo, SaysSize
from graphostatik.board.geometry import Box, sine
from graphostatik.construct.methods.plane_forces.funicular import reach
from graphostatik.construct.methods.plane_forces.thrusts import FLAT
from graphostatik.model.names.frame import SectionMoment
from graphostatik.model.names.grammar import LEFT, RIGHT

from .pressure_line import PressureLine, Side
from .statics import Statics
from .walk import Passed, Stretch

SAMPLES = 24  # pieces, in which the curve under a spread load is drawn
SHORTEST_LEVER = 0.08  # of the frame: a shorter one has no room for its number
Section = tuple[int, float, int]  # a member, a distance from its start, and the side of it


def sections_of(statics: Statics) -> Iterator[tuple[Passed, Section]]:
    """Both ends of every piece, with what has been passed there."""
    for bar, stretches in statics.walk.stretches.items():
        for piece, _, entering, leaving in stretches:
            first, last = (leaving, entering) if statics.walk.is_backward[bar] else (entering, leaving)
            yield first, (bar, piece.start, RIGHT)
            yield last, (bar, piece.end, LEFT)


def samples(stretch: Stretch) -> list[float]:
    start, end, *_ = stretch.piece
    return [*(start + (end - start) * k / SAMPLES for k in range(SAMPLES)), end]


def _within(box: Box, line: Line, places: Sequence[float]) -> tuple[float, float]:
    """The part of a stretch of the line that lies in a box."""
    low, high = min(places), max(places)
    for start, way, edges in ((line.x, line.dx, (box.left, box.right)), (line.y, line.dy, (box.bottom, box.top))):
        if way:
            first, last = sorted((edge - start) / way for edge in edges)
            low, high = max(low, first), min(high, last)
        elif not edges[0] <= start <= edges[1]:
            return 0.0, 0.0
    return low, high


class PressureLineInk:
    def __init__(self, statics: Statics, line: PressureLine, symbols: Mapping[int, str]) -> None:
        self.statics, self.line, self.symbols, self.adder = statics, line, symbols, statics.adder
        self.plan, self.polygon = self.adder.plan, self.adder.polygon
        self.serves: dict[Passed, list[Section]] = defaultdict(list)
        self.feet: dict[Passed, Point] = {}  # of a lever arm that is drawn
        self.touches: dict[tuple[Passed, Point], Point] = {}  # where a side leaves for the curve, before a corner

    def draw(self) -> None:
        statics, walk = self.statics, self.statics.walk
        for side, section in sections_of(statics):
            self.serves[side].append(section)
        self._reach_the_hinges()
        self._draw_a_lever()
        for bar, stretches in walk.stretches.items():
            for stretch in (stretch for stretch in stretches if stretch.piece.is_loaded):
                self._draw_curve(bar, stretch)
        sides = [side for side in self.line.sides if self.adder.has_line(side.thrust)]
        for number, side in enumerate(sides, 1):
            self._draw_side(number, side)
        self._draw_lines_of_action()
        for first, second, (_, _, (pole, start, between, end)) in self.line.helped:
            self.plan.draw(Role.HELPER, end, start, between, end)
            for station in (first.tail, first.tip, second.tip):
                self.polygon.draw(Role.HELPER, station, pole)

    def _reach_the_hinges(self) -> None:
        statics, frame = self.statics, self.statics.frame
        roots = zip(statics.walk.roots, statics.way.trees.roots, strict=True)
        free = {hold.node for hold in frame.net.holds if hold.type != "fixed"}
        passing = [(side, root.node) for side, root in roots if root.node in free]
        passing += [
            (statics.walk.at_ends[end], frame.net.bars[end // 2].nodes[end % 2]) for end in sorted(frame.hinges)
        ]
        for side, node in passing:
            assert isinstance(side, Side)
            side.points.append(statics.at[node])

    def _draw_a_lever(self) -> None:
        """That of the greatest moment at a joint or a load, to show how all are found."""
        sections, levers = self.statics.sections, []
        for side, (bar, x, way) in sections_of(self.statics):
            lever = side.lever(self.plan.given(*sections.point(bar, x)))
            if lever and not lever.is_worked_out and abs(lever.length) > SHORTEST_LEVER * self.adder.size:
                rank = round(abs(lever.value) / self.adder.moment_per_mm, 3), -lever.start.y
                levers.append((rank, side, lever, SectionMoment(bar, 0, x, way)))
        if levers:
            _, side, lever, moment = max(levers, key=lambda own: own[0])
            claim = SaysSize((moment,), sections.length.per_mm / abs(lever.per_mm))
            label = Label("e", abs(lever.length) * sections.length.per_mm, "length", rank=2, claim=claim)
            self.plan.draw(Role.READING, lever.start, lever.end, label=label, sign=-1)
            self.feet[side] = lever.end

    def _draw_curve(self, bar: int, stretch: Stretch) -> None:
        """Each section's resultant touches it on that section's line of load."""
        corner, sections, points = self.line.corners.get(stretch.action), self.statics.sections, []
        for x in samples(stretch):
            side, load = sections.within(bar, stretch, x), stretch.piece.load_at(x)
            assert isinstance(side, Side)
            way = load if math.hypot(*load) > 1e-9 * math.hypot(*stretch.piece.force) else stretch.piece.force
            through = Line(*sections.point(bar, x), *(part / (math.hypot(*way) or 1.0) for part in way))
            if not (corner and self.adder.has_line(side.thrust) and abs(sine(side.thrust.line, through)) > FLAT):
                return
            points.append(self.plan.meet(side.thrust.line, through))
        if corner and all(map(self.adder.is_near, points)):
            claim = Carries(bar, tuple((x, LEFT if x == stretch.piece.end else RIGHT) for x in samples(stretch)))
            self.plan.draw(Role.PRESSURE, *points, claims=[claim])
            first, last = (points[-1], points[0]) if self.statics.walk.is_backward[bar] else (points[0], points[-1])
            self.touches |= {(stretch.entering, corner): first, (stretch.leaving, corner): last}

    def _draw_side(self, number: int, side: Side) -> None:
        line, size, sections = side.thrust.line, self.adder.size, self.serves[side]
        heavy = [line.along(self.touches.get((side, point), point)) for point in side.points]
        whole = [*heavy, *map(line.along, side.points)]
        if sections and (not whole or max(whole) - min(whole) < 0.1 * size or len(side.points) < 2):
            feet = [line.along(self.statics.sections.point(bar, x)) for bar, x, _ in sections]
            is_a_tangent = len(sections) == 1 and any((side, point) in self.touches for point in side.points)
            heavy, whole = heavy + ([] if is_a_tangent else feet), whole + feet
        whole += [line.along(self.feet[side])] if side in self.feet else []
        label, partner = Label(str(number), rank=3), f"side-{number}"
        ray = self.polygon.draw(Role.TANGENT, side.tail, side.tip, label=label, partner=partner)
        claims: list[Claim] = [ParallelTo(ray)]
        claims += [Carries(bar, ((x, way),) * 2) for bar, x, way in sections[:1]]
        for role, places in ((Role.TANGENT, whole), (Role.PRESSURE, heavy if sections else [])):
            low, high = _within(self.adder.near, line, places or [0.0])
            if high - low > 1e-3 * size:
                ends = self.plan.along(line, low), self.plan.along(line, high)
                self.plan.draw(
                    role, *ends, label=label if role is Role.TANGENT else None, partner=partner, claims=claims
                )

    def _draw_lines_of_action(self) -> None:
        for number, load in enumerate(self.statics.loads):
            corner, is_strip = self.line.corners.get(number), bool(self.statics.actions[number].piece)
            if number in self.symbols and self.adder.is_force(load):
                points = [load.line.point(0.0), *([corner] if corner and self.adder.is_near(corner) else [])]
                label = Label(self.symbols[number], rank=3) if is_strip else None
                ends = reach(self.plan, load.line, points, 0.1 * self.adder.size * is_strip)
                self.plan.draw(Role.GUIDE, *ends, label=label, partner=self.symbols[number])
