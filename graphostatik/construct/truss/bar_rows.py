"""Where each bar's extremes stand, in rows under its truss."""

from itertools import accumulate

from graphostatik.construct.methods.moving_loads.line_sheets import Row
from graphostatik.model.parts.net import Bar, Net, Vector

PITCH = 8.0  # mm from one bar's extremes to the next

UPRIGHT = 0.05  # the cosine below which a bar counts as a post


def bar_rows(net: Net, pitch: float) -> list[Row]:
    """The chords and the web, each bar about under its middle; none if they would not all find room."""
    low, high = (pick(x for x, _ in net.points) for pick in (min, max))
    if len(net.bars) > 3 * (most := (high - low) / pitch):
        return []
    chords = [bar for bar in net.bars if _is_chord(net, bar)]
    web = [bar for bar in net.bars if bar not in chords]
    posts = [bar for bar in web if abs(bar.along[0]) < UPRIGHT and len(web) > most]
    groups = {
        "chords": chords,
        "diagonals" if posts else "web": [bar for bar in web if bar not in posts],
        "posts": posts,
    }
    if any(len(bars) > most for bars in groups.values()):
        return []
    rows = []
    for name, bars in groups.items():
        bars.sort(key=lambda bar: _middle(net, bar))
        xs = _apart([_middle(net, bar)[0] for bar in bars], pitch, low + 0.6 * pitch, high - 0.3 * pitch)
        rows.append(Row(f"extremes-in-{name}", [(f"N({bar.name})", x) for bar, x in zip(bars, xs, strict=True)]))
    return [row for row in rows if row.sections]


def _middle(net: Net, bar: Bar) -> Vector:
    (x0, y0), (x1, y1) = net.points[bar.start], net.points[bar.end]
    return (x0 + x1) / 2, (y0 + y1) / 2


def _is_chord(net: Net, bar: Bar) -> bool:
    """Whether no other bar lies above its middle, or none below."""
    x, y = _middle(net, bar)
    ends = (sorted((net.points[other.start], net.points[other.end])) for other in net.bars if other is not bar)
    sides = {y0 + (y1 - y0) * (x - x0) / (x1 - x0) > y for (x0, y0), (x1, y1) in ends if x0 <= x <= x1 and x0 < x1}
    return abs(bar.along[0]) > UPRIGHT and len(sides) < 2


def _apart(places: list[float], pitch: float, low: float, high: float) -> list[float]:
    """Moved to at least `pitch` from each other, as much to the left as to the right."""
    last = len(places) - 1
    slack = [min(max(x - k * pitch, low), high - last * pitch) for k, x in enumerate(places)]
    pushed = zip(accumulate(slack, max), list(accumulate(reversed(slack), min))[::-1], strict=True)
    return [(right + left) / 2 + k * pitch for k, (right, left) in enumerate(pushed)]
