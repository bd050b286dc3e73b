"""A frame under its loads, by the frame solver."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from graphostatik.compute.solvers.frame_solver import Bar, FrameSolver, State
from graphostatik.compute.solvers.linear import Array
from graphostatik.compute.solvers.member import Ends, Member, members
from graphostatik.compute.solvers.unit_loads import smooth_edges
from graphostatik.compute.solvers.vectors import bar_axes, force_vector, loads_on_nodes, restraints
from graphostatik.model.frame import Frame, OnMember
from graphostatik.model.names.grammar import LEFT, Question
from graphostatik.model.parts.girder import PointLoad, SpreadLoad, on_pins, stretches_of
from graphostatik.model.parts.net import Net

MOST_PASSES = 2000


class Pull(NamedTuple):
    """A force on a member, at a distance from its start."""

    x: float
    force: Array


class Band(NamedTuple):
    """A load between two distances from a member's start, with its force per length of member at each."""

    places: Array
    forces: Array

    def pulls(self) -> list[Pull]:
        """The resultants of its two triangles."""
        start, end = self.places.tolist()
        centroids = (2 * start + end) / 3, (start + 2 * end) / 3
        return [Pull(x, force * (end - start) / 2) for x, force in zip(centroids, self.forces, strict=True)]


def resolve(given: OnMember, length: float, along: Array) -> Pull | Band:
    load, order = given.load, -1 if given.from_end else 1
    places = np.array([given.near, given.far])
    if given.from_end:
        places = length - places
    if load.x is not None:
        return Pull(float(places[0]), force_vector(load))
    width, height = np.abs(along)
    to_right, down = (np.resize(heights or 0.0, 2) for heights in (load.qx, load.q))
    return Band(places[::order], np.column_stack([to_right * height, -down * width])[::order])


class LoadedFrame:
    def __init__(self, model: Frame, net: Net) -> None:
        """`net` is the model's own, or that without its haunches."""
        self.net, self.jointed = net, model.jointed
        self.lengths, self.along = bar_axes(net)
        self.on_members: list[list[Pull | Band]] = [[] for _ in net.bars]
        for given in model.member_loads:
            self.on_members[given.bar].append(resolve(given, self.lengths[given.bar], self.along[given.bar]))
        self.members = [self._member(number) for number in range(len(net.bars))]
        hinges = model.jointed.hinges
        self.bars = [
            Bar(*bar.nodes, (own.alpha, own.beta, own.gamma), hinged=(2 * k in hinges, 2 * k + 1 in hinges))
            for k, (bar, own) in enumerate(zip(net.bars, self.members, strict=True))
        ]
        self.solver = FrameSolver(net.points, self.bars, restraints(net))
        self.on_nodes = loads_on_nodes(net, model.node_loads)
        for node, load in model.node_loads:
            self.on_nodes[node, 2] += load.M or 0.0
        self.loads = self.on_nodes.copy()
        for number, bar in enumerate(net.bars):
            self.loads[list(bar.nodes), :2] += self.on_ends(number, self.pulls(number))
        self.turns = np.array([(member.theta_start, member.theta_end) for member in self.members])
        self.state = self.solver.solve(self.loads, self.turns)

    def _member(self, number: int) -> Member:
        """On two pins, under what bears on it from its left to its right."""
        bar, length, (cos, sin) = self.net.bars[number], float(self.lengths[number]), self.along[number]
        right, forces, spread = np.array([sin, -cos]), [], []
        for load in self.on_members[number]:
            if isinstance(load, Band):
                spread.append(SpreadLoad(*np.clip(load.places, 0, length).tolist(), *(load.forces @ right).tolist()))
            elif 0 < load.x < length:
                forces.append(PointLoad(load.x, float(load.force @ right)))
        bare = on_pins(stretches_of(0.0, length, bar.EI or 1.0, bar.haunching(0.0, length)), [0.0, length])
        (member,), _ = members(replace(bare, forces=tuple(forces), spread=tuple(spread)))
        return member

    def pulls(self, number: int) -> list[Pull]:
        return [
            pull for load in self.on_members[number] for pull in (load.pulls() if isinstance(load, Band) else [load])
        ]

    def on_ends(self, number: int, pulls: Iterable[Pull]) -> Array:
        """What forces on a member pass to its start and to its end, by the lever rule."""
        found = np.zeros((2, 2))
        for x, force in pulls:
            share = x / self.lengths[number]
            found += np.outer([1 - share, share], force)
        return found

    def unit_load(self, number: int, x: float) -> State:
        """On a member, over the x of the plan."""
        bar, cos = self.net.bars[number], float(self.along[number, 0])
        at = (x - self.net.points[bar.start][0]) / cos
        loads, turns = loads_on_nodes(self.net), np.zeros_like(self.turns)
        loads[list(bar.nodes), :2] = self.on_ends(number, [Pull(at, np.array([0.0, -1.0]))])
        bent = self.members[number].under_unit_load(at)
        turns[number] = cos * bent.theta_start, cos * bent.theta_end
        return self.solver.solve(loads, turns)

    def deck_edges(self, nodes: Sequence[int]) -> Array:
        """The x between which a unit load's effects are smooth."""
        edges = [self.net.points[node][0] for node in nodes]
        for pair in pairwise(nodes):
            number = self.net.joining[pair]
            bar, length = self.net.bars[number], float(self.lengths[number])
            alone = on_pins(stretches_of(0.0, length, 1.0, bar.haunching(0.0, length)), [0.0, length])
            edges += (self.net.points[bar.start][0] + smooth_edges(alone)[1:-1] * self.along[number, 0]).tolist()
        return np.sort(edges)

    @cached_property
    def fixed_points(self) -> Array:
        """Each end's distance from its own, by iterating on the stiffnesses of all ends at once."""
        frame, count = self.jointed, 2 * len(self.members)
        near, beta = np.array([(turn, own.beta) for own in self.members for turn in (own.alpha, own.gamma)]).T
        far, beside = np.arange(count) ^ 1, np.zeros((count, count))
        for ends in frame.joints.values():
            beside[np.ix_(ends, ends)] = 1 - np.eye(len(ends))
        built_in = list(frame.built_in)
        carried = np.zeros(count)  # the moment that arrives at an end, for 1 at the other
        for _ in range(MOST_PASSES):
            before, spring = carried, beside @ (1 / (near - beta * carried[far]))
            carried = beta * spring / (near * spring + 1)
            carried[built_in] = (beta / near)[built_in]
            if np.abs(carried - before).max() < 1e-15:
                break
        lengths: Array = np.repeat(self.lengths, 2)
        return lengths * carried / (1 + carried)

    def value(self, question: Question) -> float:
        what, number, state, end = question.what, question.number, self.state, int(question.side == LEFT)
        if what == "M":
            return float(state.moments[number, end])
        if what == "J":
            return float(self.fixed_points[2 * number + end])
        if what == "Mx":
            member, (first, last) = self.members[number], state.moments[number].tolist()
            bending = member.bending(Ends(-first, last, 0.0, 0.0))
            return question.side * bending.value("M", member.start + question.x, 1)
        if what == "N":
            passed = self.on_ends(number, self.pulls(number))[end] @ self.along[number]
            return float(state.axial[number] + question.side * passed)
        return float((state.reactions if what[0] == "R" else state.moved)[number, "xy".index(what[1])])
