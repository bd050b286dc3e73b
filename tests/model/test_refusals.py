"""Bad input: exit 2, with the file, the key and the cause, and no output touched."""

from pathlib import Path

import pytest

BEAM = 'kind = "beam"\n'
SPANS = BEAM + "spans = [6, 6]\n"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (BEAM + "spanns = [6]", "spanns: unknown key; did you mean 'spans'?"),
        (SPANS + "loads = [{ q = 1, spam = 1 }]", "loads[1].spam: unknown key; did you mean 'span'?"),
        ('kind = "baem"', "kind: 'baem' is not a kind of model; did you mean 'beam'?"),
        ("spans = [6]", "kind: is missing"),
        ('format = 2\nkind = "spaceship"', "format: this release reads format 1, not 2"),
        (BEAM + "spans = [6, 6", "line 2"),
        (BEAM + "spans = [6, 0]", "spans[2]: must be greater than 0"),
        (BEAM + "spans = [6, nan]", "spans[2]: nan is not a number"),
        (BEAM + "spans = [inf]", "spans[1]: inf is out of range"),
        (BEAM + "spans = [true]", "spans[1]: a number is needed"),
        (BEAM + 'spans = ["6 kN"]', "spans[1]: '6 kN' has the wrong dimension"),
        (BEAM + 'spans = ["1,250 mm"]', "can be read two ways"),
        (BEAM + "length = 9\nsupports = [{ x = 1 }]", "supports: the beam is a mechanism"),
        (BEAM + "spans = [5, 5, 5, 5]\nhinges = [16, 18]", "mechanism: it can move between x = 16 and x = 20"),
        (BEAM + "spans = [5, 5, 5]\nhinges = [6, 7, 8]", "mechanism: it can move between x = 6 and x = 8"),
        (SPANS + "loads = [{ P = 1, x = 13 }]", "loads[1].x: 13 is off the beam"),
        (SPANS + "loads = [{ P = 1 }]", "loads[1]: a load is { P, x }"),
        (SPANS + "loads = [{ q = 1, span = 3 }]", "loads[1].span: there is no span 3"),
        (SPANS + "supports = [{ x = 5 }]", "supports[1].x: no span ends at 5"),
        (
            SPANS + "supports = [{ x = 6, settlement = 0.1 }]",
            "supports[1].settlement: needs the beam's stiffness: give EI",
        ),
        (SPANS + "supports = [{ x = 0, rotation_spring = 5 }]", "rotation_spring: needs the beam's stiffness: give EI"),
        (SPANS + "EI = [1, 2, 3]", "EI: has 3 values"),
        (
            SPANS + "EI = 1\nsections = [{ from = 0, to = 5, EI = 2 }, { from = 4, to = 8, EI = 3 }]",
            "overlaps sections[1]",
        ),
        (SPANS + "sections = [{ from = 0, to = 5, EI = 2 }]", "EI: is missing between 5 and 6"),
        (SPANS + '[[expect]]\nwithin = 1\nvalues = { "w(3)" = 1 }', "w(3): needs the beam's stiffness: give EI"),
        (SPANS + '[[expect]]\nwithin = 1\nvalues = { "V(6)" = 1 }', "ask for V(6-) or V(6+)"),
        (SPANS + '[[expect]]\nwithin = 1\nvalues = { "R(3)" = 1 }', "no support stands at 3"),
        (
            SPANS + "loads = [{ q = 9 }]\n[plate]\nscales = { moment = 0.1 }",
            "plate.scales: at this size the figures do not fit",
        ),
        (SPANS + 'influence = ["Q(3)"]', "influence[1]: Q(3): 'Q' is no effect with an influence line"),
        (SPANS + 'influence = ["M(30)"]', "influence[1]: M(30): 30 is off the beam"),
        (SPANS + "traffic = { axles = [1, 2], spacing = [1, 2] }", "traffic: 2 axles need 1 values in spacing, not 2"),
        (SPANS + "[plate]\nloads = [{ q = 1 }]", "plate.loads: belongs to the model itself"),
        (SPANS + 'EI = "5 kN"', "EI: '5 kN' has the wrong dimension"),
        ('kind = "forces"\nforces = [{ at = [0, 0], F = 3 }]', "forces[1]: F and angle go together"),
    ],
)
def test_a_bad_model_is_refused(run, text, message):
    Path("bad.toml").write_text(text)
    Path("bad.pdf").write_text("an earlier plate")
    result = run("draw", "bad.toml")
    assert result.exit_code == 2
    assert result.stderr.startswith("bad.toml: ")
    assert message in result.stderr
    assert Path("bad.pdf").read_text() == "an earlier plate"


def test_several_faults_are_reported_at_once(run):
    Path("bad.toml").write_text(SPANS + "hinges = [20]\nloads = [{ P = 1, x = -1 }]")
    assert len(run("check", "bad.toml").stderr.splitlines()) == 2


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["check", "nowhere.toml"], "nowhere.toml: cannot be read"),
        (["check", "good.toml", "--read", "M(7"], "good.toml: M(7: is not a value name"),
        (["check", "good.toml", "--pencil", "nan"], "pencil: must be between"),
        (["draw", "good.toml", "-o", "plate.doc"], "plate.doc: the ending picks the format"),
        (["draw", "good.toml", "-o", "good.toml/plate.pdf"], "cannot be written"),
        (["draw", "good.json", "-o", "good.json"], "good.json: is the model itself"),
        (["draw", "good.toml", "good.json", "-o", "both.svg"], "only a PDF holds several"),
        (["draw", "good.toml", "good.json"], "would be written for both"),
        (["new", "bean"], "did you mean 'beam'?"),
    ],
)
def test_a_bad_command_is_refused(run, arguments, message):
    Path("good.toml").write_text(SPANS)
    Path("good.json").write_text('{"kind": "beam", "spans": [6]}')
    result = run(*arguments)
    assert (result.exit_code, sorted(path.name for path in Path().iterdir())) == (2, ["good.json", "good.toml"])
    assert message in result.stderr


def test_no_sheet_is_replaced_unless_all_can_be(run):
    Path("beam.toml").write_text(SPANS + "EI = 1\nloads = [{ q = 1 }]")
    Path("beam.svg").write_text("an earlier plate")
    Path("beam-2.svg").mkdir()
    assert run("draw", "beam.toml", "-o", "beam.svg").exit_code == 2
    assert Path("beam.svg").read_text() == "an earlier plate"
    assert len(list(Path().iterdir())) == 3
