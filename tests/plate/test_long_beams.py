"""A beam keeps its scale and its column, and runs on to further sheets only where those have something to show."""

import pytest
from legibility import assert_legible, checked, words_on

import graphostatik as gs
from graphostatik.construct.drawing import board_of

TWELVE_SPANS = {"spans": [10] * 12, "loads": [{"q": 5}]}


def stretches(plate, key):
    return [own.window for own in plate._composer.arrangements if key in own.sheet.keys]


def test_twelve_spans_run_on_rather_than_shrink():
    plate = checked(gs.Beam(**TWELVE_SPANS))
    assert stretches(plate, "moments") == [pytest.approx((0, 240)), pytest.approx((240, 480))]
    assert "(1 : 250)" in words_on(plate, 1)
    assert_legible(plate)


def test_twelve_spans_run_on_to_a_second_upright_sheet():
    plate = gs.plate(gs.construct(gs.Beam(**TWELVE_SPANS)), paper="A4", portrait=True)
    assert len(plate._pages) == 2
    assert "(1 cm = 20 kN, H = 12.5 kN)" in words_on(plate)


def test_influence_lines_of_a_middle_span_take_two_sheets_that_both_show_it():
    plate = checked(gs.Beam(spans=[1] * 15, influence=["M(7)", "M(7.5)"], traffic={"q": 1}))
    halves = [pytest.approx((0, 320)), pytest.approx((280, 600))]
    assert stretches(plate, "lesson") == stretches(plate, "influence") == halves
    for sheet in (3, 4):
        words = words_on(plate, sheet - 1)
        assert all(said in words for said in ("(1 : 25)", "(1 cm = 0.02 m)", "+0.171", "−0.085"))
    assert [right - left for left, right in stretches(plate, "envelopes")] == pytest.approx([200] * 3)
    assert "+0.100" in words_on(plate, 4) and "+0.100" in words_on(plate, 6)
    assert {"max", "min"} <= {mark.runs[0].text for tag, mark in plate._pages[-1].marks if _names_a_row(tag, mark)}
    assert_legible(plate)


@pytest.mark.parametrize("lines", [["M(1)"], ["M(2.5)", "R(13)"]])
def test_influence_lines_that_would_leave_a_sheet_blank_stay_whole(lines):
    plate = checked(gs.Beam(spans=[1] * 15, influence=lines))
    assert len(stretches(plate, "lesson")) == len(stretches(plate, "influence")) == 1


def test_the_lines_of_one_span_are_not_cut_as_those_of_the_whole_beam():
    drawing = gs.construct(gs.Beam(spans=[1] * 15, influence=["M(7)"], plate={"family": 8}))
    cuts = {sheet.key: len(sheet.stretches) for sheet in board_of(drawing).sheets}
    assert cuts == {"lesson": 2, "influence": 2, "family": 0}


def test_an_ordinate_beside_a_peak_keeps_its_number_at_its_foot():
    plate = checked(gs.Beam(spans=[52, 65, 65, 52], influence=["M(B)"]))
    assert all(f" {said} " in words_on(plate, -1) for said in ("−4.81", "−4.80", "−5.74", "−5.73"))


def test_the_traffics_rows_take_no_height_from_the_envelopes():
    plate = checked(gs.Beam(spans=[52, 65], traffic={"axles": [100]}))
    assert all(said in words_on(plate) for said in ("(1 cm = 250 kN·m)", "(1 cm = 25 kN)", "x = 89.40 m"))


def _names_a_row(tag, mark):
    return tag.group.startswith("traffic") and bool(getattr(mark, "runs", None))


def test_a_funicular_is_not_flattened_to_fill_the_sheets_of_its_influence_lines():
    traffic = {"axles": [60, 145, 145], "spacing": [2, 4.3], "q": 9.3}
    lines = ["M(12)", "M(B)", "M(50)"]
    plate = checked(gs.Beam(spans=[30, 40, 25], loads=[{"q": 25}], influence=lines, traffic=traffic))
    assert "(1 cm = 200 kN, H = 250 kN)" in words_on(plate)


@pytest.mark.parametrize(("spans", "ratio", "portrait"), [([50, 50], 1, False), ([8, 10, 8, 10, 8], 20, True)])
def test_a_beam_at_its_own_large_scale_is_cut_to_the_papers_width(spans, ratio, portrait):
    beam = gs.Beam(spans=spans, loads=[{"q": 5}], plate={"scales": {"length": ratio}})
    plate = gs.plate(gs.construct(beam), paper="A4" if portrait else "A3", portrait=portrait)
    widths = [right - left for left, right in stretches(plate, "moments")]
    assert max(widths) <= plate._composer.paper.stack_width + 1e-6
    assert sum(widths) == pytest.approx(1000 * sum(spans) / ratio)
