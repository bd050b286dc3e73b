"""The one way in which input is refused."""

from collections.abc import Iterable
from difflib import get_close_matches
from typing import NamedTuple


class Fault(NamedTuple):
    key: str
    cause: str


class ModelError(ValueError):
    """A refused model or value name. Each line of the message names the file, the key and the cause."""

    def __init__(self, *faults: Fault, source: str = "") -> None:
        super().__init__(*faults)
        self.faults = faults
        self.source = source

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), self.faults, {"source": self.source}

    def __str__(self) -> str:
        return "\n".join(": ".join(filter(None, (self.source, *fault))) for fault in self.faults)


def refusal(key: str, cause: str) -> ModelError:
    return ModelError(Fault(key, cause))


def suggestion(word: str, known: Iterable[str]) -> str:
    """The end of a message about an unknown word: the nearest known one, or else all of them."""
    spelt = {name.lower(): name for name in known}
    near = get_close_matches(word.lower(), spelt, n=1, cutoff=0.6)
    return f"did you mean '{spelt[near[0]]}'?" if near else "use one of " + ", ".join(spelt.values())
