"""Resolving the names of a frame's values."""

from typing import TYPE_CHECKING

from graphostatik.model.names.frame import EndForce, FixedDistance, SectionMoment, WithoutHaunches
from graphostatik.model.names.grammar import Term
from graphostatik.model.names.net import Displacement, EndMoment, NodeReaction
from graphostatik.model.names.questions import Question
from graphostatik.model.reading.errors import suggestion

from .base import LINE_FORMS
from .net import NetAsker

if TYPE_CHECKING:
    from graphostatik.model.frame import Frame

OF_AN_END = {kind.word: kind for kind in (EndMoment, EndForce, FixedDistance)}
FORMS = {
    "M": "M(A-B)",
    "N": "N(A-B)",
    "J": "J(A-B)",
    "plain": "plain(M(A-B))",
    **{word: f"{word}(A)" for word in ("Rx", "Ry", "ux", "uy")},
    "max": "max(M(A-B))",
    "min": "min(M(A-B))",
    **LINE_FORMS,
}


class FrameAsker(NetAsker):
    def __init__(self, name: str, frame: "Frame") -> None:
        super().__init__(name, frame.net, frame.roadway, bool(frame.traffic))

    def effect(self, term: Term) -> Question:
        if term.word not in ("M", "Rx", "Ry"):
            raise self.refusal("a frame has influence lines of moments and reactions: M(A-B), M(A-B, x), Rx(A), Ry(A)")
        if not self.places:
            raise self.refusal("needs a deck: the nodes over which loads travel")
        return self.value(term)

    def value(self, term: Term) -> Question:
        match term:
            case Term(word, (member,)) if word in OF_AN_END:
                return OF_AN_END[word](*self.member(member))
            case Term("M", (member, place)):
                return self._section(*self.member(member), place)
            case Term("plain", (inner,)):
                return WithoutHaunches(self.value(inner).effect)
            case Term("Rx" | "Ry" as word, (node,)):
                return NodeReaction(self.support(node), "xy".index(word[1]))
            case Term("ux" | "uy" as word, (node,)):
                if not self.net.bars[0].EI:
                    raise self.refusal("needs the members' stiffness: give EI, or E with I")
                return Displacement(self.node(node), "xy".index(word[1]))
            case Term(word) if word in FORMS:
                raise self.refusal(f"is written {FORMS[word]}")
        raise self.refusal(f"a frame has no value '{term.word}'; " + suggestion(term.word, FORMS))

    def _section(self, bar: int, end: int, place: Term) -> SectionMoment:
        try:
            x = float(place.word)
        except ValueError:
            raise self.refusal("is written M(A-B, x)") from None
        try:
            return SectionMoment(bar, end, self.net.bars[bar].place(x))
        except ValueError as error:
            raise self.refusal(str(error)) from None
