"""The picture of a frame with its haunches and loads."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping

from graphostatik.board import Figure, Label, Margins, Point, Role, Shape
from graphostatik.board.claims import Directed, SaysSize, Taken
from graphostatik.board.elements import DOWN, EAST, UP, WEST, indexed
from graphostatik.board.geometry import line_through
from graphostatik.construct.methods.bending.haunches import slenderness
from graphostatik.construct.methods.bending.planimeter import Sections
from graphostatik.construct.methods.loads import pushes
from graphostatik.construct.methods.rigid_joints.developed import Developed, MemberLoad
from graphostatik.construct.pictures.net import draw_force, draw_net, ground_side, open_side, places, state_angles
from graphostatik.model.names.net import NodeReaction
from graphostatik.model.parts.net import Net, Vector

BAND, CLEAR, PITCH = 6.0, 2.6, 6.0  # mm: a spread load's height, its distance from the member, and that of its arrows
TIER = 11.0  # mm from one spread load to the next on the same member


def draw_members(fig: Figure, frame: Developed) -> None:
    """A hinge stands on its node, or just beside it if other members are joined rigidly there."""
    net, at = frame.net, places(fig, frame.net.points)
    draw_net(fig, net, Role.MEMBER, hinged=False)
    built_in = {hold.node for hold in net.holds if hold.type == "fixed"}
    rings: dict[tuple[int, Vector | None], None] = {}
    for end in sorted(frame.hinges):
        bar, way = net.bars[end // 2], -1 if end % 2 else 1
        node = bar.end if end % 2 else bar.start
        beside = len(frame.joints[node]) + (node in built_in) > 1
        rings[node, (way * bar.along[0], way * bar.along[1]) if beside else None] = None
    for node, inward in rings:
        fig.draw(Role.SUPPORT, at[node], shape=Shape.HINGE, across=inward, aside=2.2 * bool(inward))


def picture_margins(frame: Developed) -> Margins:
    """Room for arrows and dimensions. A spread load at the side is among the figure's points, and brings its own."""
    net, spread = frame.net, [load for load in frame.loads if load.is_spread]
    beside = [net.points[net.bars[load.bar].start][0] for load in spread if load.force[0]]
    left, right = ((CLEAR + BAND) * (pick(x for x, _ in net.points) in beside) for pick in (min, max))
    return Margins(23 - left, 17, 19 - right, 20 if frame.forces or len(spread) < len(frame.loads) else 14)


def draw_frame(fig: Figure, frame: Developed, size: float) -> None:
    net, at, sections = frame.net, places(fig, frame.net.points), Sections(frame.girder.stretches)
    draw_members(fig, frame)
    bodies, corners = [], defaultdict[int, list[Point]](list)
    for bar, (start, end) in zip(net.bars, frame.reaches, strict=True):
        if bar.haunch:
            axis, (cos, sin) = line_through(at[bar.start], at[bar.end]), bar.along
            along = [(k / 24, start + (end - start) * min(k / 24, 1 - 1e-9)) for k in range(25)]
            edge = [(axis.point(t * axis.along(at[bar.end])), slenderness(sections.at(x), x)) for t, x in along]
            depths = [(point, 0.8 * size * max(ratio, 0.04) ** (-1 / 3)) for point, ratio in edge]
            outline = [Point(x + way * d * sin, y - way * d * cos) for way in (1, -1) for (x, y), d in depths[::way]]
            bodies.append(outline)
            corners[bar.start] += outline[0], outline[-1]
            corners[bar.end] += outline[24:26]
    for outline in _merged(bodies, corners.values()) if bodies else ():
        fig.draw(Role.MEMBER_AXIS, *outline, shape=Shape.BODY)


def _merged(bodies: list[list[Point]], joints: Iterable[list[Point]]) -> list[list[Point]]:
    """Members that meet share one outline, unless they make a ring, whose inside would be filled."""
    import shapely

    patches = [shapely.MultiPoint(points).convex_hull.buffer(1e-3, 1) for points in joints if len(points) > 2]
    parts = shapely.get_parts(shapely.union_all([*map(shapely.Polygon, bodies), *patches]))
    if any(part.interiors for part in parts):
        return bodies
    return [[Point(*point) for point in part.exterior.coords] for part in parts]


def member_forces(frame: Developed) -> list[tuple[str, MemberLoad]]:
    """With their symbols. They are numbered before those on the nodes, in the order of the force polygon."""
    loads = sorted((load for load in frame.loads if not load.is_spread), key=lambda load: (load.bar, load.start))
    return [(indexed("P", number, len(loads) + len(frame.forces)), load) for number, load in enumerate(loads, 1)]


