"""A frame under its standing loads: which reading each value is, and which values the plate shows."""

import math

from graphostatik.board import Reading
from graphostatik.construct.jobs import Answers, worked_out
from graphostatik.construct.methods.rigid_joints.joints import sense
from graphostatik.model.names.frame import EndForce, FixedDistance, SectionMoment, WithoutHaunches
from graphostatik.model.names.grammar import plain
from graphostatik.model.names.net import Displacement, EndMoment, NodeReaction, OfEnd
from graphostatik.model.names.questions import Question

from .sheets import FrameSheets, from_start


class FrameAnswers(Answers):
    def __init__(self, sheets: FrameSheets) -> None:
        self.sheets, self.board, self.net, self.moments = sheets, sheets.board, sheets.net, sheets.moments

    def measure(self, question: Question) -> Reading:
        beside = (self.sheets.fig.key,)
        match question:
            case WithoutHaunches(of):
                return FrameAnswers(self.sheets.plain).measure(of)._replace(also_in=beside)
            case EndMoment(end=end):
                return self._moment(question, sense(end))
            case SectionMoment(end=end):
                return self._moment(question, -sense(end))
            case NodeReaction():
                return self.sheets.reaction(question)
            case FixedDistance():
                return self.moments.joints.distance(question.number)
            case EndForce(bar, end):
                return worked_out(self.board, self.sheets.reactions.tension(bar, end), "force", beside)
            case Displacement(node, axis):
                return worked_out(self.board, self.moments.moved[node][axis], "deflection", beside)
        raise LookupError(question)

    def _moment(self, question: OfEnd, sign: int) -> Reading:
        """With sway it is a sum of several states, each times its share, and so worked out."""
        bar, x = question.bar, from_start(self.net, question)
        diagram, share = self.sheets.diagrams[bar], x / self.net.bars[bar].length
        if not self.moments.sways:
            return diagram.carried(share, self.moments.length_at(bar, x), sign)
        moment = self.moments.ends[question.number] if isinstance(question, EndMoment) else self.moments.at(bar, x)
        return diagram.worked_out(share, moment, sign)

    def main_values(self) -> list[str]:
        if self.board.sketch:
            return []
        net, joints, moved = self.net, self.moments.joints, self.moments.moved
        ends = [f"M({joints.name(end)})" for end in range(len(joints.spans))]
        bent = [name for name, end in zip(ends, self.moments.ends, strict=True) if end]
        peaks = [
            f"M({bar.name},{plain(round(x, 3 - math.floor(math.log10(bar.length))))})"
            for k, bar in enumerate(net.bars)
            if (x := self.moments.peak(k))
        ]
        names = [*(bent or ends), *peaks, *(f"R{axis}({net.names[hold.node]})" for hold in net.holds for axis in "xy")]
        if self.sheets.haunched:
            names += [f"plain({name})" for name in bent + peaks]
        far = max(moved, key=lambda node: round(math.hypot(*moved[node]) / net.size, 12))
        if net.bars[0].EI and any(moved[far]):
            names += [f"u{axis}({net.names[far]})" for axis in "xy"]
        return [
            *names,
            *(f"N({bar.name})" for bar in net.bars),
            *(f"J({joints.name(end)})" for end in sorted(joints.lines)),
        ]
