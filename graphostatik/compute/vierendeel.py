"""A Vierendeel girder: its theory as one banded system, and the rigid frame that the theory stands for."""

import math
from dataclasses import replace
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from graphostatik.compute.solvers.frame_solver import Bar, FrameSolver, Restraint, prismatic
from graphostatik.compute.solvers.influence import Influence, sample_places
from graphostatik.compute.solvers.linear import Array, System
from graphostatik.compute.solvers.member import members
from graphostatik.compute.solvers.moving import Moving
from graphostatik.compute.solvers.solved_girder import SolvedGirder, on_two_pins, stated_of
from graphostatik.model.names.beam import DeflectionDiagram, ReactionAt
from graphostatik.model.names.grammar import LEFT, RIGHT
from graphostatik.model.names.lines import OfALine
from graphostatik.model.names.questions import Diagram, Question
from graphostatik.model.names.vierendeel import (
    AtPost,
    ChordForce,
    ChordMoments,
    ChordsApart,
    GirderMemberMoments,
    LowerChordMoment,
    NodeMoment,
    PostReaction,
    PostSag,
    PostShear,
    PostTension,
    SimpleMoment,
)
from graphostatik.model.parts.base import Model
from graphostatik.model.parts.girder import Stretch, on_pins
from graphostatik.model.vierendeel import Vierendeel

from .numbers import Answer, Numbers, Profile, line_magnitudes, pointwise


class Forces:
    """Each table has a row for each panel or post, and a column for each case of loading."""

    chord: Array
    post: Array
    lower: tuple[Array, Array]  # sagging moments at the panels' starts and ends
    upper: tuple[Array, Array]
    sag: Array

    def __init__(self, simple: Array, reactions: Array) -> None:
        self.simple, self.reactions = simple, reactions

    def value(self, question: Question) -> Array:
        match question:
            case NodeMoment(post, _, upper, toward):
                starts, ends = self.upper if upper else self.lower
                right, left = -self._in_panel(starts, post), self._in_panel(ends, post - 1)
                return {RIGHT: right, LEFT: left}.get(toward, -right - left)
            case PostShear(post):
                return self._in_panel(self.chord, post) - self._in_panel(self.chord, post - 1)
            case PostReaction(post):
                return np.asarray(self.reactions[min(post, 1)])
            case AtPost(post):
                tables = {ChordForce: self.chord, PostTension: self.post, PostSag: self.sag, SimpleMoment: self.simple}
                return np.asarray(tables[type(question)][post])
        raise LookupError(question)

    def _in_panel(self, table: Array, number: int) -> Array:
        return table[number] if 0 <= number < len(table) else np.zeros(self.simple.shape[1])


class Between(NamedTuple):
    """The end rotations of each panel as a simple span of unit stiffness, under the loads that stand in it."""

    start: Array
    end: Array


