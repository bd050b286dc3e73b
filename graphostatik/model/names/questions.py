"""What can be asked of a model: a value, or a whole diagram. The drawing and the solver each give an answer."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Subject:
    """Two spellings of one name give equal subjects."""


@dataclass(frozen=True)
class Question(Subject):
    """A value. Only some have a name that a user can write; the rest are numbers that a plate prints on its way."""

    @property
    def quantity(self) -> str:
        raise NotImplementedError

    @property
    def word(self) -> str:
        """What its name starts with."""
        return ""

    @property
    def effect(self) -> "Question":
        """The force, moment or displacement that it is about; for a peak or an ordinate, not itself."""
        return self

    @property
    def section(self) -> float | None:
        """Where along the structure or member it is taken, if anywhere."""
        return None

    @property
    def is_place(self) -> bool:
        """Whether it asks where another value is found."""
        return False


@dataclass(frozen=True)
class Derived(Question):
    """One that is about another."""

    of: Question

    @property
    def quantity(self) -> str:
        return self.of.quantity

    @property
    def effect(self) -> Question:
        return self.of.effect


@dataclass(frozen=True)
class Opposite(Derived):
    """With its sign turned."""


@dataclass(frozen=True)
class Total(Question):
    parts: tuple[Question, ...]

    @property
    def quantity(self) -> str:
        return self.parts[0].quantity


@dataclass(frozen=True)
class Diagram(Subject):
    """Values all along an axis."""


@dataclass(frozen=True)
class Joined(Diagram):
    """Values at a row of places, joined by straight lines."""

    places: tuple[float, ...]
    values: tuple[Question, ...]
    tint: int = 1  # −1 if positive values have the colour of negative ones


@dataclass(frozen=True)
class Between(Diagram):
    """Straight from one value to another, along the member between two points. No value means nil.

    Moments are those on the member's ends, counter-clockwise, and the diagram is that of the sagging moment.
    """

    start: tuple[float, float]
    end: tuple[float, float]
    first: Question | None
    last: Question | None
