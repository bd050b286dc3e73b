from importlib.resources import files

import click

from graphostatik.kinds import KINDS, kind_named

from .status import Status


@click.command()
@click.argument("kind", required=False)
def new(kind: str | None) -> None:
    """Print a short model of a KIND that draws as it is, or list the kinds."""
    status = Status()
    with status.attempt():
        if kind is None:
            for name, known in KINDS.items():
                click.echo(f"{name:<19}{known.summary}")
        else:
            kind = kind_named(kind).module.replace("_", "-")
            click.echo((files(__package__) / "starters" / f"{kind}.toml").read_text(encoding="utf-8"), nl=False)
    status.exit()
