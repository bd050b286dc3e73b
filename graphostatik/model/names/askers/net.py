"""Resolving the names of nodes and members inside a value name."""

from graphostatik.model.names.grammar import Term
from graphostatik.model.parts.net import Net, Roadway

from .base import Asker


class NetAsker(Asker):
    AXIS = "deck"

    def __init__(self, name: str, net: Net, deck: Roadway, has_traffic: bool) -> None:
        super().__init__(name, deck.places, deck.letters, has_traffic)
        self.net = net

    def node(self, term: Term) -> int:
        try:
            return self.net.node(term.word)
        except ValueError as error:
            raise self.refusal(str(error)) from None

    def member(self, term: Term) -> tuple[int, int]:
        """Its number, and the end that is named first."""
        try:
            bar, from_end = self.net.member(term.word)
        except ValueError as error:
            raise self.refusal(str(error)) from None
        return bar, int(from_end)

    def support(self, term: Term) -> int:
        node = self.node(term)
        if all(hold.node != node for hold in self.net.holds):
            raise self.refusal(f"no support stands at {term.word}")
        return node
