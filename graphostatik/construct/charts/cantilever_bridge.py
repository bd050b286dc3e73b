"""Habashi's charts: the best hinges, the weights by similar triangles, and what a standing bridge says of itself."""

from collections.abc import Callable

from graphostatik.board import Board, Label, Point, Reading, Role, Shape
from graphostatik.board.claims import OnDiagram
from graphostatik.board.elements import EAST, UP
from graphostatik.board.figure import ORIGIN, upright
from graphostatik.construct.jobs import Construction, says, worked_out
from graphostatik.construct.methods.chart import Axis, Chart, side_chart, state_given, width_scale
from graphostatik.model.cantilever_bridge import BEST_PHI, BEST_XI, USUAL_SIDE, Built, CantileverBridge
from graphostatik.model.names.charts import ChartCurve
from graphostatik.model.names.questions import Question
from graphostatik.model.reading.errors import refusal

from .answers import ChartAnswers
from .bridge_elevation import Elevation
from .bridge_loads import breaking_length, limit_spans, main_load, side_load

SYMBOLS = {"xi_best": "ξ", "xi_lorin": "ξ_{[Lorin]}", "L_limit": "L_{gr}", "L_practical": "L_{gr}/4", "beta": "β"}
SYMBOLS |= {"g_h": "g_{h}", "g_H": "g_{H}", "g_side": "g_{s}", "g_best": "g_{[min]}", "saving": "Δg/g_{H}", "mu": "μ"}
SYMBOLS |= {"suspended_limit": "l_{gr}", "cantilever_limit": "l_{k,gr}", "phi_deck": "φ_{f}", "phi_traffic": "φ_{p}"}
SYMBOLS |= {"M_pier": "M_{A}", "M_middle": "M_{m}"}


