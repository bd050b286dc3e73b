"""A frame by the frame solver."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, cached_property, partial
from itertools import pairwise

import numpy as np

from graphostatik.compute.solvers.influence import Influence, sample_places
from graphostatik.compute.solvers.linear import Array
from graphostatik.compute.solvers.member_loads import Band, Pull
from graphostatik.compute.solvers.moving import Moving
from graphostatik.compute.solvers.stability import admit_frame
from graphostatik.compute.solvers.vectors import force_profile, member_profile, sizes_and_angles, stated_of_net
from graphostatik.model.frame import Frame
from graphostatik.model.names.frame import (
    CoreDistance,
    CrossingHeight,
    JointGive,
    LaidOutMoments,
    LoadWork,
    MemberShears,
    MemberStretch,
    MemberTensions,
    MemberTurn,
    Restrained,
    SectionMoment,
    StiffnessShare,
    SwayShare,
    WhenHeld,
    WhenSwayed,
    WithoutHaunches,
    WithoutLinks,
)
from graphostatik.model.names.lines import OfALine
from graphostatik.model.names.net import EndMoment, Gap, MemberMoments, Redundant
from graphostatik.model.names.questions import Diagram, Question
from graphostatik.model.parts.released_frame import released_frame

from .loaded_frame import LoadedFrame
from .numbers import Answer, Caution, Numbers, Profile, line_magnitudes, pressed_ties, tension_side


class _DeckLines:
    """What a unit load does as it travels over the deck."""

    def __init__(self, frame: LoadedFrame, nodes: Sequence[int]) -> None:
        self.frame, self.net = frame, frame.net
        self.bars = [self.net.joining[pair] for pair in pairwise(nodes)]
        self.edges = frame.deck_edges(nodes)
        self.degree = 11 if any(self.net.bars[k].haunch for k in self.bars) else 3
        places = sample_places(self.edges, self.degree).ravel()
        spans = np.searchsorted([self.net.points[node][0] for node in nodes], places) - 1
        self.states = [frame.unit_load(self.bars[span], x) for span, x in zip(spans, places, strict=True)]

    def influence(self, effect: Question) -> Influence:
        if isinstance(effect, SectionMoment):
            return self._inside(effect)
        samples = np.reshape([self.frame.value(effect, state) for state in self.states], (-1, self.degree + 1))
        return Influence(self.edges, samples, self.net.size if isinstance(effect, EndMoment) else 1.0)

    def _inside(self, effect: SectionMoment) -> Influence:
        """From the end moments, and from the load itself while it stands on the member."""
        near, far = effect.end, 1 - effect.end
        x0, x1 = (self.net.points[self.net.bars[effect.bar].nodes[end]][0] for end in (near, far))
        t, on_deck = effect.x / self.frame.lengths[effect.bar], effect.bar in self.bars
        cuts = np.union1d(self.edges, [x0 + t * (x1 - x0)] if on_deck and 0 < t < 1 else [])
        at = sample_places(cuts, self.degree)
        first, last = (self.influence(EndMoment(effect.bar, end)).values(at) for end in (near, far))
        u = np.clip((at - x0) / (x1 - x0), 0, 1) if on_deck else 0.0 * at
        own = (x1 - x0) * np.minimum(u * (1 - t), t * (1 - u))
        return Influence(cuts, own + t * last - (1 - t) * first, self.net.size)


class FrameNumbers(Numbers):
    @staticmethod
    def admit(model: Frame) -> None:
        admit_frame(model.jointed)

    def __init__(self, model: Frame) -> None:
        self.model, self.net, self.solved = model, model.net, LoadedFrame(model, model.jointed)
        self._released = cache(self._solve_released)

    @cached_property
    def _plain(self) -> LoadedFrame:
        return LoadedFrame(self.model, replace(self.model.jointed, net=self.net.without_haunches()))

    @cached_property
    def _core(self) -> LoadedFrame:
        core = self.model.jointed.core
        return self.solved if core is self.model.jointed else LoadedFrame(self.model, core)

    @cached_property
    def moving(self) -> Moving:
        lines = _DeckLines(self.solved, self.model.roadway.nodes)
        supports = self.model.roadway.places
        return Moving(self.model, lines.influence, lambda effect: [self.solved.value(effect)], supports=supports)

    def answer(self, question: Question) -> Answer:
        match question:
            case OfALine():
                return Answer(self.moving.value(question))
            case Redundant(link):
                return Answer(float(self.solved.state.axial[link]))
            case Gap(cut, at, unit):
                return Answer(self._gap(WithoutLinks(cut, unit), at))
            case WithoutHaunches(of):
                return Answer(self._plain.value(of))
            case (
                WhenHeld()
                | WhenSwayed()
                | SwayShare()
                | CoreDistance()
                | JointGive()
                | StiffnessShare()
                | CrossingHeight()
                | MemberTurn()
                | MemberStretch()
                | LoadWork()
            ):
                return Answer(self._core.value(question))
        return Answer(self.solved.value(question))

    def case(self, subject: object) -> Frame:
        if not isinstance(subject, WithoutLinks):
            raise LookupError(subject)
        return released_frame(self.model, subject)

    def _solve_released(self, case: WithoutLinks) -> LoadedFrame:
        model = self.case(case)
        return LoadedFrame(model, model.jointed)

    def _gap(self, case: WithoutLinks, link: int) -> float:
        """By how much the link is longer than the way between its nodes."""
        frame, names = self._released(case), [self.net.names[node] for node in self.net.bars[link].nodes]
        start, end = (
            frame.state.moved[frame.net.index[name], :2] if name in frame.net.index else np.zeros(2) for name in names
        )
        own = self.solved.grown[link] if case.unit is None else self.solved.bars[link].give * (case.unit == link)
        return float(own - (end - start) @ self.solved.along[link])

    def profile(self, diagram: Diagram) -> Profile:
        match diagram:
            case MemberMoments(bar, haunched):
                frame = self.solved if haunched else self._plain
                return member_profile(self.net, bar, frame.bending(bar, frame.state).moment, tension_side(self.model))
            case MemberShears(bar):
                return force_profile(self.net, bar, self.solved.bending(bar, self.solved.state).shear, 1)
            case MemberTensions(bar):
                return force_profile(self.net, bar, partial(self.solved.tension, bar, self.solved.state, side=0), -1)
            case LaidOutMoments(bar, start, restrained):
                frame = self._core
                state = {Restrained.HELD: frame.held, Restrained.FREE: frame.state}.get(restrained)
                on_the_frame = member_profile(self.net, bar, frame.bending(bar, state).moment, -1)
                return on_the_frame._replace(origin=(start, 0.0), along=(1.0, 0.0))
        raise LookupError(diagram)

    def stated(self) -> list[float]:
        frame = self.solved
        forces, heights = list(frame.on_nodes[:, :2]), []
        for number, loads in enumerate(frame.on_members):
            forces += [load.force for load in loads if isinstance(load, Pull)]
            bands = [load for load in loads if isinstance(load, Band)]
            for band in bands:
                forces += list(np.diag(sum(pull.force for pull in band.pulls())))
            heights += _heights([band for band in bands if band.is_projected], frame.along[number])
        return [*sizes_and_angles(forces), *heights, *frame.on_nodes[:, 2].tolist(), *stated_of_net(self.net)]

    def cautions(self) -> Iterator[Caution]:
        yield from pressed_ties(self.net, self.solved.state.axial)
        if any(part.present("EA", "A") for part in (self.model, *self.model.members)) and not self.net.bars[0].EI:
            yield Caution("no-stretch", "EA is not used: without EI, a frame's members do not stretch")
        if self.net.bars[0].EI and np.abs(self.solved.state.moved[:, :2]).max() > self.net.size / 20:
            yield Caution("large-deflection", "the sway exceeds a twentieth of the frame; check EI and its units")

    def largest(self, quantity: str) -> float:
        state = self.solved.state
        turn = max(float(np.abs(state.moved[:, 2]).max()), float(np.abs(self.solved.turns).max()))
        turn = max(turn, float(np.abs(state.moved[:, :2]).max()) / self.net.size)
        return {"deflection": turn * self.net.size, "rotation": turn}.get(quantity, 0.0)

    def magnitude(self, quantity: str) -> float:
        frame, train, size = self.solved, self.model.train, self.net.size
        pulls = [
            (*own.force, own.couple / size) for loads in frame.on_members for load in loads for own in load.pulls()
        ]
        force = float(np.abs(pulls).sum() + (np.abs(frame.on_nodes) @ [1, 1, 1 / size]).sum())
        strained = float(np.abs(frame.grown).sum() + np.abs(frame.shifts).sum())
        stiffest = max(max(12 * bar.EI / bar.length**3, bar.EA / bar.length) for bar in self.net.bars)
        force += strained * max(stiffest, *(hold.spring for hold in self.net.holds))
        force = len(self.net.bars) * force + (100 * (train.q * size + sum(train.axles)) if train else 0.0) or 1.0
        give = sum(member.alpha for member in self.solved.members) * size**2
        sizes = {"length": size, "force": force, "moment": force * size, "deflection": force * give}
        sizes["rotation"] = sizes["deflection"] / size
        return (sizes | line_magnitudes(size, give)).get(quantity, 0.0)


def _heights(bands: Sequence[Band], along: Array) -> list[float]:
    """Per length of plan or of height, with the loads of one stretch and one shape added up."""
    sums: dict[tuple[float, ...], Array] = defaultdict(lambda: np.zeros(2))
    for places, forces, _ in bands:
        for axis in (0, 1):
            if forces[:, axis].any():
                shape = round(forces[0, axis] / forces[:, axis].sum(), 9)
                sums[*places, axis, shape] += forces[:, axis] / along[1 - axis]
    return [float(height) for ends in sums.values() for height in ends]
