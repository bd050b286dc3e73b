"""A truss's own weight, from the sum of its bar forces times their lengths (Stüssi, in Habashi 1954)."""

from graphostatik.board import Board, Reading, Role
from graphostatik.construct.jobs import worked_out
from graphostatik.construct.methods.chart import Axis, Chart, width_scale
from graphostatik.construct.methods.loads import node_forces
from graphostatik.model.names.questions import Question
from graphostatik.model.names.truss import LimitSpan, OwnWeight, WeightFactor
from graphostatik.model.reading.errors import refusal
from graphostatik.model.truss import Truss


def self_weight(model: Truss, board: Board, total: float) -> dict[Question, Reading]:
    """`total` is Σ|N|·s. The truss's own weight is taken to be spread as its loads are."""
    span = model.support_places[-1] - model.support_places[0] or model.net.extent[0]  # a cantilever's is its length
    load = -sum(y for _, y in node_forces(model.node_loads).values()) / span
    breaking_length = (model.stress or 0.0) / (model.density or model.units.steel)
    beta = total / (load * span**2)
    limit = breaking_length / ((model.mu or 1.0) * beta) if beta else 0.0
    if not span < limit < 1e6 * span:
        cause = f"the span, {span:.6g}, is at or past its limit span, {limit:.6g}"
        raise refusal(
            "stress", cause if 0 < limit <= span else "gives no limit span, as the bars carry next to nothing"
        )
    sheet, reach = board.sheet("self-weight"), Axis("", "length", limit)
    rise = Axis("g", "load", load * span / (limit - span), -load)
    chart = Chart(board, "self-weight", reach, rise, width_scale(board, "limit", reach))
    sheet.stack, sheet.title, sheet.method = [chart.fig], "truss", "self-weight"
    board.remark("historical")
    board.step("limit-span")
    end = chart.read_x(chart.plot(limit, 0.0), "l_{gr}")
    board.step("own-lever")
    weight = chart.read_y(chart.lever(span, limit - span, load, ("l", "l_{gr} − l", "w"), Role.FROM_LEFT), "g_{h}")
    chart.mark(LimitSpan(), end)
    chart.mark(OwnWeight(), weight)
    return {WeightFactor(): worked_out(board, beta, "ratio", (chart.fig.key,)), LimitSpan(): end, OwnWeight(): weight}
