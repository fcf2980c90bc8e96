"""OpenSim .mot and .sto: free text down to "endheader", then a time in seconds and the columns."""

import re
from dataclasses import replace

from analysis.io.export import Export
from analysis.io.source import Source
from analysis.io.tables.headings import Heading, plain_headings
from analysis.io.tables.signals import export_from
from analysis.io.tables.table import read_table

NAME = "OpenSim .mot or .sto"
# A model's coordinates, by how their names end. Other columns, such as muscles', have no unit.
_ANGLE = re.compile(
    r"(?i).*_(angle|flex(ion)?|extension|add(uction)?|rot(ation)?|tilt|list|bending|sup)"
    r"(_[lr])?(/value)?"
)
# Markers' columns are in metres too, unless another program wrote them, so they get no unit.
_TRANSLATION = re.compile(r".*pelvis_t[xyz](/value)?|(pelvis|hand_[lr])_[XYZ]")


def recognises(source: Source) -> bool:
    return bool(re.search(r"(?im)^\W{0,9}endheader\W{0,999}$", source.opening))


def read(source: Source) -> list[Export]:
    table = read_table(source.blocks())
    in_degrees = table.stated("inDegrees").lower()
    angle_unit = {"yes": "deg", "no": "rad"}.get(in_degrees)
    # Kinematics' tables of speeds and of accelerations have the same headings as its positions.
    title = re.match(r"(Speeds|Velocities)\b|(Accelerations)\b|", source.opening)
    per = ("", "/s", "/s^2")[(title and title.lastindex) or 0]
    headings = [
        replace(heading, unit=heading.unit or _unit(heading, angle_unit, per))
        for heading in plain_headings(replace(table, preamble=table.preamble[-1:]))
    ]
    return [export_from(table, headings, NAME)]


def _unit(heading: Heading, angle_unit: str | None, per: str) -> str | None:
    if heading.label.lower() == "time":
        return "s"
    if _ANGLE.fullmatch(heading.label):
        return angle_unit and angle_unit + per
    return "m" + per if _TRANSLATION.fullmatch(heading.label) else None
