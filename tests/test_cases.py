"""Models with reference values from outside the project: printed tables, closed forms and another solver."""

import pytest
from atlas import ROOT

import graphostatik as gs


@pytest.mark.parametrize(
    "path", sorted((ROOT / "tests" / "cases").rglob("*.toml")), ids=lambda path: f"{path.parent.name}/{path.stem}"
)
def test_drawing_and_solver_give_the_reference_values(path):
    model = gs.load(path)
    report = gs.check(gs.construct(model))
    report.assert_ok()
    assert model.expect
    for block in model.expect:
        for name, wanted in block.values.items():
            check = report[name]
            for got in [check.exact] if block.of == "exact" else [check.drawn, check.computed]:
                assert abs(got - wanted) <= block.within, name
