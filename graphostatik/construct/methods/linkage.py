"""Points that are tied to each other by lines of known direction: Cremona's diagram and Williot's plan are both such.

A point tied to two known ones is an intersection. Where there is none, a point is set down on trial, the work goes on
until some tie is missed, and false position gives the true place.
"""

import heapq
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import combinations
from typing import Any, NamedTuple

from graphostatik.board import Figure, Line, Point
from graphostatik.construct.methods.plane_forces.funicular import scrap
from graphostatik.model.parts.net import Vector
from graphostatik.model.reading.errors import refusal

from .chain import false_position

FIRST_TRIAL, SECOND_TRIAL = 40.0, 9.0  # mm
LEAST_SINE = 1e-7


class Tie(NamedTuple):
    """From `start`, after a known offset, `end` lies along the direction."""

    start: int
    end: int
    along: Vector


class Move(NamedTuple):
    kind: str  # "meet" two ties, set down a "trial" along one, "fit" a trial to one, or "check" one
    point: int  # for a fit, the point that was on trial
    ties: tuple[int, ...]


class _Work:
    def __init__(
        self, fig: Figure, ties: Sequence[Tie], known: Mapping[int, Point], offsets: Mapping[int, Vector]
    ) -> None:
        self.fig, self.ties, self.offsets = fig, ties, offsets
        self.points = dict(known)
        self.trials: dict[int, dict[int, Point]] = {}  # for each, the points that it moves
        self.wrong: dict[int, dict[int, Point]] = {}

    def line(self, tie: int, point: int, trial: Mapping[int, Point]) -> Line:
        """On which a tie wants one of its ends."""
        start, end, (dx, dy) = self.ties[tie]
        other, way = (start, 1) if point == end else (end, -1)
        source = trial.get(other) or self.points[other]
        if offset := self.offsets.get(tie):
            source = self.fig.lay_off(source, way * offset[0], way * offset[1])
        return self.fig.parallel(Line(0.0, 0.0, dx, dy), source)

    def touched_by(self, ties: Iterable[int]) -> list[int]:
        return [
            k for k, moved in self.trials.items() if any(end in moved for tie in ties for end in self.ties[tie][:2])
        ]

    def misfit(self, tie: int, trial: Mapping[int, Point]) -> float:
        end = self.ties[tie].end
        return self.line(tie, end, trial).offset(trial.get(end) or self.points[end])

    def make(self, move: Move, guess: float = 0.0, step: float = FIRST_TRIAL) -> None:
        kind, point, ties = move
        if kind == "check":
            return
        if kind == "fit":
            self._fit(point, ties[0])
            return

        def found(trial: Mapping[int, Point], along: float = guess) -> Point:
            first = self.line(ties[0], point, trial)
            return (
                self.fig.point(*first.point(along))
                if kind == "trial"
                else self.fig.meet(first, self.line(ties[1], point, trial))
            )

        for k in self.touched_by(ties) if self.trials else ():
            self.trials[k][point] = found(self.trials[k])
        self.points[point] = found({})
        if kind == "trial":
            self.trials[point] = {point: found({}, guess + step)}

    def _fit(self, trial: int, tie: int) -> None:
        moved = self.wrong[trial] = self.trials.pop(trial)
        shifts = {k: (p.x - self.points[k].x, p.y - self.points[k].y) for k, p in moved.items()}
        change = self.misfit(tie, moved) - self.misfit(tie, {})

        def mended(state: Mapping[int, Point]) -> dict[int, Point]:
            misfit = self.misfit(tie, state)
            share = false_position(self.fig, lambda t: misfit + t * change)
            return {
                k: self.fig.lay_off(state.get(k) or self.points[k], share * x, share * y)
                for k, (x, y) in shifts.items()
            }

        touched = self.touched_by([tie])
        for k, other in self.trials.items():
            if k in touched or not other.keys().isdisjoint(moved):
                other |= mended(other)
        self.points |= mended({})


