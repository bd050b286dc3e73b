"""A Vierendeel girder by construction: the simple beam's funicular, the chain of chord forces, and what follows."""

from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from operator import mul

from graphostatik.board import Board, Figure, Label, Margins, Point, Reading, Role, Shape
from graphostatik.board.elements import DOWN, UP
from graphostatik.board.scale import FREE
from graphostatik.construct.methods.bending.deflection_sheet import Deflection
from graphostatik.construct.methods.bending.moments import Bending
from graphostatik.construct.methods.bending.planimeter import MomentArea, Sections
from graphostatik.construct.methods.chain import Chain
from graphostatik.construct.methods.diagrams import diagram
from graphostatik.construct.methods.funicular import Arc
from graphostatik.construct.methods.moving_loads.decked import MovingPart, Travelled
from graphostatik.construct.methods.rigid_joints.member_moments import MemberDiagram
from graphostatik.construct.pictures.elevation import length_scale
from graphostatik.model.names.grammar import LEFT, RIGHT, Question
from graphostatik.model.parts.girder import Stretch
from graphostatik.model.vierendeel import Vierendeel

from .pictures import CUT_AT, draw_cut, girder_picture, members
from .theory import Blend, Theory

NARROWEST_PANEL, TALLEST_GIRDER = 19.0, 40.0  # mm


def symbol(effect: Question) -> str:
    if effect.what in ("ML", "MU"):
        near = effect.what[1]
        far = near if effect.side else "LU"[near == "L"]
        return f"M_{{[{near}{effect.number}–{far}{effect.number + effect.side}]}}"
    if effect.what == "R":
        return "A" if effect.number == 1 else "B"
    return f"{'π' if effect.what == 'pi' else effect.what}_{{{effect.number}}}"


