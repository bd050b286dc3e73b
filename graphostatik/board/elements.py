"""What is recorded on the board. Nothing here has a colour or a place on the sheet."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from .claims import Claim, NumberClaim
from .geometry import Point

Direction = tuple[float, float]
UP, DOWN, WEST, EAST = (0.0, 1.0), (0.0, -1.0), (-1.0, 0.0), (1.0, 0.0)


class Role(StrEnum):
    MEMBER = "member"
    SUPPORT = "support"
    DIMENSION = "dimension"
    LOAD = "load"
    REACTION = "reaction"
    RESULTANT = "resultant"
    ACTION = "line-of-action"
    AXIS = "axis"
    MEMBER_AXIS = "member-axis"
    GUIDE = "guide"
    HELPER = "helper"
    CONSTRUCTION = "construction"  # a user's line, for which nothing more is known
    RAY = "ray"
    SIDE = "side"
    PRESSURE = "pressure-line"
    TANGENT = "pressure-side"  # a side of that, where it only touches the curve or leads on to the next
    CLOSING = "closing-line"
    CLOSING_RAY = "closing-ray"
    FROM_LEFT = "from-left"
    FROM_RIGHT = "from-right"
    RESULT = "result"
    READING = "reading"
    ORDINATE = "ordinate"  # one of a row of lesser readings
    TRAFFIC = "traffic"
    TENSION = "tension"
    COMPRESSION = "compression"
    BARE_MEMBER = "bare-member"  # whose force is yet to be found
    JOINT = "joint"
    SPACE = "space"
    TURNED = "rotation-plan"
    RULE = "rule"  # between the rows of a table
    WEB = "web"  # of a structure that is only sketched
    AUXILIARY = "auxiliary"  # fine work: recorded, never printed


class Shape(StrEnum):
    LINE = "line"
    CURVE = "curve"  # of a chart: never as thin as a construction line
    CIRCLE = "circle"  # by its right, top, left and bottom points
    ARROW = "arrow"
    AREA = "area"
    BODY = "body"
    STONE = "stone"
    DOT = "dot"
    RING = "ring"
    NOTE = "note"  # a label alone
    VERTICAL = "vertical"  # over the figure's whole height
    TIE = "tie"  # a vertical that runs down through the figures below
    SPREAD = "spread-load"  # two points of its base, then two of its top
    LANE = "lane-load"
    BAR = "bar"  # a line, drawn heavier
    DECK = "deck"
    FORCE = "force"  # an arrow of a set length that stands `aside` from its point, in the direction `across`
    FOOT = "fixed-foot"
    COUPLE = "couple"
    PIN = "pin"
    ROLLER = "roller"
    FIXED = "fixed"
    GUIDED = "guided"
    COIL = "coil"  # a spring under a support
    SPRING = "spring"  # against turning
    SETTLEMENT = "settlement"
    BEARING = "bearing"  # a support of any sort, drawn small
    ORIGIN = "origin"
    HINGE = "hinge"
    DIMENSION = "dimension"


class Label(NamedTuple):
    """Printed as `symbol = value unit`, or whichever of these it has."""

    symbol: str = ""  # letters are italic, _{ } is an index, [ ] is upright
    value: float | None = None
    quantity: str = "ratio"
    toward: Direction | None = None  # the side on which it should stand
    # "unit": 52.9 kN; "signed": +52.6; "bare": 7.00; "given": every digit of the input; "tick": those, bare;
    # "axis": the symbol and the unit; "line": through the point (value, last), at any angle `place`; "percent": 12;
    # "scale": 1 cm = 40 kN·m, from the value of a millimetre; "width": 1 mm = 50 kN; "text": its name, upright;
    # "term": signed, to four figures of its own, for working on with; "repeated": 4 × 3 m, from the whole and `last`
    # "factor": as "term", but with no plus and no zeros at its end
    # "again": as "unit", but the value stands elsewhere too, and gives way where it would crowd
    form: str = "unit"
    rank: int = 1  # lower ranks are placed first; from 3 on, a label is left out rather than set far off
    phrase: str = ""  # the key of a phrase: in a table in place of the symbol, in a legend before it
    flush: int = 0  # in a table: −1 starts on its point, 1 ends on it
    centred: bool = False  # stands on its point
    turned: bool = False  # reads upward, at the foot of its ordinate
    name: str = ""  # a user's own word, printed as it is, in place of the symbol
    last: float | None = None  # the value at the far end of a load that varies
    place: float | None = None  # adds "x = ..."
    until: float | None = None  # makes that a stretch
    claim: NumberClaim | None = None
    heads_a_row: bool = False  # it stands again at the left of each stretch, if its figure runs on to further sheets


@dataclass(slots=True)
class Element:
    shape: Shape
    role: Role
    points: tuple[Point, ...]
    step: int
    part: int  # the span or piece that it belongs to
    label: Label | None = None
    partner: str = ""  # shared with its counterpart in another figure, as a side with its ray
    sign: int = 0
    aside: float = 0.0  # how far beside its true place it is printed, so that forces on one line can be told apart
    until: str = ""  # the last figure that a tie reaches
    across: Direction | None = None  # of hatching, a symbol or an offset, if that is not upright
    claims: tuple[Claim, ...] = field(default=(), compare=False, repr=False)
    width: float = 0.0  # mm of paper, where that stands for a force
    made: tuple[int | None, ...] = field(default=(), compare=False, repr=False)  # each point's entry in the record


class Reading(NamedTuple):
    """A length between two points of a figure, taken along a direction, times a scale."""

    figure: str
    start: Point
    end: Point
    along: Direction
    per_mm: float
    quantity: str
    symbol: str = ""
    also_in: tuple[str, ...] = ()  # further figures, beside which it is printed
    to_scale: bool = False  # `per_mm` is a scale that its figure states, and no product of two
    is_worked_out: bool = False  # even if the record does not show that
    between: str = ""  # the names of its two points, where a table is to give them
    is_given: bool = False  # it only repeats the model's data

    @property
    def length(self) -> float:
        return (self.end.x - self.start.x) * self.along[0] + (self.end.y - self.start.y) * self.along[1]

    @property
    def value(self) -> float:
        return self.length * self.per_mm + 0.0


def indexed(letter: str, number: int, count: int) -> str:
    """The symbol of one among so many; the only one needs no index."""
    return f"{letter}_{{{number}}}" if count > 1 else letter
