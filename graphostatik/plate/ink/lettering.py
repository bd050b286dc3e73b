"""Setting type: symbols in italics, real indices, and lines broken to a width.

In the project's own phrases `$...$` is a formula. There letters are italic, `[...]` is upright, `_{...}` is an index
and `^{...}` a power. A user's words never pass through this markup.
"""

import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from itertools import groupby
from typing import NamedTuple

from graphostatik.board.geometry import Point

from .fonts import advances
from .marks import Run, Text
from .scripts import INSTALLED, JOINERS, font_with, runs_leftward, shaped

SMALLEST = 2.25  # mm: 5.1 pt once reduced to A4
COLUMN_GAP = 6.0  # mm
HARD_SPACE = "\xa0"
_GREEK_NAMES = "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega"
GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθκλμνξπρστφχψω", strict=True))
_FORMULA = re.compile(r"([_^])\{(.*?)\}|\[(.*?)\]|(.)")


class Span(NamedTuple):
    text: str
    face: str = "roman"
    level: int = 0  # −1 an index, 1 a power


def formula(source: str, level: int = 0) -> list[Span]:
    return list(_formula(source, level))


@lru_cache(2048)
def _formula(source: str, level: int) -> list[Span]:
    spans = []
    for script, inner, upright, char in _FORMULA.findall(source.replace(" ", HARD_SPACE)):
        if script:
            spans += formula(inner, -1 if script == "_" else 1)
        else:
            spans.append(Span(upright or char, "italic" if char.isalpha() and char != "Σ" else "roman", level))
    return spans


def phrase(source: str, face: str = "roman") -> list[Span]:
    parts = enumerate(source.split("$"))
    return [
        span
        for k, part in parts
        for span in (formula(part) if k % 2 else [Span(part.replace(" %", HARD_SPACE + "%"), face)])
    ]


def printable(text: str) -> str:
    return unicodedata.normalize(
        "NFC", "".join(" " if unicodedata.category(char)[0] in "CZ" and char not in JOINERS else char for char in text)
    )


def verbatim(text: str, face: str = "roman") -> list[Span]:
    """STIX has no characters such as ₁, so those are set as real indices."""
    runs = groupby(printable(text), lambda char: unicodedata.decomposition(char)[:5] == "<sub>")
    return [
        Span(unicodedata.normalize("NFKC", "".join(run)), "roman", -1) if is_index else Span("".join(run), face)
        for is_index, run in runs
    ]


def value_name(text: str) -> list[Span]:
    """A user's name for a value, with its letters in italics. One such as sigma_1 or M_max is set as its symbol."""
    letter, _, index = text.partition("_")
    if (letter in GREEK or (len(letter) == 1 and letter.isalpha() and index)) and re.fullmatch("[A-Za-z0-9]*", index):
        face = "italic" if len(index) == 1 and index.isalpha() else "roman"
        return [Span(GREEK.get(letter, letter), "italic"), Span(index, face, -1)]
    return [
        span._replace(text="".join(run), face="italic" if is_letter else "roman")
        for span in verbatim(text)
        for is_letter, run in groupby(span.text, str.isalpha)
    ]


@cache
def _glyph(char: str, face: str) -> tuple[str, str]:
    char = " " if char == HARD_SPACE else char
    own = (option for option in (face, "roman", "spare") if char in advances(option))
    if not (runs_leftward(char) or char in JOINERS) and (found := next(own, None)):
        return char, found
    return (char, INSTALLED) if font_with(char) else ("?", face)


def unprintable(text: str) -> str:
    """The characters that no font has."""
    return "".join(dict.fromkeys(char for char in printable(text) if _glyph(char, "roman")[0] == "?" != char))


def width_of(text: str, face: str) -> float:
    """As a share of the type size."""
    return shaped(text).width if face == INSTALLED else sum(map(advances(face).__getitem__, text))


def set_line(spans: Iterable[Span], size: float, colour: str) -> Text:
    return _set_line(tuple(spans), size, colour)


