"""The points, lines and circles that a user holds."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .instruments import Instruments


@dataclass(frozen=True, repr=False)
class Handle:
    _figure: "Instruments"
    _number: int  # of the move that made it
    name: str

    def __repr__(self) -> str:
        return f"the {type(self).__name__.lower()}" + (f" {self.name}" if self.name else "")


@dataclass(frozen=True, repr=False)
class Point(Handle):
    x: float
    y: float

    def __iter__(self) -> Iterator[float]:
        return iter((self.x, self.y))

    def __repr__(self) -> str:
        return f"{super().__repr__()} ({self.x:.6g}, {self.y:.6g})"


@dataclass(frozen=True, repr=False)
class Line(Handle):
    pass


@dataclass(frozen=True, repr=False)
class Circle(Handle):
    radius: float


Number = float | str  # a text carries its own unit
Where = Point | tuple[Number, Number]
