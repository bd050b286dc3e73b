"""A beam's construction: its permanent loads, and the loads that move over it."""

from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING

from graphostatik.board import Board, Figure, Reading
from graphostatik.construct.jobs import Construction
from graphostatik.construct.methods.loads import with_upright_parts
from graphostatik.construct.methods.moving_loads.decked import DeckedConstruction
from graphostatik.construct.pictures.elevation import elevation
from graphostatik.construct.pictures.scales import length_scale
from graphostatik.model.beam import Beam
from graphostatik.model.names.beam import AtSection, DeflectionAt, FixedPointOf, PeakDeflection, RotationAt
from graphostatik.model.names.grammar import LEFT, RIGHT
from graphostatik.model.names.questions import Question
from graphostatik.model.parts.girder import Girder

from .answers import BeamAnswers
from .sheets import BeamSheets
from .sinkings import depends_on_sinkings
from .symbols import beam_symbol

if TYPE_CHECKING:
    from graphostatik.construct.methods.moving_loads.line_answers import LineAnswers


class BeamConstruction(DeckedConstruction):
    def __init__(self, beam: Beam, board: Board) -> None:
        self.beam, self.girder = beam, with_upright_parts(beam.girder)
        girder, self.spans = self.girder, [b - a for a, b in pairwise(beam.girder.bearing_at)]
        self.length = length_scale(board, beam, girder.length, self.spans)
        if beam.plate.pole:
            board.chosen["moment"] = beam.plate.pole * self.length.per_mm
        board.breaks = [self.length.mm(x) for x in girder.bearing_at]
        super().__init__(beam, board, girder.is_loaded or bool(beam.plate.views), bool(beam.plate.family))

    @cached_property
    def picture(self) -> Figure:
        with self.board.given():
            return elevation(self.board, self.girder, self.length)

    def under_loads(self) -> Construction:
        sheets = BeamSheets(self.beam, self.girder, self.board, self.length, self.picture, _title(self.girder))
        sinking = [bearing.x for bearing in self.girder.sinking]
        return Construction(BeamAnswers(self.board, sheets.beam, sheets.weights, sheets.axial, sinking), sheets)

    def under_traffic(self) -> "LineAnswers":
        # Imported here, since most beams have none.
        from .under_traffic.lines import BeamLines
        from .under_traffic.long_lines import scale_for_lines
        from .under_traffic.traffic import BeamTraffic
        from .under_traffic.traffic_answers import BeamLineAnswers

        beam, length = self.beam, self.length
        if beam.influence:
            length = scale_for_lines(self.board, beam, length, self.spans)
        lines = BeamLines(beam, self.board, length, self._on_either_side)
        return BeamLineAnswers(BeamTraffic(beam, lines, self.length, lambda: self.picture, _title(self.girder)))

    def symbol(self, question: Question) -> str:
        return beam_symbol(self.girder, question)

    def _on_either_side(self, effect: AtSection) -> list[float]:
        sides = [effect.side] if effect.side else [LEFT, RIGHT]
        return [value for side in sides for value in self.permanent(replace(effect, side=side))]

    def measure(self, question: Question) -> Reading:
        in_the_lesson = self.beam.influence and self.girder.redundancy
        if isinstance(question, FixedPointOf) and (in_the_lesson or not self.shows_loads):
            return self.moving.measure(question)
        reading = super().measure(question)
        return reading._replace(is_worked_out=True) if self._follows_sinkings(question) else reading

    def _follows_sinkings(self, question: Question) -> bool:
        if not self.girder.sinking or isinstance(question, FixedPointOf):
            return False
        of_the_line = isinstance(question.effect, DeflectionAt | RotationAt | PeakDeflection)
        return of_the_line or depends_on_sinkings(self.girder)


def _title(girder: Girder) -> str:
    if girder.hinges:
        return "hinged-beam"
    if len(girder.bearings) != 2:
        return "cantilever" if len(girder.bearings) == 1 else "continuous-beam"
    return "built-in-beam" if any(bearing.built_in for bearing in girder.bearings) else "beam"


def construct(model: Beam, board: Board) -> Construction:
    if model.cases:
        from graphostatik.construct.methods.cases.sheets import with_cases

        from .cases import showing

        return with_cases(model, board, _construct, showing(model, _title(model.girder)))
    return _construct(model, board)


def _construct(model: Beam, board: Board) -> Construction:
    return BeamConstruction(model, board).whole()
