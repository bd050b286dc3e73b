import pytest

from graphostatik.board import Board, Point
from graphostatik.board.elements import EAST, UP
from graphostatik.board.figure import AXIS
from graphostatik.board.geometry import NoCrossing
from graphostatik.board.record import Record, Tool
from graphostatik.verify.replay import misplaced


def recorded(board):
    record = Record()
    record.catch_up(board.progress.notes)
    return record


def crossing_of_a_parallel(fig):
    diagonal = fig.join(fig.given(0, 0), fig.given(4, 2))
    return fig.meet(fig.parallel(diagonal, fig.given(0, 3)), AXIS)


def test_a_point_knows_the_lines_that_it_is_made_from():
    board = Board()
    point = crossing_of_a_parallel(board.figure("f"))
    record = recorded(board)
    entry = record.operations[record.number_of("f", point)]
    assert (entry.tool, entry.point) == (Tool.MEET, point)
    assert [record.operations[source].tool for source in entry.sources] == [Tool.PARALLEL, Tool.LINE]
    assert list(misplaced(record)) == []


def test_a_point_that_has_left_its_lines_is_found():
    board = Board()
    point = crossing_of_a_parallel(board.figure("f"))
    record = recorded(board)
    number = record.number_of("f", point)
    record.operations[number] = record.operations[number]._replace(point=Point(point.x + 1e-3, point.y))
    assert list(misplaced(record)) == [(number, "is not where its two lines meet")]


def test_a_length_is_constructed_unless_it_was_worked_out_and_the_dividers_change_nothing_in_that():
    board = Board()
    fig, scale = board.figure("f"), board.scale("force", "force", 1)
    origin = fig.given(0, 0)
    found, worked_out = crossing_of_a_parallel(fig), fig.set_off(origin, dx=7)
    carried = [fig.carry(fig.read(origin, end, EAST, scale), origin, UP, scale) for end in (found, worked_out)]
    record = recorded(board)
    ends = [[record.number_of("f", point) for point in (origin, end)] for end in (found, worked_out, *carried)]
    assert list(map(record.is_constructed, ends)) == [True, False, True, False]


def test_parallels_do_not_meet():
    fig = Board().figure("f")
    with pytest.raises(NoCrossing):
        fig.meet(fig.parallel(AXIS, Point(0, 1)), AXIS)
