"""A frame's moments: first with its joints held in place, then with as much sway as lets go of them."""

import math
from collections.abc import Mapping, Sequence
from functools import cached_property, partial
from itertools import pairwise

from graphostatik.board import Board, Figure, Label, Margins, Point, Role, Scale, Shape, Sheet, round_up
from graphostatik.board.elements import DOWN, UP
from graphostatik.board.scale import FREE
from graphostatik.construct.methods.bending.closing_line import end_turns
from graphostatik.construct.methods.bending.load_polygons import STRIP, LoadPolygons
from graphostatik.construct.methods.bending.planimeter import Sections
from graphostatik.construct.methods.diagrams import hatch, trace
from graphostatik.construct.methods.funicular import Arc, Numbering
from graphostatik.construct.methods.rigid_joints.developed import Developed
from graphostatik.construct.methods.rigid_joints.joints import Joints, turned_by
from graphostatik.model.parts.net import Vector, listed

from .holding_forces import holding_figure, holding_step, sway_shapes
from .joint_table import set_joint_table
from .sway import Hinged, settle

MOST_SWAYS_SHOWN = 3


def fixed_points(board: Board, frame: Developed, length: Scale) -> Joints:
    trial = board.scale("trial", FREE, 1 / 16)
    tallest = min(max(0.7 * length.mm(frame.girder.longest_field), 20 * board.lettering), 50 * board.lettering)
    fig = board.figure("member-points", x=length, y=trial, share=0.7, tallest=tallest, margins=Margins(0, 3, 0, 7))
    return Joints(fig, frame, trial.mm(1.0))


def state_figure(board: Board, joints: Joints, name: str, scale: Scale) -> Figure:
    longest = max(b.x - a.x for a, b in pairwise(joints.feet))
    tallest = max(longest, 40 * board.lettering)  # or a funicular's sides would be too steep to draw
    fig = board.figure(name, x=joints.fig.x, y=scale, share=1.3, tallest=tallest, margins=Margins(0, 5, 0, 7))
    with board.given():
        board.later(partial(joints.draw_members, fig))
    return fig


