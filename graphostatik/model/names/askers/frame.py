"""Resolving the names of a frame's values."""

from typing import TYPE_CHECKING

from graphostatik.model.names.frame import (
    AlongMember,
    EndForce,
    FixedDistance,
    MemberPeak,
    MemberPeakPlace,
    NodeRotation,
    SectionDeflection,
    SectionMoment,
    SectionShear,
    SectionTension,
    WithoutHaunches,
)
from graphostatik.model.names.grammar import LEFT, RIGHT, Term, plain
from graphostatik.model.names.net import Displacement, EndMoment, NodeReaction
from graphostatik.model.names.questions import Question
from graphostatik.model.parts.girder import nearest
from graphostatik.model.reading.errors import suggestion

from .base import LINE_FORMS, SIGN_OF
from .net import NetAsker

if TYPE_CHECKING:
    from graphostatik.model.frame import Frame

OF_AN_END = {kind.word: kind for kind in (EndMoment, EndForce, FixedDistance)}
ALONG: dict[str, type[AlongMember]] = {
    "M": SectionMoment,
    "V": SectionShear,
    "N": SectionTension,
    "w": SectionDeflection,
}
FORMS = {
    "M": "M(A-B) or M(A-B, x)",
    "V": "V(A-B, x)",
    "N": "N(A-B) or N(A-B, x)",
    "w": "w(A-B, x)",
    "J": "J(A-B)",
    "plain": "plain(M(A-B))",
    **{word: f"{word}(A)" for word in ("Rx", "Ry", "ux", "uy", "phi")},
    "max": "max(M, A-B) or max(M(A-B))",
    "min": "min(M, A-B) or min(M(A-B))",
    "at": "at(max(M, A-B))",
    **LINE_FORMS,
}


class FrameAsker(NetAsker):
    def __init__(self, name: str, frame: "Frame") -> None:
        super().__init__(name, frame.net, frame.roadway, bool(frame.traffic))
        self.frame = frame

    def effect(self, term: Term) -> Question:
        if term.word not in ("M", "Rx", "Ry"):
            raise self.refusal("a frame has influence lines of moments and reactions: M(A-B), M(A-B, x), Rx(A), Ry(A)")
        if not self.places:
            raise self.refusal("needs a deck: the nodes over which loads travel")
        if term.word == "M" and len(term.arguments) == 2:  # a permanent couple there leaves the side open
            return SectionMoment(
                *(member := self.member(term.arguments[0])), self._distance("M", member[0], term.arguments[1])[0]
            )
        return self.value(term)

    def value(self, term: Term) -> Question:
        match term:
            case Term(word, (member,)) if word in OF_AN_END:
                return OF_AN_END[word](*self.member(member))
            case Term(word, (member, place)) if word in ALONG:
                return self._section(word, *self.member(member), place)
            case Term("max" | "min" as word, (Term("M", ()), member)):
                return MemberPeak(*self.member(member), SIGN_OF[word])
            case Term("at", (inner,)) if isinstance(peak := self.value(inner), MemberPeak):
                return MemberPeakPlace(peak)
            case Term("plain", (inner,)):
                return WithoutHaunches(self._with_haunches(inner))
            case Term("Rx" | "Ry" as word, (node,)):
                return NodeReaction(self.support(node), "xy".index(word[1]))
            case Term("ux" | "uy" | "phi" as word, (node,)):
                return self._motion(word, self.node(node))
            case Term(word) if word in FORMS:
                raise self.refusal(f"is written {FORMS[word]}")
        raise self.refusal(f"a frame has no value '{term.word}'; " + suggestion(term.word, FORMS))

    def _with_haunches(self, term: Term) -> Question:
        question = self.value(term)
        return question.of if isinstance(question, WithoutHaunches) else question

    def _need_stiffness(self) -> None:
        if not self.net.bars[0].EI:
            raise self.refusal("needs the members' stiffness: give EI, or E with I")

    def _motion(self, word: str, node: int) -> Question:
        self._need_stiffness()
        if word != "phi":
            return Displacement(node, "xy".index(word[1]))
        if not self.frame.jointed.joints[node]:
            raise self.refusal(f"{self.net.names[node]} is a hinge, where each member turns by itself")
        return NodeRotation(node)

    def _distance(self, word: str, bar: int, place: Term) -> tuple[float, int]:
        side = {"-": LEFT, "+": RIGHT}.get(place.word[-1], 0)
        try:
            x = float(place.word[:-1] if side else place.word)
        except ValueError:
            raise self.refusal(f"is written {word}(A-B, x)") from None
        try:
            return self.net.bars[bar].place(x), side
        except ValueError as error:
            raise self.refusal(str(error)) from None

    def _section(self, word: str, bar: int, end: int, place: Term) -> AlongMember:
        (x, side), length = self._distance(word, bar, place), self.net.bars[bar].length
        if word == "w":
            self._need_stiffness()
        jumps = [] if word == "w" else self.frame.jumps(bar, end, word == "M")
        x = nearest(x, jumps, length)
        if x not in jumps or not 0 < x < length:
            return ALONG[word](bar, end, x)
        if not side:
            raise self.refusal(f"{word} jumps at {plain(x)}; ask for it at {plain(x)}- or {plain(x)}+")
        return ALONG[word](bar, end, x, side)
