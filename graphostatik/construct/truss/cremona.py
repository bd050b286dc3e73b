"""Cremona's diagram: a point for each space, and between two of them a parallel to the bar that parts them."""

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from types import MappingProxyType
from typing import Protocol

from graphostatik.board import Board, Figure, Label, Margins, Point, Reading, Scale
from graphostatik.board.elements import EAST, UP
from graphostatik.construct.methods.linkage import Act, Linkage, Move
from graphostatik.model.parts.girder import letter
from graphostatik.model.parts.net import Net, Vector

from .indeterminate.known_forces import Joined, with_known_forces
from .outer_forces import OuterForce, carried_out, rim_points, spaces_of
from .reactions.free_tip import FROM_TIP, bar_ties, roller_ties
from .reactions.load_line import loads_in_a_row

WHOLE = "by-redundants"
ONE_POINT = 1e-8  # mm: two spaces so close together are the same


class SharedLoadLine(Protocol):
    """Finds the reactions on the diagram's own load line."""

    closing_step: int
    on_supports: list[OuterForce]  # loads that are laid off with the reactions

    def find(self, polygon: Figure, rim: Sequence[OuterForce]) -> tuple[dict[int, Point], Mapping[int, Vector]]:
        """The point of each outer space, and the reaction at each support. `rim` has the forces in their order."""


MOST_LISTED = 8  # of the points that one trial finds


