"""Every number that a reader needs is on the sheet, and can be taken for no other."""

import math
import random

import pytest
from atlas import atlas_path
from legibility import assert_legible

import graphostatik as gs
from graphostatik.board import Role, Shape
from graphostatik.construct.drawing import board_of
from graphostatik.plate.ink.lettering import Span, set_lines
from graphostatik.plate.ink.marks import Stroke, Text

PRATT = {"type": "pratt", "span": 24, "height": 4, "panels": 6}


def marks(plate, kind, role=None):
    pages = plate._composer.pages()
    return [
        (tag, mark) for page in pages for tag, mark in page.marks if isinstance(mark, kind) and role in (None, tag.role)
    ]


def words(text):
    return " ".join("".join(run.text for run in text.runs).split())


def printed(model, role=None):
    return [words(text) for _, text in marks(gs.plate(gs.construct(model)), Text, role)]


def distance(point, a, b):
    share = ((point[0] - a.x) * (b.x - a.x) + (point[1] - a.y) * (b.y - a.y)) / math.dist(a, b) ** 2
    share = min(max(share, 0.0), 1.0)
    return math.dist(point, (a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)))


@pytest.mark.parametrize("seed", range(4))
def test_the_ray_nearest_to_a_number_is_its_own(seed):
    chance = random.Random(seed)
    loads = [{"x": x, "P": chance.uniform(4, 40)} for x in range(1, 8 + 4 * seed)]
    composer = gs.plate(gs.construct(gs.Beam(spans=[8 + 4 * seed], loads=loads)))._composer
    page = composer.figures(composer.arrangements[0])
    of_rays = [(tag.partner, mark) for tag, mark in page.marks if tag.role is Role.RAY and tag.partner != "pole"]
    rays = {partner: mark.points for partner, mark in of_rays if isinstance(mark, Stroke)}
    numbers = {partner: mark.box for partner, mark in of_rays if isinstance(mark, Text)}
    assert len(numbers) > len(rays) / 2
    for partner, box in numbers.items():
        middle = (box.left + box.right) / 2, (box.bottom + box.top) / 2
        assert min(rays, key=lambda own: distance(middle, *rays[own])) == partner


def test_a_dimension_gives_way_to_a_funicular_that_crosses_it():
    nodes = {
        "A": [0, 0],
        "B": [2.2, 0.3],
        "C": [7, 0.9],
        "D": [11.5, 1.5],
        "E": [1.1, 2.6],
        "F": [4, 4.4],
        "G": [9, 2.9],
    }
    truss = gs.Truss(
        nodes=nodes,
        members=["A-B", "B-C", "C-D", "A-E", "E-F", "F-G", "G-D", "B-E", "B-F", "C-F", "C-G"],
        supports={"A": "pin", "D": {"roller": 25}},
        loads=[{"node": "E", "P": 7}, {"node": "F", "F": 12, "angle": 300}, {"node": "C", "P": 30}],
    )
    lengths = ["1.10 m", "1.10 m", "1.80 m", "2.00 m", "2.50 m", "3.00 m", "4.40 m"]
    assert sorted(printed(truss, Role.DIMENSION)) == lengths


def test_equal_panels_that_crowd_are_counted():
    truss = gs.Truss(form=PRATT | {"span": 75, "panels": 30}, loads=[{"node": "L7", "P": 10}])
    assert "30 × 2.5 m" in printed(truss, Role.DIMENSION)


def test_a_converted_load_has_four_figures_and_a_given_one_all_its_own():
    found = printed(gs.Beam(spans=[6], loads=[{"x": 2, "P": "2 kip"}, {"x": 4, "P": 12.3456}]), Role.LOAD)
    assert {"P1 = 8.896 kN", "P2 = 12.3456 kN"} <= set(found)


def test_two_readings_that_print_alike_at_one_place_have_one_number():
    assert printed(gs.load(atlas_path("mohr-sunken-support")), Role.READING).count("+50.0") == 1


def test_forces_through_the_origin_state_no_scale_of_length():
    forces = [{"at": [0, 0], "F": 10, "angle": 30}, {"at": [0, 0], "F": 15, "angle": 120}]
    apart = [forces[0], forces[1] | {"at": [2, 0]}]
    assert [any("1 : " in text for text in printed(gs.Forces(forces=own))) for own in (forces, apart)] == [False, True]


@pytest.mark.parametrize("ends", [(12, 12), (30, 0), (0, 5), (-8, 50)])
def test_loads_on_the_supports_keep_to_the_one_load_line(ends):
    loads = [{"node": f"L{k}", "P": P} for k, P in enumerate((ends[0], 20, 35, 20, 10, 20, ends[1])) if P]
    drawing = gs.construct(gs.Truss(form=PRATT, loads=loads))
    plate = gs.plate(drawing)
    assert plate.report.ok
    assert "polygon" not in board_of(drawing).figures
    assert drawing["Ry(L0)"] == pytest.approx(ends[0] + (100 + 140 + 60 + 20 + 20) / 6)
    assert_legible(plate)


@pytest.mark.parametrize("name", ["herzka-portal", "trussed-beam"])
def test_a_positive_shear_stands_above_a_girder_whichever_way_it_runs(name):
    drawing = gs.construct(gs.load(atlas_path(name)))
    fig = board_of(drawing).figures["frame-shears"]
    level = [own for own in fig.elements if own.shape is Shape.AREA and abs(own.across[1]) > 0.99]
    top = max(point.y for own in fig.elements if own.role is Role.MEMBER for point in own.points)
    assert {(own.sign, max(point.y for point in own.points) > top + 1) for own in level} == {(1, True), (-1, False)}


def test_a_three_hinged_arch_takes_one_sheet():
    (sheet,) = gs.plate(gs.construct(gs.load(atlas_path("three-hinged-arch"))))._composer.arrangements
    assert {"rib-moments", "rib-shears", "rib-forces"} <= {cell.figure.name for cell in sheet.cells}


def test_no_wrapped_line_begins_with_a_space():
    spans = [Span("first"), Span(";   "), Span("second"), Span(";   "), Span("third")]
    for width in range(12, 30):
        lines = set_lines(spans, 2.8, "#000000", width)
        assert [line for line in lines if line.runs[0].text.startswith(" ")] == []


def test_a_trussed_beams_diagrams_share_one_scale():
    captions = printed(gs.load(atlas_path("trussed-beam")))
    diagrams = [text for text in captions if text.startswith(("Moments (", "Shear (", "Axial force ("))]
    assert len(diagrams) == 3
    assert len({text.split("(")[1].split(",")[0] for text in diagrams}) == 1


def test_a_step_prints_a_cantilever_arm_as_the_tables_do():
    frame = gs.Frame(
        nodes={"A": [0, 0], "B": [0, 4], "C": [6, 4], "D": [6, 0], "E": [8, 4]},
        members=["A-B", "B-C", "C-D", "C-E"],
        supports={"A": "fixed", "D": "pin"},
        loads=[{"node": "E", "P": 9}],
    )
    assert "cantilever arms (C–E)" in " ".join(printed(frame))
