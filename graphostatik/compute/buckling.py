"""Engesser's buckling formulas, evaluated."""

import math
from collections.abc import Iterator

from graphostatik.model.buckling import Buckling, Chord, CrossFrames
from graphostatik.model.names.grammar import Question

from .numbers import Answer, Caution

SHORTEST_WAVE = 1.8  # panels


class BucklingNumbers:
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

    def answer(self, question: Question) -> Answer:
        what, slenderness = question.what, question.x
        if what in "KT":
            return Answer(self.stress(slenderness) * (1.0 if what == "K" else (slenderness / math.pi) ** 2))
        return Answer(self.values[what])

    def cautions(self) -> Iterator[Caution]:
        if (chord := self.model.chord) and self.values["wave"] < SHORTEST_WAVE * chord.panel:
            yield Caution("short-wave", "the wave is under 1.8 panels long, so the chord's formula does not hold")
        if self.fall > 2 * self.material.proportional / self.euler:
            yield Caution("above-euler", "the straight line passes above Euler's curve; check the material's data")

    def largest(self, quantity: str) -> float:
        return 0.0

    def magnitude(self, quantity: str) -> float:
        return self.material.squash if quantity == "stress" else 0.0
