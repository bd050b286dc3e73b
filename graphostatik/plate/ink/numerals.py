"""Numbers and labels as they are printed."""

import math
import re
from collections.abc import Mapping

from graphostatik.board import Label, Scale
from graphostatik.board.claims import PoleDistance
from graphostatik.model.reading.units import METRES, NEWTONS, Units

from .lettering import HARD_SPACE, Span, formula, value_name, verbatim

NUDGE = 1 + 1e-8  # lets 31.25 round one way, on whichever side of it the last binary digit falls


def _name(label: Label) -> list[Span]:
    if label.value is not None:
        return value_name(label.name)
    return verbatim(label.name, "roman" if label.form == "text" else "italic")


class Numerals:
    def __init__(self, units: Units, language: str, largest: Mapping[str, float] | None = None) -> None:
        """Values of one quantity get the same decimals, set by the largest of them."""
        self.units, self.point, self.largest = units, "," if language == "de" else ".", largest or {}

    def unit(self, quantity: str) -> tuple[float, str]:
        """The factor and the unit in which a quantity is shown: deflections read better in a small one."""
        if quantity in ("deflection", "compliance"):
            small = "in" if self.units.imperial else "mm"
            return METRES[self.units.length] / METRES[small], small + f"/{self.units.force}" * (
                quantity == "compliance"
            )
        if quantity in ("modulus", "stress") and self.units.force in ("N", "kN", "MN"):
            return NEWTONS[self.units.force] / METRES[self.units.length] ** 2 / 1e6, "MPa"
        return (1000.0, "mrad") if quantity == "rotation" else (1.0, self.units.name(quantity))

    def number(self, value: float, quantity: str, extra: int = 0, signed: bool = False) -> str:
        """As a formula, with three or four figures in the largest value and `extra` more."""
        factor = self.unit(quantity)[0]
        value, largest = value * factor, max(self.largest.get(quantity, 0.0), abs(value)) * factor
        if abs(value) <= 1e-9 * largest or largest < 1e-12:
            return "0"
        power = math.floor(math.log10(largest * (1 + 1e-9)))
        shift = 3 * (power // 3) if not -4 < power < 6 else 0
        decimals = {0: 2, 1: 1, 2: 1}.get(power - shift, max(2 - power + shift, 0))
        decimals = (
            max(decimals, {"length": 2, "arm": 2, "load": 2, "ratio": 3}.get(quantity, 0) * (power - shift < 2)) + extra
        )
        value /= 10.0**shift
        decimals = min(max(decimals, 1 - math.floor(math.log10(abs(value))) - (extra > 0)), decimals + 2)
        return self._dress(f"{value * NUDGE:{'+' if signed else ''}.{decimals}f}", shift)

    def given(self, value: float, quantity: str = "ratio", plain: bool = False) -> str:
        value *= self.unit(quantity)[0]
        power = math.floor(math.log10(abs(value) * (1 + 1e-9))) if value else 0
        shift = 3 * (power // 3) if not -4 - plain < power < 6 + plain else 0
        value /= 10.0**shift
        is_converted = not math.isclose(value, float(f"{value:.6g}"))  # from another unit, as 2 kip is 8.896443 kN
        return self._dress(f"{float(f'{value:.{4 if is_converted else 6}g}'):.7g}", shift)

    def term(self, value: float, quantity: str) -> str:
        """Signed, with four figures of its own."""
        value = float(f"{value * self.unit(quantity)[0] * NUDGE:.4g}")
        if not value:
            return "0"
        power = math.floor(math.log10(abs(value)))
        shift = 3 * (power // 3) if not -4 < power < 6 else 0
        return self._dress(f"{value / 10.0**shift:+.{max(3 - power + shift, 0)}f}", shift)

    def _dress(self, digits: str, shift: int) -> str:
        whole, point, rest = digits.partition(".")
        if len(whole.lstrip("+-")) > 4:
            whole = re.sub(r"(?<=\d)(?=(\d{3})+$)", " ", whole)
        return (whole + self.point * bool(point) + rest + f"·10^{{{shift}}}" * bool(shift)).replace("-", "−")

    def with_unit(self, digits: str, quantity: str) -> str:
        unit = self.unit(quantity)[1]
        return f"{digits}[{' ' * (unit not in ('', '°'))}{unit.removeprefix('1')}]"

    def label(self, label: Label) -> list[Span]:
        spans = _name(label) if label.name else formula(label.symbol.replace("-", "–"))  # a member's name
        if label.form == "axis" and (unit := self.unit(label.quantity)[1]):
            return spans + [Span(", " * bool(spans) + unit)]
        if label.value is None:
            return spans
        quantity = label.quantity
        if label.form == "width":
            return formula(f"1 [mm] = {self.with_unit(self.given(label.value, quantity), quantity)}")
        if label.form == "scale":
            return [*spans, Span(": "), *self._per_ruler(label.value, quantity)]
        if label.form == "percent":
            return spans + [Span(f"{100 * label.value:.0f}")]
        if label.form == "repeated" and label.last:
            each = self.with_unit(self.given(label.last, quantity), quantity)
            return formula(f"{round(label.value / label.last)}[ × ]{each}")
        if label.form == "line":
            between = ", " if self.point == "." else " | "
            x, y = (self.given(value or 0.0) for value in (label.value, label.last))
            angle = "" if label.place is None else f", {self.given(round(label.place, 1))}°"
            return spans + formula(f": {self.with_unit(f'({x}{between}{y})', quantity)}{angle}")
        digits = self._digits(label, label.value)
        text = " = " * bool(spans) + (
            digits if label.form in ("signed", "bare", "tick", "term", "factor") else self.with_unit(digits, quantity)
        )
        if label.place is not None:
            places = " … ".join(self.given(x) for x in (label.place, label.until) if x is not None)
            text += f" (x = {self.with_unit(places, 'length')})"
        return spans + formula(text)

    def _digits(self, label: Label, value: float) -> str:
        is_odd = isinstance(label.claim, PoleDistance) and not math.isclose(value, float(f"{value:.4g}"))
        if is_odd or label.form == "factor":
            return self.given(float(f"{value:.4g}"), label.quantity)
        if label.form in ("given", "tick"):
            ends = (own for own in (value, label.last) if own is not None)
            return " … ".join(self.given(own, label.quantity, label.form == "tick") for own in ends)
        if label.form == "term":
            return self.term(value, label.quantity)
        return self.number(value, label.quantity, signed=label.form == "signed")

    def scale(self, scale: Scale) -> list[Span]:
        if scale.quantity == "length" and not self.units.imperial:
            ratio = scale.per_mm * 1000 * METRES[self.units.length]
            return formula(f"1 : {self.given(ratio)}" if ratio >= 1 else f"{self.given(1 / ratio)} : 1")
        return self._per_ruler(scale.per_mm, scale.quantity)

    def _per_ruler(self, per_mm: float, quantity: str) -> list[Span]:
        ruler, name = (25.4, "in") if self.units.imperial else (10.0, "cm")
        value = self.with_unit(self.given(ruler * per_mm, quantity), quantity)
        return [Span(f"1{HARD_SPACE}{name}"), *formula(f" = {value}")]
