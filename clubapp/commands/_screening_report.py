"""A screening and its flag, as tables for a terminal or as JSON."""

from collections import defaultdict
from collections.abc import Iterator

import msgspec
from rich import box
from rich.console import Console, RenderableType
from rich.table import Table
from rich.text import Text

from analysis.metrics.dictionary import CHANNEL_METRICS, DRILL_METRICS, Metric
from analysis.protocol import drill_title
from analysis.risk.results import Flag, Level, Risk
from analysis.screening import Drill, Screening
from analysis.signals import Sensor

_COLOURS = {Level.GREEN: "green", Level.AMBER: "yellow", Level.RED: "red", Level.UNKNOWN: "none"}
_SENSOR_COLUMNS = ("recruitment", "rms", "peak", "median_frequency_hz", "fatigue_hz_per_s")
_MISSING = "missing"


def as_json(screening: Screening, risk: Risk) -> str:
    drills = [
        {"start_s": each.start_s, "end_s": each.end_s, "repetitions": each.repetitions}
        | msgspec.to_builtins(each)
        for each in screening.drills
    ]
    document = {
        "duration_s": screening.duration_s,
        "sensors": screening.sensors,
        "force_sensors": screening.force_sensors,
        "drills": drills,
        "forces": screening.forces,
        "risk": risk,
        "warnings": screening.warnings,
        "models": screening.models,
    }
    return msgspec.json.format(msgspec.json.encode(document)).decode() + "\n"


def show(screening: Screening, risk: Risk) -> None:
    console = Console(markup=False, emoji=False, highlight=False)  # labels are the file's own text
    for warning in screening.warnings:
        console.print(f"Warning: {warning}")
    for sensor in screening.sensors:
        for finding in sensor.quality.findings:
            console.print(f"{sensor.label}: {finding.message}")
    for drill in screening.drills:
        console.print(*_drill(drill, screening.sensors), sep="\n")
    console.rule("HASI flag", align="left")
    console.print(_flags(risk), *risk.notes, sep="\n")
    console.print("The score is no probability. Touchline supports a clinician's judgement.")


def _drill(drill: Drill, sensors: tuple[Sensor, ...]) -> Iterator[RenderableType]:
    title = drill_title(drill.name) if drill.name else "Unsure which drill"
    times = f"{drill.start_s:.1f} to {drill.end_s:.1f} s"
    yield Text(f"\n{title}: {times}, repetitions a leg: {drill.repetitions}", "bold")
    if drill.candidates:
        best = (f"{drill_title(name)} {odds:.0%}" for name, odds in drill.candidates[:3])
        yield f"Candidates: {', '.join(best)}"
    yield _sensor_table(drill, sensors)
    yield _drill_table(drill)
    for each in drill.forces:
        leg = f"{each.side} leg" if each.side else "no side"
        peak = f"{each.peak:.4g} {each.unit or 'in an unknown unit'}" if each.peak else _MISSING
        why = drill.why_not_judged(each)
        yield f"Peak on {each.label}, {leg}: {peak}.{f' Not judged. {why}' if why else ''}"


def _sensor_table(drill: Drill, sensors: tuple[Sensor, ...]) -> Table:
    metrics = [CHANNEL_METRICS[key] for key in _SENSOR_COLUMNS]
    table = Table(box=box.SIMPLE_HEAD, collapse_padding=True, caption_justify="left")
    table.add_column("Sensor", no_wrap=True, max_width=24)
    for metric in metrics:
        table.add_column(metric.title, justify="right", overflow="fold")
    missing = defaultdict(list)
    for sensor, channel in zip(sensors, drill.metrics.channels, strict=True):
        cells = (_cell(each, getattr(channel, each.key), channel.unit) for each in metrics)
        table.add_row(sensor.words, *cells)
        for why in dict.fromkeys(filter(None, map(channel.missing.get, _SENSOR_COLUMNS))):
            missing[why].append(sensor.words)
    table.caption = "\n".join(
        f"Missing for {', '.join(who)}: {why}" for why, who in missing.items()
    )
    return table


def _drill_table(drill: Drill) -> Table:
    table = Table("Metric", "Value", box=box.SIMPLE_HEAD)
    missing = defaultdict(list)
    for key, metric in DRILL_METRICS.items():
        if why := drill.metrics.missing.get(key):
            missing[why].append(metric.title)
        else:
            unit = drill.metrics.unit_of(drill.targets)
            table.add_row(metric.title, metric.text(getattr(drill.metrics, key), unit))
    for why, titles in missing.items():
        table.add_row("\n".join(titles), f"{_MISSING}: {why}")
    return table


def _cell(metric: Metric, value: float | None, unit: str | None) -> str:
    return _MISSING if value is None else metric.text(value, unit)


def _flags(risk: Risk) -> Table:
    table = Table("", "Level", "Score", "Why", box=box.SIMPLE_HEAD)
    _add_flag(table, "Screening", risk)
    for each in risk.groups:
        _add_flag(table, " ".join(filter(None, (each.side, each.group))).capitalize(), each)
    return table


def _add_flag(table: Table, name: str, flag: Flag) -> None:
    level = f"{flag.level} (provisional)" if flag.provisional else flag.level.value
    score = _MISSING if flag.score is None else f"{flag.score:.2f}"
    table.add_row(name, Text(level, _COLOURS[flag.level]), score, "\n".join(flag.reasons))
