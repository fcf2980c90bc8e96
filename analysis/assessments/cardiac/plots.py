"""The cardiac assessment's plots."""

from collections.abc import Iterator

import numpy as np

from analysis.arrays import Floats
from analysis.assessments.cardiac.course import RATE_SPAN_S, START_S, heart_rates
from analysis.assessments.cardiac.filters import RATE_HZ, in_band, samples_in
from analysis.assessments.cardiac.findings import Findings
from analysis.assessments.cardiac.measurement import STRETCH_S
from analysis.assessments.cardiac.median_beat import BEFORE
from analysis.assessments.cardiac.st import Lead
from analysis.assessments.outcome import Plot, Series, Style

_MINUTES = "Time (min)"
_STRIP_S = 6
_MOST_ST_LINES = 4


def plots_of(found: Findings) -> Iterator[Plot]:
    times_s, rates = heart_rates(found.recording.reading)
    if len(times_s) > RATE_SPAN_S:
        series = (Series.of("Heart rate", times_s / 60, rates),)
        note = f"Over {RATE_SPAN_S} s. A gap is ECG that could not be read."
        yield Plot("heart_rate", "Heart rate", _MINUTES, "Heart rate (bpm)", series, note)
    yield _strip(found)
    if len(found.course.times_s) > 1:
        yield from (plot for plot in _trends(found) if plot.series)
    for lead in found.segments.leads:
        if np.isfinite(lead.beats).any():
            yield _median_beats(found, lead)


def _trends(found: Findings) -> Iterator[Plot]:
    course, cuff = found.course, found.pressure.cuff
    breaks = np.flatnonzero(np.diff(course.times_s) > 1.8 * STRETCH_S) + 1

    def lines(named: dict[str, Floats], style: Style = Style.LINE) -> tuple[Series, ...]:
        minutes = np.insert(course.times_s / 60, breaks, np.nan)
        return tuple(
            Series.of(name, minutes, np.insert(values, breaks, np.nan), style)
            for name, values in named.items()
            if np.isfinite(values).any()
        )

    recorded = [x for x in found.segments.leads if not x.derived]
    furthest = sorted(recorded, key=lambda x: -np.abs(np.nan_to_num(x.level_mv)).max())
    levels = lines({x.name: x.level_mv for x in recorded if x in furthest[:_MOST_ST_LINES]})
    note = "The leads that move furthest from 0." * (len(recorded) > _MOST_ST_LINES)
    if levels:  # on an axis of its own, a wobble of 0.02 mV would look like a steep fall
        ends = course.times_s[[0, -1]] / 60
        levels += (Series.of("−0.1 mV, for scale", ends, [-0.1, -0.1], Style.DASHED),)
    yield Plot("st", "ST level", _MINUTES, "ST level (mV)", levels, note)
    jt = lines({"JT": 1000 * course.jt_s})
    yield Plot("jt", "JT interval", _MINUTES, "JT (ms)", jt, small=True)
    pressures = lines({"Estimated": found.pressure.systolic_mmhg}, Style.DASHED)
    if len(cuff.times_s):
        pressures += (Series.of("Cuff", cuff.times_s / 60, cuff.systolic_mmhg, Style.POINTS),)
    yield Plot("systolic", "Systolic pressure", _MINUTES, "Pressure (mmHg)", pressures)
    yield Plot("power", "Power", _MINUTES, "Power (W)", lines({"Power": found.watts}), small=True)
    indices = lines({"State index": found.state_index, "Without pressure": course.state_index()})
    change = f"Change from the first {START_S} s (%)"
    yield Plot("state", "State index", _MINUTES, change, indices, small=True)


def _strip(found: Findings) -> Plot:
    """The clearest lead at the peak rate, so that a person can check the beats by eye."""
    reading, leads = found.recording.reading, found.segments.leads
    lead, middle_s = 0, reading.beats_s[0] + _STRIP_S / 2
    if reading.stretches:
        fastest = reading.stretches[found.course.rr_s.argmin()]
        lead, middle_s = int(np.nanargmax(np.ptp(fastest.beat, axis=1))), fastest.time_s
    start = max(0, samples_in(middle_s - _STRIP_S / 2))
    trace = in_band(reading.leads[lead, start : start + _STRIP_S * RATE_HZ], 0.5, 60)
    times_s = (start + np.arange(len(trace))) / RATE_HZ
    beats_s = reading.beats_s[(reading.beats_s >= times_s[0]) & (reading.beats_s <= times_s[-1])]
    series = (
        Series.of(found.recording.names[lead], times_s, trace),
        Series.of("Beats", beats_s, np.full(len(beats_s), 1.1 * trace.max()), Style.POINTS),
    )
    label = _amplitude(leads[lead] if leads else None)
    return Plot("ecg", "The ECG at the peak heart rate", "Time (s)", label, series)


def _median_beats(found: Findings, lead: Lead) -> Plot:
    clear = np.flatnonzero(np.isfinite(lead.beats[:, 0]))
    rr_s = found.course.rr_s[clear]
    series, marks = [], []
    chosen = {clear[rr_s.argmin()]: "Fastest"} | {clear[rr_s.argmax()]: "Slowest"}
    for at, name in reversed(chosen.items()):
        stretch, beat = found.recording.reading.stretches[at], lead.beats[at]
        stop = min(len(beat), stretch.onset + samples_in(min(0.66, stretch.rr_s - 0.02)))
        places = np.arange(max(0, stretch.onset - samples_in(0.16)), stop)
        words = name if len(chosen) > 1 else "Median beat"
        series.append(Series.of(words, _ms(places), beat[places]))
        ends = [stretch.j_point] + ([round(stretch.t_end)] if found.course.jt_s[at] > 0 else [])
        marks += [(place, beat[place]) for place in ends]
    places, heights = np.transpose(marks)
    series.append(Series.of("J point and T end", _ms(places), heights, Style.POINTS))
    key = f"beat_{lead.name}{'_derived' * lead.derived}".lower().replace(" ", "_")
    title = f"Median beat: {lead.words}"
    return Plot(key, title, "Time (ms)", _amplitude(lead), tuple(series), small=True)


def _ms(places: Floats) -> Floats:
    return (places - BEFORE) * 1000 / RATE_HZ


def _amplitude(lead: Lead | None) -> str:
    return "ECG (mV)" if lead and np.isfinite(lead.level_mv).any() else "ECG (scale not known)"
