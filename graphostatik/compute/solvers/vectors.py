"""The given forces, supports and members as vectors. The drawing resolves them too, with code of its own."""

from collections.abc import Iterable

import numpy as np

from graphostatik.model.parts.force_keys import ForceKeys
from graphostatik.model.parts.net import Net

from .frame_solver import Restraint
from .linear import Array


def unit_vector(degrees: float) -> Array:
    turn = np.radians(degrees)
    vector = np.array([np.cos(turn), np.sin(turn)])
    return np.where(np.abs(vector) < 1e-15, 0.0, vector)


def force_vector(given: ForceKeys) -> Array:
    vector = np.array([given.Fx or 0.0, given.Fy or 0.0])
    if given.P:
        vector += given.P * unit_vector(270)
    if given.F:
        vector += given.F * unit_vector(given.angle or 0.0)
    return vector


def loads_on_nodes(net: Net, loads: Iterable[tuple[int, ForceKeys]] = ()) -> Array:
    """A row for each node: x, y and a couple, which is left at 0."""
    found = np.zeros((len(net.names), 3))
    vectors: dict[int, Array] = {}  # one load may name thousands of nodes
    for node, load in loads:
        if id(load) not in vectors:
            vectors[id(load)] = force_vector(load)
        found[node, :2] += vectors[id(load)]
    return found


def restraints(net: Net) -> list[Restraint]:
    found = []
    for hold in net.holds:
        for angle in [hold.track + 90] if hold.type == "roller" else [0, 90]:
            x, y = unit_vector(angle).tolist()
            found.append(Restraint(hold.node, (x, y, 0.0)))
    return found + [Restraint(hold.node, (0.0, 0.0, 1.0)) for hold in net.holds if hold.type == "fixed"]


def bar_axes(net: Net) -> tuple[Array, Array]:
    """Each member's length, and its direction."""
    ends = np.array(net.points)[np.array([bar.nodes for bar in net.bars])]
    runs = ends[:, 1] - ends[:, 0]
    lengths = np.hypot(runs[:, 0], runs[:, 1])
    return lengths, runs / lengths[:, None]
