"""The values of a user's own construction."""

from dataclasses import dataclass

from .questions import Question


@dataclass(frozen=True)
class Named(Question):
    name: str
    measured_in: str

    @property
    def quantity(self) -> str:
        return self.measured_in
