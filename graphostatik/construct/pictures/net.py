"""Pictures of a truss or frame: members, supports, loads and dimensions."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise
from statistics import mode
from typing import TypeVar

from graphostatik.board import Board, Figure, Label, Margins, Point, Role, Scale, Shape
from graphostatik.board.claims import Claim, Directed, Locates, Relation, SaysSize, ToMember
from graphostatik.board.elements import DOWN, EAST, UP, WEST
from graphostatik.board.geometry import points_of
from graphostatik.construct.methods.loads import direction, pushes
from graphostatik.model.names.net import NodeReaction
from graphostatik.model.parts.member_loads import SPREAD_KEYS, OnMember
from graphostatik.model.parts.net import Bar, Net, Vector

from .elevation import haunch_labels

MOST_LETTERED = 150  # joints
FEW_JOINTS = 10  # of so few, none goes without its name
MOST_COORDINATES = 17
MOST_TOGETHER = 4  # members, in one entry of a legend
MOST_DIMENSIONS = 16, 6  # in a row, and in a column
Run = tuple[float, float, int]  # from, to, and in how many equal parts
Named = TypeVar("Named")
Said = TypeVar("Said")


def plan_figure(board: Board, name: str, scale: Scale, share: float = 1.0) -> Figure:
    margins = Margins(6, 6, 6, 6)  # for the joints' names; the plate measures what symbols need
    return board.figure(name, x=scale, y=scale, margins=margins, share=share, tallest=math.inf)


def places(fig: Figure, points: Sequence[Vector]) -> list[Point]:
    assert fig.x
    per_mm = fig.x.per_mm
    return points_of([(x / per_mm, y / per_mm) for x, y in points])


def open_side(net: Net, node: int) -> Vector:
    """The middle of the widest gap between a node's members."""
    x, y = net.points[node]
    angles = sorted(math.atan2(net.points[k][1] - y, net.points[k][0] - x) for _, k in net.around[node])
    gap, start = max([(round((b - a) % math.tau or math.tau, 6), a) for a, b in pairwise([*angles, angles[0]])])
    return math.cos(start + gap / 2), math.sin(start + gap / 2)


def ground_side(net: Net, node: int, directions: Sequence[Vector]) -> Vector:
    """Where a support's symbol stands: below if there is room, and for a roller square to its track."""
    x, y = net.points[node]
    options = (
        [(0.0, -1.0), (-1.0, 0.0), (1.0, 0.0), (0.0, 1.0)]
        if len(directions) > 1
        else sorted((s * directions[0][0], s * directions[0][1]) for s in (1, -1))
    )
    bars = [(net.points[k][0] - x, net.points[k][1] - y) for _, k in net.around[node]]
    is_on_a_wall = len(net.holds) > 1 and all(net.points[hold.node][0] == x for hold in net.holds)
    options.sort(key=lambda side: not side[0] if is_on_a_wall else side[1] > -0.1)
    return next(
        (s for s in options if all(s[0] * bx + s[1] * by < 0.7 * math.hypot(bx, by) for bx, by in bars)), options[0]
    )


def joins(bar: Bar) -> ToMember:
    return ToMember(Relation.JOINS, bar.start, bar.end)


def draw_net(fig: Figure, net: Net, role: Role, named: bool = True, hinged: bool = True) -> None:
    at = places(fig, net.points)
    roomy = len(net.names) <= MOST_LETTERED
    rank = 2 if len(net.names) <= FEW_JOINTS else 3
    for bar in net.bars:
        fig.draw(role, at[bar.start], at[bar.end], claims=(joins(bar),))
    for node, name in enumerate(net.names if roomy else ()):
        x, y = open_side(net, node)
        label = Label(name=name, toward=(0.75 * x - 0.66 * y, 0.66 * x + 0.75 * y), rank=rank) if named else None
        fig.draw(Role.JOINT, at[node], shape=Shape.RING if hinged else Shape.NOTE, label=label)
    for hold in net.holds:
        shape = {"pin": Shape.PIN, "roller": Shape.ROLLER, "fixed": Shape.FOOT}[hold.type]
        side = ground_side(net, hold.node, pushes(hold))
        if hold.type == "fixed":
            side = open_side(net, hold.node) if len(net.around[hold.node]) == 1 else side
        if hold.rotation_spring:
            shape, side = Shape.PIN, ground_side(net, hold.node, pushes(hold))
            fig.draw(Role.SUPPORT, at[hold.node], shape=Shape.SPRING)
        if hold.spring and shape is Shape.FOOT:
            fig.draw(Role.SUPPORT, at[hold.node], shape=Shape.COIL)
        elif hold.spring:
            shape, side = Shape.COIL, side if hold.type == "roller" else DOWN
        fig.draw(Role.SUPPORT, at[hold.node], shape=shape, across=side)


