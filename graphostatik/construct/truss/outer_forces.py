"""The loads and reactions of a truss, and the spaces between them."""

import math
from collections import defaultdict
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from graphostatik.board import Figure, Label, Point, Scale
from graphostatik.construct.methods.loads import pushes
from graphostatik.construct.pictures.net import ground_side, open_side
from graphostatik.model.parts.net import Net, Vector

from .spaces import Spaces

MOST_NAMED_LOADS = 60  # the names of more find no room


class OuterForce(NamedTuple):
    node: int
    force: Vector
    symbol: str  # empty for a reaction


def load_label(symbol: str, force: Vector) -> Label:
    """To four figures, wherever it stands."""
    return Label(symbol, float(f"{math.hypot(*force):.4g}"), "force", form="given")


def load_name(symbol: str, count: int, rank: int = 3) -> Label | None:
    """Of one among so many, whose sizes stand in the legend."""
    return Label(symbol, rank=rank) if count <= MOST_NAMED_LOADS else None


def state_loads(fig: Figure, net: Net, loads: Sequence[OuterForce]) -> None:
    """Under the figure's title. Those of one size stand together, and a run of them by its first and last."""
    runs: dict[Label, list[str]] = defaultdict(list)
    from_left = sorted(loads, key=lambda load: net.points[load.node])
    for size, run in groupby(from_left, lambda load: load_label("P", load.force)):
        symbols = [load.symbol for load in run]
        runs[size] += symbols if len(symbols) < 3 else [f"{symbols[0]}…{symbols[-1]}"]
    for size, symbols in runs.items():
        parts = (", ".join(symbols[first : first + 2]) for first in range(0, len(symbols), 2))
        fig.legend += [(None, size._replace(symbol=part)) for part in (parts if len(runs) > 1 else ["P"])]


def free_side(loads: Sequence[OuterForce]) -> int:
    """Of the load line, for a pole. The bars' forces lie west of it under a weight, and east of it under suction."""
    return 1 if sum(load.force[1] for load in loads) <= 0 else -1


def spaces_of(net: Net, outer: Sequence[OuterForce]) -> Spaces:
    """They do not depend on the reactions' sizes."""
    return Spaces(net, [(force.node, _sides(net, force)) for force in outer])


def _sides(net: Net, outer: OuterForce) -> list[Vector]:
    x, y = outer.force
    if not outer.symbol:
        hold = next(hold for hold in net.holds if hold.node == outer.node)
        return [ground_side(net, outer.node, pushes(hold)), open_side(net, outer.node)]
    nodes = [hold.node for hold in net.holds]
    if outer.node in nodes and len(nodes) == 2:  # keep clear of the space between the two reactions
        (x0, y0), (x1, y1) = net.points[sum(nodes) - outer.node], net.points[outer.node]
        if (x1 - x0) * x + (y1 - y0) * y > 0.7 * math.hypot(x1 - x0, y1 - y0) * math.hypot(x, y):
            return [(x, y), (-x, -y)]
    return [(-x, -y), (x, y)]


def rim_points(fig: Figure, spaces: Spaces, forces: Sequence[Vector]) -> dict[int, Point]:
    """Those of the outer spaces: the forces end to end, in their order round the rim."""
    assert fig.x
    rim = spaces.rim
    known = {len(rim) - 1: fig.given(0.0, 0.0)}
    for space, own in enumerate(rim[:-1]):
        known[space] = fig.lay_off(known[(space - 1) % len(rim)], *map(fig.x.mm, forces[own.force]))
    return known


def carried_out(spaces: Spaces, forces: Sequence[Vector], scale: Scale) -> dict[int, Vector]:
    """For each edge beside which added bars lead an inner joint's force to the rim, how far that parts its spaces."""
    found: dict[int, Vector] = {}
    for force, path in zip(forces, spaces.paths, strict=True):
        for half in path:
            (x, y), way = found.get(half // 2, (0.0, 0.0)), -1 if half % 2 else 1
            found[half // 2] = x + way * scale.mm(force[0]), y + way * scale.mm(force[1])
    return found
