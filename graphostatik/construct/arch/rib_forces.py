"""The moments, shears and axial forces in a rib, each over a level base."""

import math
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from graphostatik.board import Figure, Label, Line, Point, Reading, Role, Scale, Shape
from graphostatik.board.claims import AsLongAs, OnDiagram
from graphostatik.board.elements import DOWN, UP
from graphostatik.construct.jobs import says, sign_of
from graphostatik.construct.methods.diagrams import diagram
from graphostatik.model.names.arch import (
    RibAxis,
    RibForce,
    RibForceDiagram,
    RibGap,
    RibMoment,
    RibMomentDiagram,
    RibShear,
    RibShearDiagram,
)
from graphostatik.model.names.beam import CutForce
from graphostatik.model.names.grammar import LEFT, RIGHT, plain
from graphostatik.model.names.questions import Diagram, Question
from graphostatik.model.parts.girder import nearest

from .lines import arch_symbol
from .pictures import SMOOTH, on_rib
from .thrust_line import ThrustLine

SUBJECTS: dict[str, Diagram] = {"M": RibMomentDiagram(), "V": RibShearDiagram(), "N": RibForceDiagram()}
FIGURES = {"M": ("rib-moments", "moment"), "V": ("rib-shears", "shear"), "N": ("rib-forces", "axial")}
VISIBLE = 0.3  # mm
MOST_PEAKS = 6  # of a diagram
STEEP = 0.1  # the cosine of a slope beside which the values change as a square root


