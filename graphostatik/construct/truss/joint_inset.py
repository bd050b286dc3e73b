"""For a lesson: one joint cut free, beside the polygon that it has in the Cremona diagram."""

import math

from graphostatik.board import Board, Figure, Label, Point, Role, Shape
from graphostatik.board.figure import ORIGIN, scrap
from graphostatik.board.geometry import bounds, line_through
from graphostatik.construct.methods.plane_forces.funicular import draw_in_polygon
from graphostatik.construct.pictures.net import grouped

from .cremona import Cremona

STUB, POLYGON, APART = 11.0, 27.0, 40.0  # mm: a cut bar; the polygon's size; from the joint to its middle


def joint_inset(board: Board, cremona: Cremona, joint: int) -> Figure | None:
    """None for a joint that added bars lead past. The polygon has the diagram's own points, at another size."""
    spaces, net, fig, size = cremona.spaces, cremona.net, scrap(), board.lettering
    halves = [half for _, half in spaces.leaving[joint]]
    if joint >= len(net.names) or any(half // 2 in cremona.offsets for half in halves):
        return None
    around = [(spaces.space[half], spaces.space[half ^ 1]) for half in halves]
    outer = {((k - 1) % len(spaces.rim), k): own for k, own in enumerate(spaces.rim) if own.joint == joint}
    box = bounds(cremona.points[space] for pair in (*around, *outer) for space in pair)
    if max(box.width, box.height) < 1e-6:
        return None
    times = POLYGON * size / max(box.height, box.width / 1.1)
    middle = Point((box.left + box.right) / 2, (box.bottom + box.top) / 2)
    at = {
        space: Point(APART * size + times * (x - middle.x), times * (y - middle.y))
        for pair in (*around, *outer)
        for space in pair
        for x, y in [cremona.points[space]]
    }
    fig.draw(Role.JOINT, ORIGIN, shape=Shape.HINGE, label=Label(name=net.names[joint], rank=3))
    for half, (before, after) in zip(halves, around, strict=True):
        bar, turn = spaces.edges[half // 2].bar, spaces.angle(half)
        force, way = cremona.carried(bar), (math.cos(turn), math.sin(turn))
        role, label = Role.TENSION if force > 0 else Role.COMPRESSION, Label("", force, "force", way, "signed", 2)
        _draw_at_joint(fig, role if force else Role.HELPER, way, force > 0, label, size)
        if force:
            draw_in_polygon(fig, role, at[before], at[after], None, "")
    for (before, after), own in outer.items():
        if math.dist(at[before], at[after]) > 1e-3:
            run, symbol = line_through(at[before], at[after]), cremona.outer[own.force].symbol
            role, pulls = (
                Role.LOAD if symbol else Role.REACTION,
                run.dx * math.cos(own.angle) + run.dy * math.sin(own.angle) > 0,
            )
            way = (run.dx, run.dy) if pulls else (-run.dx, -run.dy)
            _draw_at_joint(fig, role, way, pulls, Label(symbol or "R", toward=way, rank=2), size)
            draw_in_polygon(fig, role, at[before], at[after], Label(symbol or "R", rank=3), "")
    for point, names in grouped([(point, cremona.names[space]) for space, point in sorted(at.items())]):
        fig.draw(Role.SPACE, point, shape=Shape.RING, label=Label(name=names, rank=2))
    return fig


def _draw_at_joint(fig: Figure, role: Role, way: tuple[float, float], pulls: bool, label: Label, size: float) -> None:
    ends = [Point(reach * size * way[0], reach * size * way[1]) for reach in (1.5, STUB)]
    fig.draw(role, *ends[:: 1 if pulls else -1], shape=Shape.LINE if role is Role.HELPER else Shape.ARROW, label=label)
