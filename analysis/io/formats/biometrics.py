"""Biometrics DataLOG and DataLITE text: a line about each channel, then a column for each.

A rate is stated only for a channel that was stretched to match the others, which gives theirs.
"""

import re
from dataclasses import replace

from analysis.io import refusals
from analysis.io.export import Export
from analysis.io.source import Source
from analysis.io.tables.headings import Heading, stated_rate
from analysis.io.tables.signals import export_from
from analysis.io.tables.table import read_table

NAME = "Biometrics text"
_CHANNEL = re.compile(r"Channel \w+: '(?P<label>.*)',\W*\d+ values(.*?units: (?P<unit>[^,]*))?")
_RATE = re.compile(r"(\d+(?:\.\d+)?) samples per second")


def recognises(source: Source) -> bool:
    return bool(_CHANNEL.search(source.opening[:1000]))


def read(source: Source) -> list[Export]:
    table = read_table(source.blocks())
    lines = [line[:500] for line in table.preamble]
    rates_hz = [float(rate) for line in lines for rate in _RATE.findall(line)]
    rate_hz = max(rates_hz, default=stated_rate(table))
    channels = [found for line in lines if (found := _CHANNEL.search(line))]
    if len(channels) > len(table.columns):
        raise refusals.damaged(NAME, "its header lists more channels than it has columns")
    headings = [Heading(found["label"].strip(), found["unit"], rate_hz) for found in channels]
    return [export_from(replace(table, columns=table.columns[: len(headings)]), headings, NAME)]
