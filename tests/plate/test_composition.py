"""A plate reads like a page, on any paper, and its figures can be taken out of it."""

import json
import math
import random
import re
import shutil
import subprocess
from itertools import pairwise

import pdfplumber
import pytest
from atlas import ATLAS, atlas_path
from legibility import assert_legible
from random_models import random_frame

import graphostatik as gs
from graphostatik.board.geometry import Box
from graphostatik.plate.compose.slicing import Piece, Slicing
from graphostatik.plate.compose.spreading import Spread
from graphostatik.plate.compose.worksheet import Worksheet

MM = 72 / 25.4
PRATT = {"type": "pratt", "span": 24, "height": 4, "panels": 6}


def plate(name, **options):
    return gs.plate(gs.construct(gs.load(atlas_path(name))), **options)


def overlap(a, b):
    return min(a.right, b.right) - max(a.left, b.left) > 1e-6 and min(a.top, b.top) - max(a.bottom, b.bottom) > 1e-6


@pytest.mark.parametrize("seed", range(6))
def test_every_slicing_keeps_its_blocks_and_its_notes_apart_and_in_reading_order(seed):
    frame, chance = Box(8, 8, 412, 289), random.Random(seed)
    blocks = [Piece(chance.uniform(60, 160), chance.uniform(40, 110), number) for number in range(4)]

    def least(width):
        return 40 + 6000 / width

    ways = Slicing(frame.width, frame.height, [[block] for block in blocks], least, False, True).ways()
    assert len(ways) > 10
    for way in ways:
        spread = Spread(frame, way, least, lambda width: 1.5 * least(width))
        boxes = list(spread.boxes.values())
        assert not any(overlap(a, b) for k, a in enumerate(boxes) for b in boxes[:k])
        assert all(box.left > 7.99 and box.right < 412.01 and 7.99 < box.bottom < box.top < 289.01 for box in boxes)
        placed = [spread.boxes[block.leaf] for block in blocks]
        assert all(a.width > b.width - 1e-6 and a.height > b.height - 1e-6 for a, b in zip(placed, blocks, strict=True))
        assert all(a.right < b.left + 1e-6 or a.bottom > b.top - 1e-6 for a, b in pairwise(placed))


def test_the_diagrams_of_a_frame_stand_on_one_line():
    (sheet,) = plate("three-hinged-hall")._composer.arrangements
    origins = [cell.origin for cell in sheet.cells if cell.figure.kin]
    assert len(origins) == 3
    assert 1 in [len({round(origin[axis], 6) for origin in origins}) for axis in (0, 1)]


@pytest.mark.parametrize("path", ATLAS, ids=lambda path: path.stem)
def test_upright_paper_is_legible_and_its_steps_run_on_from_sheet_to_sheet(path):
    upright = plate(path.stem, paper="A4", portrait=True)
    upright.report.assert_ok()
    assert_legible(upright)
    assert (upright._pages[0].width, upright._pages[0].height) == (210, 297)
    sheets = [each.sheet for each in upright._composer.arrangements]
    homes = [next(k for k, sheet in enumerate(sheets) if step.sheet in sheet.keys) for step in upright.drawing.steps]
    assert homes == sorted(homes)
    assert homes[0] == 0


@pytest.mark.parametrize("seed", range(10))
def test_a_frame_leads_with_its_picture(seed):
    drawn = gs.plate(gs.construct(random_frame(seed)), portrait=bool(seed % 2))
    drawn.report.assert_ok()
    assert_legible(drawn)
    assert drawn._composer.numbers["frame"] == 1


@pytest.mark.parametrize(("chord", "supports"), [("L", {}), ("U", {}), ("U", {"L1": "roller", "L4": "pin"})])
def test_a_truss_under_upright_loads_takes_one_sheet_and_one_load_line(chord, supports):
    loads = [{"node": f"{chord}{k}", "P": size} for k, size in ((2, 30), (3, -10), (5, 55))]
    drawn = gs.plate(gs.construct(gs.Truss(form=PRATT, loads=loads, supports=supports)))
    drawn.report.assert_ok()
    assert (len(drawn._pages), list(drawn._composer.numbers)) == (1, ["truss", "cremona"])
    assert all(check.on_paper for check in drawn.report if check.name.startswith(("N(", "Ry(")))
    table = " ".join(
        run.text for tag, mark in drawn._pages[0].marks if tag.group == "check" for run in getattr(mark, "runs", ())
    )
    assert table.count("N ") >= 21


