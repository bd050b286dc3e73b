"""Habashi's weight formulas, evaluated."""

from collections.abc import Callable, Iterator

import numpy as np

from graphostatik.model.cantilever_bridge import BEST_PHI, BEST_XI, USUAL_SIDE, Built, CantileverBridge
from graphostatik.model.names.beam import MomentDiagram
from graphostatik.model.names.charts import ChartCurve
from graphostatik.model.names.questions import Diagram, Question
from graphostatik.model.reading.errors import refusal

from .numbers import Answer, Caution, Numbers, Profile, pointwise


def weights(span: float, xi: float, load: float, suspended: float, cantilever: float) -> tuple[float, float]:
    own = xi * span * load / (suspended - xi * span)
    return own, span * (xi * own + (1 + xi) * load / 2) / (cantilever - (1 - xi) * span / 2)


def greatest_root(*factors: float) -> float:
    return max(float(root.real) for root in np.roots(factors) if abs(root.imag) < 1e-9 * abs(root))


def side_weight(side: float, span: float, main: float, load: float, limit: float) -> float:
    """Equations III to V, with the factor g_side that the print lacks on the terms in ζ."""
    square = (side / span) ** 2
    if side <= 0.4 * span:
        return side / (limit + side / 2) / square * (0.2622 * main + (0.345 - square / 2) * load)
    return greatest_root(*side_cubic(side, span, main, load, limit))


def side_cubic(side: float, span: float, main: float, load: float, limit: float) -> list[float]:
    """Its root is the weight of a side span that is longer than 0.4 of the main one."""
    square = (side / span) ** 2
    share = 0.345 / square - 0.5 if side <= 0.48 * span else 1 - 0.46 / square + 0.185 / square**2 - 0.01825 / square**3
    reach = main / square
    return [(limit - side) / side, 0.3488 * reach - share * load, -0.10645 * reach**2, 0.00796 * reach**3]