class Cremona:
    """Clockwise round a joint, each force runs from the point of the space before it to that of the space after."""

    def __init__(
        self,
        board: Board,
        net: Net,
        outer: Sequence[OuterForce],
        scale: Scale,
        how: str | SharedLoadLine,
        name: str = "cremona",
        redundants: Mapping[int, float] = MappingProxyType({}),
    ) -> None:
        """`how` says where the reactions in `outer` come from; or it is the load line that is to find them.

        The forces in the `redundants` are known, and are laid off.
        """
        self.board, self.net, self.outer, self.scale, self.redundants = board, net, outer, scale, redundants
        self.fig = fig = board.figure(
            name, x=scale, y=scale, margins=Margins(6, 5, 6, 3.5), share=1.7, tallest=math.inf
        )
        self.spaces = spaces = spaces_of(net, outer)
        rim = spaces.rim
        self.names = [letter(k).lower() if k < len(rim) else str(k - len(rim) + 1) for k in range(len(spaces.borders))]
        added = len(spaces.edges) > len(net.bars) or any(spaces.paths)
        self.spaces_step = board.step(("spaces-added" if added else "spaces") + "-whole" * (how == WHOLE))

        self.outer_step = self.reactions_step = len(board.steps) + 1
        self._rollers = roller_ties(net, spaces, outer) if how == FROM_TIP else {}
        self._laid_off_late: list[OuterForce] = []
        known = self._outer_points(how)
        self.offsets = carried_out(spaces, [own.force for own in outer], scale)
        self.edge_of = {edge.bar: k for k, edge in reversed(list(enumerate(spaces.edges)))}
        self.ties = ties = [*bar_ties(net, spaces), *self._rollers.values()]
        lengths = {k: scale.mm(redundants[edge.bar]) for k, edge in enumerate(spaces.edges) if edge.bar in redundants}
        joined = with_known_forces(ties, self.offsets, lengths, known) if lengths else Joined(ties, self.offsets, {})
        self._laid_off = {tie: spaces.edges[edge].bar for tie, edge in joined.laid_off.items()}
        self._ends = [{start, end} for _, start, end in spaces.edges] + [{node} for node in self._rollers]
        self._ends += [{-1 - bar} for bar in self._laid_off.values()]
        self.joints: dict[int, int] = {}  # by step, the joint whose polygon it closes
        self.linkage = Linkage(
            len(spaces.borders), joined.ties, known, lambda space: space, lambda a, b: self._joint(a, b) is not None
        )
        self.points, self.wrong = self.linkage.construct(fig, known, joined.offsets)
        self._knees = {edge: fig.lay_off(self.points[ties[edge].start], *by) for edge, by in self.offsets.items()}
        self.steps: dict[int, int] = {}
        self.first_trial: dict[str, Label] = {}  # its joint, its space and the bar that it misses
        self._take_steps(self.linkage.moves)
        if how == FROM_TIP:
            self.reactions_step = board.step("truss-tip-reactions")
            found = {
                hold.node: (self.reaction(hold.node, EAST).value, self.reaction(hold.node, UP).value)
                for hold in net.holds
            }
            self.outer = [own if own.symbol else own._replace(force=found[own.node]) for own in outer]

    def _outer_points(self, how: str | SharedLoadLine) -> dict[int, Point]:
        if not isinstance(how, str):
            return self._by_load_line(how)
        return self._lay_off_loads() if how == FROM_TIP else self._lay_off_all(how)

    def _lay_off_loads(self) -> dict[int, Point]:
        self.board.step("truss-from-tip")
        row, count = loads_in_a_row(self.net, self.outer), len(self.spaces.rim)
        assert row
        first, loads = row
        known = {(first - 1) % count: self.fig.given(0.0, 0.0)}
        for space, load in enumerate(loads, first):
            known[space % count] = self.fig.lay_off(known[(space - 1) % count], *map(self.scale.mm, load.force))
        return known

    def _tie_name(self, tie: int) -> Label:
        """A bar's, or a roller's force."""
        edges = self.spaces.edges
        if tie < len(edges) or tie in self._laid_off:
            bar = edges[tie].bar if tie < len(edges) else self._laid_off[tie]
            return Label(name=self.net.bars[bar].caption)
        return Label(name=f"R({self.net.names[min(self._ends[tie])]})")

    def _lay_off_all(self, how: str) -> dict[int, Point]:
        self.board.step(f"outer-forces-{how}")
        return rim_points(self.fig, self.spaces, [own.force for own in self.outer])

    def _by_load_line(self, line: SharedLoadLine) -> dict[int, Point]:
        known, reactions = line.find(self.fig, [self.outer[own.force] for own in self.spaces.rim])
        self.outer = [own if own.symbol else own._replace(force=reactions[own.node]) for own in self.outer]
        self.reactions_step, self._laid_off_late = line.closing_step, line.on_supports
        return known

    def step_of(self, force: OuterForce) -> int:
        return self.outer_step if force.symbol and force not in self._laid_off_late else self.reactions_step

    def _joint(self, a: int, b: int) -> int | None:
        shared = self._ends[a] & self._ends[b]
        return min(shared) if shared else None

    def _name(self, joint: int | None) -> Label:
        return Label(name=self.net.names[joint] if joint is not None and 0 <= joint < len(self.net.names) else "×")

    def _take_steps(self, moves: Sequence[Move]) -> None:
        """A step for each joint; all the joints between a trial and its fit make one."""
        board, edges, on_trial, tried = self.board, self.spaces.edges, 0, list[str]()
        for act, point, ties in moves:
            if act is Act.TRIAL and not on_trial:
                joint = self._name(edges[ties[0]].start if ties[0] < len(edges) else None)
                facts, tried = {"joint": joint, "space": Label(name=self.names[point])}, [self.names[point]]
                board.step("joint-trial", **facts)
                self.first_trial = self.first_trial or facts
            elif act is Act.MEET and not on_trial:
                self._take_a_joint(point, ties)
            elif act is Act.FIT and on_trial == 1:
                self.first_trial = {"bar": self._tie_name(ties[0])} | self.first_trial
                if not board.is_aside:
                    board.steps[-1].facts["found"] = Label(name="/".join(tried[:MOST_LISTED]))
            elif act is Act.MEET or act is Act.TRIAL:
                tried.append(self.names[point])
            on_trial += (act is Act.TRIAL) - (act is Act.FIT)
            self._enter(ties, is_check=act is Act.CHECK)
        checks = [tie for tie, step in self.steps.items() if not step]
        if checks:
            board.step("last-joint", bar=self._tie_name(checks[-1]))
            self.steps |= dict.fromkeys(checks, board.progress.step)

    def _enter(self, ties: Sequence[int], is_check: bool) -> None:
        """Under the present step; a check waits for a step of its own."""
        edges, step = self.spaces.edges, self.board.progress.step
        for tie in ties:
            if tie < len(edges):
                self.steps[tie] = 0 if is_check and edges[tie].bar not in self.redundants else step
            elif tie in self._laid_off:
                self.steps[self.edge_of[self._laid_off[tie]]] = step

    def _take_a_joint(self, point: int, ties: Sequence[int]) -> None:
        (first, second), joint, space = map(self._tie_name, ties), self._joint(*ties), Label(name=self.names[point])
        if ties[0] in self._laid_off and first == second:
            self.board.step("joint-known", joint=first, space=space)
            return
        key = "joint" if joint is not None else "joint-section"
        self.board.step(key, joint=self._name(joint), first=first, second=second, space=space)
        if joint is not None:
            self.joints[self.board.progress.step] = joint

    def ends(self, edge: int) -> tuple[Point, Point]:
        start, end, _ = self.ties[edge]
        return self._knees.get(edge) or self.points[start], self.points[end]

    def force(self, bar: int) -> Reading:
        return self.readings[bar]

    @cached_property
    def readings(self) -> list[Reading]:
        """Each bar's force."""
        key, per_mm, names, found = self.fig.key, self.scale.per_mm, self.names, []
        for number, bar in enumerate(self.net.bars):
            edge = self.edge_of[number]
            a, b, _ = self.ties[edge]
            between = f"{names[a]}–{names[b]}" if a < b else f"{names[b]}–{names[a]}"
            start, end = self.ends(edge)
            found.append(Reading(key, start, end, bar.along, per_mm, "force", to_scale=True, between=between))
        return found

    def carried(self, bar: int) -> float:
        """Its force, for working on with. Rounding would be magnified in a truss whose loads stand on its supports."""
        reading = self.force(bar)
        return reading.value if abs(reading.length) > ONE_POINT else 0.0

    def forces(self, holds: Iterable[tuple[int, Vector]]) -> list[float]:
        """In the bars, and then in these directions of the supports."""
        return [*map(self.carried, range(len(self.net.bars))), *(self.reaction(*hold).value for hold in holds)]

    def sum_of_bars(self) -> float:
        """Of their forces' sizes times their lengths."""
        return sum(abs(self.carried(k)) * bar.length for k, bar in enumerate(self.net.bars))

    def reaction(self, node: int, along: Vector) -> Reading:
        rim = self.spaces.rim
        space = next(
            k for k, own in enumerate(rim) if self.outer[own.force].node == node and not self.outer[own.force].symbol
        )
        return self.fig.read(self.points[(space - 1) % len(rim)], self.points[space], along, self.scale)
