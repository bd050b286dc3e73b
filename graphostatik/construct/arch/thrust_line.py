"""The funicular through three points, by a trial pole and the true one; or through two, with a given thrust."""

import math
from collections.abc import Sequence
from functools import cache, cached_property, partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from graphostatik.board import Board, Figure, Label, Margins, Point, Reading, Role, Scale, Shape
from graphostatik.board.claims import Claim, OnDiagram, ParallelTo
from graphostatik.board.elements import EAST, UP, WEST
from graphostatik.board.figure import ORIGIN
from graphostatik.construct.methods.diagrams import trace
from graphostatik.construct.methods.funicular import Funicular, Touch, Weight, hang_on_two_pins, lay_off, level_pole
from graphostatik.construct.methods.numbering import Numbering
from graphostatik.construct.pictures.scales import length_scale
from graphostatik.model.arch import Arch
from graphostatik.model.names.arch import RibShear, ThrustDiagram
from graphostatik.model.names.beam import CutForce
from graphostatik.model.names.grammar import RIGHT
from graphostatik.model.parts.net import Vector

from .elastic_weights import Arm
from .own_weight import LineMeter, along_the_rib, heavy_weights, inner_stations, plain_weights, settle
from .pictures import SMOOTH, on_rib
from .to_order import by_compass, draw_arcs

TRIAL_DEPTH = 0.22  # of the span


class Aim(NamedTuple):
    """The points that the line is to pass through: three, or two and its level thrust."""

    points: Sequence[Vector]
    thrust: float | None


def given_aim(model: Arch) -> Aim:
    return Aim(model.through, model.H and model.H * model.level_share)


def elastic_aim(model: Arch, redundants: Sequence[tuple[float, Arm]]) -> Aim:
    """The line's chord lies where the redundants, each with its arm, have no moment."""
    thrust = sum(size * arm.per_y for size, arm in redundants)
    heights = (y - sum(size * arm.of(x, y) for size, arm in redundants) / thrust for x, y in model.through)
    return Aim(list(zip((model.start, model.end), heights, strict=True)), thrust)


