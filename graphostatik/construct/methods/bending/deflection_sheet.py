"""The sheet on which a beam's moment area becomes its elastic line."""

from graphostatik.board import Board, Figure, Label, Margins, Point, Role, Scale, Shape
from graphostatik.board.elements import DOWN, UP
from graphostatik.construct.methods.diagrams import contraflexures, moment_diagram, tallest, trace
from graphostatik.construct.methods.funicular import Numbering
from graphostatik.construct.pictures.elevation import hinge_name
from graphostatik.model.names.grammar import RIGHT
from graphostatik.model.parts.girder import Girder

from .elastic_line import ElasticLine, Piece, cut_into_strips, pole_moves, usual_stiffness
from .planimeter import MomentArea

STRIP = 42.0  # mm
FINENESS = 6.0  # mm between the exact points through which the curve is drawn


def draw_strips(fig: Figure, area: MomentArea, pieces: list[Piece], sense: int) -> None:
    """The strips' edges and centroids on a moment area, tied to the elastic line below."""
    assert fig.x and fig.y
    to_mm, mm = -sense / fig.y.per_mm, fig.x.mm

    def height(x: float, left: float, right: float) -> float:
        arcs = area.between(left, right)
        return next((arc for arc in arcs if x <= arc.end), arcs[-1]).at(x) * to_mm

    for piece in pieces:
        for start, end, _, x, symbol, _, up_to in piece.weights:
            if up_to:
                if end != piece.end:
                    fig.draw(Role.SIDE, Point(mm(end), 0.0), Point(mm(end), height(end, start, end)))
                middle = Point(mm(x), height(x, start, end) / 2)
                label = Label(symbol, toward=UP if middle.y < 0 else DOWN, rank=3)
                fig.draw(Role.LOAD, middle, shape=Shape.DOT, label=label, partner=symbol)
                fig.draw(Role.LOAD, middle, shape=Shape.TIE, until="elastic-line")


def draw_funiculars(board: Board, line: ElasticLine, next_step: str) -> None:
    """The force polygons in the present step, and their sides in the next."""
    girder, polygon, numbering = line.girder, line.polygon, Numbering("elastic-ray")
    polygon.parts = [(line.mm(piece.start), line.mm(piece.end)) for piece in line.pieces]
    rays_step = board.progress.step
    sides_step = board.step(next_step)
    for board.progress.part, funicular in enumerate(line.funiculars):
        board.progress.step = rays_step
        numbering.next_polygon()
        numbering.forces(polygon, funicular.weights, funicular.stations)
        numbering.rays(funicular, len(set(funicular.poles)) == len(line.pieces) == 1)
        if len(line.pieces) > 1:
            ends = (
                girder.bearing_at[x].letter
                if x in girder.bearing_at
                else hinge_name(girder, x)
                if x in girder.hinges
                else f"{x:.6g}"
                for x in (funicular.start, funicular.end)
            )
            top = max(funicular.stations, key=lambda point: point.y)
            polygon.draw(Role.AXIS, top, shape=Shape.NOTE, label=Label("–".join(ends), toward=UP, rank=2))
        board.progress.step = sides_step
        numbering.sides(funicular)
    line.fig.draw(Role.AXIS, Point(0.0, 0.0), Point(line.mm(girder.length), 0.0))


class Deflection:
    def __init__(
        self,
        board: Board,
        girder: Girder,
        length: Scale,
        area: MomentArea,
        noise: float,
        springs: dict[float, float],
        sense: int = 1,
    ) -> None:
        self.board, self.girder, self.contraflexures = board, girder, contraflexures(girder, area, noise)
        varies = any(s.haunch or (girder.stretches[0].EI != s.EI and not pole_moves(girder)) for s in girder.stretches)
        board.step("strips-reduced" if varies else "strips")
        self.moments = moment_diagram(board, "moment-area", girder, length, area, noise, sense)
        pieces = cut_into_strips(girder, area, STRIP * board.lettering * length.per_mm, noise)
        draw_strips(self.moments, area, pieces, sense)

        areas = [
            (abs(w.size), EI, p.end - p.start) for p in pieces for w, EI in zip(p.weights, p.stiffness, strict=True)
        ]
        sag = max([size / EI * run for size, EI, run in areas] + [abs(b.settlement) for b in girder.bearings])
        scale = board.scale("deflection", "deflection", (sag or girder.length / 300) / 40)
        weights = board.scale(
            "weights",
            "area",
            max(areas)[0] / 30 if areas else girder.stretches[0].EI * scale.per_mm / length.per_mm / 30,
        )
        height = max(1.1 * tallest(board, girder, length), 30 * board.lettering)
        self.fig = fig = board.figure("elastic-line", x=length, y=scale, share=1.0, tallest=height)
        self.polygon = polygon = board.figure(
            "weights", y=weights, serves=fig, loose=True, margins=Margins(10, 2, 8, 6)
        )
        exaggeration = Label(value=length.per_mm / scale.per_mm, form="given")
        fig.facts["times"] = exaggeration
        if not pole_moves(girder):
            polygon.facts["H"] = Label(
                "H", usual_stiffness(girder) * scale.per_mm / length.per_mm, "area", form="given"
            )

        board.step("weights-moving-pole" if pole_moves(girder) else "weights", times=exaggeration)
        self.line = ElasticLine(fig, polygon, girder, pieces, springs)
        overhangs = len(girder.edges) > len(girder.bearings)
        how = "-hinged" if girder.hinges else "-cantilever" if len(girder.bearings) == 1 else "-overhangs" * overhangs
        draw_funiculars(board, self.line, "tangents" + how)
        board.step("elastic-line" if len(girder.bearings) > 1 else "elastic-line-of-cantilever")
        if not board.sketch:
            board.later(self._draw_curve)

    def _draw_curve(self) -> None:
        fig, line, girder = self.fig, self.line, self.girder
        for self.board.progress.part, funicular in enumerate(line.funiculars):
            fig.draw(Role.RESULT, *trace(fig, funicular.curve(fineness=FINENESS)))
        for x in self.contraflexures:
            if x not in girder.jumps["phi"]:
                fig.draw(Role.RESULT, line.touch(x, RIGHT).point, shape=Shape.DOT)
        for x in girder.hinges:
            fig.draw(Role.SUPPORT, line.points[x], shape=Shape.HINGE)
        for bearing in girder.bearings:
            end = (bearing.x == girder.length) - (bearing.x == 0)
            fig.draw(
                Role.SUPPORT, line.points[bearing.x], shape=Shape.FIXED if bearing.built_in else Shape.BEARING, sign=end
            )
