"""Show what a recording holds: its EMG channels, their muscles and quality, and any force.

Needs no database. The format is told from the file's content, and a zip of files is taken too.
"""

import argparse
import json
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np

from analysis.errors import UnknownRateError
from analysis.protocol import drill_title
from analysis.quality import Quality
from analysis.recording import Auxiliary, Channel


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE")
    parser.add_argument("--json", action="store_true", help="print JSON in place of a table")
    parser.add_argument("--rate", type=float, metavar="HZ", help="if the file does not state it")
    parser.add_argument("--unit", help="V, mV or uV, if the file does not state it")


def run(arguments: argparse.Namespace) -> None:
    from analysis.io import check_quality, read, unresolved_channels, unresolved_forces

    try:
        recording = read(arguments.file, arguments.rate, arguments.unit)
    except UnknownRateError as error:
        raise UnknownRateError(f"{error} For example: --rate 2000") from None
    report = {
        "format": recording.format,
        "duration_s": recording.duration_s,
        "channels": list(map(_channel, recording.channels, check_quality(recording))),
        "forces": list(map(_force, recording.forces)),
        "hints": [asdict(hint) for hint in recording.hints],
        "joins_s": recording.joins_s,
        "unresolved": unresolved_channels(recording),
        "warnings": recording.warnings + unresolved_forces(recording),
    }
    if arguments.json:
        print(json.dumps(report, indent=2))
    else:
        _print_table(report)


def _channel(channel: Channel, quality: Quality) -> dict[str, Any]:
    return {
        "label": channel.label,
        "muscle": channel.muscle,
        "side": channel.side,
        "rate_hz": channel.rate_hz,
        "unit": channel.unit,
        "samples": len(channel.samples),
        "rms": float(f"{channel.samples.std(dtype=float):.6g}"),  # about the mean
        "quality": [asdict(finding) for finding in quality.findings],
    }


def _force(channel: Auxiliary) -> dict[str, Any]:
    known = channel.samples[np.isfinite(channel.samples)]
    return {
        "label": channel.label,
        "side": channel.side,
        "rate_hz": channel.rate_hz,
        "unit": channel.unit,
        "samples": len(channel.samples),
        "range": [float(f"{x:.6g}") for x in (known.min(), known.max())] if len(known) else None,
    }


def _force_line(force: dict[str, Any]) -> str:
    ends = " to ".join(f"{each:z.4g}" for each in force["range"] or ())
    values = f"{ends} {force['unit'] or 'in an unknown unit'}" if ends else "no values"
    return (
        f"Force: {force['label']}, {force['side'] or 'no side'}, {force['rate_hz']:g} Hz, {values}"
    )


def _print_table(report: dict[str, Any]) -> None:
    from rich.console import Console
    from rich.table import Column, Table

    console = Console(markup=False, emoji=False, highlight=False)  # labels are the user's text
    headings = ("Label", "Muscle", "Side", "Hz", "RMS", "Quality")
    table = Table(*(Column(each, overflow="fold") for each in headings), box=None, pad_edge=False)
    notes = list(map(_force_line, report["forces"]))
    for channel in report["channels"]:
        table.add_row(
            channel["label"],
            channel["muscle"].words if channel["muscle"] else "?",
            channel["side"] or "?",
            f"{channel['rate_hz']:g}",
            f"{channel['rms']:.4g} {channel['unit'] or ''}",
            ", ".join(each["fault"].replace("_", " ") for each in channel["quality"]) or "ok",
        )
        notes += [f"{channel['label']}: {each['message']}" for each in channel["quality"]]
    notes += [
        f"Marked at {hint['start_s']:.1f} s: {drill_title(hint['drill'])}"
        for hint in report["hints"]
        if hint["drill"]
    ]
    notes += [f"To be mapped: {reason}" for reason in report["unresolved"]]
    notes += [f"Warning: {warning}" for warning in report["warnings"]]
    console.print(f"{report['format']}, {report['duration_s']:.1f} s\n")
    console.print(table)
    if notes:
        console.print("", *notes, sep="\n")
