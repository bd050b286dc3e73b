"""The sheet of one funicular that gives a truss's reactions."""

from itertools import pairwise

from graphostatik.board import Board, Label, Role, Sheet
from graphostatik.board.claims import Directed, Relation, SaysSize, ToMember
from graphostatik.board.elements import EAST, UP
from graphostatik.construct.jobs import says
from graphostatik.construct.methods.plane_forces.funicular import draw_in_polygon, reach
from graphostatik.construct.pictures.net import draw_force, draw_net, open_side, state_angles
from graphostatik.model.names.net import NodeReaction
from graphostatik.model.names.questions import Question
from graphostatik.model.names.truss import UnderLoadsOn
from graphostatik.model.parts.net import Net

from .outer_forces import load_label
from .reactions import SupportFunicular


class ReactionSheet:
    def __init__(self, board: Board, net: Net, sheet: Sheet, found: SupportFunicular, primes: int) -> None:
        """The reactions of a half bear so many `primes`."""
        self.board, self.net, self.found, self.primes = board, net, found, primes
        self.plan, self.polygon = found.funicular.plan, found.funicular.polygon
        sheet.stack, sheet.side, sheet.title, sheet.method = [self.plan], self.polygon, "truss", "truss-reactions"
        sheet.is_prelude = True
        board.later(self._draw)

    def _draw(self) -> None:
        board, found, funicular = self.board, self.found, self.found.funicular
        with board.during(found.closing_step):
            found.balance.draw_closing_line()
            for number in found.balance.forces:
                self._draw_reaction(number)
        with board.given():
            self._draw_picture()
        if found.hinge is not None:
            with board.during(found.polygon_step - 1):
                other = found.holdings[0][0]
                claim = ToMember(Relation.JOINS, other, found.hinge)
                self.plan.draw(Role.CLOSING_RAY, found.at[other], found.at[found.hinge], claims=[claim])
        with board.during(found.polygon_step):
            for force, (a, b) in zip(funicular.forces, pairwise(funicular.stations), strict=True):
                draw_in_polygon(self.polygon, Role.LOAD, a, b, Label(force.symbol, rank=3), force.symbol)
        with board.during(found.rays_step):
            funicular.draw_rays()
        with board.during(found.sides_step):
            self._draw_sides()

    def _draw_picture(self) -> None:
        net, plan, loads, symbols = self.net, self.plan, self.found.loads, self.found.symbols
        draw_net(plan, net, Role.BARE_MEMBER)
        for node, force in loads.items():
            label = Label(symbols[node], rank=3)
            draw_force(plan, Role.LOAD, self.found.at[node], force, open_side(net, node), label, symbols[node])
        for node in sorted(loads, key=net.points.__getitem__):
            plan.legend.append((None, load_label(symbols[node], loads[node])))
        state_angles(plan, net, [(symbols[node], force) for node, force in loads.items()])

    def _draw_sides(self) -> None:
        plan, funicular, balance = self.plan, self.found.funicular, self.found.balance
        for force, corner in zip(funicular.forces, funicular.corners, strict=True):
            plan.draw(Role.ACTION, *reach(plan, force.line, [force.line.point(0.0), corner]))
        line, cut = self.found.lines[balance.plan.alone], [balance.cut] if balance.cut else []
        plan.draw(Role.ACTION, *reach(plan, line, [line.point(0.0), *cut]))
        funicular.draw_sides([balance.plan.node], cut)

    def _draw_reaction(self, number: int) -> None:
        (node, way), reading = self.found.holdings[number], self.found.force(number)
        if abs(reading.length) <= 1e-6:
            return
        parts = {self._reaction(node, 0): EAST, self._reaction(node, 1): UP}
        label = Label("", abs(reading.value), "force", claim=SaysSize(tuple(parts)))
        index = ""
        if way in (EAST, UP):
            question = self._reaction(node, (EAST, UP).index(way))
            parts, label, index = {question: way}, says(question, reading), "_{x}" if way == EAST else "_{y}"
        label = label._replace(symbol=f"R{'′' * self.primes}{index}([{self.net.names[node]}])")
        claims = [Directed(tuple(parts.items()))]
        draw_in_polygon(self.polygon, Role.REACTION, reading.start, reading.end, label, f"held-{number}", claims)

    def _reaction(self, node: int, axis: int) -> Question:
        whole = NodeReaction(node, axis)
        return whole if self.found.hinge is None else UnderLoadsOn(whole, tuple(self.found.loads))
