"""The given: elevations, supports, loads and dimensions."""
