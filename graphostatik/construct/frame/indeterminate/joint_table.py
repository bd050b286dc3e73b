"""The table of constants from which a frame's fixed points and the sharing at its joints can be drawn again."""

import math
from statistics import mode

from graphostatik.board import Board, Label, Role, Sheet
from graphostatik.board.claims import Says
from graphostatik.construct.jobs import says
from graphostatik.construct.methods.rigid_joints.joints import Joints
from graphostatik.construct.methods.tables import set_table, table
from graphostatik.model.names.frame import CoreDistance, FarTurn, JointGive, NearTurn, StiffnessShare
from graphostatik.model.names.questions import Question

MOST_BESIDE = 14  # rows, of a table that stands beside the frame's picture
WIDTHS = (15.0, 14.0, 14.0, 14.0, 12.0, 13.0)


def set_joint_table(board: Board, given: Sheet, joints: Joints) -> None:
    """Turns are given times the usual EI, which makes them lengths."""
    if board.is_aside:
        return
    usual = mode(bar.EI for bar in joints.frame.net.bars)
    nodes = [joints.nodes[end] for end in joints.shown]
    ends = sorted(joints.shown, key=lambda end: nodes.index(joints.nodes[end]))

    def length(turn: float, question: Question) -> Label:
        times = usual or 1.0
        return (
            Label("∞")
            if math.isinf(turn)
            else Label("", turn * times, "length", form="bare", claim=Says(question, times))
        )

    def row(k: int) -> list[tuple[Label, Role, int]]:
        end, span, give = ends[k], joints.spans[ends[k]], joints.give(ends[k])
        share = joints.stiffness[end] / (joints.stiffness[end] + 1 / give) if 0 < give < math.inf else None
        of_end = divmod(end, 2)
        cells = [
            length(span.alpha, NearTurn(*of_end)),
            length(span.beta, FarTurn(*of_end)),
            length(give, JointGive(*of_end)),
            says(CoreDistance(*of_end), joints.distance(end), form="bare"),
            Label("", share, form="bare", claim=Says(StiffnessShare(*of_end))),
        ]
        return [
            (Label(name=joints.name(end).replace("-", "–")), Role.AXIS, 0),
            *((cell, Role.READING, 0) for cell in cells),
        ]

    heads = [Label(phrase="member-end"), *map(Label, "αβεaμ")]
    board.remark("joint-table", EI=Label("EI", usual or None, "stiffness", form="given"))
    if len(ends) <= MOST_BESIDE:
        given.stack.append(table(board, "joint-table", heads, WIDTHS, range(len(ends)), row, 0.0))
    else:
        set_table(board, "joint-table", heads, WIDTHS, len(ends), row)
