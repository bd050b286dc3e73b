"""Inking the polygon of a truss's reactions, where they have one of their own."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

from graphostatik.board import Board, Figure, Label, Point, Role
from graphostatik.board.claims import Directed, Relation, SaysSize, ToMember
from graphostatik.board.elements import EAST, UP, Direction
from graphostatik.construct.jobs import says
from graphostatik.construct.methods.plane_forces.funicular import draw_in_polygon
from graphostatik.construct.pictures.net import (
    as_reaction,
    draw_dimensions,
    draw_force,
    draw_net,
    open_side,
    places,
    state_angles,
)
from graphostatik.construct.truss.outer_forces import OuterForce, load_name, state_loads
from graphostatik.model.names.net import NodeReaction
from graphostatik.model.names.questions import Question
from graphostatik.model.names.truss import UnderLoadsOn
from graphostatik.model.parts.net import Net

from .load_line import MOST_LOADS, LoadLine
from .support_funicular import SupportFunicular


def draw_load_line(
    board: Board, net: Net, line: LoadLine, order: Sequence[OuterForce], points: Mapping[int, Point]
) -> None:
    ends = [(points[(number - 1) % len(order)], points[number]) for number in range(len(order))]
    with board.during(line.loads_step):
        for (_, _, symbol), (a, b) in zip(order, ends, strict=True):
            if symbol:
                label = Label(symbol, rank=4) if len(order) <= MOST_LOADS + 2 else None
                draw_in_polygon(line.polygon, Role.LOAD, a, b, label, symbol)
    with board.during(line.closing_step):
        for (node, _, symbol), (a, b) in zip(order, ends, strict=True):
            if not symbol and math.dist(a, b) > 1e-6:
                label, (directed, _) = Label(f"R([{net.names[node]}])", rank=2), as_reaction(node)
                draw_in_polygon(line.polygon, Role.REACTION, a, b, label, f"held-{node}", [directed])


def draw_polygon(board: Board, net: Net, found: SupportFunicular, half: tuple[int, ...] = (), primes: int = 0) -> None:
    """The reactions to the loads on the nodes of one `half` bear so many `primes`."""
    funicular = found.funicular
    with board.during(found.closing_step):
        for number in found.balance.forces:
            _draw_reaction(net, found, number, half, primes)
    with board.during(found.polygon_step):
        for force, (a, b) in zip(funicular.singles, pairwise(funicular.ends), strict=True):
            draw_in_polygon(funicular.polygon, Role.LOAD, a, b, Label(force.symbol, rank=3), force.symbol)
    found.draw()


def _draw_reaction(net: Net, found: SupportFunicular, number: int, half: tuple[int, ...], primes: int) -> None:
    (node, way), reading = found.holdings[number], found.force(number)
    if abs(reading.length) <= 1e-6:
        return
    x, y = (UnderLoadsOn(whole, half) if half else whole for axis in (0, 1) for whole in [NodeReaction(node, axis)])
    parts: dict[Question, Direction] = {x: EAST, y: UP}
    label, index = Label("", abs(reading.value), "force", claim=SaysSize((x, y))), ""
    if way in (EAST, UP):
        question, index = (x, "_{x}") if way == EAST else (y, "_{y}")
        parts, label = {question: way}, says(question, reading)
    label = label._replace(symbol=f"R{'′' * primes}{index}([{net.names[node]}])")
    if not half:  # it is in the table as well
        label = label._replace(form="again", rank=2)
    claims = [Directed(tuple(parts.items()))]
    draw_in_polygon(found.funicular.polygon, Role.REACTION, reading.start, reading.end, label, f"held-{number}", claims)


def draw_half(
    board: Board, net: Net, found: SupportFunicular, loads: Sequence[OuterForce], hinge: int, primes: int
) -> None:
    plan, other = found.funicular.plan, found.holdings[0][0]
    draw_polygon(board, net, found, tuple(load.node for load in loads), primes)
    with board.during(found.polygon_step - 1):
        plan.draw(Role.CLOSING_RAY, found.at[other], found.at[hinge], claims=[ToMember(Relation.JOINS, other, hinge)])
    draw_bare_truss(board, net, plan, loads)


def draw_bare_truss(board: Board, net: Net, plan: Figure, loads: Sequence[OuterForce]) -> None:
    at = places(plan, net.points)
    with board.given():
        draw_net(plan, net, Role.BARE_MEMBER)
        draw_dimensions(plan, net, below=24.0)
        for node, force, symbol in sorted(loads, key=lambda load: net.points[load.node]):
            draw_force(plan, Role.LOAD, at[node], force, open_side(net, node), load_name(symbol, len(loads)), symbol)
        state_loads(plan, net, loads)
    state_angles(plan, net, [(load.symbol, load.force) for load in loads])
