"""Lessons, on paper and in the browser."""

import html
import json
import os
import re
import shutil
import subprocess

import pdfplumber
import pytest
from atlas import ROOT

import graphostatik as gs
from graphostatik.board import Step
from graphostatik.kinds import KINDS
from graphostatik.plate.wording.phrases import phrases
from graphostatik.plate.wording.steps import why

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
# Acts as a reader would, and leaves what it saw in the page's title.
READER = """<script>
const seen = {}, shown = () => document.querySelectorAll(".shown [data-step]:not(.later):not(.grip)").length;
const count = () => byId("count").textContent, key = (key) => dispatchEvent(new KeyboardEvent("keydown", { key }));
const pointer = (type, x, y) => document.elementFromPoint(x, y).dispatchEvent(
  new PointerEvent(type, { bubbles: true, clientX: x, clientY: y, pointerId: 1 }));
const over = (path) => {
  const at = path.getPointAtLength(path.getTotalLength() / 2).matrixTransform(path.getScreenCTM());
  pointer("pointerover", at.x, at.y);
};
const box = () => sheets[0].getAttribute("viewBox").split(" ").map(Number);
seen.first = [count(), shown()];
byId("forward").click(); key("ArrowRight"); key("ArrowLeft");
seen.second = [count(), shown()];
seen.framed = box();
slider.value = 10; slider.dispatchEvent(new Event("input"));
seen.last = [count(), shown()];
over(document.querySelector('#s1-funicular path[data-partner="ray-8"]'));
seen.lit = [...document.querySelectorAll("g path.lit")].map((path) => path.parentNode.id);
over(document.querySelector(".reading"));
seen.tip = tip.hidden ? "" : tip.textContent;
byId("zoom-in").click();
seen.zoomed = box();
pointer("pointerdown", 200, 200); pointer("pointermove", 150, 200); pointer("pointerup", 150, 200);
seen.panned = box();
seen.fits = document.documentElement.scrollWidth <= innerWidth && play.getBoundingClientRect().bottom <= innerHeight;
key("Home"); play.click();
setTimeout(() => { seen.played = count(); document.title = JSON.stringify(seen); }, 5200);
</script>"""


def test_every_step_has_its_reason():
    for key in (key[5:] for key in phrases() if key.startswith("step.")):
        assert phrases()[why(Step(key, "", {}))]


@pytest.mark.parametrize("kind", KINDS)
def test_a_lesson_has_a_page_for_each_step(kind, tmp_path):
    plate = gs.plate(gs.construct(gs.load(ROOT / "graphostatik" / "cli" / "starters" / f"{kind}.toml")), lang="de")
    plate.save(tmp_path / "lesson.pdf", steps=True)
    plate.save(tmp_path / "lesson.html")
    count = len(plate.drawing.steps)
    with pdfplumber.open(tmp_path / "lesson.pdf") as pdf:
        assert len(pdf.pages) == count
        assert f"Schritt {count} von {count}" in "".join(char["text"] for char in pdf.pages[-1].chars)
    assert (tmp_path / "lesson.html").read_text(encoding="utf-8").count('"why":') == count


def test_what_is_new_stands_out_and_what_is_to_come_is_absent(three_spans):
    third = gs.plate(gs.construct(three_spans))._lesson()[2]
    colours = {
        (tag.step, mark.pen.colour)
        for tag, mark in third.marks
        if tag.role in ("ray", "side") and getattr(mark, "pen", None)
    }
    assert max(tag.step for tag, _ in third.marks) == 3
    assert colours == {(2, "#9d9d9d"), (3, "#161616")}


def test_the_page_needs_nothing_else_and_keeps_a_title_as_text(tmp_path):
    gs.plate(gs.construct(gs.Beam(spans=[5], title="</title><script>$x"))).save(tmp_path / "l.html")
    page = (tmp_path / "l.html").read_text(encoding="utf-8")
    assert page.count("<script>") == 1
    assert not re.search(r"https?:|\bsrc=|href=|url\((?!data:)", page)


@pytest.mark.skipif(not CHROMIUM, reason="needs the chromium browser on the PATH")
@pytest.mark.parametrize("window", ["1400,900", "500,850"])
def test_the_page_works_in_a_browser(three_spans, tmp_path, window):
    path = tmp_path / "lesson.html"
    gs.plate(gs.construct(three_spans)).save(path)
    path.write_text(path.read_text(encoding="utf-8").replace("</body>", READER + "</body>"), encoding="utf-8")
    quiet = ["gpu", "quic", "background-networking", "component-update", "sync"]
    flags = [
        "--headless",
        "--no-first-run",
        *(f"--disable-{each}" for each in quiet),
        f"--user-data-dir={tmp_path}/profile",
    ]
    flags += ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)
    command = [CHROMIUM, *flags, f"--window-size={window}", "--virtual-time-budget=6000", "--dump-dom", path.as_uri()]
    page = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120, check=True).stdout
    seen = json.loads(html.unescape(re.search("<title>(.*?)</title>", page)[1]))
    assert [seen[each][0] for each in ("first", "second", "last")] == ["1 / 10", "2 / 10", "10 / 10"]
    assert 0 < seen["first"][1] < seen["second"][1] < seen["last"][1]
    assert set(seen["lit"]) == {"s1-funicular-side", "s1-force-polygon-ray"}
    assert seen["tip"].replace("\xa0", " ") == "MB: 29.9 mm × 4 kN·m/mm → −119.72 kN·m"
    assert seen["framed"][2] * seen["framed"][3] < 0.6 * 420 * 297
    assert seen["zoomed"][2] == pytest.approx(280)
    assert seen["panned"][0] > seen["zoomed"][0]
    assert (seen["fits"], seen["played"]) == (True, "3 / 10")