class CantileverBridgeConstruction(ChartAnswers):
    def __init__(self, model: CantileverBridge, board: Board) -> None:
        super().__init__()
        self.model, self.board = model, board
        self.side = model.side_span or USUAL_SIDE * model.span
        if model.built:
            self.xi = model.xi or 0.0
            self._assess(model.built)
        else:
            best = self._hinges()
            self.xi = model.xi or best
            self._weights()
            self._against_span()
        for sheet in board.sheets:
            sheet.title = "cantilever-bridge"
            board.remark_on(sheet.key, "historical")

    def _read(self, name: str, chart: Chart, point: Point, upward: bool = True) -> float:
        return self.keep(name, (chart.read_y if upward else chart.read_x)(point, SYMBOLS[name]), chart)

    def _hinges(self) -> float:
        """Each part's limit sets a limit to the whole span. In 1/L both are straight lines."""
        board, model, (suspended, cantilever) = self.board, self.model, limit_spans(self.model)
        sheet, xi = board.sheet("hinges"), Axis("ξ", "ratio", 1.0)
        across, whole = width_scale(board, "xi", xi), suspended + 2 * cantilever
        curves = Chart(board, "limit-curves", xi, Axis("L", "length", 1.6 * whole), across)
        lines = Chart(board, "limit-lines", xi, Axis("1/L", "per_length", max(1 / suspended, 0.5 / cantilever)), across)
        sheet.stack, sheet.method = [curves.fig, lines.fig], "hinges"
        given = [(SYMBOLS["suspended_limit"], suspended, "length"), (SYMBOLS["cantilever_limit"], cantilever, "length")]
        state_given(curves.fig, given)
        board.step("limit-curves")
        curves.curve(Role.FROM_LEFT, "suspended-limit", lambda x: suspended / x, 0.01, 1.0, Label("l_{gr}/ξ"))
        curves.curve(
            Role.FROM_RIGHT,
            "cantilever-limit",
            lambda x: 2 * cantilever / (1 - x),
            0.0,
            0.99,
            Label("2l_{k,gr}/(1 − ξ)"),
        )
        self._read("suspended_limit", curves, curves.plot(1.0, suspended))
        self.keep(
            "cantilever_limit", worked_out(board, cantilever, "length", (curves.fig.key,), SYMBOLS["cantilever_limit"])
        )
        board.step("limit-lines")
        ends = (ORIGIN, lines.plot(1.0, 1 / suspended)), (lines.plot(0.0, 0.5 / cantilever), lines.plot(1.0, 0.0))
        for role, pair in zip((Role.FROM_LEFT, Role.FROM_RIGHT), ends, strict=True):
            lines.fig.draw(role, *pair, shape=Shape.CURVE)
        crossing = lines.fig.meet(*(lines.fig.join(*pair) for pair in ends))
        best = self._read("xi_best", lines, crossing, False)
        self.limit = self._read("L_limit", curves, curves.plot(best, 1 / lines.read_y(crossing).value))
        if model.depth:
            board.step("lorin")
            flat = model.depth / model.span

            def cubic(x: float) -> float:
                return 6 * x**3 - (7.5 - 24 * flat) * x**2 + (3 + 16 * flat) * x - 1.5

            lorin = Chart(board, "lorin", xi, Axis("f", "ratio", 4.0, -1.5), across, 0.6)
            state_given(lorin.fig, [("h", model.depth, "length"), ("L", model.span, "length")])
            lorin.curve(Role.RESULT, "lorin", cubic, 0.0, 1.0)
            self._read("xi_lorin", lorin, lorin.crossing(lambda _: 0.0, cubic, 0.0, 1.0), False)
            sheet.stack.append(lorin.fig)
        return best

    def _carried(self, xi: float, suspended: float, load: float) -> float:
        return xi * suspended + (1 + xi) * load / 2

    def _worked_weights(self, span: float, xi: float, load: float, limits: tuple[float, float]) -> tuple[float, float]:
        """The two fourth proportionals, worked out."""
        own = load * xi * span / (limits[0] - xi * span)
        room = limits[1] - (1 - xi) * span / 2
        return own, self._carried(xi, own, load) * span / room

    def _lever_chart(self, name: str, reach: float, high: float, low: float) -> Chart:
        axes = Axis("", "length", reach), Axis("g", "load", 1.2 * high, -low)
        return Chart(self.board, name, *axes, self.length, key="levers")

    def _set_length(self, reach: float) -> None:
        whole = max(reach, self.model.span + 2 * self.side)
        self.length = width_scale(self.board, "length", Axis("", "length", whole))

    def _weights(self) -> None:
        board, model, xi, (suspended, cantilever) = self.board, self.model, self.xi, limit_spans(self.model)
        hung, room, load = xi * model.span, cantilever - (1 - xi) * model.span / 2, main_load(model)
        if min(suspended - hung, room) <= 0:
            raise refusal("span", "is so near its limit that the pencil passes it")
        self.sheet = board.sheet("weights")
        self.sheet.method = "cantilever-weights"
        self._set_length(max(suspended, model.span + room))
        rough = self._worked_weights(model.span, xi, load, limit_spans(model))
        first = self._lever_chart("suspended-lever", suspended, rough[0], load)
        state_given(first.fig, [(SYMBOLS["suspended_limit"], suspended, "length")])
        board.step("suspended-lever")
        tip = first.lever(hung, suspended - hung, load, ("l", "l_{gr} − l", "w"), Role.FROM_LEFT)
        own = self._read("g_h", first, tip)
        carried = self._carried(xi, own, load)
        second = self._lever_chart("main-lever", model.span + room, rough[1], carried)
        state_given(second.fig, [(SYMBOLS["cantilever_limit"], cantilever, "length")])
        board.step("main-lever")
        tip = second.lever(model.span, room, carried, ("L", "l_{k,gr} − l_{k}", "w′"), Role.FROM_RIGHT)
        main = self._read("g_H", second, tip)
        self.sheet.stack = [first.fig, second.fig]
        self._elevation(own, main)

    def _elevation(self, own: float, main: float) -> None:
        elevation = Elevation(self.board, self.model, self.length, self.xi, self.side, own, main)
        self.sheet.stack[:0] = elevation.figures
        for name, reading in elevation.moments(SYMBOLS["M_pier"], SYMBOLS["M_middle"]).items():
            self.keep(name, reading)

    def _against_span(self) -> None:
        board, model, xi, main = self.board, self.model, self.xi, self.kept["g_H"].reading.value
        sheet, spans = board.sheet("against-span"), Axis("L", "length", max(0.62 * self.limit, 1.15 * model.span))
        last = min(spans.high, 0.995 * min(limit_spans(model)[0] / xi, 2 * limit_spans(model)[1] / (1 - xi)))
        top = 1.3 * max(
            main, self._worked_weights(min(0.45 * self.limit, 0.8 * last), xi, main_load(model), limit_spans(model))[1]
        )
        chart = Chart(board, "against-span", spans, Axis("g", "load", top), width_scale(board, "spans", spans), 1.6)
        sheet.stack, sheet.method = [chart.fig], "against-span"
        board.step("against-span")

        def weight(part: int) -> Callable[[float], float]:
            return lambda span: self._worked_weights(span, xi, main_load(model), limit_spans(model))[part]

        for part, role, name in ((0, Role.FROM_LEFT, "g_h"), (1, Role.FROM_RIGHT, "g_H")):
            chart.curve(role, name, weight(part), 0.0, last, Label(SYMBOLS[name], toward=(-0.7, 0.7)))
        label = Label("L", model.span, "length", (-0.7, 0.7), "given")
        chart.fig.draw(
            Role.RESULTANT,
            chart.at(model.span, main),
            shape=Shape.DOT,
            label=label,
            claims=[OnDiagram(ChartCurve("g_H"))],
        )
        self._read("L_practical", chart, chart.plot(self.limit / 4, chart.y.high), False)
        if model.side_span:
            sheet.stack.append(fig := self._side_span(main, chart.across.mm(spans.high)).fig)
            state_given(fig, [("l_{s}", self.side, "length"), ("l_{i}", self._side_limit(), "length")])
            state_given(fig, [("g_{f}", model.deck, "load"), ("p", model.traffic, "load")])
            factors = {"f": model.side.phi_deck or model.phi_deck, "p": model.side.phi_traffic or model.phi_traffic}
            state_given(fig, [(f"φ_{{{index}}}", factor, "ratio") for index, factor in factors.items()])

    def _side_limit(self) -> float:
        return self.model.side.limit or limit_spans(self.model)[1]

    def _side_span(self, main: float, width: float) -> Chart:
        board, model, side = self.board, self.model, self.side
        limit, load = self._side_limit(), side_load(model)
        square = (side / model.span) ** 2
        if side <= 0.4 * model.span:
            board.step("side-lever")
            carried, reach = (
                (0.2622 * main + (0.345 - square / 2) * load) / square,
                Axis("", "length", limit + 1.5 * side),
            )
            rise = Axis("g", "load", carried * side / (limit + side / 2), -carried)
            chart = Chart(board, "side-lever", reach, rise, board.scale("side", "length", reach.high / width))
            tip = chart.lever(side, limit + side / 2, carried, ("l_{s}", "l_{i} + l_{s}/2", "w_{s}"), Role.RESULT)
            self._read("g_side", chart, tip)
            return chart
        is_long = side > 0.48 * model.span
        board.step("side-crossing-long" if is_long else "side-crossing")
        share = 1 - 0.46 / square + 0.185 / square**2 - 0.01825 / square**3 if is_long else 0.345 / square - 0.5

        def needed(assumed: float) -> float:
            turn = main / (assumed * square)
            return (
                side / (limit - side) * (share * load - assumed * turn * (0.3488 - 0.10645 * turn + 0.00796 * turn**2))
            )

        # Of the two crossings the heavier one holds: come down to it from above.
        high = side / (limit - side) * (abs(share) * load + main / square)
        low = next((g for k in range(4000) if needed(g := high * 0.998**k) > g), high)
        assumed = Axis("g", "load", 1.8 * low)
        chart = Chart(
            board,
            "side-crossing",
            assumed,
            assumed._replace(symbol="g′"),
            board.scale("side", "load", assumed.high / width),
        )
        chart.curve(Role.HELPER, "side-assumed", lambda g: g, 0.0, assumed.high)
        chart.curve(Role.RESULT, "side-needed", needed, 0.7 * low, assumed.high)
        self._read("g_side", chart, chart.crossing(lambda g: g, needed, low, low / 0.998))
        return chart

    def _assess(self, built: Built) -> None:
        board, model, xi, square = self.board, self.model, self.xi, self.model.span**2
        self.sheet = board.sheet("weights")
        self.sheet.method = "cantilever-built"
        own = (xi * built.g_h + (1 - xi) * built.g_H / 2) / built.g_H, built.sum_own / (square * built.g_H)
        share = (1 + xi) / 2 * own[1] / own[0]
        sums = built.sum_deck / square, built.sum_traffic / square
        across = Axis("", "ratio", 1.05 * max(1.0, own[0], share))
        top = 1.1 * max(own[1] / own[0], own[1], *sums, *(total / share for total in sums))
        chart = side_chart(board, self.sheet, "factors", across, Axis("", "ratio", top), tallest=60.0)
        chart.fig.share = 2.0  # three factors are read off it
        given = [("g_{h}", built.g_h, "load"), ("g_{H}", built.g_H, "load"), ("Σ_{g}", built.sum_own, "moment")]
        state_given(chart.fig, [*given, ("Σ_{f}", built.sum_deck, "section"), ("Σ_{p}", built.sum_traffic, "section")])

        def ratio(name: str, x: float, y: float, role: Role) -> float:
            point = chart.plot(x, y)
            tip = chart.fig.meet(chart.fig.join(ORIGIN, point), upright(chart.across.mm(1.0)))
            chart.fig.draw(role, ORIGIN, max(point, tip), shape=Shape.CURVE)
            chart.fig.draw(role, point, shape=Shape.RING)
            return self._read(name, chart, tip)

        board.step("factor-beta")
        beta = ratio("beta", *own, Role.RESULT)
        board.step("factor-phi")
        load = ratio("phi_deck", (1 + xi) / 2 * beta, sums[0], Role.FROM_LEFT) * model.deck
        load += ratio("phi_traffic", (1 + xi) / 2 * beta, sums[1], Role.FROM_RIGHT) * model.traffic
        self._limit_of(built, beta, self._carried(xi, built.g_h, load))

    def _limit_of(self, built: Built, beta: float, carried: float) -> None:
        """The main span's lever, worked backward."""
        board, model, span = self.board, self.model, self.model.span
        reach, arm = span + span * carried / built.g_H, (1 - self.xi) * span / 2
        self._set_length(reach)
        chart = self._lever_chart("main-lever", reach, built.g_H, carried)
        if model.stress:
            state_given(
                chart.fig, [("σ", model.stress, "stress"), ("γ", model.density or model.units.steel, "density")]
            )
        board.step("lever-backward")
        tip, pivot, fig = chart.plot(0.0, built.g_H), chart.plot(span, 0.0), chart.fig
        below = fig.meet(fig.join(tip, pivot), fig.join(chart.plot(0.0, -carried), chart.plot(span, -carried)))
        chart.draw_lever(tip, pivot, below, ("L", "l_{k,gr} − l_{k}", "w′"), Role.FROM_RIGHT)
        start = fig.lay_off(Point(pivot.x, below.y), -self.length.mm(arm))
        fig.draw(Role.HELPER, min(chart.at(0.0, -carried), start), below)
        reading = fig.read(start, below, EAST, self.length, SYMBOLS["cantilever_limit"])
        fig.draw(
            Role.READING,
            start,
            below,
            shape=Shape.DIMENSION,
            label=says(model.question("cantilever_limit"), reading, toward=UP),
        )
        limit = self.keep("cantilever_limit", reading)
        self._read("g_H", chart, tip)
        self.keep("g_h", worked_out(board, built.g_h, "load", (fig.key,), SYMBOLS["g_h"]))
        if whole := breaking_length(model):
            board.step("saving")
            load = BEST_PHI[0] * model.deck + BEST_PHI[1] * model.traffic
            best = self._worked_weights(span, BEST_XI, load, (BEST_XI * whole, (1 - BEST_XI) / 2 * whole))[1]
            best = self._read("g_best", chart, chart.plot(0.0, best))
            found = {"mu": whole / (beta * limit), "saving": 1 - best / built.g_H}
            for name, value in found.items():
                self.keep(name, worked_out(board, value, "ratio", (fig.key,), SYMBOLS[name]))
        self.sheet.stack = [fig]
        self._elevation(built.g_h, built.g_H)

    def measure(self, question: Question) -> Reading:
        given = ["g_h", "g_H"] if self.model.built else self.model.present("suspended_limit", "cantilever_limit")
        return super().measure(question)._replace(is_given=question.word in given)


def construct(model: CantileverBridge, board: Board) -> Construction:
    charts = CantileverBridgeConstruction(model, board)
    return Construction(charts, charts)