class ThrustLine:
    def __init__(self, model: Arch, board: Board, aim: Aim) -> None:
        self.model, self.board, self.aim, loads, span = model, board, aim, model.placed, model.girder.length
        self.places = [x for x, _ in aim.points]
        self.weights = self._weigh()
        of_rib = map(model.rib.height, model.rib.gentle_places) if model.axis else ()
        of_line, self._greatest_moment = board.keep("reach", self._rough_line)
        heights = [*(y for _, y in model.through), *of_rib, *of_line]
        tall = max(heights) - min(heights) + (0.45 if model.axis else 0.3) * span  # with the figures under it
        self.length = length = length_scale(board, model, span, [], least=tall / 175)
        self.fig = fig = board.figure("arch", x=length, margins=Margins(0, 12, 0, 7), states_task=True)
        self.given = [fig.given(length.mm(x), length.mm(y)) for x, y in model.through]
        self.through = self._off_the_springings() if model.ends == "fixed" else self.given
        self.touch = cache(self._touch)

        total = sum(abs(weight.size) for weight in self.weights)
        self.force = force = board.scale("force", "force", total / 120)
        self.polygon = board.figure("force-polygon", x=force, y=force, margins=Margins(14, 4, 14, 4))
        of_own_weight = "load-line-rib" if model.axis else "load-line-own-weight"
        board.step(of_own_weight if model.g else "load-line" if loads.spread else "load-line-of-points")
        self.stations = lay_off(self.polygon, ORIGIN, self.weights)
        board.later(partial(Numbering("ray").forces, self.polygon, self.weights, self.stations, sized=bool(model.g)))
        self.weighing_step = board.progress.step
        self.trial_fig = board.figure("trial-funicular", x=length, margins=Margins(0, 4, 0, 4))
        self.cuts: list[Point] = []
        self.pole = self._true_pole(self._trial(force.mm(total)))
        board.step("thrust-line-fixed" if model.ends == "fixed" else "thrust-line")
        self.line = self._hang(self.fig, self.pole, self.through[0])
        board.later(self._draw_line)

    def _weigh(self) -> list[Weight]:
        """A thrust that is found with the weights only serves to choose the scales, unless a length is ordered."""
        model, self._weighed = self.model, None
        if model.N_max or model.length or (model.g and not model.axis):
            weights, thrust, self._weighed = self.board.keep("settled", partial(settle, model))
            self.aim = self.aim._replace(thrust=thrust if len(self.places) == 2 else None)
            return weights
        return heavy_weights(model, along_the_rib(model)) if model.g else plain_weights(model, self.places[1])

    def whole_length(self) -> float:
        if self.model.axis:
            return along_the_rib(self.model)(self.model.start, self.model.end)[0]
        meter, lift, thrust = LineMeter(self.model), *(-own * self.force.per_mm for own in self.pole[::-1])
        weighed = np.ones_like(meter.places) if self._weighed is None else self._weighed
        return meter.length(meter.secants(lift, thrust, weighed))

    def _off_the_springings(self) -> list[Point]:
        self.board.step("chord-of-thrust")
        found = []
        for letter, springing, (_, y) in zip("AB", self.given, self.aim.points, strict=True):
            found.append(self.fig.set_off(springing, dy=self.length.mm(y) - springing.y))
            label = Label(f"{letter}′", toward=WEST if letter == "A" else EAST, rank=3)
            self.fig.draw(Role.CLOSING, found[-1], shape=Shape.RING, label=label, claims=[OnDiagram(ThrustDiagram())])
        return found

    def _rough_line(self) -> tuple[list[float], float]:
        """Its heights and the simple beam's greatest moment, from scrap paper, so that scales can be chosen."""
        (points, thrust), span = self.aim, self.model.girder.length
        loads = sorted([(weight.centroid, weight.size) for weight in self.weights] + [(x, 0.0) for x in self.places])
        places, sizes = zip(*loads, strict=True)
        moments = hang_on_two_pins(self.board, Scale("", "length", span / 200), places, sizes)
        first, last = points[0][1], points[-1][1]
        chord = [first + (last - first) * (x - places[0]) / span for x in places]
        crown = places.index(self.places[1])
        thrust = thrust or moments[crown] / (points[1][1] - chord[crown])
        heights = [height + moment / thrust for height, moment in zip(chord, moments, strict=True)]
        return heights, max(map(abs, moments))

    def _hang(self, fig: Figure, pole: Point, anchor: Point) -> Funicular:
        reach = self.model.start, self.model.end
        return Funicular(fig, self.polygon, self.weights, self.stations, [pole] * len(self.stations), reach, anchor)

    def _trial(self, total: float) -> Funicular:
        """Its pole lies on the other side from the true one, so that the two fans do not cross."""
        board, model = self.board, self.model
        board.step("trial-pole")
        level = level_pole(self.weights, self.stations, model.start, model.end, 0.0)
        (x0, y0), (x1, y1), (x2, y2) = self.through[0], self.through[1], self.through[-1]
        rise = y1 - y0 - (y2 - y0) * (x1 - x0) / (x2 - x0)
        side = math.copysign(1, self.aim.thrust or -rise * self.stations[-1].y)
        shallow = self.force.mm(self._greatest_moment / (TRIAL_DEPTH * model.girder.length))
        distance, self.trial_fig.has_free_pole = max(0.62 * total, shallow) / math.sqrt(board.leaning.depth), True
        pole = self.polygon.point(side * distance, level + 0.03 * total)
        trial = self._hang(self.trial_fig, pole, Point(self.length.mm(model.start), 0.0))
        board.later(partial(self._draw_funicular, trial, Numbering("trial", "O′"), Role.HELPER))
        return trial

    def _true_pole(self, trial: Funicular) -> Point:
        """Any funicular's closing rays cut the load line where those of the true one do."""
        board, polygon, thrust = self.board, self.polygon, self.aim.thrust
        board.step("trial-chord" if thrust else "trial-chords")
        cuts, lines = self.cuts, []
        for k, (a, b) in enumerate(pairwise([trial.touch(x).point for x in self.places])):
            cuts.append(trial.cut(self.trial_fig.join(a, b)))
            label = Label(f"s′_{{{k + 1}}}", rank=3)
            chord = self.trial_fig.draw(Role.CLOSING, a, b, partner=f"chord-{k}", label=label)
            polygon.draw(Role.CLOSING_RAY, cuts[k], trial.poles[0], partner=chord.partner, claims=[ParallelTo(chord)])
            lines.append(polygon.parallel(self.fig.join(*self.through[k : k + 2]), cuts[k]))
        key = self.model.thrust_key or "H"
        board.step(
            "true-pole-fixed" if self.model.ends == "fixed" else f"true-pole-given-{key}" if thrust else "true-pole"
        )
        if self.model.N_max:
            stations = inner_stations(self.model, self.weights, self.stations)
            arcs = by_compass(polygon, lines[0], stations, self.model.N_max)
            draw_arcs(polygon, arcs, (stations[0], stations[-1]), board.lettering)
            pole = arcs[0].cut
        else:
            pole = polygon.meet(lines[0], polygon.vertical(-self.force.mm(thrust)) if thrust else lines[1])
        for k, cut in enumerate(cuts):
            label = Label(f"s_{{{k + 1}}}", rank=3)
            chord = self.fig.draw(Role.CLOSING_RAY, *self.through[k : k + 2], partner=f"true-{k}", label=label)
            polygon.draw(Role.CLOSING_RAY, cut, pole, partner=chord.partner, claims=[ParallelTo(chord)])
        return pole

    @cached_property
    def tie_cut(self) -> Point:
        """Where the ray that is parallel to the tie meets the load line."""
        return self.cuts[0] if self.aim.thrust else self.line.cut(self.fig.join(self.given[0], self.given[-1]))

    def _draw_line(self) -> None:
        numbering = Numbering("ray", pole_is_found=True)
        self._draw_funicular(self.line, numbering, Role.RESULTANT, OnDiagram(ThrustDiagram()))

    def _draw_funicular(self, funicular: Funicular, numbering: Numbering, role: Role, *claims: Claim) -> None:
        """Under own weight the curve is no chain of cubics, so each of its points is constructed."""
        model, fig = self.model, funicular.fig
        numbering.rays(funicular, True)
        numbering.sides(funicular)
        if model.g:
            places = sorted({*model.landmarks, *np.linspace(model.start, model.end, SMOOTH + 1).tolist()})
            fig.draw(role, *(funicular.touch(x).point for x in places), claims=claims)
        else:
            fig.draw(role, *trace(fig, funicular.curve()), claims=claims)

    def _touch(self, x: float, side: int) -> Touch:
        return self.line.touch(x, side)

    def point_at(self, x: float) -> Point:
        return self.touch(x, RIGHT).point

    def gap(self, x: float) -> Reading:
        """The rib's moment: the thrust times the height of the thrust line over the axis."""
        per_mm = -self.pole.x * self.force.per_mm * self.length.per_mm
        return Reading(self.fig.key, on_rib(self.model, self.length, x), self.point_at(x), UP, per_mm, "moment")

    def in_the_rib(self, force: CutForce) -> Reading:
        """The section's ray, taken along the rib or square to it."""
        (cos, sin), station = self.model.rib.direction(force.x, force.side), self.touch(force.x, force.side).station
        along = (-sin, cos) if isinstance(force, RibShear) else (-cos, -sin)
        return self.polygon.read(self.pole, station, along, self.force)
