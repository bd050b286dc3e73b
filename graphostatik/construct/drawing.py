"""A finished construction, from which values are measured."""

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import Any

from graphostatik.board import Board, Figure, Pencil, Reading, Step
from graphostatik.board.collector import without_collector
from graphostatik.model.names.questions import Question
from graphostatik.model.parts.base import Model

from .jobs import Construction

Build = Callable[[Any, Board], Construction]  # from a model of its own kind


class Drawing:
    """The figures, steps and readings of one model. `drawing["M(7)"]` measures a value off it."""

    def __init__(self, model: Model, board: Board, build: Build) -> None:
        self.model = model
        self._board, self._build = board, build
        self._answers, self._marks = build(model, board)
        self._readings: dict[Question, Reading] = {}
        self._named_readings: dict[str, Reading] = {}
        self._questions: dict[str, Question] = {}
        self._finished = False

    @cached_property
    def _asked(self) -> tuple[dict[str, Question], int]:
        """The main values, then the expected ones; and how many are main."""
        model, values = self.model, self._answers.main_values()
        main = dict([(value, model.question(value)) if isinstance(value, str) else value for value in values])
        expected = {name: model.question(name) for name in model.expected_names() if not self._board.sketch}
        self._questions |= main | expected
        return main | expected, len(main)

    @property
    def names(self) -> Sequence[str]:
        return tuple(self._asked[0])

    @without_collector()
    def _finish(self) -> Board:
        """Ink in and letter the figures, which measuring does not need."""
        if not self._finished:
            self._finished, (asked, main) = True, self._asked
            self._board.ink()
            firsts: dict[Question, tuple[str, int]] = {}
            for number, (name, question) in enumerate(asked.items()):
                firsts.setdefault(question, (name, 0 if number < main else 3))
            for question, (name, rank) in firsts.items():
                self._marks.mark(question, self.reading(name), rank)
        return self._board

    @property
    def figures(self) -> Mapping[str, Figure]:
        return self._finish().figures

    @property
    def steps(self) -> Sequence[Step]:
        return self._board.steps

    def reading(self, name: str) -> Reading:
        """The two points and the scale that give a value. Any further strips it needs are cut now."""
        if name not in self._named_readings:
            self._named_readings[name] = self._measure(self._question(name))
        return self._named_readings[name]

    def _question(self, name: str) -> Question:
        if name not in self._questions:
            self._questions[name] = self.model.question(name)
        return self._questions[name]

    def _measure(self, question: Question) -> Reading:
        if (reading := self._readings.get(question)) is None:
            self._board.pencil.start(question)
            reading = self._readings[question] = self._answers.measure(question)
        return reading

    def __getitem__(self, name: str) -> float:
        return self.reading(name).value

    def __repr__(self) -> str:
        return f"<Drawing of {self.model.title or self.model.kind}: {len(self.steps)} steps, {len(self.names)} values>"


def table_names(drawing: Drawing) -> list[str]:
    return list(dict.fromkeys([*drawing._answers.tabled_values(), *drawing.names]))


def board_of(drawing: Drawing) -> Board:
    """For the package's own use: the board is no part of the public interface."""
    return drawing._finish()


def build_of(drawing: Drawing) -> Build:
    return drawing._build


def pencil_of(drawing: Drawing) -> Pencil:
    return Pencil(drawing._board.pencil.size, drawing._board.pencil.seed)


def redrawn(drawing: Drawing, pencil: Pencil) -> Drawing:
    """The same construction at the same scales, by another hand."""
    scales = {key: scale.per_mm for key, scale in drawing._board.scales.items()}
    return Drawing(drawing.model, drawing._board.fair_copy(scales, pencil), drawing._build)


def measured(drawing: Drawing, question: Question) -> Reading:
    return drawing._measure(question)
