"""The pictures of a frame with its links cut, and the moments in each of its states."""

from functools import partial

from graphostatik.board import Board, Figure, Label, Role, Shape
from graphostatik.board.claims import Says
from graphostatik.board.elements import indexed
from graphostatik.construct.frame.pictures import draw_given, draw_members
from graphostatik.construct.methods.loads import pushes
from graphostatik.construct.methods.member_diagrams import MemberDiagram, diagrams_on
from graphostatik.construct.pictures.net import draw_force, ground_side, places, plan_figure
from graphostatik.model.names.frame import MemberPeak, SectionMoment, SectionTension
from graphostatik.model.names.grammar import LEFT, RIGHT

from .released import Released

NIL = 1e-9  # of the loads


def draw_released(board: Board, picture: Figure, state: Released, step: int) -> None:
    with board.given():
        board.later(partial(draw_given, picture, state.frame, state.whole, board.lettering))
    with board.during(step):
        board.later(partial(_draw_links, picture, state))


def _symbol(state: Released, link: int) -> str:
    return indexed("X", state.case.cut.index(link) + 1, len(state.case.cut))


def _draw_links(fig: Figure, state: Released) -> None:
    """With the supports that only they reach."""
    net = state.whole
    at = [fig.given(*point) for point in places(fig, net.points)]
    for link in state.case.cut:
        ends = (at[node] for node in net.bars[link].nodes)
        fig.draw(Role.CLOSING_RAY, *ends, label=Label(_symbol(state, link), rank=2))
    for link in state.case.idle:
        fig.draw(Role.BARE_MEMBER, *(at[node] for node in net.bars[link].nodes))
    for node in {node for link in state.case.idle for node in net.bars[link].nodes}:
        if net.names[node] not in state.net.index:
            fig.draw(Role.SUPPORT, at[node], shape=Shape.HINGE, label=Label(name=net.names[node], rank=2))
    for hold in (hold for hold in net.holds if net.names[hold.node] not in state.net.index):
        label, side = Label(name=net.names[hold.node], rank=2), ground_side(net, hold.node, pushes(hold))
        fig.draw(Role.SUPPORT, at[hold.node], shape=Shape.PIN, across=side, label=label)


def moments_of(board: Board, state: Released) -> Figure:
    unit, net = state.case.unit, state.net
    scale = board.scale("states", "length", state.whole.size / 120)
    fig = plan_figure(board, "released-moments" if unit is None else "unit-moments", scale, 0.6)
    fig.case, fig.kin = state.case, "states"
    if unit is not None:
        fig.subject = Label(_symbol(state, unit), 1.0, "force", form="given")
    outlines = [[(t, M / state.times) for t, M in state.forces.outline("M", k)] for k in range(len(net.bars))]
    greatest = max(abs(moment) for outline in outlines for _, moment in outline)
    least = 1e-7 * state.frame.force * net.size / state.times
    diagrams = diagrams_on(board, fig, state.model, net, max(greatest, least), 0.4)
    board.later(partial(_draw_state, fig, state, list(zip(diagrams, outlines, strict=True))))
    return fig


def _draw_state(fig: Figure, state: Released, drawn: list[tuple[MemberDiagram, list[tuple[float, float]]]]) -> None:
    draw_members(fig, state.frame)
    marked: set[tuple[float, float]] = set()
    form = "bare" if state.case.unit is None else "factor"  # the loads' decimals would leave m with two figures
    for number, (diagram, outline) in enumerate(drawn):
        diagram.draw(outline)
        bar = state.net.bars[number]
        peaks = (state.forces.peak(MemberPeak(number, 0, sign)) for sign in (1, -1))
        for x, side in dict.fromkeys([(0.0, RIGHT), (bar.length, LEFT), *peaks]):
            reading = diagram.worked_out(x / bar.length, state.forces.at("M", number, x, side) / state.times)
            if (spot := (round(reading.end.x, 3), round(reading.end.y, 3))) not in marked:
                marked.add(spot)
                diagram.label(x / bar.length, SectionMoment(number, 0, x, side), reading, 2, form)
        if bar.EA and abs(tension := state.forces.at("N", number, 0.0, RIGHT)) > NIL * state.frame.force:
            symbol = f"{'N_{0}' if state.case.unit is None else 'n'}([{bar.caption}])"
            claim = Says(SectionTension(number, 0, 0.0, RIGHT))
            fig.legend.append((None, Label(symbol, tension / state.times, "force", claim=claim)))
    if state.case.unit is not None:
        at = places(fig, state.net.points)
        fig.draw(
            Role.GUIDE, *places(fig, [state.whole.points[node] for node in state.whole.bars[state.case.unit].nodes])
        )
        for node, pull in state.frame.forces.items():
            draw_force(fig, Role.LOAD, at[node], pull, pull, None, "")
