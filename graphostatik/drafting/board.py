"""A user's drawing board."""

from collections.abc import Mapping
from functools import partial

from graphostatik import board as engine
from graphostatik.api import draw
from graphostatik.board import Role
from graphostatik.board.collector import without_collector
from graphostatik.board.elements import EAST, UP
from graphostatik.board.geometry import bounds, line_through
from graphostatik.construct.drawing import Drawing
from graphostatik.construct.own.construction import construct
from graphostatik.construct.own.recipe import Paper, Read, Recipe
from graphostatik.model.own import Own
from graphostatik.model.reading.errors import refusal

from .desk import QUANTITIES, Desk, described, whole_or_not
from .figure import Figure
from .handles import Number, Point
from .instruments import LONGEST_NAME

DIRECTIONS = {"x": EAST, "y": UP}
MOST_FIGURES, LONGEST_TITLE, LONGEST_STEP = 60, 120, 1000


class Board:
    """A construction of your own. Make its figures, begin each step, construct, and read the results off."""

    def __init__(self, title: str = "", units: Mapping[str, str] | None = None) -> None:
        """`units` are as in a model: m and kN, unless `{"length": "mm", "force": "N"}` or the like says otherwise."""
        self._bare = Own(title=title, units=units or {})
        self._desk = Desk(self._bare.units)
        self._figures: list[Figure] = []
        self._readings: dict[str, Read] = {}

    def __repr__(self) -> str:
        return f"<Board of {self._bare.title or 'a construction'}: {len(self._figures)} figures>"

    def figure(self, title: str, quantity: str = "length") -> Figure:
        """A figure in which both coordinates are of one quantity, such as "length", "force" or "stress"."""
        desk = self._desk
        if len(self._figures) == MOST_FIGURES:
            raise desk.refusal(f"a board holds up to {MOST_FIGURES} figures")
        title, quantity = desk.text(title, "a title", LONGEST_TITLE), desk.choice(quantity, QUANTITIES, "a quantity")
        self._figures.append(Figure(desk, title, quantity))
        return self._figures[-1]

    def step(self, text: str, why: str = "") -> None:
        """What is drawn from now on belongs to this step. A lesson prints `why` under it."""
        desk = self._desk
        desk.steps.append((desk.text(text, "a step", LONGEST_STEP, needed=True), desk.text(why, "why", LONGEST_STEP)))

    @whole_or_not
    def read(
        self,
        name: str,
        start: Point,
        end: Point,
        along: str | None = None,
        *,
        times: Number = 1.0,
        quantity: str | None = None,
    ) -> float:
        """Take a value off the drawing: the distance between two points, or with a sign `along` "x" or "y".

        For M = H·y and the like, `times` is the pole distance and `quantity` that of the product.
        """
        desk = self._desk
        name = desk.text(name, "a reading's name", LONGEST_NAME, needed=True)
        if name in self._readings:
            step = self._readings[name].step
            raise desk.refusal(f"the name '{name}' is used twice" + (f", first in step {step}" if step else ""))
        fig = next((own._figure for own in (start, end) if isinstance(own, Point) and own._figure._desk is desk), None)
        if fig is None:
            raise desk.refusal(f"'{name}' is read between two points of this board, not from {described(start)}")
        way = None if along is None else desk.choice(along, DIRECTIONS, "a direction to read along")
        if not (factor := desk.number(times, "ratio", "times")):
            raise desk.refusal(f"'{name}' cannot be read times 0")
        quantity = fig._quantity if quantity is None else desk.choice(quantity, QUANTITIES, "a quantity")
        ends = fig._point(start).number, fig._point(end).number
        self._readings[name] = Read(name, fig._number, len(desk.steps), *ends, way, factor, quantity)
        a, b = (desk.made[number] for number in ends)
        return factor * (engine.Line(a.x, a.y, *way) if way else line_through(a, b)).along(b)

    @without_collector()
    def drawing(self, pencil: float = 0.0, seed: int = 0) -> Drawing:
        """The construction as it stands. With a `pencil`, in millimetres, it is made again by an unsteady hand."""
        recipe = self._recipe()
        readings = {
            read.name: {
                "quantity": read.quantity,
                "reach": abs(read.times) * recipe.figures[read.figure].size,
                "step": read.step if self._desk.steps else 0,
            }
            for read in recipe.readings
        }
        loads = [symbol.label.value for symbol in recipe.symbols if symbol.label and symbol.label.value is not None]
        model = Own(title=self._bare.title, units=self._bare.units, readings=readings, loads=loads)
        return draw(model, partial(construct, recipe), pencil, seed)

    def _recipe(self) -> Recipe:
        desk = self._desk
        if not self._figures:
            raise refusal("", "the board has no figure; make one with figure(title, quantity)")
        parts = desk.moves, desk.symbols, self._readings.values()
        # Without steps there would be no lesson, so the whole is then one.
        moves, symbols, readings = (
            tuple(own if desk.steps else (part._replace(step=1) for part in own)) for own in parts
        )
        return Recipe(self._papers(), tuple(desk.steps or [("", "")]), moves, tuple(desk.made), symbols, readings)  # type: ignore[arg-type]

    def _papers(self) -> tuple[Paper, ...]:
        reached: list[list[engine.Point]] = [[] for _ in self._figures]
        for move, made in zip(self._desk.moves, self._desk.made, strict=True):
            if isinstance(made, engine.Point) and (move.role is not Role.AUXILIARY or move.instrument == "plot"):
                reached[move.figure].append(made)
            elif isinstance(made, engine.Circle) and not move.is_arc and move.role is not Role.AUXILIARY:
                reached[move.figure] += (engine.Point(made.x + r, made.y + r) for r in (-made.radius, made.radius))
        for fig, points in zip(self._figures, reached, strict=True):
            if not points:
                raise refusal("", f"{fig!r} has no point")
        return tuple(
            Paper(fig.title, fig._quantity, bounds(own)) for fig, own in zip(self._figures, reached, strict=True)
        )
