"""A plane frame with rigid joints, and hinges if any are named."""

from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING, Annotated, Any, Literal

from pydantic import Field

from graphostatik.model.names.askers.base import Asker
from graphostatik.model.names.askers.frame import FrameAsker
from graphostatik.model.names.net import NodeReaction
from graphostatik.model.names.questions import Question
from graphostatik.model.parts.base import Positive
from graphostatik.model.parts.joints import Jointed, in_walks, walks, with_arms_last
from graphostatik.model.parts.member_loads import STEEL, NetLoad, OnMember, on_member
from graphostatik.model.parts.net import (
    HYPHEN,
    Members,
    Net,
    Nodes,
    NodeSupport,
    Roadway,
    Stiffnesses,
    all_or_none,
    deck_of,
    listed,
    net_of,
    refuse_overlaps,
)
from graphostatik.model.parts.traffic import Decked
from graphostatik.model.reading.errors import Fault, ModelError, refusal
from graphostatik.model.reading.units import Area, Inertia, Modulus, Rigidity, Stiffness

MOST_MEMBERS, MOST_LOADS = 100, 1000


class Frame(Decked):
    """A plane frame with rigid joints. The keys are those of the model file."""

    kind: Literal["frame"] = "frame"
    nodes: Annotated[Nodes, Field(min_length=2)]
    members: Annotated[Members, Field(min_length=1, max_length=MOST_MEMBERS)]
    supports: dict[str, NodeSupport]
    loads: Annotated[tuple[NetLoad, ...], Field(max_length=MOST_LOADS)] = ()
    hinges: Annotated[tuple[str, ...], Field(max_length=2 * MOST_MEMBERS)] = ()
    deck: tuple[str, ...] = ()
    EI: Stiffness | None = None
    E: Modulus | None = None
    I: Inertia | None = None
    EA: Rigidity | None = None
    A: Area | None = None
    alpha: Positive = STEEL

    if TYPE_CHECKING:  # takes lists, dicts and strings with units, as a file does

        def __init__(self, /, **keys: Any) -> None: ...

    @property
    def usual(self) -> Stiffnesses:
        return Stiffnesses.model_construct(EA=self.EA, EI=self.EI, E=self.E, A=self.A, I=self.I)

    @cached_property
    def _as_given(self) -> Net:
        net = net_of(self.nodes, self.members, self.supports, self.usual)
        refuse_overlaps(net)
        return net

    @cached_property
    def net(self) -> Net:
        return with_arms_last(in_walks(self._as_given))

    @cached_property
    def axial_ends(self) -> list[int]:
        """For each member, the end whose N is among the main values. Programs look it up by that name."""
        met = {bar.nodes for walk in walks(self._as_given) for bar in walk}
        return [0 if bar.nodes in met else 1 for bar in self.net.bars]

    @cached_property
    def _looked_up(self) -> tuple[list[tuple[int, NetLoad]], list[OnMember], Jointed]:
        on_nodes: list[tuple[int, NetLoad]] = []
        on_members: list[OnMember] = []
        net, faults = self.net, []
        hinges = {2 * number + end for number, bar in enumerate(net.bars) if bar.is_tie for end in (0, 1)}
        for number, load in enumerate(self.loads, 1):
            try:
                on_members += [on_member(net, load, name) for name in load.member or ()]
                on_nodes += [(net.node(name), load) for name in load.node or ()]
            except ValueError as error:
                faults.append(Fault(f"loads[{number}]", str(error)))
        for number, name in enumerate(self.hinges, 1):
            try:
                hinges |= self._hinged_ends(name)
            except ValueError as error:
                faults.append(Fault(f"hinges[{number}]", str(error)))
        if len(on_members) > MOST_LOADS:
            faults.append(Fault("loads", f"{len(on_members)} stand on the members; {MOST_LOADS} is the limit"))
        if faults:
            raise ModelError(*faults)
        return on_nodes, on_members, Jointed(net, frozenset(hinges))

    @property
    def node_loads(self) -> list[tuple[int, NetLoad]]:
        return self._looked_up[0]

    @cached_property
    def member_loads(self) -> list[OnMember]:
        return [own for own in self._looked_up[1] if not own.load.is_warming]

    @cached_property
    def warmings(self) -> list[OnMember]:
        return [own for own in self._looked_up[1] if own.load.is_warming]

    @property
    def jointed(self) -> Jointed:
        return self._looked_up[2]

    def jumps(self, bar: int, end: int, of_moment: bool) -> list[float]:
        """Where a member's moment, or else its forces, have two sizes; as distances from one end."""
        length = self.net.bars[bar].length
        return sorted(
            length - given.near if given.from_end != end else given.near
            for given in self.member_loads
            if given.bar == bar and (given.load.M if of_moment else not given.load.is_nil)
        )

    def _hinged_ends(self, name: str) -> set[int]:
        """All the ends at a node, or a member's first-named one."""
        if HYPHEN.search(name):
            number, turned = self.net.member(name)
            return {2 * number + turned}
        node = self.net.node(name)
        return {2 * k + (self.net.bars[k].end == node) for k, _ in self.net.around[node]}

    @cached_property
    def roadway(self) -> Roadway:
        """If no deck is named, the nodes with nothing above them."""
        net, points = self.net, self.net.points

        def covered(x: float, y: float) -> bool:
            ends = (sorted((points[bar.start], points[bar.end])) for bar in net.bars)
            heights = (
                y1 if x0 == x1 else y0 + (y1 - y0) * (x - x0) / (x1 - x0)
                for (x0, y0), (x1, y1) in ends
                if x0 <= x <= x1
            )
            return max(heights) > y + 1e-6 * net.size

        feet = {
            hold.node
            for hold in net.holds
            if len(net.around[hold.node]) == 1 and abs(net.bars[net.around[hold.node][0][0]].along[1]) > 0.5
        }
        tops = sorted(
            (k for k, point in enumerate(points) if k not in feet and not covered(*point)), key=points.__getitem__
        )
        joined = len(tops) > 1 and all(pair in net.joining for pair in pairwise(tops))
        usual = [net.names[node] for node in tops if joined]
        deck = deck_of(net, self.deck or usual, bool(self.influence))
        for a, b in pairwise(deck.nodes):
            if (a, b) not in net.joining:
                raise refusal("deck", f"no member joins {net.names[a]} and {net.names[b]}")
        return deck

    def faults(self) -> Iterator[Fault]:
        yield from all_or_none(self.jointed.net, "EI")
        for node, load in self.node_loads:
            if load.M and not self.jointed.joints[node]:
                yield Fault(
                    "loads", f"a couple stands on the hinge {self.net.names[node]}, where no member can take it"
                )
        yield from self._yielding_faults()
        if self.roadway and self.traffic and not self.influence:
            yield Fault("traffic", "needs influence: the effects whose extremes are wanted")
        yield from self.influence_faults()

    def _yielding_faults(self) -> Iterator[Fault]:
        """An EA for all members with no EI is a truss's; it is passed over with a warning."""
        for number, load in enumerate(self.loads, 1):
            if load.dT_across:
                yield Fault(f"loads[{number}].dT_across", "is for a truss with rigid joints")
        for number, member in enumerate(self.members, 1):
            if member.offset:
                yield Fault(f"members[{number}].offset", "is for a truss with rigid joints")
        for hold in (hold for hold in self.net.holds if hold.rotation_spring and hold.type == "roller"):
            yield Fault(f"supports.{self.net.names[hold.node]}.rotation_spring", 'needs type = "pin" or "fixed"')
        if not self.net.bars[0].EI and self.jointed.redundancy:
            stretching = [member.name for member in self.members if member.present("EA", "A")]
            if stretching:
                yield Fault("EI", f"is missing, so there is nothing to set the EA of {listed(stretching)} against")
            elif self.warmings or any(hold.yields for hold in self.net.holds):
                yield Fault("EI", "is missing; warming, settlements and springs need the members' stiffness")

    @property
    def has_hogging_members(self) -> bool:
        return True

    def is_inner_reaction(self, effect: Question) -> bool:
        return isinstance(effect, NodeReaction) and effect.axis == 1 and self.net.is_between_supports(effect.node)

    def _asker(self, name: str) -> Asker:
        return FrameAsker(name, self)
