"""The columns of each kind of table, and their usual spellings, for the browser's importer."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Literal

from athletes.imports import units
from athletes.models import Injury

# Each has its reader in static/js/athletes: people.js, injuries.js for "site", or else cells.js.
Holds = Literal[
    "name",
    "pseudonym",
    "id",
    "label",
    "squad",
    "date",
    "minutes",
    "choice",
    "code",
    "site",
    "quantity",  # quantities.js
    "context",  # helps to read the other cells, and is never sent
]


@dataclass(frozen=True)
class Column:
    key: str
    title: str
    holds: Holds
    headings: list[str]  # the likeliest first; one that ends in * may go on
    required: bool = False
    choices: dict[str, list[str]] = field(default_factory=dict)  # value -> its label, then others
    blanks: list[str] = field(default_factory=list)  # words that mean an empty cell here
    identifies: bool = False  # two rows of an athlete that agree in all such columns are a repeat
    shareable: bool = False  # if the table lacks it, one value can be given for every row
    measured_in: tuple[units.Unit, ...] = ()
    typical: float | None = None  # of its larger values, as sent; it suggests a missing unit


def _words(text: str) -> list[str]:
    return text.split(", ")


def _choice(
    key: str, title: str, headings: str, choices: dict[str, str], identifies: bool = False
) -> Column:
    spellings = {value: _words(text) for value, text in choices.items()}
    return Column(
        key, title, "choice", [title, *_words(headings)], choices=spellings, identifies=identifies
    )


def _site(key: str, title: str, headings: str) -> Column:
    return Column(key, title, "site", _words(headings), identifies=True)


def _quantity(
    key: str,
    title: str,
    headings: str,
    measured_in: tuple[units.Unit, ...],
    typical: float | None = None,
) -> Column:
    return Column(
        key, title, "quantity", _words(headings), measured_in=measured_in, typical=typical
    )


def _context(key: str, title: str, headings: str) -> Column:
    return Column(key, title, "context", _words(headings))


def _leg(side: str) -> Column:
    """The best effort comes first, and a force before the torque that was worked out from it."""
    what = _words("max force, peak force, force, max, peak, best, leg, , max torque, torque")
    headings = (
        f"{first} {second}"
        for each in what
        for name in (side, side[0])
        for first, second in ((name, each), (each, name))
    )
    return _quantity(side, side.title(), ", ".join(headings), units.FORCE_OR_HEIGHT)


def _grades(values: Iterable[str]) -> dict[str, str]:
    return {each: f"{each}, type {each}, grade {each}" for each in values}


def _person(*more_id_headings: str) -> tuple[Column, ...]:
    names = "full name, player name, athlete name, name, player, athlete, players, names"
    ids = "club's own id, external id, player id, athlete id, club id"
    return (
        Column(
            "name", "Name", "name", _words(f"{names}, jugador, spieler, joueur, nombre, nom, nome")
        ),
        Column("first", "First name", "name", _words("first name, forename, given name, vorname")),
        Column("last", "Surname", "name", _words("surname, last name, family name, nachname")),
        Column("pseudonym", "Pseudonym", "pseudonym", ["pseudonym"]),
        Column("external_id", "Club's own id", "id", [*_words(ids), *more_id_headings]),
    )


_SQUAD = Column("squad", "Squad", "squad", _words("squad, team, age group, equipo, mannschaft"))
_DAY = "date, fecha, datum, data"
_OPPONENT = "opponent, opponents, opposition, against, vs, rival, gegner"
_NO = "No, n, false, 0"
_YES = "Yes, y, true, 1, x"
_STILL_OUT = "ongoing, still out, still injured, out, open, current, not yet, not returned, no"
_POSITIONS = {
    "goalkeeper": "Goalkeeper, gk, keeper, goalie",
    "defender": "Defender, df, def, d, defence",
    "centre_back": "Centre-back, cb, center back, centre half, central defender, lcb, rcb",
    "full_back": "Full-back, fb, fullback, lb, rb, left back, right back, wing back, lwb, rwb",
    "midfielder": "Midfielder, mf, mid, m, midfield, cm, dm, am, cdm, cam, central midfielder",
    "winger": "Winger, w, lw, rw, lm, rm, wing, left wing, right wing",
    "forward": "Forward, fw, fwd, f, st, cf, striker, attacker, centre forward",
}

# In other tables a column called ID counts the rows.
ROSTER = (
    *_person("id"),
    _SQUAD,
    _choice("position", "Position", "pos, playing position, posición", _POSITIONS),
    Column(
        "consented_on",
        "Consented on",
        "date",
        _words("consented on, consent date, date of consent, consent given on"),
    ),
    Column(
        "guardian_consented_on",
        "Guardian consented on",
        "date",
        _words("guardian consented on, guardian consent, parental consent, parent consent"),
    ),
    Column("left_on", "Left on", "date", _words("left on, left the club on, leaving date")),
)
MATCHES = (
    *_person(),
    Column(
        "date",
        "Date",
        "date",
        _words(f"match date, {_DAY}"),
        required=True,
        identifies=True,
        shareable=True,
    ),
    Column(
        "minutes",
        "Minutes",
        "minutes",
        _words("minutes, minutes played, mins played, mins, min, minutos, minuten"),
        required=True,
    ),
    Column(
        "opponent",
        "Opponent",
        "label",
        _words(_OPPONENT),
        shareable=True,
    ),
    _SQUAD,
)
FIXTURES = (
    Column("date", "Date", "date", _words(f"match date, {_DAY}"), required=True, identifies=True),
    Column("opponent", "Opponent", "label", _words(_OPPONENT), required=True),
    replace(_SQUAD, identifies=True, shareable=True),
)
INJURIES = (
    *_person(),
    Column(
        "date",
        "Date",
        "date",
        _words(f"injury date, date of injury, onset, {_DAY}"),
        required=True,
        identifies=True,
    ),
    Column(
        "returned_on",
        "Returned on",
        "date",
        _words("returned on, return date, date of return, return to play, returned, return, rtp"),
        blanks=_words(_STILL_OUT),
    ),
    Column("expected_return", "Expected return", "date", _words("expected return, due back")),
    _site(
        "group",
        "Muscle group or body part",
        "muscle group, group, region, body part, body area, site, injury location",
    ),
    _site("muscle", "Muscle", "muscle, muscle injured"),
    _site("other_kind", "Injury", "injury, diagnosis, injury type, type of injury, other kind"),
    _choice(
        "side",
        "Side",
        "leg",
        {"left": "Left, l", "right": "Right, r", "": "Both, bilateral"},
        identifies=True,
    ),
    _choice(
        "contact",
        "Contact",
        "caused by contact, mechanism",
        {"true": f"{_YES}, contact", "false": f"{_NO}, non-contact, no contact"},
    ),
    _choice(
        "setting",
        "Happened in",
        "match or training, setting, activity",
        {"match": "Match, game", "training": "Training, practice", "other": "Other"},
    ),
    _choice("munich_type", "Munich type", "munich", _grades(Injury.Munich.values)),
    _choice("bamic_grade", "BAMIC grade", "bamic", _grades(Injury.BAMIC_GRADES)),
    Column("osiics_code", "OSIICS code", "code", _words("osiics code, osiics, osics")),
    _choice("recurrence", "Recurrence", "recurrent, re-injury", {"true": _YES, "false": _NO}),
)
_MEASURED_ON = Column(
    "date",
    "Date",
    "date",
    _words(f"session date, test date, activity date, {_DAY}, date utc, date time, start date, day"),
    required=True,
    shareable=True,
)
_TIME = _context("time", "Time of day", "time utc, start time, session start time, test time, time")
FORCES = (
    *_person(),
    _MEASURED_ON,
    _TIME,
    Column(
        "test",
        "Test",
        "label",
        _words("test, test name, test type, exercise, movement"),
        required=True,
        shareable=True,
    ),
    Column("direction", "Direction", "label", ["direction"]),
    Column("position", "Test position", "label", _words("test position, position")),
    _leg("left"),
    _leg("right"),
    _quantity(
        "both",
        "Jump height",
        "jump height, cmj height, cmj, countermovement jump, both",
        units.FORCE_OR_HEIGHT,
    ),
    _context("unit", "Unit", "unit, units"),
)
LOAD = (
    *_person(),
    _MEASURED_ON,
    _TIME,
    _context(
        "title",
        "Session",
        "session title, session name, activity name, session, activity, title, session type, type",
    ),
    _context("part", "Part of the session", "period name, drill title, split name, period, drill"),
    _quantity(
        "minutes",
        "Duration",
        "total time, total duration, duration, minutes, mins, session duration, minutes played",
        units.DURATION,
        typical=90,
    ),
    _quantity(
        "distance_m",
        "Distance",
        "total distance, distance, distance total, total dist, distance covered",
        units.DISTANCE,
        typical=8000,
    ),
    _quantity(
        "high_speed_m",
        "High-speed distance",
        "high speed distance, high speed running, hsr, hsr distance, hsd, high speed, "
        "high speed running distance, high speed distance set*",
        units.DISTANCE,
        typical=600,
    ),
    _quantity(
        "sprint_m",
        "Sprint distance",
        "sprint distance, sprinting distance, sprint, sprint distance set*",
        units.DISTANCE,
        typical=150,
    ),
    _quantity(
        "top_speed_m_s",
        "Top speed",
        "top speed, max speed, maximum speed, max vel, max velocity, maximum velocity, peak speed",
        units.SPEED,
        typical=8.5,
    ),
)
