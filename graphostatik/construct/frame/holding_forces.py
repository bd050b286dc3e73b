"""The forces that hold a frame against sway, and how much of each trial lets go of them."""

import math
from collections.abc import Sequence
from operator import mul

from graphostatik.board import Board, Figure, Label, Margins, Point, Role, Shape
from graphostatik.board.elements import EAST, UP
from graphostatik.board.figure import AXIS
from graphostatik.board.geometry import bounds
from graphostatik.construct.methods.tables import table
from graphostatik.construct.pictures.net import draw_force

from .sway import Hinged

MOST_IN_A_TABLE = 4
SKETCH = 18.0  # mm: the height of a sway's sketch
Forces = Sequence[float]


def holding_step(count: int) -> str:
    return {1: "holding", 2: "holding-polygon"}.get(count, "holdings")


def sway_shapes(board: Board, hinged: Hinged) -> Figure:
    """Sketches of the frame on hinges as it moves in each sway, with the force that holds it."""
    net, size, sways = hinged.net, board.lettering, hinged.sways[:MOST_IN_A_TABLE]
    fig, pitch = board.figure("sway-shapes", margins=Margins(0, 5, 0, 5)), 0.5 * board.width / len(sways)
    shrink = min((pitch - 14 * size) / (net.extent[0] or net.size), SKETCH * size / (net.extent[1] or 1e-9 * net.size))
    pitch = min(pitch, shrink * net.extent[0] + 40 * size)
    for number, sway in enumerate(sways):
        at = [Point(number * pitch + shrink * x, shrink * y) for x, y in net.points]
        moved = [Point(x + 3.5 * size * sway[k][0], y + 3.5 * size * sway[k][1]) for k, (x, y) in enumerate(at)]
        for role, points in ((Role.HELPER, at), (Role.RESULT, moved)):
            for bar in net.bars:
                fig.draw(role, points[bar.start], points[bar.end])
        for point in moved:
            fig.draw(Role.JOINT, point, shape=Shape.RING)
        far = max(
            range(len(at)), key=lambda k: (round(math.hypot(*sway[k]), 6), round(sum(map(mul, at[k], sway[k])), 6))
        )
        label = Label("F" + f"_{{{number + 1}}}" * (len(hinged.sways) > 1))
        draw_force(fig, Role.RESULTANT, moved[far], sway[far], sway[far], label, "")
        fig.draw(
            Role.JOINT,
            Point(moved[far].x + 13 * size * sway[far][0], moved[far].y + 13 * size * sway[far][1]),
            shape=Shape.NOTE,
        )
    return fig


def holding_figure(board: Board, held: Forces, trials: Sequence[Forces], shares: Sequence[float]) -> Figure | None:
    """What `settle` did by false position, drawn so that its points fit."""
    if len(held) == 1:
        return _line(board, held[0], trials[0][0])
    if len(held) == 2:
        return _polygon(board, held, trials)
    return _table(board, [held, *trials], [1.0, *shares]) if len(held) <= MOST_IN_A_TABLE else None


def _line(board: Board, held: float, change: float) -> Figure:
    share, scale = -held / change, board.scale("holding", "force", max(abs(held), abs(change)) / 50)
    fig = board.figure("holding", y=scale, margins=Margins(14, 6, 14, 6))
    beyond, unit = 3 * board.lettering, 43 * board.lettering / (max(1, share) - min(0, share))
    first, second = Point(0.0, scale.mm(held)), Point(unit, scale.mm(held + change))
    zero = fig.meet(fig.join(first, second), AXIS)
    fig.draw(Role.AXIS, Point(min(0, zero.x) - beyond, 0.0), Point(max(unit, zero.x) + beyond, 0.0))
    fig.draw(Role.CLOSING, *sorted((first, second, zero)))
    for point, symbol, force in ((first, "F_{0}", held), (second, "F_{1}", held + change)):
        label = Label(symbol, force, "force", (0.0, math.copysign(1, force)))
        fig.draw(Role.READING, Point(point.x, 0.0), point, label=label)
    fig.draw(Role.RESULTANT, zero, shape=Shape.DOT, label=Label("t", share, "ratio"))
    return fig


def _polygon(board: Board, held: Forces, trials: Sequence[Forces]) -> Figure:
    scale = board.scale("holding", "force", max(abs(force) for state in (held, *trials) for force in state[:2]) / 50)
    fig = board.figure("holding-polygon", x=scale, y=scale, margins=Margins(9, 6, 9, 6))
    origin, (start, *tips) = Point(0.0, 0.0), [Point(*map(scale.mm, state[:2])) for state in (held, *trials)]
    first, second = (fig.join(origin, tip) for tip in tips)
    corner = fig.meet(fig.parallel(first, start), second)
    box = bounds([origin, start, corner, *tips])
    box = box.grown(0.05 * max(box.width, box.height))
    axes = (Point(box.left, 0.0), Point(box.right, 0.0), EAST), (Point(0.0, box.bottom), Point(0.0, box.top), UP)
    for number, (a, b, toward) in enumerate(axes, 1):
        fig.draw(Role.AXIS, a, b, label=Label(f"F_{{{number}}}", toward=toward))
    for number, tip in enumerate((start, *tips)):
        way = fig.join(origin, tip)
        label = Label(f"[{number}]", toward=(way.dx, way.dy))
        fig.draw(Role.REACTION if number else Role.RESULTANT, origin, tip, shape=Shape.ARROW, label=label)
    for number, (a, b, line, tip) in enumerate(((start, corner, first, tips[0]), (corner, origin, second, tips[1])), 1):
        share = (line.along(b) - line.along(a)) / line.along(tip)
        fig.draw(Role.CLOSING, a, b, shape=Shape.ARROW, label=Label(f"t_{{{number}}}", share, "ratio"))
    return fig


def _table(board: Board, states: Sequence[Forces], shares: Sequence[float]) -> Figure:
    count = len(states) - 1

    def row(k: int) -> list[tuple[Label, Role, int]]:
        cells = [Label(f"[{k}]"), *(Label("", force, "force", form="signed") for force in states[k][:count])]
        return [(cell, Role.READING, 0) for cell in (*cells, Label("", shares[k], form="signed"))]

    heads = [Label(phrase="state"), *(Label(f"F_{{{k + 1}}}") for k in range(count)), Label("t")]
    return table(board, "holdings", heads, [12.0, *[13.0] * (count + 1)], range(count + 1), row, 0.0)
