"""The sheets of a Vierendeel girder's influence lines and envelopes."""

from collections.abc import Callable
from itertools import pairwise

from graphostatik.board import Figure, Role
from graphostatik.construct.methods.moving_loads.line_sheets import LineSheets
from graphostatik.construct.methods.moving_loads.lines import InfluenceLines
from graphostatik.construct.methods.moving_loads.member_envelopes import Member, MemberEnvelope
from graphostatik.construct.pictures.net import plan_figure
from graphostatik.construct.pictures.scales import keep_given_length
from graphostatik.model.vierendeel import Vierendeel

from .pictures import girder_picture, members


class VierendeelTraffic(LineSheets):
    def __init__(self, model: Vierendeel, lines: InfluenceLines, loaded_picture: Callable[[], Figure]) -> None:
        super().__init__(lines)
        self.model, self._loaded_picture = model, loaded_picture

    def draw(self) -> None:
        model, tall = self.model, self.mm(max(self.model.heights))
        if model.influence:
            how = "influence-vierendeel-direct" if model.direct else "influence-vierendeel"
            picture = girder_picture(self.board, model, self.deck.length, loaded=False)
            self.draw_lines(picture, "vierendeel", how, tall)
        if model.traffic:
            self._draw_envelopes()

    def _draw_envelopes(self) -> None:
        board, model = self.board, self.model
        if not board.sheets:
            sheet = self.envelope_sheet("vierendeel", "girder-envelopes")
            sheet.stack, sheet.side, sheet.is_prelude = [self._loaded_picture()], None, True
        sheet = self.envelope_sheet("vierendeel", "girder-envelopes")
        for number, (name, own) in enumerate(members_with_values(model).items()):
            kin = "forces" if number < 2 else "moments"
            keep_given_length(board, model, f"{kin}-length")
            fig = plan_figure(board, name, board.scale(f"{kin}-length", "length", self.deck.length.per_mm))
            fig.kin = kin
            sheet.stack.append(fig)
            with board.given():
                members(fig, model, Role.MEMBER_AXIS)
            envelope = MemberEnvelope(self.lines, fig, own, 0.8 if number == 0 else 0.6)
            self.envelopes.append(envelope)
            self.extremes += envelope.sections
        # Where the chords meet there is no post to draw on, but the step in their force is still wanted.
        self.undrawn = [
            (name, model.effect(name))
            for k, height in enumerate(model.post_heights, 1)
            if not height
            for name in [f"pi({k})"]
        ]
        self.extremes += self.undrawn


def members_with_values(model: Vierendeel) -> dict[str, list[Member]]:
    """For each figure. Posts are counted from 1."""
    chords = list[Member]()
    feet, heads = [(x, 0.0) for x in model.posts], list(zip(model.posts, model.post_heights, strict=True))
    for letter, group, nodes in (("L", "bottom", feet), ("U", "top", heads)):
        for k, (a, b) in enumerate(pairwise(nodes) if model.hinged != group else (), 1):
            chords.append(Member(a, b, f"M({letter}{k}-{letter}{k + 1})", f"M({letter}{k + 1}-{letter}{k})"))
    posts = [(k, foot, head) for k, (foot, head) in enumerate(zip(feet, heads, strict=True), 1)]
    at_foot, at_head = (
        ("" if model.hinged == "bottom" else "M(L{0}-U{0})"),
        ("" if model.hinged == "top" else "M(U{0}-L{0})"),
    )
    return {
        "chord-envelope": [Member(a, b, f"N({k})", f"N({k})") for k, (a, b) in enumerate(pairwise(feet), 1)],
        "post-shear-envelope": [Member(a, b, f"pi({k})", f"pi({k})") for k, a, b in posts if a != b],
        "chord-moment-envelope": chords,
        "post-moment-envelope": [Member(a, b, at_foot.format(k), at_head.format(k)) for k, a, b in posts if a != b],
    }
