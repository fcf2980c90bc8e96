"""Simulated files of one player, of the sizes that the speed targets name."""

from dataclasses import replace

import numpy as np

from analysis.protocol import PROTOCOL
from analysis.signals import RATE_HZ
from analysis.simulate import simulate_screening, write_csv
from analysis.simulate.player import Player

DRILLS = [drill.name for drill in PROTOCOL]
PLAYER = Player(1)


def write_routine(path, seed, drills=DRILLS):
    write_csv(simulate_screening(drills, seed, player=PLAYER).recording, path)
    return path


def write_long(path, times=1):
    """Twenty minutes of the nine drills, round and round, with walking and artefacts between."""
    recording = simulate_screening(DRILLS * 4, seed=0, player=PLAYER).recording
    length = 20 * 60 * RATE_HZ
    assert len(recording.channels[0].samples) >= length
    channels = [replace(x, samples=np.tile(x.samples[:length], times)) for x in recording.channels]
    write_csv(replace(recording, channels=tuple(channels)), path)
    return path
