"""The ring of a truss's outer bars."""

import math

from graphostatik.model.reading.errors import refusal

from .net import Net


def outer_ring(net: Net) -> list[int]:
    """Its nodes, clockwise from the leftmost."""
    first = node = min(range(len(net.names)), key=net.points.__getitem__)
    ring, back = list[int](), math.pi
    while not ring or node != first:
        ring.append(node)
        x, y = net.points[node]
        ways = {k: math.atan2(net.points[k][1] - y, net.points[k][0] - x) for _, k in net.around[node]}
        node = min(ways, key=lambda k: (back - ways[k] - 1e-9) % math.tau)
        back = ways[node] + math.pi
        if len(ring) > len(net.names):
            break
    if len(set(ring)) < max(len(ring), 3):
        raise refusal("method", "the outer bars do not form one ring, which the chord method needs; leave it out")
    return ring
