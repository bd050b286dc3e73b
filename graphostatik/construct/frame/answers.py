"""A frame under its standing loads: which reading each value is, which values the plate shows, and their labels."""

import math
from collections.abc import Iterator
from functools import cached_property
from itertools import groupby, pairwise
from typing import NamedTuple

from graphostatik.board import Reading, Role, Scale
from graphostatik.construct.jobs import SIGNS, Answers, Value, worked_out
from graphostatik.construct.methods.pieces import along
from graphostatik.construct.methods.rigid_joints.joints import Joints, sense
from graphostatik.model.names.frame import (
    AlongMember,
    EndForce,
    FixedDistance,
    MemberPeak,
    MemberPeakPlace,
    NodeRotation,
    SectionDeflection,
    SectionMoment,
    SectionShear,
    SectionTension,
    WithoutHaunches,
)
from graphostatik.model.names.grammar import LEFT, RIGHT, plain
from graphostatik.model.names.net import Displacement, EndMoment, NodeReaction, OfEnd
from graphostatik.model.names.questions import Question
from graphostatik.model.parts.girder import nearest
from graphostatik.model.parts.net import Net

from .indeterminate.by_fixed_points import ByFixedPoints
from .sheets import NIL, FrameSheets

VISIBLE = 1e-3  # of a diagram's greatest ordinate: a smaller one is not worth a name
EFFECTS: dict[type, str] = {SectionMoment: "M", SectionShear: "V", SectionTension: "N"}


class Section(NamedTuple):
    """Where in which diagram a value is read. `sign` is −1 if the value is the opposite of what is drawn."""

    effect: str
    bar: int
    x: float
    side: int
    sign: int


def from_start(net: Net, question: OfEnd) -> float:
    """The distance of a section from its member's start."""
    return net.bars[question.bar].length - question.section if question.end else question.section


