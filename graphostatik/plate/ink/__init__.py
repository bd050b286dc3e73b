"""Strokes, symbols, type and labels."""
