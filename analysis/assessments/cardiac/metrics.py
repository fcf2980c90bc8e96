"""The cardiac assessment's figures, in words."""

from collections.abc import Iterator

import numpy as np

from analysis.assessments.cardiac.course import RATE_SPAN_S, START_S, heart_rates, over_known
from analysis.assessments.cardiac.findings import Findings
from analysis.assessments.cardiac.st import NO_MEDIAN_BEAT
from analysis.assessments.outcome import Metric

_NO_START = f"It needs a clear JT both in the first {START_S} s and after them."


def metrics_of(found: Findings) -> tuple[Metric, ...]:
    return (*_rate(found), *_jt(found), *_st(found), *_pressure(found), *_work(found))


def _rate(found: Findings) -> Iterator[Metric]:
    reading = found.recording.reading
    rates = heart_rates(reading)[1]
    yield Metric(
        "heart_rate_bpm",
        "Mean heart rate",
        reading.heart_rate_bpm,
        "bpm",
        0,
        meaning="Over all of the ECG that could be read.",
        headline=True,
    )
    for key, words, percentile in (("peak", "Peak", 100), ("lowest", "Lowest", 0)):
        yield Metric(
            f"{key}_heart_rate_bpm",
            f"{words} heart rate",
            over_known(rates, percentile),
            "bpm",
            0,
            f"No {RATE_SPAN_S} s of the ECG could be read without a break.",
            f"Averaged over {RATE_SPAN_S} s, so that no single beat sets it.",
            key == "peak",
        )
    yield Metric(
        "beats",
        "Beats",
        len(reading.beats_s),
        decimals=0,
        meaning="Heartbeats of any shape, in the ECG that could be read.",
    )
    yield Metric(
        "readable_pct",
        "Readable ECG",
        100 * found.readable_share,
        "%",
        0,
        meaning="The share of the time in which beats could be told from noise.",
    )


def _jt(found: Findings) -> Iterator[Metric]:
    jt_ms = 1000 * found.course.jt_s
    missing = "The T wave is flat, or runs into the next beat." if len(jt_ms) else NO_MEDIAN_BEAT
    yield Metric(
        "jt_ms",
        "JT interval",
        over_known(jt_ms, 50),
        "ms",
        0,
        missing,
        "From the end of the QRS complex to the end of the T wave: the median over the recording. "
        "It shortens as the heart works harder.",
        headline=True,
    )
    yield Metric(
        "jt_iqr_ms",
        "Spread of JT",
        over_known(jt_ms, 75) - over_known(jt_ms, 25) if np.isfinite(jt_ms).sum() > 3 else None,
        "ms",
        0,
        "It needs a minute with a clear T wave.",
        "The width of the middle half of the JT values, which a changing load widens.",
    )
    yield Metric(
        "shortest_jt_ms",
        "Shortest JT",
        over_known(jt_ms, 0),
        "ms",
        0,
        missing,
        "Usually at the hardest work.",
    )


def _st(found: Findings) -> Iterator[Metric]:
    # aVR looks at the heart from the other side, so its depression would be another lead's rise.
    leads = [x for x in found.segments.leads if not x.derived and x.name != "aVR"]
    levels, slopes = np.array([x.level_mv for x in leads]), [x.slope_mv_s for x in leads]
    lowest = slope = name = None
    if np.isfinite(levels).any():
        lead, stretch = np.unravel_index(np.nanargmin(levels), levels.shape)
        lowest, slope, name = levels[lead, stretch], slopes[lead][stretch], leads[lead].name
    missing = found.segments.missing or "No lead but aVR has an ST level."
    yield Metric(
        "lowest_st_mv",
        "Lowest ST level",
        lowest,
        "mV",
        2,
        missing,
        "The trace 60 ms after the QRS complex, against its level just before: the lowest in any "
        "recorded lead but aVR. 0.1 mV is 1 mm on ECG paper.",
        headline=True,
    )
    yield Metric(
        "lowest_st_lead",
        "Lead of the lowest ST",
        name,
        missing=missing,
        meaning="Where the lowest ST level was seen.",
    )
    yield Metric(
        "st_slope_mv_s",
        "ST slope there",
        slope,
        "mV/s",
        1,
        missing,
        "From 20 to 60 ms after the QRS complex, in that lead at that time. Above 0 it rises.",
    )
    yield Metric(
        "highest_st_mv",
        "Highest ST level",
        over_known(levels, 100),
        "mV",
        2,
        missing,
        "The highest in any recorded lead but aVR.",
    )


def _pressure(found: Findings) -> Iterator[Metric]:
    pressure = found.pressure
    for key, words, percentile in (("peak_", "Peak", 100), ("", "Median", 50)):
        yield Metric(
            f"{key}systolic_mmhg",
            f"{words} systolic pressure (estimated)",
            over_known(pressure.systolic_mmhg, percentile),
            "mmHg",
            0,
            pressure.missing,
            "Worked out from JT and heart rate by the athlete's calibration. It is no measurement.",
            headline=bool(key),
        )
    if pressure.calibration:
        yield Metric(
            "calibration_age_days",
            "Age of the calibration",
            pressure.age_days,
            "days",
            0,
            "The recording has no date.",
            "Repeat it every two months, and after illness or injury.",
        )
    if pressure.kept:
        yield Metric(
            "calibration_error_pct",
            "Calibration's fit",
            pressure.cuff.error(pressure.calibration),
            "%",
            meaning="Its mean miss of the readings that made it. Later tests will miss by more.",
        )
    if np.isfinite(pressure.earlier_error):
        yield Metric(
            "earlier_calibration_error_pct",
            "Earlier calibration's miss",
            pressure.earlier_error,
            "%",
            meaning="Its mean miss of this test's cuff readings: how well it has held.",
        )


def _work(found: Findings) -> Iterator[Metric]:
    load, pressure = found.load, found.pressure
    has_pressure = np.isfinite(pressure.systolic_mmhg).any()
    yield Metric(
        "mean_power_w",
        "Mean power",
        load.mean_w(0, found.recording.reading.duration_s),
        "W",
        0,
        load.missing,
        "Mean force times mean speed, or else the mean of the recorded or typed load.",
    )
    yield Metric(
        "peak_double_product",
        "Peak inner power",
        over_known(found.inner_power, 100),
        "",
        0,
        pressure.missing,
        "The heart's own work, as heart rate × estimated systolic pressure / 100.",
    )
    yield Metric(
        "state_index_pct",
        "State index",
        over_known(found.state_index, 100),
        "%",
        0,
        f"It needs a pressure estimate both in the first {START_S} s and after them."
        if has_pressure
        else pressure.missing,
        f"How far beat interval, JT and inner power together moved from the first {START_S} s, at "
        "most. Compare it only between tests with the same start and load.",
    )
    yield Metric(
        "ecg_state_index_pct",
        "State index without pressure",
        over_known(found.course.state_index(), 100),
        "%",
        0,
        _NO_START,
        "The same from beat interval and JT alone, which needs no calibration.",
    )
