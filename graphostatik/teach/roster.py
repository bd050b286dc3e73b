"""A class list."""

import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from graphostatik.api import naming
from graphostatik.model.reading.errors import Fault, ModelError, refusal

from .people import (
    KNOWN_WORDS,
    Person,
    chosen_columns,
    folded,
    known_headings,
    listed,
    looks_like_a_name,
    name_columns,
    people_in,
)
from .tables import Row, read_table

LAST_HEADING_ROW = 20
_A_WORD_FOR_NAME = re.compile(r"(name|naam|namn|navn|nafn|nimi|numm)\b")  # as in Rufname or Roepnaam
_GARBLED = re.compile("[?\ufffd]|[ÃÅÄ][\x80-\xbfŒœŠšŸ‚„…›™]")


class Roster(NamedTuple):
    names: list[str]
    notes: list[str]  # whom it found, and whom it passed over
    warnings: list[str]


class Headed(NamedTuple):
    heads: list[str]
    rows: Sequence[Row]
    columns: list[int]


def _which_column(rows: Sequence[Row], cause: str) -> ModelError:
    widest = max((row for _, row in rows[:LAST_HEADING_ROW]), key=lambda row: sum(map(bool, row)))
    choices = ", ".join(f"{k} '{cell[:30]}'" for k, cell in enumerate(widest[:12], 1) if cell)
    return refusal("", f"{cause}; give --name-column with its heading, or its number if it has none: {choices}")


def _shape(row: Sequence[str]) -> list[bool]:
    return [looks_like_a_name(cell) for cell in row if cell]


def _under_headings(rows: Sequence[Row], wishes: Sequence[str]) -> Headed | None:
    """Of several rows that could be the headings, as a title can, the one with most that are known."""
    found = []
    for start, (_, heads) in enumerate((rows[:-1] or rows)[:LAST_HEADING_ROW], 1):
        if (
            wishes
            and all(map(str.isdecimal, wishes))
            and (start > 1 or not known_headings(heads))
            and known_headings(heads) < 2
        ):
            continue
        if columns := chosen_columns(heads, wishes) if wishes else name_columns(heads, rows[start:]):
            found.append(Headed(heads, rows[start:], columns))
    best = max(found, key=lambda own: known_headings(own.heads), default=None)
    if best and not wishes and known_headings(best.heads) < 2:
        above = [row for _, row in rows[: len(rows) - len(best.rows) - 1]]
        if len(best.heads) > 1 and above and len(_shape(best.heads)) > 1 and _shape(above[-1]) == _shape(best.heads):
            return None  # a student whose name is also a heading's
    return best


def _starts_oddly(rows: Sequence[Row]) -> bool:
    """Whether the first row is unlike the rest, as a title or headings that are not known would be."""
    (line, first), rest = rows[0], [row for _, row in rows[1:]]
    if rest and all(_shape(row) != _shape(first) for row in rest):
        return True
    if any(_A_WORD_FOR_NAME.search(folded(cell)) for cell in first):
        return True
    capitals = ["".join(row).isupper() for _, row in rows]
    if len(rest) > 1 and capitals[0] and not any(capitals[1:]):
        return True
    has_digits = [any(map(str.isdigit, "".join(row))) for _, row in rows]
    if rest and has_digits[0] and not any(has_digits[1:]):
        return True
    word_counts = [len(" ".join(row).split()) for _, row in rows]
    is_one_word = word_counts[0] == 1 and 1 not in word_counts[1:]
    return len(rest) > 1 and (is_one_word or (rows[1][0] > line + 1 and rows[2][0] == rows[1][0] + 1))


def _is_a_group(rows: Sequence[Row], column: int) -> bool:
    """Single letters, or one word for everybody."""
    cells = {row[column] for _, row in rows if column < len(row)}
    return all(len(cell) == 1 and cell.isascii() for cell in cells) or (len(cells) == 1 and len(rows) > 2)


def _without_headings(rows: Sequence[Row], wishes: Sequence[str]) -> Headed:
    """Bare names, in one column or two."""
    width = max(len(row) for _, row in rows)
    if wishes:
        if columns := chosen_columns([""] * width, wishes):
            return Headed([""] * width, rows, columns)
        raise _which_column(rows, f"has no column '{wishes[0]}'")
    names = Counter(k for _, row in rows for k, cell in enumerate(row) if looks_like_a_name(cell))
    columns = sorted(k for k, count in names.items() if 2 * count > len(rows)) or [0] * (width == 1)
    if not any(known_headings(row) for _, row in rows[:-1][:LAST_HEADING_ROW]):
        if width == 2 and any(len(row) == 1 for _, row in rows) and all(all(_shape(row)) for _, row in rows):
            return Headed([""], rows, [0])  # some as "One, Ann", and some as "Bob Two"
        if 0 < len(columns) < 3 and not _starts_oddly(rows):
            return Headed([""] * width, rows, columns[:1] if _is_a_group(rows, columns[-1]) else columns)
    raise _which_column(rows, "it is not clear which column holds the names, or where they start")


def _strays(people: Sequence[Person]) -> list[Person]:
    """A count or a date under the last name."""
    last = [person for person in people[-1:] if person.name and not looks_like_a_name(person.name)]
    return last if len(people) > 2 and all(looks_like_a_name(own.name) for own in people[:-1] if own.name) else []


def read_roster(path: Path, name_column: Sequence[str] = (), encoding: str | None = None) -> Roster:
    table = read_table(path, encoding, KNOWN_WORDS)
    with naming(str(path)):
        if not table.rows:
            raise refusal("", "holds no names")
        heads, rows, columns = _under_headings(table.rows, name_column) or _without_headings(table.rows, name_column)
        people = people_in(heads, rows, columns)
        strays = _strays(people.found)
        names = [person.name for person in people.found if person.name and person not in strays]
        faults = [
            Fault(name, "stands twice; add an initial or a number to tell the two apart")
            for name, count in Counter(names).items()
            if count > 1
        ]
        if faults or not names:
            raise ModelError(*faults or [Fault("", "holds no names")])
    where = " and ".join(f"'{heads[k]}'" if heads[k] else f"column {k + 1}" for k in columns)
    doubts = [f"line {person.line} has no name, and gets no sheet" for person in people.found if not person.name]
    doubts += [f"line {own.line}: '{own.name}' is no name like the others, and gets no sheet" for own in strays]
    garbled = [
        f"'{name}' looks garbled; save the list from its source as UTF-8" for name in names if _GARBLED.search(name)
    ]
    notes = [f"found {len(names)} in {where}: {listed(names)}", *people.notes, *table.notes]
    if len(columns) > 1 and not (any(heads) or name_column):
        doubts.append(f"has no headings that are known, so its first line is taken for a student: '{names[0]}'")
    return Roster(names, [f"{path}: {note}" for note in notes], [f"{path}: {own}" for own in doubts + garbled])