def draw_force(
    fig: Figure,
    role: Role,
    at: Point,
    force: Vector,
    side: Vector,
    label: Label | None,
    partner: str,
    gap: float = 1.2,
    claims: Sequence[Claim] = (),
) -> None:
    """An arrow of a set length on one side of a joint, along the force's own line."""
    size = math.hypot(*force)
    along = force[0] / size, force[1] / size
    pushing = along[0] * side[0] + along[1] * side[1] < 0
    away = (-along[0], -along[1]) if pushing else along
    label = label and label._replace(toward=away)
    fig.draw(
        role,
        at,
        shape=Shape.FORCE,
        label=label,
        partner=partner,
        across=away,
        sign=-1 if pushing else 1,
        aside=gap,
        claims=claims,
    )


def draw_dimensions(fig: Figure, net: Net, below: float = 21.0, beside: float = 14.0) -> None:
    """The distances between the nodes' columns and levels. Where those crowd, equal ones are counted together.

    If even that finds no room, the whole width or height is given, and the legend has the coordinates.
    """
    assert fig.x
    mm, left, bottom = fig.x.mm, min(x for x, _ in net.points), min(y for _, y in net.points)
    for axis, toward, aside in ((0, DOWN, below), (1, WEST, beside)):
        marks = sorted({round(1e7 * point[axis] / net.size): point[axis] for point in net.points}.values())
        runs = [(a, b, 1) for a, b in pairwise(marks)]
        if len(runs) > MOST_DIMENSIONS[axis] or not _have_room(runs, net.size, axis):
            runs = _equal_runs(marks, net.size)
        if len(runs) > MOST_DIMENSIONS[axis] or not _have_room(runs, net.size, axis):
            _state_coordinates(fig, net, axis)
            runs = [(marks[0], marks[-1], 1)]
        for a, b, count in runs:
            ends = [Point(mm(c), mm(bottom)) if axis == 0 else Point(mm(left), mm(c)) for c in (a, b)]
            label = Label("", b - a, "length", toward, rank=2 if len(runs) < 4 else 3, turned=bool(axis))
            if count > 1:
                label = label._replace(form="repeated", last=(b - a) / count)
            fig.draw(Role.DIMENSION, *ends, shape=Shape.DIMENSION, label=label, across=toward, aside=aside)


def _equal_runs(marks: Sequence[float], size: float) -> list[Run]:
    runs = []
    for _, alike in groupby(pairwise(marks), lambda gap: round(1e7 * (gap[1] - gap[0]) / size)):
        gaps = list(alike)
        runs.append((gaps[0][0], gaps[-1][1], len(gaps)))
    return runs


def _have_room(runs: Sequence[Run], size: float, axis: int) -> bool:
    """A column has less to spare than a row, in which a number can step aside."""
    return all(b - a >= (0.09 if count > 1 else 0.07 if axis else 0.055) * size for a, b, count in runs)


def _state_coordinates(fig: Figure, net: Net, axis: int) -> None:
    """Those that the dimensions leave out, each under the first two nodes that have it."""
    alike: dict[float, list[int]] = defaultdict(list)
    for node, point in enumerate(net.points):
        alike[round(1e7 * point[axis] / net.size)].append(node)
    if len(alike) > MOST_COORDINATES:
        return
    for rank, (_, nodes) in enumerate(sorted(alike.items())):
        value, names = float(f"{net.points[nodes[0]][axis]:.5g}"), ", ".join(net.names[node] for node in nodes[:2])
        if rank or value:
            label = Label(f"{'xy'[axis]}([{names}])", value, "length", form="given", claim=Locates(nodes[0], axis))
            fig.legend.append((None, label))


def alike_in_groups(entries: Iterable[tuple[Named, Said]], most: int) -> Iterator[tuple[list[Named], Said]]:
    """For a legend: those of which the same is said stand together, at `most` so many at a time."""
    alike: dict[Said, list[Named]] = defaultdict(list)
    for named, said in entries:
        alike[said].append(named)
    for said, all_named in alike.items():
        for first in range(0, len(all_named), most):
            yield all_named[first : first + most], said


def _state_of_members(fig: Figure, entries: Iterable[tuple[str, Label]]) -> None:
    """Each entry has a member's name."""
    for names, label in alike_in_groups(entries, MOST_TOGETHER):
        fig.legend.append((None, label._replace(symbol=f"{label.symbol}([{', '.join(names)}])")))


