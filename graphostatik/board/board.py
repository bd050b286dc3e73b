"""The board: the figures, scales, steps and sheets of one construction."""

from collections import deque
from collections.abc import Callable, Collection, Hashable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, field
from itertools import islice
from types import MappingProxyType
from typing import Any, NamedTuple, TypeVar

from .elements import Label
from .figure import Figure, Progress
from .pencil import Pencil
from .record import Note
from .scale import ROUND, ROUND_LENGTHS, Scale, finer, round_up

Made = TypeVar("Made")


class Step(NamedTuple):
    key: str
    sheet: str
    facts: dict[str, Label]


@dataclass(eq=False)
class Sheet:
    """Figures that belong together: those of the stack share the x axis, the side figure stands by itself.

    Sheets with the same key share their steps.
    """

    key: str
    stack: list[Figure] = field(default_factory=list)
    side: Figure | None = None
    title: str = ""
    method: str = ""
    remarks: list[Step] = field(default_factory=list)
    rows: int = 0  # of its check table, that must all find room since the values stand nowhere else
    is_prelude: bool = False  # it only leads up to the next, and shares that one's page if it can
    is_apart: bool = False  # it begins a page, however sparse the one before
    stretches: Sequence[tuple[float, float]] = ()  # of its x axis, in mm, if it is not for the plate to cut it
    merged: "tuple[Sheet, ...]" = ()  # the sheets that the plate has put on this one

    @property
    def keys(self) -> set[str]:
        return {sheet.key for sheet in (self, *self.merged)}

    @property
    def lead(self) -> Figure:
        """The first figure that is to scale along x."""
        return next((fig for fig in self.stack if fig.x), self.stack[0])


class Leaning(NamedTuple):
    """Which way a construction's free choices are to go, so that its figures suit the paper."""

    is_tight: bool = False  # a structure is to take all of the board's width, and no more
    depth: float = 1.0  # how many times as deep as usual a funicular is to hang, where its pole is free
    scales: Mapping[str, float] = MappingProxyType({})  # to be taken in place of the guessed ones


class _Kept(NamedTuple):
    made: Any
    figures: list[Figure]
    notes: list[Note]


