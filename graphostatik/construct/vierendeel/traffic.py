"""Influence lines and envelopes of a Vierendeel girder, one construction to a line.

By reciprocity, the chain read down its columns and loaded with the effect's own shares of N gives a weight at each
post. The funicular of those weights is the line, straight from post to post.
"""

from collections.abc import Callable, Sequence
from itertools import pairwise

from graphostatik.board import Board, Figure, Point, Scale
from graphostatik.construct.methods.chain import Chain, Equation
from graphostatik.construct.methods.funicular import hang_on_two_pins
from graphostatik.construct.methods.moving_loads.curve import Curve
from graphostatik.construct.methods.moving_loads.envelopes import EnvelopeSheets, Row
from graphostatik.construct.methods.moving_loads.line_sheets import Deck, LineSheets
from graphostatik.model.names.grammar import Question
from graphostatik.model.vierendeel import Vierendeel

from .pictures import girder_picture
from .theory import Theory


class VierendeelTraffic(EnvelopeSheets):
    def __init__(
        self,
        model: Vierendeel,
        board: Board,
        length: Scale,
        theory: Theory,
        permanent: Callable[[Question], Sequence[float]],
        symbol: Callable[[Question], str],
        loaded: Callable[[], Figure],
    ) -> None:
        self.loaded = loaded
        self.model, self.board, self.length, self.theory = model, board, length, theory
        span = model.posts[-1]

        def size(effect: Question) -> float:
            return span if effect.quantity == "moment" else 1.0

        super().__init__(
            LineSheets(board, model, Deck(length, model.posts, [0.0, span], size, self._trace, permanent, symbol))
        )

    def draw(self) -> None:
        model, board = self.model, self.board
        if model.influence:
            picture = girder_picture(board, model, self.length, loaded=False)
            self.lines.draw(
                picture,
                "vierendeel",
                "influence-vierendeel",
                self.length.mm(max(model.heights)),
            )
        if model.traffic:
            posts, panels = list(enumerate(model.posts, 1)), list(enumerate(pairwise(model.posts), 1))
            rows = [
                Row("chord-envelope", [(f"N({k})", (a + b) / 2) for k, (a, b) in panels]),
                Row("post-shear-envelope", [(f"pi({k})", x) for k, x in posts]),
            ]
            for chord, name in (("L", "lower"), ("U", "upper")):
                ends = [
                    (f"M({chord}{near}-{chord}{far})", a + t * (b - a))
                    for k, (a, b) in panels
                    for near, far, t in ((k, k + 1, 0.2), (k + 1, k, 0.8))
                ]
                rows += [Row(f"{name}-chord-envelope", ends)] * (model.hinged != {"L": "bottom", "U": "top"}[chord])
            feet = "M(U{0}-L{0})" if model.hinged == "bottom" else "M(L{0}-U{0})"
            rows.append(
                Row("post-moment-envelope", [(feet.format(k), x) for k, x in posts if model.post_heights[k - 1]])
            )
            self.draw_rows(self.loaded(), "vierendeel", rows, self.length.mm(max(model.heights)))

    def _chain(self) -> Chain:
        equations = [panel.equation for panel in self.theory.panels]
        before, after = (
            [equations[0].before, *(e.after for e in equations[:-1])],
            [*(e.before for e in equations[1:]), equations[-1].after],
        )
        down = [Equation(a, equation.own, c) for a, equation, c in zip(before, equations, after, strict=True)]
        verticals = [30.0 * k for k in range(len(equations) + 2)]
        return Chain(self.board.figure("scrap-fixed-points"), verticals, down, 20.0)

    def _trace(self, effect: Question) -> Curve:
        posts, panels, size = self.model.posts, self.theory.panels, self.lines.deck.size(effect)
        if effect.what == "R":
            return Curve.straight([0.0, posts[-1]], [1.0, 0.0] if effect.number == 1 else [0.0, 1.0], size)
        blend, chain = self.theory.blend(effect), self.board.keep("chain", self._chain)
        weights = [blend.moments.get(k, 0.0) for k in range(len(posts))]
        if to_mm := max((abs(share) / sum(chain.equations[k]) / 40 for k, share in blend.chords.items()), default=0.0):
            fig = self.board.figure("scrap-pivots")
            points = chain.load_points(fig, [(-1) ** k * blend.chords.get(k, 0.0) / to_mm for k in range(len(panels))])
            corners: list[Point] = chain.draw_back(fig, chain.pivots(fig, points))[1:-1]
            for k, (panel, corner) in enumerate(zip(panels, corners, strict=True)):
                for post, share in enumerate(panel.shares, k):
                    weights[post] += (-1) ** k * corner.y * to_mm * share
        return Curve.straight(posts, hang_on_two_pins(self.board, self.length, posts, weights), size)
