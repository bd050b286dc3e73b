"""A straight girder: funicular, closing line, fixed points and elastic line."""
