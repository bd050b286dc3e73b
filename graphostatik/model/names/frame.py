"""The values that only a frame has."""

from dataclasses import dataclass
from enum import StrEnum

from .net import OfEnd
from .questions import Derived, Diagram, Question, Subject

Shifts = tuple[tuple[float, float], ...]  # of each node


@dataclass(frozen=True)
class AlongMember(OfEnd):
    """At a distance from an end. Left and right are those of the way from that end."""

    x: float
    side: int = 0  # of a jump

    @property
    def section(self) -> float:
        return self.x


@dataclass(frozen=True)
class SectionMoment(AlongMember):
    """Positive with tension on the right."""

    word, quantity = "Mx", "moment"


@dataclass(frozen=True)
class SectionShear(AlongMember):
    word, quantity = "V", "force"


@dataclass(frozen=True)
class SectionTension(AlongMember):
    word, quantity = "Nx", "force"


@dataclass(frozen=True)
class SectionDeflection(AlongMember):
    """Square to the member, and positive to the right."""

    word, quantity = "w", "deflection"


@dataclass(frozen=True)
class NodeRotation(Question):
    """Counter-clockwise."""

    node: int
    word, quantity = "phi", "rotation"


@dataclass(frozen=True)
class MemberPeak(OfEnd):
    """The greatest (sign 1) or least of its section moments."""

    sign: int
    word, quantity = "Mx", "moment"


@dataclass(frozen=True)
class MemberPeakPlace(Derived):
    """The first, if there are several."""

    of: MemberPeak
    quantity = "length"
    is_place = True


@dataclass(frozen=True)
class MemberShears(Diagram):
    bar: int


@dataclass(frozen=True)
class MemberTensions(Diagram):
    bar: int


@dataclass(frozen=True)
class EndForce(OfEnd):
    word, quantity = "N", "force"


@dataclass(frozen=True)
class FixedDistance(OfEnd):
    word, quantity = "J", "length"


@dataclass(frozen=True)
class CoreDistance(OfEnd):
    """The same without the cantilever arms. All that follows, down to the shares of the sways, is without them too."""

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
class MemberTurn(OfEnd):
    """ψ, clockwise: of the member as a whole, with the joints moved."""

    shifts: Shifts = ()
    quantity = "ratio"


@dataclass(frozen=True)
class MemberStretch(OfEnd):
    """Δs, for a sway of 1."""

    shifts: Shifts = ()
    quantity = "ratio"


@dataclass(frozen=True)
class CrossingHeight(OfEnd):
    """θ/β: of this end's turn on two pins, under the loads or with the joints moved."""

    shifts: Shifts = ()
    quantity = "moment"


@dataclass(frozen=True)
class HoldingForce(Question):
    """The force that does, in a sway, the work of all that holds the joints."""

    sway: Shifts
    quantity = "force"


@dataclass(frozen=True)
class LoadWork(Question):
    """W: what the loads do in a sway of 1."""

    sway: Shifts
    quantity = "force"


@dataclass(frozen=True)
class SwaySize(Question):
    """How far a trial takes the joint that moves furthest."""

    shifts: Shifts
    quantity = "deflection"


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
    beyond: Shifts = ()  # the motion that warming and settlements impose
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


@dataclass(frozen=True)
class WithoutLinks(Subject):
    """A case: the frame with some links cut, under its loads or under the pull of 1 in a `unit` one."""

    cut: tuple[int, ...]
    unit: int | None = None
    idle: tuple[int, ...] = ()  # further links that are left out, since they then carry nothing
