"""What a beam shows of its load cases."""

from itertools import pairwise

from graphostatik.board import Figure
from graphostatik.construct.methods.cases.drawings import CaseDrawings
from graphostatik.construct.methods.cases.envelopes import level_envelope
from graphostatik.construct.methods.cases.sheets import Showing
from graphostatik.construct.pictures.elevation import elevation
from graphostatik.model.beam import Beam
from graphostatik.model.names.beam import AtSection, MomentAt, ShearAt
from graphostatik.model.names.grammar import LEFT, RIGHT, plain

PARTS = 24  # of a span


def _sections(beam: Beam, kind: type[MomentAt | ShearAt]) -> list[AtSection]:
    girder = beam.girder
    parts = max(PARTS * 3 // max(len(girder.edges), 3), 4)
    between = {a + (b - a) * k / parts for a, b in pairwise(girder.edges) for k in range(1, parts)}
    between = {x for x in between if all(abs(x - mark) > 1e-3 * girder.longest_field for mark in girder.landmarks)}
    sides = ((x, side) for x in sorted({*between, *girder.landmarks}) for side in (LEFT, RIGHT))
    found = [
        kind(x, side) for x, side in sides if x in kind.jumps(girder) or side == (RIGHT if x < girder.length else LEFT)
    ]
    return [own for own in found if (own.x, own.side) not in ((0, LEFT), (girder.length, RIGHT))]


def showing(beam: Beam, title: str) -> Showing:
    girder = beam.girder

    def envelopes(cases: CaseDrawings) -> list[Figure]:
        board, length = cases.board, cases.board.scales["length"]
        with board.given():
            picture = elevation(board, girder.unloaded(), length)
        picture.title, down = "bare-beam", 1 if beam.plate.moments == "tension" else -1
        moments = level_envelope(cases, "combined-moments", length, _sections(beam, MomentAt), down)
        return [picture, moments, level_envelope(cases, "combined-shears", length, _sections(beam, ShearAt), -1)]

    rows = [f"R({bearing.letter})" for bearing in girder.bearings]
    held = (own for own in girder.bearings if own.restrains or 0 < own.x < girder.length)
    rows += [f"M({own.letter}{'+' * (own.x in girder.moment_jumps and 0 < own.x < girder.length)})" for own in held]
    middles = (plain((a + b) / 2) for a, b in pairwise(girder.bearing_at))
    rows += [f"M({x}{'+' * (float(x) in girder.moment_jumps)})" for x in middles]
    return Showing(title, [["beam"], ["funicular"]], rows, envelopes, ["length"])