def draw_frame_loads(fig: Figure, frame: Developed, size: float) -> None:
    assert fig.x
    net, at = frame.net, places(fig, frame.net.points)
    on_members = [load for _, load in member_forces(frame)]
    forces = [*(load.force for load in on_members), *frame.forces.values()]
    named = [(indexed("P", number, len(forces)), force) for number, force in enumerate(forces, 1)]
    for node, (symbol, force) in zip(frame.forces, named[len(on_members) :], strict=True):
        draw_force(fig, Role.LOAD, at[node], force, open_side(net, node), _sized(symbol, force), "")
    for number, (node, couple) in enumerate(frame.couples.items(), 1):
        label = Label(indexed("M", number, len(frame.couples)), abs(couple), "moment", form="given")
        fig.draw(Role.LOAD, at[node], shape=Shape.COUPLE, sign=1 if couple > 0 else -1, label=label)
    tiers = _draw_spread_loads(fig, frame, size)
    for (number, force, x, *_), (symbol, _) in zip(on_members, named, strict=False):
        bar, side = net.bars[number], (-force[0], -force[1])
        point, over = _along(fig, net, number, x), max(tiers[number, axis] for axis in (0, 1))
        gap = CLEAR + BAND + (over - 1) * TIER if over else 1.2
        draw_force(fig, Role.LOAD, point, force, side, _sized(symbol, force), "", gap)
        _dimension(fig, net, number, *((0.0, x) if 2 * x <= bar.length else (x, bar.length)))
    state_angles(fig, net, named)


def _along(fig: Figure, net: Net, bar: int, x: float) -> Point:
    assert fig.x
    return line_through(*places(fig, [net.points[node] for node in net.bars[bar].nodes])).point(fig.x.mm(x))


def _dimension(fig: Figure, net: Net, bar: int, start: float, end: float) -> None:
    if start < end:
        under, ends = (
            (net.bars[bar].along[1], -net.bars[bar].along[0]),
            (_along(fig, net, bar, x) for x in (start, end)),
        )
        label = Label("", end - start, "length", under, rank=3)
        fig.draw(Role.DIMENSION, *ends, shape=Shape.DIMENSION, label=label, across=under, aside=5.0)


def _draw_spread_loads(fig: Figure, frame: Developed, size: float) -> Counter[tuple[int, int]]:
    """Loads of one shape are added up. Gives the number of tiers on each member, along x (0) and y (1)."""
    net, tiers = frame.net, Counter[tuple[int, int]]()
    means: dict[tuple[int, int, float, float, float], float] = defaultdict(float)
    for number, force, start, end, taper in (load for load in frame.loads if load.is_spread):
        axis = int(bool(force[1]))
        means[number, axis, start, end, taper] += force[axis] / ((end - start) * abs(net.bars[number].along[1 - axis]))
    middle = sum(point.x for point in places(fig, net.points)) / len(net.points)
    for index, ((number, axis, start, end, taper), q) in enumerate(means.items(), 1):
        a, b = (_along(fig, net, number, x) for x in (start, end))
        away = (0.0, 1.0) if axis else (1.0 if a.x + b.x > 2 * middle else -1.0, 0.0)
        count, clear = (
            max(round(abs(b[1 - axis] - a[1 - axis]) / (PITCH * size)), 1),
            CLEAR + TIER * tiers[number, axis],
        )
        tiers[number, axis] += 1
        arrows = []
        for t in (k / count for k in range(count + 1)):
            height = BAND * (taper + t * (1 - 2 * taper)) / max(taper, 1 - taper)
            x, y = a.x + t * (b.x - a.x), a.y + t * (b.y - a.y)
            arrows.append([Point(x + d * size * away[0], y + d * size * away[1]) for d in (clear, clear + height)])
        for ends in arrows if q else ():
            fig.draw(Role.TRAFFIC, *ends[:: 1 if q * away[axis] > 0 else -1], shape=Shape.ARROW)
        first, last = (abs(2 * share * q) for share in (taper, 1 - taper))
        symbol = indexed("q", index, len(means)) if len(set(map(abs, means.values()))) > 1 else "q"
        label = Label(symbol, first, "load", away, form="given", turned=not axis, last=None if taper == 0.5 else last)
        fig.draw(Role.TRAFFIC, arrows[0][1], arrows[-1][1], label=label)
        for stretch in ((0.0, start), (start, end)) if end - start < net.bars[number].length else ():
            _dimension(fig, net, number, *stretch)
    return tiers


def draw_reactions(fig: Figure, net: Net, forces: Mapping[int, Vector], least: float, size: float) -> None:
    """In their two parts under a support that stands on the ground, and else whole."""
    at = places(fig, net.points)
    middle = sum(point.x for point in at) / len(at)
    for hold in net.holds:
        point, side = at[hold.node], ground_side(net, hold.node, pushes(hold))
        arrows: list[tuple[Point, tuple[int, ...], Vector, float]] = [(point, (0, 1), side, 6.5)]
        if side[1] < -0.5:
            under, inward = Point(point.x, point.y - 9 * size), EAST if point.x <= middle else WEST
            arrows = [(point, (1,), DOWN, 6.5), (under, (0,), inward, 2.0)]
        for start, axes, way, gap in arrows:
            x, y = (forces[hold.node][axis] if axis in axes else 0.0 for axis in (0, 1))
            if math.hypot(x, y) > least:
                parts = {NodeReaction(hold.node, axis): (EAST, UP)[axis] for axis in axes}
                label = Label("", math.hypot(x, y), "force", rank=3, claim=SaysSize(tuple(parts)))
                draw_force(fig, Role.REACTION, start, (x, y), way, label, "", gap, [Directed(tuple(parts.items()))])


def _sized(symbol: str, force: Vector) -> Label:
    return Label(symbol, math.hypot(*force), "force", form="unit" if all(force) else "given", claim=Taken.FROM_MODEL)
