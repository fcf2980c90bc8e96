"""The units that a table's numbers may be in, for the browser's importer to convert."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Unit:
    label: str
    spellings: list[str]  # the symbol first
    sent_as: str
    factor: float  # to the unit that it is sent as


def _unit(label: str, spellings: str, sent_as: str, factor: float = 1) -> Unit:
    return Unit(label, spellings.split(", "), sent_as, factor)


DURATION = (
    _unit("Minutes", "min, mins, minutes", "min"),
    _unit("Seconds", "s, sec, secs, seconds", "min", 1 / 60),
    _unit("Hours", "h, hr, hrs, hours", "min", 60),
    _unit("Days, as a spreadsheet keeps a time", "days", "min", 24 * 60),
)
DISTANCE = (
    _unit("Metres", "m, metres, meters", "m"),
    _unit("Kilometres", "km, kilometres, kilometers", "m", 1000),
    _unit("Yards", "yd, y, yds, yards", "m", 0.9144),
    _unit("Miles", "mi, miles", "m", 1609.344),
)
SPEED = (
    _unit("Metres a second", "m/s, mps, m/sec, m.s-1", "m/s"),
    _unit("Kilometres an hour", "km/h, kph, km/hr, kmph, km.h-1", "m/s", 1 / 3.6),
    _unit("Miles an hour", "mph, mi/h", "m/s", 0.44704),
)
FORCE_OR_HEIGHT = (
    _unit("Newtons", "N, newton, newtons", "N"),
    _unit("Kilograms", "kg, kgf, kgs, kilograms", "kg"),
    _unit("Pounds", "lb, lbs, lbf, pounds", "lb"),
    _unit("Newton metres, a torque", "Nm, newton metres, newton meters", "Nm"),
    _unit("Centimetres, a jump", "cm, centimetres, centimeters", "cm"),
    _unit("Inches, a jump", "in, inches", "cm", 2.54),
    _unit("Metres, a jump", "m, metres, meters", "cm", 100),
)
