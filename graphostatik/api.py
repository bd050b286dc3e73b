"""The four verbs: load, construct, check, plate."""

import json
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from numbers import Real
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from graphostatik.board.geometry import NoCrossing
from graphostatik.model.reading.encodings import decode
from graphostatik.model.reading.files import LARGEST_DRAWING, is_saved_drawing, read_bytes
from graphostatik.plate.wording.phrases import LANGUAGES
from graphostatik.verify.exhibit import OnBoard

from .board import Board, Pencil
from .board.board import Leaning
from .board.collector import without_collector
from .construct.drawing import Build, Drawing, board_of, build_of, pencil_of
from .export.files import write_all
from .kinds import KINDS, kind_of, model_from
from .model.parts.base import Model
from .model.reading.errors import Fault, ModelError, refusal, suggestion
from .model.reading.files import encoding_doubts, read_model_file, table_in
from .plate.compose.paper import PAPERS, paper_of
from .plate.compose.sketches import Sketches
from .verify import Report
from .verify.against import Against, held_against

if TYPE_CHECKING:
    from .plate.compose.composer import Composer
    from .plate.ink.marks import Page

ENDINGS = (".pdf", ".svg", ".png", ".dxf", ".tex", ".html", ".json", ".csv")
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
        raw = read_model_file(Path(path))
        model = model_from(table_in(raw, Path(path)))
    model._source, doubts = str(path), encoding_doubts(raw)
    if doubts and not model.model_dump_json().isascii():  # or only its comments are in doubt
        model._doubts = doubts
    return model


def _board(model: Model, sketch: bool, width: float = 0.0) -> Board:
    kind_of(model).admit(model)
    paper, ruler = paper_of(model.plate), 25.4 if model.units.imperial else 10.0
    chosen = {key: value / ruler for key, value in model.plate.scales if value and key != "length"}
    board = Board(width or paper.stack_width, paper.stack_height, paper.lettering, chosen, sketch=sketch, ruler=ruler)
    board.full_width = paper.full_width
    return board


def construct(model: Model, *, pencil: float = 0.0, seed: int = 0) -> Drawing:
    """Construct a model. With a `pencil`, the hand's error in millimetres, it is drawn at the scales of its plate."""
    if model.kind not in KINDS:
        raise refusal("", "a board's drawing has no model to construct; call the board's drawing()")
    return draw(model, KINDS[model.kind].construction, pencil, seed)


def draw(model: Model, build: Build, pencil: float, seed: int) -> Drawing:
    if not (isinstance(pencil, Real) and 0 <= pencil <= BLUNTEST_PENCIL):
        raise refusal("pencil", f"must be between 0 and {BLUNTEST_PENCIL:g} mm, not {str(pencil).removesuffix('.0')}")
    if pencil:
        return fair_copy(model, Pencil(pencil, seed), build=build)
    with naming(model.source), without_collector():
        return Drawing(model, _board(model, False), build)


def fair_copy(model: Model, pencil: Pencil, notes_height: float = 0.0, build: Build | None = None) -> Drawing:
    """The construction at the round scales that fill the model's paper."""
    build = build or KINDS[model.kind].construction

    def sketch_for(width: float, leaning: Leaning) -> Board:
        board = _board(model, True, width)
        board.notes_height, board.leaning = notes_height, leaning
        return board_of(Drawing(model, board, build))

    with naming(model.source), without_collector():
        tried = Sketches(sketch_for, paper_of(model.plate), model.plate.language)
        tried.best.pages = tried.plan.pages
        return Drawing(model, tried.best.fair_copy(tried.plan.scales, pencil), build)


def _drawing(given: object) -> Drawing:
    if not isinstance(given, Drawing):
        cause = f"a drawing is needed, not a {type(given).__name__}"
        raise refusal("", cause + "; get one from construct(model) or from a board's drawing()")
    return given


def check(
    drawing: Drawing | str | PathLike[str], *, read: Iterable[str] = (), against: Against | None = None
) -> Report:
    """Hold a drawing's ink, its main values, its model's `expect` values and those in `read` against the solver.

    A board's drawing is held `against` a model, or a dict of numbers. A path is that of a saved drawing or a model.
    """
    read = [read] if isinstance(read, str) else read
    if isinstance(drawing, str | PathLike):
        return check_file(drawing, read=read, against=against)
    with naming(_drawing(drawing).model.source), without_collector():
        model = held_against(drawing.model, against)
        if not (model.kind in KINDS or any(map(model.knows, drawing.names))):
            cause = "is missing, so there is nothing to check against; give a model or a dict of numbers"
            raise refusal("against", cause if against is None else "has nothing to check: the board has no reading")
        kind_of(model).admit(model)
        return Report(OnBoard(drawing, model), read)


def check_file(
    path: str | PathLike[str],
    *,
    read: Iterable[str] = (),
    pencil: float = 0.0,
    seed: int = 0,
    against: Against | None = None,
) -> Report:
    """Construct and check a model, or check a saved drawing as it stands."""
    if not is_saved_drawing(Path(path)):
        return check(construct(load(path), pencil=pencil, seed=seed), read=read, against=against)
    from .export.saved import open_drawing

    with naming(str(path)), without_collector():
        if pencil:
            raise refusal("pencil", "cannot redraw a saved drawing, which is judged as it stands; give its model")
        saved = open_drawing(decode(read_bytes(Path(path), LARGEST_DRAWING)), str(path))
        saved.model = held_against(saved.model, against)
        kind_of(saved.model).admit(saved.model)
        return Report(saved, [*read, *saved.model.expected_names()])