class VierendeelNumbers(Numbers):
    def __init__(self, model: Vierendeel) -> None:
        self.model = model
        self.x, self.height = np.array(model.posts), np.array(model.post_heights)
        self.width = np.diff(self.x)
        self.top = np.array(model.bending.top) * self.width / np.hypot(self.width, np.diff(self.height))
        self.bottom = np.array(model.bending.bottom)
        self.beam = beam = on_two_pins(model.girder)
        # A couple on a post acts on the stringer right of it, or at the far end on the one left of it.
        simple = np.array([[0.0], *([beam.moment(x, LEFT)] for x in model.posts[1:-1]), [0.0]])
        reactions = np.array([[beam.value(ReactionAt(x))] for x in model.girder.bearing_at])
        self.between = self._between_the_posts()
        self.theory = self._by_theory(simple, reactions, self.between)

    @cached_property
    def _simple_spans(self) -> SolvedGirder:
        """Each panel by itself, under the loads that stand on the chord."""
        model = self.model
        girder = on_pins([Stretch(0.0, model.posts[-1], 1.0)], model.posts)
        if model.direct:
            girder = replace(girder, forces=model.girder.forces, spread=model.girder.spread)
        return on_two_pins(girder)

    def _between_the_posts(self) -> Between:
        if not self.model.direct:
            return Between(*np.zeros((2, len(self.width), 1)))
        parts = members(self._simple_spans.girder)[0]
        return Between(*np.array([[[part.theta_start], [part.theta_end]] for part in parts]).transpose(1, 0, 2))

    def _bent_apart(self, between: Between) -> tuple[Array, Array]:
        """The moments that the lower chord gains at the panels' starts and ends, and the upper one loses."""
        if self.model.hinged or not self.model.direct:
            return 0 * between.start, 0 * between.end
        count, gives = len(self.width), self.height / np.array(self.model.bending.posts)
        system, bends = System(2 * count), self.width * (1 / self.top + 1 / self.bottom) / 6
        for row in range(2 * count):
            post, beyond = (row + 1) // 2, row + (1 if row % 2 else -1)
            system.add(row, row, 2 * bends[row // 2] + gives[post])
            system.add(row, row ^ 1, bends[row // 2])
            if 0 <= beyond < 2 * count:
                system.add(row, beyond, -gives[post])
        turns = np.stack(between, axis=1) / self.bottom[:, None, None]
        moments = system.solver()(-turns.reshape(2 * count, -1))
        return moments[::2], moments[1::2]

    def _equations(self, simple: Array) -> tuple[Array, Array, Array, Array]:
        """Of N(r−1), N(r) and N(r+1), and the right-hand side."""
        model, width, h0, h1, m0, m1 = (
            self.model,
            self.width,
            self.height[:-1],
            self.height[1:],
            simple[:-1].T,
            simple[1:].T,
        )
        if model.method == "least-work":
            post = self.height**3 / ((3 if model.hinged else 12) * np.array(model.bending.posts))
            chords = width / (self.top + self.bottom)
            own = post[:-1] + post[1:] + chords * (h0 * h0 + h0 * h1 + h1 * h1) / 3
            return -post[:-1], own, -post[1:], (chords * (m0 * (2 * h0 + h1) + m1 * (h0 + 2 * h1)) / 6).T
        mirrored = self.x[:-1] + self.x[1:] > self.x[-1] * (1 + 1e-9)
        h0, h1 = np.where(mirrored, h1, h0), np.where(mirrored, h0, h1)
        m0, m1 = np.where(mirrored, m1, m0), np.where(mirrored, m0, m1)
        outer, inner = h0**2 * (3 * h1 - h0) / 2, h1**3
        if model.method == "formula-16":
            own = width * (3 * h0 * h1 + (h1 - h0) ** 2)
            right = 1.5 * width * (h0 + h1) * m1 - width * (2 * h0 + h1) * (m1 - m0) / 2
        else:
            own, right = 1.5 * width * h1 * (h0 + h1), 1.5 * width * h1 * (m0 + m1)
        return -np.where(mirrored, inner, outer), outer + inner + own, -np.where(mirrored, outer, inner), right.T

    def _by_theory(self, simple: Array, reactions: Array, between: Between) -> Forces:
        *diagonals, right = self._equations(simple)
        width, both, bends = self.width[:, None], (self.top + self.bottom)[:, None], self.model.hinged != "bottom"
        right = right + bends * (between.start * self.height[:-1, None] + between.end * self.height[1:, None]) / both
        system, count = System(len(right)), len(right)
        for shift, diagonal in enumerate(diagonals, -1):
            for row in range(max(-shift, 0), count - max(shift, 0)):
                system.add(row, row + shift, diagonal[row])
        found = Forces(simple, reactions)
        found.chord = chord = system.solver()(right)
        start, end = simple[:-1] - chord * self.height[:-1, None], simple[1:] - chord * self.height[1:, None]
        at_start, at_end = self._bent_apart(between)
        found.lower, found.upper = (
            (start * own[:, None] / both + way * at_start, end * own[:, None] / both + way * at_end)
            for own, way in ((self.bottom, 1), (self.top, -1))
        )
        upper_shear = (found.upper[1] - found.upper[0] + chord * np.diff(self.height)[:, None]) / width
        found.post = -np.diff(np.pad(upper_shear, ((1, 1), (0, 0))), axis=0)
        (start, end), stiffness = found.lower if bends else found.upper, self._sagging_stiffness[:, None]
        kinks = np.pad((width * (2 * start + end) / 6 + bends * between.start) / stiffness, ((0, 1), (0, 0)))
        kinks += np.pad((width * (start + 2 * end) / 6 + bends * between.end) / stiffness, ((1, 0), (0, 0)))
        found.sag = self._simple_moments(kinks)
        return found

    @property
    def _sagging_stiffness(self) -> Array:
        """Of the chord whose elastic line is drawn."""
        return np.asarray(self.top if self.model.hinged == "bottom" else self.bottom)

    def _simple_moments(self, loads: Array) -> Array:
        x, span = self.x[:, None], self.x[-1]
        left, right = np.cumsum(loads * x, axis=0), np.cumsum((loads * (span - x))[::-1], axis=0)[::-1]
        return np.asarray(((span - x) * left + x * (right - loads * (span - x))) / span)

    @cached_property
    def frame(self) -> Forces:
        model, count = self.model, len(self.x)
        points = [(x, 0.0) for x in model.posts]
        tops = []
        for k, height in enumerate(model.post_heights):
            tops.append(len(points) if height else k)
            points += [(model.posts[k], height)] if height else []
        ends = {
            "bottom": [(k, k + 1) for k in range(count - 1)],
            "top": list(zip(tops, tops[1:], strict=False)),
            "posts": list(enumerate(tops)),
        }
        bars = []
        for group, pairs in ends.items():
            for k, (a, b) in enumerate(pairs):
                if length := float(np.hypot(*np.subtract(points[b], points[a]))):
                    give = length / getattr(model.stretching, group)[k] if model.stretching else 0.0
                    bars.append(Bar(a, b, prismatic(length, getattr(model.bending, group)[k]), give))
        held = [Restraint(0, (1, 0, 0)), Restraint(0, (0, 1, 0)), Restraint(count - 1, (0, 1, 0))]
        loads = np.zeros((len(points), 3))
        loads[1 : count - 1, 1] = np.diff(np.diff(self.theory.simple[:, 0]) / self.width)
        turns = np.zeros((len(bars), 2))
        if model.hinged != "bottom":
            turns[: count - 1] = np.hstack(self.between) / self.bottom[:, None]
        state = FrameSolver(points, bars, held).solve(loads, turns)
        found, panels = Forces(self.theory.simple, self.theory.reactions), count - 1
        found.chord, found.sag = state.axial[:panels, None], -state.moved[:count, 1:2]
        found.lower, found.upper = (
            (-own[:, :1], own[:, 1:]) for own in (state.moments[:panels], state.moments[panels : 2 * panels])
        )
        shear = (found.upper[1] - found.upper[0] + found.chord * np.diff(self.height)[:, None]) / self.width[:, None]
        found.post = -np.diff(np.pad(shear, ((1, 1), (0, 0))), axis=0)
        found.post[self.height > 0, 0] = state.axial[2 * panels :]
        return found

    @cached_property
    def moving(self) -> Moving:
        span = float(self.x[-1])
        places = sample_places(self.x, 3 if self.model.direct else 1)
        x, (panel, t) = places.ravel(), self._in_panels(places.ravel())
        simple = np.minimum(self.x[:, None], x) * (span - np.maximum(self.x[:, None], x)) / span
        own = (
            (np.arange(len(self.width))[:, None] == panel)
            * self.model.direct
            * self.width[panel] ** 2
            * t
            * (1 - t)
            / 6
        )
        unit = self._by_theory(simple, np.array([1 - x / span, x / span]), Between(own * (2 - t), own * (1 + t)))

        def influence(effect: Question) -> Influence:
            return Influence(
                self.x, unit.value(effect).reshape(places.shape), span if effect.quantity == "moment" else 1.0
            )

        return Moving(self.model, influence, lambda effect: self.theory.value(effect).tolist(), supports=[0.0, span])

    def answer(self, question: Question) -> Answer:
        match question:
            case OfALine():
                return Answer(self.moving.value(question))
            case SimpleMoment() | PostReaction():
                return Answer(float(self.theory.value(question)[0]))
            case AtPost():
                return Answer(float(self.theory.value(question)[0]), exact=float(self.frame.value(question)[0]))
            case LowerChordMoment(x):
                return Answer(float(self._chord_moments(False, np.array([x]))[0]))
        return Answer(self.beam.value(question))

    def case(self, subject: object) -> Model:
        if not (isinstance(subject, ChordsApart) and self.model.direct and not self.model.hinged):
            raise LookupError(subject)
        return self.model.chords_apart

    def profile(self, diagram: Diagram) -> Profile:
        whole = 0.0, float(self.x[-1])
        match diagram:
            case GirderMemberMoments(start):
                return self._member_profile(start)
            case ChordMoments(upper):
                return Profile(partial(self._chord_moments, upper), whole, -1)
            case DeflectionDiagram():
                return Profile(self._sags, whole, -1)
        return self.beam.profile(diagram)

    def _member_profile(self, start: NodeMoment) -> Profile:
        ends = start, start.far_end(self.model.posts)
        first, last = (float(self.theory.value(end)[0]) for end in ends)
        (x0, y0), (x1, y1) = (
            (self.model.posts[end.post], self.model.post_heights[end.post] if end.upper else 0.0) for end in ends
        )
        length = math.hypot(x1 - x0, y1 - y0)
        along = (x1 - x0) / length, (y1 - y0) / length
        if start.toward and not start.upper:
            return Profile(lambda s: self._chord_moments(False, x0 + s), (0.0, length), -1, (x0, y0), along)
        tint = 1 if start.toward else self.model.post_underside(x0)
        return Profile(lambda s: (first + last) * s / length - first, (0.0, length), -1, (x0, y0), along, tint)

    def _in_panels(self, places: Array) -> tuple[NDArray[np.intp], Array]:
        """Each place's panel, and its share of the way along it."""
        panel = np.clip(np.searchsorted(self.x, places) - 1, 0, len(self.width) - 1)
        return panel, (places - self.x[panel]) / self.width[panel]

    def _chord_moments(self, upper: bool, places: Array) -> Array:
        (panel, t), (starts, ends) = self._in_panels(places), self.theory.upper if upper else self.theory.lower
        own = pointwise(self._simple_spans.moment)(places) if self.model.direct and not upper else 0.0
        return np.asarray((1 - t) * starts[panel, 0] + t * ends[panel, 0] + own)

    def _sags(self, places: Array) -> Array:
        (panel, t), upper = self._in_panels(places), self.model.hinged == "bottom"
        start, end = (own[panel, 0] for own in (self.theory.upper if upper else self.theory.lower))
        bent = self.width[panel] ** 2 * t * (1 - t) * (start * (2 - t) + end * (1 + t)) / 6
        bent += pointwise(self._simple_spans.deflection)(places) if self.model.direct and not upper else 0.0
        return np.asarray(np.interp(places, self.x, self.theory.sag[:, 0]) + bent / self._sagging_stiffness[panel])

    def whereabouts(self, question: Question) -> tuple[float, float]:
        if not isinstance(question, AtPost):
            return super().whereabouts(question)
        posts, x = self.model.posts, question.x
        if isinstance(question, ChordForce):
            return x, posts[question.post + 1]
        middle = (x + posts[question.post + question.toward]) / 2 if isinstance(question, NodeMoment) else x
        return min(x, middle), max(x, middle)

    def stated(self) -> list[float]:
        return [*stated_of(self.model.girder), *(EI for group in self.model.bending for EI in group)]

    def largest(self, quantity: str) -> float:
        return {"ratio": 1.0, "arm": float(self.width.max()) / 8}.get(quantity, 0.0)

    def magnitude(self, quantity: str) -> float:
        girder, train, span = self.model.girder, self.model.train, float(self.x[-1])
        force = sum(abs(load.size) for load in girder.forces) + sum(abs(load.size) for load in girder.couples) / span
        force += sum(max(map(abs, load[2:])) * span for load in girder.spread) + (
            train.q * span + sum(train.axles) if train else 0
        )
        sizes = {"length": span, "force": force * span / float(self.height.max()), "moment": force * span}
        return (
            sizes | line_magnitudes(span, 0.0) | {"deflection": force * span**3 / float((self.top + self.bottom).min())}
        ).get(quantity, 0.0)
