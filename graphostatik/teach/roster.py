"""A class list."""

from collections import Counter
from pathlib import Path

from graphostatik.model.reading.errors import Fault, ModelError

from .tables import read_table

WHOLE = ("student", "full name", "student name", "vollständiger name", "studierende", "name")
FIRST = ("first name", "firstname", "first", "given name", "vorname")
LAST = ("last name", "lastname", "last", "surname", "family name", "nachname", "name")


def read_roster(path: Path) -> list[str]:
    """A column of names or one each of first and last names, under a heading; or bare names, one to a line."""
    rows = [row for _, row in read_table(path).rows]
    names = [" ".join(filter(None, row)) if len(row) <= 2 and "@" not in row[-1] else row[0] for row in rows]
    for number, row in enumerate(rows[:10]):
        heads = [cell.lower().replace("_", " ") for cell in row]
        first, last, whole = (
            next((heads.index(word) for word in words if word in heads), None) for words in (FIRST, LAST, WHOLE)
        )
        columns = [first, last] if first is not None and last is not None else [whole] if whole is not None else []
        if columns:
            names = [" ".join(own[k] for k in columns if k < len(own) and own[k]) for own in rows[number + 1 :]]
            break
    names = [name for name in names if name]
    faults = [
        Fault(name, "stands twice; add an initial or a number to tell the two apart")
        for name, count in Counter(names).items()
        if count > 1
    ]
    if faults or not names:
        raise ModelError(*faults or [Fault("", "holds no names")], source=str(path))
    return names