class Board:
    """Scales are guessed unless `chosen`. For a plate, a sketch is made first, and the fair copy at scales that fit."""

    is_beside = False

    def __init__(
        self,
        width: float = 300.0,
        height: float = 265.0,
        lettering: float = 1.0,
        chosen: Mapping[str, float] | None = None,
        pencil: Pencil | None = None,
        sketch: bool = False,
        ruler: float = 10.0,
    ) -> None:
        self.width = width  # mm that a stack of figures may take
        self.full_width = width  # the same, if the notes give way to it
        self.leaning = Leaning()
        self.height = height
        self.lettering = lettering  # the size of type and symbols, 1 on A3
        self.chosen = dict(chosen or {})
        self.pencil = pencil or Pencil()
        self.sketch = sketch  # only the figures' sizes are wanted
        self.ruler = ruler  # mm in the length that a round value is to stand on: a centimetre, or an inch
        self.progress = Progress()
        self._aside, self._present = False, Sheet("")
        self._later: deque[tuple[int, Callable[[], object]]] = deque()
        self._kept: dict[Hashable, _Kept] = {}
        self._at_hand: set[Hashable] = set()  # the kept work whose figures and notes are on this board
        self._copies: dict[str, int] = {}
        self._choices: dict[Hashable, Any] = {}
        self._held: Mapping[Hashable, Any] = {}  # those of another board, which this one follows
        self.scales: dict[str, Scale] = {}
        self.figures: dict[str, Figure] = {}
        self.steps: list[Step] = []
        self.sheets: list[Sheet] = []
        self.notes_height = 0.0  # mm to keep for the notes, if not what steps and checks would take
        self.pages: Sequence[Any] = ()  # how the plate has planned its sheets on the sketch
        self.insets: dict[int, Callable[[], Figure | None]] = {}  # sketches that a lesson shows beside some steps
        self.notices = 0  # how many remarks the check will add to each sheet
        self.breaks: list[float] = []  # the x, in mm, at which a long stack may run on to a further sheet

    def round_up(self, per_mm: float, quantity: str = "") -> float:
        """Lengths have a few more round scales, if their `quantity` is named."""
        digits = ROUND_LENGTHS if quantity == "length" else ROUND
        return round_up(per_mm, digits) if self.ruler == 10 else round_up(per_mm * self.ruler, digits) / self.ruler

    def finer(self, per_mm: float, quantity: str = "") -> float:
        digits = ROUND_LENGTHS if quantity == "length" else ROUND
        return finer(per_mm, digits) if self.ruler == 10 else finer(per_mm * self.ruler, digits) / self.ruler

    def scale(self, key: str, quantity: str, guess: float) -> Scale:
        if key not in self.scales:
            self.scales[key] = Scale(
                key,
                quantity,
                self.chosen.get(key) or self.leaning.scales.get(key) or self.round_up(guess or 1.0, quantity),
            )
        return self.scales[key]

    def figure(self, key: str, title: str = "", **traits: Any) -> Figure:
        """A figure whose key is taken gets a number after it; steps and ties still know it by its name."""
        name, count = key, 1
        while key in self.figures:
            count = self._copies[name] = max(count, self._copies.get(name, 1)) + 1
            key = f"{name}-{count}"
        self.figures[key] = Figure(key, name, title or name, self.pencil, self.progress, **traits)
        return self.figures[key]

    @contextmanager
    def aside(self) -> Iterator[None]:
        """For work that no sheet shows: it takes no step numbers, and leaves the present step as it was."""
        before, self._aside = (self._aside, self.progress.step), True
        try:
            yield
        finally:
            self._aside, self.progress.step = before

    @contextmanager
    def during(self, step: int) -> Iterator[None]:
        """For drawing what belongs to another step than the present one."""
        step, self.progress.step = self.progress.step, step
        try:
            yield
        finally:
            self.progress.step = step

    def given(self) -> AbstractContextManager[None]:
        """For drawing what the model gives, which belongs to no step."""
        return self.during(0)

    def keep(self, key: Hashable, make: Callable[[], Made]) -> Made:
        """Work on scrap paper does not depend on the scales, so a steady hand's fair copy takes it from the sketch."""
        if key not in self._kept:
            self.pencil.start(key)
            figures, notes = len(self.figures), len(self.progress.notes)
            with self.aside():
                made = make()
            new = list(islice(reversed(self.figures.values()), len(self.figures) - figures))
            self._kept[key] = _Kept(made, new, self.progress.notes[notes:])
        elif key not in self._at_hand:
            self.progress.notes += self._kept[key].notes
            for fig in self._kept[key].figures:
                self.figures.setdefault(fig.key, fig)
        self._at_hand.add(key)
        return self._kept[key].made  # type: ignore[no-any-return]

    def choose(self, key: Hashable, search: Callable[[], Made]) -> Made:
        """Something that is free, such as a pole. While a model is dragged, it must not jump about."""
        self._choices[key] = self._held[key] if key in self._held else search()
        return self._choices[key]  # type: ignore[no-any-return]

    def later(self, draw: Callable[[], object]) -> None:
        """Put off drawing that only shows what has been found. It then belongs to the present step."""
        if not self._aside:
            self._later.append((self.progress.step, draw))

    def ink(self) -> None:
        while self._later:
            self.progress.step, draw = self._later.popleft()
            draw()

    def beside(self, prefix: str, shared: Collection[str]) -> "Board":
        """For another construction, with steps and sheets of its own. Its figures and its record are this board's.

        So are its scales, under keys that begin with the prefix; but for the `shared` ones, and those of one figure.
        """
        board = _Beside(self.width, self.height, self.lettering, None, self.pencil, self.sketch, self.ruler)
        board.main, board.prefix, board.shared, board.full_width = self, prefix, shared, self.full_width
        board.leaning, board.progress, board.figures, board._copies = (
            self.leaning,
            self.progress,
            self.figures,
            self._copies,
        )
        return board

    def for_another_model(self) -> "Board":
        """Blank, at the same scales and with the same free choices."""
        board = self.fair_copy({key: scale.per_mm for key, scale in self.scales.items()}, Pencil())
        board._kept, board._copies, board._held = {}, {}, self._choices
        return board

    def fair_copy(self, chosen: Mapping[str, float], pencil: Pencil) -> "Board":
        board = Board(self.width, self.height, self.lettering, chosen, pencil, ruler=self.ruler)
        board.notes_height, board.pages, board.leaning = self.notes_height, self.pages, self.leaning
        board.full_width = self.full_width
        if not pencil.size:
            board._kept, board._copies = self._kept, {k: v for k, v in self._copies.items() if k.startswith("scrap")}
        return board

    @property
    def is_worksheet(self) -> bool:
        """There a figure that nothing is asked of leaves its room to the others, which gain in accuracy."""
        return bool(self.notes_height)

    @property
    def is_aside(self) -> bool:
        return self._aside

    def sheet(self, key: str) -> Sheet:
        sheet = Sheet(key)
        if not self._aside:
            self.sheets.append(sheet)
            self._present = sheet
        return sheet

    def remark(self, key: str, **facts: Label) -> None:
        if not self._aside:
            self._present.remarks.append(Step(key, self._present.key, facts))

    def remark_on(self, sheet: str, key: str) -> None:
        for own in self.sheets:
            if own.key == sheet:
                own.remarks.append(Step(key, sheet, {}))

    def tell_on(self, index: int, sheet: Sheet) -> None:
        """For a step that was taken before its sheet was begun."""
        self.steps[index] = self.steps[index]._replace(sheet=sheet.key)

    def step(self, key: str, **facts: Label) -> int:
        """Begin the next step, and give its number; what is drawn from now on belongs to it."""
        if not self._aside:
            self.steps.append(Step(key, self._present.key, facts))
            self.progress.step = len(self.steps)
            self.pencil.start(self.progress.step)
        return self.progress.step


class _Beside(Board):
    is_beside = True
    main: Board
    prefix: str
    shared: Collection[str]

    def scale(self, key: str, quantity: str, guess: float) -> Scale:
        own = key if key in self.shared or key in self.figures else self.prefix + key
        if key in self.chosen:
            self.main.chosen[own] = self.chosen[key]
        self.scales[key] = self.main.scale(own, quantity, guess)
        return self.scales[key]
