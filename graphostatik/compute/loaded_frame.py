"""A frame under its loads, by the frame solver."""

from collections.abc import Sequence
from functools import cache, cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from graphostatik.compute.solvers.frame_solver import Bar, FrameSolver, Restraint, State
from graphostatik.compute.solvers.linear import Array
from graphostatik.compute.solvers.member import Bending, Ends
from graphostatik.compute.solvers.member_loads import Band, Pull, on_ends, on_two_pins, resolve
from graphostatik.compute.solvers.stability import pinned_rows
from graphostatik.compute.solvers.unit_loads import smooth_edges
from graphostatik.compute.solvers.vectors import bar_axes, grown, loads_on_nodes, restraints
from graphostatik.model.frame import Frame
from graphostatik.model.names.frame import (
    AlongMember,
    CoreDistance,
    CrossingHeight,
    EndForce,
    FarTurn,
    FixedDistance,
    HoldingForce,
    JointGive,
    LoadWork,
    MemberPeak,
    MemberPeakPlace,
    MemberStretch,
    MemberTurn,
    NearTurn,
    NodeRotation,
    SectionDeflection,
    SectionMoment,
    SectionShear,
    Shifts,
    StiffnessShare,
    SwayShare,
    SwaySize,
    WhenHeld,
    WhenSwayed,
)
from graphostatik.model.names.grammar import LEFT, RIGHT
from graphostatik.model.names.net import Displacement, EndMoment, NodeReaction, OfEnd
from graphostatik.model.names.questions import Question
from graphostatik.model.parts.girder import SAME_PLACE, nearest, on_pins, stretches_of
from graphostatik.model.parts.joints import Jointed, arms_of
from graphostatik.model.parts.net import Net

MOST_PASSES = 2000
EQUAL_PEAKS = 1e-10  # of the loads times the frame's size


def _folded_in(loads: Array, net: Net, count: int) -> Array:
    """Those of the first so many nodes, with what the arms beyond them bring."""
    for bar, outer in arms_of(net).items() if count < len(loads) else ():
        inner = sum(net.bars[bar].nodes) - outer
        (dx, dy), (fx, fy, couple) = np.subtract(net.points[outer], net.points[inner]), loads[outer]
        loads[inner] += fx, fy, couple + dx * fy - dy * fx
    return loads[:count]


