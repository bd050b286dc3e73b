"""`draw` and `check` run a script."""

import json
import os
import sys

import pytest

from graphostatik.cli import watch

SCRIPT = """import graphostatik as gs
print("chatter")
board = gs.Board("Half")
fig = board.figure("A length")
a = fig.point(0, 0)
board.read("half", a, fig.midpoint(a, (6, 8)))
drawing = board.drawing()
"""


@pytest.fixture
def script(tmp_path):
    def write(text, encoding="utf-8"):
        (tmp_path / "own.py").write_text(text, encoding=encoding)
        return "own.py"

    return write


@pytest.mark.parametrize(("half", "code"), [(5, 0), (5.1, 1)])
def test_a_script_is_checked_against_what_it_leaves(run, script, tmp_path, half, code):
    name = script(SCRIPT + f"against = {{'half': {half}}}")
    result = run("check", name, "--json")
    assert (result.exit_code, json.loads(result.stdout)[0]["model"]) == (code, "own.py")
    assert run("draw", name).exit_code == code
    assert (tmp_path / "own.pdf").exists()


def test_without_against_a_script_is_drawn_but_not_checked(run, script):
    assert run("draw", script(SCRIPT), "-o", "own.json").exit_code == 0
    result = run("check", "own.py")
    assert (result.exit_code, "nothing to check against" in result.stderr) == (2, True)
    assert "no value was checked" in run("check", "own.json").output


def test_a_script_may_leave_the_drawing_of_a_model(run, script):
    name = script("import graphostatik as gs\ndrawing = gs.construct(gs.Beam(spans=[4], loads=[{'q': 2}]))")
    assert "4.0" in run("check", name, "--read", "M(2)").stdout
    assert run("check", name, "--pencil", "0.2").exit_code == 1


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_script_is_read_as_editors_save_it(run, script, encoding):
    name = script(SCRIPT.replace("Half", "Hälfte").replace("\n", "\r\n") + "against = {'half': 5}", encoding)
    assert "Hälfte" in run("check", name).stdout


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("x = (", "own.py: line 1: SyntaxError"),
        ("\nprint(missing)", "own.py: line 2: NameError: name 'missing' is not defined"),
        (SCRIPT + "fig.join(a, a)", "own.py: line 8: before step 1: in 'A length'"),
        ("import sys; sys.exit('no luck')", "the script stopped: no luck"),
        ("drawing = 3", "leaves no drawing"),
        (SCRIPT + "against = 5", "own.py: against: must be a model or a dict"),
    ],
)
def test_a_script_that_fails_is_refused_with_its_line(run, script, tmp_path, text, cause):
    (tmp_path / "own.pdf").write_text("the last plate")
    result = run("draw", script(text))
    assert (result.exit_code, cause in result.stderr) == (2, True)
    assert (tmp_path / "own.pdf").read_text() == "the last plate"


def test_a_script_runs_as_the_main_module_and_leaves_no_trace(run, script, tmp_path):
    before = list(sys.path), sys.modules["__main__"]
    name = script("import os, sizes\nos.chdir('..')\nif __name__ == '__main__':\n    exec(sizes.TEXT)")
    for half, code in ((5, 0), (6, 1)):
        (tmp_path / "sizes.py").write_text(f"TEXT = {SCRIPT + f'against = dict(half={half})'!r}")
        assert run("check", name).exit_code == code
    assert (sys.path, sys.modules["__main__"]) == before
    assert os.path.samefile(".", tmp_path)


def test_a_watched_script_is_run_again_when_it_is_saved(run, script, tmp_path, monkeypatch):
    edits = iter([SCRIPT + "1 / 0", None, SCRIPT.replace("Half", "Changed"), None])

    def pause(_):
        if text := next(edits, KeyboardInterrupt):
            if text is KeyboardInterrupt:
                raise KeyboardInterrupt
            script(text)

    monkeypatch.setattr(watch.time, "sleep", pause)
    result = run("draw", script(SCRIPT), "--watch", "-o", "own.json")
    assert "line 8: ZeroDivisionError" in result.stderr
    assert json.loads((tmp_path / "own.json").read_text())["title"] == "Changed"


@pytest.mark.parametrize("command", ["draw", "check"])
def test_the_help_says_that_a_script_is_run(run, command):
    assert "is run as a Python script" in " ".join(run(command, "--help").output.split())


def test_no_other_command_runs_a_script(run, script):
    result = run("worksheet", script("raise SystemExit('ran')"), "-o", "out")
    assert "is a script, not a model" in result.stderr
