"""A Vierendeel girder: a straight lower chord, a polygonal upper one, and rigidly joined posts."""

import math
from bisect import bisect_right
from collections.abc import Iterator
from functools import cached_property
from itertools import accumulate, pairwise
from typing import TYPE_CHECKING, Annotated, Any, Generic, Literal, NamedTuple, Self, TypeVar

from pydantic import BeforeValidator, Field, model_validator

from graphostatik.model.names.askers.base import Asker
from graphostatik.model.names.askers.vierendeel import VierendeelAsker
from graphostatik.model.parts.base import ONE_OR_MANY, Count, Table
from graphostatik.model.parts.beam_tables import Load
from graphostatik.model.parts.girder import Girder
from graphostatik.model.parts.traffic import Decked
from graphostatik.model.reading.errors import Fault, ModelError, refusal
from graphostatik.model.reading.units import Area, Inertia, Length, Modulus, Rigidity, Size, Stiffness

from .beam import Beam

Value = TypeVar("Value")
MOST_TRAVELLED = 100


class Members(Table, Generic[Value]):
    """One value for each group of members, or one for each member."""

    top: Annotated[tuple[Value, ...], ONE_OR_MANY] | None = None
    bottom: Annotated[tuple[Value, ...], ONE_OR_MANY] | None = None
    posts: Annotated[tuple[Value, ...], ONE_OR_MANY] | None = None


def _for_all(value: Any) -> Any:
    if isinstance(value, list | tuple):
        raise ValueError("is one number, or { top, bottom, posts } with a number or a list for each")
    return value if isinstance(value, dict | Members) else dict.fromkeys(("top", "bottom", "posts"), value)


class PostLoad(Load):
    post: Count | None = None

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if self.post is None:
            self.check_form()
        elif self.present("P", "M", "q", "x", "span", "from_", "to") != ["P"]:
            raise ValueError("a load on a post is { post, P }")
        return self


class Groups(NamedTuple):
    top: list[float]
    bottom: list[float]
    posts: list[float]