class Linkage:
    """Finds a workable order once; it serves for any offsets. `rank` says which point to take first."""

    def __init__(
        self,
        count: int,
        ties: Sequence[Tie],
        known: Iterable[int],
        rank: Callable[[int], Any],
        together: Callable[[int, int], bool] = lambda a, b: True,
        loose: bool = False,
    ) -> None:
        self.ties, self.moves, self.known = ties, list[Move](), list(known)
        work = _Work(scrap(), ties, dict.fromkeys(self.known, Point(0.0, 0.0)), {})
        own: list[list[int]] = [[] for _ in range(count)]
        for number, tie in enumerate(ties):
            own[tie.start].append(number)
            own[tie.end] += [number] * (tie.end != tie.start)
        holding: list[list[int]] = [[] for _ in range(count)]
        ready: list[tuple[bool, Any, int, tuple[int, ...]]] = []
        near: list[tuple[Any, int]] = []
        used: set[int] = set()

        def make(move: Move) -> None:
            self.moves.append(move)
            used.update(move.ties)
            if move.kind == "meet" and not work.trials:
                work.points[move.point] = Point(0.0, 0.0)  # without offsets, only a trial leaves the origin
            else:
                work.make(move)

        def spread(point: int) -> None:
            for tie in own[point]:
                other = ties[tie].start + ties[tie].end - point
                if tie in used:
                    continue
                if other in work.points:
                    make(self._closing(work, tie))
                    continue
                holding[other].append(tie)
                heapq.heappush(near, (rank(other), other))
                pairs = [
                    (not together(*pair), -sine, pair)
                    for pair in combinations(holding[other][-4:], 2)
                    if (sine := self._sine(*pair)) > LEAST_SINE
                ]
                if pairs:
                    apart, _, pair = min(pairs)
                    heapq.heappush(ready, (apart, rank(other), other, pair))

        for point in list(work.points):
            spread(point)
        while ready or near:
            point, pair = heapq.heappop(ready)[2:] if ready else (heapq.heappop(near)[1], ())
            if point not in work.points:
                make(Move("meet", point, pair) if pair else Move("trial", point, (holding[point][0],)))
                spread(point)
        if work.trials and not loose:
            raise refusal("members", "the structure is so near to a mechanism that its lines do not meet")

    def _sine(self, a: int, b: int) -> float:
        (ax, ay), (bx, by) = self.ties[a].along, self.ties[b].along
        return abs(ax * by - ay * bx)

    @staticmethod
    def _closing(work: _Work, tie: int) -> Move:
        """A tie between two known points settles the trial that moves it most, or else is a check."""
        effects = []
        for trial in work.touched_by([tie]):
            moved = work.trials[trial]
            reach = max(max(map(abs, moved[end])) for end in (trial, *work.ties[tie][:2]) if end in moved)
            effects.append((abs(work.misfit(tie, moved)) / (reach or 1.0), trial))
        effect, trial = max(effects, default=(0.0, 0))
        return Move("fit", trial, (tie,)) if effect > 1e-9 else Move("check", 0, (tie,))

    def freedoms(self, fig: Figure) -> list[dict[int, Point]]:
        """Of a loose linkage: how the points move with each trial that nothing settles."""
        work = _Work(fig, self.ties, dict.fromkeys(self.known, Point(0.0, 0.0)), {})
        for move in self.moves:
            work.make(move)
        return [work.points | moved for moved in work.trials.values()]

    def construct(
        self, fig: Figure, known: Mapping[int, Point], offsets: Mapping[int, Vector]
    ) -> tuple[dict[int, Point], dict[int, dict[int, Point]]]:
        """The points, and for each trial the wrong places that it gave them."""
        work = _Work(fig, self.ties, known, offsets)
        for move in self.moves:
            work.make(move)
        if work.wrong:
            # Again from near the truth, as false position is the surer the less it has to mend.
            first, work = work, _Work(fig, self.ties, known, offsets)
            for move in self.moves:
                guess = (
                    first.line(move.ties[0], move.point, {}).along(first.points[move.point])
                    if move.kind == "trial"
                    else 0.0
                )
                work.make(move, guess, SECOND_TRIAL if not fig.pencil.size else FIRST_TRIAL)
        return work.points, work.wrong
