"""Noraxon MR3's MAT: record.movements.sources.signals.signal_N, a movement for each activity."""

from collections.abc import Iterator
from typing import Any

from analysis.io.export import Export, Marker, Signal
from analysis.io.formats.mat.variables import numbers_in, structs_in, texts_in

NAME = "Noraxon MAT"


def activities(variables: dict[str, Any]) -> list[Export]:
    """An export for each activity; none if the file is not Noraxon's."""
    exports = []
    for record in structs_in(list(variables.values())):
        record_name = " ".join(
            _text(info, "record_name") for info in structs_in(record.get("info"))
        )
        movements = structs_in(record.get("movements"))
        for movement in movements:
            if signals := tuple(_signals(movement.get("sources"))):
                title = f"{_text(movement, 'name')} {'' if movements[1:] else record_name}"
                exports.append(Export(NAME, signals, tuple(_markers(movement)), title=title))
    return exports


def _signals(value: object) -> Iterator[Signal]:
    for struct in structs_in(value):
        if "frequency" not in struct:
            yield from _signals(list(struct.values()))
        elif (samples := numbers_in(struct.get("data"))).ndim == 1 and samples.size:
            rate_hz = float(numbers_in(struct["frequency"])[0])
            yield Signal(_text(struct, "name"), samples, rate_hz, _text(struct, "units") or None)


def _markers(movement: dict[str, Any]) -> Iterator[Marker]:
    begin_s = float(numbers_in(movement.get("time_begin"))[:1].sum())
    for marker in structs_in(movement.get("markers")):
        for time_s in numbers_in(marker.get("time"))[:1]:
            yield Marker(_text(marker, "name"), float(time_s) - begin_s)


def _text(struct: dict[str, Any], key: str) -> str:
    return " ".join(texts_in(struct.get(key)))
