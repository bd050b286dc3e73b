"""Marking a table of answers against the key."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from graphostatik.api import naming
from graphostatik.model.reading.errors import refusal

from .answer_columns import Column, column_of, fits, with_unit
from .key import Entry
from .people import KNOWN_WORDS, Person, chosen_columns, folded, headed, looks_like_a_name, name_columns, people_in
from .roster import LAST_HEADING_ROW
from .tables import Table, read_table
from .verdicts import AMBIGUOUS, UNREADABLE, WRONG_UNIT, decimal_mark, verdict

_DATE = re.compile(r"\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{2}(\d\d)?$|\d\d?[.-] ?[A-Z][a-zä]{2}$|#[A-Z/0]+[!?]")


class Marked(NamedTuple):
    heads: list[str]
    rows: list[list[str]]
    problems: list[str]  # with the table: they need the teacher's decision
    notes: list[str]


class Script(NamedTuple):
    """What one student handed in."""

    variant: str
    student: str
    verdicts: dict[str, str]
    is_marked: bool = True


def _words(name: str) -> tuple[str, ...]:
    return tuple(sorted(folded(name).split()))


class Marker:
    def __init__(self, key: Sequence[Entry], table: Table, name_column: Sequence[str]) -> None:
        self.key, self.units = key, {answer.name: answer.unit for entry in key for answer in entry.answers}
        self.variants = {entry.variant: entry for entry in key}
        self.students: dict[tuple[str, ...], list[Entry]] = defaultdict(list)
        for entry in key:
            self.students[_words(entry.student)].append(entry)
        self.problems: list[str] = []
        self.seen = Counter[str]()
        self._find_headings(table, name_column)
        self.notes = [*self.people.notes, *table.notes]
        cells = [cell for person in self.people.found for cell in self._answers(person)]
        is_mixed = len({decimal_mark([cell]) for cell in cells} - {""}) > 1
        self.mark = decimal_mark(cells)
        self.comma_by_form = table.decimal_comma and not is_mixed

    def _find_headings(self, table: Table, wishes: Sequence[str]) -> None:
        found = []
        for start, (_, heads) in enumerate(table.rows[:LAST_HEADING_ROW], 1):
            rows = table.rows[start:]
            by_name = chosen_columns(heads, wishes) if wishes else name_columns(heads, rows)
            if by_name or (headed(heads, "variant") and not wishes):
                columns = {name: own for name, unit in self.units.items() if (own := column_of(heads, name, unit))}
                found += [(len(columns), -start, by_name, columns)] * bool(columns)
                if len(columns) == len(self.units):
                    break
        if not found:
            who = f"'{wishes[0]}'" if wishes else "variant or student"
            cause = f"has no row of headings with {who}, and with {', '.join(self.units)}"
            raise refusal("", cause + "; --name-column names the students' column" * (not wishes))
        _, before, by_name, self.columns = max(found, key=lambda own: own[:2])
        self.heads = table.rows[-before - 1][1]
        self.by_variant = headed(self.heads, "variant")
        rows = table.rows[-before:]
        if rows and self._take_units(rows[0][1]):
            rows = rows[1:]
        self.people = people_in(self.heads, rows, by_name)
        shared = Counter(column.number for column in self.columns.values())
        for name, column in self.columns.items():
            if shared[column.number] > 1:
                self.columns[name] = Column(column.number, fault="its heading names another value too")

    def _take_units(self, row: Sequence[str]) -> bool:
        """Whether it is a row of units under the headings."""
        cells = {name: row[own.number].strip("[]()") for name, own in self.columns.items() if own.number < len(row)}
        has_numbers = any(re.match(r"\W*\d", cell) for cell in row)
        if has_numbers or not any(cell and fits(cell, self.units[name]) for name, cell in cells.items()):
            return False
        for name, cell in cells.items():
            if cell.strip("-–") and not self.columns[name].fault:
                self.columns[name] = with_unit(self.columns[name].number, f"[{cell}]", self.units[name])
        return True

    def _answers(self, person: Person) -> list[str]:
        return [person.cells[column.number] for column in self.columns.values()]

    def _named(self, student: str) -> Entry | None:
        """In either order, and without accents, unless those tell two students apart."""
        alike = self.students.get(_words(student), []) if student else []
        same = [entry for entry in alike if entry.student.casefold() == student.casefold()] or alike
        return same[0] if len(same) == 1 else None

    def _entry(self, person: Person, variant: str) -> Entry | None:
        named, where = self._named(person.name), f"line {person.line}"
        entry = self.variants.get(re.sub(r"^0+(?=\d)|[.,]0+$", "", variant)) if variant else named
        if entry is None:
            missing = f"variant '{variant}'" if variant else f"student '{person.name}'"
            self.problems.append(f"{where}: the key has no {missing}")
            return None
        self.seen[entry.variant] += 1
        if self.seen[entry.variant] > 1:
            self.problems.append(f"{where}: variant {entry.variant} is answered more than once; each is marked")
        if named and named is not entry:
            self.problems.append(f"{where}: {person.name} was given variant {named.variant}, not {entry.variant}")
        elif person.name and entry.student and not named:
            is_another = looks_like_a_name(person.name) and set(_words(person.name)).isdisjoint(_words(entry.student))
            remarks = self.problems if is_another else self.notes
            remarks.append(f"{where}: {person.name} is not in the key; variant {variant} is {entry.student}'s")
        return entry

    def _script(self, person: Person) -> Script:
        variant = next((person.cells[k] for k in self.by_variant), "")
        if any(person.cells[len(self.heads) :]):
            cause = "has more cells than there are headings; are decimal commas splitting them?"
            self.problems.append(f"line {person.line}: {cause}")
            return Script(variant, person.name, dict.fromkeys(self.units, UNREADABLE), is_marked=False)
        if not (entry := self._entry(person, variant)):
            return Script(variant, person.name, dict.fromkeys(self.units, "unknown variant"), is_marked=False)
        mark, verdicts = decimal_mark(self._answers(person)) or self.mark, {}
        for answer in entry.answers:
            column = self.columns.get(answer.name)
            cell = person.cells[column.number] if column else ""
            is_spoilt = bool(_DATE.match(cell))
            if is_spoilt:
                self.problems.append(f"line {person.line}: a spreadsheet has turned {answer.name} into '{cell}'")
            if column and (column.fault or is_spoilt):
                verdicts[answer.name] = UNREADABLE
            else:
                own_mark = mark or "," * (self.comma_by_form and "," in cell)
                verdicts[answer.name] = verdict(cell, answer, own_mark, column.unit if column else "")
        student = entry.student if self._named(person.name) is entry else person.name or entry.student
        return Script(entry.variant, student, verdicts)

    def _column_fault(self, name: str, scripts: Sequence[Script]) -> str:
        verdicts = [
            own.verdicts[name] for own in scripts if own.is_marked and own.verdicts.get(name, "blank") != "blank"
        ]
        if len(verdicts) > 2 and set(verdicts) in ({"wrong sign"}, {"wrong scale"}):
            self.notes.append(f"everybody's {name} has the {verdicts[0]}; is the heading's unit or the task at fault?")
        is_lost = len(verdicts) > 1 and set(verdicts) <= {UNREADABLE, WRONG_UNIT}
        return self.columns[name].fault or "nobody's answer can be read" * is_lost

    def marked(self) -> Marked:
        self.problems += [
            f"there is no column for {name}; it counts as blank" for name in self.units if name not in self.columns
        ]
        scripts = [self._script(person) for person in self.people.found]
        lost = {name: fault for name in self.columns if (fault := self._column_fault(name, scripts))}
        self.problems += [f"{name} cannot be marked, and counts for nobody: {fault}" for name, fault in lost.items()]
        rows = []
        for variant, student, verdicts, is_marked in scripts:
            counted = [word for name, word in verdicts.items() if name not in lost]
            scores = (str(counted.count("correct")), str(len(counted))) if is_marked else ("", "")
            rows.append([variant, student, *scores, *(verdicts.get(name, "") for name in self.units)])
            if AMBIGUOUS in verdicts.values():
                self.notes.append(f"{student or f'variant {variant}'}: an answer is right only if read one way of two")
        absent = [entry.student or f"variant {entry.variant}" for entry in self.key if not self.seen[entry.variant]]
        notes = self.notes + [f"no answers from {', '.join(absent)}"] * bool(absent)
        return Marked(["variant", "student", "score", "out_of", *self.units], rows, self.problems, notes)


def mark(key: Sequence[Entry], path: Path, name_column: Sequence[str] = (), encoding: str | None = None) -> Marked:
    table = read_table(path, encoding, [*KNOWN_WORDS, *(entry.student for entry in key)])
    with naming(str(path)):
        return Marker(key, table, name_column).marked()
