"""What the check looks at: a drawing's ink, its record and its readings, on the board or from a file."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import NamedTuple, Protocol

from graphostatik.board import Figure, Label, Reading
from graphostatik.board.record import Record
from graphostatik.construct.drawing import Drawing, board_of
from graphostatik.model.parts.base import Model


class Measured(NamedTuple):
    reading: Reading
    made: tuple[int | None, ...]  # the entries of its two ends in the record


class Exhibit(Protocol):
    model: Model
    figures: Mapping[str, Figure]  # their elements know their entries in the record
    printed: Collection[str]  # the keys of those that a sheet shows
    facts: Sequence[Label]  # the numbers in the steps and remarks
    record: Record
    names: Sequence[str]  # of the values to check

    def measured(self, name: str) -> Measured: ...

    def misstated(self, name: str, on_paper: bool) -> Iterable[str]:
        """What it says of a value, beside the reading itself, that the reading does not bear out."""
        ...


class OnBoard:
    def __init__(self, drawing: Drawing, model: Model) -> None:
        """`model` is the drawing's own, or whatever else it is held against."""
        self.drawing, self.model, self._board = drawing, model, board_of(drawing)
        board = self._board
        self.figures: Mapping[str, Figure] = board.figures
        self.printed: Collection[str] = {fig.key for sheet in board.sheets for fig in (*sheet.stack, sheet.side) if fig}
        remarks = (remark for sheet in board.sheets for remark in sheet.remarks)
        self.facts: Sequence[Label] = [fact for step in (*board.steps, *remarks) for fact in step.facts.values()]
        asked = dict.fromkeys(model.expected_names())
        self.names: Sequence[str] = [
            name
            for name in dict.fromkeys([*drawing.names, *asked])
            if name in asked or not drawing.reading(name).is_given
        ]
        self.record = Record()
        self.record.catch_up(board.progress.notes)
        for fig in board.figures.values():
            for element in fig.elements:
                element.made = tuple(self.record.number_of(fig.key, point) for point in element.points)

    def measured(self, name: str) -> Measured:
        reading = self.drawing.reading(name)
        self.record.catch_up(self._board.progress.notes)
        return Measured(
            reading, tuple(self.record.number_of(reading.figure, end) for end in (reading.start, reading.end))
        )

    def misstated(self, name: str, on_paper: bool) -> Iterable[str]:
        return ()
