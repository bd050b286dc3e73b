"""Sheets of influence lines, for any structure with a deck: ordinates, areas, and where the traffic does its worst."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import count
from math import ceil
from typing import NamedTuple

from graphostatik.board import Board, Figure, Label, Margins, Point, Reading, Role, Scale, Shape
from graphostatik.board.elements import DOWN, EAST, UP, WEST
from graphostatik.construct.methods.diagrams import diagram
from graphostatik.construct.methods.tables import summed
from graphostatik.model.names.asking import ORDINATES
from graphostatik.model.names.grammar import LEFT, RIGHT, Question, plain
from graphostatik.model.parts.traffic import Decked, Train
from graphostatik.model.reading.errors import refusal

from .curve import Curve, Position

Value = tuple[str, Question]
SIGNS = {1: ("+", "max"), -1: ("-", "min")}
CLOSEST_ORDINATES = 3.2  # mm
LEAST_ORDINATE = 0.004  # of a line's greatest: a smaller one gets no label


class Plotted:
    """A line in its figure, with positive ordinates downward."""

    def __init__(self, fig: Figure, curve: Curve, start: float = 0.0) -> None:
        self.fig, self.curve, self.start = fig, curve, start

    def ordinate(self, x: float, side: int) -> Reading:
        assert self.fig.x and self.fig.y
        foot = Point(self.fig.x.mm(x - self.start), 0.0)
        return self.fig.read(foot, self.fig.lay_off(foot, dy=-self.fig.y.mm(self.curve.at(x, side))), DOWN, self.fig.y)


class Deck(NamedTuple):
    """What a kind of structure says about its lines."""

    length: Scale
    stations: Sequence[float]  # where ordinates are written, from the deck's start to its end
    supports: Sequence[float]
    size: Callable[[Question], float]
    trace: Callable[[Question], Curve]
    permanent: Callable[[Question], Sequence[float]]
    symbol: Callable[[Question], str]
    by_means: Callable[[Question], Curve] | None = None  # for a beam: a quicker way to a line that is not shown


class Loading:
    """The traffic on one line."""

    def __init__(self, curve: Curve, train: Train | None) -> None:
        self.curve, self.train = curve, train

    @cached_property
    def positions(self) -> dict[int, Position]:
        return self.curve.slide(self.train) if self.train else {}

    def peaks(self, stretch: Sequence[float] = ()) -> dict[int, Position]:
        return self.curve.peaks(*stretch)

    def area(self, sign: int) -> float:
        return sum(self.curve.area(*stretch) for stretch in self.curve.stretches(sign))

    def effect(self, sign: int) -> float:
        assert self.train
        axles = self.positions[sign].axles if sign in self.positions else ()
        return self.train.q * self.area(sign) + sum(load * self.curve.at(x, side) for x, side, load in axles)


def sign_of(question: Question) -> int:
    return -1 if question.what.endswith("-") else 1


class LineSheets:
    def __init__(self, board: Board, model: Decked, deck: Deck) -> None:
        self.board, self.model, self.deck, self.mm = board, model, deck, deck.length.mm
        self.listed = {model.effect(name): "".join(name.split()) for name in model.influence}
        self.lines: dict[Question, Plotted] = {}
        # The figures beside which an effect's extremes are printed.
        self.homes: dict[Question, tuple[str, ...]] = defaultdict(tuple)
        self._numbers = count()
        self._steps: dict[str, int] = {}
        self._sums = board.figure("scrap-places")
        self._marked: set[tuple[str, float, float]] = set()

    def figure(self, effect: Question, name: str = "influence", tallest: float = 60.0) -> Figure:
        key = f"{name}-{next(self._numbers)}"
        scale = self.board.scale(key, ORDINATES[effect.quantity], self.deck.size(effect) / 100)
        return self.board.figure(
            name,
            "influence",
            x=self.deck.length,
            y=scale,
            subject=Label(self.deck.symbol(effect)),
            tallest=tallest * self.board.lettering,
            margins=Margins(0, 6.5, 0, 6.5),
        )

    def draw(self, picture: Figure, title: str, how: str, tall: float = 0.0) -> None:
        """`how` is the step that says how a line is found, and `tall` the structure's height in the picture."""
        board, effects, train = self.board, list(self.listed), self.model.train
        room = (board.height - tall) / board.lettering - 38
        sheets = ceil(len(effects) / max(int(room / (70 if train else 54)), 1))
        for number in range(sheets):
            sheet = board.sheet("influence")
            sheet.stack, sheet.title, sheet.method = [picture], title, "influence"
            if not number:
                for key in (how, "influence-ordinates", *["traffic"] * bool(train)):
                    self._steps["line" if key == how else key] = board.step(key)
            for effect in effects[ceil(number * len(effects) / sheets) : ceil((number + 1) * len(effects) / sheets)]:
                sheet.stack += self._draw_line(effect)
            self.describe_traffic()

    def describe_traffic(self) -> None:
        """The train beside the present sheet, and where its code would place it otherwise."""
        sheet, traffic = self.board.sheets[-1], self.model.traffic
        if traffic and (train := self.model.train):
            if train.axles:
                sheet.side = self._train_figure
            else:
                self.board.remark("lane-load", q=Label("q", train.q, "load", form="given"))
            if traffic.vehicle:
                self.board.remark(f"vehicle-{traffic.vehicle}")

    @cached_property
    def _train_figure(self) -> Figure:
        with self.board.given():
            return self._draw_train()

    def _draw_train(self) -> Figure:
        train, board = self.model.train, self.board
        assert train
        reach, size = train.offsets[-1] or 1.0, board.lettering
        scale = board.scale("train", "length", reach / (50 * size))
        fig = board.figure("train", x=scale, margins=Margins(4, 5, 4, 12))
        places = [-scale.mm(offset) for offset in train.offsets]
        ends = Point(min(places) - 8 * size, 0.0), Point(8 * size, 0.0)
        fig.draw(Role.MEMBER_AXIS, *ends)
        if train.q:
            fig.draw(Role.LOAD, *ends, *(end._replace(y=3.5 * size) for end in ends), shape=Shape.SPREAD, sign=1)
            fig.facts["H"] = Label("q", train.q, "load", form="given")
        for x, load in zip(places, train.axles, strict=True):
            label = Label("", load, "force", UP, "given", 2, turned=True)
            fig.draw(Role.LOAD, Point(x, 11 * size), Point(x, 0.0), shape=Shape.ARROW)
            fig.draw(Role.LOAD, Point(x, 11 * size), shape=Shape.NOTE, label=label._replace(toward=DOWN))
        for k in range(1, len(places)):
            label = Label("", train.offsets[k] - train.offsets[k - 1], "length", UP, "bare", 3)
            fig.draw(
                Role.DIMENSION,
                Point(places[k], -7 * size),
                Point(places[k - 1], -7 * size),
                shape=Shape.DIMENSION,
                label=label,
            )
        return fig

    def _draw_line(self, effect: Question) -> list[Figure]:
        board, deck = self.board, self.deck
        board.progress.step = self._steps["line"]
        fig = self.figure(effect)
        self.lines[effect] = line = Plotted(fig, self.loading(effect).curve)
        self.homes[effect] += (fig.key,)
        self.outline(fig, line.curve, deck.stations[0], deck.stations[-1])
        if board.sketch:
            # Only to reserve the room that the fair copy's legend will take.
            fig.legend += [(None, Label(str(k))) for k in range(8 if self.model.train else 2)]
        if not self.model.train:
            return [fig]
        board.progress.step = self._steps["traffic"]
        return [fig, self._draw_positions(effect)]

    def outline(self, fig: Figure, curve: Curve, start: float, end: float) -> None:
        assert fig.x and fig.y
        spacing = (8 if self.board.sketch else 2) * fig.x.per_mm
        diagram(fig, [Point(fig.x.mm(x), -y / fig.y.per_mm) for x, y in curve.points(spacing, start, end)], -1)

    def _draw_positions(self, effect: Question) -> Figure:
        board, size, train = self.board, self.board.lettering, self.model.train
        assert train
        fig = board.figure("traffic", x=self.deck.length, bare=True, margins=Margins(0, 1.5, 0, 0.5))
        for sign, level in ((1, 0.0), (-1, -6.5 * size)):
            ends = [Point(self.mm(x), level) for x in (self.deck.stations[0], self.deck.stations[-1])]
            fig.draw(Role.AXIS, *ends)
            name = Label(f"[{SIGNS[sign][1]}]", toward=WEST, rank=2)
            fig.draw(Role.AXIS, ends[0]._replace(y=level + 1.2 * size), shape=Shape.NOTE, label=name)
            fig.draw(Role.AXIS, ends[0]._replace(y=level + 5 * size), shape=Shape.NOTE)
            if board.sketch:
                continue
            loading = self.loading(effect)
            for stretch in loading.curve.stretches(sign) if train.q else ():
                feet = [Point(self.mm(x), level) for x in stretch]
                tops = [foot._replace(y=level + 1.8 * size) for foot in reversed(feet)]
                fig.draw(Role.TRAFFIC, *feet, *tops, shape=Shape.LANE)
            for axle in loading.positions[sign].axles if sign in loading.positions else ():
                fig.draw(
                    Role.TRAFFIC,
                    Point(self.mm(axle.x), level + 5 * size),
                    Point(self.mm(axle.x), level),
                    shape=Shape.ARROW,
                )
        return fig

    def traced(self, effect: Question) -> Curve:
        """Constructed on scrap paper, once."""
        return self.board.keep(("line", effect), lambda: self.deck.trace(effect))

    def line(self, effect: Question) -> Plotted:
        if effect not in self.lines:
            scale = Scale("", ORDINATES[effect.quantity], self.deck.size(effect) / 100)
            self.lines[effect] = Plotted(
                self.board.figure("scrap-plot", x=self.deck.length, y=scale), self.traced(effect)
            )
        return self.lines[effect]

    def loading(self, effect: Question) -> Loading:
        way = self.traced if effect in self.listed else self.deck.by_means or self.traced
        return self.board.keep(("loading", effect), lambda: Loading(way(effect), self.model.train))

    def divides(self, effect: Question) -> list[float]:
        lobes, deck = self.loading(effect).curve.lobes, self.deck
        near = 1e-6 * (deck.stations[-1] - deck.stations[0]) + 10 * self.board.pencil.size * deck.length.per_mm
        fixed = [*deck.supports, *[effect.x] * (effect.what == "V")]
        changes = (a[1] for a, b in zip(lobes, lobes[1:], strict=False) if a[2] * b[2] < 0)
        return [x for x in changes if all(abs(x - other) > near for other in fixed)]

    def extreme(self, effect: Question, sign: int) -> float:
        return (max if sign > 0 else min)(self.deck.permanent(effect)) + self.loading(effect).effect(sign)

    def summed(self, value: float, quantity: str, effect: Question, symbol: str) -> Reading:
        return summed(self.board, value, quantity, self.homes[effect], symbol)

    def measure(self, question: Question) -> Reading:
        what, effect = question.what, question.of
        assert effect
        if what in ("at", "last"):
            return self._place(question, effect)
        name, sign = self.deck.symbol(effect), sign_of(question)
        if what == "eta":
            beside = "−+"[question.side == RIGHT] * (effect.what == "V" and question.x == effect.x)
            return (
                self.line(effect)
                .ordinate(question.x, question.side)
                ._replace(symbol=f"η({name}; {question.x:.6g}{beside})")
            )
        if what == "divide":
            divides = self.divides(effect)
            if question.number > len(divides):
                raise refusal("divide", f"the line of {name} has {len(divides)} load divides, not {question.number}")
            return self._along(effect, divides[question.number - 1], f"x_{{0}}({name})")
        if what[:-1] == "area":
            return self.summed(
                self.loading(effect).area(sign), question.quantity, effect, f"A_{{{'+−'[sign < 0]}}}({name})"
            )
        if what[:-1] == "worst":
            return self.summed(self.extreme(effect, sign), question.quantity, effect, f"[{SIGNS[sign][1]} ]{name}")
        peak = self._peaks(question).get(sign)
        x, side = peak.axles[0][:2] if peak else (self.deck.stations[0], LEFT)
        return (
            self.line(effect)
            .ordinate(x, side)
            ._replace(symbol=f"[{SIGNS[sign][1]} ]η{f'_{{{question.number}}}' * bool(question.number)}({name})")
        )

    def _peaks(self, peak: Question) -> dict[int, Position]:
        assert peak.of
        return self.loading(peak.of).peaks(self.deck.supports[peak.number - 1 : peak.number + 1] if peak.number else ())

    def _place(self, question: Question, extreme: Question) -> Reading:
        assert extreme.of
        loading, sign = self.loading(extreme.of), sign_of(extreme)
        position = (loading.positions if extreme.what[:-1] == "worst" else self._peaks(extreme)).get(sign)
        if position is None:
            raise refusal(question.what, "has no place, since no load on the structure gives that sign")
        symbol = f"x_{{{'1' if question.what == 'at' else 'n'}}}([{SIGNS[sign][1]} ]{self.deck.symbol(extreme.of)})"
        return self._along(extreme.of, position.first if question.what == "at" else position.last, symbol)

    def _along(self, effect: Question, x: float, symbol: str) -> Reading:
        fig = self.lines[effect].fig if effect in self.listed else self._sums
        return fig.read(Point(0.0, 0.0), fig.point(self.mm(x), 0.0), EAST, self.deck.length, symbol)

    def main_values(self) -> list[Value]:
        if self.board.sketch:
            return []
        # An unsteady hand may draw a lobe that the true line lacks, and its place could not be checked.
        steady = not self.board.pencil.size
        leading: list[Value] = []
        ordinates: list[Value] = []
        for effect, name in self.listed.items():
            loading, quantity = self.loading(effect), ORDINATES[effect.quantity]
            for sign, (mark, word) in SIGNS.items():
                if self.model.train:
                    worst = Question("worst" + mark, effect.quantity, of=effect)
                    leading.append((f"{word}({name})", worst))
                    leading += [(f"at({word}({name}))", Question("at", "length", of=worst))] * (
                        steady and sign in loading.positions
                    )
                if sign in loading.peaks():
                    leading.append((f"{word}(eta({name}))", Question("peak" + mark, quantity, of=effect)))
                    leading.append((f"area{mark}({name})", Question("area" + mark, quantity + "_area", of=effect)))
            for number in range(1, steady * len(self.divides(effect)) + 1):
                leading.append((f"divide({name},{number})", Question("divide", "length", number=number, of=effect)))
            ordinates += self._ordinates(effect, name)
        return leading + ordinates

    def tabled_values(self, extremes: Sequence[tuple[str, Question]] = ()) -> list[str]:
        names = []
        for effect, name in self.listed.items():
            for x in sorted(
                {*self.deck.stations, *[effect.x] * (effect.what in ("M", "V", "w") and bool(self.deck.by_means))}
            ):
                jumps = effect.what == "V" and abs(x - effect.x) < 1e-9 * self.deck.stations[-1]
                names += [f"eta({name},{plain(x)}{side})" for side in ("-+" if jumps else [""])]
        for name, effect in extremes:
            for sign, (_, word) in SIGNS.items():
                worst = f"{word}({name})"
                names += [worst, *[f"at({worst})", f"last({worst})"] * (sign in self.loading(effect).positions)]
                names += [f"V-({worst})", f"V+({worst})"] * (effect.what == "M" and bool(self.deck.by_means))
        return names

    def _ordinates(self, effect: Question, name: str) -> list[Value]:
        loading, stations, quantity = self.loading(effect), self.deck.stations, ORDINATES[effect.quantity]
        curve, found, last = loading.curve, [], -1e9
        greatest = max((abs(curve.at(*peak.axles[0][:2])) for peak in loading.peaks().values()), default=0.0)
        for span in range(1, len(self.deck.supports) if self.deck.by_means else 0):
            for sign, (mark, word) in SIGNS.items():
                peak = Question("peak" + mark, quantity, number=span, of=effect)
                own = self._peaks(peak).get(sign)
                if own and own.first not in self.deck.supports and abs(curve.at(*own.axles[0][:2])) > 0.03 * greatest:
                    found.append((f"{word}(eta({name}),{span})", peak))
        if effect.what == "V" and stations[0] < effect.x < stations[-1]:
            for side, mark in ((LEFT, "-"), (RIGHT, "+")):
                found.append(
                    (f"eta({name},{plain(effect.x)}{mark})", Question("eta", quantity, effect.x, side, of=effect))
                )
        for x in stations:
            side = LEFT if x == stations[-1] else RIGHT
            jumps = effect.what == "V" and abs(x - effect.x) < 1e-9 * stations[-1]
            spaced = self.mm(x - last) >= CLOSEST_ORDINATES * self.board.lettering
            if spaced and not jumps and abs(curve.at(x, side)) > LEAST_ORDINATE * greatest > 0:
                found.append((f"eta({name},{plain(x)})", Question("eta", quantity, x, side, of=effect)))
                last = x
        return found

    def mark(self, question: Question, reading: Reading, rank: int) -> None:
        what, extreme = question.what, question.of
        assert extreme
        effect = extreme.of or extreme
        if effect not in self.listed:
            return
        fig, sign = self.lines[effect].fig, 1 if reading.value > 0 else -1
        self.board.progress.step = self._steps["traffic" if "worst" in what + extreme.what else "influence-ordinates"]
        if what == "divide":
            label = Label("x_{0}", reading.value, "length", (0.5, 0.8), rank=2)
            fig.draw(Role.RESULT, reading.end, shape=Shape.RING, label=label)
        elif what in ("eta", "peak+", "peak-"):
            spot = fig.key, round(reading.end.x, 3), round(reading.length, 3)
            if spot not in self._marked and abs(reading.length) > 1e-6:
                self._marked.add(spot)
                lesser = what == "eta" and not (effect.what == "V" and question.x == effect.x)
                toward = DOWN if sign > 0 else UP
                label = Label(
                    "",
                    reading.value,
                    reading.quantity,
                    toward,
                    "bare" if lesser else "signed",
                    3 * lesser,
                    turned=lesser,
                )
                fig.draw(Role.ORDINATE if lesser else Role.READING, reading.start, reading.end, label=label, sign=sign)
        elif not rank:
            symbol = reading.symbol if what[:-1] == "worst" else reading.symbol.partition("(")[0]
            fig.legend.append((None, Label(symbol, reading.value, reading.quantity)))
            self.order_legend(fig)

    @staticmethod
    def order_legend(fig: Figure) -> None:
        """The two areas stand first."""
        fig.legend.sort(key=lambda entry: not entry[1].symbol.startswith("A_"))
