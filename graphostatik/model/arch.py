"""A three-hinged arch or a cable: the funicular of its loads through given points."""

from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING, Annotated, Any, Literal

from pydantic import Field

from graphostatik.model.names.arch import Lift, LineHeight, RibMoment, SpringingForce, Thrust
from graphostatik.model.names.askers.base import Asker
from graphostatik.model.names.grammar import parse, plain
from graphostatik.model.names.questions import Question
from graphostatik.model.parts.base import Model
from graphostatik.model.parts.beam_tables import Load
from graphostatik.model.parts.girder import Girder
from graphostatik.model.reading.errors import Fault, refusal, suggestion
from graphostatik.model.reading.units import Force, Length

from .beam import MOST, Beam

Points = tuple[tuple[Length, Length], ...]
ALONG = {kind.word: kind for kind in (LineHeight, RibMoment, Lift, SpringingForce)}
FORMS = {"H": "H", "y": "y(x)", "M": "M(x)", "Ry": "Ry(A)", "N": "N(A)"}


class Arch(Model):
    """A three-hinged arch or a cable. The keys are those of the model file."""

    kind: Literal["arch"] = "arch"
    through: Annotated[Points, Field(min_length=2, max_length=3)]
    H: Force | None = None
    loads: Annotated[tuple[Load, ...], Field(min_length=1), MOST]
    axis: Annotated[Points, MOST] = ()

    if TYPE_CHECKING:  # takes lists, dicts and strings with units, as a file does

        def __init__(self, /, **keys: Any) -> None: ...

    @property
    def start(self) -> float:
        return self.through[0][0]

    @cached_property
    def girder(self) -> Girder:
        """The simple beam between the springings, with x from the left one."""
        start, end, loads = self.start, self.through[-1][0], []
        for number, load in enumerate(self.loads, 1):
            places = {key: getattr(load, key) for key in ("x", "from_", "to") if getattr(load, key) is not None}
            if off := [x for x in places.values() if not start <= x <= end]:
                raise refusal(
                    f"loads[{number}]",
                    f"{plain(off[0])} is off the arch, which runs from {plain(start)} to {plain(end)}",
                )
            if load.M:
                raise refusal(f"loads[{number}].M", "a couple would break the thrust line; use a frame")
            loads.append(load.model_copy(update={key: x - start for key, x in places.items()}))
        return Beam(spans=[end - start], loads=loads).girder

    def faults(self) -> Iterator[Fault]:
        (x0, y0), (x2, y2) = self.through[0], self.through[-1]
        for key in ("through", "axis"):
            if any(b[0] - a[0] <= 1e-6 * abs(x2 - x0) for a, b in pairwise(getattr(self, key))):
                raise refusal(
                    key, "each point must lie right of the one before; for upright legs, use a frame with hinges"
                )
        if (len(self.through) == 2) == (not self.H):
            yield Fault("H", "give three points, or two points and a thrust H that is not zero")
        for x1, y1 in self.through[1:-1]:
            if abs(y1 - y0 - (y2 - y0) * (x1 - x0) / (x2 - x0)) < 1e-6 * (x2 - x0):
                yield Fault("through", "the three points lie in one line, so the thrust would be infinite")
        if not any(0 < load.x < self.girder.length for load in self.girder.forces) and not self.girder.spread:
            yield Fault("loads", "none stands between the springings")
        if self.axis and (self.axis[0][0], self.axis[-1][0]) != (x0, x2):
            yield Fault("axis", f"must run from x = {plain(x0)} to {plain(x2)}")

    def question(self, name: str) -> Question:
        word, arguments = parse(name)
        ends = {"A": self.start, "B": self.through[-1][0]}
        asker = Asker(name, [x for x, _ in self.through], ends | ({} if self.H else {"C": self.through[1][0]}), False)
        asker.AXIS = "arch"
        if word not in FORMS:
            raise refusal(name, f"an arch has no value '{word}'; " + suggestion(word, FORMS))
        if len(arguments) != (word != "H"):
            raise refusal(name, f"is written {FORMS[word]}")
        if not arguments:
            return Thrust()
        if ALONG[word] is RibMoment and not self.axis:
            raise refusal(name, "needs the rib's axis")
        question = ALONG[word](asker.place(arguments[0])[0])
        if isinstance(question, Lift | SpringingForce) and question.x not in ends.values():
            raise refusal(name, "the supports are A and B")
        return question
