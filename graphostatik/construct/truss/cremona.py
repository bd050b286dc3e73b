"""Cremona's diagram: a point for each space, and between two of them a parallel to the bar that parts them."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from graphostatik.board import Board, Figure, Label, Margins, Point, Reading, Role, Scale, Shape
from graphostatik.board.geometry import bounds
from graphostatik.construct.methods.linkage import Act, Linkage, Move, Tie
from graphostatik.construct.methods.loads import pushes
from graphostatik.construct.methods.plane_forces.funicular import draw_force as draw_in_polygon
from graphostatik.construct.methods.williot import grouped
from graphostatik.construct.pictures.net import clear_of_members, draw_force, ground_side, open_side, places
from graphostatik.model.parts.girder import letter
from graphostatik.model.parts.net import Net, Vector

from .spaces import Spaces

IDLE = 1e-9  # of the greatest force: a bar with less carries nothing
MOST_TRIALS_SHOWN = 2


class OuterForce(NamedTuple):
    node: int
    force: Vector
    symbol: str  # empty for a reaction


class Cremona:
    """Clockwise round a joint, each force runs from the point of the space before it to that of the space after."""

    def __init__(
        self, board: Board, net: Net, picture: Figure, outer: Sequence[OuterForce], scale: Scale, how: str
    ) -> None:
        self.board, self.net, self.picture, self.outer, self.scale = board, net, picture, outer, scale
        self.fig = fig = board.figure(
            "cremona", x=scale, y=scale, margins=Margins(9, 4, 9, 4), share=1.7, tallest=math.inf
        )
        self.spaces = spaces = Spaces(net, [(force.node, self._sides(force)) for force in outer])
        rim = spaces.rim
        self.names = [letter(k).lower() if k < len(rim) else str(k - len(rim) + 1) for k in range(len(spaces.borders))]
        board.step("spaces" + "-added" * (len(spaces.edges) > len(net.bars) or any(spaces.paths)))
        board.later(self._letter_spaces)

        self.outer_step = board.step(f"outer-forces-{how}")
        known = {len(rim) - 1: Point(0.0, 0.0)}
        for space, (number, _, _) in enumerate(rim[:-1]):
            known[space] = fig.lay_off(known[(space - 1) % len(rim)], *map(scale.mm, outer[number].force))
        board.later(self._draw_outer_forces)
        self.offsets: dict[int, Vector] = {}
        for force, path in zip(outer, spaces.paths, strict=True):
            for half in path:
                (x, y), way = self.offsets.get(half // 2, (0.0, 0.0)), -1 if half % 2 else 1
                self.offsets[half // 2] = x + way * scale.mm(force.force[0]), y + way * scale.mm(force.force[1])

        ties = [
            Tie(spaces.space[2 * k], spaces.space[2 * k + 1], net.bars[edge.bar].along)
            for k, edge in enumerate(spaces.edges)
        ]
        self.linkage = Linkage(
            len(spaces.borders), ties, known, lambda space: space, lambda a, b: self._joint(a, b) is not None
        )
        self.points, self.wrong = self.linkage.construct(fig, known, self.offsets)
        self.edge_of = {edge.bar: k for k, edge in reversed(list(enumerate(spaces.edges)))}
        self.steps: dict[int, int] = {}
        self._take_steps(self.linkage.moves)
        board.later(self._draw)

    def _sides(self, outer: OuterForce) -> list[Vector]:
        x, y = outer.force
        if not outer.symbol:
            hold = next(hold for hold in self.net.holds if hold.node == outer.node)
            return [ground_side(self.net, outer.node, pushes(hold)), open_side(self.net, outer.node)]
        return [(-x, -y), (x, y)]

    def _joint(self, a: int, b: int) -> int | None:
        return min(set(self.spaces.edges[a][1:]) & set(self.spaces.edges[b][1:]), default=None)

    def _name(self, joint: int | None) -> Label:
        return Label(name=self.net.names[joint] if joint is not None and joint < len(self.net.names) else "×")

    def _take_steps(self, moves: Sequence[Move]) -> None:
        """A step for each joint; all the joints between a trial and its fit make one."""
        board, edges, on_trial = self.board, self.spaces.edges, 0
        for act, point, ties in moves:
            if act is Act.TRIAL and not on_trial:
                board.step("joint-trial", joint=self._name(edges[ties[0]].start), space=Label(name=self.names[point]))
            elif act is Act.MEET and not on_trial:
                first, second = (Label(name=self.net.bars[edges[tie].bar].name) for tie in ties)
                joint = self._joint(*ties)
                joint_or_not = "joint" if joint is not None else "joint-section"
                board.step(
                    joint_or_not,
                    joint=self._name(joint),
                    first=first,
                    second=second,
                    space=Label(name=self.names[point]),
                )
            on_trial += (act is Act.TRIAL) - (act is Act.FIT)
            self.steps |= dict.fromkeys(ties, board.progress.step if act is not Act.CHECK else 0)
        checks = [tie for tie, step in self.steps.items() if not step]
        if checks:
            board.step("last-joint", bar=Label(name=self.net.bars[edges[checks[-1]].bar].name))
            self.steps |= dict.fromkeys(checks, board.progress.step)

    def _ends(self, edge: int) -> tuple[Point, Point]:
        start, end, _ = self.linkage.ties[edge]
        dx, dy = self.offsets.get(edge, (0.0, 0.0))
        return Point(self.points[start].x + dx, self.points[start].y + dy), self.points[end]

    def force(self, bar: int) -> Reading:
        return self.fig.read(*self._ends(self.edge_of[bar]), self.net.bars[bar].along, self.scale)

    def between(self, bar: int) -> str:
        return "–".join(self.names[space] for space in sorted(self.linkage.ties[self.edge_of[bar]][:2]))

    def reaction(self, node: int, along: Vector) -> Reading:
        rim = self.spaces.rim
        space = next(
            k for k, own in enumerate(rim) if self.outer[own.force].node == node and not self.outer[own.force].symbol
        )
        return self.fig.read(self.points[(space - 1) % len(rim)], self.points[space], along, self.scale)

    def signs(self) -> list[int]:
        lengths = [self.force(bar).length for bar in range(len(self.net.bars))]
        least = IDLE * max(*map(abs, lengths), *(self.scale.mm(math.hypot(*own.force)) for own in self.outer))
        return [(length > least) - (length < -least) for length in lengths]

    def _letter_spaces(self) -> None:
        spaces, at = self.spaces, places(self.picture, self.spaces.points)
        for joint in range(len(self.net.names), len(at)):
            self.picture.draw(Role.HELPER, at[joint], shape=Shape.DOT)
        for path in spaces.paths:
            for half in path:
                self.picture.draw(Role.CLOSING_RAY, at[spaces.tail(half)], at[spaces.tail(half ^ 1)], aside=1.5)
        for space, border in enumerate(spaces.borders if len(at) <= 150 else ()):
            label = Label(name=self.names[space], rank=2, centred=True)
            if space >= len(spaces.rim):
                self.picture.draw(
                    Role.SPACE,
                    *places(self.picture, [spaces.middle(border)]),
                    shape=Shape.NOTE,
                    label=label,
                    partner=f"space-{space}",
                )
                continue
            if border:
                half = border[len(border) // 2]
                a, b, turn = at[spaces.tail(half)], at[spaces.tail(half ^ 1)], spaces.angle(half) + math.pi / 2
                point, gap = Point((a.x + b.x) / 2, (a.y + b.y) / 2), 4.5
            else:
                first, second = spaces.rim[space], spaces.rim[(space + 1) % len(spaces.rim)]
                point, turn, gap = (
                    at[first.joint],
                    first.angle - max((first.angle - second.angle) % math.tau, 0.9) / 2,
                    9.0,
                )
            self.picture.draw(
                Role.SPACE,
                point,
                shape=Shape.NOTE,
                label=label,
                partner=f"space-{space}",
                across=(math.cos(turn), math.sin(turn)),
                aside=gap,
            )

    def draw_loads(self) -> None:
        """On the picture, where they belong to the model."""
        at, loads = places(self.picture, self.net.points), [own for own in self.outer if own.symbol]
        alike = len(loads) > 8 and len({round(math.hypot(*own.force), 9) for own in loads}) == 1
        for number, _, angle in sorted(self.spaces.rim, key=lambda own: self.net.points[self.outer[own.force].node]):
            node, force, symbol = self.outer[number]
            if symbol:
                label = Label(symbol, float(f"{math.hypot(*force):.4g}"), "force", form="given", rank=1)
                if len(loads) > 8:
                    self.picture.legend.append((None, label._replace(symbol="P") if alike else label))
                    label = Label(symbol, rank=3)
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

    def _draw_outer_forces(self) -> None:
        rim, at = self.spaces.rim, places(self.picture, self.net.points)
        for space in sorted(range(len(rim)), key=lambda k: not self.outer[rim[k].force].symbol):
            node, force, symbol = self.outer[rim[space].force]
            a, b = self.points[(space - 1) % len(rim)], self.points[space]
            if math.dist(a, b) > 1e-6:
                label = Label(symbol, rank=4) if symbol else Label(name=self.net.names[node], rank=3)
                draw_in_polygon(self.fig, Role.LOAD if symbol else Role.REACTION, a, b, label, symbol or f"held-{node}")
                if not symbol:
                    side = clear_of_members(
                        self.net, node, force, (math.cos(rim[space].angle), math.sin(rim[space].angle))
                    )
                    label = Label("R", math.dist(a, b) * self.scale.per_mm, "force", rank=3)
                    draw_force(self.picture, Role.REACTION, at[node], force, side, label, f"held-{node}", 6.5)

    def _nearer(self, trial: Mapping[int, Point]) -> dict[int, Point]:
        """Any trial serves, so the one shown misses by a set share of the diagram and keeps to the sheet."""
        true, box = self.points, bounds(self.points.values())
        share = 0.1 * max(box.width, box.height) / (max(math.dist(point, true[k]) for k, point in trial.items()) or 1.0)
        return {
            k: Point(true[k].x + share * (x - true[k].x), true[k].y + share * (y - true[k].y))
            for k, (x, y) in trial.items()
        }

    def _draw(self) -> None:
        board, fig, signs, at = self.board, self.fig, self.signs(), places(self.picture, self.net.points)
        roles: Mapping[int, Role] = {1: Role.TENSION, -1: Role.COMPRESSION}
        found = dict.fromkeys(range(len(self.spaces.rim)), self.outer_step)
        for edge, step in self.steps.items():
            board.progress.step, bar = step, self.spaces.edges[edge].bar
            start, end = self._ends(edge)
            for space in self.linkage.ties[edge][:2]:
                found.setdefault(space, step)
            if edge in self.offsets:
                fig.draw(Role.CLOSING_RAY, self.points[self.linkage.ties[edge].start], start)
            if signs[bar]:
                fig.draw(roles[signs[bar]], start, end, partner=f"bar-{bar}")
            if edge == self.edge_of[bar]:
                a, b = (at[node] for node in self.net.bars[bar].nodes)
                if signs[bar]:
                    self.picture.draw(roles[signs[bar]], a, b, shape=Shape.BAR, partner=f"bar-{bar}")
                else:
                    self.picture.draw(Role.RESULT, Point((a.x + b.x) / 2, (a.y + b.y) / 2), shape=Shape.HINGE)
        for moved in map(self._nearer, self.wrong.values() if len(self.wrong) <= MOST_TRIALS_SHOWN else ()):
            for edge, (start_space, end_space, _) in enumerate(self.linkage.ties):
                if start_space in moved and end_space in moved and edge not in self.offsets:
                    board.progress.step = self.steps[edge]
                    fig.draw(Role.GUIDE, moved[start_space], moved[end_space])
        first = {point: space for space, point in sorted(self.points.items(), reverse=True)}
        for point, names in grouped([(point, self.names[space]) for space, point in sorted(self.points.items())]):
            board.progress.step = found[first[point]]
            label = Label(name=names, rank=2 if len(self.points) < 120 else 3)
            fig.draw(Role.SPACE, point, shape=Shape.RING, label=label, partner=f"space-{first[point]}")
