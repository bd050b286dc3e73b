"""Sketches of the frame on hinges as it moves in each sway, with the force that holds it."""

import math
from operator import mul

from graphostatik.board import Board, Figure, Label, Margins, Point, Role, Shape
from graphostatik.board.claims import Relation, Says, Sways, ToMember
from graphostatik.board.elements import indexed
from graphostatik.construct.pictures.net import FEW_JOINTS, alike_in_groups, draw_force, open_side
from graphostatik.model.names.frame import MemberTurn

from .sway import HingedFrame

MOST_SKETCHED = 4
MOST_TURNS = 12  # that the legend lists
SKETCH = 28.0  # mm: the height of each


def sway_shapes(board: Board, hinged: HingedFrame) -> Figure:
    net, size, sways = hinged.net, board.lettering, hinged.sways[:MOST_SKETCHED]
    fig, pitch = board.figure("sway-shapes", margins=Margins(5, 5, 5, 5)), 0.5 * board.width / len(sways)
    shrink = min((pitch - 14 * size) / (net.extent[0] or net.size), SKETCH * size / (net.extent[1] or 1e-9 * net.size))
    pitch = min(pitch, shrink * net.extent[0] + 40 * size)
    for number, sway in enumerate(sways):
        at = [fig.given(number * pitch + shrink * x, shrink * y) for x, y in net.points]
        moved = [fig.given(x + 3.5 * size * sway[k][0], y + 3.5 * size * sway[k][1]) for k, (x, y) in enumerate(at)]
        at_rest = [
            fig.draw(Role.HELPER, at[bar.start], at[bar.end], claims=[ToMember(Relation.PARALLEL, *bar.nodes)])
            for bar in net.bars
        ]
        for bar, sketch in zip(net.bars, at_rest, strict=True):
            claim = Sways(sketch, (sway[bar.start], sway[bar.end]), bool(bar.EA))
            fig.draw(Role.RESULT, moved[bar.start], moved[bar.end], claims=[claim])
        for node, point in enumerate(moved):
            label = Label(name=net.names[node], toward=open_side(net, node), rank=3)
            fig.draw(Role.JOINT, point, shape=Shape.RING, label=label if len(moved) <= FEW_JOINTS else None)
        far = max(
            range(len(at)), key=lambda k: (round(math.hypot(*sway[k]), 6), round(sum(map(mul, at[k], sway[k])), 6))
        )
        (x, y), way = moved[far], sway[far]
        draw_force(fig, Role.RESULTANT, moved[far], way, way, Label(indexed("F", number + 1, len(hinged.sways))), "")
        fig.draw(Role.JOINT, Point(x + 13 * size * way[0], y + 13 * size * way[1]), shape=Shape.NOTE)
    turns = [label for number in range(len(sways)) for label in _turns(hinged, number)]
    if len(turns) <= MOST_TURNS:
        fig.legend += [(None, label) for label in turns]
    return fig


def _turns(hinged: HingedFrame, sway: int) -> list[Label]:
    """Clockwise. Members that turn alike stand together, a few at a time."""
    turns = ((bar, round(turn * hinged.net.size, 9)) for bar, turn in enumerate(hinged.rotations[sway]))
    symbol, labels = indexed("ψ", sway + 1, len(hinged.sways)), []
    for bars, _ in alike_in_groups(((bar, turn) for bar, turn in turns if turn), 3):
        names = ", ".join(hinged.net.bars[bar].caption for bar in bars)
        claim = Says(MemberTurn(bars[0], 0, hinged.shifts(sway)))
        labels.append(Label(f"{symbol}([{names}])", -hinged.rotations[sway][bars[0]], form="term", claim=claim))
    return labels
