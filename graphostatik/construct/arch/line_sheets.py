"""The sheets of an arch's influence lines and envelopes."""

from collections.abc import Callable
from functools import cached_property

from graphostatik.board import Figure
from graphostatik.construct.methods.moving_loads.envelopes import Envelope, Section
from graphostatik.construct.methods.moving_loads.line_sheets import LineSheets
from graphostatik.model.arch import Arch
from graphostatik.model.names.arch import RibForce, RibMoment, RibShear, Thrust
from graphostatik.model.names.grammar import plain
from graphostatik.model.names.questions import Question

from .lines import ArchLines, rib_height
from .pictures import rib_picture

BETWEEN: dict[str, Callable[[float], Question]] = {"M": RibMoment, "V": RibShear, "N": RibForce}


def arch_title(model: Arch) -> str:
    return "tied-arch" if model.tie else f"{model.ends or 'three-hinged'}-arch"


class ArchTraffic(LineSheets):
    def __init__(self, lines: ArchLines) -> None:
        super().__init__(lines)
        self.model, self.title = lines.arch, arch_title(lines.arch)

    @cached_property
    def picture(self) -> Figure:
        return rib_picture(self.board, self.model, self.deck.length)

    def draw(self) -> None:
        model = self.model
        if self.still_to_draw():
            how = "influence-arch" if model.ends else "influence-three-hinged"
            self.draw_lines(self.picture, self.title, how, self.mm(rib_height(model)))
        if model.traffic:
            self._draw_envelopes()

    def _draw_envelopes(self) -> None:
        model, sheet = self.model, self.envelope_sheet(self.title, "arch-envelopes")
        sheet.stack = [self.picture]
        down = 1 if model.plate.moments == "tension" else -1
        for word, name, way in (("M", "moment", down), ("V", "shear", -1), ("N", "axial", -1)) if model.axis else ():
            sections = self._sections(word)
            envelope = Envelope(self.lines, self.deck.length, f"{name}-envelope", sections, way, BETWEEN[word])
            self.envelopes.append(envelope)
            self.extremes += [(section.name, section.effect) for section in sections]
            sheet.stack.append(envelope.fig)
        self.undrawn = [("H", Thrust())]
        self.extremes += self.undrawn
        self.homes[Thrust()] += (sheet.stack[-1].key,)

    def _sections(self, word: str) -> list[Section]:
        model, stations = self.model, self.deck.stations
        corners = model.rib.corners if len(model.rib.corners) <= len(stations) else []
        jumps = {*(load.x for load in model.placed.forces), *model.rib.corners} - {model.start, model.end}
        places = sorted({*stations, *corners, *(load.x for load in model.placed.forces), model.through[1][0]})
        sides = ((x, side) for x in places for side in (("-", "+") if x in jumps and word != "M" else ("",)))
        return [Section(name, model.effect(name), x) for x, side in sides for name in [f"{word}({plain(x)}{side})"]]
