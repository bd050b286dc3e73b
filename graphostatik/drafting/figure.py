"""A user's figure: the instruments, and the symbols and the funicular that statics adds to them."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from graphostatik import board as engine
from graphostatik.board import Label, Role, Shape
from graphostatik.board.elements import DOWN, UP, Direction
from graphostatik.board.geometry import bounds, line_through
from graphostatik.board.scale import graduation
from graphostatik.construct.methods.plane_forces.funicular import Force, hang
from graphostatik.construct.methods.plane_forces.poles import good_pole
from graphostatik.construct.own.recipe import Made, Symbol

from .desk import described, whole_or_not
from .handles import Line, Number, Point, Where
from .instruments import Instruments, is_row

SUPPORTS = {"pin": Shape.PIN, "roller": Shape.ROLLER, "fixed": Shape.FOOT}
# The sign that colours an area, and the role of its outline.
AREAS = {"tension": (1, Role.CONSTRUCTION), "compression": (-1, Role.CONSTRUCTION), "member": (0, Role.MEMBER_AXIS)}
CLEAR = 0.25  # of the figure's size: how far from its forces a funicular starts


class Funicular(NamedTuple):
    """Side k is parallel to ray k, which joins the pole to station k. Corner k lies on force k's line of action."""

    pole: Point
    stations: list[Point]
    rays: list[Line]
    sides: list[Line]
    corners: list[Point]


