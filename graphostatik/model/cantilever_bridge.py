"""A cantilever bridge's main girder, for the design charts of Habashi (1954)."""

from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING, Annotated, Any, Literal

from pydantic import Field

from graphostatik.model.names.charts import ChartValue
from graphostatik.model.names.grammar import parse, plain
from graphostatik.model.names.questions import Question
from graphostatik.model.parts.base import ONE_OR_MANY, Model, Positive, Table
from graphostatik.model.reading.errors import Fault, refusal, suggestion
from graphostatik.model.reading.units import POSITIVE, Area, Density, Intensity, Length, Modulus, Moment, Number, Size

Weight = Annotated[Intensity, POSITIVE]
Pair = Annotated[tuple[Positive, ...], Field(min_length=1, max_length=2), ONE_OR_MANY]
# Habashi's best proportions, from his sections II b and IV.
BEST_XI, BEST_PHI, BEST_DEPTH = 0.283, (1.067, 1.08), 0.189
USUAL_SIDE = 0.4  # of the main span, in the elevation of a bridge that gives none


class Built(Table):
    """The sums are of |N|·s: under the girder's own weight, and under a unit deck and traffic load."""

    g_h: Weight
    g_H: Weight
    sum_own: Annotated[Moment, POSITIVE]
    sum_deck: Area
    sum_traffic: Area


class Side(Table):
    limit: Size | None = None
    phi_deck: Positive | None = None
    phi_traffic: Positive | None = None


class CantileverBridge(Model):
    """A cantilever bridge's weight and hinges. The keys are those of the model file."""

    kind: Literal["cantilever-bridge"] = "cantilever-bridge"
    span: Size
    deck: Weight
    traffic: Annotated[Intensity, Field(ge=0)]
    xi: Annotated[Number, Field(gt=0, lt=1)] | None = None
    phi_deck: Positive = 1.0
    phi_traffic: Positive = 1.0
    depth: Size | None = None
    side_span: Annotated[Length, POSITIVE] | None = None
    side: Side = Field(default_factory=Side)
    suspended_limit: Size | None = None
    cantilever_limit: Size | None = None
    stress: Modulus | None = None
    density: Density | None = None
    beta: Pair | None = None
    mu: Pair | None = None
    built: Built | None = None

    if TYPE_CHECKING:  # takes lists, dicts and strings with units, as a file does

        def __init__(self, /, **keys: Any) -> None: ...

    @property
    def _breaking_length(self) -> float:
        return (self.stress or 0.0) / (self.density or self.units.steel)

    @cached_property
    def _limits(self) -> tuple[float, float]:
        """Of the suspended span and of the cantilever; only for refusing a span that passes them."""
        found = [self._breaking_length / (self.mu[k] * self.beta[k]) if self.mu and self.beta else 0.0 for k in (0, -1)]
        return self.suspended_limit or found[0], self.cantilever_limit or found[1]

    def faults(self) -> Iterator[Fault]:
        if self.depth and self.depth > self.span:
            yield Fault("depth", "is greater than the span")
        if self.side_span and not 0.05 <= self.side_span / self.span <= 2:
            yield Fault("side_span", "must be between a twentieth of the span and twice it")
        if self.built:
            if not self.xi:
                yield Fault("xi", "is missing; a standing bridge has its hinges")
            for key in self.present("suspended_limit", "cantilever_limit", "beta", "mu"):
                yield Fault(key, "is found from built; leave it out")
            if self.stress and self.span >= self._breaking_length:
                yield Fault("span", f"is at or past the limit span that stress allows, {self._breaking_length:.6g}")
            return
        if not all(self._limits):
            key = "cantilever_limit" if self._limits[0] else "suspended_limit"
            raise refusal(key, "is missing; give both limits, or stress with beta and mu")
        yield from self._past_the_limits(*self._limits)

    def _past_the_limits(self, suspended: float, cantilever: float) -> Iterator[Fault]:
        span, xi = self.span * (1 + 1e-9), self.xi
        if not xi and span >= suspended + 2 * cantilever:
            yield Fault("span", f"{plain(self.span)} is at or past the limit span, {suspended + 2 * cantilever:.6g}")
        for name, length, limit in (("suspended span", xi, suspended), ("cantilever", xi and (1 - xi) / 2, cantilever)):
            if length and length * span >= limit:
                yield Fault("span", f"the {name}, {length * span:.6g}, is at or past its limit, {limit:.6g}")
        side_limit = self.side.limit or cantilever
        if self.side_span and self.side_span > 0.4 * self.span and self.side_span >= side_limit:
            yield Fault("side_span", f"{plain(self.side_span)} is at or past its limit, {side_limit:.6g}")

    @cached_property
    def values(self) -> dict[str, str]:
        """Their quantities."""
        found = {"g_h": "load", "g_H": "load", "M_pier": "moment", "M_middle": "moment", "cantilever_limit": "length"}
        if self.built:
            found |= dict.fromkeys(("beta", "phi_deck", "phi_traffic"), "ratio")
            return found | ({"mu": "ratio", "saving": "ratio", "g_best": "load"} if self.stress else {})
        found |= {"xi_best": "ratio"} | dict.fromkeys(("suspended_limit", "L_limit", "L_practical"), "length")
        return found | ({"xi_lorin": "ratio"} if self.depth else {}) | ({"g_side": "load"} if self.side_span else {})

    def question(self, name: str) -> Question:
        word, arguments = parse(name)
        if word in self.values and not arguments:
            return ChartValue(word, self.values[word])
        needs = {"xi_lorin": "depth", "g_side": "side_span"} if not self.built else {}
        needs |= dict.fromkeys(("mu", "saving", "g_best"), "built and stress")
        if word in needs and not arguments:
            raise refusal(name, f"needs {needs[word]}")
        raise refusal(name, "this bridge has no such value; " + suggestion(word, self.values))
