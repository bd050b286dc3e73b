"""The check: a drawing's claims against its geometry, and its readings, diagrams and numbers against the solver."""

from .report import Check, Report

__all__ = ["Check", "Report"]
