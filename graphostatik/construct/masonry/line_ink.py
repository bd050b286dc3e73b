"""Inking a thrust line, with its hinges and its rays."""

from graphostatik.board import Label, Point, Role, Shape
from graphostatik.board.claims import ParallelTo, Passes
from graphostatik.board.elements import WEST
from graphostatik.board.geometry import line_through
from graphostatik.model.names.masonry import GREATEST, JointCut

from .pictures import round_count
from .thrust_lines import LoadLine, ThrustLine
from .weights import on_paper

MOST_RAYS = 45  # from one pole: more would run together
CLOSE = 16.0  # mm between two poles, within which a name could be taken for the other one
TOUCHES = 1e-7  # of a joint's length


def _shown(loads: LoadLine) -> list[int]:
    """The stations whose rays are printed."""
    count = len(loads.lines)
    every = round_count(count / MOST_RAYS)
    return [*range(0, count, every), count]


def _passing(line: ThrustLine, *joints: int) -> list[Passes]:
    return [Passes(tuple((JointCut(line.name, joint, 0), JointCut(line.name, joint, 1)) for joint in joints))]


def _clear_of(line: ThrustLine, other: ThrustLine | None, size: float) -> Point | None:
    """A place for its pole's name, above the rays of another pole that lies close behind it."""
    if not other or other.polygon is not line.polygon or not 0 < line.pole.x - other.pole.x < CLOSE * size:
        return None
    return Point(line.pole.x, line_through(other.pole, line.loads.stations[0]).height(line.pole.x) + 4 * size)


def draw_line(line: ThrustLine, pole_symbol: str, size: float = 1.0, other: ThrustLine | None = None) -> None:
    role, ray_role = (Role.COMPRESSION, Role.FROM_RIGHT) if line.name == GREATEST else (Role.PRESSURE, Role.FROM_LEFT)
    loads, label = line.loads, Label(pole_symbol, toward=WEST, rank=2)
    above = _clear_of(line, other, size)
    line.polygon.draw(ray_role, line.pole, shape=Shape.RING, label=None if above else label, partner="found-pole")
    if above:
        line.polygon.draw(ray_role, above, shape=Shape.NOTE, label=label._replace(toward=(-0.8, 0.6)))
    if not line.has_thrust:
        return
    for number in _shown(loads):
        line.polygon.draw(ray_role, loads.stations[number], line.pole, partner=line.name)
    cuts = line.cuts()
    line.plan.draw(role, *cuts.values(), shape=Shape.CURVE, partner=line.name, claims=_passing(line, *cuts))
    hinged = {hinge.joint for hinge in line.found.all_hinges}
    for joint, cut in cuts.items():
        inner, outer = (complex(*on_paper(loads.length, end)) for end in line.found.state.joints[joint])
        if joint in hinged or min(abs(complex(*cut) - end) for end in (inner, outer)) < TOUCHES * abs(outer - inner):
            line.plan.draw(role, cut, shape=Shape.HINGE, claims=_passing(line, joint))


def draw_trial(loads: LoadLine) -> None:
    trial, fig, right = loads.trial, loads.trial.fig, loads.length.mm(loads.state.joints[-1].outer[0])
    loads.polygon.draw(Role.HELPER, trial.pole, shape=Shape.RING, label=Label("O′", rank=2), partner="pole")
    corners, shown = [loads.start, *trial.corners, fig.meet(trial.sides[-1], fig.vertical(right))], _shown(loads)
    for number in shown:
        ray = loads.polygon.draw(Role.HELPER, loads.stations[number], trial.pole, partner=f"trial-{number}")
        fig.draw(Role.SIDE, *corners[number : number + 2], partner=ray.partner, claims=[ParallelTo(ray)])
    if len(shown) < len(corners) - 1:
        fig.draw(Role.SIDE, *corners)


def draw_pole_finding(line: ThrustLine, index: int) -> None:
    """The hinges' chords, on the arch and on the trial funicular, and their parallels."""
    trial, role = line.loads.trial, Role.FROM_RIGHT if line.name == GREATEST else Role.FROM_LEFT
    for number, locus in enumerate(line.loci):
        first, second = (passage.point for passage in line.passages[number : number + 2])
        trial.draw_chord(locus, f"s′_{{{2 * index + number + 1}}}", role)
        chord = line.plan.draw(Role.GUIDE, first, second, label=Label(f"s_{{{2 * index + number + 1}}}", rank=4))
        line.polygon.draw(Role.CLOSING_RAY, locus.cut, line.pole, claims=[ParallelTo(chord)])
        for end, hinge in zip(locus.chord or (), (first, second), strict=False):
            line.plan.draw(role, hinge, shape=Shape.TIE)
            trial.fig.draw(role, end, shape=Shape.RING)
