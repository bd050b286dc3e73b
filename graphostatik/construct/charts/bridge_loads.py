"""A cantilever bridge's limit spans and loads, as the slide rule gives them (Habashi 1954)."""

from graphostatik.model.cantilever_bridge import CantileverBridge


def breaking_length(model: CantileverBridge) -> float:
    """Of a hanging bar at the allowed stress; 0 if none is given."""
    return (model.stress or 0.0) / (model.density or model.units.steel)


def limit_spans(model: CantileverBridge) -> tuple[float, float]:
    """Of the suspended span and of the cantilever."""
    mu, beta, whole = model.mu or (1.0,), model.beta or (1.0,), breaking_length(model)
    return model.suspended_limit or whole / (mu[0] * beta[0]), model.cantilever_limit or whole / (mu[-1] * beta[-1])


def main_load(model: CantileverBridge) -> float:
    return model.phi_deck * model.deck + model.phi_traffic * model.traffic


def side_load(model: CantileverBridge) -> float:
    side = model.side
    return (side.phi_deck or model.phi_deck) * model.deck + (side.phi_traffic or model.phi_traffic) * model.traffic