def restyled(
    model: Model, paper: str | None, lang: str | None, mono: bool | None, portrait: bool | None = None
) -> Model:
    for key, value, known in (("paper", paper, tuple(PAPERS)), ("lang", lang, LANGUAGES)):
        if value is not None and value not in known:
            raise refusal(key, f"'{value}' is not known; " + suggestion(value, known))
    given = {"paper": paper, "language": lang, "mono": mono, "portrait": portrait}
    wishes = {key: value for key, value in given.items() if value is not None}
    return model.model_copy(update={"plate": model.plate.model_copy(update=wishes)})


class Plate:
    """A checked drawing on paper. In a notebook it shows itself."""

    def __init__(self, drawing: Drawing) -> None:
        self.drawing = drawing
        with naming(drawing.model.source), without_collector():
            self.report = Report(OnBoard(drawing, drawing.model))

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

    def _cutting(self, figures: Sequence[int]) -> "list[Page]":
        from .plate.compose.cuttings import cutting

        with naming(self.drawing.model.source):
            return [cutting(self._composer, figures)]

    def save(
        self,
        path: str | PathLike[str],
        *,
        steps: bool = False,
        figures: Iterable[int] = (),
        followed_by: "Iterable[Plate]" = (),
    ) -> list[Path]:
        """Write the format that the ending names, and give back the files written. `steps` makes a page for each step.

        Further sheets go into the same PDF, or into `name-2.svg` and so on. With further plates, a PDF is a book.
        With the numbers of `figures`, only those are written, cropped, on one page.
        """
        contents = render(self, Path(path), steps, [figures] if isinstance(figures, int) else list(figures))
        if others := list(followed_by):
            from .export.book import book

            if ending_of(Path(path)) != ".pdf":
                raise ModelError(Fault("", "only a PDF holds several plates"), source=str(path))
            contents[Path(path)] = book(
                [*contents.values(), *(render(own, Path(path), steps)[Path(path)] for own in others)]
            )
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


def plate(
    drawing: Drawing,
    *,
    paper: str | None = None,
    lang: str | None = None,
    mono: bool | None = None,
    portrait: bool | None = None,
    against: Against | None = None,
) -> Plate:
    """Make a drawing's fair copy, check that, and lay it out. The options override the model's `[plate]`.

    The values of a board's drawing get their ticks only if there is something to hold them `against`.
    """
    with naming(_drawing(drawing).model.source):
        if isinstance(against, Model) and drawing.model.kind in KINDS:
            raise refusal("against", "can only be numbers here: this plate prints its own model")
        model = restyled(held_against(drawing.model, against), paper, lang, mono, portrait)
    return Plate(fair_copy(model, pencil_of(drawing), build=build_of(drawing)))


def ending_of(path: Path) -> str:
    if path.suffix.lower() not in ENDINGS:
        raise ModelError(Fault("", f"the ending picks the format; use one of {', '.join(ENDINGS)}"), source=str(path))
    return path.suffix.lower()


def render(plate: Plate, path: Path, steps: bool = False, figures: Sequence[int] = ()) -> dict[Path, bytes]:
    """The files that a plate makes at a path."""
    ending = ending_of(path)
    if figures and (steps or ending in (".json", ".csv", ".html")):
        raise ModelError(Fault("figure", "goes with neither a lesson nor a table; write a picture"), source=str(path))
    if ending == ".json":
        from .export.objects import objects

        with without_collector():
            found = objects(plate.drawing, plate.report, plate._composer.sheet_numbers())
            return {path: json.dumps(found, ensure_ascii=False).encode()}
    if ending == ".csv":
        from .export.table import table

        with naming(plate.drawing.model.source):
            return {path: table(plate.drawing, plate.report.warnings).encode()}
    if ending == ".html":
        from .export.html import lesson_html

        return {path: lesson_html(plate._composer).encode()}
    return _pictures(plate._cutting(figures) if figures else plate._lesson() if steps else plate._pages, path)


def _pictures(pages: "Sequence[Page]", path: Path) -> dict[Path, bytes]:
    ending = ending_of(path)
    paths = [path, *(path.with_stem(f"{path.stem}-{number}") for number in range(2, len(pages) + 1))]
    if ending == ".tex":
        from .export.tikz import tikz

        return {each: tikz(page).encode() for each, page in zip(paths, pages, strict=True)}
    if ending == ".svg":
        from .export.svg import svg

        return {each: svg(page).encode() for each, page in zip(paths, pages, strict=True)}
    if ending == ".dxf":
        from .export.dxf import dxf

        return dict(zip(paths, map(dxf, pages), strict=True))
    if ending == ".png":
        from .export.png import png

        return dict(zip(paths, map(png, pages), strict=True))
    from .export.pdf import pdf

    return {path: pdf(pages)}
