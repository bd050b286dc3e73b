"""The values and diagrams of an arch or a cable. A diagram's x counts from the left springing."""

from dataclasses import dataclass

from .questions import Diagram, Question


@dataclass(frozen=True)
class Thrust(Question):
    word, quantity = "H", "force"


@dataclass(frozen=True)
class OnArch(Question):
    x: float

    @property
    def section(self) -> float:
        return self.x


@dataclass(frozen=True)
class LineHeight(OnArch):
    word, quantity = "y", "length"


@dataclass(frozen=True)
class RibMoment(OnArch):
    word, quantity = "M", "moment"


@dataclass(frozen=True)
class Lift(OnArch):
    """The upward reaction at a springing."""

    word, quantity = "Ry", "force"


@dataclass(frozen=True)
class SpringingForce(OnArch):
    word, quantity = "N", "force"


@dataclass(frozen=True)
class ThrustDiagram(Diagram):
    """The heights of the thrust line."""


@dataclass(frozen=True)
class RibAxis(Diagram):
    pass


@dataclass(frozen=True)
class RibGap(Diagram):
    """The thrust line's height over the rib's axis, with the sign of the moment."""


@dataclass(frozen=True)
class RibMomentDiagram(Diagram):
    pass
