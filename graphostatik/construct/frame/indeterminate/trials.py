"""The trial sways of a frame, each of a size that takes about a given force."""

import math
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from graphostatik.board import Board, Figure, Label, Scale, round_up
from graphostatik.board.claims import Says, SaysSize
from graphostatik.construct.methods.displacements import Motion
from graphostatik.construct.methods.elimination import eliminate
from graphostatik.construct.methods.rigid_joints.joints import Carried, Joints, turned_by
from graphostatik.construct.methods.rigid_joints.laid_out import (
    draw_carried,
    draw_closing,
    draw_crossing_lines,
    state_crossing_heights,
    state_figure,
)
from graphostatik.model.names.frame import Shifts, SwaySize, WhenSwayed
from graphostatik.model.names.net import EndMoment
from graphostatik.model.parts.net import Net, Vector, listed

from .sway import HingedFrame


class Trial(NamedTuple):
    fig: Figure
    shifts: Shifts
    moments: list[float]  # sagging, at each end
    holding: list[float]  # the force against each sway
    bends: bool  # whether it gives any moments


class Trials:
    def __init__(self, board: Board, joints: Joints, hinged: HingedFrame) -> None:
        self.board, self.joints, self.hinged = board, joints, hinged
        self.tried: list[Trial] = []

    def try_each(self, force: float) -> None:
        self.tried = [self._try(number, force) for number in range(len(self.hinged.sways))]

    def _try(self, number: int, force: float) -> Trial:
        board, joints, hinged = self.board, self.joints, self.hinged
        turns, sway = turned_by(hinged.rotations[number]), hinged.sways[number]
        guess = Scale("", "moment", self._about(turns) / 90 or 1.0)
        ends = joints.carry(board.figure("scrap-sway", x=joints.fig.x, y=guess), turns, {}).ends
        rough = [end.y * guess.per_mm if abs(end.y) > 1e-9 else 0.0 for end in ends]
        greatest, size = max(map(abs, rough)), force / abs(hinged.holding({}, rough, hinged.pulls(sway))[number])
        # As by hand, the trial's greatest end moment is a round number.
        moment = round_up(size * greatest) if greatest else 0.0
        size = moment / greatest if greatest else size
        trial = self.state(
            "sway", f"sway-{number}", {node: (size * x, size * y) for node, (x, y) in sway.items()}, moment
        )
        moving = listed([name for node, name in enumerate(hinged.net.names) if math.hypot(*sway[node]) > 0.05])
        trial.fig.subject = Label(name=f"{number + 1} ({moving})" if len(hinged.sways) > 1 else f"({moving})")
        if hinged.net.bars[0].EI:  # without it, a sway has no size
            of_the_trial = Says(SwaySize(trial.shifts))
            trial.fig.facts["trial-size"] = Label("u", size, "deflection", form="given", claim=of_the_trial)
        if greatest:
            at_greatest = EndMoment(*divmod(list(map(abs, rough)).index(greatest), 2))
            claim = SaysSize((WhenSwayed(at_greatest, trial.shifts),))
            trial.fig.facts["trial"] = Label("[max] |M|", moment, "moment", form="given", claim=claim)
        return trial

    def _about(self, turns: Sequence[float]) -> float:
        """The size of the moments that they give."""
        return max(abs(turn) / span.beta for turn, span in zip(turns, self.joints.spans, strict=True))

    def state(self, name: str, key: str, moved: Motion, greatest: float = 0.0) -> Trial:
        """With the joints so moved. Its figure has the `name`, and its scale the `key`."""
        board, joints, hinged = self.board, self.joints, self.hinged
        turns = turned_by(hinged.turns_in(moved))
        scale = board.scale(key + "-aside" * board.is_aside, "moment", (greatest or self._about(turns)) / 30)
        fig = state_figure(board, joints, name, scale)
        carried, shifts = joints.carry(fig, turns, {}), tuple(moved[node] for node in range(len(hinged.net.names)))
        board.later(partial(self._draw, fig, carried, shifts))
        board.later(partial(state_crossing_heights, joints, fig, turns, shifts, "uψ" if name == "sway" else "ψ"))
        moments = [end.y * scale.per_mm for end in carried.ends]
        bends = max(map(abs, moments)) > 1e-9 * self._about(turns)
        return Trial(fig, shifts, moments, hinged.holding({}, moments, hinged.pulls(moved)), bends)

    def _draw(self, fig: Figure, state: Carried, shifts: Shifts) -> None:
        draw_crossing_lines(self.joints, fig, state)
        draw_carried(fig, state)
        draw_closing(
            self.joints, fig, state.ends, [WhenSwayed(moment, shifts) for moment in end_moments(self.hinged.net)]
        )

    def shares(self, held: Sequence[float]) -> list[float]:
        """Of each trial, so that the forces which hold a state vanish; worked out."""
        count = len(self.tried)
        rows = [[*trial.holding, *(float(k == own) for k in range(count))] for own, trial in enumerate(self.tried)]
        return eliminate([*held, *[0.0] * count], rows)

    def added_to(self, moments: Sequence[float], shares: Sequence[float]) -> list[float]:
        parts = list(zip(shares, self.tried, strict=True))
        return [own + sum(share * trial.moments[end] for share, trial in parts) for end, own in enumerate(moments)]

    def moved(self, shares: Sequence[float]) -> dict[int, Vector]:
        def along(node: int, axis: int) -> float:
            return sum(share * trial.shifts[node][axis] for share, trial in zip(shares, self.tried, strict=True))

        return {node: (along(node, 0), along(node, 1)) for node in range(len(self.hinged.net.names))}


def end_moments(net: Net) -> list[EndMoment]:
    return [EndMoment(bar, end) for bar in range(len(net.bars)) for end in (0, 1)]
