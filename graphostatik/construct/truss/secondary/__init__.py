"""The secondary moments of a truss with rigid joints."""