class CantileverBridgeNumbers(Numbers):
    @staticmethod
    def admit(model: CantileverBridge) -> None:
        if CantileverBridgeNumbers(model).values.get("g_side", 1.0) <= 0:
            raise refusal("side_span", "equations IV and V give no weight for a side span of this length")

    def __init__(self, model: CantileverBridge) -> None:
        self.model = model
        self.values = values = self._assessed(model.built) if model.built else self._designed()
        span, xi, carried = model.span, model.xi or values["xi_best"], model.deck + model.traffic
        hung, arm = xi * span, (1 - xi) * span / 2
        on_arm = carried + (values["g_H"] - xi * values["g_h"]) / (1 - xi)
        self.xi, self.hung, self.arm, self.on_arm = xi, hung, arm, on_arm
        values["M_middle"] = (carried + values["g_h"]) * hung**2 / 8
        values["M_pier"] = -(carried + values["g_h"]) * hung / 2 * arm - on_arm * arm**2 / 2

    @property
    def _breaking_length(self) -> float:
        return self.model.stress / (self.model.density or self.model.units.steel) if self.model.stress else 0.0

    def _limit(self, part: int) -> float:
        assert self.model.mu and self.model.beta
        return self._breaking_length / self.model.mu[part] / self.model.beta[part]

    def _load(self, phi_deck: float, phi_traffic: float) -> float:
        return float(np.dot([phi_deck, phi_traffic], [self.model.deck, self.model.traffic]))

    def _designed(self) -> dict[str, float]:
        model = self.model
        suspended, cantilever = model.suspended_limit or self._limit(0), model.cantilever_limit or self._limit(-1)
        self.load = self._load(model.phi_deck, model.phi_traffic)
        limit = suspended + 2 * cantilever
        own, main = weights(model.span, model.xi or suspended / limit, self.load, suspended, cantilever)
        found = {"g_h": own, "g_H": main, "xi_best": suspended / limit, "L_limit": limit, "L_practical": limit / 4}
        if model.depth:
            found["xi_lorin"] = greatest_root(*self._lorin())
        if model.side_span:
            load = self._load(model.side.phi_deck or model.phi_deck, model.side.phi_traffic or model.phi_traffic)
            self._side = model.side_span, model.span, main, load, model.side.limit or cantilever
            found["g_side"] = side_weight(*self._side)
        return found | {"suspended_limit": suspended, "cantilever_limit": cantilever}

    def _assessed(self, built: Built) -> dict[str, float]:
        model, span, xi = self.model, self.model.span, self.model.xi or 0.0
        beta = built.sum_own / (span**2 * (xi * built.g_h + (1 - xi) * built.g_H / 2))
        deck, traffic = (2 * total / (beta * span**2 * (1 + xi)) for total in (built.sum_deck, built.sum_traffic))
        load = xi * built.g_h + (1 + xi) * (deck * model.deck + traffic * model.traffic) / 2
        limit = (1 - xi) * span / 2 + span * load / built.g_H
        found = {"g_h": built.g_h, "g_H": built.g_H, "beta": beta, "phi_deck": deck, "phi_traffic": traffic}
        if whole := self._breaking_length:
            load = self._load(*BEST_PHI)
            best = weights(span, BEST_XI, load, BEST_XI * whole, (1 - BEST_XI) / 2 * whole)[1]
            found |= {"mu": whole / (beta * limit), "g_best": best, "saving": 1 - best / built.g_H}
        return found | {"cantilever_limit": limit}

    def _lorin(self) -> list[float]:
        flat = (self.model.depth or 0.0) / self.model.span
        return [6, 24 * flat - 7.5, 3 + 16 * flat, -1.5]

    def answer(self, question: Question) -> Answer:
        return Answer(self.values[question.word])

    def _moment(self, x: float, side: float) -> float:
        """Under the full load, at a distance from the bridge's middle."""
        half, pier = self.hung / 2, self.model.span / 2
        on_hung = self.model.deck + self.model.traffic + self.values["g_h"]
        if x <= half:
            return on_hung * (half**2 - x**2) / 2
        if x <= pier:
            return -on_hung * half * (x - half) - self.on_arm * (x - half) ** 2 / 2
        left = pier + side - x
        return self.values["M_pier"] * left / side + self.on_arm * left * (side - left) / 2

    def _side_needed(self, assumed: float) -> float:
        cubic = side_cubic(*self._side)
        return assumed - float(np.polyval(cubic, assumed)) / (cubic[0] * assumed**2)

    def _weights_at(self, span: float) -> tuple[float, float]:
        return weights(span, self.xi, self.load, self.values["suspended_limit"], self.values["cantilever_limit"])

    def profile(self, diagram: Diagram) -> Profile:
        if diagram == MomentDiagram():
            side = self.model.side_span or USUAL_SIDE * self.model.span
            middle = side + self.model.span / 2
            return Profile(pointwise(lambda x: self._moment(abs(x - middle), side)), (0.0, 2 * middle), -1)
        values = self.values
        curves: dict[Diagram, Callable[[float], float]] = {
            ChartCurve("suspended-limit"): lambda xi: values["suspended_limit"] / xi,
            ChartCurve("cantilever-limit"): lambda xi: values["cantilever_limit"] / (0.5 - xi / 2),
            ChartCurve("lorin"): lambda xi: float(np.polyval(self._lorin(), xi)),
            ChartCurve("g_h"): lambda span: self._weights_at(span)[0],
            ChartCurve("g_H"): lambda span: self._weights_at(span)[1],
            ChartCurve("side-assumed"): lambda assumed: assumed,
            ChartCurve("side-needed"): self._side_needed,
        }
        return Profile(pointwise(curves[diagram]), None, 1)

    def stated(self) -> list[float]:
        return (
            [self.model.units.steel]
            if self.model.built
            else [self.values["suspended_limit"], self.values["cantilever_limit"]]
        )

    def cautions(self) -> Iterator[Caution]:
        model = self.model
        if model.span > self.values.get("L_practical", np.inf):
            yield Caution("impractical", "the span is past the practical limit, a quarter of the limit span")
        if "g_side" in self.values and (model.side_span or 0.0) > 0.52 * model.span:
            yield Caution("long-side", "Habashi's table bears out his side-span equations only up to 0.51 of the span")
