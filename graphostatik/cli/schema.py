import json

import click

from graphostatik.kinds import KINDS


@click.command()
def schema() -> None:
    """Print the JSON Schema of model files, for an editor to complete and check them by."""
    from graphostatik.model.reading.schema import schema_of

    click.echo(json.dumps(schema_of([kind.model for kind in KINDS.values()]), indent=2))
