import os
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import NamedTuple

import click

from graphostatik import api
from graphostatik.board import Pencil
from graphostatik.export.files import write_all
from graphostatik.model.reading.errors import Fault, ModelError
from graphostatik.model.reading.files import is_script
from graphostatik.plate.compose.paper import PAPERS
from graphostatik.plate.wording.phrases import LANGUAGES
from graphostatik.workers import Workers

from .progress import progress
from .scripts import WARNING, left_by
from .status import Status, complaints_of
from .watch import saves


class Wishes(NamedTuple):
    paper: str | None
    lang: str | None
    mono: bool | None
    portrait: bool | None
    steps: bool
    figures: tuple[int, ...]


class Drawn(NamedTuple):
    files: dict[Path, bytes]  # none, if the model was refused
    ok: bool
    complaints: list[str]


@click.command(epilog=WARNING)
@click.argument("models", metavar="MODEL...", nargs=-1, required=True)
@click.option(
    "-o",
    "--output",
    metavar="PATH",
    help="A file ending in .pdf, .svg, .png, .dxf, .tex, .html, .json or .csv, or a folder.",
)
@click.option(
    "--format",
    "ending",
    type=click.Choice([e[1:] for e in api.ENDINGS]),
    default="pdf",
    help="Of the files in a folder.",
)
@click.option(
    "--paper", type=click.Choice(list(PAPERS), case_sensitive=False), help="A3 unless the model says otherwise."
)
@click.option("--lang", type=click.Choice(LANGUAGES, case_sensitive=False), help="The language of the plate.")
@click.option("--mono", is_flag=True, help="Black only, with dashes and hatching.")
@click.option("--portrait", is_flag=True, help="Turn the paper upright.")
@click.option("--steps", is_flag=True, help="A lesson: one page for each step.")
@click.option(
    "--figure", "figures", type=int, multiple=True, metavar="N", help="Only this figure, cropped; may be repeated."
)
@click.option("--watch", is_flag=True, help="Draw again whenever a model is saved, until Ctrl-C.")
def draw(
    models: tuple[str, ...],
    output: str | None,
    ending: str,
    paper: str | None,
    lang: str | None,
    mono: bool,
    portrait: bool,
    steps: bool,
    figures: tuple[int, ...],
    watch: bool,
) -> None:
    """Construct, check and write the plate: by default a PDF beside the model.

    A script must leave a `drawing`, and may leave an `against` to check it by.
    """
    status, wishes = Status(), Wishes(paper, lang, mono or None, portrait or None, steps, figures)
    with status.attempt():
        targets = _targets(models, output, "." + ending)
        if not watch:
            _draw_all(targets, models, wishes, status)
            status.exit()
        with suppress(KeyboardInterrupt):
            for saved in saves(models):
                stale = {target: sources for target, sources in targets.items() if saved.intersection(sources)}
                _draw_all(stale, models, wishes, Status())
                click.echo("watching; Ctrl-C ends", err=True)
    status.exit()


def _plate(source: str, wishes: Wishes) -> api.Plate:
    if is_script(Path(source)):
        drawing, against = left_by(source)
        return api.plate(
            drawing, paper=wishes.paper, lang=wishes.lang, mono=wishes.mono, portrait=wishes.portrait, against=against
        )
    return api.Plate(api.fair_copy(api.restyled(api.load(source), *wishes[:4]), Pencil()))


def _draw_one(wishes: Wishes, job: tuple[Path, str]) -> Drawn:
    try:
        plate = _plate(job[1], wishes)
        return Drawn(
            api.render(plate, job[0], wishes.steps, wishes.figures), plate.report.ok, complaints_of(plate.report)
        )
    except ModelError as error:
        return Drawn({}, False, [str(error)])


def _draw_all(targets: dict[Path, list[str]], models: Sequence[str], wishes: Wishes, status: Status) -> None:
    jobs, written = [(target, source) for target, sources in targets.items() for source in sources], set[Path]()
    with progress("Drawing", len(jobs)) as advance, Workers(len(jobs)) as workers:
        results = workers.map(partial(_draw_one, wishes), jobs)
        for target, sources in targets.items():
            plates = []
            for _ in sources:
                plates.append(drawn := next(results))
                status.record(drawn.complaints, drawn.ok, refused=not drawn.files)
                advance()
            if all(plate.files for plate in plates):
                with status.attempt():
                    _write(plates[0].files if len(plates) == 1 else _bound(target, plates), models, written)


def _bound(target: Path, plates: Sequence[Drawn]) -> dict[Path, bytes]:
    from graphostatik.export.book import book

    return {target: book(plate.files[target] for plate in plates)}


def _refused(path: object, cause: str) -> ModelError:
    return ModelError(Fault("", cause), source=str(path))


def _targets(models: Sequence[str], output: str | None, ending: str) -> dict[Path, list[str]]:
    """Each file to write, with the models that go into it."""
    if output and Path(output).suffix and not (Path(output).is_dir() or output.endswith(("/", os.sep))):
        if ending not in (".pdf", api.ending_of(Path(output))):
            raise _refused(output, f"does not end in {ending}, as --format asks")
        if api.ending_of(Path(output)) != ".pdf" and len(models) > 1:
            raise _refused(output, "only a PDF holds several models; give a folder, with --format, for a file each")
        return {Path(output): list(models)}
    targets: dict[Path, list[str]] = {}
    for model in dict.fromkeys(models):
        target = Path(output or Path(model).parent) / (Path(model).stem + ending)
        if target in targets:
            raise _refused(target, f"would be written for both {targets[target][0]} and {model}; rename one")
        targets[target] = [model]
    return targets


def _write(contents: dict[Path, bytes], models: Sequence[str], written: set[Path]) -> None:
    sources = {Path(model).resolve() for model in models}
    for path in contents:
        if path.resolve() in sources:
            raise _refused(path, "is the model itself; give the output another name")
        if path.resolve() in written:
            raise _refused(path, "was just written as a sheet of another model; rename one")
    write_all(contents)
    written |= {path.resolve() for path in contents}
    click.echo("\n".join(map(str, contents)))
