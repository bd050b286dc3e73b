"""The two extremes of an effect at a row of sections, set off from a level base."""

from collections.abc import Sequence
from typing import NamedTuple

from graphostatik.board import Margins, Point, Reading, Role, Shape
from graphostatik.board.claims import AsLongAs, HasSign, OnDiagram
from graphostatik.board.elements import DOWN, UP
from graphostatik.construct.jobs import SIGNS, Value, says, sign_of
from graphostatik.construct.methods.diagrams import hatch
from graphostatik.model.names.lines import Extreme
from graphostatik.model.names.questions import Joined, Question

from .lines import InfluenceLines, extremes_of


class Section(NamedTuple):
    name: str
    effect: Question
    x: float


class Envelope:
    def __init__(self, lines: InfluenceLines, name: str, sections: Sequence[Section], down: int) -> None:
        """`down` is 1 if positive values are drawn downward."""
        self.lines, self.board, self.sections, self.down = lines, lines.board, sections, down
        board, self.length = lines.board, lines.deck.length
        greatest = max(abs(lines.extreme(section.effect, sign)) for section in sections for sign in SIGNS)
        self.scale = board.scale(name, sections[0].effect.quantity, greatest / 40)
        self.fig = board.figure(
            name, x=self.length, y=self.scale, tallest=80 * board.lettering, margins=Margins(0, 8, 0, 8)
        )
        self.step = board.progress.step
        self.readings: dict[Question, Reading] = {}
        self._peaks: set[Question] = set()
        for sign in SIGNS:
            self._set_off(sign)
        self._draw_permanent()
        places = [*lines.deck.stations, *(section.x for section in sections)]
        self.fig.draw(Role.AXIS, Point(self.length.mm(min(places)), 0.0), Point(self.length.mm(max(places)), 0.0))

    def _set_off(self, sign: int) -> None:
        fig, extremes, tips = self.fig, [Extreme(section.effect, sign) for section in self.sections], []
        for extreme, section in zip(extremes, self.sections, strict=True):
            foot = Point(self.length.mm(section.x), 0.0)
            tips.append(fig.set_off(foot, dy=-self.down * self.scale.mm(self.lines.extreme(extreme.of, sign))))
            along, symbol = DOWN if self.down > 0 else UP, self.lines.extreme_symbol(extreme)
            self.readings[extreme] = fig.read(foot, tips[-1], along, self.scale, symbol)
        claim = self._through(extremes)
        hatch(fig, tips, claim, upward=-self.down, only=sign)
        fig.draw(Role.RESULT, Point(tips[0].x, 0.0), *tips, Point(tips[-1].x, 0.0), claims=[claim])
        heights = [-self.down * sign * tip.y for tip in tips]
        for k, height in enumerate(heights):
            if height > 1e-6 and height >= max(heights[max(k - 3, 0) : k + 4]) - 1e-9:
                self._peaks.add(extremes[k])

    def _through(self, values: Sequence[Question]) -> OnDiagram:
        return OnDiagram(Joined(tuple(section.x for section in self.sections), tuple(values)))

    def _draw_permanent(self) -> None:
        effects = [section.effect for section in self.sections]
        heights = (-self.down * self.scale.mm(self.lines.deck.permanent(effect)[0]) for effect in effects)
        tips = [Point(self.length.mm(section.x), y) for section, y in zip(self.sections, heights, strict=True)]
        if any(tip.y for tip in tips):
            self.fig.draw(Role.CLOSING_RAY, *tips, claims=[self._through(effects)])

    def values(self) -> list[Value]:
        """The peaks first."""
        found = [value for name, effect, _ in self.sections for value in extremes_of(name, effect)]
        return sorted(found, key=lambda value: value[1] not in self._peaks)

    def mark(self, question: Question) -> None:
        assert isinstance(question, Extreme)
        fig, reading, is_peak = self.fig, self.readings[question], question in self._peaks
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
