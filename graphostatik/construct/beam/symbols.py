"""How a beam's values are printed."""

from graphostatik.construct.jobs import SIGNS
from graphostatik.model.names.beam import (
    AtSection,
    ElasticWeight,
    FixedPointOf,
    PeakPlace,
    ReactionAt,
    RotationAt,
    SideReactionAt,
    SpanPeak,
)
from graphostatik.model.names.grammar import LEFT, RIGHT
from graphostatik.model.names.questions import Question
from graphostatik.model.parts.girder import Girder


def beam_symbol(girder: Girder, question: Question, long: bool = False) -> str:
    """A reaction is its support's letter, unless the `long` form is wanted or there are many."""
    match question:
        case PeakPlace(peak):
            return f"x({beam_symbol(girder, peak)})"
        case SpanPeak(sign, span):
            return f"[{SIGNS[sign]} ]{question.word}" + ("" if span is None else f"_{{{span + 1}}}")
        case FixedPointOf(span) | ElasticWeight(span):
            return f"{question.word}_{{{span + 1}}}"
        case ReactionAt(x):
            letter = girder.bearing_at[x].letter
            return f"R_{{{letter}}}" if long or len(girder.bearings) > 6 else letter
        case SideReactionAt(x):
            return f"{girder.bearing_at[x].letter}_{{x}}"
        case AtSection():
            return _at_section(girder, question)
    raise LookupError(question)


def _at_section(girder: Girder, section: AtSection) -> str:
    x, word = section.x, "φ" if isinstance(section, RotationAt) else section.word
    side = {LEFT: "−", RIGHT: "+"}.get(section.side, "") if is_two_valued(girder, section) else ""
    if x in girder.bearing_at:
        return f"{word}_{{{girder.bearing_at[x].letter}{side}}}"
    return f"{word}({round(x / girder.length, 9) * girder.length:.6g}{side})"


def is_two_valued(girder: Girder, section: AtSection) -> bool:
    return section.x in section.jumps(girder) and 0 < section.x < girder.length
