"""Frames that statics alone can solve: their reactions part by part, and then the pressure line."""