class LoadedFrame:
    def __init__(self, model: Frame, jointed: Jointed) -> None:
        """`jointed` is the model's own frame, that without its haunches, or its core."""
        self.jointed, net, whole = jointed, jointed.net, model.net
        self.net, (lengths, along) = net, bar_axes(whole)
        self.lengths, self.along = lengths[: len(net.bars)], along[: len(net.bars)]
        self.on_members: list[list[Pull | Band]] = [[] for _ in whole.bars]
        for given in model.member_loads:
            self.on_members[given.bar] += resolve(given, lengths[given.bar], along[given.bar])
        self.members = [on_two_pins(bar, along[k], self.on_members[k]) for k, bar in enumerate(net.bars)]
        hinges = jointed.hinges
        self.bars, self.restraints = [], restraints(net)
        for k, (bar, own) in enumerate(zip(net.bars, self.members, strict=True)):
            give = bar.length / bar.EA if bar.EA and bar.EI else 0.0
            self.bars.append(
                Bar(*bar.nodes, (own.alpha, own.beta, own.gamma), give, (2 * k in hinges, 2 * k + 1 in hinges))
            )
        self.solver = FrameSolver(net.points, self.bars, self.restraints)
        self.grown, self.shifts = grown(net, model.warmings, model.alpha), [own.shift for own in self.restraints]
        self.on_nodes = loads_on_nodes(whole, model.node_loads)
        for node, load in model.node_loads:
            self.on_nodes[node, 2] += load.M or 0.0
        loads = self.on_nodes.copy()
        for number, bar in enumerate(whole.bars):
            loads[list(bar.nodes), :2] += on_ends(self.on_members[number], lengths[number], along[number])
        self.loads = _folded_in(loads, whole, len(net.names))
        self.turns = np.array([(member.theta_start, member.theta_end) for member in self.members])
        self.swayed, self.shares = cache(self._swayed), cache(self._shares)
        self.state = self._solved(self.loads, self.turns, self.grown, self.shifts)

    @cached_property
    def _strains(self) -> Array:
        """A row for each member's stretch, and then for each support's shift, in the nodes' displacements."""
        rows = pinned_rows(self.net)
        found = np.zeros((len(rows), 2 * len(self.net.names)))
        for number, row in enumerate(rows):
            found[number, list(row)] = list(row.values())
        return found

    @cached_property
    def _gives(self) -> Array:
        """For each of those rows; 0 for what does not give."""
        return np.array([bar.give for bar in self.bars] + [own.give for own in self.restraints])[: len(self._strains)]

    @cached_property
    def _self_stresses(self) -> Array:
        """Among what does not give. A row for each: the axial forces, and then the supports' forces at every node."""
        count, rigid = len(self.net.bars), np.flatnonzero(self._gives == 0)
        left, sizes, _ = np.linalg.svd(self._strains[rigid])
        found = left[:, int(np.sum(sizes > 1e-12)) :].T
        stresses = np.zeros((len(found), len(self._gives)))
        stresses[:, rigid] = found
        return np.hstack([stresses[:, :count], -stresses[:, count:] @ self._strains[count:]])

    def _solved(self, loads: Array, turns: Array, lengthened: ArrayLike = 0.0, shifts: ArrayLike = 0.0) -> State:
        """Members that share an axial force share it as if equally stiff. The solver has that only to six digits."""
        state, count = self.solver.solve(loads, turns, lengthened, shifts), len(self.net.bars)
        if self.jointed.redundancy and len(stresses := self._self_stresses):
            weighted = stresses[:, :count] * self.lengths
            surplus = np.linalg.solve(weighted @ stresses[:, :count].T, weighted @ state.axial) @ stresses
            state.axial[:] -= surplus[:count]
            state.reactions[:, :2] -= surplus[count:].reshape(-1, 2)
        return state

    def _holding(self, sway: Shifts, state: State, stretches: Array) -> float:
        """With the members and springs that give, and are stretched so far beyond their free lengths."""
        forces = np.divide(stretches, self._gives, out=np.zeros_like(stretches), where=self._gives > 0)
        return float(np.sum(state.reactions[:, :2] * sway) + forces @ (self._strains @ np.ravel(sway)))

    def unit_load(self, number: int, x: float) -> State:
        """On a member, over the x of the plan."""
        bar, cos = self.net.bars[number], float(self.along[number, 0])
        at = (x - self.net.points[bar.start][0]) / cos
        loads, turns = loads_on_nodes(self.net), np.zeros_like(self.turns)
        loads[list(bar.nodes), :2] = on_ends(
            [Pull(at, np.array([0.0, -1.0]))], self.lengths[number], self.along[number]
        )
        bent = self.members[number].under_unit_load(at)
        turns[number] = cos * bent.theta_start, cos * bent.theta_end
        return self._solved(loads, turns)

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
        nodes, springs = np.ravel([bar.nodes for bar in self.net.bars]), self.jointed.rotation_springs
        grounded = [
            springs.get(node, 0.0) * (end not in self.jointed.hinges) for end, node in enumerate(nodes.tolist())
        ]
        carried = np.zeros(count)  # the moment that arrives at an end, for 1 at the other
        for _ in range(MOST_PASSES):
            before, stiffness = carried, 1 / (near - beta * carried[far])
            spring = beside @ stiffness + grounded
            carried = beta * spring / (near * spring + 1)
            carried[built_in] = (beta / near)[built_in]
            if np.abs(carried - before).max() < 1e-15:
                break
        spring[built_in] = np.inf
        with np.errstate(divide="ignore"):
            give = 1 / spring
        return {
            FixedDistance: (distances := np.repeat(self.lengths, 2) * carried / (1 + carried)),
            CoreDistance: distances,
            NearTurn: near,
            FarTurn: beta,
            JointGive: give,
            StiffnessShare: stiffness / (stiffness + spring),
        }

    def bending(self, bar: int, state: State | None) -> Bending:
        """Without a state, on two pins."""
        if state is None:
            return self.members[bar].bending(Ends(0.0, 0.0, 0.0, 0.0))
        (first, last), (cos, sin) = state.moments[bar].tolist(), self.along[bar]
        sags = state.moved[list(self.net.bars[bar].nodes), :2] @ [sin, -cos]
        return self.members[bar].bending(Ends(-first, last, *sags.tolist()))

    def tension(self, bar: int, state: State, x: float, side: int = RIGHT) -> float:
        """At a distance from the member's start."""
        loads, along, near = self.on_members[bar], self.along[bar], SAME_PLACE * self.lengths[bar]
        left = on_ends(loads, self.lengths[bar], along)[0]
        for load in loads:
            left -= load.up_to(x) if isinstance(load, Band) else load.force * (load.x < x + side * near)
        return float(state.axial[bar] + left @ along)

    @cached_property
    def _pinned_down(self) -> FrameSolver:
        """With every joint held. Its members may then stretch, as nothing lets them."""
        held = [Restraint(node, way) for node in range(len(self.net.names)) for way in ((1, 0, 0), (0, 1, 0))]
        held += [restraint for restraint in self.restraints if restraint.direction[2]]
        return FrameSolver(self.net.points, [bar._replace(give=1.0) for bar in self.bars], held)

    @cached_property
    def held(self) -> State:
        return self._pinned_down.solve(self.loads, self.turns)

    def _turned_by(self, shifts: Shifts) -> Array:
        moves = np.diff(np.array(shifts)[np.array([bar.nodes for bar in self.net.bars])], axis=1)[:, 0]
        psi = (moves[:, 1] * self.along[:, 0] - moves[:, 0] * self.along[:, 1]) / self.lengths
        return np.column_stack([-psi, psi])

    def _swayed(self, shifts: Shifts) -> State:
        return self._pinned_down.solve(loads_on_nodes(self.net), self._turned_by(shifts))

    def _shares(self, trials: tuple[Shifts, ...], beyond: Shifts) -> Array:
        moved = self.state.moved[:, :2].ravel() - np.ravel(beyond or 0.0)
        columns = np.reshape(trials, (len(trials), -1)).T
        sizes = np.abs(columns).max(axis=0)
        return np.asarray(np.linalg.lstsq(columns / sizes, moved, rcond=None)[0] / sizes)

    def value(self, question: Question, state: State | None = None) -> float:
        state = state or self.state
        match question:
            case OfEnd():
                return self._of_end(question, state)
            case NodeReaction(node, axis):
                return float(state.reactions[node, axis])
            case Displacement(node, axis):
                return float(state.moved[node, axis])
            case NodeRotation(node):
                return float(state.moved[node, 2])
            case MemberPeakPlace(peak):
                return self._peak(peak, state)[0]
        return self._on_the_way(question)

    def _on_the_way(self, question: Question) -> float:
        """Of the states with the joints held."""
        match question:
            case WhenHeld(HoldingForce(sway)):
                return self._holding(sway, self.held, -np.append(self.grown, self.shifts)[: len(self._gives)])
            case WhenSwayed(HoldingForce(sway), shifts):
                return self._holding(sway, self.swayed(shifts), self._strains @ np.ravel(shifts))
            case LoadWork(sway):
                return float(np.sum(self.loads[:, :2] * sway))
            case SwaySize(shifts):
                return float(np.linalg.norm(shifts, axis=1).max())
            case WhenHeld(of):
                return self.value(of, self.held)
            case WhenSwayed(of, shifts):
                return self.value(of, self.swayed(shifts))
            case SwayShare(trials, number, beyond):
                return float(self.shares(trials, beyond)[number])
        raise LookupError(question)

    def _of_end(self, question: OfEnd, state: State) -> float:
        bar, end = question.bar, question.end
        match question:
            case EndMoment():
                return float(state.moments[bar, end])
            case AlongMember():
                return self._along(question, state)
            case MemberPeak():
                return self._peak(question, state)[1]
            case CrossingHeight(shifts=shifts):
                return float((self._turned_by(shifts) if shifts else self.turns)[bar, end] / self.members[bar].beta)
            case MemberTurn(shifts=shifts):
                return float(self._turned_by(shifts)[bar, 0])
            case MemberStretch(shifts=shifts):
                return float(self._strains[bar] @ np.ravel(shifts))
            case EndForce():
                return self.tension(bar, state, float(end * self.lengths[bar]), RIGHT if end else LEFT)
        return float(self._constants[type(question)][question.number])

    def _along(self, question: AlongMember, state: State) -> float:
        bar, way, length = question.bar, -1 if question.end else 1, float(self.lengths[question.bar])
        bending = self.bending(bar, state)
        x = length - question.x if question.end else question.x
        x = nearest(x, [0.0, length], length)
        side = RIGHT if x == 0 else LEFT if x == length else way * question.side or RIGHT
        cuts = [piece.start for piece in bending.pieces if abs(piece.start - x) <= SAME_PLACE * length]
        x = (max if side == RIGHT else min)(cuts, default=x)
        match question:
            case SectionMoment():
                return way * bending.moment(x, side)
            case SectionShear():
                return bending.shear(x, side)
            case SectionDeflection():
                return way * bending.deflection(x, side)
        return self.tension(bar, state, x, side)

    def _peak(self, peak: MemberPeak, state: State) -> tuple[float, float]:
        """Its place and its size. Of equal ones, that at an end or under a load counts."""
        length, bending = float(self.lengths[peak.bar]), self.bending(peak.bar, state)
        cuts = {x for piece in bending.pieces for x in piece[:2]}
        peaks = sorted(
            (x not in cuts, *((length - x, -own) if peak.end else (x, own))) for x, own in bending.peaks(True)
        )
        noise = EQUAL_PEAKS * float(
            np.abs(state.moments).max() + np.abs(self.loads * [self.net.size, self.net.size, 1]).max()
        )
        enough = max(peak.sign * moment for *_, moment in peaks) - noise
        return next((x, moment) for _, x, moment in peaks if peak.sign * moment >= enough)
