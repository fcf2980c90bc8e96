"""The kinds of record that the feed carries, and the writes that change each."""

from dataclasses import dataclass

from athletes.models import Appearance, Athlete, Injury, Load, Match, Squad
from clubapp.accounts.access import Access, Right
from clubapp.accounts.scope import ClubRecord
from sessions.models import (
    Assessment,
    AssessmentResult,
    AssessmentUpload,
    AthleteStatus,
    Decision,
    DrillResult,
    ForceReading,
    ForceTest,
    IssuedFlag,
    MisfiledFlag,
    PainReport,
    Result,
    SensorSetup,
    Session,
    Upload,
)

# An athlete as a coach sees one. As a kind of its own, it is silent when only consent changes.
ROSTER = "roster"
KINDS: dict[str, type[ClubRecord]] = {
    "squad": Squad,
    ROSTER: Athlete,
    "athlete": Athlete,
    "match": Match,
    "appearance": Appearance,
    "load": Load,
    "injury": Injury,
    "session": Session,
    "drill_result": DrillResult,
    "flag": IssuedFlag,
    "decision": Decision,
    "status": AthleteStatus,
    "sensor_setup": SensorSetup,
    "assessment": Assessment,
}
# A notice that stands for all that hangs from a record: the kinds, with their lookups to it.
FAMILIES = {
    "athlete_family": {
        "appearance": "athlete",
        "load": "athlete",
        "injury": "athlete",
        "session": "athlete",
        "drill_result": "result__session__athlete",
        "flag": "session__athlete",
        "decision": "athlete",
        "status": "athlete",
        "assessment": "athlete",
    },
    "session_family": {"drill_result": "result__session", "flag": "session"},
    "test_family": {"session": "forces__test"},
    "match_family": {"appearance": "match"},
}


@dataclass(frozen=True)
class Watch:
    """A write to `model` gives a notice of `kind` for the record at the lookup `record`."""

    model: type[ClubRecord]
    kind: str
    record: str = "id"
    fields: tuple[str, ...] = ()  # an update counts if it alters one of these; by default, any


WATCHES = [
    *(Watch(model, kind) for kind, model in KINDS.items() if kind != ROSTER),
    Watch(Athlete, ROSTER, fields=("pseudonym", "external_id", "squad", "position", "left_on")),
    Watch(Upload, "session", "session"),
    Watch(ForceReading, "session", "session"),
    Watch(PainReport, "session", "session"),
    Watch(ForceTest, "test_family", fields=("name", "use")),
    Watch(Result, "session", "session", fields=("outline_json",)),
    Watch(IssuedFlag, "session", "session"),
    Watch(MisfiledFlag, "flag", "flag"),
    Watch(AssessmentUpload, "assessment", "assessment"),
    Watch(AssessmentResult, "assessment", "assessment", fields=("metrics_json",)),
    Watch(Athlete, "athlete_family", fields=("squad",)),
    Watch(Session, "session_family", fields=("athlete", "date")),
    Watch(Match, "match_family", fields=("date",)),
]


def kinds_for(access: Access) -> list[str]:
    if Right.SEE_MEDICAL in access.rights:
        return [kind for kind in KINDS if kind != ROSTER]
    return ["squad", ROSTER] if Right.SEE_ROSTER in access.rights else []


def squad_lookup(kind: str) -> str | None:
    """None for a kind that belongs to the whole club."""
    staff = KINDS[kind].scope.staff
    return staff and (staff.removesuffix("staff").removesuffix("__") or "pk")
