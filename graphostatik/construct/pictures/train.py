"""The picture of the traffic."""

from graphostatik.board import Board, Figure, Label, Margins, Point, Role, Shape
from graphostatik.board.elements import DOWN, UP
from graphostatik.model.parts.traffic import Train


def train_picture(board: Board, train: Train) -> Figure:
    reach, size = train.offsets[-1] or 1.0, board.lettering
    scale = board.scale("train", "length", reach / (50 * size))
    fig = board.figure("train", x=scale, margins=Margins(4, 3, 4, 10), share=0.2)
    places = [-scale.mm(offset) for offset in train.offsets]
    ends = Point(min(places) - 8 * size, 0.0), Point(8 * size, 0.0)
    fig.draw(Role.MEMBER_AXIS, *ends)
    if train.q:
        fig.draw(Role.LOAD, *ends, *(end._replace(y=3.5 * size) for end in ends), shape=Shape.SPREAD, sign=1)
        fig.facts["H"] = Label("q", train.q, "load", form="given")
    for x, load in zip(places, train.axles, strict=True):
        label = Label("", load, "force", UP, "given", 2, turned=True)
        fig.draw(Role.LOAD, Point(x, 11 * size), Point(x, 0.0), shape=Shape.ARROW)
        fig.draw(Role.LOAD, Point(x, 11 * size), shape=Shape.NOTE, label=label._replace(toward=DOWN))
    for k in range(1, len(places)):
        label = Label("", train.offsets[k] - train.offsets[k - 1], "length", UP, "bare", 3)
        fig.draw(
            Role.DIMENSION,
            Point(places[k], -7 * size),
            Point(places[k - 1], -7 * size),
            shape=Shape.DIMENSION,
            label=label,
        )
    return fig
