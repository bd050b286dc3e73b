"""Plane forces by the three equations of equilibrium."""

import numpy as np

from graphostatik.compute.solvers.vectors import force_vector, sizes_and_angles, unit_vector
from graphostatik.model.forces import Forces
from graphostatik.model.names.forces import ForceOnLine
from graphostatik.model.names.questions import Question

from .numbers import Answer, Numbers


class ForcesNumbers(Numbers):
    def __init__(self, model: Forces) -> None:
        anywhere = next((force.at for force in model.forces if force.at), (0.0, 0.0))
        couples = np.array([force.M or 0.0 for force in model.forces] + [0.0] * len(model.balance))
        places = np.array([force.at or anywhere for force in model.forces] + [line.through for line in model.balance])
        vectors = np.array(
            [force_vector(force) for force in model.forces] + [unit_vector(b.angle) for b in model.balance]
        )
        count = len(model.forces)
        self._forces = vectors[:count]

        def moments(about: np.typing.ArrayLike) -> np.typing.NDArray[np.float64]:
            arms = places - np.asarray(about)
            return np.asarray(arms[:, 0] * vectors[:, 1] - arms[:, 1] * vectors[:, 0] + couples)

        rx, ry = vectors[:count].sum(axis=0)
        self._values = {"Rx": rx, "Ry": ry, "R": np.hypot(rx, ry), "M0": moments((0, 0))[:count].sum()}
        with np.errstate(all="ignore"):
            self._values |= {"lever": abs(self._values["M0"]) / self._values["R"], "x0": self._values["M0"] / ry}
        reach = float(np.ptp(places, axis=0).max()) or 1.0
        columns = np.vstack([vectors.T, moments(places.mean(axis=0)) / reach])
        if model.balance:
            self._holding = np.linalg.lstsq(columns[:, count:], -columns[:, :count].sum(axis=1), rcond=None)[0]
        self._largest = {
            "force": float(np.hypot(*vectors[:count].T).max()),
            "moment": float(np.abs(moments((0, 0))[:count]).max()),
        }
        size = float(np.abs(places).max()) + reach
        force = float(np.abs(vectors[:count]).sum() + np.abs(couples).sum() / reach)
        self._magnitudes = {"force": force, "moment": force * size, "length": size}
        self._largest["length"] = size

    def answer(self, question: Question) -> Answer:
        return Answer(
            float(self._holding[question.line] if isinstance(question, ForceOnLine) else self._values[question.word])
        )

    def stated(self) -> list[float]:
        return sizes_and_angles(self._forces)

    def largest(self, quantity: str) -> float:
        return self._largest.get(quantity, 0.0)

    def magnitude(self, quantity: str) -> float:
        return self._magnitudes.get(quantity, 0.0)