def test_a_bar_is_as_wide_as_its_force_is_large(tmp_path):
    drawn = plate("camelback")
    widths = [
        mark.pen.width for tag, mark in drawn._pages[0].marks if (tag.group, tag.role) == ("truss", "compression")
    ]
    assert max(widths) == pytest.approx(-drawn.drawing["N(U5-L6)"] / 50)
    (path,) = drawn.save(tmp_path / "a.json")
    assert gs.check(path).ok
    saved = json.loads(path.read_text(encoding="utf-8"))
    next(element for element in saved["figures"][0]["elements"] if "width" in element)["width"] *= 1.05
    path.write_text(json.dumps(saved))
    assert "is as wide as" in gs.check(path).faults[0]
    with pytest.raises(gs.ModelError, match="is for trusses only"):
        gs.Beam(spans=[4], plate={"widths": True})


def test_sagging_is_red_whichever_way_the_members_run():
    nodes = {"A": [0, 0], "B": [0, 4], "C": [-8, 4], "D": [-8, 1], "E": [-12, 4]}
    supports = {"A": "pin", "D": "pin", "E": "roller"}
    for way in (1, -1):
        places = {name: [way * x, y] for name, (x, y) in nodes.items()}
        frame = gs.Frame(
            nodes=places, members=["A-B", "B-C", "C-D", "C-E"], supports=supports, loads=[{"member": "B-C", "q": 9}]
        )
        drawing = gs.construct(frame)
        gs.check(drawing).assert_ok()
        fig = drawing.figures["frame-moments"]
        level = [e for e in fig.elements if e.shape == "area" and not e.across[0]]
        assert {(min(y for _, y in e.points) < fig.x.mm(4) - 1e-6, e.sign) for e in level} == {(True, 1), (False, -1)}


def test_no_two_loads_of_a_frame_have_one_name():
    picture = gs.construct(gs.load(atlas_path("portal-sway"))).figures["frame"]
    assert sorted(e.label.symbol for e in picture.elements if e.shape == "force") == ["P_{1}", "P_{2}"]


def longest_level_line(path):
    with pdfplumber.open(path) as pdf:
        (page,) = pdf.pages
        heavy = [line for line in (*page.lines, *page.curves) if line["linewidth"] > 0.8 * MM]
        return max(line["x1"] - line["x0"] for line in heavy) / MM, page.width / MM, page.extract_text()


def test_figures_come_alone_cropped_and_at_their_scale(run, tmp_path):
    assert run("draw", atlas_path("three-spans"), "--figure", 1, "--figure", 5, "-o", "a.pdf").exit_code == 0
    beam, width, text = longest_level_line(tmp_path / "a.pdf")
    assert (beam, width < 283) == (pytest.approx(250, abs=0.01), True)
    assert re.findall(r"Fig\.\s*(\d)", text) == ["1", "5"]
    assert "Construction" not in text


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--figure", 9], "the plate has no Fig. 9; it has 1, 2, 3, 4, 5, 6"),
        (["--figure", 0], "the plate has no Fig. 0"),
        (["--figure", 1, "--steps"], "neither a lesson nor a table"),
    ],
)
def test_a_figure_that_cannot_be_had_is_refused(run, tmp_path, arguments, cause):
    result = run("draw", atlas_path("three-spans"), *arguments, "-o", "a.pdf")
    assert (result.exit_code, cause in result.stderr, list(tmp_path.iterdir())) == (2, True, [])


WILD = r"50 % of $x_1$ & \input{secret} ^^41 #1 Größe φ 橋"


def test_tikz_is_in_millimetres_and_runs_no_command_of_a_title(three_spans, tmp_path):
    (path,) = gs.plate(gs.construct(three_spans.model_copy(update={"title": WILD}))).save(tmp_path / "a.tex")
    text = path.read_text(encoding="utf-8")
    ends = re.search(r"line width=0.9mm\] \((.*?),(.*?)\)--\((.*?),(.*?)\)", text).groups()
    assert math.dist(*(map(float, pair) for pair in (ends[:2], ends[2:]))) == pytest.approx(250, abs=0.002)
    assert [word for word in ("\\input{", "^^", "$x", "50 %") if word in text] == []


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex with TikZ")
def test_tikz_compiles_true_to_scale(three_spans, tmp_path):
    gs.plate(gs.construct(three_spans.model_copy(update={"title": WILD})), lang="de").save(tmp_path / "a.tex")
    subprocess.run(["pdflatex", "-halt-on-error", "a.tex"], cwd=tmp_path, check=True, capture_output=True, timeout=120)
    beam, width, text = longest_level_line(tmp_path / "a.pdf")
    assert (beam, width) == pytest.approx((250, 420), abs=0.02)
    assert "secret" in text


