"""The links' forces that close their cuts, and the sum of all states."""

from collections.abc import Sequence

import numpy as np

from graphostatik.board import Board, Label, Reading, Sheet
from graphostatik.construct.methods.elimination import fitted
from graphostatik.construct.methods.equations import Equation, add_equations
from graphostatik.construct.methods.pieces import CutMember, Forces
from graphostatik.construct.methods.rigid_joints.developed import Developed
from graphostatik.model.frame import Frame
from graphostatik.model.names.frame import WithoutLinks
from graphostatik.model.names.net import Gap, Redundant
from graphostatik.model.parts.net import listed

from .figures import draw_released, moments_of
from .links import idle_links
from .released import Released

MOST_SHOWN = 3  # unit states; of more redundants, the first stands for all


class ByRedundants:
    method, step, forces_step = "frame-redundants", "states-added", "forces-added"

    def __init__(
        self,
        board: Board,
        given: Sheet,
        model: Frame,
        frame: Developed,
        members: Sequence[CutMember],
        cut: tuple[int, ...],
    ) -> None:
        self.board, self.frame, self.net, self.members, self.cut = board, frame, frame.net, members, cut
        self.loaded, *self.units = (Released(board, model, WithoutLinks(cut, k), frame.force) for k in (None, *cut))
        idle = idle_links(frame, cut) if self.loaded.is_loaded else ()
        self.shown = Released(board, model, WithoutLinks(cut, None, idle), frame.force) if idle else self.loaded
        self._solve_released(given)
        sheet = board.sheet("redundants")
        sheet.title, sheet.method = "frame", "redundants"
        if self.loaded.is_loaded:
            board.step("released-moments")
            sheet.stack.append(moments_of(board, self.shown))
        board.step("unit-link" if len(cut) <= MOST_SHOWN else "unit-links")
        for unit in self.units:
            unit.solve_aside()
        sheet.stack += [moments_of(board, unit) for unit in (self.units if len(cut) <= MOST_SHOWN else self.units[:1])]
        self._close_gaps()

    def _solve_released(self, given: Sheet) -> None:
        board, (picture,) = self.board, given.stack
        names = Label(name=listed([self._name(link) for link in self.cut]))
        step = board.step("release-links", count=Label(f"[{len(self.cut)}]"), redundants=names)
        draw_released(board, picture, self.shown, step)
        if idle := self.shown.case.idle:
            board.step("idle-links", links=Label(name=listed([self._name(link) for link in idle])))
            self.shown.solve_on(given)
            self.loaded.take_from(self.shown)
        elif self.loaded.is_loaded:
            self.loaded.solve_on(given)
        else:
            self.loaded.solve_aside()
        given.method, picture.title = "released-frame", "released-frame"
        for fig in filter(None, (*given.stack, given.side)):
            fig.case = self.shown.case

    def _name(self, link: int) -> str:
        return self.net.bars[link].caption

    def _close_gaps(self) -> None:
        board, cut, bars = self.board, self.cut, self.net.bars
        board.step("link-gaps")
        if any(self.frame.free) or any(hold.yields for hold in self.net.holds):
            board.step("strained-gaps")
        board.remark("link-units")
        self.gaps = np.array([self.loaded.gap(link) + self.frame.free[link] for link in cut])
        self.unit_gaps = np.array([[unit.gap(link) for unit in self.units] for link in cut])
        self.unit_gaps += np.diag([bars[link].length / bars[link].EA for link in cut])
        self.pulls = fitted(list(np.column_stack([self.unit_gaps, self.gaps])))[:-1].tolist()
        board.step("close-gaps" if len(cut) > 1 else "close-gap")
        add_equations(board, "equations", ("δ", "X"), len(cut), self._equation)

    def _equation(self, number: int) -> Equation:
        cut, link, factors = self.cut, self.cut[number], self.unit_gaps[number]
        felt = factors * (abs(factors) > 1e-12 * factors[number])
        return Equation(
            self._name(link),
            (Gap(cut, link, None, "deflection"), self.gaps[number]),
            lambda other: (Gap(cut, link, cut[other], "compliance"), felt[other]),
            (Redundant(link), self.pulls[number]),
        )

    def _shares(self) -> list[tuple[float, Released]]:
        return [(1.0, self.loaded), *((X / unit.times, unit) for X, unit in zip(self.pulls, self.units, strict=True))]

    def ends(self, bar: int) -> list[tuple[Forces, Forces]]:
        if bar in self.cut:
            return self.members[bar].between(0.0, 0.0, self.pulls[self.cut.index(bar)])
        number, is_turned = self.loaded.net.member(self.net.bars[bar].name)
        total = np.zeros(3)
        for share, state in self._shares():
            ends = state.forces.solution.ends(number)
            total += share * np.array(ends[-1][1] if is_turned else ends[0][0])
        moment, shear, tension = total.tolist()
        inside = self.members[bar]._replace(at={x: own for x, own in self.members[bar].at.items() if x})
        return inside.marched(Forces(-moment if is_turned else moment, shear, tension))

    def length_at(self, effect: str, bar: int, x: float, side: int) -> None:
        """Each is a sum of several states, and so worked out."""

    def reaction(self, node: int, axis: int) -> float:
        if (name := self.net.names[node]) in self.loaded.net.index:
            found = ((share, own.forces.solution.reaction(own.net.index[name], axis)) for share, own in self._shares())
            return sum(share * (own.value if isinstance(own, Reading) else own) for share, own in found)
        on_anchor = self.frame.forces.get(node, (0.0, 0.0))[axis]
        for link, _ in self.net.around[node]:
            bar = self.net.bars[link]
            on_anchor += self.pulls[self.cut.index(link)] * bar.along[axis] * (1 if bar.start == node else -1)
        return -on_anchor
