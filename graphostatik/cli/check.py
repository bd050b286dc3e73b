import json
import math
import sys
from pathlib import Path

import click

from graphostatik import api
from graphostatik.model.reading.files import is_script
from graphostatik.verify import Check, Report

from .scripts import WARNING, left_by
from .status import Status, first_of


@click.command(epilog=WARNING)
@click.argument("models", metavar="MODEL...", nargs=-1, required=True)
@click.option("--read", "names", metavar="NAME", multiple=True, help="A further value, such as 'M(3.5)'.")
@click.option("--json", "as_json", is_flag=True, help="Print the report as JSON.")
@click.option("--pencil", type=float, default=0.0, metavar="MM", help="Construct with an unsteady hand.")
@click.option("--seed", type=int, default=0, metavar="N", help="The seed of the pencil's errors.")
def check(models: tuple[str, ...], names: tuple[str, ...], as_json: bool, pencil: float, seed: int) -> None:
    """Hold a drawing's lines and values against the computed ones.

    A MODEL is constructed first. A drawing that `draw -o NAME.json` saved is judged as it stands. A script
    must leave a `drawing`, and for one of its own an `against`.
    """
    status, reports = Status(), []
    for path in models:
        with status.attempt():
            reports.append(_report(path, names, pencil, seed))
            status.note(reports[-1])
            if not as_json:
                _print(reports[-1], bool(pencil))
    if as_json and reports:
        click.echo(json.dumps([report.as_dict() for report in reports], indent=1))
    status.exit()


def _report(path: str, names: tuple[str, ...], pencil: float, seed: int) -> Report:
    if is_script(Path(path)):
        drawing, against = left_by(path, pencil, seed)
        return api.check(drawing, read=names, against=against)
    return api.check_file(path, read=names, pencil=pencil, seed=seed)


def _figures(value: float, check: Check) -> str:
    """Seven figures in the largest value of the quantity, so that rounding noise prints as zero."""
    decimals = max(-3 - math.floor(math.log10(check.tolerance or 1e-9)), 0)
    return f"{round(value, decimals) + 0.0:.{decimals}f}"


def _row(check: Check, exact: bool, pencil: bool) -> list[str]:
    cells = [check.name if check.on_paper or check.is_given else f"{check.name} †", check.unit]
    cells += _figures(check.drawn, check), _figures(check.computed, check)
    if exact:
        cells.append("" if check.exact is None else _figures(check.exact, check))
    if pencil:
        cells.append(_figures(check.drawn - check.computed, check))
    return [*cells, "FAILED" if not check.ok else "given" if check.is_given else "ok"]


def _print(report: Report, pencil: bool) -> None:
    exact = any(check.exact is not None for check in report.checks)
    further = [name for name, shown in (("exact", exact), ("off by", pencil)) if shown]
    head, rows = ["value", "unit", "drawn", "computed", *further, ""], [_row(check, exact, pencil) for check in report]
    click.echo(": ".join(filter(None, (report.model.source, " ".join(report.model.title.split())))))
    (_rich_table if sys.stdout.isatty() else _plain_table)(head, rows)
    if not all(check.on_paper or check.is_given for check in report):
        click.echo("† worked out; not found by construction on the plate")
    if not pencil:
        for line in (
            *(f"{check.name}: " + "; ".join(check.faults) for check in report if not check.ok),
            *first_of(report.faults),
        ):
            click.echo(line)
    for warning in report.warnings:
        click.echo(f"warning: {warning}")
    click.echo(_verdict(report) + (", as an unsteady hand's must" if pencil and not report.ok else ""))


def _verdict(report: Report) -> str:
    failed, count = sum(not check.ok for check in report), sum(not (check.is_given and check.ok) for check in report)
    if failed:
        return f"{failed} of {count} checks failed"
    if report.faults:
        return f"all {count} values agree, but the drawing failed its check"
    return f"all {count} checks passed" if count else "the lines are as constructed; no value was checked"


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
        table.add_row(*map(Text, cells), Text(verdict, "bold red" if verdict == "FAILED" else "green"))
    Console().print(table)