def test_a_truss_worksheet_starts_its_load_line_at_a_cross_apart_from_the_pole():
    drawn = plate("camelback")
    (page,) = Worksheet(drawn.drawing, drawn.report, [("Ry(L0)", 88.3, 1.0)]).form().blank
    own = [(tag, mark) for tag, mark in page.marks if tag.group == "cremona"]
    pole = next(mark.centre for tag, mark in own if tag.partner == "pole" and hasattr(mark, "centre"))
    cross = next(mark.points[0] for tag, mark in own if tag.role == "start")
    assert (pole.x - cross.x > 20, cross.y - pole.y > 20) == (True, True)


def test_a_long_scale_is_wrapped_over_a_narrow_figure():
    beam = gs.Beam(spans=[30, 44, 30], hinges=[39, 65], EI=12e6, loads=[{"q": 30}, {"P": 400, "x": 48}])
    assert_legible(gs.plate(gs.construct(beam), paper="A4", portrait=True))


@pytest.mark.parametrize("supports", [("pin", "roller"), ("roller", "pin")])
def test_slanting_loads_share_the_load_line_of_the_cremona_diagram(supports):
    nodes = {"A": [0, 0], "B": [8, 0], "C": [4, 3], "D": [4, 0]}
    loads = [{"node": "C", "F": 10, "angle": 300}]
    truss = gs.Truss(
        nodes=nodes, members=["A-C", "C-B", "A-D", "D-B", "C-D"], supports=dict(zip("AB", supports, strict=True)),
        loads=[*loads, {"node": "B" if supports[0] == "pin" else "A", "P": 4}],
    )  # fmt: skip
    plate = gs.plate(gs.construct(truss))
    plate.report.assert_ok()
    assert [cell.figure.name for sheet in plate._composer.arrangements for cell in sheet.cells] == ["truss", "cremona"]


def test_loads_on_both_chords_get_a_polygon_beside_the_truss():
    form = {"type": "pratt", "span": 18, "height": 3, "panels": 6}
    plate = gs.plate(gs.construct(gs.Truss(form=form, loads=[{"node": ["U2", "L4", "U5"], "P": 20}])))
    plate.report.assert_ok()
    (sheet,) = plate._composer.arrangements
    assert [cell.figure.name for cell in sheet.cells] == ["truss", "polygon", "cremona"]


def test_a_girders_envelopes_stand_on_its_members():
    girder = gs.Vierendeel(panels=[4] * 5, heights=3, traffic={"q": 10})
    plate = gs.plate(gs.construct(girder))
    plate.report.assert_ok()
    figure = plate.drawing.figures["post-moment-envelope"]
    reading = plate.drawing.reading("max(M(U2-L2))")
    assert reading.figure == figure.key
    assert (reading.start.x * figure.x.per_mm, reading.start.y * figure.x.per_mm) == pytest.approx((4, 3))


def words_on(page):
    return ["".join(run.text for run in mark.runs) for _, mark in page.marks if hasattr(mark, "runs")]


def test_a_pages_last_sheet_goes_with_a_sparse_one_after_it():
    first, second = plate("crossed-diagonals")._composer.arrangements
    assert [cell.figure.name for cell in first.cells] == ["truss", "cremona"]
    assert {"unit-truss", "whole-cremona"} <= {cell.figure.name for cell in second.cells}


def test_a_long_truss_lists_its_equal_loads_together_and_keeps_every_unit():
    quebec = plate("quebec-suspended-span")
    words = words_on(quebec._pages[1])
    assert any("P8…P12 = 41 t" in text for text in words)
    assert words.count("t") >= len(quebec.drawing.model.net.bars)
    assert all(check.on_paper for check in quebec.report if check.name.startswith("N("))


def test_the_steps_name_every_point_that_a_trial_finds():
    assert "U2→4/5/6/7" in " ".join(words_on(plate("roof-under-wind")._pages[0]))


def test_steps_are_not_cut_short_while_they_have_room_beside_the_table():
    pages = plate("best-hinges", paper="A4", portrait=True)._pages
    assert not [text for page in pages for text in words_on(page) if text.startswith("And ")]
