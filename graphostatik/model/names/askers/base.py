"""Resolving value names: what all kinds share, which is places along an axis and the values of influence lines."""

import math
from collections.abc import Mapping, Sequence

from graphostatik.model.names.beam import MomentAt
from graphostatik.model.names.grammar import LEFT, RIGHT, Term, plain
from graphostatik.model.names.lines import (
    Extreme,
    LineArea,
    LinePeak,
    LoadDivide,
    LoadPlace,
    OfALine,
    Ordinate,
    ShearWith,
)
from graphostatik.model.names.questions import Question
from graphostatik.model.parts.girder import nearest
from graphostatik.model.reading.errors import ModelError, refusal

LINE_FORMS = {
    "eta": "eta(EFFECT, x)",
    "area+": "area+(EFFECT)",
    "area-": "area-(EFFECT)",
    "divide": "divide(EFFECT, number)",
    "last": "last(max(EFFECT))",
}


SIGN_OF = {"max": 1, "min": -1}


class Asker:
    """`places` are the sorted landmarks of the axis, from its start to its end."""

    AXIS = "beam"

    def __init__(self, name: str, places: Sequence[float], letters: Mapping[str, float], has_traffic: bool) -> None:
        self.name, self.places, self.letters, self.has_traffic = name, places, letters, has_traffic

    @property
    def spans(self) -> int:
        return max(len(self.letters) - 1, 0)

    def refusal(self, cause: str) -> ModelError:
        return refusal(self.name, cause)

    def effect(self, term: Term) -> Question:
        raise NotImplementedError

    def value(self, term: Term) -> Question:
        raise NotImplementedError

    def question(self, term: Term) -> Question:
        return self.of_a_line(term) or self.value(term)

    def place(self, term: Term) -> tuple[float, int]:
        """An x, and the side of it if one is given."""
        word, (start, end) = term.word, (self.places[0], self.places[-1])
        side = {"-": LEFT, "+": RIGHT}.get(word[-1], 0) if word not in self.letters else 0
        word = word[:-1].strip() if side else word
        try:
            x = self.letters[word] if word in self.letters else float(word)
        except ValueError:
            x = math.nan
        if math.isnan(x) or term.arguments:
            known = f", nor one of {', '.join(list(self.letters)[:12])}" if self.letters else ""
            raise self.refusal(f"'{word}' is not a number{known}")
        x = nearest(x, self.places, end - start)
        if not start <= x <= end:
            raise self.refusal(f"{plain(x)} is off the {self.AXIS}, which runs from {plain(start)} to {plain(end)}")
        return x, side

    def count(self, term: Term, what: str, most: int) -> int:
        """A user counts from 1, and a question from 0."""
        if term.arguments or not (term.word.isdecimal() and 1 <= int(term.word) <= most):
            raise self.refusal(f"there is no {what} {term.word}; there are {most}, counted from 1")
        return int(term.word) - 1

    def load_place(self, effect: Question, term: Term) -> tuple[float, int]:
        x, side = self.place(term)
        return x, LEFT if x == self.places[-1] else RIGHT if x == self.places[0] else side or RIGHT

    def of_a_line(self, term: Term) -> OfALine | None:
        """The question, if the name is one of an influence line's or an envelope's values."""
        match term:
            case Term("max" | "min" as word, (Term("eta", (effect,)), *span)) if len(span) <= 1:
                number = self.count(span[0], "span", self.spans) if span else None
                return LinePeak(self.effect(effect), SIGN_OF[word], number)
            case Term("max" | "min" as word, (effect,)) if effect.arguments:
                return self._extreme(self.effect(effect), SIGN_OF[word])
            case Term("at" | "last" | "V-" | "V+" as word, (first,)) if inner := self.of_a_line(first):
                return self._going_with(word, inner)
            case Term("eta", (effect, place)):
                of = self.effect(effect)
                return Ordinate(of, *self.load_place(of, place))
            case Term("divide", (effect, divide)):
                return LoadDivide(self.effect(effect), self.count(divide, "load divide", 9999))
            case Term("area+" | "area-" as word, (effect,)):
                return LineArea(self.effect(effect), 1 if word == "area+" else -1)
            case Term(word) if word in LINE_FORMS:
                raise self.refusal(f"is written {LINE_FORMS[word]}")
        return None

    def _extreme(self, effect: Question, sign: int) -> Extreme:
        if not self.has_traffic:
            raise self.refusal("is a value of the envelope, which needs traffic")
        return Extreme(effect, sign)

    def _going_with(self, word: str, inner: OfALine) -> OfALine:
        if word in ("at", "last") and isinstance(inner, Extreme | LinePeak):
            return LoadPlace(inner, last=word == "last")
        if isinstance(inner, Extreme) and isinstance(inner.of, MomentAt):
            return ShearWith(inner, LEFT if word == "V-" else RIGHT)
        raise self.refusal(f"is written {word}(max(M(x)))")
