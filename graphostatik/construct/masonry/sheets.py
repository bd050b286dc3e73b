"""The sheets of a masonry arch: its two extreme thrusts, its collapse, and its least thickness and tilt."""

from functools import partial

from graphostatik.board import Board, Figure, Label, Margins, Point, Reading, Role, Scale, Shape, Sheet
from graphostatik.board.claims import AsLongAs, Says
from graphostatik.board.elements import DOWN, UP
from graphostatik.construct.jobs import says
from graphostatik.construct.methods.tables import table
from graphostatik.construct.pictures.scales import keep_given_length, length_scale
from graphostatik.model.masonry import Masonry
from graphostatik.model.names.masonry import (
    CENTRAL,
    COLLAPSE,
    GREATEST,
    LEAST,
    RING_ALONE,
    THINNEST,
    TILT,
    BlockWeight,
    LeastThickness,
    LineThrust,
    LoadFactor,
)
from graphostatik.model.names.questions import Question

from . import pictures
from .limits import Found, lines_of
from .line_ink import draw_line, draw_pole_finding, draw_trial
from .mechanism import draw_mechanism
from .thrust_lines import LoadLine, ThrustLine
from .trials import SIZE, Trials
from .weights import State

TRIAL_DEPTH = 0.17  # of the arch's width
FAR = 1.6  # times the loads: a greater thrust gets a polygon of its own, or the load line would be too short to use
MOST_TABLED = 72


