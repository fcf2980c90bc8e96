"""Delsys EMGworks CSV: an X[s] column before each channel, under optional "Label:" lines."""

import re
from dataclasses import replace

from analysis.io.export import Export
from analysis.io.names.quantities import says_emg, says_other
from analysis.io.source import Source
from analysis.io.tables.dialect import number_in
from analysis.io.tables.headings import Heading, plain_headings
from analysis.io.tables.signals import export_from
from analysis.io.tables.table import read_table

NAME = "Delsys EMGworks CSV"
_LABEL_LINE = re.compile(
    r"Label: (?P<label>.+?) Sampling frequency: (?P<rate>\S+) .*? Unit: (?P<unit>.*?) ?Domain Unit"
)


def recognises(source: Source) -> bool:
    return bool(re.match(r"X ?\[s\]", source.opening) or _LABEL_LINE.match(source.opening[:1000]))


def read(source: Source) -> list[Export]:
    table = read_table(source.blocks())
    matches = (_LABEL_LINE.search(line[:1000]) for line in table.preamble)
    stated = {match["label"]: match for match in matches if match}
    names = [line for line in table.preamble if not _LABEL_LINE.search(line[:1000])]
    headings = plain_headings(replace(table, preamble=names[-1:]))
    return [export_from(table, [_completed(each, stated) for each in headings], NAME)]


def _completed(heading: Heading, stated: dict[str, re.Match[str]]) -> Heading:
    if line := stated.get(heading.label):
        heading = replace(heading, unit=line["unit"], rate_hz=number_in(line["rate"]))
    sensor, colon, channel = heading.label.rpartition(": ")
    if colon and (
        says_other(channel) or re.match(r"(?i)analog|e[kc]g", sensor) or "Mag" in channel
    ):
        return replace(heading, is_emg=False)
    return replace(heading, is_emg=True) if says_emg(channel) and colon else heading
