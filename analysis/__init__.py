"""The science of Touchline, with no Django in it: file -> Recording -> Screening -> Risk."""

from analysis.anatomy import Group, Muscle, Side
from analysis.errors import InputError, ReadError
from analysis.recording import Channel, Recording
from analysis.risk.results import Level, Risk
from analysis.screening import Drill, Screening

__all__ = [
    "Channel",
    "Drill",
    "Group",
    "InputError",
    "Level",
    "Muscle",
    "ReadError",
    "Recording",
    "Risk",
    "Screening",
    "Side",
]
