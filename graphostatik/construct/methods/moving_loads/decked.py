"""A structure that has loads standing on it, loads moving over it, or both."""

from collections.abc import Sequence
from functools import cached_property
from typing import Protocol

from graphostatik.board import Board, Reading
from graphostatik.model.names.asking import is_of_a_line
from graphostatik.model.names.grammar import Question
from graphostatik.model.parts.traffic import Decked


class Part(Protocol):
    def measure(self, question: Question) -> Reading: ...

    def main_values(self) -> Sequence[str | tuple[str, Question]]: ...

    def mark(self, question: Question, reading: Reading, rank: int) -> None: ...


class MovingPart(Part, Protocol):
    def draw(self) -> None: ...

    def tabled_values(self) -> list[str]: ...


class Travelled:
    """Each part that has sheets is made at once; the other only if one of its values is asked for."""

    def __init__(self, model: Decked, board: Board, loaded: bool, more_lines: bool = False) -> None:
        self.board, self.loaded = board, loaded
        self.travelled = bool(model.influence or model.traffic or more_lines)
        self.stands = loaded or not self.travelled
        if self.stands:
            self.standing = self.make_standing()
        if self.travelled:
            self.traffic.draw()

    def make_standing(self) -> Part:
        raise NotImplementedError

    def make_traffic(self) -> MovingPart:
        raise NotImplementedError

    def symbol(self, question: Question) -> str:
        raise NotImplementedError

    @cached_property
    def standing(self) -> Part:
        with self.board.aside():
            return self.make_standing()

    @cached_property
    def traffic(self) -> MovingPart:
        return self.make_traffic()

    def permanent(self, effect: Question) -> list[float]:
        """Its value under the standing loads; two values, if it jumps at the section."""
        return [self.standing.measure(effect).value if self.loaded else 0.0]

    def measure(self, question: Question) -> Reading:
        if is_of_a_line(question):
            return self.traffic.measure(question)
        return self.standing.measure(question)._replace(symbol=self.symbol(question))

    def main_values(self) -> Sequence[str | tuple[str, Question]]:
        return [
            *(self.standing.main_values() if self.stands else ()),
            *(self.traffic.main_values() if self.travelled else ()),
        ]

    def tabled_values(self) -> list[str]:
        return self.traffic.tabled_values() if self.travelled else []

    def mark(self, question: Question, reading: Reading, rank: int) -> None:
        if is_of_a_line(question):
            self.traffic.mark(question, reading, rank)
        elif self.stands:
            self.standing.mark(question, reading, rank)
