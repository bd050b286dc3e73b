"""The given forces and supports, resolved along x and y for the drawing."""

import math
from collections.abc import Iterable

from graphostatik.model.parts.force_keys import ForceKeys
from graphostatik.model.parts.net import Hold, Vector


def direction(degrees: float) -> tuple[float, float]:
    """The unit vector at an angle, exact at the right angles."""
    quarters, rest = divmod(degrees, 90)
    x, y = math.cos(math.radians(rest)), math.sin(math.radians(rest))
    for _ in range(int(quarters % 4)):
        x, y = -y, x
    return x + 0.0, y + 0.0


def components(force: ForceKeys) -> Vector:
    x, y = ((force.F or 0.0) * part for part in direction(force.angle or 0.0))
    return x + (force.Fx or 0.0), y + (force.Fy or 0.0) - (force.P or 0.0)


def node_forces(loads: Iterable[tuple[int, ForceKeys]]) -> dict[int, Vector]:
    """The sum on each node that has one."""
    sums: dict[int, Vector] = {}
    for node, load in loads:
        (x, y), (dx, dy) = sums.get(node, (0.0, 0.0)), components(load)
        sums[node] = x + dx, y + dy
    return {node: force for node, force in sums.items() if any(force)}


def pushes(hold: Hold) -> tuple[Vector, ...]:
    """The directions of a support's forces."""
    if hold.type == "roller":
        x, y = direction(hold.track)
        return ((-y, x),)
    return (1.0, 0.0), (0.0, 1.0)
