"""The usual trusses, from span, height and number of panels. Lower nodes are L0, L1, ..., upper ones U0 or U1, ..."""

from itertools import pairwise
from typing import Annotated, Literal, NamedTuple, Self

from pydantic import Field, model_validator

from graphostatik.model.reading.units import Size

from .base import Count, Table


class Spelt(NamedTuple):
    nodes: dict[str, tuple[float, float]]
    members: list[str]
    lower: list[str]
    upper: list[str]


def _chain(names: list[str]) -> list[str]:
    return [f"{a}-{b}" for a, b in pairwise(names)]


class Form(Table):
    type: Literal["pratt", "howe", "warren", "k", "fink"]
    span: Size
    height: Size
    panels: Annotated[Count, Field(ge=2, le=2000)]

    @model_validator(mode="after")
    def _panels_suit(self) -> Self:
        if self.type == "fink" and self.panels not in (4, 8):
            raise ValueError("a Fink truss has 4 panels along its rafters, or 8 if it is compound")
        if self.type == "k" and self.panels % 2:
            raise ValueError("a K truss has an even number of panels")
        return self

    def spelt(self) -> Spelt:
        if self.type == "fink":
            return self._fink()
        count, width = self.panels, self.span / self.panels
        posts = {"warren": range(1, count + 1), "k": range(count + 1)}.get(self.type, range(1, count))
        lower = {f"L{k}": (k * width, 0.0) for k in range(count + 1)}
        upper = {f"U{k}": ((k - 0.5 * (self.type == "warren")) * width, self.height) for k in posts}
        nodes, members = lower | upper, _chain(list(lower)) + _chain(list(upper))
        if self.type == "warren":
            members += [name for k in posts for name in (f"L{k - 1}-U{k}", f"U{k}-L{k}")]
        elif self.type == "k":
            members.append(f"L{count // 2}-U{count // 2}")
            for k in (k for k in posts if 2 * k != count):
                inner = k + (1 if 2 * k < count else -1)
                nodes[f"K{k}"] = (k * width, self.height / 2)
                members += [f"L{k}-K{k}", f"K{k}-U{k}", f"K{k}-L{inner}", f"K{k}-U{inner}"]
        else:
            members += ["L0-U1", f"U{count - 1}-L{count}", *(f"L{k}-U{k}" for k in posts)]
            for k in range(1, count - 1):
                falls = (2 * k < count) == (self.type == "pratt")
                members.append(f"U{k}-L{k + 1}" if falls else f"L{k}-U{k + 1}")
        return Spelt(nodes, members, list(lower), list(upper))

    def _fink(self) -> Spelt:
        """The struts stand square to the rafters."""
        count, half = self.panels, self.span / 2
        # Under a very steep roof the struts' feet would pass each other.
        foot = min((half**2 + self.height**2) / (2 * half), 0.8 * half)
        upper = {f"U{k}": (k * self.span / count, self.height * (1 - abs(2 * k / count - 1))) for k in range(1, count)}
        feet = [0.0, foot] if count == 4 else [0.0, foot / 2, foot]
        lower = {f"L{k}": (x, 0.0) for k, x in enumerate([*feet, *(self.span - x for x in reversed(feet))])}
        nodes, members = lower | upper, _chain(list(lower)) + _chain(["L0", *upper, list(lower)[-1]])
        if count == 4:
            return Spelt(nodes, [*members, "U1-L1", "L1-U2", "U2-L2", "L2-U3"], list(lower), list(upper))
        nodes |= {"M1": ((foot + half) / 2, self.height / 2), "M2": (self.span - (foot + half) / 2, self.height / 2)}
        members += ["U1-L1", "L1-U2", "U2-L2", "U2-M1", "U3-M1", "L2-M1", "M1-U4"]
        members += ["U7-L4", "L4-U6", "U6-L3", "U6-M2", "U5-M2", "L3-M2", "M2-U4"]
        return Spelt(nodes, members, list(lower), list(upper))
