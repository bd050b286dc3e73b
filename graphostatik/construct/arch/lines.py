"""An arch's influence lines: those of its redundants, and from them and the simple beam's, all others."""

from collections.abc import Callable, Sequence
from functools import cached_property

from graphostatik.board import Board, Scale
from graphostatik.construct.methods.funicular import hang_on_two_pins
from graphostatik.construct.methods.moving_loads.curve import Curve
from graphostatik.construct.methods.moving_loads.lines import Deck, InfluenceLines
from graphostatik.construct.pictures.scales import length_scale
from graphostatik.model.arch import Arch
from graphostatik.model.names.arch import (
    CentreMoment,
    CentreShear,
    Lift,
    LineForce,
    LineLength,
    Push,
    RibMoment,
    RibShear,
    Thrust,
)
from graphostatik.model.names.beam import CutForce
from graphostatik.model.names.grammar import LEFT, RIGHT, plain
from graphostatik.model.names.questions import Question
from graphostatik.model.parts.girder import nearest

from .elastic_weights import Arm, Opisometer, over_the_chord

SYMBOLS: dict[Question, str] = {Thrust(): "H", CentreShear(): "V_{S}", CentreMoment(): "M_{S}"}


def arch_symbol(model: Arch, question: Question) -> str:
    if question in SYMBOLS:
        return SYMBOLS[question]
    x = question.section or 0.0
    if isinstance(question, CutForce):
        jumps = model.start < x < model.end and x in model.landmarks
        return f"{question.word}({x:.6g}{ {LEFT: '−', RIGHT: '+'}.get(question.side * jumps, '') })"
    if question == LineLength():
        return "[length]"
    if isinstance(question, LineForce):
        inner = f"{x:.6g}{ {LEFT: '−', RIGHT: '+'}.get(question.side, '') }"
        letter = "T" if model.axis else "N"  # a rib has an N of its own
        return f"{letter}({ {model.start: 'A', model.end: 'B'}.get(x, inner) })"
    if question.word in ("M", "y"):
        return f"{question.word}({x:.6g})"
    return {"Rx": "R_{x}", "Ry": "R_{y}"}.get(question.word, question.word) + ("(A)" if x == model.start else "(B)")


def rib_height(model: Arch) -> float:
    heights = [model.rib.height(x) for x in model.rib.gentle_places] if model.axis else [y for _, y in model.through]
    return max(heights) - min(heights)


class ArchLines(InfluenceLines):
    def __init__(self, model: Arch, board: Board, permanent: Callable[[Question], Sequence[float]]) -> None:
        self.arch, self.span, ends = model, model.end - model.start, [model.start, model.end]
        self.length = length_scale(board, model, self.span, [], least=rib_height(model) / 80, key="deck")
        twentieths = (float(plain(model.start + self.span * k / 20)) for k in range(21))
        stations = [nearest(x, model.landmarks, self.span) for x in twentieths]
        deck = Deck(self.length, stations, ends, self._size, self._trace, permanent, lambda of: arch_symbol(model, of))
        super().__init__(board, model, deck)
        self.of_redundants: dict[Question, Curve] = {}  # an elastic arch's are entered as they are hung

    @cached_property
    def arms(self) -> dict[Question, Arm]:
        return Opisometer(self.arch).arms() if self.arch.ends else {Thrust(): over_the_chord(self.arch)}

    def _size(self, effect: Question) -> float:
        return self.span / 4 if effect.quantity == "moment" else 1.0

    def traced(self, effect: Question) -> Curve:
        return self.of_redundants.get(effect) or super().traced(effect)

    def _by_the_hinge(self) -> Curve:
        """A kink at the hinge is the only elastic weight."""
        places = [x for x, _ in self.arch.through]
        kink = 1 / self.arms[Thrust()].of(*self.arch.through[1])
        length = Scale("", "length", self.span / 200)
        return Curve.straight(places, hang_on_two_pins(self.board, length, places, [0.0, kink, 0.0]), 1.0)

    def _trace(self, effect: Question) -> Curve:
        if effect == Thrust():
            return self._by_the_hinge()
        shares = [(self._under(effect, arm), self.traced(redundant)) for redundant, arm in self.arms.items()]
        return Curve.mean([*shares, *self._in_the_simple_beam(effect)], self._size(effect))

    def _under(self, effect: Question, arm: Arm) -> float:
        """The effect of a redundant of 1. That is a force of `per_y` to the right, and of `per_x` downward."""
        model, x = self.arch, effect.section or 0.0
        if isinstance(effect, RibMoment):
            return -arm.of(x, model.rib.height(x))
        if isinstance(effect, CutForce):
            return self._resolved(effect, arm.per_y, -arm.per_x)
        on_the_support = 0 if model.tie else 1 if x == model.start else -1
        return on_the_support * (arm.per_y if isinstance(effect, Push) else -arm.per_x)

    def _resolved(self, effect: CutForce, rightward: float, upward: float) -> float:
        """Of a force on the part left of the section."""
        cos, sin = self.arch.rib.direction(effect.x, effect.side)
        return upward * cos - rightward * sin if isinstance(effect, RibShear) else -rightward * cos - upward * sin

    def _in_the_simple_beam(self, effect: Question) -> list[tuple[float, Curve]]:
        start, end, x = self.arch.start, self.arch.end, effect.section or 0.0
        t = (x - start) / self.span
        if isinstance(effect, Push):
            return []
        if isinstance(effect, RibMoment):
            share, left, right = 1.0, (x - start) * (1 - t), (x - start) * (1 - t)
        else:
            share = self._resolved(effect, 0.0, 1.0) if isinstance(effect, CutForce) else 1.0
            share, left, right = -share if isinstance(effect, Lift) and t else share, -t, 1 - t
        return [(share, Curve.bent_at(start, x, end, left, right, 1.0))]
