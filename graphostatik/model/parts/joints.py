"""How a frame's members are joined, and the order in which they are numbered."""

from dataclasses import dataclass, replace
from functools import cached_property

from .net import Bar, Net


@dataclass(frozen=True)
class Jointed:
    """Member k's ends are numbered 2k and 2k + 1."""

    net: Net
    hinges: frozenset[int] = frozenset()  # the ends that take no moment

    @cached_property
    def joints(self) -> dict[int, list[int]]:
        """At each node, the ends that turn with it."""
        found: dict[int, list[int]] = {node: [] for node in range(len(self.net.names))}
        for end, node in enumerate(node for bar in self.net.bars for node in bar.nodes):
            if end not in self.hinges:
                found[node].append(end)
        return found

    @cached_property
    def built_in(self) -> frozenset[int]:
        """The ends that a support keeps from turning."""
        return frozenset(end for hold in self.net.holds if hold.type == "fixed" for end in self.joints[hold.node])


def in_walks(net: Net) -> Net:
    """With its members in the order and sense in which a walk meets them: from the left, as straight as it can."""
    left, walked = [dict(own) for own in net.around], list[Bar]()
    while nodes := [node for node, own in enumerate(left) if own]:
        node, way = min(nodes, key=lambda k: (len(left[k]) % 2 == 0, net.points[k])), (0.0, 1.0)
        while left[node]:
            options = {k: net.bars[k] if net.bars[k].start == node else net.bars[k].turned() for k in left[node]}
            number = max(options, key=lambda k: way[0] * options[k].along[0] + way[1] * options[k].along[1])
            walked.append(bar := options[number])
            del left[bar.start][number], left[bar.end][number]
            node, way = bar.end, bar.along
    return replace(net, bars=tuple(walked))
