"""How much of each trial sway lets go of the forces that hold a frame: drawn for one or two, and tabled for more."""

from collections.abc import Sequence

from graphostatik.board import Board, Figure, Label, Margins, Point, Role, Shape, Sheet
from graphostatik.board.claims import AsLongAs, Directed, ParallelTo, Says
from graphostatik.board.elements import DOWN, EAST, UP
from graphostatik.board.figure import AXIS, ORIGIN
from graphostatik.board.geometry import bounds, line_through
from graphostatik.construct.jobs import says
from graphostatik.construct.methods.tables import set_table, table
from graphostatik.model.names.frame import HoldingForce, Shifts, SwayShare, WhenHeld, WhenSwayed
from graphostatik.model.names.questions import Question, Total

from .trials import Trials

MOST_IN_FULL = 4  # sways, for which the table holds every force of every state
SHARE_WIDTH = 22.0  # mm: a small share is written with a power of ten


class Release:
    def __init__(self, board: Board, held: Sequence[float], trials: Trials, imposed: Shifts) -> None:
        """`held` is with the joints moved as far as is `imposed` on them."""
        self.board, self.held, self.trials, self.tried, self.imposed = board, held, trials, trials.tried, imposed

    @property
    def step(self) -> str:
        return {1: "holding", 2: "holding-polygon"}.get(len(self.held), "holdings")

    def find(self, sheet: Sheet) -> list[float]:
        """The shares. What shows them becomes the sheet's side figure."""
        if self.board.is_aside:
            return self.trials.shares(self.held)
        if len(self.held) == 1:
            return self._by_line(sheet)
        if len(self.held) == 2:
            return self._by_polygon(sheet)
        shares = self.trials.shares(self.held)
        if len(shares) <= MOST_IN_FULL:
            sheet.side = self._full_table(shares)
        else:
            self._short_table(shares)
        return shares

    def _force(self, sway: int, trial: int | None = None) -> Question:
        """Against a sway: under the loads, or in a trial."""
        force = HoldingForce(self.trials.hinged.shifts(sway))
        if trial is not None:
            return WhenSwayed(force, self.tried[trial].shifts)
        return Total((WhenHeld(force), WhenSwayed(force, self.imposed))) if self.imposed else WhenHeld(force)

    def _share(self, number: int) -> Says:
        return Says(SwayShare(tuple(trial.shifts for trial in self.tried), number, self.imposed))

    def _by_line(self, sheet: Sheet) -> list[float]:
        board, (held,), (change,) = self.board, self.held, self.tried[0].holding
        scale = board.scale("holding", "force", max(abs(held), abs(change)) / 50)
        sheet.side = fig = board.figure("holding", y=scale, margins=Margins(14, 6, 14, 6))
        about = -held / change  # only to size the figure
        beyond, unit = 3 * board.lettering, 43 * board.lettering / (max(1, about) - min(0, about))
        first, second = fig.point(0.0, scale.mm(held)), fig.point(unit, scale.mm(held + change))
        zero = fig.meet(fig.join(first, second), AXIS)
        fig.draw(Role.AXIS, Point(min(0, zero.x) - beyond, 0.0), Point(max(unit, zero.x) + beyond, 0.0))
        fig.draw(Role.CLOSING, *sorted((first, second, zero)))
        forces = self._force(0), Total((self._force(0), self._force(0, 0)))
        for number, (point, force) in enumerate(zip((first, second), forces, strict=True)):
            reading = fig.height(point, UP, f"F_{{{number}}}")
            label = says(force, reading, toward=UP if point.y >= 0 else DOWN)
            fig.draw(Role.READING, reading.start, point, label=label, claims=[AsLongAs(force)])
        share = zero.x / unit
        fig.draw(Role.RESULTANT, zero, shape=Shape.DOT, label=Label("t", share, "ratio", claim=self._share(0)))
        return [share]

    def _by_polygon(self, sheet: Sheet) -> list[float]:
        states = [self.held, *(trial.holding for trial in self.tried)]
        scale = self.board.scale("holding", "force", max(abs(force) for state in states for force in state) / 50)
        sheet.side = fig = self.board.figure("holding-polygon", x=scale, y=scale, margins=Margins(7, 5, 7, 5))
        start, *tips = (fig.point(*map(scale.mm, state)) for state in states)
        first, second = (fig.join(ORIGIN, tip) for tip in tips)
        corner = fig.meet(fig.parallel(first, start), second)
        box = bounds([ORIGIN, start, corner, *tips])
        box = box.grown(0.05 * max(box.width, box.height))
        fig.draw(Role.AXIS, Point(box.left, 0.0), Point(box.right, 0.0), label=Label("F_{1}", toward=EAST))
        fig.draw(Role.AXIS, Point(0.0, box.bottom), Point(0.0, box.top), label=Label("F_{2}", toward=UP))
        arrows = []
        for number, (tip, trial) in enumerate(zip((start, *tips), (None, 0, 1), strict=True)):
            way, claim = (
                line_through(ORIGIN, tip),
                Directed(((self._force(0, trial), EAST), (self._force(1, trial), UP))),
            )
            role, label = Role.REACTION if number else Role.RESULTANT, Label(f"[{number}]", toward=(way.dx, way.dy))
            arrows.append(fig.draw(role, ORIGIN, tip, shape=Shape.ARROW, label=label, claims=[claim]))
        for state, trial in enumerate((None, 0, 1)):
            for sway in (0, 1):
                value = self._force_cell(sway, trial)._replace(symbol=f"F_{{{sway + 1}}}([{state}])", form="unit")
                fig.legend.append((None, value))
        shares = []
        for number, (a, b, line) in enumerate(((start, corner, first), (corner, ORIGIN, second))):
            shares.append((line.along(b) - line.along(a)) / line.along(tips[number]))
            label = Label(f"t_{{{number + 1}}}", shares[number], "ratio", claim=self._share(number))
            # The second lies on the line of its trial, and would be hidden by it.
            aside = 1.2 if number and shares[number] < 0 else 0.0
            claims = [ParallelTo(arrows[number + 1])]
            fig.draw(Role.CLOSING, a, b, shape=Shape.ARROW, label=label, aside=aside, claims=claims)
        return shares

    def _force_cell(self, sway: int, trial: int | None) -> Label:
        force = self.held[sway] if trial is None else self.tried[trial].holding[sway]
        return Label("", force, "force", form="signed", claim=Says(self._force(sway, trial)))

    def _share_cell(self, number: int, shares: Sequence[float]) -> Label:
        return Label("", shares[number], form="signed", claim=self._share(number))

    def _full_table(self, shares: Sequence[float]) -> Figure:
        count = len(shares)

        def row(state: int) -> list[tuple[Label, Role, int]]:
            trial = state - 1 if state else None
            share = Label("+[1]") if trial is None else self._share_cell(trial, shares)
            cells = Label(f"[{state}]"), *(self._force_cell(sway, trial) for sway in range(count)), share
            return [(cell, Role.READING, 0) for cell in cells]

        heads = [Label(phrase="state"), *(Label(f"F_{{{k + 1}}}") for k in range(count)), Label("t†")]
        return table(self.board, "holdings", heads, [12.0, *[13.0] * count, SHARE_WIDTH], range(count + 1), row, 0.0)

    def _short_table(self, shares: Sequence[float]) -> None:
        def row(sway: int) -> list[tuple[Label, Role, int]]:
            forces = self._force_cell(sway, None), self._force_cell(sway, sway)
            return [
                (cell, Role.READING, 0) for cell in (Label(f"[{sway + 1}]"), *forces, self._share_cell(sway, shares))
            ]

        heads = [Label("k"), Label("F_{k0}"), Label("F_{kk}"), Label("t†")]
        self.board.remark("own-holding-forces")
        set_table(self.board, "holdings", heads, (8.0, 15.0, 15.0, SHARE_WIDTH), len(shares), row)
