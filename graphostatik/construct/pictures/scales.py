"""The scale of a structure's lengths."""

from collections.abc import Sequence
from statistics import median

from graphostatik.board import Board, Scale
from graphostatik.model.parts.base import Model
from graphostatik.model.parts.net import Net
from graphostatik.model.reading.units import METRES

NARROWEST_SPAN = 27.0  # mm: if most spans would be narrower, the beam runs on to further sheets
TIGHT = 0.7  # of that, where further sheets would be all but empty
SINGLE_SPAN = 0.84  # of the width
SHORT = 0.85  # of the width that it should take: a structure that would be shorter gets a scale such as 1 : 75


def keep_given_length(board: Board, model: Model, key: str) -> None:
    """The model's own 1 : n, if it has one, holds for this scale."""
    if ratio := model.plate.scales.length:
        board.chosen[key] = ratio / 1000 / METRES[model.units.length]


def length_scale(
    board: Board,
    model: Model,
    length: float,
    spans: Sequence[float],
    narrowest: float = NARROWEST_SPAN,
    least: float = 0.0,
    key: str = "length",
    share: float = SINGLE_SPAN,
) -> Scale:
    """The largest round scale at which the structure fits, unless that would crowd its spans.

    `least` is what a millimetre must stand for on A3, if the structure's height is not to take the whole sheet.
    """
    keep_given_length(board, model, key)
    if board.leaning.is_tight:
        share, narrowest = 1.0 if share == SINGLE_SPAN else share, TIGHT * narrowest
    # A single span leaves more of the sheet to its force polygon, which is wide.
    per_mm = board.round_up(length / board.width / (share if len(spans) < 2 else 1.0))
    if len(spans) == 1 and length / per_mm < 0.47 * board.width:  # but not more than half of it
        per_mm = board.round_up(length / board.width)
    # At 1 : 75 or 1 : 150 no round pole distance gives a round scale of moments, and a beam is read by both.
    if board.leaning.is_tight or (length / per_mm < SHORT * share * board.width and model.kind != "beam"):
        per_mm = board.round_up(length / board.width / (share if len(spans) < 2 else 1.0), "length")
    if spans and median(spans) / per_mm < narrowest * board.lettering:
        roomy = board.finer(1.001 * median(spans) / (narrowest * board.lettering))
        per_mm = min(per_mm, max(roomy, board.round_up(max(spans) / board.width)))
    return board.scale(key, "length", max(per_mm, least / board.lettering))


def plan_scale(board: Board, model: Model, net: Net, key: str) -> Scale:
    keep_given_length(board, model, key)
    return board.scale(key, "length", net.size / 200)
