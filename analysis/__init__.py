"""The science of Touchline, with no Django in it: file -> Recording -> Screening -> Risk."""

from importlib import import_module
from typing import TYPE_CHECKING

from analysis.anatomy import Group, Muscle, Side
from analysis.errors import InputError, ReadError
from analysis.findings import Force, Symptom
from analysis.recording import Channel, Recording
from analysis.risk.results import Level, Risk
from analysis.screening import Drill, Screening, SetAside

__all__ = [
    "Channel",
    "Drill",
    "DrillBook",
    "Force",
    "Group",
    "InputError",
    "Level",
    "Muscle",
    "ReadError",
    "Recording",
    "Risk",
    "Screening",
    "SetAside",
    "Side",
    "Symptom",
    "analyse",
    "assess",
    "denoise",
    "read",
    "teach",
]

if TYPE_CHECKING:
    from analysis.classify.book import DrillBook
    from analysis.io import read
    from analysis.pipeline import analyse, denoise, teach
    from analysis.risk import assess
else:
    # Loaded on first use: scipy takes a second, which every command would otherwise pay.
    _HOMES = {"DrillBook": "classify.book", "read": "io", "assess": "risk"}

    def __getattr__(name):
        if name not in __all__:
            raise AttributeError(f"module 'analysis' has no attribute {name!r}")
        return getattr(import_module(f"analysis.{_HOMES.get(name, 'pipeline')}"), name)
