"""A truss's reactions: by a funicular through its pin, by two for three hinges, or else by virtual displacements."""

import math
from collections.abc import Mapping, Sequence

from graphostatik.board import Board, Label, Line, Margins, Reading, Scale, Sheet
from graphostatik.board.elements import DOWN, EAST, UP, indexed
from graphostatik.board.geometry import bounds
from graphostatik.construct.methods.displacements import Plans, work
from graphostatik.construct.methods.plane_forces.balance import Balance, Plan, Way, plan_balance
from graphostatik.construct.methods.plane_forces.funicular import Force, PlaneFunicular
from graphostatik.construct.methods.plane_forces.poles import good_funicular
from graphostatik.construct.pictures.net import places, plan_figure
from graphostatik.model.parts.net import Net, Vector

from .outer_forces import OuterForce

Holding = tuple[int, Vector]  # a support's node, and the direction of one force there


def load_symbols(net: Net, loads: Mapping[int, Vector]) -> dict[int, str]:
    order = sorted(loads, key=net.points.__getitem__)
    return {node: indexed("P", number, len(order)) for number, node in enumerate(order, 1)}


def middle_hinge(net: Net) -> int | None:
    """The joint without which a truss on two pins would fall in two."""
    if [hold.type for hold in net.holds] != ["pin", "pin"]:
        return None
    first, second = (hold.node for hold in net.holds)
    came: dict[int, int] = {first: first}
    for node in (waiting := [first]):
        for _, other in net.around[node]:
            if other not in came:
                came[other] = node
                waiting.append(other)
    node = came[second]
    while node != first and second in net.reached(first, not_past=node):
        node = came[node]
    return None if node == first else node


class SupportFunicular:
    """Holds some loads on three lines. With a `hinge` they are one half's, and the first line is the other half."""

    def __init__(
        self,
        board: Board,
        net: Net,
        key: str,
        length: Scale,
        loads: Mapping[int, Vector],
        symbols: Mapping[int, str],
        holdings: Sequence[Holding],
        hinge: int | None,
    ) -> None:
        self.loads, self.symbols, self.holdings, self.hinge = loads, symbols, holdings, hinge
        length = board.scale(f"{key}-length", "length", length.per_mm)
        self.scale = scale = board.scale(
            f"{key}-force", "force", sum(math.hypot(*force) for force in loads.values()) / 120
        )
        plan = plan_figure(board, "plan", length, 14.0)
        polygon = board.figure("polygon", "force-polygon", x=scale, y=scale, margins=Margins(14, 6, 14, 6))
        self.at, size = places(plan, net.points), length.mm(net.size)
        self.lines = [Line(*self.at[node], *way) for node, way in holdings]
        how = self._plan(size)
        nearest_first = sorted(loads, key=lambda node: (round(math.dist(self.at[node], how.node) / size, 6), node))
        across = Line(0.0, 0.0, *DOWN) if len(loads) < 20 else None
        forces, pole, start = good_funicular(
            list(map(self._load, nearest_first)), size, across, how.node, self.lines[how.alone], bounds(self.at)
        )
        if hinge is not None:
            other, pin, middle = (Label(name=net.names[node]) for node in (holdings[0][0], holdings[1][0], hinge))
            board.step("one-half", pin=pin, other=other, hinge=middle)
        self.polygon_step = board.step("force-polygon")
        self.funicular = PlaneFunicular(plan, polygon, forces, pole, start)
        self.rays_step, self.sides_step = board.step("any-pole"), board.step("sides-from-pin")
        self.closing_step = board.step("closing-line")
        self.balance = Balance(self.funicular, self.lines, how, None)

    def _plan(self, size: float) -> Plan:
        """The funicular starts at the pin, if there is one."""
        nodes = [node for node, _ in self.holdings]
        alone = [k for k, node in enumerate(nodes) if nodes.count(node) == 1]
        if len(alone) == 1:
            return Plan(Way.CLOSING_LINE, alone[0], self.at[nodes[alone[0] - 1]])
        return plan_balance(self.lines, None, self.at[0], size)

    def _load(self, node: int) -> Force:
        (x, y), size = self.loads[node], math.hypot(*self.loads[node])
        return Force(Line(*self.at[node], x / size, y / size), self.scale.mm(size), self.symbols[node])

    def force(self, number: int) -> Reading:
        return self.funicular.polygon.read(*self.balance.forces[number], self.holdings[number][1], self.scale)


class Reactions:
    def __init__(self, board: Board, net: Net, loads: Mapping[int, Vector], length: Scale) -> None:
        self.board, self.net, self.length, self.symbols = board, net, length, load_symbols(net, loads)
        self.forces = {hold.node: (0.0, 0.0) for hold in net.holds}
        self.named_loads = [(symbol, loads[node]) for node, symbol in self.symbols.items()]
        self.funiculars: list[tuple[Sheet, SupportFunicular]] = []
        self.are_worked_out = False
        self.how = "joint-by-joint"

    def find(self, loads: Mapping[int, Vector], plans: Plans) -> None:
        board, net, holdings = self.board, self.net, plans.holds
        if not loads:
            return
        if len(holdings) == 3:
            self.how = "by-funicular"
            self._by_funicular("reactions", loads, holdings)
        elif (hinge := middle_hinge(net)) is not None:
            self.how = "by-halves"
            first, second = (hold.node for hold in net.holds)
            half = net.reached(first, not_past=hinge)
            for pin, other in ((first, second), (second, first)):
                if own := {node: force for node, force in loads.items() if (node in half) == (pin == first)}:
                    (x0, y0), (x1, y1) = net.points[other], net.points[hinge]
                    strut = (x1 - x0) / math.hypot(x1 - x0, y1 - y0), (y1 - y0) / math.hypot(x1 - x0, y1 - y0)
                    self._by_funicular(f"half-{pin}", own, [(other, strut), (pin, EAST), (pin, UP)], hinge)
        else:
            self.how, self.are_worked_out = "by-displacements", True
            for number, holding in enumerate(holdings, len(net.bars)):
                self._add(holding, -work(loads, plans.unit_motion(board, number)))

    def outer_forces(self, loads: Mapping[int, Vector]) -> list[OuterForce]:
        """The reactions are nil until they are found."""
        found = [OuterForce(node, force, self.symbols[node]) for node, force in loads.items()]
        return found + [OuterForce(node, force, "") for node, force in self.forces.items()]

    def _add(self, holding: Holding, size: float) -> None:
        node, (x, y) = holding
        self.forces[node] = self.forces[node][0] + size * x, self.forces[node][1] + size * y

    def _by_funicular(
        self, key: str, loads: Mapping[int, Vector], holdings: Sequence[Holding], hinge: int | None = None
    ) -> None:
        sheet = self.board.sheet(key)
        found = SupportFunicular(self.board, self.net, key, self.length, loads, self.symbols, holdings, hinge)
        self.funiculars.append((sheet, found))
        for number, holding in enumerate(holdings):
            self._add(holding, found.force(number).value)
