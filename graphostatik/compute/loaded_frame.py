"""A frame under its loads, by the frame solver."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cache, cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from graphostatik.compute.solvers.frame_solver import Bar, FrameSolver, Restraint, State
from graphostatik.compute.solvers.linear import Array
from graphostatik.compute.solvers.member import Ends, Member, members
from graphostatik.compute.solvers.unit_loads import smooth_edges
from graphostatik.compute.solvers.vectors import bar_axes, force_vector, loads_on_nodes, restraints
from graphostatik.model.frame import Frame, OnMember
from graphostatik.model.names.frame import (
    EndForce,
    FarTurn,
    FixedDistance,
    HoldingForce,
    JointGive,
    NearTurn,
    SectionMoment,
    Shifts,
    StiffnessShare,
    SwayShare,
    WhenHeld,
    WhenSwayed,
)
from graphostatik.model.names.net import Displacement, EndMoment, NodeReaction, OfEnd
from graphostatik.model.names.questions import Question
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
        self.swayed, self.shares = cache(self._swayed), cache(self._shares)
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
    def _constants(self) -> dict[type[OfEnd], Array]:
        """Of every end, by iterating on the stiffnesses of all at once."""
        count, built_in = 2 * len(self.members), list(self.jointed.built_in)
        near, beta = np.array([(turn, own.beta) for own in self.members for turn in (own.alpha, own.gamma)]).T
        far, beside = np.arange(count) ^ 1, np.zeros((count, count))
        for ends in self.jointed.joints.values():
            beside[np.ix_(ends, ends)] = 1 - np.eye(len(ends))
        carried = np.zeros(count)  # the moment that arrives at an end, for 1 at the other
        for _ in range(MOST_PASSES):
            before, stiffness = carried, 1 / (near - beta * carried[far])
            spring = beside @ stiffness
            carried = beta * spring / (near * spring + 1)
            carried[built_in] = (beta / near)[built_in]
            if np.abs(carried - before).max() < 1e-15:
                break
        spring[built_in] = np.inf
        with np.errstate(divide="ignore"):
            give = 1 / spring
        return {
            FixedDistance: np.repeat(self.lengths, 2) * carried / (1 + carried),
            NearTurn: near,
            FarTurn: beta,
            JointGive: give,
            StiffnessShare: stiffness / (stiffness + spring),
        }

    def sagging(self, bar: int, state: State | None) -> Callable[[float], float]:
        """A member's moment at a distance from its start; without a state, on two pins."""
        first, last = state.moments[bar].tolist() if state else (0.0, 0.0)
        return self.members[bar].bending(Ends(-first, last, 0.0, 0.0)).moment

    @cached_property
    def _pinned_down(self) -> FrameSolver:
        """With every joint held. Its members may then stretch, as nothing lets them."""
        held = [Restraint(node, way) for node in range(len(self.net.names)) for way in ((1, 0, 0), (0, 1, 0))]
        held += [restraint for restraint in restraints(self.net) if restraint.direction[2]]
        return FrameSolver(self.net.points, [bar._replace(give=1.0) for bar in self.bars], held)

    @cached_property
    def held(self) -> State:
        return self._pinned_down.solve(self.loads, self.turns)

    def _swayed(self, shifts: Shifts) -> State:
        moves = np.diff(np.array(shifts)[np.array([bar.nodes for bar in self.net.bars])], axis=1)[:, 0]
        psi = (moves[:, 1] * self.along[:, 0] - moves[:, 0] * self.along[:, 1]) / self.lengths
        return self._pinned_down.solve(loads_on_nodes(self.net), np.column_stack([-psi, psi]))

    def _shares(self, trials: tuple[Shifts, ...]) -> Array:
        columns = np.reshape(trials, (len(trials), -1)).T
        sizes = np.abs(columns).max(axis=0)
        return np.asarray(np.linalg.lstsq(columns / sizes, self.state.moved[:, :2].ravel(), rcond=None)[0] / sizes)

    def value(self, question: Question, state: State | None = None) -> float:
        state = state or self.state
        match question:
            case OfEnd():
                return self._of_end(question, state)
            case NodeReaction(node, axis):
                return float(state.reactions[node, axis])
            case Displacement(node, axis):
                return float(state.moved[node, axis])
            case HoldingForce(sway):
                return float(np.sum(state.reactions[:, :2] * sway))
            case WhenHeld(of):
                return self.value(of, self.held)
            case WhenSwayed(of, shifts):
                return self.value(of, self.swayed(shifts))
            case SwayShare(trials, number):
                return float(self.shares(trials)[number])
        raise LookupError(question)

    def _of_end(self, question: OfEnd, state: State) -> float:
        bar, end = question.bar, question.end
        match question:
            case EndMoment():
                return float(state.moments[bar, end])
            case SectionMoment(x=x):
                moment = self.sagging(bar, state)
                return -moment(float(self.lengths[bar]) - x) if end else moment(x)
            case EndForce():
                passed = self.on_ends(bar, self.pulls(bar))[end] @ self.along[bar]
                return float(state.axial[bar] - passed if end else state.axial[bar] + passed)
        return float(self._constants[type(question)][question.number])
