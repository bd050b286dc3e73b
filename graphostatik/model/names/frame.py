"""The values that only a frame has."""

from dataclasses import dataclass
from enum import StrEnum

from .net import OfEnd
from .questions import Derived, Diagram, Question

Shifts = tuple[tuple[float, float], ...]  # of each node


@dataclass(frozen=True)
class SectionMoment(OfEnd):
    """At a distance from an end; positive with tension on the right of the way from that end."""

    x: float
    word, quantity = "Mx", "moment"

    @property
    def section(self) -> float:
        return self.x


@dataclass(frozen=True)
class EndForce(OfEnd):
    word, quantity = "N", "force"


@dataclass(frozen=True)
class FixedDistance(OfEnd):
    word, quantity = "J", "length"


@dataclass(frozen=True)
class WithoutHaunches(Derived):
    pass


@dataclass(frozen=True)
class NearTurn(OfEnd):
    """α: this end's turn on two pins, under a unit moment here."""

    quantity = "ratio"


@dataclass(frozen=True)
class FarTurn(OfEnd):
    """β: the other end's."""

    quantity = "ratio"


@dataclass(frozen=True)
class JointGive(OfEnd):
    """ε: the turn that the other members allow it."""

    quantity = "ratio"


@dataclass(frozen=True)
class StiffnessShare(OfEnd):
    """μ: its share of its joint's stiffness."""

    quantity = "ratio"


@dataclass(frozen=True)
class HoldingForce(Question):
    """The force that does, in a sway, the work of all that holds the joints."""

    sway: Shifts
    quantity = "force"


@dataclass(frozen=True)
class WhenHeld(Derived):
    """Under the loads, with every joint held in its place."""


@dataclass(frozen=True)
class WhenSwayed(Derived):
    """With no loads, and the joints moved."""

    shifts: Shifts


@dataclass(frozen=True)
class SwayShare(Question):
    """How much of one of the trial sways the frame takes."""

    trials: tuple[Shifts, ...]
    number: int
    quantity = "ratio"


class Restrained(StrEnum):
    ON_PINS = "on-pins"
    HELD = "held"
    FREE = "free"


@dataclass(frozen=True)
class LaidOutMoments(Diagram):
    """Of a member that is laid out straight, from the x `start` on."""

    bar: int
    start: float
    state: Restrained
