"""A truss's reactions: by a funicular through its pin, by two for three hinges, or else by virtual displacements."""

import math
from collections.abc import Mapping, Sequence

from graphostatik.board import Board, Label, Line, Margins, Role, Scale
from graphostatik.board.elements import EAST, UP
from graphostatik.board.geometry import bounds
from graphostatik.construct.methods.plane_forces.balance import Plan, hold, plan_balance
from graphostatik.construct.methods.plane_forces.funicular import Force, PlaneFunicular, good_funicular, reach
from graphostatik.construct.methods.plane_forces.funicular import draw_force as draw_in_polygon
from graphostatik.construct.methods.williot import Plans, work
from graphostatik.construct.pictures.net import draw_force, draw_net, open_side, places, plan_figure, state_angles
from graphostatik.model.parts.net import Net, Vector

Holding = tuple[int, Vector]  # a support's node, and the direction of one force there


def load_symbols(net: Net, loads: Mapping[int, Vector]) -> dict[int, str]:
    order = sorted(loads, key=net.points.__getitem__)
    return {node: "P" + f"_{{{number}}}" * (len(order) > 1) for number, node in enumerate(order, 1)}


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


class Reactions:
    def __init__(self, board: Board, net: Net, loads: Mapping[int, Vector], length: Scale, plans: Plans) -> None:
        self.board, self.net, self.length, self.symbols = board, net, length, load_symbols(net, loads)
        self.forces = {hold.node: (0.0, 0.0) for hold in net.holds}
        self.named_loads = [(symbol, loads[node]) for node, symbol in self.symbols.items()]
        self.figures: list[str] = []
        self.how = "joint-by-joint"
        holdings = plans.holds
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
            self.how = "by-displacements"
            for number, holding in enumerate(holdings, len(net.bars)):
                self._add(holding, -work(loads, plans.unit_motion(board, number)))

    def _add(self, holding: Holding, size: float) -> None:
        node, (x, y) = holding
        self.forces[node] = self.forces[node][0] + size * x, self.forces[node][1] + size * y

    def _by_funicular(
        self, key: str, loads: Mapping[int, Vector], holdings: Sequence[Holding], hinge: int | None = None
    ) -> None:
        board, net = self.board, self.net
        sheet, length = board.sheet(key), board.scale(f"{key}-length", "length", self.length.per_mm)
        scale = board.scale(f"{key}-force", "force", sum(math.hypot(*force) for force in loads.values()) / 120)
        plan = plan_figure(board, "plan", length, 14.0)
        polygon = board.figure("polygon", "force-polygon", x=scale, y=scale, margins=Margins(14, 6, 14, 6))
        sheet.stack, sheet.side, sheet.title, sheet.method = [plan], polygon, "truss", "truss-reactions"
        at, size = places(plan, net.points), length.mm(net.size)
        lines = [Line(*at[node], *direction) for node, direction in holdings]
        box, nodes = bounds(at), [node for node, _ in holdings]
        pins = [k for k, node in enumerate(nodes) if nodes.count(node) == 1]
        how = (
            Plan("closing-line", pins[0], at[nodes[pins[0] - 1]])
            if len(pins) == 1
            else plan_balance(lines, None, at[0], size)
        )
        forces = [
            Force(
                Line(*at[node], x / math.hypot(x, y), y / math.hypot(x, y)),
                scale.mm(math.hypot(x, y)),
                self.symbols[node],
            )
            for node, (x, y) in sorted(
                loads.items(), key=lambda load: (round(math.dist(at[load[0]], how.node) / size, 6), load[0])
            )
        ]
        across = Line(0.0, 0.0, 0.0, -1.0) if len(forces) < 20 else None
        forces, pole, start = good_funicular(forces, size, across, how.node, lines[how.alone], box)

        def picture() -> None:
            draw_net(plan, net, Role.HELPER)
            for node, force in loads.items():
                draw_force(
                    plan,
                    Role.LOAD,
                    at[node],
                    force,
                    open_side(net, node),
                    Label(self.symbols[node], rank=3),
                    self.symbols[node],
                )
            for node in sorted(loads, key=net.points.__getitem__):
                plan.legend.append((None, Label(self.symbols[node], math.hypot(*loads[node]), "force")))
            state_angles(plan, net, [(self.symbols[node], force) for node, force in loads.items()])

        with board.given():
            board.later(picture)
        if hinge is not None:
            board.step(
                "one-half",
                pin=Label(name=net.names[nodes[1]]),
                other=Label(name=net.names[nodes[0]]),
                hinge=Label(name=net.names[hinge]),
            )
            plan.draw(Role.CLOSING_RAY, at[nodes[0]], at[hinge])
        board.step("force-polygon")
        funicular = PlaneFunicular(plan, polygon, forces, pole, start)

        def polygon_of_loads() -> None:
            for force, a, b in zip(forces, funicular.stations, funicular.stations[1:], strict=False):
                draw_in_polygon(polygon, Role.LOAD, a, b, Label(force.symbol, rank=3), force.symbol)

        board.later(polygon_of_loads)
        board.step("any-pole")
        board.later(funicular.draw_rays)
        board.step("sides-from-pin")

        def sides() -> None:
            for force, corner in zip(forces, funicular.corners, strict=True):
                plan.draw(Role.ACTION, *reach(force.line, [force.line.point(0.0), corner]))
            plan.draw(Role.ACTION, *reach(lines[how.alone], [lines[how.alone].point(0.0), *used]))
            funicular.draw_sides([how.node], used)

        board.later(sides)
        board.step("closing-line")
        held, used = hold(funicular, lines, how, None)
        for k, (a, b) in held.items():
            reading = polygon.read(a, b, holdings[k][1], scale)
            self._add(holdings[k], reading.value)
            if abs(reading.length) > 1e-6:
                upright = holdings[k][1] in (EAST, UP)
                symbol = (
                    "R"
                    + "′" * (hinge is not None) * (len(self.figures) + 1)
                    + {EAST: "_{x}", UP: "_{y}"}.get(holdings[k][1], "")
                    + f"([{net.names[nodes[k]]}])"
                )
                label = Label(symbol, reading.value if upright else abs(reading.value), "force")
                draw_in_polygon(polygon, Role.REACTION, a, b, label, f"held-{k}")
        self.figures.append(polygon.key)
