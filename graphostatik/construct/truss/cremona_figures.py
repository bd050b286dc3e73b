"""Inking a Cremona diagram, and the spaces, forces and signs on the picture of its truss."""

import math
from collections.abc import Mapping
from functools import cached_property

from graphostatik.board import Board, Figure, Label, Point, Role, Shape, round_up
from graphostatik.board.claims import AsLongAs, AsWideAs, HasSign, Relation, ToMember
from graphostatik.board.geometry import bounds
from graphostatik.construct.jobs import says
from graphostatik.construct.methods.plane_forces.funicular import draw_in_polygon
from graphostatik.construct.pictures.net import (
    MOST_LETTERED,
    as_reaction,
    clear_of_members,
    draw_force,
    grouped,
    joins,
    places,
)
from graphostatik.model.names.net import BarForce

from .cremona import Cremona
from .outer_forces import load_label, load_name, state_loads

IDLE = 1e-9  # of the greatest force: a bar with less carries nothing
MOST_TRIALS_SHOWN, MOST_NAMED_ON_TRIAL = 2, 4
MOST_NAMED = 7  # bars whose forces are written in the diagram
MOST_GIVEN_WAY_TO = 25  # bars
MOST_SIZED = 8  # loads whose sizes stand at their arrows; those of more stand in the legend
WIDEST = 2.6  # mm: a bar that is as wide as its force is large
ROLES = {1: Role.TENSION, -1: Role.COMPRESSION}


