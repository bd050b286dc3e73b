"""The sheet of a Cremona diagram: the truss with its spaces, perhaps its reactions' funicular, and the diagram."""

import math
from collections.abc import Mapping
from functools import partial

from graphostatik.board import Board, Figure, Label, Role, Scale, Sheet
from graphostatik.board.claims import Says
from graphostatik.board.elements import WEST
from graphostatik.construct.methods.loads import pushes
from graphostatik.construct.methods.tables import set_table
from graphostatik.construct.pictures.net import (
    draw_dimensions,
    draw_net,
    ground_side,
    plan_figure,
    state_angles,
    state_member_loads,
    state_strains,
)
from graphostatik.model.names.net import OfBar
from graphostatik.model.truss import Truss

from .cremona import WHOLE, Cremona
from .cremona_figures import CremonaFigures
from .joint_inset import joint_inset
from .reactions.finding import Reactions
from .reactions.free_tip import FROM_TIP

LONG = 3.2  # width over height, from which the diagram stands below the truss
MOST_IN_THE_CHECK = 84  # bars whose forces the check table can hold; more get a table of their own
FEW_BARS = 7  # their diagram needs no more room than the truss
WIDTHS = (16.0, 12.0, 15.0)


def draw_given(picture: Figure, model: Truss, reactions: Reactions) -> None:
    """All but the loads' arrows, whose sides depend on the spaces."""
    draw_net(picture, reactions.net, Role.BARE_MEMBER)
    is_held_beside = any(ground_side(model.net, hold.node, pushes(hold)) == WEST for hold in model.net.holds)
    draw_dimensions(picture, model.net, 23.0, 26.0 if is_held_beside else 14.0)
    state_angles(picture, model.net, reactions.named_loads)
    state_member_loads(picture, model.net, model.member_loads)
    state_strains(picture, model.net, model.warmings, model.alpha)


class DiagramSheet:
    def __init__(
        self,
        model: Truss,
        board: Board,
        reactions: Reactions,
        length: Scale,
        redundants: Mapping[int, float] | None = None,
    ) -> None:
        """With `redundants`, those bars' forces and the reactions are known already."""
        self.model, self.board, self.net, self.reactions = model, board, reactions.net, reactions
        is_whole = redundants is not None
        found, prefix = (WHOLE, "whole-") if is_whole else (reactions.find_beforehand(length), "")
        self.sheet = sheet = board.sheet(prefix + "cremona")
        self.picture = picture = plan_figure(board, prefix + "truss", length)
        picture.share = 1.0 if found and len(self.net.bars) > FEW_BARS else 1.7
        if model.member_loads and not is_whole:
            board.step("bar-loads")
        how = found or reactions.find_on(picture)
        scale = board.scale(prefix + "force", "force", self._reach(redundants or {}) / 150)
        self.cremona = Cremona(board, self.net, reactions.outer_forces(), scale, how, sheet.key, redundants or {})
        self._inked = CremonaFigures(board, self.cremona, picture, model.plate.widths and self.net is model.net)
        with board.given():
            board.later(self._draw_picture)
        board.later(self._inked.draw)
        self._arrange(sheet, found)

    def _reach(self, redundants: Mapping[int, float]) -> float:
        """About that of the diagram."""
        total, (width, height) = sum(math.hypot(*own.force) for own in self.reactions.outer_forces()), self.net.extent
        return total * max(width / (height or width) / 8, 1.0) + max(map(abs, redundants.values()), default=0.0)

    def _arrange(self, sheet: Sheet, found: str | None) -> None:
        board, cremona, (width, height) = self.board, self.cremona, self.net.extent
        sheet.stack = [self.picture, *filter(None, [self.reactions.polygon])]
        if width > LONG * height:
            sheet.stack.append(cremona.fig)
        else:
            sheet.side = cremona.fig
        sheet.title, sheet.method = "truss", sheet.key + "-from-tip" * (found == FROM_TIP)
        if not board.is_aside:
            board.insets |= {step: partial(joint_inset, board, cremona, own) for step, own in cremona.joints.items()}
        board.remark("bar-colours")
        if not board.is_aside and 0 in self._inked.signs:
            board.remark("idle-bars")
        if cremona.wrong:
            board.remark("false-position", **cremona.first_trial)

    def _draw_picture(self) -> None:
        if self.picture.name == "truss":
            draw_given(self.picture, self.model, self.reactions)
        else:
            draw_net(self.picture, self.net, Role.BARE_MEMBER)
        self._inked.draw_loads()

    def table_forces(self) -> None:
        if len(self.net.bars) <= MOST_IN_THE_CHECK:
            self.sheet.rows = len(self.net.bars) + 2 * len(self.net.holds)
            return
        heads = [Label(phrase="bar"), Label(phrase="spaces"), Label(phrase="force-in")]
        set_table(self.board, "bar-forces", heads, WIDTHS, len(self.net.bars), self._force_row)

    def _force_row(self, bar: int) -> list[tuple[Label, Role, int]]:
        force = self.cremona.force(bar)
        return [
            (Label(name=self.net.bars[bar].caption, flush=-1), Role.AXIS, 0),
            (Label(name=force.between, flush=1), Role.HELPER, 0),
            signed_cell(self._inked.forces[bar], force.value if self._inked.signs[bar] else 0.0),
        ]


def signed_cell(question: OfBar, value: float, form: str = "signed") -> tuple[Label, Role, int]:
    label = Label("", value, question.quantity, form=form, flush=1, claim=Says(question))
    return label, Role.READING, (value > 0) - (value < 0)
