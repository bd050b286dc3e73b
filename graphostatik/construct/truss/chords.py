"""Telling a truss's chords from its web."""

from graphostatik.model.parts.net import Bar, Net

UPRIGHT = 0.05  # the cosine below which a bar counts as a post


def chords_and_web(net: Net) -> dict[str, list[Bar]]:
    chords = [bar for bar in net.bars if _is_chord(net, bar)]
    groups = {"chords": chords, "web": [bar for bar in net.bars if bar not in chords]}
    return {name: bars for name, bars in groups.items() if bars}


def _is_chord(net: Net, bar: Bar) -> bool:
    """Whether no other bar lies above its middle, or none below."""
    x, y = ((a + b) / 2 for a, b in zip(net.points[bar.start], net.points[bar.end], strict=True))
    ends = (sorted((net.points[other.start], net.points[other.end])) for other in net.bars if other is not bar)
    sides = {y0 + (y1 - y0) * (x - x0) / (x1 - x0) > y for (x0, y0), (x1, y1) in ends if x0 <= x <= x1 and x0 < x1}
    return abs(bar.along[0]) > UPRIGHT and len(sides) < 2
