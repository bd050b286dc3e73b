"""A frame's loads, resolved for the drawing."""

from collections import defaultdict
from collections.abc import Iterator

from graphostatik.construct.methods.loads import components, node_forces
from graphostatik.construct.methods.rigid_joints.developed import Developed, MemberLoad
from graphostatik.model.frame import Frame, OnMember
from graphostatik.model.parts.net import Bar


def develop(model: Frame) -> Developed:
    couples: dict[int, float] = defaultdict(float)
    for node, load in model.node_loads:
        couples[node] += load.M or 0.0
    on_members = (load for given in model.member_loads for load in _resolved(given, model.net.bars[given.bar]))
    return Developed(
        model.net,
        model.jointed.hinges,
        node_forces(model.node_loads),
        {node: size for node, size in couples.items() if size},
        tuple(load for load in on_members if any(load.force)),
    )


def _resolved(given: OnMember, bar: Bar) -> Iterator[MemberLoad]:
    load, (cos, sin) = given.load, bar.along
    start, end = (bar.length - given.far, bar.length - given.near) if given.from_end else (given.near, given.far)
    if load.x is not None:
        yield MemberLoad(given.bar, components(load), start, end)
    # q bears down on each length of plan, and qx to the right on each length of height.
    for heights, (x, y) in ((load.q, (0.0, -abs(cos))), (load.qx, (abs(sin), 0.0))):
        if heights and any(heights):
            both = heights[0] + heights[-1]
            whole, at_start = both / 2 * (end - start), heights[-1] if given.from_end else heights[0]
            yield MemberLoad(given.bar, (x * whole, y * whole), start, end, at_start / both)
