"""The moments that rigid joints add to a truss (Engesser 1893, pp. 7 to 17)."""

from dataclasses import replace
from functools import partial

from graphostatik.board import Board, Label, Margins, Point, Reading, Role, Shape
from graphostatik.board.elements import UP
from graphostatik.construct.frame.moments import draw_closing, fixed_points, state_figure
from graphostatik.construct.frame.sway import rotations
from graphostatik.construct.methods.rigid_joints.developed import Developed
from graphostatik.construct.methods.rigid_joints.joints import sense, turned_by, until_still
from graphostatik.construct.methods.rigid_joints.member_moments import diagrams_on
from graphostatik.construct.methods.tables import set_table, summed
from graphostatik.construct.methods.williot import Williot
from graphostatik.construct.pictures.elevation import length_scale
from graphostatik.construct.pictures.net import draw_net, plan_figure, plan_scale, state_stiffness
from graphostatik.model.names.grammar import LEFT, RIGHT, Question
from graphostatik.model.truss import Truss

from .cremona import Cremona

LONGEST_RING_SHOWN = 26


class Secondary:
    def __init__(self, model: Truss, board: Board, cremona: Cremona, williot: Williot) -> None:
        self.model, self.board, self.cremona, self.net = model, board, cremona, model.net
        net, self.ring = model.net, dict[tuple[int, int], float]()
        self.psi = rotations(net, {node: williot.moved(node) for node in range(len(net.names))})
        self.scale = board.scale("rotation", "rotation", max(map(abs, self.psi)) / 40)
        self.turns = board.figure("joint-turns", y=self.scale, margins=Margins(6, 8, 6, 6), tallest=70)
        known = self._by_ring() if model.method == "chord" else {}
        sheet = board.sheet("secondary")
        sheet.title, sheet.method = "truss", f"secondary-{model.method}"
        if not known:
            board.step("bar-turns")
        board.step("joints-of-ring" if known else "joints-balanced")
        self.phi = self._balance(known)
        board.later(self._draw_turns)
        board.step("secondary-moments")
        self.fig = plan_figure(board, "secondary", plan_scale(board, model, net, "secondary-length"), 8.0)
        self.ends = [
            self._end_moment(k, near, far) for k, bar in enumerate(net.bars) for near, far in (bar.nodes, bar[2:0:-1])
        ]
        self.diagrams = diagrams_on(board, self.fig, model, net, max(map(abs, self.ends)), 0.27)
        state_stiffness(self.fig, net, "EI")
        board.later(self._draw_moments)
        sheet.stack = [self.fig, self.turns]
        heads = [Label(phrase="bar"), Label("ψ[, mrad]"), Label("M_{1}"), Label("M_{2}")]
        heads += [Label("σ_{N}"), Label("σ_{M}"), Label("%")] * model.has_sections
        board.remark("secondary-table" + "-stresses" * model.has_sections)
        set_table(
            board,
            "secondary-table",
            heads,
            (14.0, 14.0, 12.0, 12.0, 13.0, 12.0, 9.0)[: len(heads)],
            len(net.bars),
            self._row,
        )

    def _by_ring(self) -> dict[int, float]:
        """The outer bars alone, as a closed continuous beam whose supports have sunk."""
        board, net, ring = self.board, self.net, self.model.ring
        numbers = [net.joining[pair] for pair in zip(ring, [*ring[1:], ring[0]], strict=True)]
        bars = tuple(
            net.bars[k] if net.bars[k].start == node else net.bars[k].turned()
            for k, node in zip(numbers, ring, strict=True)
        )
        frame, psi = Developed(replace(net, bars=bars)), [self.psi[k] for k in numbers]
        sheet = board.sheet("ring")
        sheet.title, sheet.method = "truss", "secondary-chord"
        board.step("bar-turns")
        board.step("ring-points")
        joints = fixed_points(
            board, frame, length_scale(board, self.model, frame.girder.length, [], key="ring", share=1)
        )
        board.later(partial(joints.draw_members, joints.fig, Role.MEMBER))
        board.later(partial(joints.draw_fixed_points, "last" * (len(ring) <= LONGEST_RING_SHOWN)))
        board.step("ring-moments")
        scale = board.scale("ring-moments", "moment", max(map(abs, psi)) * max(joints.stiffness) / 40)
        own, fig = (state_figure(board, joints, name, scale) for name in ("ring-crossing", "ring-moments"))
        own.tallest = fig.tallest = 2 * fig.tallest
        state = joints.carry(fig, turned_by(psi), {})
        board.later(partial(joints.draw_crossing_lines, own, state))
        board.later(partial(draw_closing, fig, joints, state.ends))
        sheet.stack, moments = [joints.fig, own, fig], [height * scale.per_mm for height in state.ends]
        for end, moment in enumerate(moments):
            self.ring[joints.nodes[end], joints.nodes[end ^ 1]] = sense(end) * moment
        return {
            node: psi[k] - span.alpha * moments[2 * k] - span.beta * moments[2 * k + 1]
            for k, (node, span) in enumerate(zip(ring, joints.spans[::2], strict=True))
        }

    def _place(self, node: int) -> float:
        return self._order[node] * min(0.62 * self.board.width / len(self._order), 16 * self.board.lettering)

    def _balance(self, known: dict[int, float]) -> list[float]:
        """Each joint in turn takes the weighted mean of what its bars ask of it, until none moves."""
        net, fig, mm = self.net, self.turns, self.scale.mm
        self._order = {node: k for k, node in enumerate(sorted(range(len(net.names)), key=net.points.__getitem__))}
        heights = [mm(known.get(node, 0.0)) for node in range(len(net.names))]
        weights, psi = [bar.EI / bar.length for bar in net.bars], [mm(turn) for turn in self.psi]
        free, size = [node for node in self._order if node not in known], max(map(abs, psi)) or 1.0

        def sweep(order: int) -> float:
            moved = 0.0
            for node in free[::order]:
                own = net.around[node]
                mean = sum(weights[k] * (3 * psi[k] - heights[far]) for k, far in own) / sum(
                    2 * weights[k] for k, _ in own
                )
                height = fig.point(self._place(node), mean).y
                moved, heights[node] = max(moved, abs(height - heights[node])), height
            return moved / size

        until_still(fig, sweep)
        return [height * self.scale.per_mm for height in heights]

    def _draw_turns(self) -> None:
        fig, mm, count = self.turns, self.scale.mm, len(self.phi)
        fig.draw(Role.AXIS, Point(-3.0, 0.0), Point(max(map(self._place, range(count))) + 3, 0.0))
        for node, phi in enumerate(self.phi):
            x = self._place(node)
            label = Label(name=self.net.names[node], toward=(0.0, -1.0 if phi > 0 else 1.0), rank=3)
            fig.draw(Role.AXIS, Point(x, 0.0), shape=Shape.NOTE, label=label if count < 45 else None)
            fig.draw(Role.RESULT, Point(x, 0.0), Point(x, mm(phi)))
            fig.draw(Role.RESULT, Point(x, mm(phi)), shape=Shape.DOT)
            for bar, _ in self.net.around[node]:
                fig.draw(Role.FROM_LEFT, Point(x - 1.3, mm(self.psi[bar])), Point(x + 1.3, mm(self.psi[bar])))

    def _end_moment(self, number: int, near: int, far: int) -> float:
        bar = self.net.bars[number]
        by_turns = 2 * bar.EI / bar.length * (2 * self.phi[near] + self.phi[far] - 3 * self.psi[number])
        return self.ring.get((near, far), by_turns)

    def _draw_moments(self) -> None:
        draw_net(self.fig, self.net, Role.MEMBER_AXIS, hinged=False)
        for k, diagram in enumerate(self.diagrams):
            diagram.draw([(0.0, -self.ends[2 * k]), (1.0, self.ends[2 * k + 1])])

    def _stresses(self, number: int) -> tuple[float, float]:
        bar, moment = self.net.bars[number], max(map(abs, self.ends[2 * number : 2 * number + 2]))
        return self.cremona.force(number).value / bar.area, moment * bar.fibre / bar.inertia

    def _row(self, k: int) -> list[tuple[Label, Role, int]]:
        cells = [Label("", self.psi[k], "rotation", form="signed")]
        cells += [Label("", moment, "moment", form="signed") for moment in self.ends[2 * k : 2 * k + 2]]
        if self.model.has_sections:
            primary, secondary = self._stresses(k)
            cells += [Label("", primary, "stress", form="signed"), Label("", secondary, "stress", form="bare")]
            cells.append(Label(f"[{100 * secondary / abs(primary):.0f}]" if 10 * abs(primary) > secondary else "–"))
        return [(Label(name=self.net.bars[k].name), Role.AXIS, 0), *((cell, Role.READING, 0) for cell in cells)]

    def measure(self, question: Question) -> Reading:
        what, number, end = question.what, question.number, int(question.side == LEFT)
        if what == "M":
            return self.diagrams[number].reading(end, sense(end) * self.ends[2 * number + end], sense(end))
        if what == "psi":
            x = self._place(self.net.bars[number].start)
            return self.turns.read(Point(x, 0.0), self.turns.point(x, self.scale.mm(self.psi[number])), UP, self.scale)
        return summed(self.board, self._stresses(number)[what == "secondary"], "stress", (self.fig.key,))

    def main_values(self) -> list[tuple[str, Question]]:
        net, found = self.net, []
        for end in sorted(range(len(self.ends)), key=lambda k: -float(f"{abs(self.ends[k]):.6g}")):
            name = "-".join(net.bars[end // 2].name.split("-")[:: -sense(end)])
            found.append((f"M({name})", Question("M", "moment", side=LEFT if end % 2 else RIGHT, number=end // 2)))
        words = {"psi": "rotation"} | dict.fromkeys(("primary", "secondary") * self.model.has_sections, "stress")
        return found + [
            (f"{word}({bar.name})", Question(word, quantity, number=k))
            for word, quantity in words.items()
            for k, bar in enumerate(net.bars)
        ]

    def mark(self, question: Question, reading: Reading) -> None:
        if question.what == "M" and abs(reading.length) > 2.5 and len(self.net.bars) < 60:
            self.diagrams[question.number].label(int(question.side == LEFT), reading, 3)