class MasonrySheets:
    def __init__(self, model: Masonry, board: Board) -> None:
        self.model, self.board, self.state = model, board, State.of(model)
        self.found, self.lines = board.keep("lines", partial(lines_of, model)), dict[str, ThrustLine]()
        self._first_sheet()
        if COLLAPSE in self.found:
            sheet = self._sheet(COLLAPSE, "masonry-collapse")
            sheet.is_apart = True  # the arch as it stands is to have its sheet to itself
            self._limit(sheet, COLLAPSE)
            self._mechanism(sheet, COLLAPSE)
        if LEAST in self.found and (names := [name for name in (THINNEST, TILT) if name in self.found]):
            sheet = self._sheet("-".join(names), "masonry-limits")
            sheet.is_apart = COLLAPSE not in self.found
            for name in names:
                self._limit(sheet, name)
            self._mechanism(sheet, names[-1])

    def _sheet(self, method: str, key: str) -> Sheet:
        sheet = self.board.sheet(key)
        sheet.title, sheet.method = "masonry", f"masonry-{method}"
        return sheet

    def _rough_thrust(self, found: Found) -> float:
        """As a share of the loads, so that a scale can be chosen."""
        tried = Trials(found.state, self.model.size).through(found.hinges)
        return abs(tried.pole.x) / SIZE if tried else 0.0

    def _polygon(self, key: str, found: Found, title: str = "force-polygon") -> Figure:
        reach = found.state.total * max(1.0, self._rough_thrust(found))
        force = self.board.scale(key, "force", reach / 150)
        return self.board.figure(key, title, x=force, y=force, margins=Margins(7, 6, 7, 4), share=0.8)

    def _first_sheet(self) -> None:
        model, board, sheet = self.model, self.board, self._sheet("thrusts", "masonry")
        name = next(name for name in (LEAST, RING_ALONE, THINNEST, CENTRAL) if name in self.found)
        corners = [point for joint in self.state.joints for point in joint]
        width, height = (max(own) - min(own) for own in zip(*corners, strict=True))
        height += model.fill.level - model.top if model.fill else 0.0
        length = length_scale(
            board, model, width, [], least=(height + TRIAL_DEPTH * width) / (150 if model.loads else 175), share=0.92
        )
        margins = Margins(3, 4, 3, 18 if model.loads else 4)
        title = "masonry-best" if name != LEAST else "masonry" if GREATEST in self.found else "masonry-least"
        self.fig = fig = board.figure("masonry", title, x=length, margins=margins, states_task=True)
        self.polygon = polygon = self._polygon("force-polygon", self.found[name])
        trial_fig = board.figure("trial-funicular", x=length, margins=Margins(0, 4, 0, 4), has_free_pole=True)
        sheet.stack, sheet.side = [fig, trial_fig], polygon
        state = self.found[name].state
        board.later(partial(self._draw_given, state))
        board.remark("masonry")
        board.step("masonry-weights")
        assert polygon.x
        distance = polygon.x.mm(_greatest_moment(state) / (TRIAL_DEPTH * width)) / board.leaning.depth**0.5
        self.loads = loads = LoadLine(state, fig, polygon, trial_fig, distance)
        board.later(partial(pictures.draw_load_line, polygon, model, state, loads.stations, board.lettering))
        board.step("trial-pole")
        board.later(partial(draw_trial, loads))
        board.step(f"masonry-hinges-{name}")
        self.lines[name] = line = ThrustLine(name, self.found[name], loads)
        board.later(partial(draw_pole_finding, line, 0))
        board.step("masonry-line" if line.has_thrust else "masonry-no-thrust")
        pole = "O_{1}" if GREATEST in self.found else "O"
        board.later(lambda: draw_line(line, pole, board.lettering, self.lines.get(GREATEST)))
        if GREATEST in self.found:
            self._greatest(sheet)
        if name != THINNEST:
            self._table_of_weights(sheet)

    def _greatest(self, sheet: Sheet) -> None:
        board, found, loads = self.board, self.found[GREATEST], self.loads
        is_far = self._rough_thrust(found) > max(FAR, 3 * self._rough_thrust(self.found[LEAST]))
        board.step("masonry-hinges-far" if is_far else "masonry-hinges-greatest")
        if is_far:
            sheet.stack.append(self._polygon("far-polygon", found, "far-polygon"))
            loads = self._load_line(found.state, self.fig, sheet.stack[-1])
        self.lines[GREATEST] = line = ThrustLine(GREATEST, found, loads)
        if not is_far:
            board.later(partial(draw_pole_finding, line, 1))
        board.later(partial(draw_line, line, "O_{2}"))

    def _load_line(self, state: State, plan: Figure, polygon: Figure) -> LoadLine:
        """Its trial funicular is not printed: the first sheet shows how that goes."""
        loads = LoadLine(state, plan, polygon, self.board.figure("scrap-trial", x=plan.x))
        self.board.later(
            partial(pictures.draw_load_line, polygon, self.model, state, loads.stations, self.board.lettering)
        )
        return loads

    def _draw_given(self, state: State) -> None:
        model, fig, size = self.model, self.fig, self.board.lettering
        with self.board.given():
            pictures.draw_stones(fig, model, model.ring)
            pictures.draw_weights(fig, model, state._replace(ring=model.ring), size)
            pictures.draw_point_loads(fig, model, self.state)
            pictures.draw_sizes(fig, model, size)
        if LEAST not in self.found and THINNEST in self.found:
            pictures.draw_outline(fig, state.ring)

    def _table_of_weights(self, sheet: Sheet) -> None:
        """Equal weights need none."""
        weights = [load for load in self.state.loads if load.is_weight]

        def size_of(block: int, symbol: str = "", form: str = "bare") -> Label:
            return Label(symbol, weights[block].size, "force", form=form, claim=Says(BlockWeight(block)))

        def row(block: int) -> list[tuple[Label, Role, int]]:
            return [(Label(name=pictures.block_name(self.model, block)), Role.LOAD, 0), (size_of(block), Role.AXIS, 0)]

        with self.board.given():
            if all(abs(load.size / weights[0].size - 1) < 1e-9 for load in weights):
                self.fig.legend.append((None, size_of(0, "W_{i}", "unit")))
            elif len(weights) <= MOST_TABLED:
                heads = [Label("i"), Label("W_{i}", quantity="force", form="axis")]
                width = self.board.width / self.board.lettering * 0.7
                sheet.stack.append(
                    table(self.board, "block-weights", heads, (6.0, 15.0), range(len(weights)), row, width)
                )

    def _length(self, key: str) -> Scale:
        keep_given_length(self.board, self.model, key)
        return self.board.scale(key, "length", self.model.size / 250)

    def _plan(self, key: str, length: Scale) -> Figure:
        margins = Margins(3, 4, 3, 18 if self.model.loads else 4)
        return self.board.figure(key, x=length, y=length, margins=margins, kin=key, share=2.0)

    def _limit(self, sheet: Sheet, name: str) -> None:
        board, found = self.board, self.found[name]
        plan = self._plan(f"masonry-{name}", self._length(f"{name}-length"))
        polygon = self._polygon(f"{name}-polygon", found)
        polygon.kin = plan.kin
        sheet.stack += plan, polygon
        board.step(f"masonry-{name}")
        board.later(partial(self._draw_limit, plan, name))
        self.lines[name] = line = ThrustLine(name, found, self._load_line(found.state, plan, polygon))
        board.later(partial(draw_line, line, "O"))

    def _draw_limit(self, plan: Figure, name: str) -> None:
        model, found = self.model, self.found[name]
        pictures.draw_stones(plan, model, found.state.ring)
        pictures.draw_weights(plan, model, found.state, self.board.lettering)
        pictures.draw_point_loads(plan, model, found.state, found.factor if name == COLLAPSE else None)
        if name == THINNEST:
            pictures.draw_outline(plan, model.ring)
            label = Label("t_{[min]}", found.factor * model.least_thickness, "length", claim=Says(LeastThickness()))
        else:
            label = Label("λ" if name == COLLAPSE else "[tan] α", found.factor, claim=Says(LoadFactor(name)))
        plan.legend.append((None, label))

    def _mechanism(self, sheet: Sheet, name: str) -> None:
        """None is drawn of a joint that opens along all its length."""
        found = self.found[name]
        if len({hinge.joint for hinge in found.all_hinges}) == 4:
            key = "mechanism" if name == COLLAPSE else "tilted-mechanism"
            sheet.stack.append(fig := self._plan(key, self._length(f"{sheet.key}-mechanism")))
            fig.margins, fig.share = Margins(2, 4, 2, 4), 1.6
            self.board.step("masonry-mechanism", mechanism=Label(name=key))
            self.board.later(partial(draw_mechanism, fig, self.model, found))

    def mark(self, question: Question, reading: Reading, rank: int) -> None:
        """A thrust is dimensioned clear of the rays: the least above the load line, the greatest under it."""
        if isinstance(question, LineThrust):
            line, size = self.lines[question.line], self.board.lettering
            is_least, pole, polygon = question.line == LEAST, line.pole, line.polygon
            level = line.loads.stations[0].y + 4 * size if is_least else line.loads.stations[-1].y - 4 * size
            ends = polygon.given(pole.x, level), polygon.given(0.0, level)
            polygon.draw(Role.GUIDE, pole, Point(pole.x, level))
            label = says(question, reading, rank=rank, toward=UP if is_least else DOWN)
            polygon.draw(Role.READING, *ends, shape=Shape.DIMENSION, label=label, claims=[AsLongAs(question)])


def _greatest_moment(state: State) -> float:
    """Roughly, of a simple beam under the same loads."""
    left, right = state.joints[0].outer[0], state.joints[-1].outer[0]
    return sum(load.size * max(min(load.at[0] - left, right - load.at[0]), 0.0) for load in state.loads) / 2