class Standing:
    """The girder under its permanent loads."""

    def __init__(self, model: Vierendeel, board: Board, theory: Theory, picture: Figure) -> None:
        assert picture.x
        self.model, self.board, self.theory, self.length = model, board, theory, picture.x
        self.mm, self.steps = picture.x.mm, dict[str, int]()
        sheet = board.sheet("chain")
        self.bending = bending = Bending(board, model.girder, self.length, 1)
        self.steps["R"] = self.steps["M"] = board.progress.step
        bending.fig.share, bending.fig.title = 0.9, "simple-moments"
        last = len(model.posts) - 1
        self.simple = [bending.moment_at(x, LEFT if k < last else RIGHT) for k, x in enumerate(model.posts)]
        self.moments = [reading.value for reading in self.simple]
        sheet.stack, sheet.side = [picture, bending.fig, *self._chain()], bending.polygon
        sheet.title, sheet.method = "vierendeel", model.method

        sheet = board.sheet("members")
        self._chord_forces()
        self.steps["q"] = board.step("post-forces")
        self.cut = board.figure("cut-girder", x=self.length, margins=Margins(0, 6, 0, 4))
        board.later(self._draw_cut)
        self._bending_moments()
        sheet.stack, sheet.title, sheet.method = [self.forces, self.cut, *self.frames], "vierendeel", model.method
        if self.mm(max(model.heights)) > (board.height - 150 * board.lettering) / 3:
            sheet.stack, second = sheet.stack[:2], board.sheet("members")
            second.stack, second.title, second.method = self.frames, "vierendeel", model.method
        self.deflection = self._deflect(picture) if model.has_stiffness else None

    def _chain(self) -> list[Figure]:
        board, model, panels, size = self.board, self.model, self.theory.panels, self.board.lettering
        ends = Point(0.0, 0.0), Point(self.mm(model.posts[-1]), 0.0)
        verticals = [0.0, *(self.mm(a + b) / 2 for a, b in pairwise(model.posts)), ends[1].x]
        board.step(f"chain-{model.method}")
        trial = board.scale("trial", FREE, 1 / 20)
        fixed = board.figure(
            "fixed-points", x=self.length, y=trial, share=0.45, tallest=20 * size, margins=Margins(0, 3, 0, 1)
        )
        fixed.draw(Role.MEMBER_AXIS, *ends)
        board.step("chain-fixed-points")
        chain = Chain(fixed, verticals, [panel.equation for panel in panels], trial.mm(1.0))
        for number, (joint, point) in enumerate(zip(chain.joints, chain.fixed[1:], strict=True), 1):
            fixed.draw(Role.AXIS, joint.foot, shape=Shape.RING)
            for line in (joint.before, joint.after):
                fixed.draw(Role.GUIDE, Point(line.x, 0.0), shape=Shape.VERTICAL)
            fixed.draw(
                Role.FROM_LEFT,
                point,
                shape=Shape.DOT,
                label=Label(f"J_{{{number}}}", toward=(0.7, -0.7), rank=3),
                partner=f"J-{number}",
            )
            fixed.draw(Role.FROM_LEFT, point, shape=Shape.TIE, until="pivots")
        guess = (max(map(abs, self.moments)) or self.bending.moment.per_mm) / max(model.post_heights) / 25
        self.scale = scale = board.scale("chain", "force", guess)
        fig = board.figure("pivots", "chord-pivots", x=self.length, y=scale, share=1.5, tallest=70 * size)
        board.step("chain-load-points")
        fig.draw(Role.AXIS, *ends)
        sides = [
            (-1) ** k * scale.mm(sum(map(mul, panel.shares, self.moments[k : k + 2]))) for k, panel in enumerate(panels)
        ]
        points = chain.load_points(fig, sides)
        for number, point in enumerate(points, 1):
            fig.draw(Role.HELPER, point, shape=Shape.DOT, label=Label(f"T_{{{number}}}", toward=(-1.0, 0.0), rank=3))
        board.step("chain-pivots")
        pivots = chain.pivots(fig, points)
        for number, pivot in enumerate(pivots[1:], 1):
            fig.draw(
                Role.FROM_LEFT,
                pivot,
                shape=Shape.DOT,
                label=Label(f"E_{{{number}}}", toward=(1.0, 0.0), rank=3),
                partner=f"J-{number}",
            )
        self.steps["N"] = board.step("chain-back")
        corners = chain.draw_back(fig, pivots)
        fig.draw(Role.CLOSING, *corners)
        self.chords = [
            fig.read(Point(corner.x, 0.0), corner, DOWN if k % 2 else UP, scale)
            for k, corner in enumerate(corners[1:-1])
        ]
        return [fixed, fig]

    def value(self, blend: Blend) -> float:
        chords = sum(share * self.chords[k].value for k, share in blend.chords.items())
        return chords + sum(share * self.moments[k] for k, share in blend.moments.items())

    def _chord_forces(self) -> None:
        board, posts = self.board, self.model.posts
        self.steps["pi"] = board.step("post-shears")
        scale = board.scale("chord-forces", "force", self.scale.per_mm)
        self.forces = fig = board.figure("chord-forces", x=self.length, y=scale, tallest=55 * board.lettering)
        self.levels = [0.0, *(fig.point(0.0, scale.mm(reading.value)).y for reading in self.chords), 0.0]
        diagram(
            fig, [Point(self.mm(x), y) for ends, y in zip(pairwise(posts), self.levels[1:], strict=False) for x in ends]
        )

    def _draw_cut(self) -> None:
        posts = range(1, len(self.model.posts) + 1)
        shears, pulls = (
            [self.value(self.theory.blend(Question(what, "force", number=k))) for k in posts] for what in ("pi", "q")
        )
        draw_cut(self.cut, self.model, self.board.lettering, shears, pulls)

    def _bending_moments(self) -> None:
        board = self.board
        self.steps["ML"] = self.steps["MU"] = board.step("member-moments")
        self.frames = [
            board.figure(name, x=self.length, margins=Margins(0, 5, 0, 5)) for name in ("chord-moments", "post-moments")
        ]
        board.later(self._draw_moments)

    @cached_property
    def end_moments(self) -> dict[Question, float]:
        model = self.model
        ends = (
            Question("M" + chord, "moment", model.posts[k], side, k + 1)
            for chord in "LU"
            for k, height in enumerate(model.post_heights)
            for side in (LEFT, 0, RIGHT)
            if (0 <= k + side < len(model.posts) if side else height)
        )
        return {end: self.value(self.theory.blend(end)) for end in ends}

    @cached_property
    def diagrams(self) -> dict[Question, tuple[MemberDiagram, int]]:
        """Each member end's diagram, with 0 for the member's start and 1 for its end."""
        model, board = self.model, self.board
        found: dict[Question, tuple[MemberDiagram, int]] = {}
        for fig, room in zip(self.frames, (0.4 * max(model.post_heights), 0.5 * min(model.panels)), strict=True):
            own = [end for end in self.end_moments if bool(end.side) == (fig is self.frames[0])]
            greatest = max(*(abs(self.end_moments[end]) for end in own), 1e-6 * max(map(abs, self.moments)))
            fig.stated = board.scale(fig.name, "moment", greatest / min(self.mm(room), 11 * board.lettering))
            for start in own:
                if start.side == RIGHT or (not start.side and start.what == "ML"):
                    number = start.number + start.side
                    end = Question(
                        start.what if start.side else "MU", "moment", model.posts[number - 1], -start.side, number
                    )
                    a, b = (
                        Point(self.mm(e.x), self.mm(model.post_heights[e.number - 1]) * (e.what == "MU"))
                        for e in (start, end)
                    )
                    member = MemberDiagram(fig, a, b, fig.stated)
                    found |= {start: (member, 0), end: (member, 1)}
        return found

    def _draw_moments(self) -> None:
        for fig in self.frames:
            members(fig, self.model, Role.MEMBER_AXIS)
        if max(map(abs, self.end_moments.values())) <= 1e-9 * max(map(abs, self.moments)):
            self.board.remark_on("members", "no-moments")
            for fig in self.frames:
                fig.stated = None
        ends = iter(self.diagrams.items())
        for (start, (member, _)), (end, _) in zip(ends, ends, strict=True):
            member.draw([(0.0, -self.end_moments[start]), (1.0, self.end_moments[end])])

    def _deflect(self, picture: Figure) -> Deflection:
        """Mohr's method on the lower chord with its own moments (no. 26), or on the upper if the lower is hinged."""
        model, theory, upper = self.model, self.theory, self.model.hinged == "bottom"
        sheet, stretches, arcs = self.board.sheet("deflection"), [], []
        for k, (panel, ends) in enumerate(zip(theory.panels, pairwise(model.posts), strict=True)):
            stretches.append(Stretch(*ends, panel.stiffness if upper else model.bending.bottom[k]))
            first, last = (self.value(theory.sagging(k, post, upper)) for post in (k, k + 1))
            arcs.append(Arc(*ends, first, last, last - first, last - first))
        chord = replace(model.girder.unloaded(), stretches=tuple(stretches))
        noise = 1e-13 * max(map(abs, self.moments))
        found = Deflection(self.board, chord, self.length, MomentArea(arcs, Sections(stretches)), noise, {})
        found.moments.title = "upper-chord-moments" if upper else "lower-chord-moments"
        self.steps["w"] = self.board.progress.step
        sheet.stack, sheet.side = [picture, found.moments, found.fig], found.polygon
        sheet.title, sheet.method = "vierendeel", "elastic-line"
        return found

    def measure(self, question: Question) -> Reading:
        what, k = question.what, question.number - 1
        if what in ("N", "M"):
            return (self.chords if what == "N" else self.simple)[k]._replace(also_in=(self.forces.key,) * (what == "N"))
        if what == "R":
            return self.bending.reaction(question.x)
        if what == "w":
            assert self.deflection
            return self.deflection.line.deflection(question.x, RIGHT)
        assert self.forces.y
        x = self.mm(question.x)
        if what == "pi":
            return self.forces.read(Point(x, self.levels[k]), Point(x, self.levels[k + 1]), UP, self.forces.y)
        if what == "q":
            foot, pull = Point(x, 0.0), self.value(self.theory.blend(question))
            tip = self.forces.lay_off(foot, dy=self.forces.y.mm(pull))
            self.forces.draw(Role.AUXILIARY, foot, tip)
            return self.forces.read(foot, tip, UP, self.forces.y)._replace(on_paper=False)
        member, end = self.diagrams[question]
        return member.reading(end, (2 * end - 1) * self.end_moments[question], 2 * end - 1)

    def main_values(self) -> list[str | tuple[str, Question]]:
        posts = range(1, len(self.model.posts) + 1)
        names: list[str | tuple[str, Question]] = [f"R({k})" for k in (posts[0], posts[-1])]
        if self.board.sketch:
            return names
        for what, numbers in (
            ("pi", posts),
            ("N", posts[:-1]),
            ("q", posts),
            ("M", posts[1:-1]),
            ("w", posts[1:-1] if self.deflection else ()),
        ):
            quantity = {"M": "moment", "w": "deflection"}.get(what, "force")
            names += [(f"{what}({k})", Question(what, quantity, self.model.posts[k - 1], number=k)) for k in numbers]
        for end in self.end_moments:
            near = end.what[1]
            names.append(
                (f"M({near}{end.number}-{near if end.side else 'LU'[near == 'L']}{end.number + end.side})", end)
            )
        return names

    def mark(self, question: Question, reading: Reading, rank: int) -> None:
        what, value, board = question.what, reading.value, self.board
        board.progress.step, sign = self.steps[what], 1 if value > 0 else -1
        outward = UP if reading.end.y > reading.start.y else DOWN
        if what == "R":
            self.bending.mark_reaction(question.x, reading)
        elif what in ("ML", "MU"):
            member, end = self.diagrams[question]
            member.label(end, reading, 3)
        elif what in ("pi", "q"):
            self._mark_on_cut(question, reading)
        elif abs(reading.length) > 1e-6:
            label = Label(reading.symbol * (what == "N"), value, reading.quantity, outward, "bare", 2)
            board.figures[reading.figure].draw(Role.READING, reading.start, reading.end, label=label, sign=sign)
            if what == "N":
                board.progress.step = self.steps["pi"]
                at = Point(reading.end.x, self.levels[question.number])
                self.forces.draw(
                    Role.READING, at, shape=Shape.NOTE, label=label._replace(toward=(0.0, sign)), sign=sign
                )

    def _mark_on_cut(self, question: Question, reading: Reading) -> None:
        size, shear = self.board.lettering, question.what == "pi"
        share = CUT_AT[self.model.hinged]
        height = share * self.mm(self.model.post_heights[question.number - 1]) + (15.5 if shear else 11.5) * size
        if shear and abs(reading.length) > 1e-6:
            self.forces.draw(
                Role.RESULTANT, reading.start, reading.end, shape=Shape.ARROW, partner=f"pi-{question.number}"
            )
        self.board.progress.step = self.steps["q"]
        label = Label(reading.symbol, reading.value, "force", None, "bare", 1, centred=True)
        self.cut.draw(
            Role.FROM_LEFT if shear else Role.FROM_RIGHT, Point(reading.end.x, height), shape=Shape.NOTE, label=label
        )


class VierendeelConstruction(Travelled):
    def __init__(self, model: Vierendeel, board: Board) -> None:
        self.model, self.theory = model, Theory(model)
        self.length = length_scale(
            board, model, model.posts[-1], model.panels, NARROWEST_PANEL, max(model.heights) / TALLEST_GIRDER
        )
        if model.plate.pole:
            board.chosen["moment"] = model.plate.pole * self.length.per_mm
        board.breaks, board.notices = [self.length.mm(x) for x in model.posts], 2
        super().__init__(model, board, model.girder.is_loaded)

    @cached_property
    def picture(self) -> Figure:
        return girder_picture(self.board, self.model, self.length)

    def make_standing(self) -> Standing:
        return Standing(self.model, self.board, self.theory, self.picture)

    def make_traffic(self) -> MovingPart:
        from .traffic import VierendeelTraffic

        return VierendeelTraffic(
            self.model, self.board, self.length, self.theory, self.permanent, symbol, lambda: self.picture
        )

    def symbol(self, question: Question) -> str:
        return symbol(question)
