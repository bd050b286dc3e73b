"""What is given of an arch: its loads, its rib, its supports and its tie."""

from graphostatik.board import Board, Figure, Label, Margins, Point, Role, Scale, Shape
from graphostatik.board.claims import OnDiagram
from graphostatik.board.elements import DOWN, UP
from graphostatik.construct.methods.bending.load_polygons import point_loads
from graphostatik.construct.pictures.elevation import dimensions
from graphostatik.construct.pictures.loads import draw_loads
from graphostatik.model.arch import Arch, Tie
from graphostatik.model.names.arch import RibAxis

SMOOTH = 120  # pieces to draw a curved rib by


def on_rib(model: Arch, length: Scale, x: float) -> Point:
    return Point(length.mm(x), length.mm(model.rib.height(x)))


def loads_picture(board: Board, model: Arch, length: Scale) -> Figure:
    fig = board.figure("arch-loads", x=length, margins=Margins(bottom=3.0), states_task=True)
    loads, size = model.placed, board.lettering
    with board.given():
        fig.draw(Role.AXIS, Point(length.mm(model.start), 0.0), Point(length.mm(model.end), 0.0))
        draw_loads(fig, point_loads(loads), (), loads.spread, size)
        if model.g:
            fig.legend.append((None, Label("g", model.g, "load", form="given", phrase="own-weight")))
        marks = {x for x, _ in (*model.through, *loads.forces)} | {x for load in loads.spread for x in load[:2]}
        dimensions(fig, sorted(marks), -(11 if loads.spread else 8) * size, "unit")
        for x, _ in model.through:
            fig.draw(Role.GUIDE, Point(length.mm(x), 0.0), shape=Shape.TIE)
        for x in sorted({load.x for load in loads.forces} - {x for x, _ in model.through}):
            fig.draw(Role.LOAD, Point(length.mm(x), 0.0), shape=Shape.TIE)
    return fig


def state_order(fig: Figure, model: Arch) -> None:
    if key := model.thrust_key:
        symbol, quantity = {"N_max": ("N_{[max]}", "force"), "length": ("[length]", "length")}.get(key, (key, "force"))
        fig.legend.append((None, Label(symbol, getattr(model, key), quantity, form="given")))


def rib_picture(board: Board, model: Arch, length: Scale, name: str = "rib") -> Figure:
    fig = board.figure(name, x=length, margins=Margins(0, 10, 0, 7), states_task=True)
    with board.given():
        draw_arch(fig, model)
    return fig


def draw_arch(fig: Figure, model: Arch) -> None:
    assert fig.x
    given = [fig.given(fig.x.mm(x), fig.x.mm(y)) for x, y in model.through]
    if model.axis:
        places = model.rib.places(1 if isinstance(model.axis, tuple) else SMOOTH)
        fig.draw(Role.MEMBER, *(on_rib(model, fig.x, x) for x in places), claims=[OnDiagram(RibAxis())])
    if model.tie:
        fig.draw(Role.MEMBER_AXIS, given[0], given[-1], label=Label(phrase="tie", toward=DOWN, rank=3))
    for point, letter, (x, y) in zip(given, "ACB" if len(given) == 3 else "AB", model.through, strict=True):
        _draw_support(fig, model, point, letter)
        fig.legend.append((None, Label(letter, x, "length", form="line", last=y)))
    if not isinstance(model.axis, tuple) and model.axis.rise:
        fig.legend.append((None, Label("f", model.axis.rise, "length", form="given", phrase=model.axis.shape)))
    elif not isinstance(model.axis, tuple):
        fig.legend.append((None, Label(phrase=f"rib-{model.axis.shape}")))
    if isinstance(model.tie, Tie) and model.EI and model.ends:
        fig.legend.append((None, Label("EI", model.EI, "stiffness", form="given")))
        fig.legend.append((None, Label("EA", model.tie.EA, "force", form="given")))


def _draw_support(fig: Figure, model: Arch, point: Point, letter: str) -> None:
    sign = 1 if letter == "B" else -1
    if letter == "C":
        fig.draw(Role.SUPPORT, point, shape=Shape.HINGE, label=Label(letter, toward=UP), sign=sign)
    elif model.ends == "fixed":
        cos, sin = model.rib.direction(model.end if sign > 0 else model.start)
        fig.draw(Role.SUPPORT, point, shape=Shape.FOOT, label=Label(letter), across=(sign * cos, sign * sin))
    else:
        shape = Shape.ROLLER if model.tie and sign > 0 else Shape.PIN
        fig.draw(Role.SUPPORT, point, shape=shape, label=Label(letter), sign=sign)
