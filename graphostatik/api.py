"""The four verbs: load, construct, check, plate."""

import json
import math
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from graphostatik.board.geometry import NoCrossing
from graphostatik.model.reading.files import LARGEST_DRAWING, decode, is_saved_drawing, read_bytes
from graphostatik.plate.wording.phrases import LANGUAGES
from graphostatik.verify.exhibit import OnBoard

from .board import Board, Pencil
from .board.collector import without_collector
from .construct.drawing import Drawing, board_of, pencil_of
from .export.files import write_all
from .kinds import KINDS, model_from
from .model.parts.base import Model
from .model.reading.errors import Fault, ModelError, refusal, suggestion
from .model.reading.files import read_table
from .plate.compose.layout import Layout
from .plate.compose.paper import PAPERS
from .verify import Report

if TYPE_CHECKING:
    from .plate.compose.composer import Composer
    from .plate.ink.marks import Page

ENDINGS = (".pdf", ".svg", ".png", ".dxf", ".html", ".json", ".csv")
BLUNTEST_PENCIL = 2.0  # mm


@contextmanager
def naming(source: str) -> Iterator[None]:
    """Refusals inside get the file's name."""
    try:
        yield
    except ModelError as error:
        error.source = error.source or source
        raise
    except ArithmeticError as error:
        where = ""
        if isinstance(error, NoCrossing) and error.args:
            figure, step = error.args
            where = f"in the figure '{figure}'" + (f", step {step}, " if step else ", ")
        cause = "lines which should meet are parallel to the last digit; check the sizes and their units"
        raise ModelError(Fault("", where + cause), source=source) from error


def load(path: str | PathLike[str]) -> Model:
    """Read a model file, TOML or JSON. A bad one raises `ModelError`."""
    with naming(str(path)):
        model = model_from(read_table(Path(path)))
    model._source = str(path)
    return model


def _board(model: Model, sketch: bool) -> Board:
    KINDS[model.kind].admit(model)
    paper, ruler = PAPERS[model.plate.paper], 25.4 if model.units.imperial else 10.0
    chosen = {key: value / ruler for key, value in model.plate.scales if value and key != "length"}
    return Board(paper.stack_width, paper.stack_height, paper.lettering, chosen, sketch=sketch, ruler=ruler)


def construct(model: Model, *, pencil: float = 0.0, seed: int = 0) -> Drawing:
    """Construct a model. With a `pencil`, the hand's error in millimetres, it is drawn at the scales of its plate."""
    if not (math.isfinite(pencil) and 0 <= pencil <= BLUNTEST_PENCIL):
        raise refusal("pencil", f"must be between 0 and {BLUNTEST_PENCIL:g} mm, not {pencil:g}")
    if pencil:
        return fair_copy(model, Pencil(pencil, seed))
    with naming(model.source), without_collector():
        return Drawing(model, _board(model, False), KINDS[model.kind].construction)


def fair_copy(model: Model, pencil: Pencil, notes_height: float = 0.0) -> Drawing:
    """The construction at the round scales that fill the model's paper."""
    build = KINDS[model.kind].construction
    with naming(model.source), without_collector():
        sketch = board_of(Drawing(model, _board(model, True), build))
        sketch.notes_height = notes_height
        chosen = Layout(sketch, PAPERS[model.plate.paper], model.plate.language).choose_scales()
        return Drawing(model, sketch.fair_copy(chosen, pencil), build)


def check(drawing: Drawing, *, read: Iterable[str] = ()) -> Report:
    """Hold the drawing's ink, its main values, its model's `expect` values and those in `read` against the solver."""
    with naming(drawing.model.source), without_collector():
        return Report(OnBoard(drawing), [read] if isinstance(read, str) else read)


def check_file(path: str | PathLike[str], *, read: Iterable[str] = (), pencil: float = 0.0, seed: int = 0) -> Report:
    """Construct and check a model, or check a saved drawing as it stands."""
    if not is_saved_drawing(Path(path)):
        return check(construct(load(path), pencil=pencil, seed=seed), read=read)
    from .export.saved import open_drawing

    with naming(str(path)), without_collector():
        if pencil:
            raise refusal("pencil", "cannot redraw a saved drawing, which is judged as it stands; give its model")
        saved = open_drawing(decode(read_bytes(Path(path), LARGEST_DRAWING)), str(path))
        KINDS[saved.model.kind].admit(saved.model)
        return Report(saved, read)


