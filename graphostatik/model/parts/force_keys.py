"""A force in the plane, as a file gives it."""

from typing import Self

from pydantic import model_validator

from graphostatik.model.reading.units import Angle, Force

from .base import Table


class ForceKeys(Table):
    """The ways to give a force in the plane. Those that stand together add up."""

    Fx: Force | None = None
    Fy: Force | None = None
    F: Force | None = None
    angle: Angle | None = None
    P: Force | None = None

    @model_validator(mode="after")
    def _size_with_angle(self) -> Self:
        if len(self.present("F", "angle")) == 1:
            raise ValueError("F and angle go together")
        return self

    @property
    def is_nil(self) -> bool:
        return not (self.Fx or self.Fy or self.F or self.P)
