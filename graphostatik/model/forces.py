"""A system of forces in the plane."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from graphostatik.model.names.forces import AxisCrossing, Component, ForceOnLine, Lever, OriginMoment, ResultantSize
from graphostatik.model.names.grammar import Term, parse
from graphostatik.model.names.questions import Question
from graphostatik.model.parts.base import Model, Table
from graphostatik.model.parts.force_keys import ForceKeys
from graphostatik.model.reading.errors import Fault, refusal, suggestion
from graphostatik.model.reading.units import Angle, Length, Moment


class PlaneForce(ForceKeys):
    """Or a couple, which needs no place."""

    at: tuple[Length, Length] | None = None
    M: Moment | None = None

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        keys = self.present("Fx", "Fy", "P", "F", "angle")
        if self.M is not None and not keys:
            return self
        if self.at is None:
            raise ValueError("at is missing; only a couple, { M }, needs no place")
        if keys not in (["Fx", "Fy"], ["Fx"], ["Fy"], ["P"], ["Fx", "P"], ["F", "angle"]):
            raise ValueError(f"a force needs Fx and Fy, or F and angle, or P; this one has {', '.join(keys) or 'none'}")
        return self


class BalanceLine(Table):
    name: Annotated[str, Field(max_length=20)]
    through: tuple[Length, Length]
    angle: Angle


class Forces(Model):
    """Forces in the plane: their resultant, and the forces on up to three lines that hold them."""

    kind: Literal["forces"] = "forces"
    forces: Annotated[tuple[PlaneForce, ...], Field(min_length=1, max_length=200)]
    balance: Annotated[tuple[BalanceLine, ...], Field(max_length=3)] = ()

    if TYPE_CHECKING:  # takes lists, dicts and strings with units, as a file does

        def __init__(self, /, **keys: Any) -> None: ...

    def faults(self) -> Iterator[Fault]:
        if all(force.is_nil and not force.M for force in self.forces):
            yield Fault("forces", "every force is zero, so there is nothing to draw")
        names = [line.name for line in self.balance]
        for number, name in enumerate(names, 1):
            if not name or name != name.strip() or set(name) & set("(),−"):
                yield Fault(f"balance[{number}].name", f"'{name}' must be a word without brackets or commas")
            elif name in names[: number - 1]:
                yield Fault(f"balance[{number}].name", f"'{name}' names two lines")

    def question(self, name: str) -> Question:
        whole = (Component(0), Component(1), ResultantSize(), OriginMoment(), Lever(), AxisCrossing())
        known: dict[str, Question] = {question.word: question for question in whole}
        lines = [line.name for line in self.balance]
        match parse(name):
            case Term(word, ()) if word in known:
                return known[word]
            case Term("F", (Term(line, ()),)) if line in lines:
                return ForceOnLine(lines.index(line))
        raise refusal(name, "no such value; " + suggestion(name, [*known, *(f"F({line})" for line in lines)]))
