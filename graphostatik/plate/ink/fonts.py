"""The STIX faces that matplotlib ships, found and measured without importing it."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path

FILES = {
    "roman": "STIXGeneral.ttf",
    "italic": "STIXGeneralItalic.ttf",
    "bold": "STIXGeneralBol.ttf",
    "spare": "DejaVuSans.ttf",  # for letters in a title that STIX lacks
}


def font_file(face: str) -> Path:
    spec = find_spec("matplotlib")
    assert spec and spec.origin
    return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf" / FILES[face]


@cache
def advances(face: str) -> dict[str, float]:
    """Each character's width, as a share of the type size."""
    from fontTools.ttLib import TTFont

    with TTFont(font_file(face), lazy=True) as font:
        font.setGlyphOrder([str(index) for index in range(font["maxp"].numGlyphs)])  # spares reading the glyphs' names
        metrics, em = font["hmtx"].metrics, font["head"].unitsPerEm
        return {chr(code): metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}
