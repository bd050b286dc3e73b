"""A frame that statics alone cannot solve. Its cantilever arms go by statics all the same, and load the rest."""

from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

from graphostatik.board import Board, Label, Reading, Sheet
from graphostatik.board.claims import Says
from graphostatik.construct.frame.determinate.pressure_line import PressureLine
from graphostatik.construct.frame.determinate.sections import WalkedSections
from graphostatik.construct.frame.determinate.statics import laid_off, polygon_for
from graphostatik.construct.frame.determinate.tree import Trees
from graphostatik.construct.frame.determinate.walk import Walk
from graphostatik.construct.methods.pieces import CutMember, Forces
from graphostatik.construct.methods.rigid_joints.developed import Developed
from graphostatik.construct.methods.rigid_joints.joints import sense
from graphostatik.construct.pictures.net import places, plan_figure
from graphostatik.construct.pictures.scales import length_scale
from graphostatik.model.frame import Frame
from graphostatik.model.names.net import EndMoment
from graphostatik.model.parts.net import listed

from .moments import FrameMoments
from .reactions import FrameReactions
from .sway import HingedFrame


class ByFixedPoints:
    method, step, forces_step = "frame", "moments-on-frame", "forces-worked-out"

    def __init__(
        self, board: Board, given: Sheet, model: Frame, frame: Developed, members: Sequence[CutMember]
    ) -> None:
        self.members, self.count = members, len(frame.core.net.bars)
        core = frame if frame.core is frame else self._without_arms(board, frame)
        board.step("frame-given")
        length = length_scale(board, model, core.shown_length, core.shown_spans, 15.0, key="members")
        if not board.is_aside:
            gaps = ((before[1] + after[0]) / 2 for before, after in pairwise(core.shown_reaches))
            board.breaks = [length.mm(x) for x in (0.0, *gaps, core.shown_length)]
        self.moments = FrameMoments(board, given, core, length, HingedFrame(board, core.net))
        self._state_arm_couples(frame)

    def _state_arm_couples(self, frame: Developed) -> None:
        """Over the moments that they enter."""
        inner, least = len(frame.core.net.names), 1e-9 * frame.force * frame.net.size
        for number, bar in list(enumerate(frame.net.bars))[self.count :]:
            end = bar.nodes.index(min(bar.nodes))
            couple = sense(end) * self.arms.ends(number)[-end][end].M
            if bar.nodes[end] < inner and abs(couple) > least:
                symbol, claim = f"M([{(bar.turned() if end else bar).name}])", Says(EndMoment(number, end))
                self.moments.fig.legend.append(
                    (None, Label(symbol, couple, "moment", phrase="arm-couple", claim=claim))
                )

    def _without_arms(self, board: Board, frame: Developed) -> Developed:
        net, inner, trees = frame.net, len(frame.core.net.names), Trees(frame, self.members)
        for number in range(self.count, len(net.bars)):
            if (root := min(net.bars[number].nodes)) < inner:
                trees.grow_arm(number, root)
        plan = plan_figure(board, "scrap-arms", board.scale("arms", "length", net.size / 200))
        adder = polygon_for(board, frame, plan, "scrap-polygon")
        loads = laid_off(adder, trees.actions)
        walk = Walk(trees, PressureLine(adder, loads, loads[-1].tip))
        self.arms = WalkedSections(net, adder, walk)
        forces = {node: force for node, force in frame.forces.items() if node < inner}
        couples = {node: couple for node, couple in frame.couples.items() if node < inner}
        for (node, *_), passed in zip(trees.roots, walk.roots, strict=True):
            (x, y), per_mm = forces.get(node, (0.0, 0.0)), self.arms.force.per_mm
            forces[node] = x + (passed.tip.x - passed.tail.x) * per_mm, y + (passed.tip.y - passed.tail.y) * per_mm
            if moment := passed.moment(places(plan, [net.points[node]])[0]):
                couples[node] = couples.get(node, 0.0) + moment
        board.step("frame-arms", arms=Label(name=listed([bar.caption for bar in net.bars[self.count :]])))
        on_core = tuple(load for load in frame.loads if load.bar < self.count)
        free = frame.free[: self.count] + frame.free[len(net.bars) :]
        return Developed(frame.core.net, frame.core.hinges, forces, couples, on_core, free=free, whole=net)

    @cached_property
    def _reactions(self) -> FrameReactions:
        return FrameReactions(self.moments)

    def ends(self, bar: int) -> list[tuple[Forces, Forces]]:
        if bar >= self.count:
            return self.arms.ends(bar)
        first, last = self.moments.ends[2 * bar : 2 * bar + 2]
        return self.members[bar].between(first, last, self._reactions.tension(bar))

    def length_at(self, effect: str, bar: int, x: float, side: int) -> Reading | None:
        """With sway a moment is a sum of several states, each times its share, and so worked out."""
        if effect != "M" or bar not in self.moments.frame.shown or self.moments.sways:
            return None
        return self.moments.length_at(bar, x, side)

    def reaction(self, node: int, axis: int) -> float:
        return self._reactions.forces[node][axis]
