import math
from statistics import fmean

import pytest

from graphostatik.board import Board, Pencil, Point, Role, close_in, round_up
from graphostatik.board.elements import UP
from graphostatik.board.figure import AXIS
from graphostatik.board.scale import finer


def test_a_parallel_and_a_join_meet_where_geometry_says():
    fig = Board().figure("f")
    diagonal = fig.join(Point(0, 0), Point(4, 2))
    assert fig.meet(fig.parallel(diagonal, Point(0, 3)), AXIS) == pytest.approx((-6, 0))
    assert fig.meet(diagonal, fig.vertical(10)) == pytest.approx((10, 5))


def test_a_reading_is_a_length_times_a_scale():
    board = Board(chosen={"force": 2.5})
    reading = board.figure("f").read(Point(1, 1), Point(7, -9), UP, board.scale("force", "force", 1))
    assert (reading.length, reading.value) == (-10, -25)


def test_elements_remember_their_step_and_fine_work_is_not_printed():
    board = Board()
    fig = board.figure("f")
    for key, role in (("first", Role.RAY), ("second", Role.AUXILIARY)):
        board.step(key)
        fig.draw(role, Point(0, 0), Point(1, 1), partner=key)
    assert [(element.step, element.partner) for element in fig.elements] == [(1, "first"), (2, "second")]
    assert fig.printed() == fig.elements[:1]


def test_the_pencil_errs_by_its_size():
    pencil = Pencil(0.2, seed=1)
    assert math.sqrt(fmean(math.hypot(*pencil.point(0, 0)) ** 2 for _ in range(4000))) == pytest.approx(0.2, rel=0.03)


def test_round_scales():
    assert [round_up(value) for value in (0.1, 0.11, 2.1, 3, 41, 501)] == [0.1, 0.2, 2.5, 4, 50, 1000]
    assert [finer(value) for value in (0.1, 2, 2.5, 4, 50, 3)] == [0.05, 1, 2, 2.5, 40, 2.5]


def test_closing_in_reaches_the_last_digit():
    assert close_in(lambda x: x**3 - 2, 0, 9) == pytest.approx(2 ** (1 / 3), rel=1e-14)
