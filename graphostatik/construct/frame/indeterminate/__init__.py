"""Frames that statics alone cannot solve: fixed points, and sway as a second state."""
