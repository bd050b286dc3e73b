"""An arch or a cable: which reading each value is."""

import math
from itertools import pairwise, product

from graphostatik.board import Board, Figure, Reading
from graphostatik.board.elements import UP, WEST
from graphostatik.board.figure import AXIS
from graphostatik.construct.jobs import Answers, Construction
from graphostatik.model.arch import Arch
from graphostatik.model.names.arch import Lift, LineHeight, RibMoment, SpringingForce, Thrust
from graphostatik.model.names.grammar import plain
from graphostatik.model.names.questions import Question

from .sheets import ArchSheet
from .thrust_line import ThrustLine


class ArchAnswers(Answers):
    def __init__(self, model: Arch, found: ThrustLine, moments: Figure | None) -> None:
        self.model, self.found, self.moments = model, found, moments

    def measure(self, question: Question) -> Reading:
        found, start = self.found, self.model.start
        polygon, pole, stations = found.polygon, found.pole, found.stations
        match question:
            case Thrust():
                return polygon.read(stations[0], pole, WEST, found.force, "H")._replace(is_given=bool(self.model.H))
            case LineHeight(x):
                point = found.line.touch(x - start).point
                return found.fig.read(found.fig.foot(point), point, UP, found.length, f"y({x:.6g})")
            case RibMoment(x) if self.moments:
                return found.gap(x - start)._replace(symbol=f"M({x:.6g})", also_in=(self.moments.key,))
            case Lift(x) if x == start:
                return polygon.read(pole, stations[0], UP, found.force, "R_{y}(A)")
            case Lift():
                return polygon.read(stations[-1], pole, UP, found.force, "R_{y}(B)")
            case SpringingForce(x):
                return self._outer_ray(x == start)
        raise LookupError(question)

    def _outer_ray(self, first: bool) -> Reading:
        """A load that stands on the support does not enter the rib."""
        found, pole = self.found, self.found.pole
        x, weight = (0.0, found.weights[0]) if first else (found.places[-1], found.weights[-1])
        stations = found.stations if first else found.stations[::-1]
        station = stations[1 if weight.start == weight.end == x else 0]
        size = math.copysign(math.dist(station, pole), pole.x)
        along = (pole.x - station.x) / size, (pole.y - station.y) / size
        return found.polygon.read(station, pole, along, found.force, "N(A)" if first else "N(B)")

    def main_values(self) -> list[str]:
        start, span = self.model.start, self.model.girder.length
        heights = [*self._vertex(), *(span * k / 4 for k in (1, 2, 3))]
        moments = self._peaks() if self.model.axis else []
        names = ["H", "Ry(A)", "Ry(B)", "N(A)", "N(B)"]
        return names + [f"y({plain(start + x)})" for x in heights] + [f"M({plain(start + x)})" for x in moments]

    def _vertex(self) -> list[float]:
        """Where the line is highest, or a cable lowest, if that is not at an end."""
        found, line = self.found, self.found.line
        level = [*line.parallel_tangents(AXIS), *(own.start for own in found.weights if not own.up_to)]
        inner = [x for x in level if 0 < x < found.places[-1]]
        vertex = max(inner, key=lambda x: -found.pole.x * round(line.touch(x).point.y, 6), default=None)
        return [] if vertex is None else [float(f"{vertex:.5g}")]

    def _peaks(self) -> list[float]:
        """Of each sign, between each two hinges."""
        gaps, found = self.found.gaps, []
        for (low, high), sign in product(pairwise(self.found.places), (1, -1)):
            x = max((x for x in gaps if low <= x <= high), key=lambda x: round(sign * gaps[x].length, 6))
            if sign * gaps[x].length > 0.3:
                found.append(x)
        return found

    def tabled_values(self) -> list[str]:
        places = [plain(self.model.start + self.model.girder.length * k / 20) for k in range(21)]
        return [f"{word}({x})" for word in (("y", "M") if self.model.axis else ("y",)) for x in places]


def construct(model: Arch, board: Board) -> Construction:
    sheet = ArchSheet(model, board)
    return Construction(ArchAnswers(model, sheet.found, sheet.moments), sheet)
