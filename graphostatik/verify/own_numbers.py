"""What the readings of a user's own construction are held against: numbers, or another model's solver."""

from collections import defaultdict
from collections.abc import Iterator

from graphostatik.compute.numbers import Answer, Caution, Numbers
from graphostatik.kinds import kind_of, model_from
from graphostatik.model.names.own import Named
from graphostatik.model.names.questions import Question
from graphostatik.model.own import Own
from graphostatik.model.parts.base import Model
from graphostatik.model.parts.net import listed
from graphostatik.model.reading.errors import Fault, ModelError
from graphostatik.model.reading.units import DIMENSIONS


class OwnNumbers(Numbers):
    def __init__(self, model: Own) -> None:
        self.model, self._questions = model, dict[str, Question]()
        self._reaches: dict[str, float] = defaultdict(float)
        for reading in model.readings.values():
            self._reaches[reading.quantity] = max(self._reaches[reading.quantity], reading.reach)
        if model.against is not None:
            self._other = other = model_from(model.against)
            kind_of(other).admit(other)
            if faults := list(self._match(other)):
                raise ModelError(*faults)
            self._numbers = kind_of(other).numbers(other)

    def _match(self, other: Model) -> Iterator[Fault]:
        """Each reading with the value that its name has in the model."""
        for name, reading in self.model.readings.items():
            key = f"step {reading.step}: {name}" if reading.step else name
            try:
                self._questions[name] = question = other.question(name)
            except ModelError as error:
                yield from (Fault(key, f"is not known to the model: {cause}") for _, cause in error.faults)
                continue
            if DIMENSIONS[question.quantity] != DIMENSIONS[reading.quantity]:
                drawn, wanted = (self.model.units.name(own.quantity) or "bare numbers" for own in (reading, question))
                yield Fault(
                    key, f"is read in {drawn}, but the model has it in {wanted}; read it with times and quantity"
                )

    def answer(self, question: Question) -> Answer:
        assert isinstance(question, Named)
        if self.model.against is None:
            value, within = self.model.numbers[question.name]
            return Answer(value, within=within)
        found = self._numbers.answer(self._questions[question.name])
        factor = self.model.units.per(self._other.units, question.quantity)
        return Answer(factor * found.value, None if found.second is None else factor * found.second)

    def magnitude(self, quantity: str) -> float:
        """A point may come of a long chain of others, each with its own rounding."""
        return 100 * self._reaches[quantity]

    def cautions(self) -> Iterator[Caution]:
        unchecked = [name for name in self.model.readings if not self.model.knows(name)]
        if unchecked:
            yield Caution("", f"there is nothing to check {listed(unchecked)} against")
