"""Tables of readings, set in columns as a figure of their own."""

import math
from collections.abc import Callable, Sequence
from itertools import accumulate

from graphostatik.board import Board, Figure, Label, Margins, Point, Role, Sheet

PITCH, GAP = 4.0, 6.0  # mm
SHORT = 5  # rows: in so few, a rule between them would be taken for the line above a sum
DEEPEST = 36  # rows, of a table among figures
Cells = Callable[[int], Sequence[tuple[Label, Role, int]]]  # a row's labels, each with its role and sign


def blocks(width: float, widths: Sequence[float]) -> int:
    return max(int((width + GAP) / (sum(widths) + GAP)), 1)


def table(
    board: Board, name: str, heads: Sequence[Label], widths: Sequence[float], rows: range, cells: Cells, width: float
) -> Figure:
    """The first column is set flush left and the others flush right; long tables run on in blocks side by side."""
    fig, size = board.figure(name, margins=Margins(2, 3, 2, 3)), board.lettering
    deep = math.ceil(len(rows) / min(blocks(width, widths), math.ceil(len(rows) / 6)))
    pitch = sum(widths) + GAP
    columns = [(0.0, -1), *((edge, 1) for edge in list(accumulate(widths))[1:])]

    def row(block: int, line: float, labels: Sequence[tuple[Label, Role, int]]) -> None:
        x, y = block * pitch, -line * PITCH * size
        for (edge, flush), (label, role, sign) in zip(columns, labels, strict=False):
            label = label if label.flush == flush else label._replace(flush=flush)
            fig.write(role, Point((x + edge) * size, y), label, sign)

    def fill() -> None:
        for block in range(math.ceil(len(rows) / deep)):
            row(block, 0, [(head, Role.AXIS, 0) for head in heads])
            x = block * pitch
            for y in (-0.36, -deep - 0.8):
                fig.draw(
                    Role.AXIS, Point(x * size, y * PITCH * size), Point((x + sum(widths)) * size, y * PITCH * size)
                )
        for k, number in enumerate(rows):
            if deep > SHORT and k % deep and k % deep % 3 == 0:
                x, y = k // deep * pitch * size, -(k % deep + 0.48) * PITCH * size
                fig.draw(Role.RULE, Point(x, y), Point(x + sum(widths) * size, y))
            row(k // deep, k % deep + 1.2, cells(number))

    board.later(fill)
    return fig


def table_sheets(
    board: Board, name: str, heads: Sequence[Label], widths: Sequence[float], count: int, cells: Cells
) -> None:
    """Further sheets, like the present one, that hold nothing but the table."""
    like, width = board.sheets[-1], board.width / board.lettering - 4
    most = blocks(width, widths) * int((board.height / board.lettering - 28) / PITCH)
    most = math.ceil(count / math.ceil(count / most))  # lest the last one be all but empty
    for first in range(0, count, most):
        stack = [table(board, name, heads, widths, range(first, min(first + most, count)), cells, width)]
        board.sheets.append(Sheet(like.key, stack, title=like.title, method=like.method))


def set_table(board: Board, name: str, heads: Sequence[Label], widths: Sequence[float], count: int, row: Cells) -> None:
    """Beside the present sheet's figures if it is short, and else on sheets of its own."""
    if board.is_aside:
        return
    sheet, whole = board.sheets[-1], board.width / board.lettering + 104
    roomy = (share for share, rows in ((0.26, 24), (0.39, 32)) if count <= rows * blocks(share * whole, widths))
    share = 0.48 if sheet.side else next(roomy, 0.46)
    if count > blocks(share * whole, widths) * (24 if sheet.side else 32):
        table_sheets(board, name, heads, widths, count, row)
    elif sheet.side:
        sheet.stack.append(table(board, name, heads, widths, range(count), row, share * whole))
    else:
        sheet.side = table(board, name, heads, widths, range(count), row, share * whole)


def add_table(board: Board, name: str, heads: Sequence[Label], widths: Sequence[float], count: int, row: Cells) -> None:
    """After the present sheet's figures, as one more of them; on sheets of its own if it is long."""
    if board.is_aside:
        return
    width, sheet = board.width / board.lettering, board.sheets[-1]
    abreast = math.ceil(count / DEEPEST)
    if not sheet.stack:  # it heads figures that are as wide as the sheet, and need its height
        abreast = max(abreast, blocks(width, widths))
    if abreast > blocks(width, widths):
        table_sheets(board, name, heads, widths, count, row)
    else:
        sheet.stack.append(table(board, name, heads, widths, range(count), row, abreast * (sum(widths) + GAP)))
        sheet.stack[-1].kin = "tables"