def draw_closing(fig: Figure, joints: Joints, ends: Sequence[float], curves: Sequence[list[Point]] = ()) -> None:
    for bar in range(len(ends) // 2):
        first, last = joints.closing(ends, bar)
        hatch(fig, curves[bar] if curves else joints.feet[2 * bar : 2 * bar + 2], fig.join(first, last), -1)
        fig.draw(Role.CLOSING, first, last)
    assert fig.y
    tips = (Point(foot.x, end) for foot, end in zip(joints.feet, ends, strict=True))
    for tip in {(round(tip.x, 3), round(tip.y, 3)): tip for tip in tips}.values():
        if abs(tip.y) > 0.5:
            label = Label("", tip.y * fig.y.per_mm, "moment", UP if tip.y > 0 else DOWN, "signed", 3)
            fig.draw(Role.READING, tip, shape=Shape.NOTE, label=label, sign=1 if tip.y > 0 else -1)


class Swaying:
    """The sway states of a frame, each of a size that takes about the given force."""

    def __init__(self, board: Board, joints: Joints, hinged: Hinged, force: float) -> None:
        self.board, self.joints, self.hinged = board, joints, hinged
        self.figures: list[Figure] = []
        self.trials: list[list[float]] = []
        for number, rotations in enumerate(hinged.rotations):
            turns = turned_by(rotations)
            guess = Scale(
                "", "moment", max(abs(turn) / span.beta for turn, span in zip(turns, joints.spans, strict=True)) / 90
            )
            rough = joints.carry(board.figure("scrap-sway", x=joints.fig.x, y=guess), turns, {}).ends
            # As by hand, the trial's greatest end moment is a round number.
            greatest = max(map(abs, rough))
            moment = round_up(force * greatest / abs(hinged.holding({}, rough)[number]))
            size = moment / (greatest * guess.per_mm)
            key = f"sway-{number}" + "-aside" * board.is_aside
            scale = board.scale(key, "moment", moment / 30)
            self.figures.append(fig := state_figure(board, joints, "sway", scale))
            moving = [
                name for node, name in enumerate(hinged.net.names) if math.hypot(*hinged.sways[number][node]) > 0.05
            ]
            fig.subject = Label(name=f"{number + 1} " * (len(hinged.sways) > 1) + f"({listed(moving)})")
            state = joints.carry(fig, [size * turn for turn in turns], {})
            board.later(partial(joints.draw_crossing_lines, fig, state))
            board.later(partial(joints.draw_carried, fig, state))
            board.later(partial(draw_closing, fig, joints, state.ends))
            moments = [height * scale.per_mm for height in state.ends]
            sizes = [size * (k == number) for k in range(len(hinged.sways))]
            self.trials.append([*hinged.holding({}, moments), *moments, *sizes])
        self.shares: list[float] = []

    def release(self, forces: Mapping[int, Vector], moments: Sequence[float]) -> tuple[list[float], dict[int, Vector]]:
        """The end moments and the joints' displacements, once nothing holds the frame."""
        hinged = self.hinged
        held = [*hinged.holding(forces, moments), *moments, *[0.0] * len(self.trials)]
        found = settle(self.board.figure("scrap-holding"), held, self.trials)
        own = [trial[k - len(self.trials)] for k, trial in enumerate(self.trials)]
        self.shares = [size / whole for size, whole in zip(found[len(moments) :], own, strict=True)]
        return found[: len(moments)], displaced(hinged, found[len(moments) :])


def displaced(hinged: Hinged, sizes: Sequence[float]) -> dict[int, Vector]:
    def moved(node: int, axis: int) -> float:
        return sum(size * sway[node][axis] for size, sway in zip(sizes, hinged.sways, strict=False))

    return {node: (moved(node, 0), moved(node, 1)) for node in range(len(hinged.net.names))}


class FrameMoments:
    def __init__(self, board: Board, frame: Developed, length: Scale, hinged: Hinged) -> None:
        self.board, self.frame, self.length, self.hinged = board, frame, length, hinged
        forces = [*frame.forces.values(), *(load.force for load in frame.loads)]
        reach = frame.girder.longest_field
        self.force = sum(math.hypot(*force) for force in forces) + sum(map(abs, frame.couples.values())) / reach or 1.0
        self.size = self.force * reach / 6
        sheet = board.sheet("members")
        sheet.title, sheet.method = "frame", "frame-fixed-points"
        with board.given():
            self.joints = joints = fixed_points(board, frame, length)
            board.later(partial(joints.draw_members, joints.fig, Role.MEMBER))
        step = board.step("member-points")
        board.later(partial(joints.draw_fixed_points, "last"))
        sheet.stack = [joints.fig]
        self.ends = self._held()
        self.moved = displaced(hinged, [])
        holding = hinged.holding(self.lumped, self.ends)
        sways = any(abs(force) > 1e-13 * self.force for force in holding)
        if holding and not sways:
            board.remark("no-sway")
        if sways and not frame.girder.is_loaded:
            self._sway(sheet, holding)
        with board.during(step):
            set_joint_table(board, joints)
        if sways and frame.girder.is_loaded:
            self._sway(board.sheet("sway"), holding)

    @cached_property
    def lumped(self) -> dict[int, Vector]:
        """The loads on the joints, with those on the members shared out by the lever rule."""
        net = self.frame.net
        found = dict.fromkeys(range(len(net.names)), (0.0, 0.0)) | dict(self.frame.forces)
        for load in self.frame.loads:
            bar, (x, y), share = net.bars[load.bar], load.force, self.frame.share(load)
            for node, own in ((bar.start, 1 - share), (bar.end, share)):
                found[node] = found[node][0] + own * x, found[node][1] + own * y
        return found

    def _held(self) -> list[float]:
        board, frame, joints, girder = self.board, self.frame, self.joints, self.frame.girder
        self.scale = scale = board.scale("held", "moment", self.size / 40)
        bent = girder.is_loaded or bool(frame.couples)
        fig = state_figure(board, joints, "held", scale) if bent else board.figure("held", x=self.length, y=scale)
        rays = board.scale("rays", "force", self.force / 100)
        polygon = board.figure("force-polygon", y=rays, serves=fig, margins=Margins(10, 2, 8, 2))
        self.polygons = loads = LoadPolygons(fig, polygon, girder, scale, 1, STRIP / 2 * board.lettering)
        loads.hang()
        self.fields, sections = [loads.fields[k] for k in frame.fields], Sections(girder.stretches)
        if bent and not board.is_aside:
            board.sheets[-1].stack.append(fig)
            board.sheets[-1].side = polygon if girder.is_loaded else None
        if girder.is_loaded:
            polygon.facts["H"] = Label("H", loads.pole_force, "force", form="given")
            board.step("member-funiculars")
            board.later(self._draw_funiculars)
        pairs = zip(self.fields, joints.spans[::2], strict=True)
        state = joints.carry(
            fig, [t for field, span in pairs for t in end_turns(loads, field, span, sections)], frame.couples
        )
        if girder.is_loaded:
            board.step("member-crossing")
            board.later(partial(joints.draw_crossing_lines, fig, state))
        if bent:
            board.step("member-sharing")
            board.later(partial(joints.draw_carried, fig, state))
            board.step("member-closing")
            board.later(lambda: draw_closing(fig, joints, state.ends, self._curves(fig)))
        return [height * scale.per_mm for height in state.ends]

    @cached_property
    def simple(self) -> list[list[Arc]]:
        """Each member's moments on two pins."""
        fig, per_mm = self.polygons.fig, self.scale.per_mm
        return [field.gap(fig.join(field.funicular.first, field.funicular.last), per_mm) for field in self.fields]

    def _curves(self, fig: Figure) -> list[list[Point]]:
        assert fig.y
        curves = [trace(fig, arcs, -1 / fig.y.per_mm) for arcs in self.simple]
        for curve, field in zip(curves, self.fields, strict=True):
            if field.funicular.weights:
                fig.draw(Role.RESULT, *curve)
        return curves

    def _draw_funiculars(self) -> None:
        loads, numbering = self.polygons, Numbering("ray")
        hung = {k: field.funicular for k, field in enumerate(self.fields) if field.funicular.weights}
        loads.polygon.parts = [(loads.mm(start), loads.mm(end)) for start, end in self.frame.reaches]
        for self.board.progress.part, funicular in hung.items():
            numbering.forces(loads.polygon, funicular.weights, funicular.stations)
            numbering.rays(funicular, len(hung) == 1)
            numbering.sides(funicular)

    def _sway(self, sheet: Sheet, holding: Sequence[float]) -> None:
        board, joints = self.board, self.joints
        sheet.title, sheet.method = "frame", sheet.method or "sway"
        board.step("sway" if len(holding) == 1 else "sways", count=Label(value=len(holding), form="given"))
        sheet.stack += [] if board.is_aside else [sway_shapes(board, self.hinged)]
        swaying = Swaying(board, joints, self.hinged, 1.2 * max(map(abs, holding)))
        board.step("holding-forces")
        board.step(holding_step(len(holding)))
        self.ends, self.moved = swaying.release(self.lumped, self.ends)
        if not board.is_aside:
            sheet.side = holding_figure(board, holding, swaying.trials, swaying.shares)
        board.step("swayed")
        fig = state_figure(board, joints, "swayed", scale := board.scale("swayed", "moment", self.size / 40))
        board.later(lambda: draw_closing(fig, joints, [scale.mm(end) for end in self.ends], self._curves(fig)))
        sheet.stack += [*swaying.figures[: MOST_SWAYS_SHOWN + 1 - len(sheet.stack)], fig]

    def at(self, bar: int, x: float) -> float:
        """The sagging moment at a distance from a member's start."""
        start, end = self.frame.reaches[bar]
        arc = next((arc for arc in self.simple[bar] if start + x <= arc.end), self.simple[bar][-1])
        share = x / (end - start)
        return arc.at(start + x) + (1 - share) * self.ends[2 * bar] + share * self.ends[2 * bar + 1]

    def outline(self, bar: int) -> list[tuple[float, float]]:
        start, end = self.frame.reaches[bar]
        places = (x - start for arc in self.simple[bar] for x in arc.samples(12))
        return [(x / (end - start), self.at(bar, x)) for x in dict.fromkeys(places)]

    def peak(self, bar: int) -> float | None:
        """Where between its ends a member's moment turns back, if it does."""
        funicular, (start, end) = self.fields[bar].funicular, self.frame.reaches[bar]
        closing = self.polygons.fig.join(*self.joints.closing([self.scale.mm(own) for own in self.ends], bar))
        places = [*funicular.parallel_tangents(closing), *(own.start for own in funicular.weights if not own.up_to)]
        inner = [x - start for x in places if 0.03 < (x - start) / (end - start) < 0.97]
        return max(inner, key=lambda x: abs(self.at(bar, x)), default=None)
