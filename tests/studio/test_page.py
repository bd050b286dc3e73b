"""The studio in a real browser."""

import tomllib

import pytest
from playwright.sync_api import expect
from studio_page import CHROMIUM, Page, browser, studio

import graphostatik as gs
from graphostatik.cli.new import starter_text

pytestmark = pytest.mark.skipif(not CHROMIUM, reason="needs the chromium browser on the PATH")
BEAM = '# mine\nkind = "beam"\nspans = [10]  # one span\nloads = [\n  { P = 40, x = 4 },  # the crane\n]\n'
DRAGS = [
    ("forces", "forces[1].F", 20, -15),
    ("beam", "spans[1]", 40, 0),
    ("vierendeel", "heights[3]", 0, -20),
    ("truss", "nodes.D", 15, -25),
    ("frame", "nodes.C", 0, -30),
    ("arch", "through[2]", 0, 30),
    ("masonry", "thickness", 0, -25),
    ("constant-force", "form.force", -30, 0),
    ("buckling", "material.squat", 30, 0),
    ("cantilever-bridge", "xi", 30, 0),
]


@pytest.fixture(scope="module")
def chromium():
    with browser() as running:
        yield running


@pytest.fixture
def opened(chromium, tmp_path):
    (path := tmp_path / "beam.toml").write_text(BEAM)
    with studio(path) as (address, server):
        page = Page(chromium, address, has_touch=True)
        page.path, page.address, page.server = path, address, server
        yield page
        assert page.errors == []
        page.page.context.close()


def test_each_kind_is_dragged(chromium):
    with studio() as (address, _):
        page = Page(chromium, address)
        page.page.wait_for_selector("#gallery svg path", state="attached")
        page.page.get_by_role("button", name="ropes").click()
        page.settle()
        for name, key, dx, dy in DRAGS:
            page.type(text := starter_text(name))
            values = page.values()
            page.drag(key, dx, dy, releases=False)
            page.page.wait_for_selector("#live path", state="attached")
            assert page.text == text, name
            page.release()
            assert (page.text != text, page.values() != values, page.verdict[:5]) == (True, True, "✓ All"), name
        assert page.errors == []


def test_a_drag_is_undone_redone_saved_and_opened_again(opened, chromium):
    opened.drag("loads[1]", 150, 0)
    x = tomllib.loads(opened.text)["loads"][0]["x"]
    assert x > 4
    assert opened.value("R(0)") == pytest.approx(40 * (1 - x / 10))
    assert opened.text == BEAM.replace("x = 4", f"x = {x}")
    opened.press("Undo")
    assert (opened.text, opened.value("R(0)")) == (BEAM, 24)
    opened.press("Redo")
    opened.page.keyboard.press("Control+s")
    opened.page.get_by_text("Saved.").wait_for()
    assert gs.load(opened.path).loads[0].x == x
    assert Page(chromium, opened.address).text == opened.text
    with opened.page.expect_download() as download:
        opened.press("PDF")
    assert download.value.path().read_bytes().startswith(b"%PDF")


def test_keys_and_touch_move_a_handle(opened):
    opened.page.focus('[data-handle="loads[1]"]')
    opened.page.keyboard.press("ArrowRight")
    opened.settle()
    assert 4 < (stepped := tomllib.loads(opened.text)["loads"][0]["x"]) < 4.5
    before, (x, y) = opened.text, opened.place("loads[1]")
    finger = opened.page.context.new_cdp_session(opened.page)
    for kind, points in (("Start", [{"x": x, "y": y}]), ("Move", [{"x": x + 90, "y": y}]), ("End", [])):
        finger.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": points})
    expect(opened.page.locator("#text")).not_to_have_value(before)
    opened.settle()
    assert tomllib.loads(opened.text)["loads"][0]["x"] > stepped + 0.5


