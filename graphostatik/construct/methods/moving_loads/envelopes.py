"""The envelopes of a beam's moments and shears, and its extreme reactions."""

import math
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from graphostatik.board import Board, Figure, Label, Margins, Point, Reading, Role, Shape
from graphostatik.board.elements import DOWN, UP
from graphostatik.construct.methods.diagrams import hatch
from graphostatik.model.names.grammar import Question

from .line_sheets import SIGNS, LineSheets, Value

NAMES = {"M": "moment-envelope", "V": "shear-envelope"}


class Envelope:
    """The two extremes of one effect at a row of sections, laid off from a level base."""

    def __init__(
        self,
        lines: LineSheets,
        name: str,
        sections: Sequence[tuple[str, Question, float]],
        down: int,
        joined: bool = True,
    ) -> None:
        """Each section has its name, its effect and its x. `down` is 1 if positive values are drawn downward."""
        board, greatest = (
            lines.board,
            max(abs(lines.extreme(effect, sign)) for _, effect, _ in sections for sign in SIGNS),
        )
        scale = board.scale(name, sections[0][1].quantity, greatest / 40)
        fig = board.figure(
            name, x=lines.deck.length, y=scale, tallest=80 * board.lettering, margins=Margins(0, 8, 0, 8)
        )
        assert fig.x and fig.y
        self.joined = joined
        self.fig, self.sections, self.down, self.board = fig, sections, down, lines.board
        self.step = lines.board.progress.step
        self.readings: dict[Question, Reading] = {}
        self._main: set[Question] = set()
        mm = fig.x.mm
        for sign, (mark, word) in SIGNS.items():
            questions, tips = [], []
            for _, effect, x in sections:
                foot, value = Point(mm(x), 0.0), lines.extreme(effect, sign)
                tips.append(fig.lay_off(foot, dy=-down * fig.y.mm(value)))
                questions.append(Question("worst" + mark, effect.quantity, of=effect))
                symbol = f"[{word} ]{lines.deck.symbol(effect)}"
                self.readings[questions[-1]] = fig.read(foot, tips[-1], DOWN if down > 0 else UP, fig.y, symbol)
            if joined:
                hatch(fig, tips, upward=-down, only=sign)
                fig.draw(Role.RESULT, Point(tips[0].x, 0.0), *tips, Point(tips[-1].x, 0.0))
            for tip in () if joined else tips:
                bar = [Point(tip.x + dx * board.lettering, tip.y) for dx in (-2, 2)]
                hatch(fig, bar, upward=-down, only=sign)
                fig.draw(Role.RESULT, bar[0]._replace(y=0.0), *bar, bar[1]._replace(y=0.0))
            heights = [-down * sign * tip.y for tip in tips]
            for k, height in enumerate(heights):
                if height > 1e-6 and height >= max(heights[max(k - 3, 0) : k + 4]) - 1e-9:
                    self._main.add(questions[k])
        own = [Point(mm(x), -down * fig.y.mm(lines.deck.permanent(effect)[0])) for _, effect, x in sections]
        if any(point.y for point in own):
            for line in (
                [own] if joined else ([p._replace(x=p.x + dx * board.lettering) for dx in (-2.0, 3.4)] for p in own)
            ):
                fig.draw(Role.CLOSING_RAY, *line)
        places = [*lines.deck.stations, *(x for _, _, x in sections)]
        fig.draw(Role.AXIS, Point(mm(min(places)), 0.0), Point(mm(max(places)), 0.0))

    def values(self) -> list[Value]:
        """The peaks first."""
        found = [
            (f"{word}({name})", Question("worst" + mark, effect.quantity, of=effect))
            for name, effect, _ in self.sections
            for mark, word in SIGNS.values()
        ]
        return sorted(found, key=lambda value: value[1] not in self._main)

    def mark(self, question: Question) -> None:
        reading, main = self.readings[question], question in self._main
        sign = -1 if question.what[-1] == "-" else 1
        if abs(reading.length) > 1e-6:
            self.board.progress.step = self.step
            toward, own = DOWN if sign * self.down > 0 else UP, 1 if reading.value > 0 else -1
            if not self.joined:
                label = Label("", reading.value, reading.quantity, toward, "signed", 2 if main else 3)
                self.fig.draw(
                    Role.READING, reading.end, shape=Shape.NOTE, label=label if own == sign else None, sign=own
                )
            elif main:
                label = Label("", reading.value, reading.quantity, toward, "signed", 1)
                self.fig.draw(Role.READING, reading.start, reading.end, label=label, sign=own)
            elif own == sign:
                label = Label("", reading.value, reading.quantity, (0.0, -toward[1]), "bare", 4, turned=True)
                self.fig.draw(Role.ORDINATE, reading.start, reading.end, sign=own)
                self.fig.draw(Role.ORDINATE, reading.end, shape=Shape.NOTE, label=label, sign=own)


