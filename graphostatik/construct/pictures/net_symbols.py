"""How the values of a truss or frame are printed."""

from graphostatik.construct.jobs import SIGNS
from graphostatik.model.names.frame import AlongMember, MemberPeak, MemberPeakPlace, NodeRotation
from graphostatik.model.names.grammar import LEFT, RIGHT
from graphostatik.model.names.net import OfBar, OfEnd, OfNode
from graphostatik.model.names.questions import Derived, Question
from graphostatik.model.names.truss import NodePlace
from graphostatik.model.parts.net import Net

LETTERS = {
    "stretch": "Δs",
    "cut": "N_{c}",
    "primary": "σ_{N}",
    "secondary": "σ_{M}",
    "psi": "ψ",
    "Mx": "M",
    "Nx": "N",
    "J": "a",
}
OF_THE_WHOLE = {"sum_Ns": "Σ|N_{i}| l_{i}", "beta": "β", "limit_span": "l_{gr}", "self_weight": "g_{h}"}


def net_symbol(net: Net, question: Question) -> str:
    """Names are letters and digits, so they can stand in a formula."""
    word = question.word
    match question:
        case MemberPeakPlace(peak):
            return f"x({net_symbol(net, peak)})"
        case NodeRotation(node):
            return f"φ([{net.names[node]}])"
        case Derived(of):
            return net_symbol(net, of).replace("(", "°(", 1)
        case NodePlace(node):
            return f"{word}([{net.names[node]}])"
        case OfNode(node):
            return f"{word[0]}_{{{word[1]}}}([{net.names[node]}])"
        case OfBar(number):
            bar = net.bars[number].turned() if isinstance(question, OfEnd) and question.end else net.bars[number]
            word_before, place = f"[{SIGNS[question.sign]} ]" if isinstance(question, MemberPeak) else "", ""
            if isinstance(question, AlongMember):
                place = f", {question.x:.4g}" + {LEFT: "−", RIGHT: "+"}.get(question.side, "")
            return f"{word_before}{LETTERS.get(word, word)}([{bar.caption}]{place})"
    return OF_THE_WHOLE[word]
