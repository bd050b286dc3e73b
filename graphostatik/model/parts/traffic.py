"""Moving loads, the named vehicles, and what every kind of model with a deck has in common."""

from collections.abc import Iterator
from functools import cached_property
from itertools import accumulate
from typing import Annotated, Literal, NamedTuple, Self

from pydantic import Field, model_validator

from graphostatik.model.names.askers.base import Asker
from graphostatik.model.names.grammar import parse
from graphostatik.model.names.questions import Question
from graphostatik.model.reading.errors import Fault, ModelError
from graphostatik.model.reading.units import METRES, NEWTONS, POSITIVE, Force, Intensity, Size, Units

from .base import ONE_OR_MANY, Model, Table


class Vehicle(NamedTuple):
    units: tuple[str, str]
    q: float
    axles: tuple[float, ...]
    spacing: tuple[float, ...]


# Their sources, and where the codes place them differently, are in docs/models.md.
VEHICLES = {
    "LM1": Vehicle(("m", "kN"), 27, (300, 300), (1.2,)),
    "LM71": Vehicle(("m", "kN"), 80, (250,) * 4, (1.6,) * 3),
    "HL-93-truck": Vehicle(("ft", "kip"), 0.64, (8, 32, 32), (14, 14)),
    "HL-93-tandem": Vehicle(("ft", "kip"), 0.64, (25, 25), (4,)),
}


class Train(NamedTuple):
    """A lane load, and axles at their distances from the first."""

    q: float
    axles: tuple[float, ...]
    offsets: tuple[float, ...]


ONE_LOAD = Train(0.0, (1.0,), (0.0,))


class Traffic(Table):
    vehicle: Literal["LM1", "LM71", "HL-93-truck", "HL-93-tandem"] | None = None
    q: Annotated[Intensity, Field(ge=0)] | None = None
    axles: Annotated[tuple[Annotated[Force, POSITIVE], ...], Field(max_length=100), ONE_OR_MANY] = ()
    spacing: Annotated[tuple[Size, ...], ONE_OR_MANY] = ()

    @model_validator(mode="after")
    def _one_train(self) -> Self:
        if self.vehicle and (self.axles or self.spacing):
            raise ValueError("a named vehicle has its own axles and spacing; leave them out")
        if not (self.vehicle or self.q or self.axles):
            raise ValueError("needs q, axles or a vehicle")
        if len(self.spacing) != max(len(self.axles) - 1, 0):
            raise ValueError(
                f"{len(self.axles)} axles need {max(len(self.axles) - 1, 0)} values in spacing, not {len(self.spacing)}"
            )
        return self

    def train(self, units: Units) -> Train:
        given = (
            VEHICLES[self.vehicle]
            if self.vehicle
            else Vehicle((units.length, units.force), 0, self.axles, self.spacing)
        )
        length, force = METRES[given.units[0]] / METRES[units.length], NEWTONS[given.units[1]] / NEWTONS[units.force]
        offsets = accumulate((gap * length for gap in given.spacing), initial=0.0)
        q = given.q * force / length if self.q is None else self.q
        return Train(q, tuple(axle * force for axle in given.axles), tuple(offsets)[: len(given.axles)])


class Decked(Model):
    """A structure that loads can travel over."""

    influence: Annotated[tuple[str, ...], Field(max_length=200), ONE_OR_MANY] = ()
    traffic: Traffic | None = None

    @cached_property
    def train(self) -> Train | None:
        return self.traffic.train(self.units) if self.traffic else None

    def _asker(self, name: str) -> Asker:
        raise NotImplementedError

    def question(self, name: str) -> Question:
        return self._asker(name).question(parse(name))

    def effect(self, name: str) -> Question:
        """What an influence line is drawn of."""
        return self._asker(name).effect(parse(name))

    def influence_faults(self) -> Iterator[Fault]:
        for number, name in enumerate(self.influence, 1):
            try:
                self.effect(name)
            except ModelError as error:
                yield from (Fault(f"influence[{number}]", f"{key}: {cause}") for key, cause in error.faults)
