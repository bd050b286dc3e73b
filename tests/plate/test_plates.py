"""Plates as written: read back from the files, with a ruler."""

import io
import re
from itertools import combinations, pairwise
from xml.etree import ElementTree

import pdfplumber
import pytest
from legibility import MM, assert_legible
from random_models import random_beam, random_forces

import graphostatik as gs
from graphostatik.plate.compose.paper import PAPERS
from graphostatik.plate.wording.phrases import LANGUAGES, phrases

SVG = "{http://www.w3.org/2000/svg}"


def written(plate, path):
    plate.save(path)
    return path.read_bytes()


@pytest.mark.parametrize("paper", ["A4", "A3", "A0", "letter"])
def test_a_ruler_on_the_pdf_gives_the_moment(three_spans, tmp_path, paper):
    with pdfplumber.open(
        io.BytesIO(written(gs.plate(gs.construct(three_spans), paper=paper), tmp_path / "p.pdf"))
    ) as pdf:
        (page,) = pdf.pages
        assert (page.width / MM, page.height / MM) == pytest.approx(PAPERS[paper][1:3], abs=0.01)
        assert not page.images
        text = "".join(char["text"] for char in page.chars)
        per_cm = float(re.search(r"closing line.*?1 cm = ([\d.]+) kN·m", text)[1])
        ratio = float(re.search(r"Beam and loads.*?1 : (\d+)", text)[1])
        beam = max(page.lines, key=lambda line: line["linewidth"])
        assert beam["width"] / MM * ratio == pytest.approx(25_000, abs=1)
        over_b = beam["x0"] + 7000 / ratio * MM
        (ordinate,) = (
            line
            for line in page.lines
            if abs(line["x0"] - over_b) + line["width"] < 0.01
            and line["linewidth"] > 0.3 * beam["linewidth"]
            and line["height"] > 10 * MM
        )
        assert ordinate["height"] / MM / 10 * per_cm == pytest.approx(119.717, abs=0.01)


def test_a_ruler_on_the_svg_gives_the_moment(three_spans, tmp_path):
    root = ElementTree.fromstring(written(gs.plate(gs.construct(three_spans)), tmp_path / "p.svg"))
    assert (root.get("width"), root.get("viewBox")) == ("420mm", "0 0 420 297")
    groups = {group.get("id"): group for group in root.iter(f"{SVG}g")}
    assert len(groups) == len(list(root.iter(f"{SVG}g")))
    assert {"beam", "fixed-points", "pivots", "funicular-closing-line", "force-polygon-ray", "check"} <= set(groups)
    per_cm = float(re.search(r"1 cm = ([\d.]+) kN·m", "".join(groups["funicular"].itertext()))[1])
    ends = [list(map(float, re.findall(r"[\d.]+", path.get("d")))) for path in groups["funicular-reading"]]
    moments = [abs(y1 - y0) / 10 * per_cm for _, y0, _, y1 in sorted(ends)]
    assert moments == pytest.approx([69.95, 119.72, 52.65, 42.47, 115.16, 102.42], abs=0.01)


@pytest.mark.parametrize("ending", ["pdf", "svg", "png", "json"])
def test_the_same_model_gives_the_same_bytes(three_spans, tmp_path, ending):
    first, second = (written(gs.plate(gs.construct(three_spans)), tmp_path / f"{name}.{ending}") for name in "ab")
    assert first == second
    assert b"CreationDate" not in first


@pytest.mark.parametrize("seed", range(16))
def test_random_plates_are_legible(seed):
    model = random_forces(seed) if seed % 4 == 0 else random_beam(seed, seed % 4 > 1)
    assert_legible(gs.plate(gs.construct(model), paper=("A3", "A4", "letter")[seed % 3], lang=("en", "de")[seed % 2]))


def test_scales_are_round(three_spans):
    for paper in PAPERS:
        figures = gs.plate(gs.construct(three_spans), paper=paper).drawing.figures
        assert f"{figures['beam'].x.per_mm:e}"[:4] in ("1.00", "1.25", "1.50", "2.00", "2.50", "4.00", "5.00", "7.50")
        for scale in (figures["funicular"].y, figures["shear"].y, figures["force-polygon"].y):
            assert f"{scale.per_mm:e}"[:4] in ("1.00", "2.00", "2.50", "4.00", "5.00")


def test_a_long_beam_runs_on_over_several_sheets():
    plate = gs.plate(gs.construct(gs.Beam(spans=[10] * 30, loads=[{"q": 5}])))
    assert_legible(plate)
    beams = [mark.points for page in plate._pages for tag, mark in page.marks if tag.role == "member"]
    assert len(beams) > 1
    drawn = sum(b.x - a.x for points in beams for a, b in pairwise(points))
    assert drawn * plate.drawing.figures["beam"].x.per_mm == pytest.approx(300)


def test_scales_and_pole_can_be_set():
    beam = gs.Beam(spans=[6], loads=[{"P": 40, "x": 2}], plate={"pole": 50, "scales": {"length": 50, "force": 10}})
    drawing = gs.construct(beam)
    assert (drawing.reading("M(2)").length, drawing.reading("R(0)").length) == pytest.approx((64 / 3, 80 / 3))


def test_mono_has_no_colour(three_spans, tmp_path):
    svg = written(gs.plate(gs.construct(three_spans), mono=True), tmp_path / "p.svg").decode()
    assert all(a == b for colour in re.findall(r'"#(..)(..)(..)"', svg) for a, b in combinations(colour, 2))


def test_a_title_stays_text(tmp_path):
    title = "<b> & $x_{1}$ [Brücke]"
    root = ElementTree.fromstring(written(gs.plate(gs.construct(gs.Beam(spans=[5], title=title))), tmp_path / "p.svg"))
    assert title in ["".join(text.itertext()) for text in root.iter(f"{SVG}text")]


@pytest.mark.parametrize("language", LANGUAGES[1:])
def test_every_language_has_the_same_phrases_with_the_same_facts(language):
    assert phrases(language).keys() == phrases().keys()
    for key, english in phrases().items():
        assert set(re.findall("<.*?>", english)) == set(re.findall("<.*?>", phrases(language)[key])), key


def test_a_plate_shows_itself_in_a_notebook(three_spans):
    plate = gs.plate(gs.construct(three_spans), lang="de")
    assert "−119,7" in "".join(ElementTree.fromstring(plate._repr_svg_()).itertext())
    assert plate._repr_html_().count("<img") == 1
