"""The loads and reactions of a truss, and the spaces between them."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from graphostatik.board import Label
from graphostatik.construct.methods.loads import pushes
from graphostatik.construct.pictures.net import ground_side, open_side
from graphostatik.model.parts.net import Net, Vector

from .spaces import Spaces


class OuterForce(NamedTuple):
    node: int
    force: Vector
    symbol: str  # empty for a reaction


def load_label(symbol: str, force: Vector) -> Label:
    """To four figures, wherever it stands."""
    return Label(symbol, float(f"{math.hypot(*force):.4g}"), "force", form="given")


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
