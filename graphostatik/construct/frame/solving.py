"""The three ways to a frame's forces, and the one rule that chooses between them."""

from collections.abc import Sequence
from functools import partial

from graphostatik.board import Board
from graphostatik.construct.methods.pieces import CutMember
from graphostatik.construct.methods.rigid_joints.developed import Developed
from graphostatik.construct.pictures.net import plan_figure, state_stiffness, state_strains
from graphostatik.construct.pictures.scales import plan_scale
from graphostatik.model.frame import Frame

from .determinate.statics import way_for
from .indeterminate.by_fixed_points import ByFixedPoints
from .pictures import draw_given
from .redundants.by_redundants import ByRedundants
from .redundants.links import redundant_links
from .solution import ByStatics, Solution


def solve(board: Board, model: Frame, frame: Developed, members: Sequence[CutMember]) -> Solution:
    """By statics wherever they suffice, if need be with ties cut; and else by fixed points."""
    sheet = board.sheet("given")
    picture = plan_figure(board, "frame", plan_scale(board, model, frame.net, "picture"))
    picture.states_task = True
    state_stiffness(picture, frame.net, "EI")
    if frame.net.bars[0].EI:
        state_stiffness(picture, frame.net, "EA")
    state_strains(picture, frame.net, model.warmings, model.alpha)
    sheet.stack, sheet.title, sheet.method, sheet.is_prelude = [picture], "frame", "frame", True
    if any(bar.haunch and bar.haunch.n is not None for bar in frame.net.bars):
        board.remark("haunch-law")
    if any(load.symbol in ("q", "qx") and all(frame.net.bars[load.bar].along) for load in frame.loads):
        board.remark("per-plan")
    if cut := redundant_links(frame):
        return ByRedundants(board, sheet, model, frame, members, cut)
    with board.given():
        board.later(partial(draw_given, picture, frame, frame.net, board.lettering))
    if way := way_for(frame, members):
        return ByStatics(board, sheet, frame, way)
    picture.share = 0.6  # nothing is constructed on it
    return ByFixedPoints(board, sheet, model, frame, members)
