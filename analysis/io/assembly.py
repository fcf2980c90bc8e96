"""A file's EMG signals as a recording: rates settled, units converted, muscles named."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from analysis.errors import ReadError, UnknownRateError
from analysis.io import limits, refusals, units
from analysis.io.auxiliary import auxiliary_of
from analysis.io.export import Export, Marker, Signal
from analysis.io.gaps import fill_gaps
from analysis.io.join import combine
from analysis.io.labels import unique_labels
from analysis.io.names.drills import hints_from
from analysis.io.names.muscles import Site, identify
from analysis.io.selection import select_emg
from analysis.recording import Channel, Recording


def assemble(exports: Sequence[Export], rate_hz: float | None, unit: str | None) -> Recording:
    """One recording from the parts of one file. `rate_hz` and `unit` supply what it lacks.

    It may hold force and no EMG.
    """
    parts, doubtful = [], []
    for export, selection in zip(exports, select_emg(exports), strict=True):
        if any(len(signal.samples) for signal in selection.emg):
            parts.append(_recording(export, selection.emg, rate_hz, unit))
            asked = {each.label for each in parts[-1].auxiliary}
            doubtful += [x.label for x in selection.doubtful if x.label not in asked]
        else:
            parts += _force_alone(export)
            doubtful += [x.label for x in selection.doubtful]
    if not parts:
        lengths = [len(signal.samples) for export in exports for signal in export.signals]
        raise refusals.no_samples() if 0 < max(lengths, default=0) < 50 else refusals.no_emg()
    recording = combine(parts)
    if doubtful:
        warning = (
            f"Left out, because nothing marks them as EMG: {', '.join(unique_labels(doubtful[:8]))}"
            f"{' and more' if doubtful[8:] else ''}. If they are EMG, name their muscles."
        )
        return replace(recording, warnings=(*recording.warnings, warning))
    return recording


def _force_alone(export: Export) -> list[Recording]:
    forces = tuple(each for each in auxiliary_of(export, {}, []) if each.is_force)
    if not forces:
        return []
    alone = Recording((), export.format, auxiliary=forces)
    limits.check_duration(alone.duration_s)
    title = Marker(export.title, 0.0, alone.duration_s)
    return [replace(alone, hints=hints_from([title], alone.duration_s))]


def _recording(
    export: Export, emg: Sequence[Signal], given_hz: float | None, given_unit: str | None
) -> Recording:
    limits.check_channels(len(emg))
    warnings = list(export.warnings)
    rates_hz = {each: _rate(each, given_hz, warnings) for each in emg if each.samples.size}
    duration_s = max(len(signal.samples) / rate_hz for signal, rate_hz in rates_hz.items())
    limits.check_duration(duration_s)
    limits.check_values(round(duration_s * max(rates_hz.values())) * len(emg))
    channels = []
    labels = unique_labels(signal.label for signal in emg)
    for signal, label in zip(emg, labels, strict=True):
        stored, rate_hz = signal.samples, rates_hz.get(signal, max(rates_hz.values()))
        if not len(stored):  # a sensor that sent nothing is a dead channel, not an absent one
            stored = np.full(round(duration_s * rate_hz), np.nan, np.float32)
        samples, gaps = fill_gaps(stored, rate_hz)
        site = _site(signal, label, warnings)
        channels.append(Channel(label, site.muscle, site.side, rate_hz, signal.unit, samples, gaps))
    auxiliary = auxiliary_of(export, {x: rates_hz.get(x, 0) for x in emg}, warnings)
    hints = hints_from(export.markers, duration_s)
    pauses = tuple(each for each in export.pauses if each.at_s < duration_s)
    if pauses:
        warnings.append(
            f"The file's times skip {_minutes(sum(each.length_s for each in pauses))} in all. "
            "That was taken as a pause, and the parts were joined."
        )
    return Recording(
        _in_millivolts(channels, given_unit, warnings),
        export.format,
        hints or hints_from([Marker(export.title, 0.0, duration_s)], duration_s),
        joins_s=tuple(each.at_s for each in pauses),
        warnings=tuple(dict.fromkeys(warnings)),
        pauses=pauses,
        auxiliary=auxiliary,
    )


def _minutes(time_s: float) -> str:
    return f"{time_s:.0f} seconds" if time_s < 120 else f"{time_s / 60:,.0f} minutes"


def _rate(signal: Signal, given_hz: float | None, warnings: list[str]) -> float:
    own_hz = signal.rate_hz
    if own_hz is None or not limits.MIN_RATE_HZ <= own_hz <= limits.MAX_RATE_HZ:
        if given_hz is None:
            raise UnknownRateError(
                "The file does not state a usable sampling rate, and has no times that give one. "
                "Give the rate in Hz: the recording software shows it."
            )
        return float(given_hz)
    if given_hz and abs(given_hz / own_hz - 1) > 0.001:
        warnings.append(
            f"The file's own rate of {own_hz:g} Hz was used, not the {given_hz:g} Hz given."
        )
    return float(own_hz)


def _site(signal: Signal, label: str, warnings: list[str]) -> Site:
    """Muscle and side from the label, completed from the description."""
    own = identify(signal.label if signal.labelled else "")
    told = identify(signal.description)
    muscle, side = own.muscle or told.muscle, own.side or told.side
    if own.side and told.side and own.side is not told.side:
        warnings.append(f"The label and the description of “{label}” give different sides.")
        side = None
    if own.muscle and told.muscle and own.muscle is not told.muscle:
        warnings.append(
            f"“{label}” was taken as the {own.muscle.words}, though the file describes it as the "
            f"{told.muscle.words}."
        )
    return Site(muscle, side, own.names_a_muscle)


def _in_millivolts(
    channels: Sequence[Channel], given: str | None, warnings: list[str]
) -> tuple[Channel, ...]:
    """Convert channels that still carry the file's own unit. Those of one unit stand together."""
    scales: dict[float | None, float | None] = {}
    for stated in dict.fromkeys(units.millivolts_in(channel.unit) for channel in channels):
        alike = [each for each in channels if units.millivolts_in(each.unit) == stated]
        levels = [units.working_level(each.samples, each.gaps, each.rate_hz) for each in alike]
        scales[stated] = _scale(stated, units.millivolts_in(given), levels, warnings)
    converted = []
    for channel in channels:
        scale = scales[units.millivolts_in(channel.unit)]
        samples = channel.samples if scale in (None, 1) else channel.samples * np.float32(scale)
        converted.append(replace(channel, unit="mV" if scale else None, samples=samples))
    return tuple(converted)