class RibForces:
    def __init__(self, found: ThrustLine) -> None:
        self.found, self.model, self.board = found, found.model, found.board
        self.figures: dict[str, Figure] = {}
        self.up = {"M": -1 if self.model.plate.moments == "tension" else 1, "V": 1, "N": 1}
        self._marked: set[tuple[str, float, float]] = set()

    def add(self, word: str, length: Scale) -> Figure:
        readings, (name, key) = self.readings[word].values(), FIGURES[word]
        first = next(iter(readings))
        greatest = max(*(abs(reading.value) for reading in readings), abs(first.per_mm) * 0.5)
        scale = self.board.scale(key, first.quantity, greatest / 30)
        self.figures[word] = self.board.figure(name, x=length, y=scale, tallest=55)
        self.board.later(lambda: self._draw(word))
        return self.figures[word]

    def measure(self, question: RibMoment | CutForce) -> Reading:
        reading = self.found.in_the_rib(question) if isinstance(question, CutForce) else self.found.gap(question.x)
        fig = self.figures.get(question.word)
        return reading._replace(also_in=(fig.key,)) if fig else reading

    @cached_property
    def readings(self) -> dict[str, dict[Question, Reading]]:
        """At sections close enough to draw by, and on both sides of a jump."""
        model, near = self.model, 1e4 * self.model.girder.length
        places = model.rib.places(SMOOTH)
        for end, inward in ((model.start, 1), (model.end, -1)):
            if model.rib.direction(end)[0] < STEEP:
                places += [end + inward * model.girder.length * 2e-6 * k * k for k in range(1, 20)]
        places = sorted({*model.landmarks, *(nearest(x, model.landmarks, near) for x in places)})
        sides = [(x, side) for x in places for side in ((LEFT, RIGHT) if x in model.landmarks else (RIGHT,))][1:-1]
        sections: list[RibMoment | CutForce] = [RibMoment(x) for x in places]
        sections += [kind(*at) for kind in (RibShear, RibForce) for at in sides]
        return {word: {of: self.measure(of) for of in sections if of.word == word} for word in FIGURES}

    def _tip(self, question: Question, reading: Reading) -> Point:
        fig = self.figures[question.word]
        assert fig.x and fig.y
        return Point(fig.x.mm(question.section or 0.0), self.up[question.word] * fig.y.mm(reading.value))

    def _draw(self, word: str) -> None:
        readings = self.readings[word]
        diagram(self.figures[word], [self._tip(*each) for each in readings.items()], SUBJECTS[word], self.up[word])
        for end in (next(iter(readings)), next(reversed(readings))):
            self.mark(end, readings[end], 2)

    def shade_gaps(self) -> None:
        """Between the thrust line and the axis."""
        gaps = list(self.readings["M"].values())
        lobes: list[list[Reading]] = [[gaps[0]]]
        for gap in gaps[1:]:
            lobes[-1].append(gap)
            if gap.value * max((own.value for own in lobes[-1][:-1]), key=abs) < 0:
                lobes.append([gap])
        for lobe in lobes:
            peak = max(lobe, key=lambda own: abs(own.value))
            if abs(peak.length) > 0.01:
                outline = [own.start for own in lobe] + [own.end for own in reversed(lobe)]
                claim = OnDiagram(RibGap(), RibAxis())
                self.found.fig.draw(Role.RESULT, *outline, shape=Shape.AREA, sign=sign_of(peak.value), claims=[claim])

    def peaks(self) -> Iterator[str]:
        """The names of the greatest few of each diagram. N and V at the ends have none, and are written unasked."""
        model, reach = self.model, self.model.girder.length / 10
        if model.ends == "fixed":
            yield from (f"M({plain(x)})" for x in (model.start, model.end))
        for readings in self.readings.values():
            places = np.array([of.section for of in readings])
            values = np.array([round(own.length, 6) * sign_of(own.per_mm) for own in readings.values()])
            taken: list[int] = []
            for k in np.argsort(-np.abs(values), kind="stable").tolist():
                near = np.abs(places - places[k]) <= reach
                is_peak = abs(values[k]) >= max((np.sign(values[k]) * values[near]).max(), VISIBLE)
                is_new = not any(near[other] and values[other] * values[k] > 0 for other in taken)
                if is_peak and is_new and len(taken) < MOST_PEAKS:
                    taken.append(k)
            questions = list(readings)
            yield from (self._name(questions[k]) for k in taken if abs(places[k] - places[[0, -1]]).min() > reach / 5)

    def _name(self, peak: Question) -> str:
        x = peak.section or 0.0
        if x not in self.model.landmarks:
            x = round(x, 3 - math.floor(math.log10(self.model.girder.length)))
        side = {LEFT: "-", RIGHT: "+"}[peak.side] if isinstance(peak, CutForce) and x in self.model.landmarks else ""
        return f"{peak.word}({plain(x)}{side})"

    def mark(self, question: Question, reading: Reading, rank: int) -> None:
        tip = self._tip(question, reading)
        spot = question.word, round(tip.x, 1), round(tip.y, 1)
        if abs(reading.length) > 0.01 and spot not in self._marked:
            self._marked.add(spot)
            label = says(question, reading, symbol="", form="signed", toward=UP if tip.y > 0 else DOWN, rank=rank)
            claims, sign = [OnDiagram(SUBJECTS[question.word])], sign_of(reading.value)
            self.figures[question.word].draw(
                Role.READING, Point(tip.x, 0.0), tip, label=label, sign=sign, claims=claims
            )

    def draw_resolution(self, section: CutForce) -> None:
        """One section's ray, resolved along the rib and square to it, to show how all are."""
        found, model = self.found, self.model
        (cos, sin), station = model.rib.direction(section.x, section.side), found.touch(section.x, section.side).station
        polygon, at = found.polygon, on_rib(model, found.length, section.x)
        along = polygon.parallel(Line(0.0, 0.0, cos, sin), found.pole)
        foot = polygon.meet(along, polygon.perpendicular(along, station))
        for kind, end in ((RibForce, found.pole), (RibShear, station)):
            force = kind(section.x, section.side)
            label = Label(arch_symbol(model, force), rank=3)
            polygon.draw(Role.FROM_RIGHT, foot, end, label=label, claims=[AsLongAs(force)])
        reach = 9 * self.board.lettering
        ends = (found.fig.given(at.x + way * cos, at.y + way * sin) for way in (-reach, reach))
        found.fig.draw(Role.FROM_RIGHT, *ends)

    def most_sheared(self) -> CutForce | None:
        """Of the sections at the ends of the funicular's sides, whose rays are drawn."""
        found, model = self.found, self.model
        inner = {x for weight in found.weights for x in weight[:2]} - {model.start, model.end}
        sections = [RibShear(x, side) for x in sorted(inner) for side in (LEFT, RIGHT)]
        # Where the rib is level, the ray's parts would lie on H and on the load line.
        sections = [own for own in sections if abs(model.rib.direction(own.x, own.side)[1]) > 0.15]
        best = max(sections, key=lambda own: round(abs(found.in_the_rib(own).length), 6), default=None)
        return best if best and abs(found.in_the_rib(best).length) > 3 else None
