"""The figures and the trace on a monitor's page."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from analysis.live.alarms import Cause
from analysis.live.feed import laid_out
from analysis.live.window import LEAST_S
from sessions.live.alarms import wanting_attention
from sessions.models import Monitor, MonitorAlarm

CURRENT_S = 3  # older figures are marked as old
TRACE_S, TRACE_HZ = 8, 250
_ST = (Cause.ST_HIGH, Cause.ST_LOW)
_ADVICE: dict[str, str] = {
    Cause.UNREADABLE: "Check the athlete, then the electrodes.",
    Cause.FEED_STOPPED: "Check the athlete, then the device and its connection.",
    Cause.FEED_BEHIND: "The ECG is arriving late, and so will any alarm.",
}


@dataclass(frozen=True)
class Shown:
    alarm: MonitorAlarm
    stands: bool

    @property
    def detail(self) -> str:
        alarm = self.alarm
        if alarm.worst is None or alarm.limit is None:
            return _ADVICE[alarm.cause] if self.stands else ""
        if alarm.cause in _ST:
            return f"Reached {signed(alarm.worst)} mV in {alarm.lead}; limit {signed(alarm.limit)}."
        return f"Reached {alarm.worst:.0f} bpm; limit {alarm.limit:.0f}."

    @property
    def words(self) -> str:
        words = str(self.alarm)
        return words if self.alarm.cause in _ST else words.lower()

    @property
    def place(self) -> str:
        return clock(self.alarm.at_s)


def signed(mv: float) -> str:
    return f"{mv:+.2f}".replace("-", "−") if mv else "0.00"


def clock(seconds: float) -> str:
    return f"{int(seconds // 60)}:{int(seconds % 60):02}"


def alarms_of(monitor: Monitor) -> dict[str, Any]:
    """While it runs, those that want attention; afterwards, all."""
    alarms = monitor.alarms.all() if monitor.ended_at else wanting_attention(monitor)
    shown = [
        Shown(each, not (each.cleared_at or monitor.ended_at))
        for each in alarms.select_related("acknowledged_by")
    ]
    return {
        "alarms": shown,
        "standing": [each for each in shown if each.stands],
        "unseen": sum(not each.alarm.acknowledged_at for each in shown),
    }


def figures_of(monitor: Monitor) -> dict[str, Any]:
    reading, limits, age_s = monitor.reading, monitor.limits, monitor.age_s or 0
    rate, st_mv = (reading.heart_rate_bpm, reading.st_mv) if reading else (None, {})
    return {
        "is_fed": reading is not None,
        "is_starting": monitor.duration_s < LEAST_S,
        "age_s": round(age_s) if age_s > CURRENT_S else 0,
        "rate": rate,
        "rate_word": _word(rate, limits.heart_rate_low_bpm, limits.heart_rate_high_bpm),
        "st": [
            {
                "lead": lead,
                "level": signed(st_mv[lead]) if lead in st_mv else None,
                "word": _word(st_mv.get(lead), limits.st_low_mv, limits.st_high_mv),
            }
            for lead in monitor.leads
        ],
        "has_st": bool(st_mv),
        "st_limits": f"{signed(limits.st_low_mv)} to {signed(limits.st_high_mv)}",
    }


def trace_of(monitor: Monitor) -> dict[str, object] | None:
    """The last seconds in µV about each lead's median, unfiltered. A gap is null."""
    if not monitor.rate_hz:
        return None
    step = math.ceil(monitor.rate_hz / TRACE_HZ / 1.5)
    stop = monitor.next_sample - monitor.next_sample % step
    start = stop - step * round(TRACE_S * monitor.rate_hz / step)
    samples = laid_out(monitor.chunks_over(start, stop), len(monitor.leads), start, stop)
    leads = {}
    for name, lead in zip(monitor.leads, samples, strict=True):
        mv = lead.reshape(-1, step).mean(axis=1)
        mv -= np.nanmedian(mv) if np.isfinite(mv).any() else 0
        leads[name] = [None if math.isnan(x) else round(1000 * x) for x in mv.tolist()]
    return {"rate_hz": monitor.rate_hz / step, "leads": leads}


def _word(value: float | None, low: float, high: float) -> str:
    return "" if value is None or low <= value <= high else "High" if value > high else "Low"
