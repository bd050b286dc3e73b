"""A beam's influence lines, and the shear that goes with an extreme moment."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from functools import cache, partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from graphostatik.board import Board, Scale
from graphostatik.construct.beam.symbols import beam_symbol
from graphostatik.construct.methods.moving_loads.bundle import Bundle
from graphostatik.construct.methods.moving_loads.curve import Array, Curve
from graphostatik.construct.methods.moving_loads.lines import Deck, InfluenceLines, jumps_at
from graphostatik.model.beam import Beam
from graphostatik.model.names.beam import AtSection, MomentAt, ShearAt
from graphostatik.model.names.grammar import LEFT, RIGHT, plain
from graphostatik.model.names.lines import Extreme
from graphostatik.model.names.questions import Question
from graphostatik.model.parts.girder import nearest

from .influence_line import Unloaded


class Means(NamedTuple):
    """A line that is straight from `start` to x and on to `end`, plus shares of a span's two support moments."""

    start: float
    x: float
    end: float
    at_start: float
    left: float
    right: float
    at_end: float
    span: int = -1
    first_share: float = 0.0
    second_share: float = 0.0


def _mixed(drawn: Bundle, rows: Array, sizes: Array) -> Bundle:
    """Each row is like a `Means`, but has the numbers of two drawn lines in place of its span."""
    start, x, end, at_start, left, right, at_end, first, second, first_share, second_share = rows.T[:, :, None]
    terms = (
        first_share * drawn.terms[:, first[:, 0].astype(int)] + second_share * drawn.terms[:, second[:, 0].astype(int)]
    )
    mixed = Bundle(np.tile(drawn.edges[0], (len(rows), 1)), terms, sizes).cut_at(x)
    lefts, rights = mixed.edges[:, :-1], mixed.edges[:, 1:]
    for a, b, at_a, at_b in ((start, x, at_start, left), (x, end, right, at_end)):
        slope, is_on = (at_b - at_a) / np.where(b > a, b - a, 1.0), (lefts >= a) & (rights <= b)
        mixed.terms[0] += is_on * (at_a + slope * (lefts - a))
        mixed.terms[1] += is_on * slope
    return mixed


class BeamLines(InfluenceLines):
    def __init__(
        self, beam: Beam, board: Board, length: Scale, permanent: Callable[[AtSection], Sequence[float]]
    ) -> None:
        self.girder = girder = beam.girder
        self.unloaded = unloaded = Unloaded(board, girder, length)
        tenths = (float(plain(a + (b - a) * k / 10)) for a, b in pairwise(girder.edges) for k in range(1, 10))
        stations = sorted({*girder.nodes, *(nearest(x, girder.landmarks, girder.length) for x in tenths)})
        symbol, supports = cache(partial(beam_symbol, girder, long=True)), list(girder.bearing_at)
        deck = Deck(length, stations, supports, unloaded.size, unloaded.trace, permanent, symbol)
        super().__init__(board, beam, deck)

    def _means(self, effect: Question) -> Means | None:
        """A section's line is the simple span's, plus a weighted mean of the lines of the two support moments."""
        supports, x, is_moment = self.deck.supports, effect.section or 0.0, isinstance(effect, MomentAt)
        if effect in self.listed or not isinstance(effect, MomentAt | ShearAt) or (is_moment and x in supports):
            return None
        k = (bisect_left if effect.side == LEFT else bisect_right)(supports, x) - 1
        if k < 0:
            return Means(0.0, x, supports[0], *((-x, 0.0) if is_moment else (-1.0, -1.0)), 0.0, 0.0)
        if k == len(supports) - 1:
            end = self.girder.length
            return Means(supports[k], x, end, 0.0, 0.0, *((0.0, x - end) if is_moment else (1.0, 1.0)))
        a, b = supports[k : k + 2]
        t = (x - a) / (b - a)
        if is_moment:
            return Means(a, x, b, 0.0, (x - a) * (1 - t), (x - a) * (1 - t), 0.0, k, 1 - t, t)
        return Means(a, x, b, 0.0, -t, 1 - t, 0.0, k, -1 / (b - a), 1 / (b - a))

    def _of_the_span(self, span: int) -> list[Curve]:
        ends = zip(self.deck.supports[span : span + 2], (RIGHT, LEFT), strict=True)
        return [self.traced(self._support_moment(x, side)) for x, side in ends]

    def curve(self, effect: Question) -> Curve:
        if not self._means(effect):
            return self.traced(effect)
        return self.board.keep(("means", effect), lambda: self.bundle([effect]).curve(0))

    def bundle(self, effects: Sequence[Question]) -> Bundle:
        means = list(map(self._means, effects))
        needed = sorted({own.span for own in means if own and own.span >= 0})
        drawn = [curve for span in needed for curve in self._of_the_span(span)]
        row_of, rows = {span: 2 * number for number, span in enumerate(needed)}, []
        for effect, own in zip(effects, means, strict=True):
            if own:
                first = row_of.get(own.span, 0)
                rows.append((*own[:7], first, first + (own.span >= 0), *own[8:]))
            else:
                rows.append((0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, len(drawn), len(drawn), 1.0, 0.0))
                drawn.append(self.traced(effect))
        sizes = np.array(list(map(self.deck.size, effects)))
        return _mixed(Bundle.on_one_axis(drawn, self.girder.edges), np.array(rows), sizes)

    def _support_moment(self, x: float, side: int) -> MomentAt:
        return MomentAt(x, side if self.girder.bearing_at[x].restrains or x in (0, self.girder.length) else 0)

    def shear_with(self, extreme: Extreme, shear: ShearAt) -> float:
        """The shear's line, under the loads as they stand for the extreme moment."""
        loading, length, position = self.loading(extreme.of, extreme.sign), self.girder.length, self.position(extreme)
        if (shear.x, shear.side) in ((0, LEFT), (length, RIGHT)):
            return 0.0
        curve, lanes = self.curve(shear), loading.lanes(self.curve(extreme.of))
        total = loading.train.q * sum(curve.area(*lane) for lane in lanes)
        for x, side, load in position.axles if position else ():
            total += load * (curve.at(shear.x, -shear.side) if jumps_at(shear, x, length) else curve.at(x, side))
        return self.deck.permanent(shear)[0] + loading.train.share * total