@lru_cache(4096)
def _set_line(spans: tuple[Span, ...], size: float, colour: str) -> Text:
    glyphs = [(*_glyph(char, span.face), span.level) for span in spans for char in span.text]
    if foreign := [k for k, glyph in enumerate(glyphs) if glyph[1] == INSTALLED]:
        # With all that stands between them, since its order depends on theirs.
        between = slice(foreign[0], foreign[-1] + 1)
        glyphs[between] = [(glyph[0], INSTALLED, 0) for glyph in glyphs[between]]
    runs, x = [], 0.0
    for (face, level), group in groupby(glyphs, lambda glyph: glyph[1:]):
        text = "".join(glyph[0] for glyph in group)
        own = max(0.72 * size if level else size, SMALLEST)
        runs.append(Run(text, face, own, x, size * (-0.17 if level < 0 else 0.36 * level)))
        x += own * width_of(text, face) + 0.04 * own * (face == "italic")
    return Text(Point(0.0, 0.0), tuple(runs), x, colour)


def outlines(text: Text, run: Run) -> list[list[Point]]:
    """Of a run in an installed font, on the page."""
    (left, base), size = text.start(run), run.size
    return [
        [
            Point(left - y * size, base + x * size) if text.turned else Point(left + x * size, base + y * size)
            for x, y in own
        ]
        for own in shaped(run.text).contours
    ]


def set_lines(spans: Sequence[Span], size: float, colour: str, width: float) -> list[Text]:
    """Break at spaces, or inside a word that is itself too long."""
    return list(_set_lines(tuple(spans), size, colour, width))


@lru_cache(1024)
def _set_lines(spans: tuple[Span, ...], size: float, colour: str, width: float) -> list[Text]:
    lines: list[list[Span]] = [[]]
    taken = 0.0
    for word in _words(spans):
        length = set_line(word, size, colour).width
        for part in [[span._replace(text=char)] for span in word for char in span.text] if length > width else [word]:
            length = length if part is word else set_line(part, size, colour).width
            spaces = len(part[-1].text) - len(part[-1].text.rstrip(" "))
            if lines[-1] and taken + length - size * 0.25 * spaces > width:
                lines.append([])
                taken = 0.0
            lines[-1] += part
            taken += length
    return [set_line(line, size, colour) for line in lines if line]


def set_in_columns(
    entries: Sequence[list[Span]], size: float, colour: str, width: float, most: int
) -> list[Text] | None:
    """The lines of a small table that is read downward, if it has room in so many."""
    texts, depth = [set_line(entry, size, colour) for entry in entries], min(most, math.ceil(len(entries) / 3))
    lines: list[list[Run]] = [[] for _ in range(depth)]
    x = 0.0
    for first in range(0, len(texts), depth):
        column = texts[first : first + depth]
        for line, text in zip(lines, column, strict=False):
            line += (run._replace(dx=run.dx + x) for run in text.runs)
        x += max(text.width for text in column) + COLUMN_GAP
    return [Text(Point(0.0, 0.0), runs, x - COLUMN_GAP, colour) for runs in lines] if x - COLUMN_GAP <= width else None


def set_within(spans: Sequence[Span], sizes: Sequence[float], colour: str, width: float) -> Text:
    """One line, in the largest size that fits; in the smallest it is cut short if it must be."""
    for size in sizes:
        if (text := set_line(spans, size, colour)).width <= width:
            return text
    letters = [span._replace(text=char) for span in spans for char in span.text]
    return set_within([*letters[:-2], Span("…")], sizes[-1:], colour, width) if len(letters) > 2 else text


def _words(spans: Sequence[Span]) -> list[list[Span]]:
    words: list[list[Span]] = [[]]
    for span in spans:
        for text in re.findall(r"[^ ]+ *| +", span.text):
            words[-1].append(span._replace(text=text))
            if text.endswith(" "):
                words.append([])
    return [word for word in words if word]
