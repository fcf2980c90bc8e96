"""Screenings and seasons with known truth: training data, the demo and a test oracle."""

from analysis.simulate.export import write_csv
from analysis.simulate.screening import simulate_screening
from analysis.simulate.season import simulate_season

__all__ = ["simulate_screening", "simulate_season", "write_csv"]
