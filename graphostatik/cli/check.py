import json
import math
import sys

import click

from graphostatik import api
from graphostatik.verify import Check, Report

from .status import Status


@click.command()
@click.argument("models", metavar="MODEL...", nargs=-1, required=True)
@click.option("--read", "names", metavar="NAME", multiple=True, help="A further value, such as 'M(3.5)'.")
@click.option("--json", "as_json", is_flag=True, help="Print the report as JSON.")
@click.option("--pencil", type=float, default=0.0, metavar="MM", help="Construct with an unsteady hand.")
@click.option("--seed", type=int, default=0, metavar="N", help="The seed of the pencil's errors.")
def check(models: tuple[str, ...], names: tuple[str, ...], as_json: bool, pencil: float, seed: int) -> None:
    """Hold the drawn values against the computed ones."""
    status, reports = Status(), []
    for path in models:
        with status.attempt():
            reports.append(api.check(api.construct(api.load(path), pencil=pencil, seed=seed), read=names))
            status.note(reports[-1])
            if not as_json:
                _print(reports[-1], bool(pencil))
    if as_json and reports:
        click.echo(json.dumps([report.as_dict() for report in reports], indent=1))
    status.exit()


def _figures(value: float, check: Check) -> str:
    """Seven figures in the largest value of the quantity, so that rounding noise prints as zero."""
    decimals = max(-3 - math.floor(math.log10(check.tolerance or 1e-9)), 0)
    return f"{round(value, decimals) + 0.0:.{decimals}f}"


def _print(report: Report, pencil: bool) -> None:
    exact = any(check.exact is not None for check in report.checks)
    head = ["value", "unit", "drawn", "computed", *["exact"] * exact, *["off by"] * pencil, ""]
    rows = [
        [
            check.name + " †" * (not check.on_paper),
            check.unit,
            _figures(check.drawn, check),
            _figures(check.computed, check),
            *["" if check.exact is None else _figures(check.exact, check)] * exact,
            *[_figures(check.drawn - check.computed, check)] * pencil,
            "ok" if check.ok else "FAILED",
        ]
        for check in report.checks
    ]
    click.echo(": ".join(filter(None, (report.model.source, " ".join(report.model.title.split())))))
    (_rich_table if sys.stdout.isatty() else _plain_table)(head, rows)
    if not all(check.on_paper for check in report.checks):
        click.echo("† worked out from readings and the data; not a length on the plate")
    failed = [check for check in report.checks if not check.ok]
    for check in () if pencil else failed:
        click.echo(f"{check.name}: " + "; ".join(check.faults))
    for warning in report.warnings:
        click.echo(f"warning: {warning}")
    count = len(report.checks)
    verdict = f"{len(failed)} of {count} checks failed" if failed else f"all {count} checks passed"
    click.echo(verdict + ", as an unsteady hand's must" * bool(pencil and failed))


def _plain_table(head: list[str], rows: list[list[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(head, *rows, strict=True)]
    for row in (head, *rows):
        cells = (
            cell.rjust(width) if 1 < k < len(head) - 1 else cell.ljust(width)
            for k, (cell, width) in enumerate(zip(row, widths, strict=True))
        )
        click.echo("  ".join(cells).rstrip())


def _rich_table(head: list[str], rows: list[list[str]]) -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Column, Table
    from rich.text import Text

    table = Table(
        *(Column(name, justify="right" if k > 1 else "left") for k, name in enumerate(head)), box=box.SIMPLE_HEAD
    )
    for *cells, verdict in rows:
        table.add_row(*map(Text, cells), Text(verdict, "green" if verdict == "ok" else "bold red"))
    Console().print(table)
