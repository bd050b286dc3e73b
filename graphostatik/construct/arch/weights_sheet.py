"""The first sheet of an elastic arch: its weights, the lines of its redundants, and what the loads make of them."""

import numpy as np

from graphostatik.board import Figure, Label, Margins, Role, Shape
from graphostatik.board.claims import OnDiagram, PoleDistance, Says
from graphostatik.board.elements import DOWN, indexed
from graphostatik.construct.jobs import Value
from graphostatik.construct.methods.bending.load_polygons import point_loads
from graphostatik.construct.methods.equations import Cell, value_cell, word_cell
from graphostatik.construct.methods.funicular import Funicular
from graphostatik.construct.methods.numbering import Numbering
from graphostatik.construct.methods.tables import add_table
from graphostatik.model.names.arch import (
    ElasticCentre,
    Flexibility,
    LoadShare,
    PieceArm,
    PieceFlexibility,
    PieceWeight,
    RibAxis,
    Thrust,
    TieFlexibility,
)
from graphostatik.model.names.grammar import RIGHT, plain
from graphostatik.model.names.lines import LinePeak, Ordinate
from graphostatik.model.names.questions import Question

from .elastic_weights import ElasticWeights, Opisometer
from .line_sheets import ArchTraffic
from .lines import SYMBOLS, ArchLines
from .pictures import loads_picture, on_rib, rib_picture

MOST_MARKED = 8  # point loads whose ordinates are written


