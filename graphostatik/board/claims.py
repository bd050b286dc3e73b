"""What an element or a number claims to be. The board only keeps these; the check holds them against the solver.

A subject is a question or a diagram of the model. The board does not look into it.
"""

from enum import StrEnum
from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:
    from .elements import Element


class ParallelTo(NamedTuple):
    """As a side is to its ray."""

    other: "Element"


class About(NamedTuple):
    """It is an arc about the first point of a radius, through the second."""

    radius: "Element"


class Relation(StrEnum):
    JOINS = "joins"
    LIES_ON = "lies on"
    PARALLEL = "is parallel to"
    SQUARE = "is square to"


class ToMember(NamedTuple):
    """How it stands to the line between two of the model's nodes."""

    relation: Relation
    start: int
    end: int


class OnDiagram(NamedTuple):
    """Its corners lie on a diagram, and its number is the ordinate there.

    The ordinates count from the diagram's own axis, or from a `base`: a closing line, or another diagram.
    """

    diagram: Any
    base: Any = None


class AsLongAs(NamedTuple):
    question: Any


class AsWideAs(NamedTuple):
    question: Any
    per_mm: float


class HasSign(NamedTuple):
    """Its colour or its mark says that the value has this sign."""

    question: Any
    sign: int


class Directed(NamedTuple):
    """It points as the sum of some values does, each in a direction."""

    parts: tuple[tuple[Any, tuple[float, float]], ...]


class Displaced(NamedTuple):
    """Each corner is a node, moved by so many times its displacements along x and y."""

    moves: tuple[tuple[int, Any, Any], ...]
    times: float


class Passes(NamedTuple):
    """Each corner stands at an x and a y that are values of the model."""

    places: tuple[tuple[Any, Any], ...]


class Bent(NamedTuple):
    """Its corners are a member's points at equal distances, each moved by so many times its displacement."""

    bar: int
    times: float


class Carries(NamedTuple):
    """Each corner lies on the resultant of the forces at a section of a member."""

    bar: int
    sections: tuple[tuple[float, int], ...]  # a distance from the member's start, and the side of it


class Intercepts(NamedTuple):
    """Its corners stand in pairs under sections of a member, as far apart as the moments there are large.

    They run along the funicular, and back along its base.
    """

    bar: int
    sections: tuple[tuple[float, int], ...]
    per_mm: float


class Sways(NamedTuple):
    """It is the sketch of a member, `other`, with its ends moved in proportion to two shifts that keep its length."""

    other: "Element"
    shifts: tuple[tuple[float, float], tuple[float, float]]
    may_stretch: bool = False


class StandsUnder(NamedTuple):
    """Its middle is under the part of the structure that a value belongs to."""

    question: Any


class InWorstPlace(NamedTuple):
    """An axle or a lane load stands where it gives an extreme."""

    extreme: Any


Claim = (
    ParallelTo
    | About
    | ToMember
    | OnDiagram
    | AsLongAs
    | AsWideAs
    | HasSign
    | Directed
    | Displaced
    | Passes
    | Bent
    | Carries
    | Intercepts
    | Sways
    | StandsUnder
    | InWorstPlace
)


class Says(NamedTuple):
    """The number is a value, times a factor."""

    question: Any
    times: float = 1.0


class SaysSize(NamedTuple):
    """The number is the size of one value, or of the vector that two make, times a factor."""

    questions: tuple[Any, ...]
    times: float = 1.0


class Measures(NamedTuple):
    """The number is the way from its element's first point to the last, at so much for a millimetre along x and y."""

    x: float
    y: float


class PoleDistance(NamedTuple):
    """The number is the distance of a force polygon's poles from its load line."""

    figure: str


class Magnifies(NamedTuple):
    """The number says how many times larger a figure draws its heights than its lengths, or its displacements."""

    figure: str


class Locates(NamedTuple):
    """The number is a node's x (axis 0) or y, to five figures."""

    node: int
    axis: int


class Taken(StrEnum):
    FROM_MODEL = "from-model"  # the number is one of the model's
    FROM_LENGTH = "from-length"  # it is the length of its own element


NumberClaim = Says | SaysSize | Measures | PoleDistance | Magnifies | Locates | Taken
