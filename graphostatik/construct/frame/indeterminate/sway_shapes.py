"""Sketches of the frame on hinges as it moves in each sway, with the force that holds it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from operator import mul

from graphostatik.board import Board, Figure, Label, Margins, Point, Role, Shape
from graphostatik.board.claims import Relation, Says, Sways, ToMember
from graphostatik.board.elements import indexed
from graphostatik.construct.methods.displacements import work
from graphostatik.construct.pictures.net import FEW_JOINTS, alike_in_groups, draw_force, open_side
from graphostatik.model.names.frame import LoadWork, MemberStretch, MemberTurn
from graphostatik.model.parts.net import Vector

from .sway import HingedFrame

MOST_SKETCHED = 4
MOST_TURNS = 12  # that the legend lists
SKETCH = 28.0  # mm: the height of each


def sway_shapes(board: Board, hinged: HingedFrame, bent: Sequence[int], loads: Mapping[int, Vector]) -> Figure:
    """Its legend has the turns of the `bent` members, and the work of the `loads` on the nodes."""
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
    numbers = range(len(sways))
    for labels in (
        [label for number in numbers for label in _turns(hinged, number, bent)],
        [label for number in numbers for label in _stretches(hinged, number)],
        [_work(hinged, number, loads) for number in numbers],
    ):
        if len(labels) <= MOST_TURNS:
            fig.legend += [(None, label) for label in labels]
    return fig


def _work(hinged: HingedFrame, sway: int, loads: Mapping[int, Vector]) -> Label:
    symbol, claim = indexed("W", sway + 1, len(hinged.sways)), Says(LoadWork(hinged.shifts(sway)))
    return Label(symbol, work(loads, hinged.sways[sway]), "force", claim=claim)


def _stretches(hinged: HingedFrame, sway: int) -> Iterator[Label]:
    """Of the members that give."""
    symbol = indexed("Δs", sway + 1, len(hinged.sways))
    for number, bar in enumerate(hinged.net.bars):
        if number in hinged.gives and abs(stretch := hinged.stretch(number, hinged.sways[sway])) > 1e-9:
            claim = Says(MemberStretch(number, 0, hinged.shifts(sway)))
            yield Label(f"{symbol}([{bar.caption}])", stretch, form="term", claim=claim)


def _turns(hinged: HingedFrame, sway: int, bent: Sequence[int]) -> list[Label]:
    """Clockwise. Members that turn alike stand together, a few at a time."""
    turns = ((bar, round(hinged.rotations[sway][bar] * hinged.net.size, 9)) for bar in bent)
    symbol, labels = indexed("ψ", sway + 1, len(hinged.sways)), []
    for bars, _ in alike_in_groups(((bar, turn) for bar, turn in turns if turn), 3):
        names = ", ".join(hinged.net.bars[bar].caption for bar in bars)
        claim = Says(MemberTurn(bars[0], 0, hinged.shifts(sway)))
        labels.append(Label(f"{symbol}([{names}])", -hinged.rotations[sway][bars[0]], form="term", claim=claim))
    return labels
