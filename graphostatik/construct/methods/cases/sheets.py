"""The sheets of a model with load cases: two figures of each case, then the envelopes and one table."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import NamedTuple

from graphostatik.board import Board, Figure, Label, Reading, Role, Sheet
from graphostatik.board.claims import Locates, Says
from graphostatik.construct.drawing import Build, board_of, measured
from graphostatik.construct.jobs import SIGNS, Answers, Construction, Value, sign_of
from graphostatik.construct.methods.equations import Cell
from graphostatik.construct.methods.tables import add_table
from graphostatik.model.names.cases import InCase, LoadCase, OverCombinations
from graphostatik.model.names.grammar import plain
from graphostatik.model.names.questions import Question
from graphostatik.model.parts.traffic import Decked

from .drawings import CaseDrawings


class Showing(NamedTuple):
    """What a kind shows of its cases."""

    title: str
    figures: Sequence[Sequence[str]]  # for each figure of a case, the names that it may have; the first found counts
    rows: Sequence[str]  # the values in the table
    envelopes: Callable[[CaseDrawings], list[Figure]] | None
    shared_scales: Sequence[str] = ()
    shows_all_together: bool = True
    to_a_sheet: int = 3


def _symbol(name: str) -> str:
    """A value's name as a formula: Rx(A) has an index, and its node stands upright."""
    word, bracket, rest = name.partition("(")
    letter = "π" if word == "pi" else f"{word[0]}_{{{word[1:]}}}" if word[1:] else word
    return f"{letter}([{rest[:-1].replace('-', '–')}])" if bracket else letter


