"""A frame by the frame solver."""

from collections.abc import Iterator
from functools import cache, cached_property
from itertools import pairwise

import numpy as np

from graphostatik.compute.solvers.frame_solver import State
from graphostatik.compute.solvers.moving import Influence, Moving, sample_places
from graphostatik.compute.solvers.stability import admit_frame
from graphostatik.model.frame import Frame
from graphostatik.model.names.asking import is_of_a_line
from graphostatik.model.names.grammar import LEFT, RIGHT, Question

from .loaded_frame import LoadedFrame
from .numbers import Answer, Caution, line_magnitudes


class FrameNumbers:
    @staticmethod
    def admit(model: Frame) -> None:
        admit_frame(model.jointed)

    def __init__(self, model: Frame) -> None:
        self.model, self.net, self.solved = model, model.net, LoadedFrame(model, model.net)

    @cached_property
    def _plain(self) -> LoadedFrame:
        return LoadedFrame(self.model, self.net.without_haunches())

    @cached_property
    def _moving(self) -> Moving:
        (nodes, stations, _), net = self.model.roadway, self.net
        edges, haunched = (
            self.solved.deck_edges(nodes),
            any(net.bars[net.joining[pair]].haunch for pair in pairwise(nodes)),
        )
        places = sample_places(edges, 11 if haunched else 3)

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
        frame, train, size = self.solved, self.model.train, self.net.size
        pulls = [pull.force for number in range(len(self.net.bars)) for pull in frame.pulls(number)]
        force = float(np.abs(pulls).sum() + (np.abs(frame.on_nodes) @ [1, 1, 1 / size]).sum())
        force = len(self.net.bars) * force + (100 * (train.q * size + sum(train.axles)) if train else 0.0)
        give = sum(member.alpha for member in self.solved.members) * size**2
        sizes = {"length": size, "force": force, "moment": force * size, "deflection": force * give}
        return (sizes | line_magnitudes(size, 0.0))[quantity]
