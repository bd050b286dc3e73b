"""Vierendeel girders."""