def test_a_truss_is_built_by_mouse(opened):
    opened.type(
        'kind = "truss"\nmembers = ["A-B", "B-C", "A-C"]\nsupports = { A = "pin", B = "roller" }\n'
        'loads = [{ node = "C", P = 10 }]\nnodes = { A = [0, 0], B = [4, 0], C = [2, 2] }\n'
    )
    b, c = opened.place("nodes.B"), opened.place("nodes.C")
    new = b[0], c[1]
    opened.press("bar")
    opened.stroke(c, new)
    assert "mechanism" in opened.verdict
    assert opened.page.locator("#draft line").count() == 4
    opened.stroke(new, b)
    opened.press("load")
    opened.stroke(*[opened.place("nodes.D")] * 2)
    assert tomllib.loads(opened.text)["nodes"]["D"] == [4, 2]
    assert opened.value("Ry(B)") == pytest.approx(15)
    opened.press("delete")
    opened.stroke(*[opened.place("nodes.D")] * 2)
    assert (opened.value("Ry(B)"), tomllib.loads(opened.text)["members"]) == (5, ["A-B", "B-C", "A-C"])


def test_the_pole_turns_a_cable_into_an_arch(opened):
    opened.type('kind = "arch"\nthrough = [[0, 0], [12, 0]]\nH = -30\nloads = [{ q = 4 }]\n')
    load_line = opened.page.locator("#force-polygon-load").bounding_box()["x"]
    opened.drag("H", 2 * (load_line - opened.place("H")[0]), 0)
    assert opened.value("y(6)") > 0


def test_a_refused_drag_keeps_the_last_good_drawing_and_says_why(opened):
    opened.drag("loads[1]", 100, 0, releases=False)
    opened.page.wait_for_selector("#live path", state="attached")
    opened.page.mouse.move(1590, opened.place("loads[1]")[1])
    opened.page.get_by_text("is off the beam").wait_for()
    opened.release()
    opened.page.wait_for_selector("#save.unsaved")
    opened.settle()
    assert "is off the beam" in opened.verdict
    assert 4 < tomllib.loads(opened.text)["loads"][0]["x"] <= 10


def test_a_refusal_shows_at_its_key_and_text_stays_text(opened):
    opened.type(BEAM.replace("x = 4", "x = 14"))
    assert "x = 14" in opened.page.inner_text("#marks mark")
    assert opened.value("R(0)") == 24
    opened.type(BEAM + 'title = "<img src=x id=planted></svg>"\n')
    assert opened.page.locator("#planted").count() == 0
    assert "<img" in opened.page.title()


def test_sliders_steps_and_partners(opened):
    opened.type(
        'kind = "beam"\nspans = [10]\nloads = [{ P = "= P", x = 5 }]\n'
        "traffic = { axles = [20] }\nparameters = { P = [10, 30] }\n"
    )
    opened.page.locator('[data-slider="P"]').fill("1")
    opened.settle()
    assert opened.value("R(0)") == 15
    opened.page.locator('[data-slider="train at"]').fill("26")
    opened.settle()
    assert opened.value("R(0)") == 30
    opened.drag("traffic", 200, 0)
    assert opened.value("R(0)") < 30
    opened.page.locator('.grip[data-partner="ray-1"]').first.dispatch_event("pointerover")
    assert opened.page.locator("path.lit:not(.grip)").count() == 3  # the side, and the ray on both sides of its number
    opened.page.locator("#step").fill("0")
    assert opened.page.locator("#plate .later").count() > 5


def test_a_file_changed_elsewhere_is_not_overwritten_unasked(opened):
    opened.drag("loads[1]", 100, 0)
    opened.path.write_text("# theirs")
    opened.page.once("dialog", lambda dialog: dialog.dismiss())
    opened.press("Save")
    opened.page.get_by_text("Not saved").wait_for()
    assert opened.path.read_text() == "# theirs"
    opened.page.once("dialog", lambda dialog: dialog.accept())
    opened.press("Save")
    opened.page.get_by_text("Saved.", exact=True).wait_for()
    assert opened.path.read_text() == opened.text


def test_the_model_outlives_the_server(opened):
    opened.drag("loads[1]", 100, 0)
    text = opened.text
    opened.server.kill()
    opened.server.wait()
    opened.drag("loads[1]", 100, 0)
    assert "server has stopped" in opened.verdict
    with opened.page.expect_download() as download:
        opened.press("Save")
    assert download.value.path().read_text() == opened.text == text
