"""A frame by the frame solver."""

from collections.abc import Iterator, Sequence
from functools import cache, cached_property
from itertools import pairwise

import numpy as np

from graphostatik.compute.solvers.frame_solver import Bar, FrameSolver, State
from graphostatik.compute.solvers.linear import Array
from graphostatik.compute.solvers.member import Ends, Member, members
from graphostatik.compute.solvers.moving import Influence, Moving, sample_places
from graphostatik.compute.solvers.stability import admit_frame
from graphostatik.compute.solvers.unit_loads import smooth_edges
from graphostatik.model.frame import Frame
from graphostatik.model.names.asking import is_of_a_line
from graphostatik.model.names.grammar import LEFT, RIGHT, Question
from graphostatik.model.parts.developed import Developed, MemberLoad

from .numbers import Answer, Caution, line_magnitudes
from .truss import node_loads, restraints

MOST_PASSES = 2000


class Solved:
    def __init__(self, frame: Developed) -> None:
        self.frame, self.net, spans = frame, frame.net, members(frame.girder)[0]
        self.members = [spans[field] for field in frame.fields]
        bars = [
            Bar(*bar[1:3], (own.alpha, own.beta, own.gamma), hinged=(2 * k in frame.hinges, 2 * k + 1 in frame.hinges))
            for k, (bar, own) in enumerate(zip(self.net.bars, self.members, strict=True))
        ]
        self.solver = FrameSolver(self.net.points, bars, restraints(self.net))
        loads = node_loads(self.net, frame.forces)
        for node, couple in frame.couples.items():
            loads[node, 2] = couple
        self.state = self._solve(loads, frame.loads, dict(enumerate(self.members)))

    def _parts(self, load: MemberLoad) -> tuple[Array, Array]:
        triangles = np.array([2 * load.start + load.end, load.start + 2 * load.end]) / 3
        share = triangles @ [load.taper, 1 - load.taper] / self.net.bars[load.bar].length
        return (1 - share) * np.array(load.force), share * np.array(load.force)

    def _solve(self, loads: Array, on_members: Sequence[MemberLoad], bent: dict[int, Member], size: float = 1) -> State:
        turns = np.zeros((len(self.members), 2))
        for load in on_members:
            loads[list(self.net.bars[load.bar][1:3]), :2] += self._parts(load)
        for k, member in bent.items():
            turns[k] = size * member.theta_start, size * member.theta_end
        return self.solver.solve(loads, turns)

    def unit_load(self, number: int, x: float) -> State:
        bar, member = self.net.bars[number], self.members[number]
        at = (x - self.net.points[bar.start][0]) / bar.along[0]
        load, bent = MemberLoad(number, (0.0, -1.0), at, at), {number: member.under_unit_load(member.start + at)}
        return self._solve(node_loads(self.net, {}), [load], bent, bar.along[0])

    @cached_property
    def fixed_points(self) -> Array:
        """Each end's distance from its own, by iterating on the stiffnesses of all ends at once."""
        frame, count = self.frame, 2 * len(self.members)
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
        lengths: Array = np.repeat([bar.length for bar in self.net.bars], 2)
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
            parts = (self._parts(load)[end] for load in self.frame.loads if load.bar == number)
            return float(
                state.axial[number] + question.side * sum(part @ self.net.bars[number].along for part in parts)
            )
        return float((state.reactions if what[0] == "R" else state.moved)[number, "xy".index(what[1])])


class FrameNumbers:
    @staticmethod
    def admit(model: Frame) -> None:
        admit_frame(model.developed)

    def __init__(self, model: Frame) -> None:
        self.model, self.net, self.solved = model, model.net, Solved(model.developed)

    @cached_property
    def _plain(self) -> Solved:
        return Solved(self.model.developed.without_haunches())

    @cached_property
    def _moving(self) -> Moving:
        (nodes, stations, _), net = self.model.roadway, self.net
        girder = self.model.developed.roadway(nodes)
        edges = np.clip(smooth_edges(girder) + stations[0], stations[0], stations[-1])
        edges[-1] = stations[-1]
        places = sample_places(edges, 11 if any(stretch.taper for stretch in girder.stretches) else 3)

        @cache
        def states() -> list[State]:
            spans = np.searchsorted(stations, places.ravel()).tolist()
            bars = (net.joining[nodes[k - 1], nodes[k]] for k in spans)
            return [self.solved.unit_load(k, x) for k, x in zip(bars, places.ravel(), strict=True)]

        def inside(effect: Question) -> Influence:
            """From the end moments, and from the load itself while it stands on the member."""
            bar = net.bars[effect.number]
            t, (x0, x1) = effect.x / bar.length, (net.points[node][0] for node in bar[1:3])
            on_deck = any(net.joining[pair] == effect.number for pair in pairwise(nodes))
            cuts = np.union1d(edges, [x0 + t * (x1 - x0)] * (on_deck and 0 < t < 1))
            at = sample_places(cuts, places.shape[1] - 1)
            first, last = (influence(effect._replace(what="M", side=side)).values(at) for side in (RIGHT, LEFT))
            u = np.clip((at - x0) / (x1 - x0), 0, 1) if on_deck else 0.0 * at
            own = (x1 - x0) * np.minimum(u * (1 - t), t * (1 - u))
            return Influence(cuts, effect.side * (own + t * last - (1 - t) * first), net.size)

        def influence(effect: Question) -> Influence:
            if effect.what == "Mx":
                return inside(effect)
            if effect.what == "M":
                samples = [state.moments[effect.number, int(effect.side == LEFT)] for state in states()]
            else:
                samples = [state.reactions[effect.number, "xy".index(effect.what[1])] for state in states()]
            return Influence(edges, np.reshape(samples, places.shape), net.size if effect.what == "M" else 1.0)

        return Moving(self.model.train, influence, lambda effect: [self.solved.value(effect)], supports=stations)

    def answer(self, question: Question) -> Answer:
        if is_of_a_line(question):
            return Answer(self._moving.value(question))
        return Answer(self._plain.value(question.of) if question.of else self.solved.value(question))

    def cautions(self) -> Iterator[Caution]:
        if any(part.present("EA", "A") for part in (self.model, *self.model.members)):
            yield Caution("no-stretch", "EA is not used: a frame's members do not stretch")
        if self.net.bars[0].EI and np.abs(self.solved.state.moved[:, :2]).max() > self.net.size / 20:
            yield Caution("large-deflection", "the sway exceeds a twentieth of the frame; check EI and its units")

    def largest(self, quantity: str) -> float:
        state = self.solved.state
        return {"deflection": float(np.abs(state.moved[:, 2]).max()) * self.net.size}.get(quantity, 0.0)

    def magnitude(self, quantity: str) -> float:
        frame, train, size = self.model.developed, self.model.train, self.net.size
        forces = [*frame.forces.values(), *(load.force for load in frame.loads)]
        force = float(np.abs(forces).sum()) + sum(map(abs, frame.couples.values())) / size
        force = len(self.net.bars) * force + (100 * (train.q * size + sum(train.axles)) if train else 0.0)
        give = sum(member.alpha for member in self.solved.members) * size**2
        sizes = {"length": size, "force": force, "moment": force * size, "deflection": force * give}
        return (sizes | line_magnitudes(size, 0.0))[quantity]
