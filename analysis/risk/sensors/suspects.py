"""Leaving suspect sensors out of a screening and its history."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from analysis.anatomy import Group, Muscle, Side
from analysis.metrics.dictionary import CHANNEL_METRICS, DRILL_METRICS
from analysis.risk.baseline import Site
from analysis.risk.reasons import Reason, reason
from analysis.risk.sensors.odds import Reading
from analysis.risk.sensors.readings import Days
from analysis.screening import Drill, History, Screening, SetAside, screenings_of

LEFT_OUT = "The sensor is suspect, and was left out."

_WORTH_A_LOOK = -3.0  # log odds

Suspects = dict[Site, Reason]


class Sound(NamedTuple):
    """A screening and its history, without their suspect sensors."""

    today: Screening
    history: list[Screening | SetAside]
    suspects: Suspects  # today's
    doubts: Suspects  # today's sensors that were kept, though a sign points to them


def without_suspects(screening: Screening, history: History) -> Sound:
    days = screenings_of(history)
    safe = [not isinstance(each, SetAside) for each in history]
    *earlier, today = Days([*days, screening], [*safe, False]).readings()
    sound = map(_without, days, map(_suspects, days, earlier))
    past = [day if kept else SetAside(day) for day, kept in zip(sound, safe, strict=True)]
    suspects = _suspects(screening, today)
    doubts = {
        site: reason("sensor_in_doubt", **site.values, signs=each.signs)
        for site, each in today.items()
        if each.loaded and each.signs and each.odds([]) > _WORTH_A_LOOK
        if site not in suspects and (each.own_usual or site.twin not in suspects)
    }
    return Sound(_without(screening, suspects), past, suspects, doubts)


def _suspects(day: Screening, readings: dict[Site, Reading]) -> Suspects:
    def partners(site: Site) -> list[Reading]:
        return [readings[x] for x in readings if x != site and _place(x) == _place(site)]

    channels = [each for drill in day.drills for each in drill.metrics.channels]
    heard = {Site.of(each) for each in channels if each.rms}
    silent = {_place(site) for site in map(Site.of, channels) if site not in heard}
    odds = {
        site: reading.odds(partners(site), partner_silent=_place(site) in silent)
        for site, reading in readings.items()
    }

    def twin_is_likelier(site: Site) -> bool:
        return not readings[site].own_usual and odds.get(site.twin, -np.inf) > odds[site]

    return {x: readings[x].reason(x) for x in readings if odds[x] > 0 and not twin_is_likelier(x)}


def _place(site: Site) -> tuple[Group | Muscle | str, Side | None]:
    return (site.muscle and (site.muscle.group or site.muscle)) or site.label, site.side


def _without(day: Screening, suspects: Suspects) -> Screening:
    if not suspects:
        return day
    return replace(day, drills=tuple(_drill_without(each, suspects) for each in day.drills))


def _drill_without(drill: Drill, suspects: Suspects) -> Drill:
    """The metrics of the whole drill rest on every sensor, so they go too."""
    channels = tuple(
        replace(each, **_blank(list(CHANNEL_METRICS))) if Site.of(each) in suspects else each
        for each in drill.metrics.channels
    )
    metrics = replace(drill.metrics, channels=channels, **_blank(list(DRILL_METRICS)))
    return replace(drill, metrics=metrics)


def _blank(keys: Sequence[str]) -> dict[str, Any]:
    return {**dict.fromkeys(keys), "missing": dict.fromkeys(keys, LEFT_OUT)}
