"""The picture of the traffic."""

from collections.abc import Sequence

from graphostatik.board import Board, Figure, Label, Margins, Point, Role, Shape
from graphostatik.board.elements import DOWN, UP
from graphostatik.model.parts.traffic import Train

ROW = 40.0  # mm, from one train to the next


def train_picture(board: Board, trains: Sequence[Train]) -> Figure:
    """One under another."""
    size, first = board.lettering, trains[0]
    scale = board.scale("train", "length", (first.offsets[-1] + 2 * first.clear or 1.0) / (50 * size))
    fig = board.figure("train", x=scale, margins=Margins(4, 3, 4, 14), share=0.2)
    fig.is_to_scale = any(train.offsets[-1] or train.clear for train in trains)
    if first.q:
        fig.facts["H"] = Label("q", first.q, "load", form="given")
    for number, train in enumerate(trains):
        _draw_train(fig, train, -ROW * size * number, size)
    return fig


def _draw_train(fig: Figure, train: Train, level: float, size: float) -> None:
    assert fig.x
    places, clear = [-fig.x.mm(offset) for offset in train.offsets], fig.x.mm(train.clear)
    left, right = places[-1] - clear - 8 * size, clear + 8 * size
    fig.draw(Role.MEMBER_AXIS, Point(left, level), Point(right, level))
    lanes = [(left, places[-1] - clear), (clear, right)] if clear else [(left, right)]
    for lane in lanes if train.q and not train.length else ():
        corners = (Point(x, level + height * size) for height in (0.0, 3.5) for x in lane)
        fig.draw(Role.LOAD, *corners, shape=Shape.SPREAD, sign=1)
    for x, load in zip(places, train.axles, strict=True):
        top, label = Point(x, level + 11 * size), Label("", load, "force", DOWN, "given", 2, turned=True)
        fig.draw(Role.LOAD, top, Point(x, level), shape=Shape.ARROW)
        fig.draw(Role.LOAD, top, shape=Shape.NOTE, label=label)
    offsets = [-train.clear, *train.offsets, train.offsets[-1] + train.clear] if clear else train.offsets
    for k in range(1, len(offsets)):
        label = Label("", offsets[k] - offsets[k - 1], "length", UP, "bare", 3)
        ends = (Point(-fig.x.mm(offsets[own]), level - 7 * size) for own in (k, k - 1))
        fig.draw(Role.DIMENSION, *ends, shape=Shape.DIMENSION, label=label)
