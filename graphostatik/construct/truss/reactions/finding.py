"""A truss's reactions: by a funicular through its pin, by two for three hinges, or else by virtual displacements."""

import math
from collections.abc import Mapping, Sequence
from functools import partial

from graphostatik.board import Board, Figure, Label, Margins, Point, Scale
from graphostatik.board.elements import EAST, UP, indexed
from graphostatik.board.geometry import line_through
from graphostatik.construct.methods.displacements import Plans, work
from graphostatik.construct.pictures.net import MOST_LETTERED, plan_figure
from graphostatik.construct.truss.outer_forces import OuterForce
from graphostatik.model.parts.net import Net, Vector

from .figures import draw_bare_truss, draw_half, draw_load_line, draw_polygon
from .free_tip import FROM_TIP, starts_at_a_tip
from .load_line import LoadLine, is_upright, loads_in_a_row, stands_on_pin_and_roller, upright_row
from .support_funicular import Holding, SlantingLoadLine, SupportFunicular

MOST_BARS = 40  # of a truss that shares its sheet with two polygons


def load_symbols(net: Net, loads: Mapping[int, Vector]) -> dict[int, str]:
    order = sorted(loads, key=net.points.__getitem__)
    return {node: indexed("P", number, len(order)) for number, node in enumerate(order, 1)}


def middle_hinge(net: Net) -> int | None:
    """The joint without which a truss on two pins would fall in two."""
    if [hold.type for hold in net.holds] != ["pin", "pin"]:
        return None
    first, second = (hold.node for hold in net.holds)
    between = net.way(second, first)[1:-1]
    return next((node for node in between if second not in net.reached(first, not_past=node)), None)


