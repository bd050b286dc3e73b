"""Holds a drawing's readings against the cross-checker's numbers."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any, NamedTuple

from .compute.numbers import Answer, Caution, NoSuchPlace
from .construct.drawing import Drawing
from .kinds import KINDS
from .model.names.grammar import Question
from .model.parts.base import Model

THEORY_WARNING = 0.05
NOWHERE = Answer(0.0)
AGREEMENT = 1e-9  # of the largest value of the same quantity
ROUNDING = 1e-13  # of the terms that a value is summed from: all that is left where the largest value is itself zero


class Expected(NamedTuple):
    value: float
    within: float
    source: str
    ok: bool


@dataclass(frozen=True)
class Check:
    """One value: as drawn, as computed, and whether all that should agree with it does."""

    name: str
    unit: str
    drawn: float
    computed: float
    exact: float | None
    tolerance: float
    expected: tuple[Expected, ...]
    faults: tuple[str, ...]
    on_paper: bool

    @property
    def ok(self) -> bool:
        return not self.faults


class Report:
    """The checks of one drawing. `report["M(7)"]` is that value's check, whether or not it is among `checks`."""

    def __init__(self, drawing: Drawing, read: Iterable[str] = ()) -> None:
        self._drawing = drawing
        self.model: Model = drawing.model
        self._numbers = KINDS[self.model.kind].numbers(self.model)
        questions = {name: self.model.question(name) for name in (*drawing.names, *read)}
        self._answers = {question: self._answer(question) for question in questions.values()}
        self._magnitude, self._largest_anywhere = cache(self._numbers.magnitude), cache(self._numbers.largest)
        self._largest: dict[str, float] = defaultdict(float)
        for question, answer in self._answers.items():
            self._largest[question.quantity] = max(self._largest[question.quantity], abs(answer.value))
        self.checks = tuple(self._check(name, question) for name, question in questions.items())

    @cached_property
    def _cautions(self) -> list[Caution]:
        found = list(self._numbers.cautions())
        if far := [f"{100 * off:.1f} % in {what}" for what, off in self.theory_errors.items() if off > THEORY_WARNING]:
            found.append(Caution("theory", "the theory is off the rigid frame by " + ", ".join(far)))
        return found

    @cached_property
    def theory_errors(self) -> dict[str, float]:
        """For each sort of value that has an `exact`, the greatest difference from it over the greatest of them."""
        pairs: dict[str, list[tuple[float, float]]] = defaultdict(list)
        for question, answer in self._answers.items():
            if answer.exact is not None:
                floor = 1e-4 * self._largest[question.quantity]
                pairs[question.what[0] if question.quantity == "moment" else question.what].append(
                    (abs(answer.value - answer.exact), max(abs(answer.exact), floor))
                )
        return {what: max(off for off, _ in own) / (max(size for _, size in own) or 1.0) for what, own in pairs.items()}

    @property
    def warnings(self) -> list[str]:
        """What a user should know, although no check fails for it."""
        return [caution.text for caution in self._cautions]

    @property
    def ok(self) -> bool:
        return all(check.ok for check in self.checks)

    def assert_ok(self) -> None:
        if not self.ok:
            raise AssertionError("\n".join(f"{check.name}: {fault}" for check in self.checks for fault in check.faults))

    def __getitem__(self, name: str) -> Check:
        return self._check(name, self.model.question(name))

    def __iter__(self) -> Iterator[Check]:
        return iter(self.checks)

    def __repr__(self) -> str:
        return f"<Report: {sum(check.ok for check in self.checks)} of {len(self.checks)} checks ok>"

    def _answer(self, question: Question) -> Answer:
        try:
            return self._numbers.answer(question)
        except NoSuchPlace:
            return NOWHERE

    def _check(self, name: str, question: Question) -> Check:
        answer = self._answers.get(question) or self._answer(question)
        reading, quantity = self._drawing.reading(name), question.quantity
        drawn = reading.value
        largest = max(self._largest[quantity], abs(answer.value), self._largest_anywhere(quantity))
        tolerance = max(AGREEMENT * largest, ROUNDING * self._magnitude(quantity))
        faults = []
        if answer is NOWHERE:
            faults.append(f"drawn {drawn:.12g}, but the solver finds no such place")
        elif not abs(drawn - answer.value) <= tolerance:
            faults.append(f"drawn {drawn:.12g}, but computed {answer.value:.12g}")
        if answer.second is not None and not abs(answer.second - answer.value) <= tolerance:
            faults.append(f"the two solvers disagree: {answer.value:.12g} and {answer.second:.12g}")
        expected = []
        for block in self.model.expect:
            if name in block.values:
                wanted, got = block.values[name], answer.exact if block.of == "exact" else drawn
                met = got is not None and abs(got - wanted) <= block.within + tolerance
                expected.append(Expected(wanted, block.within, block.source, met))
                if not met:
                    source = f" ({block.source})" if block.source else ""
                    faults.append(
                        f"{block.of} {'is not given' if got is None else f'{got:.10g}'}, "
                        f"but {wanted:.10g} ± {block.within:g} is expected{source}"
                    )
        unit, computed = self.model.units.name(quantity), answer.value + 0.0
        return Check(name, unit, drawn, computed, answer.exact, tolerance, (*expected,), (*faults,), reading.on_paper)

    def as_dict(self) -> dict[str, Any]:
        """The report as `check --json` prints it."""
        rows = [
            {key: getattr(check, key) for key in ("name", "unit", "drawn", "computed", "exact", "ok")}
            | ({"faults": list(check.faults)} if check.faults else {})
            | ({} if check.on_paper else {"on_paper": False})
            for check in self.checks
        ]
        return {"model": self.model.source, "kind": self.model.kind, "ok": self.ok, "checks": rows} | (
            {"warnings": self.warnings} if self.warnings else {}
        )
