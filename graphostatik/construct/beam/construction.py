"""A beam's construction: its permanent loads, and the loads that move over it."""

from functools import cached_property, partial
from itertools import pairwise

from graphostatik.board import Board, Figure, Reading
from graphostatik.construct.methods.moving_loads.decked import MovingPart, Travelled
from graphostatik.construct.pictures.elevation import elevation, length_scale
from graphostatik.model.beam import Beam
from graphostatik.model.names.grammar import LEFT, RIGHT, Question

from .sheets import Permanent, symbol


class BeamConstruction(Travelled):
    def __init__(self, beam: Beam, board: Board) -> None:
        self.beam, self.board, self.girder = beam, board, beam.girder
        girder, spans = beam.girder, [b - a for a, b in pairwise(beam.girder.bearing_at)]
        self.length = length_scale(board, beam, girder.length, spans)
        if beam.plate.pole:
            board.chosen["moment"] = beam.plate.pole * self.length.per_mm
        board.breaks = [self.length.mm(x) for x in girder.bearing_at]
        self.title = "hinged-beam" if girder.hinges else ("cantilever", "beam", "continuous-beam")[min(len(spans), 2)]
        if self.title == "beam" and any(bearing.built_in for bearing in girder.bearings):
            self.title = "built-in-beam"
        super().__init__(beam, board, girder.is_loaded or bool(beam.plate.views), bool(beam.plate.family))

    @cached_property
    def picture(self) -> Figure:
        with self.board.given():
            return elevation(self.board, self.girder, self.length)

    def make_standing(self) -> Permanent:
        return Permanent(self.beam, self.board, self.length, self.picture, self.title)

    def make_traffic(self) -> MovingPart:
        from .traffic import BeamTraffic

        name = partial(symbol, self.girder, long=True)
        return BeamTraffic(self.beam, self.board, self.length, self.permanent, name, lambda: self.picture, self.title)

    def symbol(self, question: Question) -> str:
        return symbol(self.girder, question)

    def permanent(self, effect: Question) -> list[float]:
        sides = [effect.side] if effect.side else [LEFT, RIGHT]
        return [value for side in sides for value in Travelled.permanent(self, effect._replace(side=side))]

    def measure(self, question: Question) -> Reading:
        if question.what in "JK" and (not self.stands or (self.beam.influence and self.girder.redundancy)):
            return self.traffic.measure(question)
        return super().measure(question)
