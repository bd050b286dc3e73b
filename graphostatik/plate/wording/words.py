"""The plate's phrases, with their figures and facts filled in."""

import re
from collections.abc import Mapping

from graphostatik.board import Label
from graphostatik.plate.ink.lettering import HARD_SPACE, Span, phrase
from graphostatik.plate.ink.numerals import Numerals

from .phrases import phrases

_SLOT = re.compile(r"<([\w:-]+)>")


class Words:
    def __init__(self, language: str, numerals: Numerals, figure_numbers: Mapping[str, int]) -> None:
        self.language, self.numerals, self.figure_numbers = language, numerals, figure_numbers

    def __call__(self, key: str, facts: Mapping[str, Label | str] | None = None, face: str = "roman") -> list[Span]:
        """In a phrase, `<fig:key>` becomes a figure's number, `<unit:force>` a unit and `<name>` that fact.

        A fact may be a phrase itself, and one with a figure's key names the figure to cite in its place.
        """
        spans = []
        for k, part in enumerate(_SLOT.split(phrases(self.language)[key])):
            if k % 2 == 0:
                spans += phrase(part, face)
            elif part.startswith("fig:"):
                _tie_on(spans)
                named = (facts or {}).get(part[4:])
                number = self.figure_numbers[named.name if isinstance(named, Label) else part[4:]]
                spans.append(Span(f"Fig.{HARD_SPACE}{number}", face))
            elif part.startswith("unit:"):
                spans.append(Span(self.numerals.unit(part[5:])[1], face))
            else:
                fact = (facts or {})[part]
                if isinstance(fact, Label) and fact.phrase:
                    spans += self(fact.phrase, face=face)
                    continue
                if isinstance(fact, Label) and fact.value is not None:
                    _tie_on(spans)
                spans += [Span(fact, face)] if isinstance(fact, str) else self.numerals.label(fact)
        return spans


def _tie_on(spans: list[Span]) -> None:
    """At the start of a line, a number would be taken for a step's, and a figure's name for a caption."""
    if spans and spans[-1].text.endswith(" "):
        spans[-1] = spans[-1]._replace(text=spans[-1].text[:-1] + HARD_SPACE)
