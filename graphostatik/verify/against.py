"""What a user asks a drawing to be held against, made into the model that the check takes."""

from collections.abc import Mapping
from typing import Any

from graphostatik.kinds import KINDS
from graphostatik.model.parts.base import Model
from graphostatik.model.reading.errors import refusal
from graphostatik.model.reading.units import number_in

Against = Model | Mapping[str, Any]


def held_against(model: Model, against: Against | None) -> Model:
    """`model` is the drawing's own."""
    if against is None:
        return model
    if isinstance(against, Mapping):
        found = _with_numbers(model, against)
    elif isinstance(against, Model) and against.kind in KINDS:
        found = _with_model(model, against)
    else:
        raise refusal("against", f"must be a model or a dict of numbers, not a {type(against).__name__}")
    found._source = model.source
    return found


def _with(model: Model, **keys: Any) -> Model:
    return type(model)(**model.written() | keys)


def _with_model(model: Model, other: Model) -> Model:
    if model.kind not in KINDS:
        return _with(model, against=other.written(), numbers={})
    if (other.kind, other.units) != (model.kind, model.units):
        raise refusal("against", f"must be a {model.kind} in the same units, as the drawing's own model is")
    return other.model_copy(update={"plate": model.plate})


def _with_numbers(model: Model, given: Mapping[str, Any]) -> Model:
    if not given:
        raise refusal("against", "is empty, so there is nothing to check against")
    numbers = {str(name): _number(model, str(name), number) for name, number in given.items()}
    if model.kind not in KINDS:
        return _with(model, numbers=numbers, against=None)
    blocks = [{"within": within, "values": {name: value}} for name, (value, within) in numbers.items()]
    return _with(model, expect=[*model.expect, *blocks])


def _number(model: Model, name: str, given: object) -> tuple[float, float]:
    """With how far off it may be."""
    quantity = model.question(name).quantity
    parts = given if isinstance(given, tuple | list) and len(given) == 2 else (given, 0.0)
    try:
        value, within = (number_in(model.units, own, quantity) for own in parts)
    except ValueError as error:
        raise refusal(f"against: {name}", str(error)) from None
    return value, abs(within)
