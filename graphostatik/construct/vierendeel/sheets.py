"""A Vierendeel girder under its standing loads: its sheets, and the marks of the values read off them."""

from dataclasses import replace
from functools import cached_property
from itertools import pairwise

from graphostatik.board import Board, Figure, Label, Margins, Point, Reading, Role, Shape
from graphostatik.board.claims import AsLongAs, Directed
from graphostatik.board.elements import DOWN, UP
from graphostatik.construct.jobs import says, sign_of
from graphostatik.construct.methods.bending.deflection_sheet import DeflectionSheet
from graphostatik.construct.methods.bending.elastic_line import ElasticLine
from graphostatik.construct.methods.bending.planimeter import MomentArea, Sections
from graphostatik.construct.methods.diagrams import diagram
from graphostatik.construct.methods.funicular import value_at
from graphostatik.construct.methods.member_diagrams import MemberDiagram
from graphostatik.model.names.grammar import RIGHT
from graphostatik.model.names.questions import Joined, Question
from graphostatik.model.names.vierendeel import (
    ChordForce,
    ChordMoments,
    GirderMemberMoments,
    LowerChordMoment,
    NodeMoment,
    PostReaction,
    PostSag,
    PostShear,
    PostTension,
    SimpleMoment,
)
from graphostatik.model.parts.girder import Stretch
from graphostatik.model.vierendeel import Vierendeel

from .chord_forces import ChordForces
from .direct import bend_apart
from .pictures import CUT_AT, draw_cut, members
from .theory import Theory


