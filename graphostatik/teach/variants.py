"""Distinct, seeded variants of a model with parameters."""

import math
from collections.abc import Iterator, Mapping
from random import Random
from typing import Any

from graphostatik.api import restyled
from graphostatik.kinds import model_from
from graphostatik.model.parts.base import Model, parameters_of
from graphostatik.model.reading.spelling import with_keys

MOST_VARIANTS = 1000


def choices(table: Mapping[str, Any], seed: int, most: int) -> Iterator[dict[str, float]]:
    """The parameters' combinations in a seeded order, none twice, and no more than `most` of them."""
    values = {name: parameter.choices for name, parameter in parameters_of(table).items()}
    total, random = math.prod(map(len, values.values())), Random(seed)
    swapped: dict[int, int] = {}
    # A shuffle that touches only the places it draws, as the combinations may run into billions.
    for k in range(min(total, most)):
        other = k + int(random.random() * min(total - k, 2**53)) * max((total - k) // 2**53, 1)
        index, swapped[other] = swapped.get(other, other), swapped.get(k, k)
        chosen = {}
        for name, own in values.items():
            index, place = divmod(index, len(own))
            chosen[name] = own[place]
        yield chosen


def variant(table: Mapping[str, Any], values: Mapping[str, float], paper: str | None, lang: str | None) -> Model:
    """A worksheet is on A4, unless the model or the command says otherwise."""
    table = with_keys(table, ("parameters", "expect"))
    model = model_from({**table, "parameters": {name: [value] for name, value in values.items()}, "expect": []})
    return restyled(model, paper or (None if "paper" in model.plate.model_fields_set else "A4"), lang, None)
