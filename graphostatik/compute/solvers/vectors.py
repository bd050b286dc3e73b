"""The given forces, supports and members as vectors. The drawing resolves them too, with code of its own."""

import math
from collections.abc import Callable, Iterable

import numpy as np
from numpy.typing import ArrayLike

from graphostatik.compute.numbers import Profile, pointwise
from graphostatik.model.parts.force_keys import ForceKeys
from graphostatik.model.parts.member_loads import OnMember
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
    """Those against shifting come first."""
    found = []
    for hold in net.holds:
        angles = [hold.track + 90] if hold.type == "roller" else [0, 90]
        for angle in angles:
            x, y = unit_vector(angle).tolist()
            give = 1 / hold.spring if hold.spring and angle == angles[-1] else 0.0
            found.append(Restraint(hold.node, (x, y, 0.0), give, -hold.settlement * y))
    for hold in (hold for hold in net.holds if hold.type == "fixed" or hold.rotation_spring):
        found.append(Restraint(hold.node, (0.0, 0.0, 1.0), 1 / (hold.rotation_spring or math.inf)))
    return found


def grown(net: Net, warmings: Iterable[OnMember], alpha: float) -> Array:
    """How much longer each member's warming makes it."""
    found = np.zeros(len(net.bars))
    for given in (given for given in warmings if given.bar < len(found)):
        found[given.bar] += alpha * (given.load.dT or 0.0)
    return found * bar_axes(net)[0]


def bar_axes(net: Net) -> tuple[Array, Array]:
    """Each member's length, and its direction."""
    ends = np.array(net.points)[np.array([bar.nodes for bar in net.bars])]
    runs = ends[:, 1] - ends[:, 0]
    lengths = np.hypot(runs[:, 0], runs[:, 1])
    return lengths, runs / lengths[:, None]


def sizes_and_angles(vectors: ArrayLike) -> list[float]:
    """As a plate states them; angles run from 0 to 360 degrees."""
    x, y = np.reshape(vectors, (-1, 2)).T
    return [*np.hypot(x, y).tolist(), *(np.degrees(np.arctan2(y, x)) % 360).tolist()]


def stated_of_net(net: Net) -> list[float]:
    stiffnesses = (size for bar in net.bars for size in (bar.EA, bar.EI))
    return [*stiffnesses, *(hold.track % 360 for hold in net.holds)]


def member_profile(net: Net, bar: int, moment: Callable[[float], float], side: int) -> Profile:
    """`moment` is sagging, at a distance from the member's start."""
    (x0, y0), (x1, y1) = (net.points[node] for node in net.bars[bar].nodes)
    length = math.hypot(x1 - x0, y1 - y0)
    along = (x1 - x0) / length, (y1 - y0) / length
    # Red is tension underneath, or on an upright member toward the middle of the whole.
    is_right_of_middle = x0 - net.middle > 5e-7 * net.size
    is_turned = x1 < x0 if abs(along[0]) > 5e-10 else (y1 > y0) == is_right_of_middle
    return Profile(pointwise(moment), (0.0, length), side, (x0, y0), along, -1 if is_turned else 1)


def force_profile(net: Net, bar: int, force: Callable[[float], float], side: int) -> Profile:
    """A shear or an axial force keeps its sign, and its side, whichever way its member runs."""
    profile = member_profile(net, bar, force, side)
    return profile._replace(side=side * profile.tint, tint=1)
