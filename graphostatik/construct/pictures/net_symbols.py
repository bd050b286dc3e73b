"""How the values of a truss or frame are printed."""

from graphostatik.model.names.grammar import LEFT, Question
from graphostatik.model.parts.net import Net

LETTERS = {"stretch": "Δs", "cut": "N", "primary": "σ_{N}", "secondary": "σ_{M}", "psi": "ψ", "Mx": "M", "J": "a"}
OF_THE_WHOLE = {"sum_Ns": "Σ|N| s", "beta": "β", "limit_span": "l_{gr}", "self_weight": "g_{h}"}


def symbol(net: Net, question: Question) -> str:
    """Names are letters and digits, so they can stand in a formula."""
    what = question.what
    if question.of:
        return symbol(net, question.of).replace("(", "°(", 1)
    if what in OF_THE_WHOLE:
        return OF_THE_WHOLE[what]
    if what in ("Rx", "Ry", "ux", "uy"):
        return f"{what[0]}_{{{what[1]}}}([{net.names[question.number]}])"
    bar, turned = net.bars[question.number], question.side == LEFT
    ends = "–".join(net.names[node] for node in bar.nodes[:: -1 if turned else 1])
    place = f", {bar.length - question.x if turned else question.x:.6g}" * (what == "Mx")
    return f"{LETTERS.get(what, what)}([{ends}]{place})"