class CremonaFigures:
    def __init__(self, board: Board, cremona: Cremona, picture: Figure, widths: bool) -> None:
        self.board, self.cremona, self.picture = board, cremona, picture
        self.net, self.spaces, self.fig = cremona.net, cremona.spaces, cremona.fig
        self.per_width = 0.0  # the force that a millimetre of a bar's width stands for
        if widths and (greatest := max(abs(cremona.carried(bar)) for bar in range(len(self.net.bars)))):
            self.per_width = round_up(greatest / (WIDEST * board.lettering))
            picture.legend.append((None, Label("", self.per_width, "force", form="width", phrase="bar-width")))

    def draw(self) -> None:
        with self.board.during(self.cremona.spaces_step):
            self._draw_added()
            self._letter_spaces()
        # An arrow stands aside from the bars' forces that are drawn before it.
        is_from_tip = self.cremona.reactions_step > max(self.cremona.steps.values())
        are_bars_first = is_from_tip or len(self.net.bars) <= MOST_GIVEN_WAY_TO
        for draw in (self._draw_outer_forces, self._draw_bars)[:: -1 if are_bars_first else 1]:
            draw()
        self._draw_trials()
        self._name_points()

    @cached_property
    def forces(self) -> list[BarForce]:
        return list(map(BarForce, range(len(self.net.bars))))

    @cached_property
    def signs(self) -> list[int]:
        cremona = self.cremona
        lengths = [reading.length for reading in cremona.readings]
        least = IDLE * max(*map(abs, lengths), *(cremona.scale.mm(math.hypot(*own.force)) for own in cremona.outer))
        return [(length > least) - (length < -least) for length in lengths]

    @cached_property
    def _at(self) -> list[Point]:
        """The joints on the picture, with those added at crossings."""
        return places(self.picture, self.spaces.points)

    def _draw_added(self) -> None:
        spaces, at = self.spaces, self._at
        for joint in range(len(self.net.names), len(at)):
            self.picture.draw(Role.HELPER, at[joint], shape=Shape.DOT)
        for half in (half for path in spaces.paths for half in path):
            claim = ToMember(Relation.LIES_ON, *self.net.bars[spaces.edges[half // 2].bar].nodes)
            self.picture.draw(
                Role.CLOSING_RAY, at[spaces.tail(half)], at[spaces.tail(half ^ 1)], aside=1.5, claims=[claim]
            )

    def _letter_spaces(self) -> None:
        spaces = self.spaces
        for space, border in enumerate(spaces.borders if len(self._at) <= MOST_LETTERED else ()):
            label, partner = Label(name=self.cremona.names[space], rank=2, centred=True), f"space-{space}"
            if space >= len(spaces.rim):
                middle = places(self.picture, [spaces.middle(border)])
                self.picture.draw(Role.SPACE, *middle, shape=Shape.NOTE, label=label, partner=partner)
            else:
                point, turn, gap = self._outside(space)
                away = math.cos(turn), math.sin(turn)
                self.picture.draw(
                    Role.SPACE, point, shape=Shape.NOTE, label=label, partner=partner, across=away, aside=gap
                )

    def _outside(self, space: int) -> tuple[Point, float, float]:
        """Where an outer space's letter stands: off a point, at an angle and a distance."""
        spaces, at, border = self.spaces, self._at, self.spaces.borders[space]
        if border:
            half = border[len(border) // 2]
            a, b = at[spaces.tail(half)], at[spaces.tail(half ^ 1)]
            return Point((a.x + b.x) / 2, (a.y + b.y) / 2), spaces.angle(half) + math.pi / 2, 4.5
        first, second = spaces.rim[space], spaces.rim[(space + 1) % len(spaces.rim)]
        return at[first.joint], first.angle - max((first.angle - second.angle) % math.tau, 0.9) / 2, 9.0

    def draw_loads(self) -> None:
        """On the picture, where they belong to the model."""
        at, loads = places(self.picture, self.net.points), [own for own in self.cremona.outer if own.symbol]
        is_crowded = len(loads) > MOST_SIZED
        if is_crowded:
            state_loads(self.picture, self.net, loads)
        for number, _, angle in sorted(
            self.spaces.rim, key=lambda own: self.net.points[self.cremona.outer[own.force].node]
        ):
            node, force, symbol = self.cremona.outer[number]
            if symbol:
                label = load_name(symbol, len(loads)) if is_crowded else load_label(symbol, force)
                held = any(hold.node == node for hold in self.net.holds) and math.sin(angle) < -0.7
                draw_force(
                    self.picture,
                    Role.LOAD,
                    at[node],
                    force,
                    (math.cos(angle), math.sin(angle)),
                    label,
                    symbol,
                    7.0 if held else 1.2,
                )

    def _nearer(self, trial: Mapping[int, Point]) -> dict[int, Point]:
        """Any trial serves, so the one shown misses by a set share of the diagram and keeps to the sheet."""
        true, box = self.cremona.points, bounds(self.cremona.points.values())
        share = 0.1 * max(box.width, box.height) / (max(math.dist(point, true[k]) for k, point in trial.items()) or 1.0)
        return {
            k: Point(true[k].x + share * (x - true[k].x), true[k].y + share * (y - true[k].y))
            for k, (x, y) in trial.items()
        }

    def _draw_outer_forces(self) -> None:
        cremona, rim = self.cremona, self.spaces.rim
        is_roomy = len(rim) <= MOST_SIZED + 2  # and then no force goes without its name
        for space in sorted(range(len(rim)), key=lambda k: not cremona.outer[rim[k].force].symbol):
            node, force, symbol = cremona.outer[rim[space].force]
            a, b = cremona.points[(space - 1) % len(rim)], cremona.points[space]
            self.board.progress.step = cremona.step_of(cremona.outer[rim[space].force])
            if math.dist(a, b) <= 1e-6:
                continue
            if symbol:
                draw_in_polygon(self.fig, Role.LOAD, a, b, load_name(symbol, len(rim), 2 if is_roomy else 4), symbol)
                continue
            (directed, size), partner = as_reaction(node), f"held-{node}"
            label = Label("R", math.dist(a, b) * cremona.scale.per_mm, "force", rank=3, claim=size)
            named = label._replace(symbol=f"R([{self.net.names[node]}])", form="again", rank=2)
            draw_in_polygon(self.fig, Role.REACTION, a, b, named, partner, [directed])
            side = clear_of_members(self.net, node, force, (math.cos(rim[space].angle), math.sin(rim[space].angle)))
            draw_force(self.picture, Role.REACTION, self._at[node], force, side, label, partner, 6.5, [directed])

    def _label(self, bar: int) -> Label:
        symbol = f"[{self.net.bars[bar].name}]"
        return says(BarForce(bar), self.cremona.force(bar), symbol=symbol, form="signed", rank=2)

    def _draw_bars(self) -> None:
        cremona, edges, bars, signs = self.cremona, self.spaces.edges, self.net.bars, self.signs
        is_named = len(bars) <= MOST_NAMED
        for edge, self.board.progress.step in cremona.steps.items():
            number, (start, end) = edges[edge].bar, cremona.ends(edge)
            bar, sign, force, partner = bars[number], signs[number], self.forces[number], f"bar-{number}"
            has_sign = HasSign(force, sign)
            if edge in cremona.offsets:
                self.fig.draw(Role.CLOSING_RAY, cremona.points[cremona.ties[edge].start], start)
            if sign:
                claims = ToMember(Relation.PARALLEL, bar.start, bar.end), AsLongAs(force), has_sign
                label = self._label(number) if is_named else None
                self.fig.draw(ROLES[sign], start, end, label=label, partner=partner, claims=claims)
            if edge != cremona.edge_of[number]:
                continue
            a, b = self._at[bar.start], self._at[bar.end]
            if sign:
                shown = joins(bar), has_sign
                drawn = self.picture.draw(ROLES[sign], a, b, shape=Shape.BAR, partner=partner, claims=shown)
                if self.per_width:
                    drawn.claims += (AsWideAs(force, self.per_width),)
                    drawn.width = abs(cremona.force(number).value) / self.per_width
            else:
                idle = ToMember(Relation.LIES_ON, *bar.nodes), has_sign
                self.picture.draw(Role.RESULT, Point((a.x + b.x) / 2, (a.y + b.y) / 2), shape=Shape.HINGE, claims=idle)

    def _draw_trials(self) -> None:
        cremona = self.cremona
        trials = list(cremona.wrong.values())
        for moved in map(self._nearer, trials if len(trials) <= MOST_TRIALS_SHOWN else trials[:1]):
            for edge, (start, end, _) in enumerate(cremona.ties):
                if moved.keys() & {start, end} and edge in cremona.steps and edge not in cremona.offsets:
                    self.board.progress.step = cremona.steps[edge]
                    self.fig.draw(Role.GUIDE, *self._on_trial(moved, start, end))
            for space, point in list(moved.items())[:MOST_NAMED_ON_TRIAL]:
                label = Label(name=cremona.names[space] + "′", rank=4)
                self.fig.draw(Role.GUIDE, point, shape=Shape.NOTE, label=label)

    def _on_trial(self, moved: Mapping[int, Point], start: int, end: int) -> tuple[Point, Point]:
        """A tie to a point that stands is drawn already, as far as the other one's true place."""
        if start in moved and end in moved:
            return moved[start], moved[end]
        space = start if start in moved else end
        return self.cremona.points[space], moved[space]

    def _name_points(self) -> None:
        cremona, points = self.cremona, sorted(self.cremona.points.items())
        steps = [cremona.step_of(cremona.outer[own.force]) for own in self.spaces.rim]
        earlier = map(min, steps, [*steps[1:], steps[0]])
        found_in = {k: step for k, step in enumerate(earlier) if k in cremona.linkage.known}
        for edge, step in cremona.steps.items():
            for space in cremona.ties[edge][:2]:
                found_in.setdefault(space, step)
        first = {point: space for space, point in reversed(points)}
        for point, names in grouped([(point, cremona.names[space]) for space, point in points]):
            self.board.progress.step = found_in[first[point]]
            label = Label(name=names, rank=1 if len(points) < 120 else 3)
            self.fig.draw(Role.SPACE, point, shape=Shape.RING, label=label, partner=f"space-{first[point]}")
