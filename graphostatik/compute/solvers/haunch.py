"""A haunch's stiffness, in terms of φ: 0 at the slender section and 1 at the thick end."""

from typing import NamedTuple

import numpy as np

from graphostatik.model.parts.beam_tables import Haunch
from graphostatik.model.parts.girder import Stretch

from .linear import Array


class Taper(NamedTuple):
    """The half of a haunch in which a stretch lies."""

    slender: float
    thick: float
    law: Haunch

    @property
    def power(self) -> float:
        return {"straight": 1.0, "parabolic": 2.0, None: 2.0 * (self.law.r or 1.0)}[self.law.law]

    def stiffening(self, phi: Array) -> Array:
        """The stiffness over that of the slender section."""
        if self.law.n is not None:
            return np.asarray(1 / np.maximum(1 + (self.law.n - 1) * phi**self.power, 1e-200))
        return np.asarray((1 - phi**self.power + (self.law.depth or 1.0) * phi**self.power) ** 3)


def taper_of(stretch: Stretch) -> Taper | None:
    if stretch.haunch is None:
        return None
    start, end, thick_at_start, thick_at_end, law = stretch.haunch
    if thick_at_start and thick_at_end:
        in_first_half = stretch.start + stretch.end < start + end
        return Taper((start + end) / 2, start if in_first_half else end, law)
    return Taper(start, end, law) if thick_at_end else Taper(end, start, law)
