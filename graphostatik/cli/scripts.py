"""A script in the place of a model."""

from pathlib import Path
from typing import TYPE_CHECKING

from graphostatik import api
from graphostatik.construct.drawing import build_of, pencil_of

if TYPE_CHECKING:
    from graphostatik.drafting.scripts import Left

WARNING = "A MODEL that ends in .py is run as a Python script, with your rights: take only one that you trust."


def left_by(path: str, pencil: float = 0.0, seed: int = 0) -> "Left":
    """Its drawing, under the script's name, and by another hand if there is a `pencil`."""
    from graphostatik.drafting.scripts import run_script

    with api.naming(path):
        left = run_script(Path(path))
        model, hand = left.drawing.model.model_copy(), pencil_of(left.drawing)
        model._source = path
        return left._replace(
            drawing=api.draw(model, build_of(left.drawing), pencil or hand.size, seed if pencil else hand.seed)
        )
