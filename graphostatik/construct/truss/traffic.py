"""Influence lines of a truss, each from one displacement plan, and the extremes of its bar forces."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import accumulate

from graphostatik.board import Board, Figure, Label, Margins, Point, Role, Scale, Shape
from graphostatik.board.elements import WEST
from graphostatik.construct.methods.loads import pushes
from graphostatik.construct.methods.moving_loads.curve import Curve
from graphostatik.construct.methods.moving_loads.envelopes import EnvelopeSheets, Row
from graphostatik.construct.methods.moving_loads.line_sheets import SIGNS, Deck, LineSheets, Plotted, Value
from graphostatik.construct.methods.tables import blocks, table, table_sheets
from graphostatik.construct.methods.williot import Plans, Williot
from graphostatik.construct.pictures.elevation import length_scale
from graphostatik.construct.pictures.net import draw_net, places
from graphostatik.model.names.grammar import LEFT, RIGHT, Question
from graphostatik.model.parts.net import Bar, Net, Vector
from graphostatik.model.truss import Truss

WIDTHS = (17.0, 16.0, 16.0, 5.0)
PITCH = 8.0  # mm from one bar's extremes to the next
UPRIGHT = 0.05  # the cosine below which a bar counts as a post
MOST_BARS_IN_A_LESSON = 120


class TrussTraffic(EnvelopeSheets):
    def __init__(
        self,
        model: Truss,
        board: Board,
        plans: Plans,
        permanent: Callable[[Question], Sequence[float]],
        symbol: Callable[[Question], str],
    ) -> None:
        self.model, self.board, self.plans, self.net = model, board, plans, model.net
        net = self.net
        self.length = self._length("deck", 1.0)
        stations, held = model.roadway.places, model.support_places
        self.size = 1 + net.size / max(min(net.extent), net.size / 200) / 4
        deck = Deck(self.length, stations, held, lambda _: self.size, self._trace, permanent, symbol)
        super().__init__(LineSheets(board, model, deck))
        self._shown: dict[Question, Williot] = {}
        self.effects = {f"N({bar.name})": Question("N", "force", number=k) for k, bar in enumerate(net.bars)}
        self.effects |= {
            f"R{axis}({net.names[hold.node]})": Question(f"R{axis}", "force", number=hold.node)
            for hold in net.holds
            for k, axis in enumerate("xy")
            if any(direction[k] for direction in pushes(hold))
        }

    def _length(self, key: str, share: float) -> Scale:
        width, height = self.net.extent
        return length_scale(self.board, self.model, width, [], least=height / 48, key=key, share=share)

    def _trace(self, effect: Question) -> Curve:
        """By virtual work the deck's sag, when a bar grows by 1, is the line of that bar's force."""
        stations, nodes = self.lines.deck.stations, self.model.roadway.nodes
        if effect in self._shown:
            return Curve.straight(stations, [-self._shown[effect].moved(node)[1] for node in nodes], self.size)
        shares = {effect.number: -1.0}
        if effect.what != "N":
            holds = enumerate(self.plans.holds, len(self.net.bars))
            shares = {
                k: direction["xy".index(effect.what[1])] for k, (node, direction) in holds if node == effect.number
            }
        motions = [(share, self.plans.unit_motion(self.board, which)) for which, share in shares.items() if share]
        ordinates = [sum(share * moved[node][1] for share, moved in motions) for node in nodes]
        return Curve.straight(stations, ordinates, self.size)

    def _picture(self, name: str, tied: bool) -> Figure:
        fig = self.board.figure(name, x=self.length, margins=Margins(0, 8, 0, 5))
        with self.board.given():
            self._draw_picture(fig, tied)
        return fig

    def _draw_picture(self, fig: Figure, tied: bool) -> None:
        draw_net(fig, self.net, Role.MEMBER_AXIS)
        at = places(fig, self.net.points)
        fig.draw(Role.LOAD, *(at[node] for node in self.model.roadway.nodes), aside=0.0, shape=Shape.DECK)
        for node in self.model.roadway.nodes if tied else ():
            fig.draw(Role.GUIDE, at[node], shape=Shape.TIE)
        for effect in self.lines.listed if tied else ():
            if effect.what == "N":
                fig.draw(Role.RESULTANT, *(at[node] for node in self.net.bars[effect.number].nodes), shape=Shape.BAR)

    def _lesson(self, effect: Question) -> None:
        """One line's displacement plan in full."""
        board, bar, stations = self.board, self.net.bars[effect.number], self.lines.deck.stations
        sheet, name = board.sheet("unit-plan"), Label(name=bar.name)
        length = self._length("lengthened", 0.88)  # the truss moves beyond its ends
        picture = board.figure("lengthened", x=length, subject=name, margins=Margins(0, 8, 0, 6))
        board.step("unit-stretch", bar=name)
        plan = Williot(board, self.plans, [float(own is bar) for own in self.net.bars], "ratio")
        self._shown[effect] = plan
        board.step("lengthened")
        plan.draw_deflected(picture, effect.number)
        for place in places(picture, [self.net.points[node] for node in self.model.roadway.nodes]):
            picture.draw(Role.GUIDE, place, shape=Shape.TIE)
        line, curve = self.lines.figure(effect, "deck-sag", 100.0), self.lines.traced(effect)
        line.x = length
        self.lines.outline(line, curve, stations[0], stations[-1])
        for ordinate in (Plotted(line, curve).ordinate(x, LEFT if x == stations[-1] else RIGHT) for x in stations):
            if abs(ordinate.length) > 0.5:
                sign = 1 if ordinate.value > 0 else -1
                label = Label("", ordinate.value, "ratio", (0.0, -sign), "signed", 3)
                line.draw(Role.READING, ordinate.start, ordinate.end, label=label, sign=sign)
        sheet.stack, sheet.side, sheet.title, sheet.method = [picture, line], plan.fig, "truss", "unit-plan"

    def draw(self) -> None:
        board, net, tall = self.board, self.net, self.length.mm(self.net.extent[1])
        if len(net.bars) <= MOST_BARS_IN_A_LESSON:
            for effect in [effect for effect in self.lines.listed if effect.what == "N"][:1]:
                self._lesson(effect)
        if self.model.influence:
            self.lines.draw(self._picture("truss-deck", True), "truss", "influence-truss", tall)
        if not self.model.traffic:
            return
        picture, first = self._picture("changing-bars", False), len(board.sheets)
        if rows := self._rows():
            self.draw_rows(picture, "truss", rows, tall)
            self._name_bars()
        else:
            sheet = board.sheet("envelopes")
            board.step("member-envelopes-in-table")
            sheet.stack, sheet.title, sheet.method = [picture], "truss", "envelopes"
            self.lines.describe_traffic()
        board.later(partial(self._mark_changing, picture))
        for effect in self.effects.values():
            self.lines.homes[effect] += (picture.key,)
        heads = [Label(phrase="bar"), Label("[max ]N"), Label("[min ]N"), Label()]
        width = max(0.6 * board.width, self.length.mm(net.extent[0])) / board.lettering
        if len(net.bars) <= 34 * blocks(width, WIDTHS):
            figure = table(board, "extreme-forces", heads, WIDTHS, range(len(net.bars)), self._row, width)
            board.sheets[first].stack.append(figure)
        else:
            table_sheets(board, "extreme-forces", heads, WIDTHS, len(net.bars), self._row)

    def _rows(self) -> list[Row]:
        """The chords and the web, each bar about under its middle; none if they would not all find room."""
        net, pitch = self.net, PITCH * self.board.lettering * self.length.per_mm
        low, high = (pick(x for x, _ in net.points) for pick in (min, max))
        if len(net.bars) > 3 * (most := (high - low) / pitch):
            return []
        chords = [bar for bar in net.bars if _is_chord(net, bar)]
        web = [bar for bar in net.bars if bar not in chords]
        posts = [bar for bar in web if abs(bar.along[0]) < UPRIGHT and len(web) > most]
        groups = {
            "chords": chords,
            "diagonals" if posts else "web": [bar for bar in web if bar not in posts],
            "posts": posts,
        }
        if any(len(bars) > most for bars in groups.values()):
            return []
        rows = []
        for name, bars in groups.items():
            bars.sort(key=lambda bar: _middle(net, bar))
            xs = _apart([_middle(net, bar)[0] for bar in bars], pitch, low + 0.6 * pitch, high - 0.3 * pitch)
            rows.append(Row(f"extremes-in-{name}", [(f"N({bar.name})", x) for bar, x in zip(bars, xs, strict=True)]))
        return [row for row in rows if row.sections]

    def _name_bars(self) -> None:
        size = self.board.lettering
        for row in self.rows:
            for _, effect, x in row.sections:
                label = Label(name=self.net.bars[effect.number].name, toward=WEST, turned=True, rank=3)
                at = Point(
                    self.length.mm(x) - 1.8 * size,
                    5.5 * size * (1 if sum(self._extremes(effect.number)[0]) > 0 else -1),
                )
                row.fig.draw(Role.JOINT, at, shape=Shape.NOTE, label=label)

    def _extremes(self, bar: int) -> tuple[list[float], bool]:
        """The greatest and the least force, and whether the sign changes between them."""
        effect = Question("N", "force", number=bar)
        high, low = (self.lines.extreme(effect, sign) for sign in SIGNS)
        return [high, low], min(high, -low) > 1e-9 * (abs(high) + abs(low))

    def _row(self, bar: int) -> list[tuple[Label, Role, int]]:
        values, changes = self._extremes(bar)
        cells = [(Label("", value, "force", form="signed"), Role.READING, 1 if value > 0 else -1) for value in values]
        return [(Label(name=self.net.bars[bar].name), Role.AXIS, 0), *cells, (Label("±" * changes), Role.READING, 0)]

    def _mark_changing(self, fig: Figure) -> None:
        at: list[Point] = places(fig, self.net.points)
        for number, bar in enumerate(self.net.bars):
            if self._extremes(number)[1]:
                fig.draw(Role.RESULTANT, at[bar.start], at[bar.end], shape=Shape.BAR, label=Label("±", rank=3))

    def main_values(self) -> list[Value]:
        if self.board.sketch:
            return []
        found = self.lines.main_values()
        for name, effect in (
            sorted(self.effects.items(), key=lambda pair: pair[1].what == "N") if self.model.traffic else ()
        ):
            found += [
                (f"{word}({name})", Question("worst" + mark, "force", of=effect)) for mark, word in SIGNS.values()
            ]
        return found

    def tabled_values(self) -> list[str]:
        return self.lines.tabled_values(list(self.effects.items()) if self.model.traffic else ())


def _middle(net: Net, bar: Bar) -> Vector:
    (x0, y0), (x1, y1) = net.points[bar.start], net.points[bar.end]
    return (x0 + x1) / 2, (y0 + y1) / 2


def _is_chord(net: Net, bar: Bar) -> bool:
    """Whether no other bar lies above its middle, or none below."""
    x, y = _middle(net, bar)
    ends = (sorted((net.points[other.start], net.points[other.end])) for other in net.bars if other is not bar)
    sides = {y0 + (y1 - y0) * (x - x0) / (x1 - x0) > y for (x0, y0), (x1, y1) in ends if x0 <= x <= x1 and x0 < x1}
    return abs(bar.along[0]) > UPRIGHT and len(sides) < 2


def _apart(places: list[float], pitch: float, low: float, high: float) -> list[float]:
    """Moved to at least `pitch` from each other, as much to the left as to the right."""
    last = len(places) - 1
    slack = [min(max(x - k * pitch, low), high - last * pitch) for k, x in enumerate(places)]
    pushed = zip(accumulate(slack, max), list(accumulate(reversed(slack), min))[::-1], strict=True)
    return [(right + left) / 2 + k * pitch for k, (right, left) in enumerate(pushed)]
