"""Resolving the names of a Vierendeel girder's values."""

import re
from typing import TYPE_CHECKING

from graphostatik.model.names.grammar import Term
from graphostatik.model.names.questions import Question
from graphostatik.model.names.vierendeel import (
    AtPost,
    ChordForce,
    NodeMoment,
    PostReaction,
    PostSag,
    PostShear,
    PostTension,
    SimpleMoment,
)
from graphostatik.model.reading.errors import suggestion

from .base import LINE_FORMS, Asker

if TYPE_CHECKING:
    from graphostatik.model.vierendeel import Vierendeel

AT_A_POST = {kind.word: kind for kind in (PostShear, ChordForce, PostTension, PostSag, PostReaction, SimpleMoment)}
FORMS = {
    "pi": "pi(post)",
    "N": "N(panel)",
    "q": "q(post)",
    "w": "w(post)",
    "R": "R(post)",
    "M": "M(post), or M(L2-L3) for a member's end",
    "max": "max(pi(2))",
    "min": "min(pi(2))",
    **LINE_FORMS,
}


class VierendeelAsker(Asker):
    AXIS = "girder"

    def __init__(self, name: str, girder: "Vierendeel") -> None:
        super().__init__(name, girder.posts, {}, bool(girder.traffic))
        self.girder = girder

    def effect(self, term: Term) -> Question:
        found = self.value(term)
        if isinstance(found, PostSag):
            raise self.refusal("has no influence line here; use pi, N, q, R or M")
        return found

    def value(self, term: Term) -> Question:
        match term:
            case Term("M", (member,)) if "-" in member.word:
                return self._member_end(member.word)
            case Term(word, (number,)) if word in AT_A_POST:
                return self._at_post(AT_A_POST[word], number)
            case Term(word) if word in FORMS:
                raise self.refusal(f"is written {FORMS[word]}")
        raise self.refusal(f"a Vierendeel girder has no value '{term.word}'; " + suggestion(term.word, FORMS))

    def _at_post(self, kind: type[AtPost], number: Term) -> AtPost:
        posts = self.girder.posts
        post = (
            self.count(number, "panel", len(posts) - 1)
            if kind is ChordForce
            else self.count(number, "post", len(posts))
        )
        if kind is PostReaction and post not in (0, len(posts) - 1):
            raise self.refusal(f"only posts 1 and {len(posts)} stand on a support")
        if kind is PostSag and not self.girder.has_stiffness:
            raise self.refusal("needs the girder's stiffness: give EI, or E with I")
        return kind(post, posts[post])

    def _member_end(self, member: str) -> Question:
        found, heights = re.fullmatch(r"([LU])(\d{1,5}) *- *([LU])(\d{1,5})", member), self.girder.post_heights
        near, far = (int(found[k]) if found else 0 for k in (2, 4))
        if (
            not found
            or not (1 <= min(near, far) <= max(near, far) <= len(heights))
            or abs(near - far) != (found[1] == found[3])
            or (near == far and not heights[near - 1])
        ):
            raise self.refusal(
                f"there is no member {member}; the nodes are L1 to L{len(heights)} below, and U1 and so on above"
            )
        return NodeMoment(near - 1, self.girder.posts[near - 1], found[1] == "U", far - near)
