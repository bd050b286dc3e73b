"""Pictures of a Vierendeel girder: whole, cut through its posts, and with its bending moments."""

from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

from graphostatik.board import Board, Figure, Label, Margins, Point, Role, Scale, Shape
from graphostatik.board.claims import Directed
from graphostatik.board.elements import DOWN, EAST, UP
from graphostatik.construct.jobs import sign_of
from graphostatik.construct.methods.bending.load_polygons import point_loads
from graphostatik.construct.pictures.elevation import dimensions
from graphostatik.construct.pictures.loads import LABEL_WIDTH, draw_loads
from graphostatik.model.names.vierendeel import AtPost, PostShear, PostTension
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
    has_stringers = not model.direct and (model.is_loaded_between_posts or not loaded or bool(model.traffic))
    deck = _draw_stringers(fig, model, size) if has_stringers else 0.0
    standing = [force for force in forces if force.centroid not in posts]
    draw_loads(fig, standing, girder.couples, girder.spread, size, deck)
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
    places = {*(force.centroid for force in standing), *(x for load in girder.spread for x in load[:2])}
    if places - posts:
        dimensions(fig, sorted(places | posts), level, "bare")
        level -= 6.5 * size
    dimensions(fig, model.posts, level, "unit" if mm(min(model.panels)) > 13 * size else "bare")
    for x in model.posts:
        fig.draw(Role.GUIDE, Point(mm(x), level - 2 * size), shape=Shape.TIE)
    _state_stiffness(fig, model)


def _state_stiffness(fig: Figure, model: Vierendeel) -> None:
    if not model.has_stiffness:
        fig.facts["equally-stiff"] = Label()  # in its heading, where it costs the construction no height
        return
    for group, index, values in zip(model.bending._fields, "ulp", model.bending, strict=True):
        if group != model.hinged:
            last = max(values) if len(set(values)) > 1 else None
            fig.legend.append((None, Label(f"EI_{{{index}}}", min(values), "stiffness", form="given", last=last)))


def _draw_stringers(fig: Figure, model: Vierendeel, size: float) -> float:
    """Simple spans that take the loads to the posts. Gives their level."""
    assert fig.x
    level, inset = 2.2 * size, 1.1 * size
    for a, b in pairwise(map(fig.x.mm, model.posts)):
        ends = Point(a + inset, 0.0), Point(b - inset, 0.0)
        fig.draw(Role.BARE_MEMBER, ends[0], *(end._replace(y=level) for end in ends), ends[1])
    fig.legend.append((None, Label(phrase="stringers")))
    return level


def draw_cut(fig: Figure, model: Vierendeel, size: float, value: Callable[[AtPost], float]) -> None:
    """The two halves drawn apart, with the forces on the cuts."""
    assert fig.x
    mm, gap, share = fig.x.mm, 27 * size, CUT_AT[model.hinged]
    pairs = list(zip(model.posts, model.post_heights, strict=True))
    fig.draw(Role.MEMBER, *(Point(mm(x), 0.0) for x, _ in pairs))
    fig.draw(Role.MEMBER, *(Point(mm(x), mm(height) + gap) for x, height in pairs))
    forces = {force: value(force) for k, x in enumerate(model.posts) for force in (PostShear(k, x), PostTension(k, x))}
    least = 1e-9 * (max(map(abs, forces.values())) or 1.0)
    for k, (x, height) in enumerate(pairs):
        shear, pull = PostShear(k, x), PostTension(k, x)
        for way, cut, root in ((1, share * mm(height), 0.0), (-1, share * mm(height) + gap, mm(height) + gap)):
            at = Point(mm(x), cut)
            if height:
                fig.draw(Role.MEMBER, at._replace(y=root), at)
            if abs(forces[shear]) > least:
                tip, claim = (
                    Point(at.x - way * sign_of(forces[shear]) * 7 * size, at.y),
                    Directed(((shear, (-way, 0.0)),)),
                )
                fig.draw(Role.FROM_LEFT, at, tip, shape=Shape.ARROW, partner=f"pi-{k + 1}", claims=[claim])
            if abs(forces[pull]) > least:
                ends, claim = (
                    [at._replace(y=at.y + way * reach * size) for reach in (1, 7.5)],
                    Directed(((pull, (0.0, way)),)),
                )
                fig.draw(Role.FROM_RIGHT, *ends[:: sign_of(forces[pull])], shape=Shape.ARROW, claims=[claim])
