"""A truss by the frame solver, with every joint a hinge."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from graphostatik.compute.solvers.frame_solver import Bar, FrameSolver, State
from graphostatik.compute.solvers.moving import Influence, Moving
from graphostatik.compute.solvers.stability import admit_truss
from graphostatik.compute.solvers.vectors import bar_axes, loads_on_nodes, restraints
from graphostatik.model.names.asking import is_of_a_line
from graphostatik.model.names.grammar import Question
from graphostatik.model.reading.errors import refusal
from graphostatik.model.truss import OF_ITS_WEIGHT, OF_RIGID_JOINTS, Truss

from .numbers import Answer, Caution, line_magnitudes
from .rigid_truss import RigidTruss


def _span(model: Truss) -> float:
    """Between the outermost supports; a cantilever's is its length."""
    x = np.array(model.net.points)[:, 0]
    return float(np.ptp(x[[hold.node for hold in model.net.holds]]) or np.ptp(x))


class TrussNumbers:
    @staticmethod
    def admit(model: Truss) -> None:
        admit_truss(model.net)
        if model.stress and (loads_on_nodes(model.net, model.node_loads)[:, 1].sum() >= 0 or not _span(model)):
            raise refusal("loads", "must bear down on a span, if the truss's own weight is to be found")

    def __init__(self, model: Truss) -> None:
        self.model, self.net = model, model.net
        self.lengths, _ = bar_axes(self.net)
        self.gives = self.lengths / [bar.EA or 1.0 for bar in self.net.bars]
        bars = [
            Bar(bar.start, bar.end, None, give) for bar, give in zip(self.net.bars, self.gives.tolist(), strict=True)
        ]
        self.solver = FrameSolver(self.net.points, bars, restraints(self.net))
        self.loads = loads = loads_on_nodes(self.net, model.node_loads)
        self.state = self.solver.solve(loads)
        self.rigid = RigidTruss(model, self.state, restraints(self.net), loads) if model.is_approximate else None

    def _value(self, state: State, question: Question) -> float:
        what, number = question.what, question.number
        if what in OF_ITS_WEIGHT:
            model, weight, span = self.model, -float(self.loads[:, 1].sum()), _span(self.model)
            beta = self._value(state, Question("sum_Ns", "work")) / (weight * span)
            limit = (model.stress or 0.0) / (model.density or model.units.steel) / ((model.mu or 1.0) * beta)
            return {"beta": beta, "limit_span": limit, "self_weight": weight / (limit - span)}[what]
        if what == "sum_Ns":
            return float(np.abs(state.axial) @ [bar.length for bar in self.net.bars])
        if what in ("N", "cut", "stretch"):
            return float(state.axial[number] * (self.gives[number] if what == "stretch" else 1.0))
        return float((state.reactions if what[0] == "R" else state.moved)[number, "xy".index(what[1])])

    def _under_unit_load(self, node: int) -> State:
        loads = loads_on_nodes(self.net)
        loads[node, 1] = -1.0
        return self.solver.solve(loads)

    @cached_property
    def _moving(self) -> Moving:
        deck = self.model.roadway.nodes
        places = [self.net.points[node][0] for node in deck]
        states = [self._under_unit_load(node) for node in deck]
        size = max(float(np.abs(state.axial).max()) for state in states) + 1.0

        def influence(effect: Question) -> Influence:
            return Influence.straight(places, [self._value(state, effect) for state in states], size)

        held = self.model.support_places
        return Moving(self.model.train, influence, lambda effect: [self._value(self.state, effect)], supports=held)

    def answer(self, question: Question) -> Answer:
        if self.rigid and question.what in OF_RIGID_JOINTS:
            return self.rigid.answer(question)
        return Answer(self._moving.value(question) if is_of_a_line(question) else self._value(self.state, question))

    def cautions(self) -> Iterator[Caution]:
        yield from self.rigid.cautions() if self.rigid else ()
        if self.model.stretches and np.abs(self.state.moved).max() > self.net.size / 20:
            yield Caution("large-deflection", "the deflection exceeds a twentieth of the span; check EA and its units")

    def largest(self, quantity: str) -> float:
        return 1.0 if quantity == "ratio" else 0.0

    def magnitude(self, quantity: str) -> float:
        train, size = self.model.train, self.net.size
        force = float(np.hypot(*self.loads[:, :2].T).sum() + np.abs(self.state.axial).max())
        force += 100 * (train.q * size + sum(train.axles)) if train else 0.0
        sizes = {
            "length": size,
            "force": force,
            "load": force / size,
            "work": force * size,
            "deflection": force * float(self.gives.sum()),
        }
        sizes["rotation"] = sizes["deflection"] / min(bar.length for bar in self.net.bars)
        sizes["moment"] = sizes["rotation"] * max(bar.EI / bar.length for bar in self.net.bars)
        sizes["stress"] = force / (min(bar.area for bar in self.net.bars) or 1.0)
        return (sizes | line_magnitudes(size, 0.0))[quantity]
