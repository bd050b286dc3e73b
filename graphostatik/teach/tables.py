"""Reading tables as people save them: CSV in any dialect and encoding, or xlsx."""

import csv
import io
from pathlib import Path
from typing import NamedTuple

from graphostatik.model.reading.errors import Fault, ModelError
from graphostatik.model.reading.files import decode, read_bytes

LARGEST_TABLE = 20_000_000  # bytes
MOST_ROWS, MOST_COLUMNS = 100_000, 500


class Table(NamedTuple):
    rows: list[tuple[int, list[str]]]  # those that are not blank, each with its line's number
    decimal_comma: bool  # the file's own form suggests it


def read_table(path: Path) -> Table:
    try:
        raw = read_bytes(path, LARGEST_TABLE)
        if raw.startswith(b"\xd0\xcf\x11\xe0"):
            raise ModelError(Fault("", "is an old Excel file; save it as xlsx or CSV"))
        rows, separator = (_workbook(raw), "") if raw.startswith(b"PK\x03\x04") else _text(decode(raw))
    except ModelError as error:
        error.source = str(path)
        raise
    trimmed = ((number, [_plain(cell) for cell in row]) for number, row in enumerate(rows, 1))
    return Table([(number, row) for number, row in trimmed if any(row)], separator == ";")


def _plain(cell: str) -> str:
    """Without the apostrophe that keeps a spreadsheet from running it."""
    cell = " ".join(cell.split())
    return cell[1:] if cell[:1] == "'" and cell[1:2] in ("=", "+", "-", "@") else cell


def _text(text: str) -> tuple[list[list[str]], str]:
    first, _, rest = text.partition("\n")
    declared = first.strip().strip('"').lower()
    separators = declared[4:] if declared.startswith("sep=") and len(declared) == 5 else "\t;,"
    try:
        readings = {
            mark: list(
                csv.reader(io.StringIO("\n" + rest if len(separators) == 1 else text, newline=""), delimiter=mark)
            )
            for mark in separators
        }
    except csv.Error as error:
        raise ModelError(Fault("", f"is not a table: {error}")) from None
    # Decimal commas split rows too, so a comma is taken for the separator only where no other is in common use.
    for mark, rows in readings.items():
        filled = [row for row in rows if any(row)]
        if 2 * sum(len(row) > 1 for row in filled) >= len(filled) > 0:
            return rows, mark
    return readings[separators[-1]], separators[-1]


def _workbook(raw: bytes) -> list[list[str]]:
    import openpyxl

    try:
        book = openpyxl.load_workbook(io.BytesIO(raw), read_only=True, data_only=True)
        for sheet in (book.active, *book.worksheets):
            cells = sheet.iter_rows(
                max_row=min(sheet.max_row or MOST_ROWS, MOST_ROWS),
                max_col=min(sheet.max_column or MOST_COLUMNS, MOST_COLUMNS),
                values_only=True,
            )
            rows = [[_cell(value) for value in row] for row in cells]
            if any(map(any, rows)):
                return rows
    except Exception:  # a damaged archive fails in many ways
        raise ModelError(Fault("", "cannot be read as an xlsx workbook")) from None
    return []


def _cell(value: object) -> str:
    """A true number is written with an exponent, so that no reader can take its point for a thousands mark."""
    if isinstance(value, float):
        return str(int(value)) if value.is_integer() else f"{value:.15e}"
    return "" if value is None else str(value)
