"""Holds every corner of a printed diagram against the solver's value there."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from graphostatik.board import Element, Point, Shape
from graphostatik.board.claims import OnDiagram
from graphostatik.compute.numbers import Profile
from graphostatik.compute.solvers.linear import Array
from graphostatik.model.names.questions import Diagram

from .ruler import Ruler
from .truth import PRINTED, Truth

CORNER = 1e-4  # of the figure's height: a hundredth of a millimetre in a tall one
CHORD = 1e-2  # the same between two corners, where the true line may curve away
THINNEST = 1e-5  # mm
BESIDE = 1e-9  # of the diagram's length: how far from a jump its two values are taken


class Diagrams:
    """Those of one figure."""

    def __init__(self, ruler: Ruler, truth: Truth) -> None:
        self.ruler, self.truth, self.per_mm = ruler, truth, ruler.ordinates.per_mm
        noise = PRINTED * truth.tolerance(ruler.ordinates.quantity) + THINNEST * self.per_mm
        height = max(ruler.box.height, ruler.box.width) if ruler.fig.stated else ruler.box.height
        self.at_corner, self.between = (share * height * self.per_mm + noise for share in (CORNER, CHORD))
        self._drawn: dict[Diagram, list[tuple[float, float]]] = {}  # the stretches that each one's outlines cover

    def fault(self, element: Element, claim: OnDiagram) -> str:
        profile = self.truth.profile(claim.diagram)
        places, values = self._read(element.points, profile, claim.base)
        step = BESIDE * (profile.reach[1] - profile.reach[0] if profile.reach else float(np.ptp(places)))
        if profile.reach and not profile.reach[0] - step <= places.min() <= places.max() <= profile.reach[1] + step:
            return "reaches beyond its diagram"
        before, after = _beside(profile, places, np.array([[-step], [step]]))
        on_curve = np.minimum(np.abs(values - before), np.abs(values - after)) <= self.at_corner
        on_base = np.abs(values) <= self.at_corner
        # The line of the shear at a tip has its jump all but on its end.
        if not (on_curve.any() and (on_curve | on_base).all()):
            ways = np.array([[-step], [step]])
            on_curve |= (np.abs(values - _beside(profile, places + ways, ways / 1e3)) <= self.at_corner).any(axis=0)
        runs = places[1:] - places[:-1]
        sloping = np.abs(runs) > 2 * step + 1e-3 * self.ruler.slack * self.ruler.along
        if element.shape is Shape.AREA:
            wrong, further = ~(on_curve | on_base), self._shading_fault(element, profile.tint * values)
        elif sloping.any():
            # On an upright piece, a point of the construction may lie between the two values of a jump.
            wrong = ~(on_curve | on_base | [entry is not None for entry in element.made])
            wrong[:-1] |= sloping & ~(
                np.abs(values[:-1] - np.where(runs > 0, after[:-1], before[:-1])) <= self.at_corner
            )
            wrong[1:] |= sloping & ~(np.abs(values[1:] - np.where(runs > 0, before[1:], after[1:])) <= self.at_corner)
            further = self._outline_fault(claim.diagram, profile, places, values, sloping)
        else:
            self._drawn.setdefault(claim.diagram, [])
            wrong = ~(on_curve | on_base) if on_curve.any() else np.abs(values) == np.abs(values).max()
            further = self._number_fault(element, values)
        if wrong.any():
            k = wrong.argmax()
            return f"has the ordinate {values[k]:.6g} at {places[k]:.6g}, where {after[k]:.6g} is computed"
        return further

    def _read(self, points: Sequence[Point], profile: Profile, base: Element | Diagram | None) -> tuple[Array, Array]:
        """Each point's place along the diagram's axis, and the value that its ordinate stands for."""
        across, up = np.array(tuple(zip(*points, strict=True)), dtype=float)
        x, y = across - profile.origin[0] / self.ruler.along, up - profile.origin[1] / self.ruler.along
        dx, dy = profile.along
        places, heights = (x * dx + y * dy) * self.ruler.along, y * dx - x * dy
        if isinstance(base, Element):
            (x0, y0), (x1, y1) = base.points
            heights = heights - (y0 + (y1 - y0) * (across - x0) / (x1 - x0))
        elif base is not None:
            heights = heights - self.truth.profile(base).values(places) / self.per_mm
        return places, profile.side * heights * self.per_mm

    def _shading_fault(self, element: Element, values: Array) -> str:
        greatest = values[np.abs(values).argmax()]
        return "is shaded for the other sign" if greatest * element.sign < -self.at_corner else ""

    def _outline_fault(self, diagram: Diagram, profile: Profile, places: Array, values: Array, sloping: Any) -> str:
        self._drawn.setdefault(diagram, []).append((float(places.min()), float(places.max())))
        if profile.reach is None:
            return ""
        middles, chords = (((own[:-1] + own[1:]) / 2)[sloping] for own in (places, values))
        off = np.abs(profile.values(middles) - chords)
        return "" if off.max() <= self.between else f"cuts across the computed line at {middles[off.argmax()]:.6g}"

    def _number_fault(self, element: Element, values: Array) -> str:
        label, drawn = element.label, float(np.abs(values).max())
        if label is None or label.value is None or label.quantity != self.ruler.ordinates.quantity:
            return ""
        return (
            ""
            if abs(abs(label.value) - drawn) <= self.at_corner
            else f"bears {label.value:.6g}, but measures {drawn:.6g}"
        )

    def gaps(self) -> Iterator[str]:
        """Stretches that no outline covers, although the diagram is not nil there."""
        for diagram, drawn in self._drawn.items():
            profile = self.truth.profile(diagram)
            if profile.reach is None:
                continue
            reached, end = profile.reach
            for start, stop in [*sorted(drawn), (end, end)]:
                if start - reached > 1e3 * BESIDE * (end - profile.reach[0]):
                    inside = np.linspace(reached, start, 9)[1:-1]
                    if np.abs(profile.values(inside)).max() > self.between:
                        yield f"a diagram is missing between {reached:.6g} and {start:.6g}"
                reached = max(reached, stop)


def _beside(profile: Profile, places: Array, steps: Array) -> Array:
    """A row for each step: the values with which the line arrives from that side; at its ends, from inside."""
    if profile.reach:
        start, end = profile.reach
        places = np.minimum(np.maximum(places, start), end)
        further = places + 2 * steps
        steps = np.where((further < start) | (further > end), -steps, steps)
    trials = np.array([places + steps, places + 2 * steps])
    near, far = profile.values(trials.ravel()).reshape(trials.shape)
    return np.asarray(2 * near - far)
