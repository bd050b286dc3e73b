"""The given forces and supports, resolved along x and y for the drawing."""

import math
from collections.abc import Iterable
from dataclasses import replace

from graphostatik.model.parts.force_keys import ForceKeys
from graphostatik.model.parts.girder import Girder, PointLoad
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


def with_upright_parts(girder: Girder) -> Girder:
    """Those of its slanting loads join its forces."""
    parts = [PointLoad(x, down) for x, keys in girder.slanting if (down := -components(keys)[1])]
    return replace(girder, forces=tuple(sorted([*girder.forces, *parts]))) if parts else girder


def slanting_forces(girder: Girder) -> dict[float, Vector]:
    """Of a girder with its upright parts: the sum at each place where a load slants, from left to right."""
    across: dict[float, float] = {}
    for x, keys in sorted(girder.slanting, key=lambda load: load.x):
        across[x] = across.get(x, 0.0) + components(keys)[0]
    down = dict.fromkeys(across, 0.0)
    for x, size in (load for load in girder.forces if load.x in across):
        down[x] += size
    return {x: (push, -down[x]) for x, push in across.items() if push}