def _scale(
    stated: float | None, given: float | None, levels: Sequence[float], warnings: list[str]
) -> float | None:
    """Millivolts to a stored unit: the file's word if it can be true, else the person's."""
    if stated and units.is_plausible(levels, stated):
        if given and given != stated:
            warnings.append(
                f"The file's own unit, {units.NAMES[stated]}, was used, not the "
                f"{units.NAMES[given]} given."
            )
        return stated
    if given:
        if not units.is_plausible(levels, given):
            warnings.append(
                f"In {units.NAMES[given]}, the unit given, the signal's size is implausible for "
                "surface EMG. Check the unit."
            )
        return given
    cause = "The file does not give the EMG's unit as a voltage."
    if stated:
        cause = (
            f"The file gives the unit as {units.NAMES[stated]}, which is implausible: the signal "
            f"would reach {max(levels) * stated:,.4g} mV RMS, and surface EMG is about 0.01 to 2."
        )
    warnings.append(
        f"{cause} The values are kept as stored: ratios still work, but amplitudes are not "
        "compared with recordings in mV. Give the unit if you know it."
    )
    return None


def check_given(rate_hz: float | None, unit: str | None) -> None:
    if rate_hz is not None:
        limits.check_rate(rate_hz)
    if unit is not None and units.millivolts_in(unit) is None:
        raise ReadError(f"The unit “{unit[:20]}” is not one that Touchline takes: V, mV or µV.")
