"""Loads that stand on the lower chord itself, between the posts.

The theory lets both chords bear them, each by its stiffness. The upper chord's share is then handed back to the lower
one: that bends the two against each other, as a continuous beam whose springs are the posts.
"""

from dataclasses import replace
from functools import cached_property
from itertools import pairwise

from graphostatik.board import Board, Figure, Margins, Role, Scale
from graphostatik.construct.jobs import says, sign_of
from graphostatik.construct.methods.bending.moments import Bending, on_moments, rough_sizes
from graphostatik.construct.methods.bending.on_scrap import ScrapBeam
from graphostatik.construct.methods.bending.planimeter import MomentArea, Sections
from graphostatik.construct.methods.funicular import Arc
from graphostatik.construct.pictures.elevation import elevation
from graphostatik.model.names.beam import MomentAt
from graphostatik.model.names.grammar import LEFT, RIGHT
from graphostatik.model.names.vierendeel import ChordsApart
from graphostatik.model.parts.girder import Stretch
from graphostatik.model.vierendeel import Vierendeel

DEEPEST = 0.6  # of a panel's length


def between_the_posts(model: Vierendeel, simple: MomentArea, at_posts: list[float]) -> list[list[Arc]]:
    """For each panel, what the simple beam's moments have over the straight line from post to post."""
    found = []
    for (a, b), (first, last) in zip(pairwise(model.posts), pairwise(at_posts), strict=True):
        parts = (arc.part(max(arc.start, a), min(arc.end, b)) for arc in simple.between(a, b))
        found.append([part.plus(Arc.line(a, b, -first, -last)) for part in parts])
    return found


def moment_about_the_upper_chord(model: Vierendeel, panel: int, arcs: list[Arc]) -> float:
    """The sum of those moments, each times the girder's height."""
    (a, b), (first, last) = model.posts[panel : panel + 2], model.post_heights[panel : panel + 2]
    area, moment = MomentArea(arcs, Sections([Stretch(a, b, 1.0)])).weigh(a, b)
    return first * area + (last - first) * moment / (b - a)


def bend_apart(model: Vierendeel, board: Board, whole: Figure) -> list[float]:
    """On a sheet of its own. Gives the beam's moments at the start and the end of each panel."""
    assert whole.x
    sheet, girder, length = board.sheet("chords-apart"), model.chords_apart.girder, whole.x
    numbered = (bearing._replace(letter=f"[{number}]") for number, bearing in enumerate(girder.bearings, 1))
    girder = replace(girder, bearings=tuple(numbered))
    board.step("chords-apart")
    picture = elevation(board, girder, length)
    picture.title = "chords-apart"
    if not model.has_stiffness:
        picture.legend.clear()
    # Deeper than this, its rays would be too steep to follow.
    depth = rough_sizes(girder, ())[0] / (DEEPEST * length.mm(girder.longest_field))
    board.chosen["apart-moment"] = board.round_up(depth)
    bending = Bending(board, girder, length, 1, "apart-")
    sheet.stack, sheet.side = [picture, *bending.above, bending.fig], bending.polygon
    bending.polygon.margins = Margins(8, 2, 8, 2)  # its reactions are not asked for
    sheet.title, sheet.method = "vierendeel", "chords-apart"
    for fig in (*sheet.stack, sheet.side):
        fig.case = ChordsApart()
    sheet.stack.insert(0, whole)
    board.step("apart-moments")
    moments = []
    for field in bending.fields:
        for end in (MomentAt(field.funicular.start, RIGHT), MomentAt(field.funicular.end, LEFT)):
            moments.append((reading := bending.moment_at(end.x, end.side)).value)
            if abs(reading.length) > 1e-6:
                label = says(end, reading, form="signed", toward=(0.8 * end.side, 0.6), rank=2)
                sign = sign_of(reading.value)
                bending.fig.draw(
                    Role.READING, reading.start, reading.end, label=label, sign=sign, claims=[on_moments(field)]
                )
    return moments


class ApartLines:
    """The influence lines of that beam's end moments: a kink at an end bends it into one."""

    def __init__(self, model: Vierendeel, board: Board, length: Scale) -> None:
        self.model, self.board, self.length = model, board, length

    @cached_property
    def _beam(self) -> ScrapBeam:
        return ScrapBeam(self.board, self.model.chords_apart.girder.unloaded(), self.length)

    def slopes(self, kinks: dict[int, float]) -> list[tuple[float, float]]:
        """At the start and the end of each panel, for a unit load of which the beam bears only its share."""
        model, beam = self.model, self._beam
        cut = {end // 2: (kinks.get(end // 2 * 2, 0.0), kinks.get(end // 2 * 2 + 1, 0.0)) for end in kinks}
        loads, found = beam.closed(beam.bare, cut), []
        for field, width, stiffness in zip(loads.fields, model.panels, model.bending.bottom, strict=True):
            (arc,) = field.gap(field.closing, loads.moment_per_mm)
            bend = width / stiffness / 6
            found.append((bend * (2 * arc.first + arc.last), -bend * (arc.first + 2 * arc.last)))
        return found
