"""The two extremes of an effect at a row of sections, set off from a level base."""

from bisect import bisect
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from graphostatik.board import Margins, Point, Reading, Role, Scale, Shape
from graphostatik.board.claims import AsLongAs, HasSign, OnDiagram
from graphostatik.board.elements import DOWN, UP
from graphostatik.construct.jobs import SIGNS, Value, says, sign_of
from graphostatik.construct.methods.diagrams import hatch
from graphostatik.model.names.lines import Extreme
from graphostatik.model.names.questions import Joined, Question

from .lines import InfluenceLines, extremes_of

SAG = 0.008  # of the greatest value: halves of a chord that misses by no more miss by a quarter of it
CLOSEST = 2.0  # mm


class Section(NamedTuple):
    name: str
    effect: Question
    x: float


class Envelope:
    def __init__(
        self,
        lines: InfluenceLines,
        length: Scale,
        name: str,
        sections: Sequence[Section],
        down: int,
        at: Callable[[float], Question],
    ) -> None:
        """`down` is 1 if positive values are drawn downward. `at` gives the effect between the sections."""
        self.lines, self.board, self.sections, self.down, self._at = lines, lines.board, sections, down, at
        board, self.length = lines.board, length
        lines.load(section.effect for section in sections)
        self.greatest = max(abs(lines.extreme(section.effect, sign)) for section in sections for sign in SIGNS)
        self.scale = board.scale(name, sections[0].effect.quantity, self.greatest / 40)
        self.fig = board.figure(
            name, x=self.length, y=self.scale, tallest=80 * board.lettering, margins=Margins(0, 8, 0, 8)
        )
        self.step = board.progress.step
        self.readings: dict[Question, Reading] = {}
        self._peaks: set[Question] = set()
        self.crowns: list[Extreme] = []  # peaks between the sections, which are marked in place of their neighbours
        for sign in SIGNS:
            self._set_off(sign)
        board.later(self._draw)

    def ordinate(self, extreme: Extreme, x: float) -> Reading:
        foot = Point(self.length.mm(x), 0.0)
        tip = self.fig.set_off(foot, dy=-self.down * self.scale.mm(self.lines.extreme(extreme.of, extreme.sign)))
        return self.fig.read(foot, tip, DOWN if self.down > 0 else UP, self.scale, self.lines.extreme_symbol(extreme))

    def _set_off(self, sign: int) -> None:
        extremes = [Extreme(section.effect, sign) for section in self.sections]
        for extreme, section in zip(extremes, self.sections, strict=True):
            self.readings[extreme] = self.ordinate(extreme, section.x)
        heights = [sign * self.readings[extreme].length for extreme in extremes]
        for k, height in enumerate(heights):
            if height > 1e-6 and height >= max(heights[max(k - 3, 0) : k + 4]) - 1e-9:
                self._peaks.add(extremes[k])

    def _close_set(self) -> list[tuple[float, Question]]:
        """Sections so close together that straight lines between them are the true curves, to the eye."""
        found = [(x, effect) for _, effect, x in self.sections]
        found += {x: own.of for own in self.crowns if (x := own.of.section or 0.0) not in dict(found)}.items()
        found.sort(key=lambda own: own[0])
        open_ends = [] if self.board.sketch else list(pairwise(found))
        while open_ends := [(a, b) for a, b in open_ends if self.length.mm(b[0] - a[0]) > CLOSEST]:
            middles = [(x := (a[0] + b[0]) / 2, self._at(x)) for a, b in open_ends]
            self.lines.load(effect for _, effect in middles)
            bent = [(a, middle, b) for (a, b), middle in zip(open_ends, middles, strict=True)]
            found += middles
            open_ends = [half for own in bent if self._sag(*own) > SAG * self.greatest for half in pairwise(own)]
        return sorted(found, key=lambda own: own[0])

    def _sag(self, *three: tuple[float, Question]) -> float:
        values = ([self.lines.extreme(effect, sign) for _, effect in three] for sign in SIGNS)
        return max(abs(middle - (first + last) / 2) for first, middle, last in values)

    def _draw(self) -> None:
        fig, (places, effects) = self.fig, zip(*self._close_set(), strict=True)

        def points(values: Iterable[float]) -> list[Point]:
            return [
                Point(self.length.mm(x), -self.down * self.scale.mm(y)) for x, y in zip(places, values, strict=True)
            ]

        for sign in SIGNS:
            extremes = tuple(Extreme(effect, sign) for effect in effects)
            plotted, claim = (
                points(self.lines.extreme(effect, sign) for effect in effects),
                OnDiagram(Joined(places, extremes)),
            )
            tips = [
                self.readings[own].end if own in self.readings else at
                for own, at in zip(extremes, plotted, strict=True)
            ]
            hatch(fig, tips, claim, upward=-self.down, only=sign)
            fig.draw(Role.RESULT, Point(tips[0].x, 0.0), *tips, Point(tips[-1].x, 0.0), claims=[claim])
        tips = points(self.lines.deck.permanent(effect)[0] for effect in effects)
        if any(tip.y for tip in tips):
            fig.draw(Role.CLOSING_RAY, *tips, claims=[OnDiagram(Joined(places, effects))])
        ends = (pick(*self.lines.deck.stations, *places) for pick in (min, max))
        fig.draw(Role.AXIS, *(Point(self.length.mm(x), 0.0) for x in ends))

    def is_crown(self, extreme: Extreme) -> bool:
        """Whether it is a peak between the sections."""
        return extreme not in self.readings

    def _is_outdone(self, extreme: Extreme) -> bool:
        """In its span, the highest section is no peak if a true one is known."""
        supports, x = self.lines.deck.supports, extreme.of.section or 0.0
        places = (own.of.section or 0.0 for own in self.crowns if own.sign == extreme.sign and self.is_crown(own))
        return x not in supports and any(bisect(supports, own) == bisect(supports, x) for own in places)

    def values(self) -> list[Value]:
        """The peaks first."""
        found = [value for name, effect, _ in self.sections for value in extremes_of(name, effect)]
        return sorted(found, key=lambda value: value[1] not in self._peaks)

    def mark(self, question: Question) -> None:
        assert isinstance(question, Extreme)
        fig, reading, is_peak = self.fig, self.readings[question], question in self._peaks
        is_peak = is_peak and not self._is_outdone(question)
        if abs(reading.length) <= 1e-6:
            return
        self.board.progress.step, sign = self.step, sign_of(reading.value)
        toward = DOWN if question.sign * self.down > 0 else UP
        label = says(question, reading, symbol="", toward=toward, form="signed")
        claims = AsLongAs(question), HasSign(question, sign)
        if is_peak:
            fig.draw(Role.READING, reading.start, reading.end, label=label, sign=sign, claims=claims)
        elif sign == question.sign:
            label = label._replace(toward=(0.0, -toward[1]), form="bare", rank=4, turned=True)
            fig.draw(Role.ORDINATE, reading.start, reading.end, sign=sign, claims=claims)
            fig.draw(Role.ORDINATE, reading.end, shape=Shape.NOTE, label=label, sign=sign)
