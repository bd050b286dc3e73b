"""An arch or a cable under its standing loads: which reading each value is."""

import math
from itertools import pairwise

from graphostatik.board import Figure, Point, Reading
from graphostatik.board.elements import EAST, UP, WEST
from graphostatik.board.figure import AXIS
from graphostatik.construct.jobs import Answers, worked_out
from graphostatik.model.names.arch import Lift, LineForce, LineHeight, LineLength, Push, RibMoment, Thrust
from graphostatik.model.names.beam import CutForce
from graphostatik.model.names.grammar import LEFT, RIGHT, plain
from graphostatik.model.names.questions import Question

from .sheets import ArchSheet

MOST_PIECES = 16


def halfway(start: float, end: float) -> float:
    """Rounded, as far as it stays well between them."""
    return round((start + end) / 2, 1 - math.floor(math.log10(end - start)))


def ray(polygon: Figure, station: Point, pole: Point) -> Reading:
    """As a tension."""
    assert polygon.x
    size = math.copysign(math.dist(station, pole), pole.x - station.x)
    return polygon.read(station, pole, ((pole.x - station.x) / size, (pole.y - station.y) / size), polygon.x)


class ArchAnswers(Answers):
    def __init__(self, sheet: ArchSheet) -> None:
        self.model, self.found, self.rib = sheet.model, sheet.found, sheet.rib

    def measure(self, question: Question) -> Reading:
        """An elastic arch's pole rests on sums, and so does that for a length."""
        return self._reading(question)._replace(is_worked_out=bool(self.model.ends or self.model.length))

    def _reading(self, question: Question) -> Reading:
        found, model = self.found, self.model
        match question:
            case Thrust():
                return self._thrust()._replace(is_given=bool(model.H))
            case LineHeight(x):
                return found.fig.read(found.fig.foot(found.point_at(x)), found.point_at(x), UP, found.length)
            case RibMoment() | CutForce():
                return self.rib.measure(question)
            case Lift(x) | Push(x):
                return self._reaction(x == model.start, isinstance(question, Lift))
            case LineForce(x, side):
                station = found.touch(x, side or (LEFT if x == model.end else RIGHT)).station
                return ray(found.polygon, station, found.pole)
            case LineLength():
                reading = worked_out(found.board, found.whole_length(), "length", (found.fig.key,))
                return reading._replace(is_given=bool(model.length))
        raise LookupError(question)

    def _thrust(self) -> Reading:
        """A tie's force is the ray that is parallel to it."""
        found, cos = self.found, self.model.level_share
        if self.model.tie:
            return found.polygon.read(found.tie_cut, found.pole, (-cos, -cos * self.model.slope), found.force)
        return found.polygon.read(found.stations[0], found.pole, WEST, found.force)

    def _reaction(self, is_first: bool, is_upward: bool) -> Reading:
        found = self.found
        between = found.tie_cut if self.model.tie else found.pole
        start, end = (between, found.stations[0]) if is_first else (found.stations[-1], between)
        return found.polygon.read(start, end, UP if is_upward else EAST, found.force)

    def main_values(self) -> list[str]:
        start, span = self.model.start, self.model.girder.length
        vertex, quarters = self._vertex(), [start + span * k / 4 for k in (1, 2, 3)]
        heights = [f"y({plain(x)})" for x in (*vertex, *([] if self.model.ends else quarters))]
        peaks = list(self.rib.peaks()) if self.model.axis else []
        others = peaks + heights if self.model.ends else heights + peaks
        length = ["length"] if self.model.g or self.model.length else []
        return ["H", "Ry(A)", "Ry(B)", "N(A)", "N(B)", *length, *self._pieces(), *others]

    def _pieces(self) -> list[str]:
        """The force in each inner side of a polygon; under spread loads, on both sides of each point load."""
        model = self.model
        places = [own.start for own in self.found.weights if not own.up_to and model.start < own.start < model.end]
        if model.axis or len(places) > MOST_PIECES:
            return []
        if model.g or model.placed.spread:
            return [f"N({plain(x)}{side})" for x in places for side in "-+"]
        return [f"N({plain(halfway(*ends))})" for ends in pairwise(places)]

    def _vertex(self) -> list[float]:
        """Where the line is highest, or a cable lowest, if that is not at an end."""
        found, start = self.found, self.model.start
        level = [*found.line.parallel_tangents(AXIS), *(own.start for own in found.weights if not own.up_to)]
        inner = [x for x in level if start < x < self.model.end]
        vertex = max(inner, key=lambda x: -found.pole.x * round(found.point_at(x).y, 6), default=None)
        return [] if vertex is None else [start + float(f"{vertex - start:.5g}")]

    def tabled_values(self) -> list[str]:
        places = [plain(self.model.start + self.model.girder.length * k / 20) for k in range(21)]
        return [f"{word}({x})" for word in (("y", "M") if self.model.axis else ("y",)) for x in places]
