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
        feet = (hold.node for hold in self.net.holds if hold.type == "fixed" and not hold.rotation_spring)
        return frozenset(end for node in feet for end in self.joints[node])

    @cached_property
    def rotation_springs(self) -> dict[int, float]:
        """By node."""
        return {hold.node: hold.rotation_spring for hold in self.net.holds if hold.rotation_spring}

    @cached_property
    def redundancy(self) -> int:
        """Of a frame that stands. A node that only hinges meet has no equation for its turn."""
        net = self.net
        holding = sum(
            1 + (hold.type != "roller") + (hold.type == "fixed" and bool(self.joints[hold.node])) for hold in net.holds
        )
        equations = sum(2 + bool(ends) for ends in self.joints.values())
        return 3 * len(net.bars) - len(self.hinges) + holding - equations

    @cached_property
    def bodies(self) -> list[int]:
        """For each member, the first of those that are joined to it rigidly."""
        found = [-1] * len(self.net.bars)
        for first in range(len(found)):
            waiting = [first]
            while waiting:
                if found[bar := waiting.pop()] < 0:
                    found[bar] = first
                    for end, node in enumerate(self.net.bars[bar].nodes, 2 * bar):
                        waiting += [other // 2 for other in self.joints[node] if end not in self.hinges]
        return found

    @cached_property
    def core(self) -> "Jointed":
        """Without its cantilever arms, which come last among the members and nodes. A cantilever is its own core."""
        net, arms = self.net, arms_of(self.net)
        if not 0 < len(arms) < len(net.bars):
            return self
        bars, nodes = len(net.bars) - len(arms), len(net.names) - len(arms)
        inner = Net(net.names[:nodes], net.points[:nodes], net.bars[:bars], net.holds)
        return Jointed(inner, frozenset(end for end in self.hinges if end < 2 * bars))


def arms_of(net: Net) -> dict[int, int]:
    """The members that lead to no support, each with its outer node; from the tips inward."""
    held, left = {hold.node for hold in net.holds}, [dict(own) for own in net.around]
    found: dict[int, int] = {}
    for node in (tips := [node for node, own in enumerate(left) if len(own) == 1 and node not in held]):
        for bar, inner in list(left[node].items()):
            found[bar] = node
            del left[node][bar], left[inner][bar]
            if len(left[inner]) == 1 and inner not in held:
                tips.append(inner)
    return found


def with_arms_last(net: Net) -> Net:
    """So that the rest has the same numbers with and without them."""
    arms = arms_of(net)
    outer = set(arms.values())
    order = sorted(range(len(net.names)), key=outer.__contains__)
    new = {node: number for number, node in enumerate(order)}
    bars = (net.bars[k] for k in sorted(range(len(net.bars)), key=arms.__contains__))
    return Net(
        tuple(net.names[node] for node in order),
        tuple(net.points[node] for node in order),
        tuple(
            bar._replace(start=new[bar.start], end=new[bar.end], thick_at=tuple(new[k] for k in bar.thick_at))
            for bar in bars
        ),
        tuple(hold._replace(node=new[hold.node]) for hold in net.holds),
    )


def walks(net: Net) -> list[list[Bar]]:
    """Its members in the order and sense in which walks meet them: from the left, each as straight as it can be."""
    left, found = [dict(own) for own in net.around], list[list[Bar]]()
    while nodes := [node for node, own in enumerate(left) if own]:
        node, way = min(nodes, key=lambda k: (len(left[k]) % 2 == 0, net.points[k])), (0.0, 1.0)
        found.append([])
        while left[node]:
            options = {k: net.bars[k] if net.bars[k].start == node else net.bars[k].turned() for k in left[node]}
            number = max(options, key=lambda k: way[0] * options[k].along[0] + way[1] * options[k].along[1])
            found[-1].append(bar := options[number])
            del left[bar.start][number], left[bar.end][number]
            node, way = bar.end, bar.along
    return found


def in_walks(net: Net) -> Net:
    """Arms have walks of their own, since they are left out where the members are laid end to end.

    A walk is taken backward if it would lay most of what bends upside down.
    """
    arms = arms_of(net)
    without_arms = replace(net, bars=tuple(bar for k, bar in enumerate(net.bars) if k not in arms))
    only_arms = replace(net, bars=tuple(net.bars[k] for k in sorted(arms)))
    bars: list[Bar] = []
    for walk in walks(without_arms) + walks(only_arms):
        upright = sum(net.underside(bar) * bar.length for bar in walk if not bar.is_tie)
        bars += [bar.turned() for bar in reversed(walk)] if upright < -1e-9 * net.size else walk
    return replace(net, bars=tuple(bars))
