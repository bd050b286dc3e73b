"""Plane forces: which reading each value is."""

from graphostatik.board import Board, Reading
from graphostatik.board.elements import EAST, UP
from graphostatik.construct.jobs import Answers, Construction
from graphostatik.construct.methods.loads import components
from graphostatik.construct.methods.plane_forces.system import NEAR, ForceSystem
from graphostatik.construct.methods.plane_forces.system_sheet import Meanings, SystemSheet
from graphostatik.model.forces import Forces
from graphostatik.model.names.forces import AxisCrossing, Component, ForceOnLine, Lever, OriginMoment, ResultantSize
from graphostatik.model.names.questions import Question
from graphostatik.model.reading.errors import refusal


class ForcesAnswers(Answers):
    def __init__(self, system: ForceSystem, shows_lever: bool) -> None:
        self.system, self.shows_lever = system, shows_lever
        self.places: dict[Question, Reading | None] = {Lever(): system.lever, AxisCrossing(): system.axis_crossing}

    def measure(self, question: Question) -> Reading:
        return self._read(question)._replace(is_given=self._repeats_the_force(question))

    def _repeats_the_force(self, question: Question) -> bool:
        if len(self.system.stated) != 1 or not isinstance(question, Component | ResultantSize):
            return False
        ((_, force),) = self.system.stated
        if isinstance(question, Component):
            return force.F is None
        return force.F is not None or not all(components(force))

    def _read(self, question: Question) -> Reading:
        match question:
            case Component(axis):
                return self.system.resultant_along((EAST, UP)[axis], f"R_{{{'xy'[axis]}}}")
            case ResultantSize():
                return self.system.resultant_size()
            case OriginMoment():
                return self.system.moment
            case ForceOnLine(line):
                return self.system.held_on(line)
        if place := self.places[question]:
            return place
        raise refusal(question.word, "has no value, since the resultant is nil or does not cross the x axis")

    def main_values(self) -> list[str]:
        names = [*(f"F({line.name})" for line in self.system.model.balance), "R", "Rx", "Ry", "M0"]
        for question, place in self.places.items():
            if self.shows_lever and place and abs(place.length) < NEAR * self.system.size:
                names.append(question.word)
        return names


def construct(model: Forces, board: Board) -> Construction:
    sheet, system = board.sheet("forces"), ForceSystem(model, board)
    on_lines = [ForceOnLine(number) for number in range(len(model.balance))]
    shown = SystemSheet(board, sheet, system, Meanings((Component(0), Component(1)), OriginMoment(), on_lines))
    return Construction(ForcesAnswers(system, shown.shows_lever), shown)