def restyled(model: Model, paper: str | None, lang: str | None, mono: bool | None) -> Model:
    for key, value, known in (("paper", paper, tuple(PAPERS)), ("lang", lang, LANGUAGES)):
        if value is not None and value not in known:
            raise refusal(key, f"'{value}' is not known; " + suggestion(value, known))
    wishes = {key: value for key, value in (("paper", paper), ("language", lang), ("mono", mono)) if value is not None}
    return model.model_copy(update={"plate": model.plate.model_copy(update=wishes)})


class Plate:
    """A checked drawing on paper. In a notebook it shows itself."""

    def __init__(self, drawing: Drawing) -> None:
        self.drawing = drawing
        self.report = check(drawing)

    @cached_property
    def _composer(self) -> "Composer":
        from .plate.compose.composer import Composer

        composer = Composer(self.drawing, self.report)
        with naming(self.drawing.model.source):
            composer.arrangements  # noqa: B018  (refuses scales that do not fit)
        return composer

    @cached_property
    def _pages(self) -> "list[Page]":
        return self._composer.pages()

    def _lesson(self) -> "list[Page]":
        from .plate.compose.lesson import lesson_pages

        return list(lesson_pages(self._composer))

    def save(self, path: str | PathLike[str], *, steps: bool = False) -> list[Path]:
        """Write the format that the ending names, and give back the files written. `steps` makes a page for each step.

        Further sheets go into the same PDF, or into `name-2.svg` and so on.
        """
        contents = render(self, Path(path), steps)
        write_all(contents)
        return list(contents)

    def _repr_html_(self) -> str:
        import base64

        from .export.svg import svg

        pictures = (base64.b64encode(svg(page).encode()).decode() for page in self._pages)
        return "".join(
            f'<img style="width:100%" alt="plate" src="data:image/svg+xml;base64,{data}">' for data in pictures
        )

    def _repr_svg_(self) -> str:
        from .export.svg import svg

        return svg(self._pages[0])


def plate(drawing: Drawing, *, paper: str | None = None, lang: str | None = None, mono: bool | None = None) -> Plate:
    """Make a drawing's fair copy, check that, and lay it out. The options override the model's `[plate]`."""
    return Plate(fair_copy(restyled(drawing.model, paper, lang, mono), pencil_of(drawing)))


def ending_of(path: Path) -> str:
    if path.suffix.lower() not in ENDINGS:
        raise ModelError(Fault("", f"the ending picks the format; use one of {', '.join(ENDINGS)}"), source=str(path))
    return path.suffix.lower()


def render(plate: Plate, path: Path, steps: bool = False) -> dict[Path, bytes]:
    """The files that a plate makes at a path."""
    ending = ending_of(path)
    if ending == ".json":
        from .export.objects import objects

        found = objects(plate.drawing, plate.report, plate._composer.sheet_numbers())
        return {path: json.dumps(found, ensure_ascii=False).encode()}
    if ending == ".csv":
        from .export.table import table

        with naming(plate.drawing.model.source):
            return {path: table(plate.drawing).encode()}
    if ending == ".html":
        from .export.html import lesson_html

        return {path: lesson_html(plate._composer).encode()}
    pages = plate._lesson() if steps else plate._pages
    paths = [path, *(path.with_stem(f"{path.stem}-{number}") for number in range(2, len(pages) + 1))]
    if ending == ".svg":
        from .export.svg import svg

        return {each: svg(page).encode() for each, page in zip(paths, pages, strict=True)}
    if ending == ".dxf":
        from .export.dxf import dxf

        return dict(zip(paths, map(dxf, pages), strict=True))
    from .export.pdf import pdf, png

    return {path: pdf(pages)} if ending == ".pdf" else dict(zip(paths, map(png, pages), strict=True))
