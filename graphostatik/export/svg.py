"""SVG in millimetres, with real text and the few glyphs that it needs.

It is written directly, because matplotlib's SVG is in points and has either outlines for text or no font.
"""

import base64
import io
from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import lru_cache
from itertools import groupby
from string import digits
from xml.sax.saxutils import escape, quoteattr

from graphostatik.plate.ink.fonts import font_file
from graphostatik.plate.ink.lettering import width_of
from graphostatik.plate.ink.marks import Disc, Mark, Page, Pen, Run, Stroke, Tag, Text

from .order import by_group

_FACES = {"roman": "", "italic": "font-style:italic;", "bold": "font-weight:bold;", "spare": ""}


_LIKE_TIMES = "STIXGeneral,'Times New Roman','Liberation Serif','Nimbus Roman',Times,serif"
CORNER = "%.3f %.3f"  # of a path. There are thousands, and this way of writing them is the quickest


def _mm(value: float) -> str:
    return f"{round(value, 3) + 0.0:.3f}".rstrip("0").rstrip(".")


@lru_cache(1024)
def _data(tag: Tag) -> str:
    return f' data-step="{tag.step}"' * bool(tag.step) + f" data-partner={quoteattr(tag.partner)}" * bool(tag.partner)


@lru_cache(1024)
def _paint(pen: Pen | None, fill: str) -> str:
    paint = f' fill="{fill}"' if fill else ""
    if pen:
        paint += f' stroke="{pen.colour}" stroke-width="{_mm(pen.width)}"'
        paint += f' stroke-dasharray="{" ".join(map(_mm, pen.dashes))}"' * bool(pen.dashes)
    return paint


@lru_cache(2048)
def _spans(runs: tuple[Run, ...]) -> str:
    """Each follows the one before it, so that they do not overprint in a viewer that takes a wider font."""
    spans, x, y = [], 0.0, 0.0
    for run in runs:
        steps = (("dx", _mm(run.dx - x)), ("dy", _mm(y - run.dy)))
        shift = "".join(f' {axis}="{step}"' for axis, step in steps if step != "0")
        spans.append(f'<tspan class="{run.face}"{shift} font-size="{_mm(run.size)}">{escape(run.text)}</tspan>')
        x, y = run.dx + run.size * width_of(run.text, run.face), run.dy
    return "".join(spans)


def _element(tag: Tag, mark: Mark, height: float) -> str:
    if isinstance(mark, Stroke):
        path = " L".join([CORNER % (x, height - y) for x, y in mark.points]) + " Z" * mark.closed
        return f'<path d="M{path}"{_paint(mark.pen, mark.fill)}{_data(tag)}/>'
    if isinstance(mark, Disc):
        place = f'cx="{mark.centre.x:.3f}" cy="{height - mark.centre.y:.3f}" r="{mark.radius:.3f}"'
        return f"<circle {place}{_paint(mark.pen, mark.fill)}{_data(tag)}/>"
    x, y = f"{mark.at.x:.3f}", f"{height - mark.at.y:.3f}"
    traits = _data(tag) + f' transform="rotate(-90 {x} {y})"' * mark.turned
    return f'<text x="{x}" y="{y}" fill="{mark.colour}" xml:space="preserve"{traits}>{_spans(tuple(mark.runs))}</text>'


def body(page: Page, prefix: str = "") -> str:
    """A group for each figure, and in it one for each role."""
    lines = []
    for name, marks in by_group(page).items():
        lines.append(f'<g id="{prefix}{name}" fill="none" stroke-linejoin="round">')
        seen: dict[str, int] = defaultdict(int)
        for role, own in groupby(
            marks, lambda pair: "labels" if isinstance(pair[1], Text) else pair[0].role or "lines"
        ):
            seen[role] += 1
            suffix = f"-{seen[role]}" * (seen[role] > 1)
            lines.append(f'<g id="{prefix}{name}-{role}{suffix}">')
            lines += [_element(tag, mark, page.height) for tag, mark in own]
            lines.append("</g>")
        lines.append("</g>")
    return "\n".join(lines)


def letters_in(pages: Iterable[Page]) -> dict[str, set[str]]:
    """By their faces."""
    used: dict[str, set[str]] = defaultdict(set)
    for page in pages:
        for _, mark in page.marks:
            for run in mark.runs if isinstance(mark, Text) else ():
                used[run.face].update(run.text)
    return used


def type_style(pages: Iterable[Page]) -> str:
    return style_for(letters_in(pages))


def style_for(used: Mapping[str, set[str]]) -> str:
    """A viewer that ignores the embedded faces falls back on Times, which has the same widths."""
    rules = ["text{font-kerning:none;font-variant-ligatures:none;white-space:pre;text-rendering:geometricPrecision}"]
    for face, characters in sorted(used.items()):
        if face not in _FACES:  # another script, which the viewer sets in a font of its own
            continue
        # With every figure, so that plates which differ only in their numbers share one cut of the font.
        font = base64.b64encode(_subset(face, "".join(sorted(characters | set(digits))))).decode()
        rules.append(f"@font-face{{font-family:plate-{face};{_FACES[face]}src:url(data:font/woff;base64,{font})}}")
        rules.append(f".{face}{{{_FACES[face]}font-family:plate-{face},{_LIKE_TIMES}}}")
    return "\n".join(rules)


@lru_cache(32)
def _subset(face: str, characters: str) -> bytes:
    from fontTools import subset, ttLib

    options = subset.Options(hinting=False, layout_features=[], name_IDs=[0, 1, 2])
    options.drop_tables += ["FFTM", "GDEF", "GPOS", "GSUB", "MATH", "kern"]
    with ttLib.TTFont(font_file(face), recalcTimestamp=False) as font:
        cutter = subset.Subsetter(options)
        cutter.populate(text=characters)
        cutter.subset(font)
        font.flavor = "woff"
        out = io.BytesIO()
        font.save(out)
    return out.getvalue()


def svg(page: Page, prefix: str = "") -> str:
    width, height = _mm(page.width), _mm(page.height)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
        f'viewBox="0 0 {width} {height}">\n'
        f"<title>{escape(page.title)}</title>\n<style>\n{type_style([page])}\n</style>\n"
        f'<rect width="{width}" height="{height}" fill="#ffffff"/>\n{body(page, prefix)}\n</svg>\n'
    )
