"""The forces along a beam."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from graphostatik.compute.solvers.linear import Array
from graphostatik.compute.solvers.vectors import force_vector, unit_vector
from graphostatik.model.parts.girder import Girder, PointLoad


def with_upright_parts(girder: Girder) -> Girder:
    if not girder.slanting:
        return girder
    parts = (PointLoad(x, -float(force_vector(keys)[1])) for x, keys in girder.slanting)
    return replace(girder, forces=tuple(sorted((*girder.forces, *parts))))


class Sideways:
    def __init__(self, girder: Girder, upward: Callable[[float], float]) -> None:
        """`girder` has its upright parts, and `upward` gives a support's reaction to them."""
        self.loads: dict[float, Array] = defaultdict(lambda: np.zeros(2))
        for x, keys in girder.slanting:
            self.loads[x][0] += force_vector(keys)[0]
        for x, size in (load for load in girder.forces if load.x in self.loads):
            self.loads[x][1] -= size
        self.reactions = dict.fromkeys(girder.bearing_at, 0.0)
        for bearing in (bearing for bearing in girder.bearings if bearing.track):
            across, up = unit_vector(bearing.track + 90)
            self.reactions[bearing.x] = float(upward(bearing.x) * across / up)
        pushes = [*((x, float(force[0])) for x, force in self.loads.items()), *self.reactions.items()]
        places, sizes = np.array(pushes).T
        for anchor, hat in zip(girder.anchors, np.eye(len(girder.anchors)), strict=True) if girder.is_pushed else ():
            self.reactions[anchor] = -float(sizes @ np.interp(places, girder.anchors, hat))
        self._forces = [*pushes[: len(self.loads)], *self.reactions.items()]

    def tension(self, x: float, side: int = 1) -> float:
        return -sum(size for place, size in self._forces if place < x or (place == x and side > 0))
