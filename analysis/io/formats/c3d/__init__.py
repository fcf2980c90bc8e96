"""C3D: the analogue channels, the markers, a model's outputs and the events.

Read here and not by a library, because real files break the specification in ways that crash or
stop ezc3d and py-c3d: a misspelt ANALOG:OFFSET, offsets stored as floats, no POINT:SCALE.
"""

import numpy as np

from analysis.arrays import Floats
from analysis.io import limits, refusals
from analysis.io.export import Export, Marker, Signal
from analysis.io.formats.c3d import plates
from analysis.io.formats.c3d.layout import BLOCK, Header, chunks, frame_count, header_of
from analysis.io.formats.c3d.parameters import DEC, INTEL, MIPS, Parameters, Processor, padded
from analysis.io.formats.c3d.points import point_signals
from analysis.io.source import Source

NAME = "C3D"


def recognises(source: Source) -> bool:
    """The first byte is the parameters' block, nearly always 2, and the second is always 80."""
    return source.head[1:2] == b"P" and 0 < source.head[0] < 32 and not source.opening


def read(source: Source) -> list[Export]:
    with source.path.open("rb") as file:
        file.seek(max(source.head[0] - 1, 0) * BLOCK)
        section = file.read(2**20)
    if len(section) < BLOCK // 4 or section[3] not in (INTEL, DEC, MIPS):
        raise refusals.damaged(NAME, "its parameters are missing")
    processor = Processor(section[3])
    parameters = Parameters(section, processor)
    header = header_of(source.head, processor, parameters)
    wants_points = bool(header.points) and not source.emg_only
    if not header.analogue_values and not wants_points:
        raise refusals.no_emg()
    count = int(parameters.number("ANALOG:USED"))
    disagree = header.analogue_values and (not count or header.analogue_values % count)
    if disagree or not 0 < header.data_start < source.size:
        raise refusals.damaged(NAME, "its header and its parameters disagree, or it was cut short")
    limits.check_columns(count)
    frames, promised = frame_count(source, header, parameters)
    limits.check_values(frames * (header.analogue_values + 3 * header.points * wants_points))
    signals: list[Signal] = []
    if header.analogue_values:
        samples = _samples(source, header, processor, parameters, frames)
        signals = _signals(samples, _rate_hz(header, parameters, count), parameters)
        signals = plates.described(signals, parameters)
        if not source.emg_only:
            signals = plates.calibrated(signals, parameters)
    if wants_points:
        signals += point_signals(source, header, processor, parameters, frames)
    warnings = (refusals.CUT_SHORT,) if frames < promised else ()
    events = _events(parameters, header)
    return [Export(NAME, tuple(signals), events, warnings, has_spare_inputs=True)]


def _rate_hz(header: Header, parameters: Parameters, count: int) -> float:
    rate_hz = header.frame_rate_hz * header.analogue_values / count
    stated_hz = parameters.number("ANALOG:RATE")
    if not rate_hz > 0 or abs(stated_hz / rate_hz - 1) < 0.001:
        rate_hz = stated_hz
    return round(rate_hz, 3)


def _samples(
    source: Source, header: Header, processor: Processor, parameters: Parameters, frames: int
) -> Floats:
    """Channels x samples, as (stored - offset) x scale x general scale."""
    count = int(parameters.number("ANALOG:USED"))
    # Old writers mark unsigned counts only by offsets near the middle of their range.
    signed = parameters.texts("ANALOG:FORMAT") != ["UNSIGNED"]
    signed &= min(parameters.numbers("ANALOG:OFFSET"), default=0) > -30_000
    offsets = np.array(padded(parameters.numbers("ANALOG:OFFSET", signed=signed), count, 0.0))
    scales = np.array(padded(parameters.numbers("ANALOG:SCALE"), count, 1.0), float)
    scales *= padded(parameters.numbers("ANALOG:GEN_SCALE"), 1, 1.0)[0]
    samples = np.empty((count, frames * header.analogue_values // count), np.float32)
    done = 0
    for chunk in chunks(source, header, frames):
        raw = chunk[:, header.point_bytes :].tobytes()
        is_float = header.value_bytes == 4
        stored = processor.floats(raw) if is_float else processor.integers(raw, signed=signed)
        rows = (stored.reshape(-1, count) - offsets) * scales
        samples[:, done : done + len(rows)] = rows.T
        done += len(rows)
    return samples


def _signals(samples: Floats, rate_hz: float, parameters: Parameters) -> list[Signal]:
    labels, units, descriptions = (
        padded(parameters.texts(f"ANALOG:{name}"), len(samples), "")
        for name in ("LABELS", "UNITS", "DESCRIPTIONS")
    )
    return [
        Signal(labels[at] or f"Channel {at + 1}", row, rate_hz, units[at] or None, descriptions[at])
        for at, row in enumerate(samples)
    ]


def _events(parameters: Parameters, header: Header) -> tuple[Marker, ...]:
    """Times are minutes and seconds from the trial's frame 1."""
    times = parameters.numbers("EVENT:TIMES")
    for used in parameters.numbers("EVENT:USED", signed=False)[:1]:
        times = times[: 2 * int(used)]  # the arrays may have room to spare
    contexts, labels = (
        padded(parameters.texts(f"EVENT:{name}"), len(times), "") for name in ("CONTEXTS", "LABELS")
    )
    return tuple(
        Marker(f"{context} {label}", 60 * minutes + seconds - header.start_s)
        for context, label, minutes, seconds in zip(
            contexts, labels, times[::2], times[1::2], strict=False
        )
    )
