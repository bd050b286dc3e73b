"""DXF: one sheet in millimetres of paper, with a layer for each role and real text."""

import io
import re
from typing import Any

import ezdxf
from ezdxf.colors import rgb2int
from ezdxf.filemanagement import new
from ezdxf.lldxf.const import VALID_DXF_LINEWEIGHTS
from ezdxf.units import MM

from graphostatik.plate.ink.marks import Disc, Page, Pen, Stroke, Text

from .order import by_group

CAPITALS = 0.662  # of the type size: DXF gives a text's height by them
FONTS = {"roman": "times.ttf", "italic": "timesi.ttf", "bold": "timesbd.ttf", "spare": "times.ttf"}


def _colour(code: str) -> dict[str, int]:
    """Black is left to the layer, so that it shows on a dark screen too."""
    red, green, blue = bytes.fromhex(code[1:])
    return {"true_color": rgb2int((red, green, blue))} if max(red, green, blue) > 40 else {}


def _pen(document: Any, pen: Pen) -> dict[str, Any]:
    weight = min(VALID_DXF_LINEWEIGHTS, key=lambda known: abs(known - 100 * pen.width))
    name = "-".join(["DASH", *(f"{100 * dash:.0f}" for dash in pen.dashes)]) if pen.dashes else "Continuous"
    if name not in document.linetypes:
        document.linetypes.add(name, [sum(pen.dashes), *(dash * (-1) ** k for k, dash in enumerate(pen.dashes))])
    return _colour(pen.colour) | {"lineweight": weight, "linetype": name}


def _add_shape(document: Any, mark: Stroke | Disc, layer: dict[str, str]) -> None:
    space = document.modelspace()
    if mark.fill:
        fill = space.add_hatch(color=256, dxfattribs=layer | _colour(mark.fill))
        if isinstance(mark, Disc):
            fill.paths.add_edge_path().add_arc(mark.centre, mark.radius)
        else:
            fill.paths.add_polyline_path(mark.points)
    if mark.pen and isinstance(mark, Disc):
        space.add_circle(mark.centre, mark.radius, dxfattribs=layer | _pen(document, mark.pen))
    elif mark.pen and isinstance(mark, Stroke):
        space.add_lwpolyline(mark.points, close=mark.closed, dxfattribs=layer | _pen(document, mark.pen))


def _literal(text: str) -> str:
    """In a DXF text, %% and ^ start a control code, and a backslash before U+ or M+ a character's number."""
    text = re.sub(r"\\(?=[UM]\+)", r"\\U+005C", text.replace("^", "^ "))
    return text.replace("%", "%%%") if "%%" in text else text


def _drawn(page: Page) -> Any:
    document = new("R2010", units=MM)
    for face, font in FONTS.items():
        document.styles.add(face, font=font)
    for group, marks in by_group(page).items():
        for tag, mark in marks:
            name = "labels" if isinstance(mark, Text) and tag.role else str(tag.role) or group
            if name not in document.layers:
                document.layers.add(name)
            if not isinstance(mark, Text):
                _add_shape(document, mark, {"layer": name})
                continue
            for run in mark.runs:
                traits = {"layer": name, "style": run.face, "insert": mark.start(run)} | _colour(mark.colour)
                document.modelspace().add_text(
                    _literal(run.text), height=CAPITALS * run.size, rotation=90 * mark.turned, dxfattribs=traits
                )
    document.set_modelspace_vport(1.05 * page.height, (page.width / 2, page.height / 2))
    return document


def dxf(page: Page) -> bytes:
    options: Any = ezdxf.options  # type: ignore[attr-defined]
    # Without dates and random ids, the same model gives the same bytes.
    before, options.write_fixed_meta_data_for_testing = options.write_fixed_meta_data_for_testing, True
    try:
        _drawn(page).write(out := io.StringIO())
    finally:
        options.write_fixed_meta_data_for_testing = before
    return out.getvalue().encode()
