"""The bonds' forces where no part can be taken alone: worked out from the equilibrium of all parts together."""

from collections.abc import Iterable
from itertools import accumulate

import numpy as np

from graphostatik.construct.methods.elimination import Rows, fitted
from graphostatik.model.parts.net import Vector

from .parts import GROUND, Parts
from .tree import Action


def bond_forces(parts: Parts, loads: Iterable[Action]) -> list[Vector]:
    net, bonds = parts.net, parts.bonds
    firsts = list(accumulate((len(bond.ways) + bond.is_fixed for bond in bonds), initial=0))
    rows = {part: np.zeros((3, firsts[-1] + 1)) for bond in bonds for part in bond[:2]}

    def acting(at: Vector, force: Vector, couple: float = 0.0) -> Rows:
        x, y = np.subtract(at, net.points[0])
        return np.array([*force, (x * force[1] - y * force[0] + couple) / net.size])

    for bond, first in zip(bonds, firsts, strict=False):
        for column, way in enumerate(bond.ways, first):
            rows[bond.part][:, column] += acting(net.points[bond.node], way)
            rows[bond.other][:, column] -= acting(net.points[bond.far], way)
        if bond.is_fixed:
            rows[bond.part][2, first + 2] = 1.0
    for load in (load for load in loads if load.part in rows):
        rows[load.part][:, -1] += acting(load.at, load.force, load.couple)
    sizes = fitted([row for part, own in rows.items() if part != GROUND for row in own])
    forces = (
        sizes[first : first + len(bond.ways)] @ np.array(bond.ways) for bond, first in zip(bonds, firsts, strict=False)
    )
    return [(float(x), float(y)) for x, y in forces]