def state_stiffness(fig: Figure, net: Net, key: str) -> None:
    """Under the figure's title: the usual EA or EI, and each member that differs from it or has a haunch."""
    quantity, usual = "force" if key == "EA" else "stiffness", mode(getattr(bar, key) for bar in net.bars)
    usual = usual if all(getattr(bar, key) for bar in net.bars) else 0.0
    if usual:
        fig.legend.append((None, Label(key, usual, quantity, form="given")))
    others = (bar for bar in net.bars if getattr(bar, key) != usual)
    _state_of_members(fig, ((bar.name, Label(key, getattr(bar, key), quantity, form="given")) for bar in others))
    _state_of_members(fig, ((bar.name, own) for bar in net.bars if bar.haunch for own in haunch_labels(bar.haunch)))


def state_angles(fig: Figure, net: Net, forces: Iterable[tuple[str, Vector]]) -> None:
    """Of the named loads and the rollers' tracks that are neither level nor upright."""
    tracks = ((f"[{net.names[hold.node]}]", direction(hold.track)) for hold in net.holds if hold.type == "roller")
    slanting = [(symbol, math.degrees(math.atan2(y, x))) for symbol, (x, y) in (*forces, *tracks) if x and y]
    for names, angle in alike_in_groups(((name, round(angle % 360, 2)) for name, angle in slanting), 3):
        fig.legend.append((None, Label(f"∠{', '.join(names)}", angle, "angle", form="given")))
    if slanting:
        fig.legend.append((None, Label(phrase="angles-from")))


def state_member_loads(fig: Figure, net: Net, loads: Sequence[OnMember]) -> None:
    """As the file gives them, where the picture shows only what they bring to the joints."""
    quantities = dict.fromkeys(("P", "Fx", "Fy", "F"), "force") | {"angle": "angle", "M": "moment"}
    entries = []
    for load, number, from_end, near, far in loads:
        bar = net.bars[number].turned() if from_end else net.bars[number]
        place, until = (near, None) if near == far else (near, far) if far - near < bar.length else (None, None)
        for key in load.present(*quantities, *SPREAD_KEYS):
            first, *more = (getattr(load, key),) if key in quantities else getattr(load, key)
            symbol = "∠" if key == "angle" else key[0] + f"_{{{key[1:]}}}" * (len(key) > 1)
            label = Label(symbol, first, quantities.get(key, "load"), form="given", place=place, until=until)
            entries.append((bar.name, label._replace(last=more[0] if more else None)))
    _state_of_members(fig, entries)


def state_strains(fig: Figure, net: Net, warmings: Sequence[OnMember], alpha: float) -> None:
    """Warming, supports that yield, and bars that miss their joints."""
    given: list[tuple[str, float | None, str]] = [("α_{T}", alpha, "expansion")] if warmings else []
    for load, bar, from_end, *_ in warmings:
        name = (net.bars[bar].turned() if from_end else net.bars[bar]).name
        given += (f"ΔT([{name}])", load.dT, "temperature"), (f"ΔT_{{[⊥]}}([{name}])", load.dT_across, "temperature")
    for hold in net.holds:
        name = net.names[hold.node]
        given += (f"δ([{name}])", hold.settlement, "deflection"), (f"c([{name}])", hold.spring, "load")
        given.append((f"k([{name}])", hold.rotation_spring, "spring"))
    given += [(f"e([{bar.name}])", bar.offset, "deflection") for bar in net.bars]
    fig.legend += [(None, Label(symbol, value, quantity, form="given")) for symbol, value, quantity in given if value]


def clear_of_members(net: Net, node: int, force: Vector, side: Vector) -> Vector:
    """The side for a force's arrow, unless a member lies along it there."""
    (x, y), size = net.points[node], math.hypot(*force)
    for way in (1, -1):
        dx, dy = way * force[0] / size, way * force[1] / size
        for bar, other in net.around[node]:
            if (net.points[other][0] - x) * dx + (net.points[other][1] - y) * dy > 0.99 * net.bars[bar].length:
                return -dx, -dy
    return side


def as_reaction(node: int) -> tuple[Directed, SaysSize]:
    """The claims of an arrow that shows a support's whole force, and of its number."""
    x, y = NodeReaction(node, 0), NodeReaction(node, 1)
    return Directed(((x, EAST), (y, UP))), SaysSize((x, y))


def grouped(named: list[tuple[Point, str]]) -> list[tuple[Point, str]]:
    """Points that coincide share one label."""
    groups: dict[tuple[float, float], tuple[Point, list[str]]] = {}
    reach = max(max(abs(point.x), abs(point.y)) for point, _ in named) or 1.0
    for point, name in named:
        # The odd shift keeps round coordinates off the borders between cells.
        cell = round(1e6 * point.x / reach + 0.3), round(1e6 * point.y / reach + 0.3)
        groups.setdefault(cell, (point, []))[1].append(name)
    return [(point, ", ".join(names if len(names) < 7 else [*names[:5], "…"])) for point, names in groups.values()]
