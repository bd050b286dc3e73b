"""The sheets of a Vierendeel girder's influence lines and envelopes."""

from collections.abc import Callable
from itertools import pairwise

from graphostatik.board import Figure
from graphostatik.construct.methods.moving_loads.line_sheets import LineSheets, Row
from graphostatik.construct.methods.moving_loads.lines import InfluenceLines
from graphostatik.model.vierendeel import Vierendeel

from .pictures import girder_picture


class VierendeelTraffic(LineSheets):
    def __init__(self, model: Vierendeel, lines: InfluenceLines, loaded_picture: Callable[[], Figure]) -> None:
        super().__init__(lines)
        self.model, self._loaded_picture = model, loaded_picture

    def draw(self) -> None:
        model, tall = self.model, self.mm(max(self.model.heights))
        if model.influence:
            picture = girder_picture(self.board, model, self.deck.length, loaded=False)
            self.draw_lines(picture, "vierendeel", "influence-vierendeel", tall)
        if model.traffic:
            self.draw_rows(self._loaded_picture(), "vierendeel", self._rows(), tall)
            self.extremes = [(name, effect) for envelope in self.envelopes for name, effect, _ in envelope.sections]

    def _rows(self) -> list[Row]:
        model = self.model
        posts, panels = list(enumerate(model.posts, 1)), list(enumerate(pairwise(model.posts), 1))
        rows = [
            Row("chord-envelope", [(f"N({k})", (a + b) / 2) for k, (a, b) in panels]),
            Row("post-shear-envelope", [(f"pi({k})", x) for k, x in posts]),
        ]
        for chord, name, group in (("L", "lower", "bottom"), ("U", "upper", "top")):
            if model.hinged != group:
                ends = [
                    (f"M({chord}{near}-{chord}{far})", a + t * (b - a))
                    for k, (a, b) in panels
                    for near, far, t in ((k, k + 1, 0.2), (k + 1, k, 0.8))
                ]
                rows.append(Row(f"{name}-chord-envelope", ends))
        feet = "M(U{0}-L{0})" if model.hinged == "bottom" else "M(L{0}-U{0})"
        return [
            *rows,
            Row("post-moment-envelope", [(feet.format(k), x) for k, x in posts if model.post_heights[k - 1]]),
        ]