class Row(NamedTuple):
    """A figure of extremes: for each value its name, and the x at which it is drawn."""

    name: str
    sections: Sequence[tuple[str, float]]


class EnvelopeSheets:
    """Influence lines, and sheets of the greatest and least values in a structure's members."""

    def __init__(self, lines: LineSheets) -> None:
        self.lines = lines
        self.rows: list[Envelope] = []

    def draw_rows(self, picture: Figure, title: str, rows: Sequence[Row], tall: float) -> None:
        lines, board = self.lines, self.lines.board
        tall += 36 * board.lettering
        sheets = math.ceil(len(rows) / max(int((board.height - tall) / board.lettering / 62), 1))
        for number in range(sheets):
            sheet = board.sheet("envelopes")
            sheet.stack, sheet.title, sheet.method = [picture], title, "envelopes"
            if not number:
                board.step("member-envelopes")
            for row in rows[number * len(rows) // sheets : (number + 1) * len(rows) // sheets]:
                sections = [(name, lines.model.effect(name), x) for name, x in row.sections]
                self.rows.append(Envelope(lines, row.name, sections, -1, joined=False))
                sheet.stack.append(self.rows[-1].fig)
            lines.describe_traffic()

    def main_values(self) -> list[Value]:
        return self.lines.main_values() + (
            [] if self.lines.board.sketch else [v for row in self.rows for v in row.values()]
        )

    def tabled_values(self) -> list[str]:
        return self.lines.tabled_values([section[:2] for row in self.rows for section in row.sections])

    def measure(self, question: Question) -> Reading:
        found = next((row.readings[question] for row in self.rows if question in row.readings), None)
        return (
            found._replace(also_in=self.lines.homes[question.of])
            if found and question.of
            else self.lines.measure(question)
        )

    def mark(self, question: Question, reading: Reading, rank: int) -> None:
        for row in self.rows:
            if question in row.readings:
                row.mark(question)
        self.lines.mark(question, reading, rank)


class BeamEnvelopes:
    def __init__(self, board: Board, lines: LineSheets, sections: Sequence[tuple[str, Question]], sense: int) -> None:
        self.lines = lines
        board.step("envelope-lines")
        board.step("envelopes")
        length, size = lines.deck.length, board.lettering
        self.envelopes: list[Envelope] = []
        self.reactions: list[tuple[str, Question]] = []
        for what, group in groupby(sections, lambda section: section[1].what):
            own = [(name, effect, effect.x) for name, effect in group]
            if what == "R":
                self.reactions = [section[:2] for section in own]
                continue
            self.envelopes.append(Envelope(lines, NAMES[what], own, sense if what == "M" else -1))
        self.step = board.progress.step
        self.supports = fig = board.figure("extreme-reactions", x=length, margins=Margins(0, 5, 0, 0))
        fig.draw(
            Role.MEMBER_AXIS, *(Point(length.mm(x), 0.0) for x in (lines.deck.stations[0], lines.deck.stations[-1]))
        )
        fig.draw(Role.AXIS, Point(0.0, -9.8 * size), shape=Shape.NOTE)
        for _, effect in self.reactions:
            lines.homes[effect] += (fig.key,)
            fig.draw(
                Role.REACTION, Point(length.mm(effect.x), -6 * size), Point(length.mm(effect.x), 0.0), shape=Shape.ARROW
            )

    @property
    def figures(self) -> list[Figure]:
        return [*(envelope.fig for envelope in self.envelopes), self.supports]

    def values(self) -> list[Value]:
        found = [
            (f"{word}({name})", Question("worst" + mark, "force", of=effect))
            for name, effect in self.reactions
            for mark, word in SIGNS.values()
        ]
        rest = sorted(
            (value for envelope in self.envelopes for value in enumerate(envelope.values())),
            key=lambda pair: pair[0] > 7,
        )
        return found + [value for _, value in rest]

    def reading(self, question: Question) -> Reading | None:
        return next((envelope.readings[question] for envelope in self.envelopes if question in envelope.readings), None)

    def mark(self, question: Question, reading: Reading) -> None:
        for envelope in self.envelopes:
            if question in envelope.readings:
                envelope.mark(question)
        if question.what[:-1] == "worst" and question.of and question.of.what == "R":
            board, most = self.lines.board, question.what[-1] == "+"
            board.progress.step = self.step
            label = Label("", reading.value, "force", DOWN, "signed", 0)
            at = Point(self.lines.mm(question.of.x), -(6 if most else 9.8) * board.lettering)
            self.supports.draw(Role.READING, at, shape=Shape.NOTE, label=label, sign=1 if reading.value >= 0 else -1)
