"""The laws by which a haunch's section grows."""

from graphostatik.model.parts.girder import Haunching, Stretch


def slender_section(haunch: Haunching) -> tuple[float, float]:
    """The x of its slender section, and the distance from there to a thick end."""
    if haunch.thick_at_start and haunch.thick_at_end:
        return (haunch.start + haunch.end) / 2, (haunch.end - haunch.start) / 2
    return haunch.end if haunch.thick_at_start else haunch.start, haunch.end - haunch.start


def slenderness(stretch: Stretch, x: float) -> float:
    """The slender section's stiffness over that at x."""
    if stretch.haunch is None:
        return 1.0
    (slender, run), law = slender_section(stretch.haunch), stretch.haunch.law
    share = min(abs(x - slender) / run, 1.0)
    if law.depth is None:
        growth: float = share ** (2 * (law.r or 1.0))
        return 1 - (1 - (law.n or 0.0)) * growth
    growth = share if law.law == "straight" else share**2
    return (1 + (law.depth - 1) * growth) ** -3
