"""A drawing's vector objects as JSON."""

from typing import Any

from graphostatik.board import Element, Scale
from graphostatik.board.scale import FREE
from graphostatik.construct.drawing import Drawing
from graphostatik.verify import Report


def _scale(scale: Scale | None, drawing: Drawing) -> dict[str, Any] | None:
    if scale is None or scale.quantity == FREE:
        return None
    return {"per_mm": scale.per_mm, "unit": drawing.model.units.name(scale.quantity)}


def _element(element: Element) -> dict[str, Any]:
    label = element.label
    return {
        "shape": element.shape,
        "role": element.role,
        "step": element.step,
        "part": element.part,
        "partner": element.partner or None,
        "label": label and {"symbol": label.name or label.symbol, "value": label.value},
        "points": element.points,
    }


def objects(drawing: Drawing, report: Report) -> dict[str, Any]:
    """Points are in millimetres of paper about each figure's own origin, with y up."""
    return report.as_dict() | {
        "title": drawing.model.title,
        "steps": [{"number": number, "key": step.key} for number, step in enumerate(drawing.steps, 1)],
        "figures": [
            {
                "id": fig.key,
                "x_scale": _scale(fig.x or (fig.y if fig.serves else None), drawing),
                "y_scale": _scale(fig.y, drawing),
                "elements": [_element(element) for element in fig.elements],
            }
            for fig in drawing.figures.values()
        ],
        "readings": [
            {"name": check.name, "unit": check.unit, "length": reading.length, "value": reading.value}
            | {key: getattr(reading, key) for key in ("figure", "start", "end", "along", "per_mm")}
            for check in report.checks
            for reading in [drawing.reading(check.name)]
        ],
    }