class Figure(Instruments):
    """Coordinates are in the board's units, with y up; the plate chooses the scale."""

    @whole_or_not
    def arrow(self, tail: Where, tip: Where, name: str = "", *, role: str = "resultant") -> None:
        """A force that is drawn to scale."""
        ends = self._point(tail), self._point(tip)
        self._add(Shape.ARROW, self._desk.role(role) or Role.RESULTANT, ends, self._label(name))

    @whole_or_not
    def hatch(self, corners: Sequence[Where], *, role: str = "tension") -> None:
        """An area: red for "tension", blue for "compression", and grey for a "member"."""
        sign, outline = self._desk.choice(role, AREAS, "the role of an area")
        if not is_row(corners) or len(corners) < 3:
            raise self._refusal("an area needs a list of three or more corners")
        self._add(Shape.AREA, outline, list(map(self._point, corners)), sign=sign)

    @whole_or_not
    def note(self, at: Where, text: str) -> None:
        self._add(Shape.NOTE, Role.AXIS, [self._point(at)], self._label(text))

    @whole_or_not
    def support(self, at: Where, type: str = "pin", name: str = "", *, angle: Number = -90.0) -> None:
        """A "pin", a "roller" or a "fixed" one. `angle` points to the ground, in degrees from the x axis."""
        shape, turn = self._desk.choice(type, SUPPORTS, "a support"), self._desk.number(angle, "angle", "angle")
        ground = math.cos(math.radians(turn)), math.sin(math.radians(turn))
        self._add(shape, Role.SUPPORT, [self._point(at)], self._label(name), across=ground)

    @whole_or_not
    def load(
        self,
        at: Where,
        P: Number = 0.0,
        name: str = "",
        *,
        Fx: Number = 0.0,
        Fy: Number = 0.0,
        M: Number = 0.0,
        q: Number = 0.0,
        to: Where | None = None,
    ) -> None:
        """A symbol with its size: a force (P acts downward), a couple M, or a spread load q from `at` to `to`."""
        number = self._desk.number
        dx, dy = number(Fx, "force", "Fx"), number(Fy, "force", "Fy") - number(P, "force", "P")
        force, couple, spread = math.hypot(dx, dy), number(M, "moment", "M"), number(q, "load", "q")
        if sum(map(bool, (force, couple, spread))) != 1 or bool(spread) != (to is not None):
            raise self._refusal("a load is one of these: P, Fx and Fy; or M; or q with to")
        if force:
            self._add_force(self._point(at), dx, dy, name)
        elif couple:
            label = self._sized(name, couple, "moment", UP)
            self._add(Shape.COUPLE, Role.LOAD, [self._point(at)], label, 1 if couple > 0 else -1)
        else:
            ends = sorted((self._point(at), self._point(to)), key=self._made)
            self._add(Shape.SPREAD, Role.LOAD, ends, self._sized(name, spread, "load", UP), 1 if spread > 0 else -1)

    @whole_or_not
    def funicular(
        self,
        polygon: "Figure",
        forces: Sequence[tuple[Any, Any]],
        *,
        pole: Where | None = None,
        start: Where | None = None,
    ) -> Funicular:
        """Lay the forces off in `polygon` from its origin, and hang their funicular here, from `start`.

        A force is (x, P), downward at x; (point, (Fx, Fy)); or (line, F), along a line of action that is there
        already. The pole and the start are chosen if they are left out.
        """
        if not (isinstance(polygon, Figure) and polygon._desk is self._desk):
            raise self._refusal(f"a figure of this board is needed for the force polygon, not {described(polygon)}")
        if not (is_row(forces) and len(forces) and all(is_row(force) and len(force) == 2 for force in forces)):
            raise self._refusal("forces must be a list of (x, P), (point, (Fx, Fy)) or (line, F)")
        vectors = [polygon._vector(size, self._sense(at)) for at, size in forces]
        stations, lines = [polygon.point(0.0, 0.0)], []
        for (at, size), (dx, dy) in zip(forces, vectors, strict=True):
            stations.append(polygon.lay_off(stations[-1], dx, dy, role="load"))
            if isinstance(at, Line):
                lines.append(at)
            elif is_row(size):
                direction = polygon.join(stations[-2], stations[-1], role="hidden")
                lines.append(self.parallel(direction, at, role="line-of-action"))
            else:
                lines.append(self.vertical(at, role="line-of-action"))
        if not isinstance(pole, Point):
            pole = polygon.point(*(_round_pole(vectors) if pole is None else polygon._coordinates(pole)), "O")
        rays = [polygon.join(station, pole) for station in stations]
        if not isinstance(start, Point):
            start = self.point(*(self._start(lines, vectors[0]) if start is None else self._coordinates(start)))
        sides, corners = hang(self, rays, lines, start)
        return Funicular(pole, stations, rays, sides, corners)

    def _sense(self, at: object) -> Direction | None:
        """That of a force on a given line: as the line runs, but downward on a vertical."""
        if not isinstance(at, Line):
            return None
        _, _, dx, dy = self._desk.made[self._handle(at, Line, "a line")._number]
        return (dx, dy) if dx else DOWN

    def _vector(self, size: Any, sense: Direction | None) -> tuple[float, float]:
        if is_row(size) and sense is None:
            dx, dy = self._coordinates(size)
        else:
            dx, dy = (part * self._size(size, "a force").value for part in sense or DOWN)
        if not (dx or dy):
            raise self._refusal("a force of 0 has no line of action; leave it out")
        return dx, dy

    def _start(self, lines: Sequence[Line], first: tuple[float, float]) -> tuple[float, float]:
        """On the first line of action, beyond all that the figure holds."""
        desk = self._desk
        held = [made for move, made in zip(desk.moves, desk.made, strict=True) if move.figure == self._number]
        places = [made for made in held if isinstance(made, engine.Point)]
        places += [desk.made[line._number].point(0.0) for line in lines]
        box, line = bounds(places), desk.made[lines[0]._number]
        way = engine.Line(line.x, line.y, *line_through(engine.Point(0.0, 0.0), engine.Point(*first))[2:])
        x, y = way.point(max(map(way.along, places)) + CLEAR * (max(box.width, box.height) or 1.0))
        return x, y

    def _add_force(self, at: Made, dx: float, dy: float, name: str) -> None:
        """It pushes on its point from above or from the side, and else pulls."""
        size = math.hypot(dx, dy)
        sign = 1 if dy > 0 else -1
        away = sign * dx / size, sign * dy / size
        label = self._sized(name, float(f"{size:.4g}") if dx and dy else size, "force", away)
        self._add(Shape.FORCE, Role.LOAD, [at], label, sign, away)

    def _label(self, name: str) -> Label | None:
        return Label(name=own, rank=2) if (own := self._name(name)) else None

    def _sized(self, name: str, size: float, quantity: str, toward: Direction = DOWN) -> Label:
        return Label("", abs(size), quantity, toward, "given", rank=2, name=self._name(name))

    def _add(
        self,
        shape: Shape,
        role: Role,
        points: Sequence[Made],
        label: Label | None = None,
        sign: int = 0,
        across: Direction | None = None,
    ) -> None:
        numbers = tuple(point.number for point in points)
        self._desk.symbols.append(
            Symbol(self._number, len(self._desk.steps), shape, role, numbers, label, sign, across)
        )


def _round_pole(vectors: Sequence[tuple[float, float]]) -> tuple[float, float]:
    """Where the rays cut at healthy angles, on round coordinates so that its distance is easy to reckon with."""
    origin = engine.Point(0.0, 0.0)
    pole = good_pole([Force(line_through(origin, engine.Point(*own)), math.hypot(*own), "") for own in vectors])
    step = graduation(math.hypot(*pole) / 25)
    return round(pole.x / step) * step, round(pole.y / step) * step
