"""A material's buckling line, a bar in a closed frame, and the top chord of an open bridge (Engesser 1893)."""

import math
from collections.abc import Iterator
from contextlib import suppress
from typing import TYPE_CHECKING, Annotated, Any, Literal

from pydantic import Field

from graphostatik.model.names.charts import BucklingModulus, BucklingStress, ChartValue
from graphostatik.model.names.grammar import Term, parse
from graphostatik.model.names.questions import Question
from graphostatik.model.parts.base import Model, Table
from graphostatik.model.reading.errors import Fault, refusal, suggestion
from graphostatik.model.reading.units import Area, Inertia, Modulus, Number, Size

MOST_SLENDER = 10_000
CURVES = {kind.word: kind for kind in (BucklingStress, BucklingModulus)}
VALUES = {"lambda_p": "slenderness", "free_length": "ratio"}
OF_THE_CHORD = {"frame_stiffness": "load", "wave": "length", "buckling_load": "force", "slenderness": "slenderness"}


class Material(Table):
    E: Modulus
    proportional: Modulus
    squash: Modulus
    squat: Annotated[Number, Field(ge=0)]


class Chord(Table):
    I: Inertia
    area: Area
    panel: Size


class CrossFrames(Table):
    height: Size
    width: Size
    I_post: Inertia
    I_floor: Inertia


class Buckling(Model):
    """Engesser's buckling charts. The keys are those of the model file."""

    kind: Literal["buckling"] = "buckling"
    material: Material
    restraint: Annotated[Number, Field(ge=0, le=1e6)] | None = None
    chord: Chord | None = None
    frames: CrossFrames | None = None

    if TYPE_CHECKING:  # takes lists, dicts and strings with units, as a file does

        def __init__(self, /, **keys: Any) -> None: ...

    def faults(self) -> Iterator[Fault]:
        material = self.material
        if material.squash < material.proportional:
            yield Fault("material.squash", "is below the proportional limit; the order is proportional, squash, E")
        if material.squash >= material.E:
            yield Fault("material.E", "is not above the squash stress; the order is proportional, squash, E")
        elif material.squat >= (euler := math.pi * math.sqrt(material.E / material.proportional)):
            yield Fault(
                "material.squat", f"must be below {euler:.4g}, where Euler's curve reaches the proportional limit"
            )
        if bool(self.chord) != bool(self.frames):
            yield Fault("frames" if self.chord else "chord", "is missing; chord and frames go together")

    def question(self, name: str) -> Question:
        known = VALUES | OF_THE_CHORD
        term = parse(name)
        match term:
            case Term(word, (slenderness,)) if word in CURVES:
                return CURVES[word](_slenderness(name, slenderness))
            case Term(word) if word in CURVES:
                raise refusal(name, f"is written {word}(slenderness)")
            case Term(word) if word not in known:
                raise refusal(name, "a buckling model has no such value; " + suggestion(word, [*CURVES, *known]))
            case Term(word, arguments) if arguments:
                raise refusal(name, f"is written {word}")
            case Term(word) if word in OF_THE_CHORD and not self.chord:
                raise refusal(name, "needs chord and frames")
            case Term("free_length") if self.restraint is None:
                raise refusal(name, "needs restraint")
        return ChartValue(term.word, known[term.word])


def _slenderness(name: str, term: Term) -> float:
    with suppress(ValueError):
        if 0 <= float(term.word) <= MOST_SLENDER:
            return float(term.word)
    raise refusal(name, f"a slenderness is a number from 0 to {MOST_SLENDER}")
