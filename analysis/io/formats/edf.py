"""EDF, EDF+ and BDF, with their annotations."""

from typing import TYPE_CHECKING

from analysis.io import limits, refusals
from analysis.io.export import Export, Marker, Signal
from analysis.io.source import Source, decode_field

if TYPE_CHECKING:
    import edfio

NAME = "EDF or BDF"
_BDF = b"\xffBIOSEMI"
_PAUSED = (
    "The recording was paused. Its stretches were joined end to end, so times after a pause are "
    "early and its annotations were not used."
)


def recognises(source: Source) -> bool:
    is_edf = source.head.startswith(b"0       ") and b"\n" not in source.head[:256]
    return (is_edf and source.head[252:256].strip(b" \0").isdigit()) or source.head.startswith(_BDF)


def read(source: Source) -> list[Export]:
    import edfio

    is_bdf = source.head.startswith(_BDF)
    limits.check_values(source.size // (3 if is_bdf else 2))
    load = edfio.read_bdf if is_bdf else edfio.read_edf
    file = load(source.path, header_encoding="latin-1")
    if not file.num_data_records:
        raise refusals.no_samples()
    promised = source.head[236:244].strip()
    warnings = [refusals.CUT_SHORT] * (promised.isdigit() and int(promised) > file.num_data_records)
    markers: tuple[Marker, ...] = ()
    try:
        if file.reserved.endswith("+D") and not file.is_continuous:
            warnings.append(_PAUSED)
        else:
            markers = tuple(
                Marker(each.text, each.onset, each.onset + each.duration if each.duration else None)
                for each in file.annotations
            )
    except (ValueError, IndexError):
        warnings.append("The file's annotations are damaged and were not used.")
    signals = tuple(map(_signal, file.signals))
    return [Export("BDF" if is_bdf else "EDF", signals, markers, tuple(warnings))]


def _signal(signal: "edfio.EdfSignal | edfio.BdfSignal") -> Signal:
    label, unit, transducer = (
        decode_field(text.encode("latin-1"))
        for text in (signal.label, signal.physical_dimension, signal.transducer_type)
    )
    # Without both ranges, edfio gives the counts, which are not in the stated unit.
    try:
        scaled = signal.digital_min != signal.digital_max
        scaled &= signal.physical_min != signal.physical_max
    except ValueError:
        scaled = False
    samples = signal.data.astype("float32")
    return Signal(label, samples, signal.sampling_frequency, unit if scaled else None, transducer)