class Reactions:
    def __init__(self, board: Board, net: Net, loads: Mapping[int, Vector], plans: Plans) -> None:
        self.board, self.net, self.loads, self.plans = board, net, loads, plans
        self.symbols = load_symbols(net, loads)
        self.forces = {hold.node: (0.0, 0.0) for hold in net.holds}
        self.named_loads = [(symbol, loads[node]) for node, symbol in self.symbols.items()]
        self.polygon: Figure | None = None  # if they need one of their own beside the truss
        self.polygons: list[Figure] = []  # that, or those of the halves
        self.are_worked_out = False

    def outer_forces(self) -> list[OuterForce]:
        """The reactions are nil until they are found."""
        return self._named(self.loads) + [OuterForce(node, force, "") for node, force in self.forces.items()]

    def _named(self, loads: Mapping[int, Vector]) -> list[OuterForce]:
        return [OuterForce(node, force, self.symbols[node]) for node, force in loads.items()]

    def take(self, sizes: Sequence[float]) -> None:
        """As they have been worked out, in each direction of the supports."""
        self.are_worked_out = True
        for holding, size in zip(self.plans.holds, sizes, strict=True):
            self._add(holding, size)

    def find_beforehand(self, length: Scale) -> str | None:
        """On sheets of their own, or on none, unless three forces hold the truss. Gives the way that was taken."""
        if not self.loads:
            return "joint-by-joint"
        if starts_at_a_tip(self.net, self.outer_forces()):
            return FROM_TIP
        if len(self.plans.holds) == 3:
            is_lettered = len(self.net.names) <= MOST_LETTERED  # or else its figure needs no room for that
            is_crowded = is_lettered and len(self.net.bars) > MOST_BARS
            is_crowded = is_crowded and not loads_in_a_row(self.net, self.outer_forces())
            return self._on_a_bare_truss(length) if is_crowded else None
        if not self.plans.loose and (hinge := middle_hinge(self.net)) is not None:
            self._by_halves(hinge, length)
            return "by-halves"
        ties = range(len(self.net.bars), len(self.net.bars) + len(self.plans.holds))
        self.take([-work(self.loads, self.plans.unit_motion(self.board, tie)) for tie in ties])
        return "by-displacements"

    def find_on(self, picture: Figure) -> str | LoadLine | SlantingLoadLine:
        """With a funicular on the truss's own figure. A load line that the diagram can share is left for it to use."""
        board, net = self.board, self.net
        if is_upright(net, self.loads):
            if row := upright_row(net, self.outer_forces()):
                return LoadLine(board, net, picture, row)
        elif slanting := loads_in_a_row(net, self.outer_forces()):
            return SlantingLoadLine(board, net, picture, slanting[0], self.plans.holds)
        self.polygon = self._with_own_polygon(picture)
        return "by-funicular"

    def _on_a_bare_truss(self, length: Scale) -> str:
        board, sheet = self.board, self.board.sheet("reactions")
        plan = plan_figure(board, "truss", board.scale("reactions-length", "length", length.per_mm))
        plan.title = "plan"
        sheet.stack, sheet.side = [plan], self._with_own_polygon(plan)
        sheet.side.share = 1.0  # it has many rays, and only the truss to share its sheet with
        sheet.title, sheet.method = "truss", "truss-reactions"
        board.later(partial(draw_bare_truss, board, self.net, plan, self._named(self.loads)))
        return "by-funicular"

    def _with_own_polygon(self, picture: Figure) -> Figure:
        polygon = self._polygon("reactions", self.loads)
        polygon.share = 0.6
        if is_upright(self.net, self.loads):
            self._by_hanging(picture, polygon)
        else:
            closing = "truss-closing-resolved" if stands_on_pin_and_roller(self.net) else "truss-closing-on-rollers"
            steps = "force-polygon", "sides-from-pin-on-truss", closing
            found = self._by_funicular((picture, polygon), self.loads, self.plans.holds, steps)
            self.board.later(partial(draw_polygon, self.board, self.net, found))
        return polygon

    def _polygon(self, key: str, loads: Mapping[int, Vector]) -> Figure:
        scale = self.board.scale(f"{key}-force", "force", sum(math.hypot(*force) for force in loads.values()) / 120)
        self.polygons.append(
            self.board.figure("polygon", "force-polygon", x=scale, y=scale, margins=Margins(14, 6, 14, 6))
        )
        return self.polygons[-1]

    def _add(self, holding: Holding, size: float) -> None:
        node, (x, y) = holding
        self.forces[node] = self.forces[node][0] + size * x, self.forces[node][1] + size * y

    def _by_hanging(self, picture: Figure, polygon: Figure) -> None:
        across = sorted(self.outer_forces(), key=lambda own: self.net.points[own.node])
        order = [own for own in across if own.symbol] + [own for own in reversed(across) if not own.symbol]
        line = LoadLine(self.board, self.net, picture, (0, len(self.loads)), "truss-loads-across")
        points, found = line.find(polygon, order)
        self.forces |= found
        self.board.later(partial(draw_load_line, self.board, self.net, line, order, points))

    def _by_funicular(
        self,
        figures: tuple[Figure, Figure],
        loads: Mapping[int, Vector],
        holdings: Sequence[Holding],
        steps: tuple[str, str, str],
    ) -> SupportFunicular:
        found = SupportFunicular(self.board, self.net, figures, self._named(loads), holdings, steps)
        for number, holding in enumerate(holdings):
            self._add(holding, found.force(number).value)
        return found

    def _by_halves(self, hinge: int, length: Scale) -> None:
        """Under the loads on one half, the other is a link from its pin to the hinge."""
        board, net = self.board, self.net
        first, second = (hold.node for hold in net.holds)
        half, number = net.reached(first, not_past=hinge), 0
        for pin, other in ((first, second), (second, first)):
            loads = {node: force for node, force in self.loads.items() if (node in half) == (pin == first)}
            if not loads:
                continue
            sheet, number = board.sheet(f"half-{pin}"), number + 1
            plan = plan_figure(board, "plan", board.scale(f"{sheet.key}-length", "length", length.per_mm))
            polygon, link = (
                self._polygon(sheet.key, loads),
                line_through(Point(*net.points[other]), Point(*net.points[hinge])),
            )
            sheet.stack, sheet.side, sheet.title, sheet.method = [plan], polygon, "truss", "truss-reactions"
            sheet.is_prelude = True
            board.step(
                "one-half",
                **{
                    key: Label(name=net.names[node]) for key, node in (("pin", pin), ("other", other), ("hinge", hinge))
                },
            )
            holdings = [(other, (link.dx, link.dy)), (pin, EAST), (pin, UP)]
            found = self._by_funicular(
                (plan, polygon), loads, holdings, ("force-polygon", "sides-from-pin", "truss-closing-on-link")
            )
            board.later(partial(draw_half, board, net, found, self._named(loads), hinge, number))