class VierendeelSheets:
    def __init__(self, model: Vierendeel, board: Board, theory: Theory, picture: Figure) -> None:
        assert picture.x
        self.model, self.board, self.length, self.mm = model, board, picture.x, picture.x.mm
        sheet = board.sheet("chain")
        self.found = found = ChordForces(model, board, theory, self.length)
        found.bending.fig.share, found.bending.fig.title = 0.9, "simple-moments"
        sheet.stack, sheet.side = [picture, found.bending.fig, found.fixed_fig, found.fig], found.bending.polygon
        sheet.title, sheet.method = "vierendeel", model.method
        if found.is_direct and not model.hinged:
            found.apart = bend_apart(model, board, picture)
        self._members_sheet(picture)
        self.deflection = self._deflection_sheet(picture) if model.has_stiffness else None

    def _members_sheet(self, picture: Figure) -> None:
        board, model = self.board, self.model
        sheet = board.sheet("members")
        self._shears_step = board.step("post-shears")
        self._draw_chord_forces()
        self._cut_step = board.step("post-forces")
        self.cut = board.figure("cut-girder", x=self.length, margins=Margins(0, 6, 0, 4))
        board.later(lambda: draw_cut(self.cut, model, board.lettering, self.found.worked_out))
        is_tall = self.mm(max(model.heights)) > (board.height - 150 * board.lettering) / 3
        last = board.sheet("member-moments") if is_tall else sheet
        self._moments_step, self._moments_sheet = board.step("member-moments"), last
        if self.found.is_direct:
            board.step("direct-moments" if model.hinged else "direct-moments-apart")
        self.frames = [
            board.figure(name, x=self.length, margins=Margins(0, 5, 0, 5)) for name in ("chord-moments", "post-moments")
        ]
        board.later(self._draw_moments)
        sheet.stack = [self.forces, self.cut, *self.frames]
        if is_tall:
            sheet.stack, last.stack = [picture, self.forces, self.cut], [picture, *self.frames]
        for own in (sheet, last):
            own.title, own.method = "vierendeel", model.method

    def _draw_chord_forces(self) -> None:
        """`steps` has the two ends of each post's step, from the left panel's level to the right one's."""
        board, posts = self.board, self.model.posts
        self.scale = scale = board.scale("chord-forces", "force", self.found.scale.per_mm)
        self.forces = fig = board.figure("chord-forces", x=self.length, y=scale, tallest=55 * board.lettering)
        feet = [Point(self.mm(x), 0.0) for x in posts]
        corners = [
            fig.carry(force, feet[k + end], UP, scale) for k, force in enumerate(self.found.chords) for end in (0, 1)
        ]
        outline = [feet[0], *corners, feet[-1]]
        self.steps = list(zip(outline[::2], outline[1::2], strict=True))
        places = tuple(x for ends in pairwise(posts) for x in ends)
        forces = tuple(ChordForce(k, x) for k, x in enumerate(posts[:-1]) for _ in (0, 1))
        diagram(fig, corners, Joined(places, forces))

    @cached_property
    def diagrams(self) -> dict[NodeMoment, tuple[MemberDiagram, int]]:
        """Each member end's diagram, with 0 for the member's start and 1 for its end."""
        model, board, moments = self.model, self.board, self.found.end_moments
        chords, posts = [end for end in moments if end.toward], [end for end in moments if not end.toward]
        found: dict[NodeMoment, tuple[MemberDiagram, int]] = {}
        for fig, ends, room in zip(
            self.frames, (chords, posts), (0.4 * max(model.post_heights), 0.5 * min(model.panels)), strict=True
        ):
            greatest = max(*(abs(moments[end]) for end in ends), 1e-6 * max(map(abs, self.found.moments)))
            if ends is chords:
                greatest = max([greatest, *(abs(moment) for line in self._lower_chord for _, moment in line)])
            fig.stated = board.scale(fig.key, "moment", greatest / min(self.mm(room), 11 * board.lettering))
            for start in (end for end in ends if end.toward == RIGHT or not (end.toward or end.upper)):
                end = start.far_end(model.posts)
                tint = 1 if start.toward else model.post_underside(start.x)
                subject = GirderMemberMoments(start)
                member = MemberDiagram(fig, self._node(start), self._node(end), fig.stated, subject, tint=tint)
                found |= {start: (member, 0), end: (member, 1)}
        return found

    @cached_property
    def _lower_chord(self) -> list[list[tuple[float, float]]]:
        """For each panel, its moments at shares of its length, if loads stand on it."""
        found, lines = self.found, []
        for k, (a, b) in enumerate(pairwise(self.model.posts) if found.is_direct else ()):
            arcs = found.chord_moments(k, False)
            area = MomentArea(arcs, Sections(()))
            places = {x for arc in arcs for x in arc.samples(24)} | {lobe[0] for lobe in area.lobes(a, b, 0.0)}
            lines.append([((x - a) / (b - a), value_at(arcs, x, RIGHT)) for x in sorted(places)])
        return lines

    def _node(self, end: NodeMoment) -> Point:
        return Point(self.mm(end.x), self.mm(self.model.post_heights[end.post]) if end.upper else 0.0)

    def _draw_moments(self) -> None:
        moments, diagrams = self.found.end_moments, self.diagrams
        for fig in self.frames:
            members(fig, self.model, Role.MEMBER_AXIS)
        is_straight = max(map(abs, moments.values())) <= 1e-9 * max(map(abs, self.found.moments))
        if is_straight and not self._lower_chord:
            self.board.remark_on(self._moments_sheet.key, "no-moments")
            for fig in self.frames:
                fig.stated, fig.facts["nil"] = None, Label()
            return
        for start, (member, end) in diagrams.items():
            if self._lower_chord and start.toward == RIGHT and not start.upper:
                self._draw_loaded_chord(member, start.post)
            elif not end:
                member.draw([(0.0, -moments[start]), (1.0, moments[start.far_end(self.model.posts)])])

    def _draw_loaded_chord(self, member: MemberDiagram, panel: int) -> None:
        line, (a, b) = self._lower_chord[panel], self.model.posts[panel : panel + 2]
        member.draw(line)
        t, moment = max(line, key=lambda point: point[1])
        if 0.1 < t < 0.9:
            member.label(t, LowerChordMoment(a + t * (b - a)), member.worked_out(t, moment), 3)

    def _deflection_sheet(self, picture: Figure) -> ElasticLine:
        """Mohr's method on the lower chord with its own moments (no. 26), or on the upper if the lower is hinged."""
        model, theory, upper = self.model, self.found.theory, self.model.hinged == "bottom"
        sheet, stretches, arcs = self.board.sheet("deflection"), [], []
        for k, (panel, ends) in enumerate(zip(theory.panels, pairwise(model.posts), strict=True)):
            stretches.append(Stretch(*ends, panel.stiffness if upper else model.bending.bottom[k]))
            arcs += self.found.chord_moments(k, upper)
        chord = replace(model.girder.unloaded(), stretches=tuple(stretches))
        area, noise = MomentArea(arcs, Sections(stretches)), 1e-13 * max(map(abs, self.found.moments))
        found = DeflectionSheet(self.board, chord, self.length, area, noise, {}, ChordMoments(upper))
        found.moments.title = "upper-chord-moments" if upper else "lower-chord-moments"
        self._sag_step = self.board.progress.step
        sheet.stack, sheet.side = [picture, found.moments, found.fig], found.polygon
        sheet.title, sheet.method = "vierendeel", "elastic-line"
        return found.line

    def mark(self, question: Question, reading: Reading, rank: int) -> None:
        progress, found = self.board.progress, self.found
        match question:
            case PostReaction(x=x):
                progress.step = found.beam_step
                found.bending.mark_reaction(question, x, reading)
            case NodeMoment():
                progress.step, (member, end) = self._moments_step, self.diagrams[question]
                member.label(end, question, reading, 3)
            case PostShear() | PostTension():
                self._mark_on_cut(question, reading)
            case SimpleMoment():
                self._mark_ordinate(question, reading, found.beam_step, "")
            case PostSag():
                self._mark_ordinate(question, reading, self._sag_step, "")
            case ChordForce(post) if abs(reading.length) > 1e-6:
                self._mark_ordinate(question, reading, found.chain_step, reading.symbol)
                progress.step, sign = self._shears_step, sign_of(reading.value)
                label = says(question, reading, toward=(0.0, sign), form="bare", rank=2)
                at = Point(reading.end.x, self.steps[post][1].y)
                self.forces.draw(Role.READING, at, shape=Shape.NOTE, label=label, sign=sign)

    def _mark_ordinate(self, question: Question, reading: Reading, step: int, symbol: str) -> None:
        if abs(reading.length) > 1e-6:
            self.board.progress.step, outward = step, UP if reading.end.y > reading.start.y else DOWN
            label = says(question, reading, symbol=symbol, toward=outward, form="bare", rank=2)
            fig, sign = self.board.figures[reading.figure], sign_of(reading.value)
            fig.draw(Role.READING, reading.start, reading.end, label=label, sign=sign, claims=[AsLongAs(question)])

    def _mark_on_cut(self, question: PostShear | PostTension, reading: Reading) -> None:
        size, shear = self.board.lettering, isinstance(question, PostShear)
        if shear and abs(reading.length) > 1e-6:
            self.board.progress.step, claims = self._shears_step, (AsLongAs(question), Directed(((question, UP),)))
            partner = f"pi-{question.post + 1}"
            self.forces.draw(
                Role.RESULTANT, reading.start, reading.end, shape=Shape.ARROW, partner=partner, claims=claims
            )
        self.board.progress.step = self._cut_step
        height = (
            CUT_AT[self.model.hinged] * self.mm(self.model.post_heights[question.post])
            + (15.5 if shear else 11.5) * size
        )
        label, role = says(question, reading, form="bare", centred=True), Role.FROM_LEFT if shear else Role.FROM_RIGHT
        self.cut.draw(role, Point(self.mm(question.x), height), shape=Shape.NOTE, label=label)
