"""A truss's construction: its permanent loads, and the loads that move over it."""

from graphostatik.board import Board
from graphostatik.construct.jobs import Construction, Value
from graphostatik.construct.methods.displacements import Plans
from graphostatik.construct.methods.loads import node_forces
from graphostatik.construct.methods.moving_loads.decked import DeckedConstruction
from graphostatik.construct.methods.moving_loads.line_answers import LineAnswers
from graphostatik.construct.methods.moving_loads.lines import extremes_of
from graphostatik.construct.pictures.net_symbols import net_symbol
from graphostatik.model.names.net import BarForce
from graphostatik.model.names.questions import Question
from graphostatik.model.truss import Truss

from .answers import TrussAnswers
from .lines import TrussLines
from .sheets import TrussSheets
from .traffic import TrussTraffic


class TrussLineAnswers(LineAnswers):
    def further(self) -> list[Value]:
        """The reactions' extremes come first."""
        effects = sorted(self.sheets.extremes, key=lambda value: isinstance(value[1], BarForce))
        return [value for name, effect in effects for value in extremes_of(name, effect)]


class TrussConstruction(DeckedConstruction):
    def __init__(self, model: Truss, board: Board) -> None:
        self.truss, self.plans, self.loads = model, Plans(model.net), node_forces(model.node_loads)
        super().__init__(model, board, bool(self.loads))

    def under_loads(self) -> Construction:
        sheets = TrussSheets(self.truss, self.board, self.plans, self.loads)
        return Construction(TrussAnswers(sheets), sheets)

    def under_traffic(self) -> LineAnswers:
        return TrussLineAnswers(TrussTraffic(TrussLines(self.truss, self.board, self.plans, self.permanent)))

    def symbol(self, question: Question) -> str:
        return net_symbol(self.truss.net, question)


def construct(model: Truss, board: Board) -> Construction:
    return TrussConstruction(model, board).whole()
