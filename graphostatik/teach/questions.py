"""What a worksheet asks where its model does not say."""

import re
from collections import defaultdict
from contextlib import suppress
from itertools import zip_longest
from string import ascii_uppercase

from graphostatik.construct.drawing import Drawing
from graphostatik.model.parts.base import Model
from graphostatik.model.reading.errors import ModelError
from graphostatik.verify import Check, Report
from graphostatik.verify.report import is_measurable

from .tolerances import POOR, tolerances

ASKED_BY_DEFAULT = 4
MOST_TRIED = 16


def default_questions(drawing: Drawing, report: Report, pencil: float, seed: int) -> list[str]:
    """The largest values of the two leading sorts in turn. After the first two, those that draw fairly come first."""
    sorts = [sorted(checks, key=lambda check: -_size(check)) for checks in _worth_asking(drawing, report)]
    order = [check for pair in zip_longest(*sorts[:2]) for check in pair if check][: MOST_TRIED // 2]
    order = [*order, *(check for checks in sorts[2:] for check in checks[:2])][:MOST_TRIED] or list(report.checks[:1])
    widths = tolerances(drawing, [check.name for check in order], pencil, seed)
    shares = {check: width / (abs(check.drawn) or width) for check, width in zip(order, widths, strict=True)}
    chosen = [*order[:2], *sorted(order[2:], key=lambda check: max(shares[check], POOR))][:ASKED_BY_DEFAULT]
    return [_by_letter(drawing.model, check.name) for check in report.checks if check in chosen]


def _size(check: Check) -> float:
    return float(f"{abs(check.drawn):.6g}")


def _worth_asking(drawing: Drawing, report: Report) -> list[list[Check]]:
    """By sort: lengths on the sheets that are neither given, nor zero, nor the twin of another."""
    sorts: dict[str, list[Check]] = defaultdict(list)
    sizes = set()
    for check in report.checks:
        reading, question = drawing.reading(check.name), drawing.model.question(check.name)
        found = is_measurable(report, reading) and not (reading.is_given or question.is_place)
        if found and abs(check.drawn) > check.tolerance and _size(check) not in sizes:
            sizes.add(_size(check))
            sorts[question.effect.word[0]].append(check)
    return list(sorts.values())


def _by_letter(model: Model, name: str) -> str:
    """A support's letter follows it from variant to variant, as its x would not."""
    for lettered in (re.sub(r"(?<=\()[\d.]+(?=[-+]?\))", letter, name) for letter in ascii_uppercase):
        with suppress(ModelError):
            if model.question(lettered) == model.question(name):
                return lettered
    return name
