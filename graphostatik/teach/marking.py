"""Marking a table of answers against the key."""

import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from graphostatik.model.reading.errors import Fault, ModelError
from graphostatik.model.reading.units import converted

from .key import Answer, Entry
from .tables import read_table

VARIANT, STUDENT = ("variant", "variante"), ("student", "name")
# A ruler read in the wrong unit, or with a neighbouring figure's scale.
SCALE_SLIPS = [factor**way for factor in (2, 2.5, 4, 5, 10, 100, 1000, 1e6) for way in (1, -1)]
_NUMBER = re.compile(r"([-+]?) ?(\d[\d.,' ]*|[.,]\d+)([eE][-+]?\d{1,3})? *(.*)")


class Marked(NamedTuple):
    heads: list[str]
    rows: list[list[str]]
    problems: list[str]  # with the table: they need the teacher's decision
    notes: list[str]


def _readings(digits: str, decimal_comma: bool | None) -> list[float]:
    """One reading, or two where a lone comma could group thousands and the table gives no hint."""
    digits = re.sub(r"[' ](?=\d{3}(?!\d))", "", digits.strip())
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits) and not decimal_comma:
        return [float(digits.replace(",", mark)) for mark in (("", ".") if decimal_comma is None else ("",))]
    for group, point in (",.", ".,"):
        if re.fullmatch(rf"\d{{1,3}}((\{group}\d{{3}})+\{point}\d*|(\{group}\d{{3}}){{2,}})", digits):
            return [float(digits.replace(group, "").replace(point, "."))]
    return [float(digits.replace(",", "."))]


def verdict(cell: str, answer: Answer, decimal_comma: bool | None = None, unit: str = "") -> str:
    if not cell.strip("-–—? "):
        return "blank"
    found = _NUMBER.fullmatch(cell.replace("−", "-").replace("–", "-")[:80])
    try:
        numbers = (
            [float(f"{found[1]}1{found[3] or ''}") * n for n in _readings(found[2], decimal_comma)] if found else []
        )
    except ValueError:
        numbers = []
    if not (found and numbers):
        return "unreadable"
    try:
        numbers = [converted(number, found[4] or unit or answer.unit, answer.unit) for number in numbers]
    except ValueError:
        return "wrong unit"
    verdicts = {_compare(number, answer) for number in numbers}
    return verdicts.pop() if len(verdicts) == 1 else "ambiguous comma" if "correct" in verdicts else "wrong"


def _compare(number: float, answer: Answer) -> str:
    def near(value: float) -> bool:
        return abs(value - answer.value) <= answer.tolerance * (1 + 1e-9)

    if near(number):
        return "correct"
    if near(-number):
        return "wrong sign"
    telling = answer.tolerance < 0.25 * abs(answer.value)
    return "wrong scale" if telling and any(near(number * factor) for factor in SCALE_SLIPS) else "wrong"


def _column(heads: Sequence[str], name: str) -> tuple[int, str] | None:
    """Where a value stands, and the unit in its heading if there is one."""
    pattern = " *".join(map(re.escape, "".join(name.split()))) + r"(?: *[\[(](.*)[\])]| +(?:in +)?(.*))?"
    for flags in (0, re.IGNORECASE):
        for number, head in enumerate(heads):
            if found := re.fullmatch(pattern, head.replace("−", "-"), flags):
                return number, found[1] or found[2] or ""
    return None


def _decimal_comma(cells: Sequence[str], by_form: bool) -> bool | None:
    comma = any(re.match(r"\W*(\d+,(\d{1,2}|\d{4,})|0,\d+)(?![\d.,])", cell) for cell in cells)
    point = any(re.match(r"\W*[\d,]*\.\d+(?![\d,e])", cell) for cell in cells)
    return True if comma or by_form else False if point else None


def mark(key: Sequence[Entry], path: Path) -> Marked:
    table = read_table(path)
    names = list(dict.fromkeys(answer.name for entry in key for answer in entry.answers))
    for start, (_, heads) in enumerate(table.rows[:20], 1):  # noqa: B007
        lower = [head.lower() for head in heads]
        by_variant, by_student = (
            next((lower.index(w) for w in words if w in lower), None) for words in (VARIANT, STUDENT)
        )
        columns = {name: _column(heads, name) for name in names}
        if (by_variant is not None or by_student is not None) and any(columns.values()):
            break
    else:
        wanted = f"no row of headings with variant or student, and with {', '.join(names)}"
        raise ModelError(Fault("", f"has {wanted}"), source=str(path))

    rows = [(number, row + [""] * len(heads)) for number, row in table.rows[start:]]
    comma = _decimal_comma([row[at[0]] for _, row in rows for at in columns.values() if at], table.decimal_comma)
    problems = [f"there is no column for {name}; it counts as blank" for name, at in columns.items() if not at]
    variants, students = (
        {entry.variant: entry for entry in key},
        {entry.student.casefold(): entry for entry in key if entry.student},
    )
    marked, seen = [], Counter[str]()
    for number, row in rows:
        variant, student = ("" if at is None else row[at] for at in (by_variant, by_student))
        named = students.get(student.casefold())
        entry = variants.get(re.sub(r"^0+(?=\d)|[.,]0+$", "", variant)) if variant else named
        if any(row[len(heads) :]):
            problems.append(
                f"line {number}: has more cells than there are headings; are decimal commas splitting them?"
            )
            marked.append([variant, student, "", "", *["unreadable"] * len(names)])
            continue
        if entry is None:
            problems.append(
                f"line {number}: the key has no " + (f"variant '{variant}'" if variant else f"student '{student}'")
            )
            marked.append([variant, student, "", "", *["unknown variant"] * len(names)])
            continue
        seen[entry.variant] += 1
        if seen[entry.variant] > 1:
            problems.append(f"line {number}: variant {entry.variant} is answered more than once; each is marked")
        if named and named is not entry:
            problems.append(f"line {number}: {student} was given variant {named.variant}, not {entry.variant}")
        verdicts = {}
        for answer in entry.answers:
            at = columns[answer.name]
            verdicts[answer.name] = verdict(row[at[0]], answer, comma, at[1]) if at else "blank"
        score = sum(word == "correct" for word in verdicts.values())
        marked.append(
            [
                entry.variant,
                student or entry.student,
                str(score),
                str(len(verdicts)),
                *(verdicts.get(n, "") for n in names),
            ]
        )
    absent = [entry.student or f"variant {entry.variant}" for entry in key if not seen[entry.variant]]
    notes = [f"no answers from {', '.join(absent)}"] * bool(absent)
    return Marked(["variant", "student", "score", "out_of", *names], marked, problems, notes)
