"""Telling a faulty sensor from a spared muscle."""

from analysis.risk.sensors.suspects import without_suspects

__all__ = ["without_suspects"]
