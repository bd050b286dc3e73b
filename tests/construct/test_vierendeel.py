import pytest
from atlas import atlas_path
from legibility import assert_legible
from random_models import random_vierendeel

import graphostatik as gs
from graphostatik.construct.methods import chain
from graphostatik.construct.methods.moving_loads.member_envelopes import MemberEnvelope

LOADS = [{"post": 2, "P": 50}, {"q": 6, "from": 5, "to": 15}]


def report(**keys):
    return gs.check(
        gs.construct(gs.Vierendeel(**{"panels": [4, 5, 4, 6], "heights": 4, "loads": LOADS, "EI": 1e5} | keys))
    )


@pytest.mark.parametrize("seed", range(40))
def test_random_girders_agree_with_the_banded_system(seed):
    gs.check(gs.construct(random_vierendeel(seed))).assert_ok()


@pytest.mark.parametrize("seed", range(4))
def test_random_plates_are_legible(seed):
    assert_legible(gs.plate(gs.construct(random_vierendeel(seed)), paper="A4" if seed > 1 else "A3"))


@pytest.mark.parametrize("method", ["least-work", "formula-16"])
def test_two_hundred_panels_still_agree(method):
    report(panels=[4] * 200, loads=[{"q": 3}, {"post": 70, "P": 500}], method=method).assert_ok()


@pytest.mark.parametrize("keys", [{}, {"hinged": "top", "heights": [2, 4, 5, 4, 0]}, {"hinged": "bottom"}])
def test_where_the_theory_is_exact_every_value_meets_the_rigid_frame(keys):
    found = report(**keys)
    assert set(found.theory_errors) == {"pi", "N", "q", "M", "w"}
    assert max(found.theory_errors.values()) < 1e-8
    assert found.warnings == []


def test_a_poor_theory_is_warned_of_but_fails_no_check():
    found = report(EA=2e5)
    assert found.ok
    assert "% in w" in found.warnings[0]
    assert found["w(3)"].exact > 1.05 * found["w(3)"].drawn


def test_an_influence_ordinate_is_the_value_under_a_unit_load():
    keys = {"heights": [2, 4, 5, 4, 3], "method": "formula-16"}
    line, loaded = report(**keys), report(**keys, loads=[{"P": 1, "x": 6.5}])
    for name in ("pi(2)", "N(3)", "q(2)", "M(U3-U2)", "M(L4-U4)"):
        assert line[f"eta({name},6.5)"].drawn == pytest.approx(loaded[name].drawn, rel=1e-9)


def test_a_misplaced_pivot_fails_the_check(monkeypatch):
    true = chain.next_pivot
    monkeypatch.setattr(chain, "next_pivot", lambda *given: (found := true(*given))._replace(y=found.y + 1e-5))
    assert not report()["N(2)"].ok


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"heights": [4, 4]}, "heights: has 2 values; give one, or one for each of the 5 posts"),
        ({"heights": [4, 4, 0, 4, 4]}, r"heights\[3\]: is zero"),
        ({"loads": [{"post": 6, "P": 1}]}, r"loads\[1\].post: there is no post 6"),
        ({"loads": [{"P": 1, "x": 20}]}, r"loads\[1\].x: 20 is off"),
        ({"EI": {"top": [1, 2], "bottom": 1, "posts": 1}}, "EI.top: has 2 values"),
        ({"influence": ["M(L1-U2)"]}, "there is no member L1-U2"),
    ],
)
def test_a_bad_girder_is_refused(keys, message):
    with pytest.raises(gs.ModelError, match=message):
        report(**keys)


def test_an_envelope_on_the_wrong_side_of_a_members_start_fails_the_check(monkeypatch):
    model, true_ends = gs.load(atlas_path("vierendeel-traffic")), MemberEnvelope._ends
    assert gs.check(gs.construct(model)).ok
    monkeypatch.setattr(
        MemberEnvelope, "_ends", lambda *own: [end and end._replace(sense=1) for end in true_ends(*own)]
    )
    assert not gs.check(gs.construct(model)).ok
