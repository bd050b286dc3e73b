"""What a user's own construction has in place of a model: its title and units, and what its readings should be."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated, Any, Literal

from pydantic import AfterValidator, Field

from graphostatik.model.names.own import Named
from graphostatik.model.parts.base import Model, Table
from graphostatik.model.reading.errors import Fault, refusal, suggestion
from graphostatik.model.reading.units import DIMENSIONS

Finite = Annotated[float, Field(allow_inf_nan=False)]


def _known(quantity: str) -> str:
    if quantity not in DIMENSIONS:
        raise ValueError(f"'{quantity[:40]}' is no quantity")
    return quantity


class Taken(Table):
    """A reading. `reach` is what it would be if it spanned its whole figure."""

    quantity: Annotated[str, AfterValidator(_known)]
    reach: Finite
    step: int


class Own(Model):
    """No file describes one; a board makes it. Its readings are held against `numbers`, or `against` a model."""

    kind: Literal["board"] = "board"
    readings: dict[str, Taken] = {}
    loads: tuple[Finite, ...] = ()  # the sizes that its load symbols state
    numbers: dict[str, tuple[Finite, Finite]] = {}  # each with how far off it may be
    against: dict[str, Any] | None = None  # the keys of a model

    if TYPE_CHECKING:

        def __init__(self, /, **keys: Any) -> None: ...

    def faults(self) -> Iterator[Fault]:
        yield from (Fault(f"numbers.{name}", self._unknown(name)) for name in self.numbers if name not in self.readings)

    def question(self, name: str) -> Named:
        if name not in self.readings:
            raise refusal(str(name), self._unknown(str(name)))
        return Named(name, self.readings[name].quantity)

    def _unknown(self, name: str) -> str:
        others = suggestion(name, list(self.readings)[:40]) if self.readings else "it has none"
        return f"the drawing has no such reading; {others}"

    def knows(self, name: str) -> bool:
        return self.against is not None or name in self.numbers
