"""The peak of a beam's envelope: the section is slid along, with the traffic at its worst for each place."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import pairwise

from graphostatik.board import close_in
from graphostatik.construct.methods.moving_loads.curve import EQUAL
from graphostatik.model.names.beam import AtSection
from graphostatik.model.names.lines import EnvelopePeak

from .lines import BeamLines

PARTS, MOST_KEPT = 11, 12  # into which a stretch is cut in each round; and how many are followed
ROUND, FINEST_FIT, POINTED = 1e-3, 1e-5, 1e-13  # of a field: the steps for finding a round peak, and a pointed one
Stretch = tuple[AtSection, AtSection]


class PeakSearch:
    def __init__(self, lines: BeamLines, peak: EnvelopePeak, marks: Sequence[AtSection]) -> None:
        """`marks` are the sections at which the envelope may bend sharply."""
        self.lines, self.peak, self.marks, self.at = lines, peak, marks, peak.of.at
        self._heights: dict[AtSection, float] = {}

    def heights(self, sections: Sequence[AtSection]) -> list[float]:
        self.lines.load(sections)
        for section in sections:
            if section not in self._heights:
                self._heights[section] = self.peak.sign * self.lines.extreme(section, self.peak.sign)
        return [self._heights[section] for section in sections]

    def section(self) -> AtSection:
        """Of equal peaks, the leftmost at a mark counts, or else the leftmost."""
        self.heights(self.marks)
        inner = [self._closed_in(*crown) for crown in self._crowns()] if self._may_lie_between() else []
        tried = [*self.marks, *sorted(inner, key=lambda own: own.x)]
        heights = self.heights(tried)
        enough = max(heights) - EQUAL * max(map(abs, self._heights.values()))
        return next(own for own, height in zip(tried, heights, strict=True) if height >= enough)

    def _may_lie_between(self) -> bool:
        """Under downward loads the shear only falls, and the moment only sags, from one mark to the next."""
        is_sagging = self.peak.of.is_moment and self.peak.sign > 0
        return is_sagging or any(q < 0 for load in self.lines.girder.spread for q in load[2:])

    def _parts(self, stretches: Sequence[Stretch]) -> list[Stretch]:
        parts: list[Stretch] = []
        for a, b in stretches:
            parts += pairwise([a, *(self.at(a.x + (b.x - a.x) * k / PARTS) for k in range(1, PARTS)), b])
        self.heights([end for _, end in parts])
        return parts

    def _crowns(self) -> list[tuple[AtSection, float, Stretch]]:
        """The highest of the sections tried about each peak, with their distance and the marks on either side.

        A stretch is given up if the envelope would have to bend more than it can to reach the best so far.
        """
        girder, heights = self.lines.girder, self._heights
        fields = [(a, b) for a, b in pairwise(self.marks) if b.x - a.x > 1e-9 * girder.length]
        load = sum(max(map(abs, own[2:])) for own in girder.spread) * self.peak.of.is_moment
        parts, share = self._parts(fields), 1 / PARTS
        size = max(map(abs, heights.values()))
        while True:
            least = max(heights.values())
            bends = (10 * size / self._member_length(a.x / 2 + b.x / 2) ** 2 + load / 8 for a, b in parts)
            tops = {
                (a, b): max(heights[a], heights[b]) + bend * (b.x - a.x) ** 2
                for (a, b), bend in zip(parts, bends, strict=True)
            }
            kept = sorted((part for part in parts if tops[part] >= least), key=lambda part: -tops[part])
            kept = sorted(kept[: MOST_KEPT if share < 0.05 else None], key=lambda part: part[0].x)
            if share < ROUND:
                break
            parts, share = self._parts(kept), share / PARTS
        joined = [(a, b, d) for (a, b), (c, d) in pairwise(kept) if b == c and b not in self.marks]
        crowns = [(b, b.x - a.x) for a, b, d in joined if heights[a] < heights[b] >= heights[d]]
        for mark, other in [own for ends in kept for own in (ends, ends[::-1]) if own[0] in self.marks]:
            if heights[other] <= heights[mark] < self.heights([self.at(mark.x + (other.x - mark.x) * 1e-3)])[0]:
                crowns.append((self.at(mark.x / 2 + other.x / 2), abs(other.x - mark.x)))
        return [(own, step, next(ends for ends in fields if own.x <= ends[1].x)) for own, step in crowns]

    def _member_length(self, x: float) -> float:
        nodes = self.lines.girder.nodes
        return nodes[bisect_right(nodes, x)] - nodes[bisect_right(nodes, x) - 1]

    def _closed_in(self, crown: AtSection, step: float, field: Stretch) -> AtSection:
        """By ever closer trials, until the peak proves round, or is pointed and found."""
        x, (start, end) = crown.x, (own.x for own in field)
        while step > POINTED * (end - start):
            has_room = step > FINEST_FIT * (end - start) and start < x - 2 * step and x + 2 * step < end
            if has_room and (level := self._level(x, step)) is not None:
                return self.at(level)
            step /= 4
            tried = [self.at(x + k * step) for k in (0, -1, 1, -2, 2, -3, 3) if start < x + k * step < end]
            heights = self.heights(tried)
            x = tried[heights.index(max(heights))].x
        return self.at(x)

    def _level(self, x: float, step: float) -> float | None:
        """Where the curve through five sections is level, if two more lie on it."""
        at_x, *others = self.heights([self.at(x + k * step) for k in (0, -1, 1, -2, 2, -0.5, 0.5)])
        left, right, far_left, far_right, *between = (height - at_x for height in others)
        odd, far_odd, even, far_even = right - left, far_right - far_left, right + left, far_right + far_left
        terms = (
            (8 * odd - far_odd) / 12,
            (16 * even - far_even) / 24,
            (far_odd - 2 * odd) / 12,
            (far_even - 4 * even) / 24,
        )
        rises = (sum(term * u**power for power, term in enumerate(terms, 1)) for u in (-0.5, 0.5))
        if max(abs(rise - own) for rise, own in zip(rises, between, strict=True)) > 2e-13 * abs(at_x):
            return None
        return x + step * close_in(lambda u: sum(k * term * u ** (k - 1) for k, term in enumerate(terms, 1)), -1, 1)
