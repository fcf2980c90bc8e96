"""Simulated recordings, and edits of them, that several test modules use."""

from dataclasses import replace
from functools import cache

from analysis.simulate import simulate_screening
from analysis.simulate.sensors import Conditions

CALM = Conditions(artefacts_per_minute=0, hum_chance=0, activity_chance=0)


@cache
def simulated(*drills, seed=1):
    return simulate_screening(drills, seed, conditions=CALM)


def edited(recording, edit):
    """`edit` returns the changes to make to a channel, as keywords."""
    return replace(recording, channels=tuple(replace(x, **edit(x)) for x in recording.channels))


def part(recording, start_s, end_s):
    return edited(
        recording, lambda x: {"samples": x.samples[round(start_s * 1000) : round(end_s * 1000)]}
    )


def anonymous(recording):
    """With labels that say nothing of muscle or side."""
    numbers = {channel: number for number, channel in enumerate(recording.channels)}
    return edited(recording, lambda x: {"label": f"ch{numbers[x]}", "muscle": None, "side": None})
