"""The solver's side of the check: its answers, and how closely they must be met."""

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache, cached_property

import numpy as np

from graphostatik.compute.numbers import Answer, NoSuchPlace, Numbers, Profile, tension_side
from graphostatik.kinds import kind_of
from graphostatik.model.names.arch import RibMoment, Thrust
from graphostatik.model.names.beam import AtSection, MomentAt
from graphostatik.model.names.cases import AlongBar, InCase, LoadCase, OverCombinations
from graphostatik.model.names.lines import Extreme, InfluenceDiagram, OfALine
from graphostatik.model.names.net import BarForce, EndMoment, NodeReaction
from graphostatik.model.names.questions import Between, Diagram, Joined, Opposite, Question, Total
from graphostatik.model.parts.base import Model
from graphostatik.model.parts.traffic import Decked

AGREEMENT = 1e-9  # of the largest value of the same quantity
ROUNDING = 1e-13  # of the terms that a value is summed from: all that is left where the largest value is itself zero
PRINTED = 1000  # times as much for a number on the plate, which has four figures and may belong to a trial

ADDED_UP = (AtSection, BarForce, EndMoment, NodeReaction, RibMoment, Thrust)


def _numbers(model: Model) -> Numbers:
    if model.kind != "board":
        return kind_of(model).numbers(model)
    from graphostatik.model.own import Own

    from .own_numbers import OwnNumbers

    assert isinstance(model, Own)
    return OwnNumbers(model)


class Truth:
    def __init__(self, model: Model, whole: "Truth | None" = None) -> None:
        """`whole` is that of the user's model, if this one is only a case of it."""
        self.model, self.numbers, self.whole = model, _numbers(model), whole or self
        self.of_case = cache(self._of_case)
        self.answer = cache(self._answer)
        self.profile = cache(self._profile)
        self._magnitude, self._largest_anywhere = cache(self.numbers.magnitude), cache(self.numbers.largest)
        self.largest: dict[str, float] = defaultdict(float)

    def _of_case(self, case: object) -> "Truth":
        if isinstance(case, LoadCase) and isinstance(self.model, Decked):
            return Truth(self.model.under(case.name), self)
        return self if case is None else Truth(self.numbers.case(case), self)

    def _in_case(self, question: InCase) -> Answer:
        """A combination's loads are scaled for both sides, so its values are added up from the cases' as well."""
        model, of = self.model, question.of
        assert isinstance(model, Decked)
        if not (isinstance(of, OfALine) or model.has_loads_in(question.case)):
            return Answer(0.0)
        found = self.of_case(LoadCase(question.case)).answer(of)
        if isinstance(of, ADDED_UP) and question.case in model.combinations:
            parts = (factor * self.value(InCase(of, case)) for case, factor in model.factors(question.case).items())
            return found._replace(second=sum(parts))
        return found

    def _over_combinations(self, question: OverCombinations) -> Answer:
        model, (of, sign) = self.model, (question.of, question.sign)
        assert isinstance(model, Decked)
        case, answers = model.traffic_case or "", []
        of_traffic = (
            self.of_case(LoadCase(case)).numbers.moving.worst(Extreme(of, sign)).effect if question.traffic else 0
        )
        for name, factors in model.combinations.items():
            found, added = self.answer(InCase(of, name)), factors.get(case, 0.0) * of_traffic
            answers.append(Answer(found.value + added, None if found.second is None else found.second + added))
        return max(answers, key=lambda answer: sign * answer.value)

    def size_up(self, questions: Iterable[Question]) -> None:
        """The values that are checked set the tolerance of their quantity."""
        for question in questions:
            with suppress(NoSuchPlace):
                self.largest[question.quantity] = max(self.largest[question.quantity], abs(self.value(question)))

    def _answer(self, question: Question) -> Answer:
        match question:
            case Opposite(of):
                return Answer(-self.value(of))
            case InCase():
                return self._in_case(question)
            case OverCombinations():
                return self._over_combinations(question)
            case Total(parts):
                return Answer(sum(map(self.value, parts)))
        return self.numbers.answer(question)

    def value(self, question: Question) -> float:
        return self.answer(question).value

    def tolerance(self, quantity: str, value: float = 0.0) -> float:
        largest = max(self.largest[quantity], abs(value), self._largest_anywhere(quantity))
        return max(AGREEMENT * largest, ROUNDING * self._magnitude(quantity))

    def leeway(self, question: Question) -> float:
        """The tolerance of a value that is printed, as a number or as a length."""
        return PRINTED * self.tolerance(question.quantity, self.value(question))

    def _profile(self, diagram: Diagram) -> Profile:
        match diagram:
            case InfluenceDiagram():
                return self.numbers.moving.profile(diagram)
            case Joined():
                return self._joined(diagram)
            case AlongBar():
                return self._along_a_bar(diagram)
            case Between():
                return self._between(diagram)
        return self.numbers.profile(diagram)

    def _joined(self, diagram: Joined) -> Profile:
        """Positive values stand above the axis, but for moments. A beam's sections are where they say."""
        effects = [value.effect for value in diagram.values]
        places = [e.x if isinstance(e, AtSection) else x for e, x in zip(effects, diagram.places, strict=True)]
        heights, side = (
            list(map(self.value, diagram.values)),
            tension_side(self.model) if isinstance(effects[0], MomentAt | RibMoment) else 1,
        )
        reach = places[0], places[-1]
        return Profile(lambda at: np.asarray(np.interp(at, places, heights)), reach, side, tint=diagram.tint)

    def _along_a_bar(self, diagram: AlongBar) -> Profile:
        straight = self._between(Between(diagram.start, diagram.end, None, None))
        places = np.array(diagram.places) * math.dist(diagram.start, diagram.end)
        heights = list(map(self.value, diagram.values))
        return straight._replace(
            values=lambda at: np.asarray(np.interp(at, places, heights)), side=tension_side(self.model)
        )

    def _between(self, diagram: Between) -> Profile:
        (x0, y0), (x1, y1), ends = diagram.start, diagram.end, (diagram.first, diagram.last)
        length, heights = math.hypot(x1 - x0, y1 - y0), [self.value(end) if end else 0.0 for end in ends]
        side = -1
        if any(end and end.quantity == "moment" for end in ends):
            side, heights[0] = tension_side(self.model), -heights[0]
        along = (x1 - x0) / length, (y1 - y0) / length
        return Profile(
            lambda at: np.asarray(np.interp(at, (0.0, length), heights)), (0.0, length), side, (x0, y0), along
        )

    @cached_property
    def _given(self) -> list[float]:
        """Also without their signs, and rounded as a plate rounds sizes and angles."""
        train = self.model.trains if isinstance(self.model, Decked) else None
        numbers = {
            0.0,
            1.0,
            360.0,
            *_numbers_in([self.model.model_dump(exclude={"expect"}), train]),
            *self.numbers.stated(),
        }
        numbers |= set(map(abs, numbers))
        return sorted(
            {*numbers, *(float(f"{number:.4g}") for number in numbers), *(round(number, 2) for number in numbers)}
        )

    def is_given(self, number: float) -> bool:
        near = bisect_left(self._given, number)
        if any(math.isclose(number, given, rel_tol=AGREEMENT) for given in self._given[max(near - 1, 0) : near + 1]):
            return True
        return self.whole is not self and self.whole.is_given(number)


def _numbers_in(data: object) -> Iterator[float]:
    if isinstance(data, float):
        yield data
    elif isinstance(data, dict | list | tuple):
        for part in data.values() if isinstance(data, dict) else data:
            yield from _numbers_in(part)
