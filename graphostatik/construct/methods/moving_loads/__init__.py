"""Influence lines and envelopes, for any structure with a deck."""
