"""Resolving value names: what all kinds share, which is places along an axis and the values of influence lines."""

import math
from collections.abc import Mapping, Sequence

from graphostatik.model.parts.girder import nearest
from graphostatik.model.reading.errors import ModelError, refusal

from .grammar import LEFT, RIGHT, Question, Term, plain

ORDINATES = {"moment": "arm", "force": "ratio", "deflection": "compliance"}
OF_A_LINE = ("eta", "area+", "area-", "divide", "peak+", "peak-", "worst+", "worst-")
LINE_FORMS = {
    "eta": "eta(EFFECT, x)",
    "area+": "area+(EFFECT)",
    "area-": "area-(EFFECT)",
    "divide": "divide(EFFECT, number)",
    "last": "last(max(EFFECT))",
}


def is_of_a_line(question: Question) -> bool:
    return question.what in OF_A_LINE or (question.of is not None and question.of.what in OF_A_LINE)


class Asker:
    """`places` are the sorted landmarks of the axis, from its start to its end."""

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

    AXIS = "beam"

    def count(self, term: Term, what: str, most: int) -> int:
        if term.arguments or not (term.word.isdecimal() and 1 <= int(term.word) <= most):
            raise self.refusal(f"there is no {what} {term.word}; there are {most}, counted from 1")
        return int(term.word)

    def load_place(self, effect: Question, term: Term) -> tuple[float, int]:
        x, side = self.place(term)
        return x, LEFT if x == self.places[-1] else RIGHT if x == self.places[0] else side or RIGHT

    def of_a_line(self, term: Term) -> Question | None:
        """The question, if the name is one of an influence line's or an envelope's values."""
        word, arguments = term
        first = arguments[0] if arguments else Term("")
        if word in ("max", "min") and first.arguments and len(arguments) <= 1 + (first.word == "eta"):
            sign = "+" if word == "max" else "-"
            if first.word == "eta" and len(first.arguments) == 1:
                effect = self.effect(first.arguments[0])
                span = self.count(arguments[1], "span", self.spans) if arguments[1:] else 0
                return Question("peak" + sign, ORDINATES[effect.quantity], number=span, of=effect)
            effect = self.effect(first)
            if not self.has_traffic:
                raise self.refusal("is a value of the envelope, which needs traffic")
            return Question("worst" + sign, effect.quantity, of=effect)
        if word in ("at", "last", "V-", "V+") and len(arguments) == 1 and (inner := self.of_a_line(first)):
            assert inner.of
            if word in ("at", "last") and inner.what[:-1] in ("worst", "peak"):
                return Question(word, "length", of=inner)
            if inner.what[:-1] == "worst" and inner.of.what == "M" and self.AXIS == "beam":
                return Question(word, "force", of=inner)
            raise self.refusal(f"is written {word}(max(M(x)))")
        if word not in LINE_FORMS:
            return None
        if len(arguments) != (2 if word in ("eta", "divide") else 1) or word == "last":
            raise self.refusal(f"is written {LINE_FORMS[word]}")
        effect = self.effect(first)
        if word == "eta":
            return Question(word, ORDINATES[effect.quantity], *self.load_place(effect, arguments[1]), of=effect)
        if word == "divide":
            return Question(word, "length", number=self.count(arguments[1], "load divide", 9999), of=effect)
        return Question(word, ORDINATES[effect.quantity] + "_area", of=effect)