class WeightsSheet:
    def __init__(self, lines: ArchLines, sheets: ArchTraffic) -> None:
        self.lines, self.sheets, self.board, self.model = lines, sheets, lines.board, lines.arch
        board, model, self.is_fixed = self.board, self.model, self.model.ends == "fixed"
        self.sheet = sheet = board.sheet("arch-weights")
        sheet.title, sheet.method = sheets.title, "elastic-centre" if self.is_fixed else "arch-weights"
        self.picture = rib_picture(board, model, lines.length, "rib-weights")
        sheet.stack = [*([loads_picture(board, model, lines.length)] if model.is_loaded else []), self.picture]
        board.remark(f"section-{model.section}")
        meter = Opisometer(model)
        weights = {redundant: ElasticWeights(meter, arm) for redundant, arm in lines.arms.items()}
        if self.is_fixed:
            board.step("elastic-centre")
            self._draw_centre()
        board.step("rib-weights-fixed" if self.is_fixed else "rib-weights")
        self._draw_pieces(weights[Thrust()])
        self._draw_line_of_thrust(weights.pop(Thrust()))
        if weights:
            board.step("centre-lines")
        for redundant, own in weights.items():
            fig = sheets.figure(redundant, tallest=30)
            fig.share = 0.6
            self._hang(redundant, own, fig, own.scrap_polygon(board))
        sheets.ordinates_step = board.step("ordinates-under-loads" if model.is_loaded else "influence-ordinates")
        self._table_weights()
        self._mark_ordinates()
        self.redundants = self._add_up_loads() if model.is_loaded else {}

    def _draw_centre(self) -> None:
        fig, arm, model, mm = self.picture, self.lines.arms[Thrust()], self.model, self.lines.length.mm
        ends = (fig.point(mm(x), mm(arm.y - arm.per_x * (x - arm.x))) for x in (model.start, model.end))
        fig.draw(Role.CLOSING_RAY, *ends)
        fig.draw(Role.CLOSING, fig.point(mm(arm.x), mm(arm.y)), shape=Shape.RING, label=Label("S", toward=DOWN, rank=0))
        for axis, letter in enumerate("xy"):
            label = Label(f"{letter}_{{S}}†", arm[axis], "length", claim=Says(ElasticCentre(axis)))
            fig.legend.append((None, label))

    def _draw_pieces(self, own: ElasticWeights) -> None:
        fig, model, length, size = self.picture, self.model, self.lines.length, self.board.lettering
        if not (self.is_fixed or model.tie):
            fig.draw(Role.GUIDE, *(fig.given(length.mm(x), length.mm(y)) for x, y in model.through))
        for weight in own.weights:
            if weight.end < model.end:
                (cos, sin), at = model.rib.direction(weight.end), on_rib(model, length, weight.end)
                ends = (fig.given(at.x - way * size * sin, at.y + way * size * cos) for way in (-1.5, 1.5))
                fig.draw(Role.SIDE, *ends)
            at, (cos, sin) = on_rib(model, length, weight.centroid), model.rib.direction(weight.centroid)
            label = Label(weight.symbol, toward=(-sin, cos), rank=3)
            fig.draw(Role.LOAD, at, shape=Shape.DOT, label=label, partner=weight.symbol, claims=[OnDiagram(RibAxis())])
            fig.draw(Role.LOAD, at, shape=Shape.TIE, until="thrust-influence")

    def _draw_line_of_thrust(self, own: ElasticWeights) -> None:
        board, numbering, self.of_thrust = self.board, Numbering("elastic-ray"), own
        fig = self.sheets.figure(Thrust(), "thrust-influence", 50 if self.is_fixed else 75)
        scale = board.scale("rib-weights", "arm_area", own.total / 100)
        self.sheet.side = polygon = board.figure("weights", y=scale, serves=fig, margins=Margins(12, 4, 8, 6))
        board.step("rib-pole-tie" if own.of_tie else "rib-pole")
        funicular = self._hang(Thrust(), own, fig, polygon, numbering)
        assert fig.x and fig.y
        distance = own.flexibility * fig.y.per_mm / fig.x.per_mm
        polygon.facts["H"] = Label("h", distance, "arm_area", claim=PoleDistance(polygon.key))
        numbering.sides(funicular)

    def _hang(
        self, redundant: Question, own: ElasticWeights, fig: Figure, polygon: Figure, rays: Numbering | None = None
    ) -> Funicular:
        funicular = own.hang(fig, polygon)
        if rays:
            rays.forces(polygon, own.weights, funicular.stations)
            rays.rays(funicular, True)
            self.board.step("rib-funicular")
        self.lines.of_redundants[redundant] = curve = own.traced(funicular, self.lines.deck.size(redundant))
        self.sheets.plotted[redundant] = self.sheets.outline(fig, curve, redundant)
        self.sheets.homes[redundant] += (fig.key,)
        flexibility = Flexibility(redundant)
        fig.legend.append((None, Label("D†", own.flexibility, flexibility.quantity, claim=Says(flexibility))))
        self.sheet.stack.append(fig)
        return funicular

    def _table_weights(self) -> None:
        own, blank = self.of_thrust, word_cell("")
        rows: list[list[Cell]] = []
        for number, ((start, end, size, *_), square) in enumerate(zip(own.weights, own.squares, strict=True), 1):
            if abs(size) > 1e-9 * own.total:
                terms = {PieceWeight: size, PieceArm: square / size, PieceFlexibility: square}
                cells = (value_cell(kind(start, end), value, form="term") for kind, value in terms.items())
                rows.append([word_cell(str(number)), *cells])
        if own.of_tie:
            name = Label(phrase="tie"), Role.AXIS, 0
            rows.append([name, blank, blank, value_cell(TieFlexibility(), own.of_tie, form="term")])
        total = value_cell(Flexibility(Thrust()), own.flexibility, form="term")
        rows.append([(Label("D"), Role.AXIS, 0), blank, blank, total])
        heads = [Label("k"), Label("w"), Label("y"), Label("w·y")]
        self.board.remark("rib-weights-units")
        add_table(self.board, "rib-sums", heads, [8.0, 15.0, 15.0, 15.0], len(rows), rows.__getitem__)

    def _add_up_loads(self) -> dict[Question, float]:
        loads, lines = self.model.placed, self.lines.of_redundants
        forces, spread = point_loads(loads), sorted(loads.spread, key=lambda load: (load.start, -load.end))
        names = [force.symbol for force in forces] + [indexed("q", k + 1, len(spread)) for k in range(len(spread))]
        shares = {
            redundant: [force.size * line.at(force.start, RIGHT) for force in forces] + list(map(line.under, spread))
            for redundant, line in lines.items()
        }

        if g := self.model.g:
            names.append("g")
            for redundant, line in lines.items():
                ordinates = np.vectorize(lambda x, _, line=line: line.at(x, RIGHT))
                shares[redundant].append(g * Opisometer(self.model, is_plain=True).whole(ordinates))

        def row(number: int) -> list[Cell]:
            if number == len(names):
                return [word_cell("Σ"), *(value_cell(of, sum(own)) for of, own in shares.items())]
            cells = (value_cell(LoadShare(of, number), own[number]) for of, own in shares.items())
            return [(Label(names[number]), Role.AXIS, 0), *cells]

        heads = [Label(), *(Label(SYMBOLS[of] + "†", None, of.quantity, form="axis") for of in shares)]
        add_table(self.board, "load-shares", heads, [6.0] + [17.0] * len(shares), len(names) + 1, row)
        return {redundant: sum(own) for redundant, own in shares.items()}

    def _loaded_places(self) -> list[float]:
        places = sorted({load.x for load in self.model.placed.forces} - {self.model.start, self.model.end})
        return places if len(places) <= MOST_MARKED else []

    def values(self) -> list[Value]:
        """Those of H; the other redundants have no names."""
        under = [(f"eta(H,{plain(x)})", Ordinate(Thrust(), x, RIGHT)) for x in self._loaded_places()]
        signs = [
            (word, sign) for word, sign in (("max", 1), ("min", -1)) if self.lines.position(LinePeak(Thrust(), sign))
        ]
        return [*((f"{word}(eta(H))", LinePeak(Thrust(), sign)) for word, sign in signs), *under]

    def _mark_ordinates(self) -> None:
        """Under the point loads, and at the peaks."""
        for redundant, line in self.sheets.plotted.items():
            for x in (*self._loaded_places(), *(peak.first for peak in line.curve.peaks().values())):
                self.sheets.mark_ordinate(line, Ordinate(redundant, x, RIGHT), line.ordinate(x, RIGHT), lesser=False)
