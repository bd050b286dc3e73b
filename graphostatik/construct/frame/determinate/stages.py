"""The forces of a determinate frame's supports, hinges and links, found part by part."""

import math
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

from graphostatik.board import Board, Label, Line, Point, Role, Shape
from graphostatik.board.geometry import crossing, sine
from graphostatik.construct.methods.plane_forces.holding import Held, backward
from graphostatik.construct.methods.plane_forces.thrusts import Adder, Thrust

from .parts import PARALLEL, Parts, Stage

Arrow = tuple[Point, Point]


class Grip(NamedTuple):
    """One line on which a bond holds some parts."""

    bond: int
    line: Line
    sign: int  # −1 if they feel the opposite of the bond's force


class Solved:
    """One stage. Its loads follow each other in the polygon, a list for each half."""

    def __init__(
        self, board: Board, adder: Adder, parts: Parts, at: Sequence[Point], stage: Stage, loads: Sequence[list[Thrust]]
    ) -> None:
        self.board, self.adder, self.parts, self.at, self.stage, self.loads = board, adder, parts, at, stage, loads
        self.forces: dict[int, Arrow] = {}  # of each bond, on its own part
        self.arrows: list[tuple[int, Arrow]] = []  # as they close the polygon, each with its bond
        self.holdings: list[Held] = []
        if stage.hinge is None:
            self._three_forces()
        else:
            self._three_hinges(stage.hinge)

    def _grips(self, bonds: Sequence[int], held: Sequence[int]) -> list[Grip]:
        found = []
        for number in bonds:
            bond = self.parts.bonds[number]
            sign = 1 if bond.part in held else -1
            found += [Grip(number, Line(*self.at[bond.node_on(held)], *way), sign) for way in bond.ways]
        return found

    def _node(self, first: Grip, second: Grip) -> Point:
        if first.bond == second.bond:
            return self.adder.plan.given(first.line.x, first.line.y)
        return self.adder.plan.meet(first.line, second.line)

    def _keep(self, grip: Grip, tail: Point, tip: Point) -> None:
        self.forces[grip.bond] = (tail, tip) if grip.sign > 0 else (tip, tail)
        self.arrows.append((grip.bond, (tail, tip)))

    def _share(self, pair: Sequence[Grip], tail: Point, tip: Point) -> None:
        """A force through the point where two lines meet, between those two."""
        first, second = pair
        if first.bond == second.bond:
            self._keep(first, tail, tip)
            return
        polygon = self.adder.polygon
        between = polygon.meet(polygon.parallel(first.line, tail), polygon.parallel(second.line, tip))
        self._keep(first, tail, between)
        self._keep(second, between, tip)

    def _hold(self, loads: Sequence[Thrust], node: Point, line: Line) -> Point:
        if not any(load.couple or self.adder.is_force(load) for load in loads):
            return loads[-1].tip
        self.holdings.append(Held(self.adder, loads, node, line, self.board.leaning.depth))
        return self.holdings[-1].corner

    def _three_forces(self) -> None:
        (loads,), grips, centre = self.loads, self._grips(self.stage.bonds[0], self.stage.parts), self.adder.centre

        def how_far(pair: tuple[Grip, Grip]) -> float:
            if pair[0].bond == pair[1].bond:
                return -1.0
            is_parallel = abs(sine(pair[0].line, pair[1].line)) < PARALLEL**2
            return math.inf if is_parallel else math.dist(crossing(pair[0].line, pair[1].line), centre)

        pair = min(combinations(grips, 2), key=how_far)
        (alone,) = (grip for grip in grips if grip not in pair)
        self.corner = self._hold(loads, self._node(*pair), alone.line)
        self._keep(alone, loads[-1].tip, self.corner)
        self._share(pair, self.corner, loads[0].tail)

    def _three_hinges(self, number: int) -> None:
        """Under the loads on one half alone, the other is a link. The two states are then added."""
        plan, polygon, stage, (first, second) = self.adder.plan, self.adder.polygon, self.stage, self.loads
        grips = [self._grips(bonds, [part]) for bonds, part in zip(stage.bonds, stage.parts, strict=True)]
        nodes, hinge = [self._node(*pair) for pair in grips], self.at[self.parts.bonds[number].node]
        between = first[-1].tip
        self.m = self._hold(first, nodes[0], plan.join(nodes[1], hinge))
        self.n = self._hold(backward(second), nodes[1], plan.join(nodes[0], hinge))
        if len(self.holdings) < 2:
            self.corner = self.m if self.holdings and self.holdings[0].node is nodes[0] else self.n
        else:
            sides = (plan.join(nodes[0], hinge), self.m), (plan.join(nodes[1], hinge), self.n)
            self.corner = polygon.meet(*(polygon.parallel(*side) for side in sides))
        self._share(grips[1], second[-1].tip, self.corner)
        self._share(grips[0], self.corner, first[0].tail)
        is_first = self.parts.bonds[number].part == stage.parts[0]
        self.forces[number] = (between, self.corner) if is_first else (self.corner, between)

    def points(self) -> list[Point]:
        """In the polygon."""
        ends = [point for loads in self.loads for load in loads for point in load[:2]]
        ends += [point for holding in self.holdings for point in (holding.corner, holding.pole) if point]
        return [*ends, *(point for _, arrow in self.arrows for point in arrow)]

    @property
    def step(self) -> str:
        by_funicular = any(holding.pole for holding in self.holdings)
        if self.stage.hinge is None:
            return "held-by-funicular" if by_funicular else "held-in-a-point"
        return "halves-by-funicular" if by_funicular else "halves-in-a-point"

    def draw(self, first: int, count: int) -> None:
        """Its holdings are numbered from `first` on, among so many."""
        polygon = self.adder.polygon
        for number, holding in enumerate(self.holdings, first):
            holding.draw(f"_{{{number}}}" if count > 1 else "")
        if len(self.holdings) == 2:
            for holding, name in zip(self.holdings, "mn", strict=True):
                polygon.draw(Role.HELPER, holding.start, holding.corner, holding.end)
                polygon.draw(Role.GUIDE, holding.corner, self.corner)
                polygon.draw(Role.HELPER, holding.corner, shape=Shape.RING, label=Label(name, rank=3))
