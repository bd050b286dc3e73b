"""Value names such as `M(7-)` or `max(M, 2)`: their grammar."""

import re
from typing import NamedTuple

from graphostatik.model.reading.errors import refusal

LEFT, RIGHT = -1, 1
LONGEST_NAME = 120
SIMPLE = re.compile(r"(\w+)\(([\w.+-]+)\)")  # most names, which need no parser


class Term(NamedTuple):
    """A word with its arguments, if it has any."""

    word: str
    arguments: tuple["Term", ...] = ()


def parse(name: str) -> Term:
    if len(name) <= LONGEST_NAME and (simple := SIMPLE.fullmatch(name)):
        return Term(simple[1], (Term(simple[2]),))
    malformed = refusal(name[:LONGEST_NAME] or "''", "is not a value name; they look like M(7), V(7-) or max(M)")
    if len(name) > LONGEST_NAME:
        raise malformed
    tokens = [token.strip() for token in re.split(r"([(),])", name.replace("−", "-")) if token.strip()]

    def term() -> Term:
        if not tokens or tokens[0] in ("(", ")", ","):
            raise malformed
        word = tokens.pop(0)
        arguments: list[Term] = []
        if tokens[:1] == ["("]:
            while tokens[:1] == (["("] if not arguments else [","]):
                tokens.pop(0)
                arguments.append(term())
            if tokens[:1] != [")"]:
                raise malformed
            tokens.pop(0)
        return Term(word, tuple(arguments))

    whole = term()
    if tokens:
        raise malformed
    return whole


def plain(number: float) -> str:
    """A coordinate as it is written in a value name or a message."""
    return f"{number + 0.0:.12g}"
