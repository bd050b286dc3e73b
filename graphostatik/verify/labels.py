"""Holds every printed number against the solver, the model, or the line that it stands on."""

import math
from collections.abc import Mapping

from graphostatik.board import Element, Label, Role, Shape
from graphostatik.board.claims import (
    Bent,
    Displaced,
    Locates,
    Magnifies,
    Measures,
    NumberClaim,
    PoleDistance,
    Says,
    SaysSize,
    Taken,
)
from graphostatik.board.elements import DOWN

from .ruler import SCALES, Ruler
from .truth import AGREEMENT, Truth

STATED = ("given", "line")  # the forms in which a label repeats the model


class NumberClaims:
    def __init__(self, truth: Truth, rulers: Mapping[str, Ruler]) -> None:
        self.truth, self.rulers = truth, rulers

    def fault(self, label: Label, element: Element | None = None, ruler: Ruler | None = None) -> str:
        """What a label's number fails, or nothing. One that stands on no `element` is in a heading or a note."""
        if label.value is None:
            return ""
        claim = label.claim or (Taken.FROM_MODEL if label.form in STATED else None)
        if claim == Taken.FROM_MODEL:
            numbers = (number for number in (label.value, label.last, label.place, label.until) if number is not None)
            return next(
                (
                    f"states {number:.6g}, which is not in the model"
                    for number in numbers
                    if not self.truth.is_given(number)
                ),
                "",
            )
        if label.form in SCALES:  # what is measured at it vouches for it
            return ""
        if element and ruler and (claim in (None, Taken.FROM_LENGTH) or isinstance(claim, Measures)):
            return self._measured(label, label.value, element, ruler)
        true, leeway = self._true(claim)
        if not abs(label.value - true) <= leeway:
            return f"bears {label.value:.6g}, but {true:.6g} is right"
        coloured = element and element.role in (Role.READING, Role.ORDINATE) and isinstance(claim, Says)
        return "has the colour of the other sign" if element and coloured and element.sign * true < -leeway else ""

    def _measured(self, label: Label, value: float, element: Element, ruler: Ruler) -> str:
        if isinstance(label.claim, Measures):
            (a, b), (x, y) = (element.points[0], element.points[-1]), label.claim
            true = (b.x - a.x) * x + (b.y - a.y) * y
            right = abs(value - true) <= ruler.slack * math.hypot(x, y) and ruler.states(math.hypot(x, y))
            return "" if right else f"bears {value:.6g}, but measures {true:.6g}"
        if label.form == "tick":
            at = element.points[0]
            true = at.x * ruler.along if label.toward == DOWN else at.y * ruler.up
        elif label.claim or element.shape is Shape.DIMENSION:
            true = ruler.length(element)
        else:
            return "bears a number that nothing vouches for"
        leeway = ruler.slack * (ruler.up if label.form == "tick" and label.toward != DOWN else ruler.along)
        return "" if abs(value - true) <= leeway else f"bears {value:.6g}, but measures {true:.6g}"

    def _true(self, claim: NumberClaim | None) -> tuple[float, float]:
        """With its tolerance."""
        truth = self.truth
        match claim:
            case Says(question, times):
                return times * truth.value(question), abs(times) * truth.leeway(question)
            case SaysSize(questions, times):
                return times * math.hypot(*map(truth.value, questions)), times * max(map(truth.leeway, questions))
            case Locates(node, axis):
                net = truth.whole.model.net  # type: ignore[attr-defined]
                return float(f"{net.points[node][axis]:.5g}"), AGREEMENT * net.size
            case PoleDistance(figure):
                ruler = self.rulers[figure]
                poles = [abs(e.points[0].x) for e in ruler.elements if e.role is Role.RAY and e.shape is Shape.RING]
                agree = max(poles) - min(poles) <= ruler.slack
                return poles[0] * ruler.up if agree else math.nan, ruler.slack * ruler.up
            case Magnifies(figure):
                ruler = self.rulers[figure]
                displaced = {own.times for e in ruler.elements for own in e.claims if isinstance(own, Displaced | Bent)}
                (times,) = displaced or {ruler.along / ruler.up}
                return times, AGREEMENT * times
        raise LookupError(claim)
