"""A truss whose Cremona diagram can start at a free joint of two bars, before any reaction is known."""

from collections.abc import Sequence

from graphostatik.construct.methods.linkage import Act, Linkage, Tie
from graphostatik.construct.methods.loads import pushes
from graphostatik.construct.truss.outer_forces import OuterForce, spaces_of
from graphostatik.construct.truss.spaces import Spaces
from graphostatik.model.parts.net import Net

from .load_line import loads_in_a_row

FROM_TIP = "from-tip"


def bar_ties(net: Net, spaces: Spaces) -> list[Tie]:
    return [
        Tie(spaces.space[2 * k], spaces.space[2 * k + 1], net.bars[edge.bar].along)
        for k, edge in enumerate(spaces.edges)
    ]


def roller_ties(net: Net, spaces: Spaces, outer: Sequence[OuterForce]) -> dict[int, Tie]:
    """By node. The direction of a roller's force is known, as a bar's is."""
    ways = {hold.node: pushes(hold)[0] for hold in net.holds if hold.type == "roller"}
    forces = [outer[own.force] for own in spaces.rim]
    return {
        own.node: Tie((k - 1) % len(forces), k, ways[own.node])
        for k, own in enumerate(forces)
        if not own.symbol and own.node in ways
    }


def starts_at_a_tip(net: Net, outer: Sequence[OuterForce]) -> bool:
    held = {hold.node for hold in net.holds}
    if not any(len(bars) == 2 and node not in held for node, bars in enumerate(net.around)):
        return False
    if not (row := loads_in_a_row(net, outer)):
        return False
    (first, loads), spaces = row, spaces_of(net, outer)
    known = [(first - 1 + k) % len(spaces.rim) for k in range(len(loads) + 1)]
    ties = [*bar_ties(net, spaces), *roller_ties(net, spaces, outer).values()]
    moves = Linkage(len(spaces.borders), ties, known, lambda space: space, loose=True).moves
    return all(move.act is not Act.TRIAL for move in moves)