class CaseSheets(Answers):
    def __init__(self, model: Decked, board: Board, build: Build, showing: Showing) -> None:
        self.model, self.board, self.showing = model, board, showing
        self.together = build(model, board) if showing.shows_all_together else None
        self.cases = CaseDrawings(model, board, build, showing.shared_scales)
        self.loaded = [name for name in model.cases if model.has_loads_in(name)]
        count = -(-len(self.loaded) // showing.to_a_sheet)
        for number in range(count):
            sheet = self._sheet("cases", "cases")
            for name in self.loaded[number * len(self.loaded) // count : (number + 1) * len(self.loaded) // count]:
                self.cases.sheet_of[name] = str(number)
                sheet.stack += self._figures_of(name)
        self._last_sheet()

    def _sheet(self, key: str, method: str) -> Sheet:
        sheet = self.board.sheet(f"{key}-{len(self.board.sheets)}")
        sheet.title, sheet.method = self.showing.title, method
        return sheet

    def _figures_of(self, name: str) -> list[Figure]:
        """All that is constructed in them belongs to one step."""
        step = self.board.step(f"case-{self.model.kind}", case=Label(name=name))
        with self.board.during(step):
            sheets = board_of(self.cases.of(name)).sheets
        own = {fig.name: fig for sheet in sheets for fig in (*sheet.stack, sheet.side) if fig}
        figures = [next(own[key] for key in keys if key in own) for keys in self.showing.figures]
        for fig in figures:
            fig.case, fig.kin, fig.name = LoadCase(name), "", f"{fig.name}-of-a-case"
            fig.facts = {"case": Label(name=name)} | fig.facts
            if name != self.loaded[0] or self.together:  # an earlier figure has the nodes' places
                fig.legend = [entry for entry in fig.legend if not isinstance(entry[1].claim, Locates)]
            for element in fig.elements:
                element.step, element.partner = element.step and step, element.partner and f"{element.partner}-{step}"
        return figures

    def _last_sheet(self) -> None:
        """Without envelopes, the table stands beside the last case."""
        board, model, rows = self.board, self.model, self.showing.rows
        envelopes = self.showing.envelopes if model.combinations else None
        if envelopes or not self.loaded:
            self._sheet("combinations", "combinations" if model.combinations else "cases")
        board.step("combinations" if model.combinations else "case-table")
        sheet = board.sheets[-1]
        sheet.stack += envelopes(self.cases) if envelopes else []
        heads = [Label(), *(Label(name=name) for name in self.loaded)]
        heads += [Label("[max]†"), Label("[min]†"), Label()] if model.combinations else []
        widths = [
            4 + 1.6 * max(map(len, rows)),
            *(max(15.0, 3 + 1.5 * len(name)) for name in self.loaded),
            16.0,
            16.0,
            5.0,
        ]
        add_table(board, "case-values", heads, widths[: len(heads)], len(rows), self._row)
        quantities = {row.partition("(")[0]: model.question(f"{row}@{model.cases[0]}").quantity for row in rows}
        for fig in (fig for fig in board.figures.values() if fig.name == "case-values"):
            fig.legend += [(None, Label(_symbol(word), None, own, form="axis")) for word, own in quantities.items()]
        if not sheet.stack:
            board.sheets.remove(sheet)
        for name, factors in model.combinations.items():
            terms = " + ".join(f"{plain(factor)} {case}" for case, factor in factors.items() if factor)
            board.remark(
                "combination", name=Label(name=name), terms=Label(name=terms.replace("+ -", "− "), form="text")
            )
        home = board.sheets[-1].stack[-1].key
        self.cases.homes |= {question: (home,) for _, question in self._extremes()}

    def _extremes(self, rows: Sequence[str] = ()) -> list[Value]:
        names = (f"{row}@{word}" for row in rows or self.showing.rows for word in SIGNS.values())
        return [(name, self.model.question(name)) for name in names if self.model.combinations]

    def _row(self, number: int) -> list[Cell]:
        name = self.showing.rows[number]
        extremes = [question for _, question in self._extremes([name])]
        questions = [*(InCase(self.model.question(name), case) for case in self.loaded), *extremes]
        values = [self.measure(question).value for question in questions]
        values = [value * (abs(value) > 1e-10 * max(map(abs, values))) for value in values]
        cells: list[Cell] = [
            (Label("", value, of.quantity, form="signed", claim=Says(of)), Role.READING, sign_of(value) if value else 0)
            for of, value in zip(questions, values, strict=True)
        ]
        change = [(Label("±" if values[-2] > 0 > values[-1] else ""), Role.READING, 0)] if extremes else []
        return [(Label(_symbol(name)), Role.AXIS, 0), *cells, *change]

    @cached_property
    def _symbols(self) -> dict[Question, str]:
        found: dict[Question, str] = {}
        for row in self.showing.rows:
            found |= {self.model.question(f"{row}@{case}"): f"{_symbol(row)}[, {case}]" for case in self.loaded}
            for name, question in self._extremes([row]):
                found[question] = f"[{name.partition('@')[2]} ]{_symbol(row)}"
        return found

    def measure(self, question: Question) -> Reading:
        if isinstance(question, InCase | OverCombinations):
            return self.cases.reading(question)._replace(symbol=self._symbols.get(question, ""))
        return self.together.answers.measure(question) if self.together else measured(self.cases.of(""), question)

    def main_values(self) -> list[str | Value]:
        values = list(self.together.answers.main_values()) if self.together else []
        if self.board.sketch:
            return values
        return [*values, *self._extremes(), *(f"{row}@{name}" for name in self.loaded for row in self.showing.rows)]

    def tabled_values(self) -> list[str]:
        model, names = (
            self.model,
            list(self.together.answers.tabled_values()) if self.together else list(self.showing.rows),
        )
        words = [*self.loaded, *model.combinations, *(SIGNS.values() if model.combinations else ())]
        return names + [f"{row}@{word}" for row in self.showing.rows for word in words]

    def mark(self, question: Question, reading: Reading, rank: int) -> None:
        if self.together and not isinstance(question, InCase | OverCombinations):
            self.together.marks.mark(question, reading, rank)


def with_cases(model: Decked, board: Board, build: Build, showing: Showing) -> Construction:
    sheets = CaseSheets(model, board, build, showing)
    return Construction(sheets, sheets)
