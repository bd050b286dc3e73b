"""Pictures of a Vierendeel girder: whole, cut through its posts, and with its bending moments."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from graphostatik.board import Board, Figure, Label, Margins, Point, Role, Scale, Shape
from graphostatik.board.elements import DOWN, EAST, UP
from graphostatik.construct.methods.bending.load_polygons import point_loads
from graphostatik.construct.pictures.elevation import LABEL_WIDTH, dimensions, draw_loads
from graphostatik.model.vierendeel import Vierendeel

CUT_AT = {"top": 0.92, "bottom": 0.08, None: 0.5}  # of a post's height, by where it is hinged


def members(fig: Figure, model: Vierendeel, role: Role = Role.MEMBER) -> None:
    assert fig.x
    feet = [Point(fig.x.mm(x), 0.0) for x in model.posts]
    heads = [foot._replace(y=fig.x.mm(height)) for foot, height in zip(feet, model.post_heights, strict=True)]
    for line in (feet, heads, *(pair for pair in zip(feet, heads, strict=True) if pair[0] != pair[1])):
        fig.draw(role, *line)
    for point in {"top": heads, "bottom": feet, None: []}[model.hinged]:
        fig.draw(Role.SUPPORT, point, shape=Shape.HINGE)


def girder_picture(board: Board, model: Vierendeel, length: Scale, loaded: bool = True) -> Figure:
    fig = board.figure("girder", "girder" if loaded else "bare-girder", x=length, margins=Margins(0, 2, 0, 6))
    with board.given():
        board.later(lambda: _draw_girder(fig, model, board.lettering, loaded))
    return fig


def _draw_girder(fig: Figure, model: Vierendeel, size: float, loaded: bool) -> None:
    assert fig.x
    mm = fig.x.mm
    members(fig, model)
    for x, shape, letter in ((0.0, Shape.PIN, "A"), (model.posts[-1], Shape.ROLLER, "B")):
        fig.draw(Role.SUPPORT, Point(mm(x), 0.0), shape=shape, sign=1 if x else -1, label=Label(letter, rank=0))
    for number, (x, height) in enumerate(zip(model.posts, model.post_heights, strict=True), 1):
        fig.draw(Role.AXIS, Point(mm(x), mm(height)), shape=Shape.NOTE, label=Label(f"[{number}]", toward=UP, rank=2))
        if height and (number == 1 or len(set(model.heights)) > 1):
            label = Label("", height, "length", EAST, "given", 3)
            fig.draw(Role.DIMENSION, Point(mm(x), mm(height) * 0.62), shape=Shape.NOTE, label=label)
    girder = model.girder if loaded else replace(model.girder, forces=(), couples=(), spread=())
    forces, posts = point_loads(girder), set(model.posts)
    hanging = [force for force in forces if force.centroid in posts]
    draw_loads(fig, [force for force in forces if force.centroid not in posts], girder.couples, girder.spread, size)
    crowded = any(mm(b.centroid - a.centroid) < (LABEL_WIDTH + 3) * size for a, b in pairwise(hanging))
    alike = crowded and len({force.size for force in forces}) == 1
    for force in hanging:
        label = Label(force.symbol, abs(force.size), "force", DOWN, "given", 0)
        if crowded:
            fig.legend.append(
                (
                    None if alike else mm(force.centroid),
                    label._replace(symbol="P" if alike else force.symbol, value=force.size),
                )
            )
            label = Label(force.symbol, toward=DOWN, rank=3)
        top = -6.0 if force.centroid in (0, model.posts[-1]) else -0.6
        ends = Point(mm(force.centroid), top * size), Point(mm(force.centroid), -11.5 * size)
        fig.draw(Role.LOAD, *ends[:: 1 if force.size > 0 else -1], shape=Shape.ARROW, label=label, partner=force.symbol)
    level = -(22 if hanging else 13) * size
    dimensions(fig, model.posts, level, "unit" if mm(min(model.panels)) > 13 * size else "bare")
    for x in model.posts:
        fig.draw(Role.GUIDE, Point(mm(x), level - 2 * size), shape=Shape.TIE)
    if model.has_stiffness:
        for group, index, values in zip(model.bending._fields, "ulp", model.bending, strict=True):
            if group != model.hinged:
                label = Label(
                    f"EI_{{{index}}}",
                    min(values),
                    "stiffness",
                    form="given",
                    last=max(values) if len(set(values)) > 1 else None,
                )
                fig.legend.append((None, label))


def draw_cut(fig: Figure, model: Vierendeel, size: float, shears: Sequence[float], pulls: Sequence[float]) -> None:
    """The two halves drawn apart, with the forces on the cuts."""
    assert fig.x
    mm = fig.x.mm
    gap, share = 27 * size, CUT_AT[model.hinged]
    pairs = list(zip(model.posts, model.post_heights, strict=True))
    fig.draw(Role.MEMBER, *(Point(mm(x), 0.0) for x, _ in pairs))
    fig.draw(Role.MEMBER, *(Point(mm(x), mm(height) + gap) for x, height in pairs))
    greatest = max(map(abs, (*shears, *pulls))) or 1.0
    for number, ((x, height), shear, pull) in enumerate(zip(pairs, shears, pulls, strict=True), 1):
        for way, cut, root in ((1, share * mm(height), 0.0), (-1, share * mm(height) + gap, mm(height) + gap)):
            at = Point(mm(x), cut)
            if height:
                fig.draw(Role.MEMBER, at._replace(y=root), at)
            if abs(shear) > 1e-9 * greatest:
                tip = Point(at.x - way * (1 if shear > 0 else -1) * 7 * size, at.y)
                fig.draw(Role.FROM_LEFT, at, tip, shape=Shape.ARROW, partner=f"pi-{number}")
            if abs(pull) > 1e-9 * greatest:
                ends = at._replace(y=at.y + way * size), at._replace(y=at.y + way * 7.5 * size)
                fig.draw(Role.FROM_RIGHT, *ends[:: 1 if pull > 0 else -1], shape=Shape.ARROW)
