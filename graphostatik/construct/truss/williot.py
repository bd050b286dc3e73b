"""Williot's plan of the joints' displacements, and Mohr's rotation plan that puts the truss back on its supports."""

import math
from collections.abc import Sequence

from graphostatik.board import Board, Figure, Label, Line, Margins, Point, Reading, Role, Shape, round_up
from graphostatik.board.claims import AsLongAs, Claim, Displaced, HasSign, Relation, ToMember
from graphostatik.board.elements import EAST, UP
from graphostatik.construct.jobs import sign_of
from graphostatik.construct.methods.displacements import Plans, square_to
from graphostatik.construct.methods.linkage import Act
from graphostatik.construct.methods.loads import pushes
from graphostatik.construct.methods.straining import as_motions
from graphostatik.construct.pictures.net import draw_net, grouped, places
from graphostatik.model.names.net import Displacement
from graphostatik.model.names.questions import Question
from graphostatik.model.names.truss import BarStretch, WhenLengthened
from graphostatik.model.parts.net import Vector

DOTTED = 3.0  # mm: where the turned truss has shorter bars, only its supports get a dot and a name


class Williot:
    def __init__(self, board: Board, plans: Plans, stretches: list[float], lengthened: int | None = None) -> None:
        """The bars' stretches, and then the supports': under the loads, or from one bar `lengthened` by 1."""
        self.lengthened, quantity = lengthened, "deflection" if lengthened is None else "ratio"
        self.board, self.plans, self.net, self.stretches = board, plans, plans.net, stretches
        net, reach = plans.net, len(plans.net.bars) ** 1.3 / 3
        self.scale = scale = board.scale(quantity, quantity, max(map(abs, stretches)) * reach / 100)
        self.fig = fig = board.figure(
            "williot", x=scale, y=scale, margins=Margins(8, 4, 8, 4), tallest=math.inf, share=1.6
        )
        types = sorted(hold.type for hold in net.holds)
        turns = types == ["pin", "roller"]
        middle = [sum(point[axis] for point in net.points) / len(net.points) for axis in (0, 1)]
        self.held = min(
            range(len(net.bars)),
            key=lambda k: round(sum(math.dist(net.points[n], middle) for n in net.bars[k].nodes) / net.size, 6),
        )
        self.linkage = plans.held_by(self.held) if turns else plans.supported
        board.step("williot" if turns else "williot-supported", bar=Label(name=net.bars[self.held].caption))
        self.offsets = plans.offsets(as_motions(net, map(scale.mm, stretches)))
        self._yielded = [self.offsets.get(tie, (0.0, 0.0)) for tie in range(len(net.bars), len(stretches))]
        if turns:
            self.offsets = {bar: offset for bar, offset in self.offsets.items() if bar < len(net.bars)}
        self.points, _ = self.linkage.construct(fig, {plans.pole: fig.given(0.0, 0.0)}, self.offsets)
        board.later(self._draw_plan)
        self.starts = [self.points[plans.pole]] * len(net.names)
        if turns:
            board.step("rotation-plan")
            self.starts = self._rotation_plan()
            board.later(self._draw_rotation_plan)

    def _rotation_plan(self) -> list[Point]:
        """The truss turned a quarter and shrunk, so that the pin does not move and the roller only along its track."""
        fig, net = self.fig, self.net
        pin, roller = sorted(net.holds, key=lambda hold: hold.type)
        (x0, y0), (x1, y1), first = net.points[pin.node], net.points[roller.node], self._at_rest(pin.node)
        span = math.hypot(x1 - x0, y1 - y0)
        across = fig.parallel(Line(0.0, 0.0, (y0 - y1) / span, (x1 - x0) / span), first)
        second = fig.meet(
            across, fig.parallel(Line(0.0, 0.0, *square_to(pushes(roller)[0])), self._at_rest(roller.node))
        )
        shrink = across.along(second) / span
        return [
            second if node == roller.node else fig.lay_off(first, shrink * (y0 - y), shrink * (x - x0))
            for node, (x, y) in enumerate(net.points)
        ]

    def _at_rest(self, support: int) -> Point:
        """Its point, less what it has yielded."""
        own = [by for (node, _), by in zip(self.plans.holds, self._yielded, strict=True) if node == support]
        return self.fig.lay_off(self.points[support], -sum(x for x, _ in own), -sum(y for _, y in own))

    def _draw_plan(self) -> None:
        fig, points, bars = self.fig, self.points, self.net.bars
        fig.draw(Role.RAY, points[self.plans.pole], shape=Shape.RING, partner="pole")
        for act, point, ties in self.linkage.moves:
            for tie in (tie for tie in ties if tie < len(bars)):
                self._draw_bar(tie, backward=point == bars[tie].start and act is not Act.FIT)
        for at, names in grouped([(points[k], name + "′") for k, name in enumerate(self.net.names)]):
            fig.draw(Role.RESULT, at, shape=Shape.DOT, label=Label(name=names, rank=3))

    def _draw_bar(self, number: int, backward: bool) -> None:
        """Its stretch from the known end's point, and the perpendicular to the other end's."""
        fig, nodes, partner = self.fig, self.net.bars[number].nodes, f"bar-{number}"
        source, target = (self.points[node] for node in (nodes[::-1] if backward else nodes))
        (dx, dy), way = self.offsets.get(number, (0.0, 0.0)), -1 if backward else 1
        knee = fig.lay_off(source, way * dx, way * dy)
        if dx or dy:
            claims: list[Claim] = [ToMember(Relation.PARALLEL, *nodes)]
            sign = sign_of(self.stretches[number])
            if self.lengthened is None:
                claims += AsLongAs(BarStretch(number)), HasSign(BarStretch(number), sign)
            fig.draw(Role.TENSION if sign > 0 else Role.COMPRESSION, source, knee, partner=partner, claims=claims)
        fig.draw(Role.SIDE, knee, target, partner=partner, claims=[ToMember(Relation.SQUARE, *nodes)])

    def _draw_rotation_plan(self) -> None:
        for bar in self.net.bars:
            self.fig.draw(
                Role.TURNED,
                self.starts[bar.start],
                self.starts[bar.end],
                claims=[ToMember(Relation.SQUARE, *bar.nodes)],
            )
        nodes: Sequence[int] = range(len(self.net.names))
        if min(math.dist(self.starts[bar.start], self.starts[bar.end]) for bar in self.net.bars) < DOTTED:
            nodes = [hold.node for hold in self.net.holds]
        for at, names in grouped([(self.starts[k], self.net.names[k] + "″") for k in nodes]):
            self.fig.draw(Role.TURNED, at, shape=Shape.DOT, label=Label(name=names if len(names) < 20 else "″", rank=3))

    def displacement(self, node: int, along: Vector) -> Reading:
        return self.fig.read(self.starts[node], self.points[node], along, self.scale)

    def moved(self, node: int) -> Vector:
        return self.displacement(node, EAST).value, self.displacement(node, UP).value

    def draw_deflected(self, fig: Figure) -> float:
        """Gives the exaggeration."""
        net, lengthened = self.net, self.lengthened
        moves = [self.moved(node) for node in range(len(net.names))]
        greatest = max(math.hypot(*move) for move in moves)
        times = round_up(0.03 * net.size / greatest) if greatest else 1.0
        if lengthened is not None:
            times = min(times, 0.3 * net.bars[lengthened].length)
        with self.board.given():
            draw_net(fig, net, Role.HELPER, named=False, hinged=False)
        at = places(fig, [(x + times * u, y + times * v) for (x, y), (u, v) in zip(net.points, moves, strict=True)])
        for number, bar in enumerate(net.bars):
            role, claim = (
                Role.RESULTANT if number == lengthened else Role.RESULT,
                Displaced(tuple(map(self._move, bar.nodes)), times),
            )
            fig.draw(role, at[bar.start], at[bar.end], partner=f"bar-{number}", claims=[claim])
        for point, name in zip(at, net.names, strict=True):
            fig.draw(Role.JOINT, point, shape=Shape.RING, label=Label(name=name, rank=3))
        return times

    def _move(self, node: int) -> tuple[int, Question, Question]:
        x, y = Displacement(node, 0), Displacement(node, 1)
        if self.lengthened is None:
            return node, x, y
        return node, WhenLengthened(x, self.lengthened), WhenLengthened(y, self.lengthened)
