"""The shape that a saved drawing must have. Keys that the check does not need are passed over."""

from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator

from graphostatik.board import Role, Shape
from graphostatik.board.record import Tool

Size = Annotated[float, Field(strict=True, ge=-1e100, le=1e100)]
Pair = tuple[Size, Size]
Entry = Annotated[int, Field(strict=True, ge=0)]

# For each tool: whether each source is a point, as against a line; how many sizes it has; whether it makes a point.
_MADE_FROM = {
    Tool.GIVEN: ((), 0, True),
    Tool.PLOT: ((), 0, True),
    Tool.TRACE: ((), 0, True),
    Tool.LAY_OFF: ((True,), 2, True),
    Tool.SET_OFF: ((True,), 2, True),
    Tool.CARRY: ((True, True, True), 4, True),
    Tool.MEET: ((False, False), 0, True),
    Tool.ALONG: ((False,), 1, True),
    Tool.FOOT: ((True,), 0, True),
    Tool.LINE: ((), 4, False),
    Tool.JOIN: ((True, True), 0, False),
    Tool.PARALLEL: ((False, True), 0, False),
    Tool.VERTICAL: ((True,), 0, False),
}


class Form(BaseModel):
    model_config = ConfigDict(defer_build=True)


class ScaleForm(Form):
    per_mm: Annotated[Size, Field(ge=1e-100)]
    unit: str
    quantity: str


class LabelForm(Form):
    symbol: str
    value: Size | None
    quantity: str = "ratio"
    form: str = "unit"
    toward: Pair | None = None
    last: Size | None = None
    place: Size | None = None
    until: Size | None = None
    claim: Any = None


class ElementForm(Form):
    shape: Shape
    role: Role
    step: int
    part: int
    partner: str | None
    label: LabelForm | None
    points: Annotated[list[Pair], Field(min_length=1)]
    made: list[Entry | None]
    claims: list[Any]
    sign: Literal[-1, 0, 1] = 0
    across: Pair | None = None


class FigureForm(Form):
    id: str
    sheet: int | None
    x_scale: ScaleForm | None
    y_scale: ScaleForm | None
    ordinate_scale: ScaleForm | None
    heading: list[LabelForm]
    elements: list[ElementForm]


class ReadingForm(Form):
    name: str
    length: Size
    value: Size
    made: tuple[Entry | None, Entry | None]
    figure: str
    start: Pair
    end: Pair
    along: Pair
    per_mm: Size
    to_scale: bool
    is_worked_out: bool
    is_given: bool


class CheckForm(Form):
    name: str
    drawn: Size
    on_paper: bool = True


class OperationForm(Form):
    tool: Tool
    figure: str
    sources: tuple[Entry, ...] = ()
    sizes: tuple[Size, ...] = ()
    point: Pair | None = None


class DrawingForm(Form):
    checks: list[CheckForm]
    notes: list[LabelForm]
    figures: Annotated[list[FigureForm], Field(min_length=1)]
    readings: list[ReadingForm]
    record: list[OperationForm]

    @model_validator(mode="after")
    def _holds_together(self) -> Self:
        is_point: list[bool] = []
        for number, entry in enumerate(self.record):
            known = all(source < number for source in entry.sources)
            is_point.append(entry.point is not None)
            if not known or _MADE_FROM[entry.tool] != (
                tuple(is_point[k] for k in entry.sources),
                len(entry.sizes),
                is_point[-1],
            ):
                raise ValueError(f"entry {number} of the record is not made from what its tool takes")
        elements = (element for fig in self.figures for element in fig.elements)
        for made in (*(element.made for element in elements), *(reading.made for reading in self.readings)):
            if any(entry is not None and not (entry < len(is_point) and is_point[entry]) for entry in made):
                raise ValueError("it names a point that its record lacks")
        if {check.name for check in self.checks} != {reading.name for reading in self.readings}:
            raise ValueError("its checks and its readings are not of the same values")
        if len({fig.id for fig in self.figures}) < len(self.figures):
            raise ValueError("two figures have the same id")
        return self
