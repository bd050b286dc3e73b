"""Engesser's buckling line, the free length in a closed frame, and the waves of an open bridge's top chord."""

import math

from graphostatik.board import Board, Label, Line, Margins, Point, Reading, Role, Shape
from graphostatik.board.claims import OnDiagram
from graphostatik.board.elements import DOWN, EAST, UP
from graphostatik.construct.jobs import Construction, says, worked_out
from graphostatik.construct.methods.chart import Axis, Chart, side_chart, state_given, width_scale
from graphostatik.construct.pictures.elevation import dimensions
from graphostatik.model.buckling import Buckling, Chord, CrossFrames
from graphostatik.model.names.charts import AtSlenderness, BucklingStress, ChartCurve
from graphostatik.model.names.grammar import plain
from graphostatik.model.names.questions import Question

from .answers import ChartAnswers


class BucklingConstruction(ChartAnswers):
    def __init__(self, model: Buckling, board: Board) -> None:
        super().__init__()
        self.model, self.board, material = model, board, model.material
        self.sheet = board.sheet("buckling")
        bedding = self._bedding(model.chord, model.frames) if model.chord and model.frames else math.inf
        # Only to size the chart: about where Euler's curve begins, and where the chord's parabola meets it.
        rough = math.pi * max(1.7 * (material.E / material.proportional) ** 0.5, 1.2 * (material.E / bedding) ** 0.25)
        across = width_scale(board, "slenderness", Axis("λ", "slenderness", rough))
        self.axis = axis = Axis("λ", "slenderness", max(rough, 0.8 * board.width * across.per_mm))
        self.stresses = Chart(board, "buckling-line", axis, Axis("K", "stress", 1.25 * material.squash), across, 1.5)
        self.moduli = Chart(board, "buckling-modulus", axis, Axis("T", "modulus", 1.1 * material.E), across)
        self.sheet.stack, self.sheet.method = [self.stresses.fig, self.moduli.fig], "buckling-line"
        given = [
            ("E", material.E, "modulus"),
            ("K_{p}", material.proportional, "stress"),
            ("K_{q}", material.squash, "stress"),
            ("λ_{q}", material.squat, "ratio"),
        ]
        if model.chord and model.frames:
            chord, frames = model.chord, model.frames
            given += [("I", chord.I, "inertia"), ("F", chord.area, "section"), ("c", chord.panel, "length")]
            given += [("h", frames.height, "length"), ("b", frames.width, "length")]
            given += [("I_{h}", frames.I_post, "inertia"), ("I_{b}", frames.I_floor, "inertia")]
        if model.restraint is not None:
            given.append(("γ", model.restraint, "ratio"))
        state_given(self.stresses.fig, given)
        self._draw_line()
        if model.chord:
            self._chord(model.chord, bedding)
        if model.restraint is not None:
            self._closed_frame(model.restraint)
        self.sheet.title = "buckling"
        board.remark("historical")

    def _euler(self, slenderness: float) -> float:
        return math.pi**2 * self.model.material.E / slenderness**2

    def _draw_line(self) -> None:
        board, chart, material, end = self.board, self.stresses, self.model.material, self.axis.high
        board.step("euler")
        chart.curve(Role.FROM_RIGHT, "euler", self._euler, end / 50, end, Label("π^{2}E/λ^{2}", toward=(0.6, 0.8)))
        self.knee = chart.crossing(self._euler, lambda _: material.proportional, 1.0, end)
        chart.fig.draw(Role.CLOSING_RAY, chart.fig.given(*chart.at(0.0, material.proportional)), self.knee)
        self.knee_at = self.keep("lambda_p", chart.read_x(self.knee, "λ_{p}"), chart)
        board.step("buckling-line")
        corner = chart.plot(material.squat, material.squash)
        self.line: Line = chart.fig.join(corner, self.knee)
        chart.fig.draw(
            Role.RESULTANT, chart.at(0.0, material.squash), corner, self.knee, claims=[OnDiagram(ChartCurve("stress"))]
        )
        chart.curve(Role.RESULTANT, "stress", self._euler, self.knee_at, end)
        board.step("buckling-modulus")
        self.moduli.curve(Role.RESULT, "modulus", self._modulus, 0.0, end)

    def _stress(self, slenderness: float) -> float:
        chart, material = self.stresses, self.model.material
        if slenderness >= self.knee_at:
            return self._euler(slenderness)
        return self.line.height(chart.across.mm(max(slenderness, material.squat))) * chart.up.per_mm

    def _modulus(self, slenderness: float) -> float:
        """It stands to E as the buckling line to Euler's curve."""
        return self._stress(slenderness) / self._euler(slenderness) * self.model.material.E if slenderness else 0.0

    def _bedding(self, chord: Chord, frames: CrossFrames) -> float:
        """The cross frame's give is that of its floor beam and of its post: member constants."""
        height, modulus = frames.height, self.model.material.E
        give = height**2 * frames.width / (2 * modulus * frames.I_floor) + height**3 / (3 * modulus * frames.I_post)
        self.stiffness = 1 / give
        return 4 * chord.I * self.stiffness / (chord.panel * chord.area**2)

    def _chord(self, chord: Chord, bedding: float) -> None:
        """K·area = 2√(T·I·A/c) is a parabola on the chart of the buckling line."""
        board, chart = self.board, self.stresses

        def carried(slenderness: float) -> float:
            return bedding * (slenderness / math.pi) ** 2

        board.step("chord-parabola")
        chart.curve(Role.CLOSING, "chord", carried, 0.0, self.axis.high, Label("4IAλ^{2}/π^{2}cF^{2}", toward=EAST))
        near = min(math.pi * math.sqrt(self.model.material.squash / bedding) * 1.01, self.axis.high)
        point = chart.crossing(self._stress, carried, 0.0, near)
        slenderness = self.keep("slenderness", chart.read_x(point, "λ"), chart)
        self.keep(
            "buckling_load",
            Reading(chart.fig.key, Point(point.x, 0.0), point, UP, chart.up.per_mm * chord.area, "force", "S"),
            chart,
        )
        self.keep("frame_stiffness", worked_out(board, self.stiffness, "load", (chart.fig.key,), "A"))
        board.step("chord-wave")
        self._draw_wave(math.sqrt(2 * chord.I / chord.area) * slenderness, chord.panel)

    def _draw_wave(self, wave: float, panel: float) -> None:
        board, size = self.board, self.board.lettering
        reach = max(2 * wave, 2 * panel)
        length = board.scale("chord", "length", reach / self.stresses.across.mm(self.axis.high))
        fig, mm = board.figure("chord-wave", x=length, stated=length, margins=Margins(0, 3, 0, 3)), length.mm

        def bent(x: float) -> Point:
            return Point(mm(x), 5 * size * math.sin(math.pi * x / wave))

        fig.draw(Role.ACTION, Point(0.0, 0.0), Point(mm(reach), 0.0))
        fig.draw(Role.MEMBER, *(bent(reach * k / 240) for k in range(241)))
        for k in range(int(reach / panel) + 1 if mm(panel) > 2 else 0):
            fig.draw(Role.WEB, Point(mm(k * panel), -8 * size), bent(k * panel))
            fig.draw(Role.SUPPORT, bent(k * panel), shape=Shape.RING)
        dimensions(fig, [0.0, panel], -14 * size, "unit")
        start = Point(0.0, 8 * size)
        reading = fig.read(start, fig.set_off(start, mm(wave)), EAST, length, "l")
        fig.draw(
            Role.READING,
            start,
            reading.end,
            shape=Shape.DIMENSION,
            label=says(self.model.question("wave"), reading, toward=UP),
        )
        self.keep("wave", reading)
        self.sheet.stack.append(fig)

    def _closed_frame(self, restraint: float) -> None:
        board, shares = self.board, Axis("l/s", "ratio", 1.0)
        rise = Axis("γ", "ratio", max(3.0, 1.3 * restraint))
        chart = side_chart(board, self.sheet, "free-length", shares, rise)

        def tangent(share: float) -> float:
            return -math.tan(turn := math.pi / (2 * share)) / turn

        board.step("free-length")
        last = 1 - 0.1 / rise.high
        chart.curve(Role.RESULT, "restraint", tangent, 0.5 + 1e-9, last, Label("−[tan ]u/u", toward=(-0.8, 0.6)))
        # The search starts short of one half, where an end that is built in has its crossing.
        point = chart.crossing(tangent, lambda _: restraint, 0.49, last)
        point = chart.plot(point.x * chart.across.per_mm, restraint)
        chart.fig.draw(
            Role.CLOSING,
            chart.fig.given(0.0, point.y),
            point,
            label=Label("γ", restraint, toward=DOWN if restraint else UP, form="given"),
        )
        self.keep("free_length", chart.read_x(point, "l/s"), chart)

    def main_values(self) -> list[str]:
        step = float(f"{self.axis.high / 5:.1g}")
        return [*self.kept, *(f"{what}({plain(k * step)})" for what in "KT" for k in (1, 2, 3))]

    def measure(self, question: Question) -> Reading:
        if not isinstance(question, AtSlenderness):
            return super().measure(question)
        slenderness, is_stress = question.slenderness, isinstance(question, BucklingStress)
        chart, curve = (self.stresses, self._stress) if is_stress else (self.moduli, self._modulus)
        reading = chart.read_y(chart.plot(slenderness, curve(slenderness)), f"{question.word}({slenderness:g})")
        # Up to the squat length K is the squash stress, and on Euler's curve T is E.
        return reading._replace(
            is_given=slenderness <= self.model.material.squat if is_stress else slenderness >= self.knee_at
        )

    def mark(self, question: Question, reading: Reading, rank: int) -> None:
        if isinstance(question, AtSlenderness):
            (self.stresses if isinstance(question, BucklingStress) else self.moduli).mark(question, reading, 2)
        else:
            super().mark(question, reading, rank)


def construct(model: Buckling, board: Board) -> Construction:
    charts = BucklingConstruction(model, board)
    return Construction(charts, charts)
