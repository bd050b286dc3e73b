"""Graphic statics by construction: `load` a model, `construct` it, `check` it, and make a `plate`."""

from typing import TYPE_CHECKING

from .api import Plate, check, construct, load, plate
from .construct.drawing import Drawing
from .kinds import KINDS as _KINDS
from .model.reading.errors import ModelError
from .verify import Check, Report

if TYPE_CHECKING:
    from .model.arch import Arch
    from .model.beam import Beam
    from .model.buckling import Buckling
    from .model.cantilever_bridge import CantileverBridge
    from .model.forces import Forces
    from .model.frame import Frame
    from .model.truss import Truss
    from .model.vierendeel import Vierendeel
else:

    def __getattr__(name: str) -> type:
        """A kind's model is imported when it is first used."""
        for kind in _KINDS.values():
            if kind.name == name:
                return kind.model
        raise AttributeError(f"module 'graphostatik' has no attribute '{name}'")

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]


__version__ = "0.1.0"
__all__ = [
    "Arch",
    "Beam",
    "Buckling",
    "CantileverBridge",
    "Check",
    "Drawing",
    "Forces",
    "Frame",
    "ModelError",
    "Plate",
    "Report",
    "Truss",
    "Vierendeel",
    "check",
    "construct",
    "load",
    "plate",
]
