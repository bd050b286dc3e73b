"""Engesser's buckling formulas, evaluated."""

import math
from collections.abc import Callable, Iterator

from graphostatik.model.buckling import Buckling, Chord, CrossFrames
from graphostatik.model.names.charts import BucklingModulus, BucklingStress, ChartCurve
from graphostatik.model.names.questions import Diagram, Question

from .numbers import Answer, Caution, Numbers, Profile, pointwise

SHORTEST_WAVE = 1.8  # panels


class BucklingNumbers(Numbers):
    def __init__(self, model: Buckling) -> None:
        self.model, self.material = model, model.material
        self.euler = math.pi * math.sqrt(self.material.E / self.material.proportional)
        self.fall = (self.material.squash - self.material.proportional) / (self.euler - self.material.squat)
        self.values = {"lambda_p": self.euler}
        if model.restraint is not None:
            turn = math.pi
            for _ in range(200):
                turn = math.pi - math.atan(model.restraint * turn)
            self.values["free_length"] = math.pi / (2 * turn)
        if model.chord and model.frames:
            self.values |= self._chord(model.chord, model.frames)

    def stress(self, slenderness: float) -> float:
        if slenderness >= self.euler:
            return math.pi**2 * self.material.E / slenderness**2
        return self.material.squash - self.fall * max(slenderness - self.material.squat, 0.0)

    def _chord(self, chord: Chord, frames: CrossFrames) -> dict[str, float]:
        material, height = self.material, frames.height
        stiffness = material.E / (height**2 * frames.width / (2 * frames.I_floor) + height**3 / (3 * frames.I_post))
        bedding = 4 * chord.I * stiffness / (chord.panel * chord.area**2)  # K² = T · bedding
        self.bedding = bedding
        stress = math.sqrt(material.E * bedding)
        if stress > material.proportional:
            # With T = K λ²/π², λ is π √(K / bedding); on the straight part that is a quadratic in √K.
            half, top = self.fall * math.pi / (2 * math.sqrt(bedding)), material.squash + self.fall * material.squat
            stress = min((top / (half + math.sqrt(half**2 + top))) ** 2, material.squash)
        modulus = stress**2 / bedding
        return {
            "frame_stiffness": stiffness,
            "buckling_load": stress * chord.area,
            "slenderness": math.pi * math.sqrt(modulus / stress),
            "wave": math.pi * (modulus * chord.I * chord.panel / stiffness) ** 0.25,
        }

    def modulus(self, slenderness: float) -> float:
        return self.stress(slenderness) * (slenderness / math.pi) ** 2

    def answer(self, question: Question) -> Answer:
        match question:
            case BucklingStress(slenderness):
                return Answer(self.stress(slenderness))
            case BucklingModulus(slenderness):
                return Answer(self.modulus(slenderness))
        return Answer(self.values[question.word])

    def profile(self, diagram: Diagram) -> Profile:
        curves: dict[Diagram, Callable[[float], float]] = {
            ChartCurve("euler"): lambda slenderness: self.material.E * (math.pi / slenderness) ** 2,
            ChartCurve("stress"): self.stress,
            ChartCurve("modulus"): self.modulus,
            ChartCurve("chord"): lambda slenderness: self.bedding * slenderness**2 / math.pi**2,
            ChartCurve("restraint"): lambda share: math.tan(math.pi - math.pi / 2 / share) * 2 * share / math.pi,
        }
        return Profile(pointwise(curves[diagram]), None, 1)

    def cautions(self) -> Iterator[Caution]:
        if (chord := self.model.chord) and self.values["wave"] < SHORTEST_WAVE * chord.panel:
            yield Caution("short-wave", "the wave is under 1.8 panels long, so the chord's formula does not hold")
        if self.fall > 2 * self.material.proportional / self.euler:
            yield Caution("above-euler", "the straight line passes above Euler's curve; check the material's data")

    def magnitude(self, quantity: str) -> float:
        return self.material.squash if quantity == "stress" else 0.0