class Vierendeel(Decked):
    """A Vierendeel girder on two end supports. The keys are those of the model file."""

    kind: Literal["vierendeel"] = "vierendeel"
    panels: Annotated[tuple[Size, ...], Field(min_length=1, max_length=2000)]
    heights: Annotated[tuple[Annotated[Length, Field(ge=0)], ...], Field(min_length=1), ONE_OR_MANY]
    EI: Annotated[Members[Stiffness], BeforeValidator(_for_all)] | None = None
    EA: Annotated[Members[Rigidity], BeforeValidator(_for_all)] | None = None
    E: Modulus | None = None
    I: Annotated[Members[Inertia], BeforeValidator(_for_all)] | None = None
    A: Annotated[Members[Area], BeforeValidator(_for_all)] | None = None
    hinged: Literal["top", "bottom"] | None = None
    direct: Annotated[bool, Field(strict=True)] = False
    method: Literal["least-work", "formula-16", "formula-17"] = "least-work"
    loads: Annotated[tuple[PostLoad, ...], Field(max_length=5000)] = ()

    if TYPE_CHECKING:  # takes lists, dicts and strings with units, as a file does

        def __init__(self, /, **keys: Any) -> None: ...

    @cached_property
    def posts(self) -> list[float]:
        """Their x."""
        return [float(f"{x:.15g}") for x in accumulate(self.panels, initial=0.0)]

    @cached_property
    def post_heights(self) -> list[float]:
        return list(self.heights) * (len(self.posts) if len(self.heights) == 1 else 1)

    def post_underside(self, x: float) -> int:
        """1 if it is the post's right side, else −1. As on a frame, it faces the middle, and tension there is red."""
        return -1 if x > 0.500001 * self.posts[-1] else 1

    @property
    def is_approximate(self) -> bool:
        return True

    @property
    def has_stiffness(self) -> bool:
        return bool(self.EI or self.I)

    @cached_property
    def bending(self) -> Groups:
        """EI of every member; a hinged chord has none."""
        found = self._spelt("EI" if self.EI else "I") if self.has_stiffness else None
        found = found or Groups([1.0] * len(self.panels), [1.0] * len(self.panels), [1.0] * len(self.posts))
        return found._replace(**{self.hinged: [0.0] * len(self.panels)}) if self.hinged else found

    @cached_property
    def stretching(self) -> Groups | None:
        return self._spelt("EA" if self.EA else "A") if self.EA or self.A else None

    def _spelt(self, key: str) -> Groups:
        factor, groups = 1.0 if key[0] == "E" else self.E or 1.0, []
        for group in Groups._fields:
            values, count = getattr(getattr(self, key), group), len(self.posts if group == "posts" else self.panels)
            if not values and not (group == self.hinged and "I" in key):
                raise refusal(f"{key}.{group}", "is missing")
            if values and len(values) not in (1, count):
                raise refusal(f"{key}.{group}", f"has {len(values)} values; give one, or one for each of {count}")
            groups.append([factor * value for value in values or [0.0]] * (count // len(values or [0.0])))
        return Groups(*groups)

    @cached_property
    def girder(self) -> Girder:
        """The simple beam with the same span and loads."""
        loads = [
            {"P": load.P, "x": self.posts[load.post - 1]} if load.post else self._on_the_beam(load)
            for load in self.loads
        ]
        return Beam(spans=[self.posts[-1]], loads=loads).girder

    @cached_property
    def is_loaded_between_posts(self) -> bool:
        girder, posts = self.girder, set(self.posts)
        return bool(girder.spread or girder.couples) or any(load.x not in posts for load in girder.forces)

    @cached_property
    def upper_stiffness(self) -> list[float]:
        """In each panel, per length of the girder."""
        rises = (b - a for a, b in pairwise(self.post_heights))
        panels = zip(self.bending.top, self.panels, rises, strict=True)
        return [EI * width / math.hypot(width, rise) for EI, width, rise in panels]

    @cached_property
    def chords_apart(self) -> Beam:
        """A `direct` load bends the two chords against each other, as this beam, with the posts as its springs.

        It bears the share of the loads that the theory gives to the upper chord, but that stands on the lower.
        """
        pairs = list(zip(self.upper_stiffness, self.bending.bottom, strict=True))
        sections = [
            {"from": a, "to": b, "EI": upper * lower / (upper + lower)}
            for (a, b), (upper, lower) in zip(pairwise(self.posts), pairs, strict=True)
        ]
        supports = [
            {"x": x, "rotation_spring": EI / height} if height else {"x": x, "type": "fixed"}
            for x, height, EI in zip(self.posts, self.post_heights, self.bending.posts, strict=True)
        ]
        shares = [round(upper / (upper + lower), 14) for upper, lower in pairs]
        keys = {"spans": self.panels, "sections": sections, "supports": supports, "loads": self._shared_out(shares)}
        return Beam(units=self.units, EI=sections[0]["EI"], **keys)

    def _shared_out(self, shares: list[float]) -> list[dict[str, Any]]:
        """The loads between the posts, each times its panel's share."""
        posts, loads = self.posts, list[dict[str, Any]]()
        for x, size in self.girder.forces:
            if x not in posts:
                loads.append({"P": size * shares[bisect_right(posts, x) - 1], "x": x})
        steps = [x for x, (before, after) in zip(posts[1:], pairwise(shares), strict=False) if before != after]
        for start, end, first, last in self.girder.spread:
            for a, b in pairwise([start, *(x for x in steps if start < x < end), end]):
                share = shares[bisect_right(posts, a) - 1]
                sizes = [share * (first + (last - first) * (x - start) / (end - start)) for x in (a, b)]
                loads.append({"q": sizes, "from": a, "to": b})
        return loads

    def _on_the_beam(self, load: PostLoad) -> dict[str, Any]:
        """Here `span` counts panels."""
        if load.span:
            return {"q": load.q, "from": self.posts[load.span - 1], "to": self.posts[load.span]}
        return load.model_dump(exclude_none=True)

    def _shape_faults(self) -> Iterator[Fault]:
        count = len(self.posts)
        if min(self.panels) < 1e-6 * self.posts[-1]:
            yield Fault("panels", f"a panel of {min(self.panels):g} is less than a millionth of the girder")
        if len(self.heights) not in (1, count):
            yield Fault("heights", f"has {len(self.heights)} values; give one, or one for each of the {count} posts")
        elif not any(self.heights):
            yield Fault("heights", "are all zero")
        else:
            for number, height in enumerate(self.post_heights[1:-1], 2):
                if not height:
                    yield Fault(
                        f"heights[{number}]", f"is zero, but only at an end may the chords meet, not at post {number}"
                    )

    def _stiffness_faults(self) -> Iterator[Fault]:
        for pair in (("EI", "I"), ("EA", "A")):
            if all(getattr(self, key) for key in pair):
                yield Fault(pair[0], f"give {pair[0]}, or E with {pair[1]}, not both")
        if bool(self.E) != bool(self.I or self.A):
            yield Fault("E", "goes with I or A; give both, or EI and EA")
        if (self.EA or self.A) and not self.has_stiffness:
            yield Fault("EA", "counts only against the bending stiffness: give EI too")

    def faults(self) -> Iterator[Fault]:
        yield from self._shape_faults()
        yield from self._stiffness_faults()
        count = len(self.posts)
        unknown = [
            Fault(f"loads[{number}].{key}", f"there is no {word} {getattr(load, key)}; they count from 1 to {most}")
            for number, load in enumerate(self.loads, 1)
            for key, word, most in (("post", "post", count), ("span", "panel", count - 1))
            if (getattr(load, key) or 0) > most
        ]
        yield from unknown
        for part in ("bending", "stretching") if unknown else ("bending", "stretching", "girder"):
            try:
                getattr(self, part)
            except ModelError as error:
                yield from error.faults
        if (self.influence or self.traffic) and len(self.panels) > MOST_TRAVELLED:
            yield Fault("traffic" if self.traffic else "influence", f"is drawn for {MOST_TRAVELLED} panels at most")
        yield from self._direct_faults()
        yield from self.influence_faults()

    def _direct_faults(self) -> Iterator[Fault]:
        if self.direct and self.method != "least-work":
            yield Fault("direct", "Vierendeel's formulas are for loads on the posts; leave out method")
        for number, load in enumerate(self.loads if self.direct else (), 1):
            if load.M:
                yield Fault(f"loads[{number}].M", "a couple cannot stand on the chord itself; use a frame")

    def _asker(self, name: str) -> Asker:
        return VierendeelAsker(name, self)
