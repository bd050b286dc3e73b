"""What every printed page must keep to."""

import shapely

import graphostatik as gs
from graphostatik.plate.ink.marks import Stroke, Text

MM = 72 / 25.4


def assert_legible(plate):
    for page in plate._pages:
        texts = [mark for _, mark in page.marks if isinstance(mark, Text) and mark.runs]
        assert min(run.size for text in texts for run in text.runs) * MM >= 5
        boxes = [shapely.box(*text.box.grown(-0.1)) for text in texts]
        assert shapely.box(5, 5, page.width - 5, page.height - 5).contains(shapely.union_all(boxes))
        tree = shapely.STRtree(boxes)
        assert [(texts[a].runs, texts[b].runs) for a, b in tree.query(boxes, "intersects").T if a < b] == []
        heavy = [
            shapely.LineString(mark.points)
            for _, mark in page.marks
            if isinstance(mark, Stroke) and mark.pen and mark.pen.width >= 0.3 * page.width / 420 + 0.03
        ]
        assert [texts[k].runs for k in tree.query(heavy, "intersects")[1]] == []


def checked(model):
    plate = gs.plate(gs.construct(model))
    plate.report.assert_ok()
    return plate


def words_on(plate, sheet=0):
    lines = (mark for _, mark in plate._pages[sheet].marks if isinstance(mark, Text))
    return " ".join(" ".join("".join(run.text for run in line.runs) for line in lines).split())
