"""What a board and its figures share: the moves made so far, and the checking of what a user hands in."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import wraps
from typing import Any, ParamSpec, TypeVar

from graphostatik import board as engine
from graphostatik.board import Role
from graphostatik.construct.own.recipe import Move, Symbol
from graphostatik.construct.own.roles import ROLES
from graphostatik.model.reading.errors import ModelError, refusal, suggestion
from graphostatik.model.reading.units import Units, number_in

# As a user names them, and as the units do: there an area is that of a moment diagram.
QUANTITIES = {
    "length": "length",
    "area": "section",
    "volume": "volume",
    "inertia": "inertia",
    "force": "force",
    "moment": "moment",
    "load": "load",
    "stress": "stress",
    "moment-area": "area",
    "deflection": "deflection",
    "rotation": "rotation",
    "ratio": "ratio",
}
Choice = TypeVar("Choice")
Given = ParamSpec("Given")


@dataclass
class Desk:
    """Each move is made at once, one unit to the millimetre, so that a slip is refused on the line that makes it."""

    units: Units
    board: engine.Board = field(default_factory=engine.Board)
    figures: list[engine.Figure] = field(default_factory=list)
    steps: list[tuple[str, str]] = field(default_factory=list)
    moves: list[Move] = field(default_factory=list)
    made: list[Any] = field(default_factory=list)
    symbols: list[Symbol] = field(default_factory=list)

    def make(self, move: Move) -> int:
        self.made.append(move.perform(self.figures, self.made))
        self.moves.append(move)
        return len(self.made) - 1

    def refusal(self, cause: str) -> ModelError:
        if not self.steps:
            return refusal("before step 1", cause)
        text = self.steps[-1][0]
        return refusal(f"step {len(self.steps)} ({text if len(text) < 50 else text[:46] + ' …'})", cause)

    def number(self, value: object, quantity: str, what: str) -> float:
        try:
            return number_in(self.units, value, quantity)
        except ValueError as error:
            raise self.refusal(f"{what}: {error}") from None

    def text(self, value: object, what: str, longest: int, needed: bool = False) -> str:
        """A number may serve as a name."""
        if isinstance(value, bool) or not (value is None or isinstance(value, str) or hasattr(value, "__float__")):
            raise self.refusal(f"{what} must be a text, not {described(value)}")
        text = "" if value is None else str(value).encode(errors="replace").decode()
        if needed and not text.strip():
            raise self.refusal(f"{what} is empty")
        if len(text) > longest:
            raise self.refusal(f"{what} has more than {longest} letters")
        return text

    def choice(self, word: object, known: dict[str, Choice], what: str) -> Choice:
        if not (isinstance(word, str) and word.lower() in known):
            raise self.refusal(f"'{str(word)[:40]}' is not {what}; " + suggestion(str(word), known))
        return known[word.lower()]

    def role(self, word: object) -> Role | None:
        return None if word is None else self.choice(word, ROLES, "a role")


def whole_or_not(method: Callable[Given, Choice]) -> Callable[Given, Choice]:
    """For a method that makes several moves: if it is refused, it leaves none of them behind."""

    @wraps(method)
    def guarded(*given: Given.args, **named: Given.kwargs) -> Choice:
        desk: Desk = given[0]._desk  # type: ignore[attr-defined]
        moves = len(desk.moves)
        try:
            return method(*given, **named)
        except ModelError:
            del desk.moves[moves:], desk.made[moves:]
            raise

    return guarded


def described(value: object) -> str:
    text = repr(value)
    return text if len(text) < 50 else f"a {type(value).__name__}"