class FrameAnswers(Answers):
    def __init__(self, sheets: FrameSheets) -> None:
        self.sheets, self.board, self.net, self.forces = sheets, sheets.board, sheets.net, sheets.forces

    def measure(self, question: Question) -> Reading:
        sheets, beside = self.sheets, (self.sheets.fig.key,)
        match question:
            case WithoutHaunches(of):
                return FrameAnswers(sheets.plain).measure(of)._replace(also_in=beside)
            case NodeReaction(node, axis):
                return sheets.reaction(node, axis)
            case FixedDistance():
                return self._joints.distance(question.number)
            case MemberPeakPlace(peak):
                return self._place(peak)
            case EndForce(bar, end) if pull := self._on_the_end(bar, end):
                inside = self.forces.at(*self._section(question)[:4])
                return worked_out(self.board, inside + (-pull if end else pull), "force", beside)
            case Displacement() | NodeRotation() | SectionDeflection():
                return worked_out(self.board, self._motion(question), question.quantity, beside)
        assert isinstance(question, OfEnd)
        section = self._section(question)
        return self._lever(section) or self._ordinate(section)

    def _lever(self, section: Section) -> Reading | None:
        """A student multiplies force by distance, and does not measure the answer off the diagram again."""
        if not (self.board.is_worksheet and section.effect == "M") or self.sheets.is_worked_out:
            return None
        lever = self.sheets.solution.length_at(*section[:4])
        return lever and lever._replace(per_mm=section.sign * lever.per_mm, also_in=(self.sheets.fig.key,))

    def _on_the_end(self, bar: int, end: int) -> float:
        member = self.sheets.members[bar]
        return sum(along(member.bar, load.force) for load in member.at.get(end * member.bar.length, ()))

    @cached_property
    def _joints(self) -> Joints:
        """Those of the whole frame, whether or not it was solved by them."""
        solution, frame = self.sheets.solution, self.sheets.frame
        if isinstance(solution, ByFixedPoints) and frame.core is frame:
            return solution.moments.joints
        with self.board.aside():
            length = Scale("", "length", frame.girder.length / 300)
            return Joints(self.board.figure("scrap-fixed-points", x=length), frame, 20.0)

    def _motion(self, question: Displacement | NodeRotation | SectionDeflection) -> float:
        bent = self.sheets.deflection
        if isinstance(question, SectionDeflection):
            return -sense(question.end) * bent.sag(question.bar, from_start(self.net, question))
        return (
            bent.rotation(question.node)
            if isinstance(question, NodeRotation)
            else bent.moved(question.node)[question.axis]
        )

    def _section(self, question: OfEnd) -> Section:
        member, way = self.sheets.members[question.bar], -sense(question.end)
        if isinstance(question, MemberPeak):
            return Section("M", question.bar, *self.forces.peak(question), way)
        x = nearest(from_start(self.net, question), member.cuts, member.bar.length)
        side = way * question.side if isinstance(question, AlongMember) else 0
        side = RIGHT if x == 0 else LEFT if x == member.bar.length else side or RIGHT
        if isinstance(question, EndMoment):
            return Section("M", question.bar, x, side, -way)
        effect = EFFECTS.get(type(question), "N")
        return Section(effect, question.bar, x, side, way if effect == "M" else 1)

    def _ordinate(self, section: Section) -> Reading:
        effect, bar, x, side, sign = section
        diagram, share = self.sheets.diagrams[effect][bar], x / self.net.bars[bar].length
        if length := self.sheets.solution.length_at(effect, bar, x, side):
            return diagram.carried(share, length, sign)._replace(is_worked_out=length.is_worked_out)
        return diagram.worked_out(share, self.forces.at(effect, bar, x, side), sign)

    def _place(self, peak: MemberPeak) -> Reading:
        """It is found on the curve, and measured along the member."""
        diagram, length = self.sheets.diagrams["M"][peak.bar], self.net.bars[peak.bar].length
        fig, axis, way = diagram.fig, diagram.axis, -sense(peak.end)
        assert fig.x
        start, foot = (
            axis.point(peak.end * diagram.length),
            axis.point(self.forces.peak(peak)[0] / length * diagram.length),
        )
        reading = fig.read(fig.given(*start), fig.traced(*foot), (way * axis.dx, way * axis.dy), fig.x)
        shear = self.sheets.solution.length_at("V", peak.bar, 0.0, RIGHT)
        return reading._replace(is_worked_out=shear is None or shear.is_worked_out)

    def main_values(self) -> list[str | Value]:
        if self.board.sketch:
            return []
        net, sheets, bars = self.net, self.sheets, range(len(self.net.bars))
        ends = {
            f"M({own.name})": EndMoment(k, end)
            for k, bar in enumerate(net.bars)
            for end, own in enumerate((bar, bar.turned()))
        }
        least = NIL * sheets.frame.force * net.size
        bent = [name for name, end in ends.items() if abs(self.forces.at(*self._section(end)[:4])) > least]
        inner = [name for bar in bars for name in self._inner_moments(bar)]
        names = [*(bent or inner or ends), *(inner if bent else ())]
        names += [f"R{axis}({net.names[hold.node]})" for hold in net.holds for axis in "xy"]
        if sheets.haunched:
            names += [f"plain({name})" for name in bent + inner if not name.startswith("at")]
        names += self._motions()
        names += [name for effect in "VN" for bar in bars for name in self._forces(effect, bar)]
        if isinstance(sheets.solution, ByFixedPoints) and sheets.frame.core is sheets.frame:
            names += [f"J({self._joints.name(end)})" for end in sorted(self._joints.lines)]
        return list(names)

    def _inner_moments(self, bar: int) -> Iterator[str]:
        """Its peaks, with the places of those that stand under no load; and those under a few loads."""
        member, name, peaks = self.sheets.members[bar], self.net.bars[bar].name, set()
        for sign, word in SIGNS.items():
            x, side = self.forces.peak(MemberPeak(bar, 0, sign))
            if (
                0 < x < member.bar.length
                and abs(self.forces.at("M", bar, x, side)) > 10 * VISIBLE * self._greatest["M"]
            ):
                peaks.add((x, side))
                yield f"{word}(M,{name})"
                yield from [] if x in member.at else [f"at({word}(M,{name}))"]
        for x, loads in member.at.items() if len(member.at) <= 3 else ():
            sides = {LEFT: "-", RIGHT: "+"} if any(load.couple for load in loads) else {LEFT: ""}
            for side, mark in sides.items() if 0 < x < member.bar.length else ():
                yield from [] if (x, side) in peaks else [f"M({name},{plain(x)}{mark})"]

    @cached_property
    def _greatest(self) -> dict[str, float]:
        force = self.sheets.frame.force
        floors = {"M": force * self.net.size, "V": force, "N": force}
        return {effect: max(self.sheets.greatest[effect], NIL * floor / VISIBLE) for effect, floor in floors.items()}

    def _level_until(self, effect: str, bar: int, x: float) -> float | None:
        """The next jump, if the value stays as it is up to there."""
        member = self.sheets.members[bar]
        end = min(cut for cut in member.jumps if cut > x)
        arcs = [arc for arc in self.forces.arcs(bar)[effect] if x <= arc.start < end]
        return (
            end
            if all(abs(arc.last - arcs[0].first) + arc.bend < NIL * self.sheets.frame.force for arc in arcs)
            else None
        )

    def _level_stretch(self, effect: str, bar: int, x: float, side: int) -> tuple[float, float] | None:
        """About a section, as far as the value stays the same. A load may make another effect jump there."""

        def is_the_same(stretch: tuple[float, float]) -> bool:
            start, end = stretch
            nil = NIL * self.sheets.frame.force
            same = abs(self.forces.at(effect, bar, end, LEFT) - self.forces.at(effect, bar, x, side)) < nil
            return same and self._level_until(effect, bar, start) is not None

        for is_level, run in groupby(pairwise(self.sheets.members[bar].jumps), is_the_same):
            stretches = list(run)
            if is_level and stretches[0][0] <= x <= stretches[-1][1]:
                return stretches[0][0], stretches[-1][1]
        return None

    def _forces(self, effect: str, bar: int) -> Iterator[str]:
        """One value for each level stretch, and both ends of each other."""
        member, name = self.sheets.members[bar], self.net.bars[bar].name
        length, jumps, named_end = member.bar.length, member.jumps, self.sheets.model.axial_ends[bar]
        told = named_end * length if effect == "N" and not self._on_the_end(bar, named_end) else None
        if effect == "N":
            yield f"N({member.bar.turned().name if named_end else name})"
        for start, end in pairwise(jumps):
            ends = [(start, RIGHT), (end, LEFT)]
            if self._level_until(effect, bar, start):
                ends = ends[1:] if end == told else ends[:1]
            for x, side in ends:
                is_told = x == told
                is_crowded = len(jumps) > 6 and 0 < x < length
                if (
                    not (is_told or is_crowded)
                    and abs(self.forces.at(effect, bar, x, side)) > VISIBLE * self._greatest[effect]
                ):
                    yield f"{effect}({name},{plain(x)}{'' if x in (0, length) else '+' if side > 0 else '-'})"

    def _motions(self) -> list[str]:
        net = self.net
        if not net.bars[0].EI:
            return []
        moved = [self.sheets.deflection.moved(node) for node in range(len(net.names))]
        far = max(range(len(moved)), key=lambda node: round(math.hypot(*moved[node]) / net.size, 12))
        return [f"u{axis}({net.names[far]})" for axis in "xy"] if math.hypot(*moved[far]) > 1e-12 * net.size else []

    def mark(self, question: Question, reading: Reading, rank: int) -> None:
        """A level stretch gets one number, at its middle."""
        if not (isinstance(question, EndMoment | MemberPeak | EndForce) or type(question) in EFFECTS):
            return
        assert isinstance(question, OfEnd)
        effect, bar, x, side, _ = section = self._section(question)
        diagram, member = self.sheets.diagrams[effect][bar], self.sheets.members[bar]
        self.board.progress.step = self.sheets.steps[effect]
        if reading.figure != diagram.fig.key and effect == "M":
            if not reading.is_worked_out:
                self.board.figures[reading.figure].draw(Role.GUIDE, reading.start, reading.end)
            reading = self._ordinate(section)
        if reading.figure != diagram.fig.key:
            return
        if effect != "M" and (stretch := self._level_stretch(effect, bar, x, side)):
            x = sum(stretch) / 2
            reading = diagram.worked_out(x / member.bar.length, reading.value)
        diagram.label(x / member.bar.length, question, reading, max(rank, 1 if len(self.net.bars) < 12 else 3))
