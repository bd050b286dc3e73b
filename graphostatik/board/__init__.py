"""The geometry engine: a drawing board with ruler, set square and compass. It knows no statics."""

from .board import Board, Sheet, Step
from .elements import Element, Label, Reading, Role, Shape
from .figure import Figure, Margins
from .geometry import Circle, Line, Point, close_in
from .pencil import Pencil
from .scale import Scale, round_up

__all__ = [
    "Board",
    "Circle",
    "Element",
    "Figure",
    "Label",
    "Line",
    "Margins",
    "Pencil",
    "Point",
    "Reading",
    "Role",
    "Scale",
    "Shape",
    "Sheet",
    "Step",
    "close_in",
    "round_up",
]
