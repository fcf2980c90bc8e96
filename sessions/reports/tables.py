"""Every table as rows, the headings first. The roster, matches, load and injuries import again."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from django.utils import timezone

from analysis import Group
from analysis.metrics.dictionary import CHANNEL_METRICS, DRILL_METRICS
from athletes.forms import InjuryForm
from athletes.models import Appearance, Athlete, Injury, Load
from clubapp.accounts.access import Access
from sessions.flags.availability import Status, Word
from sessions.flags.display import evidence
from sessions.models import AthleteStatus, Decision, DrillResult, Session
from sessions.models.flags import flags_in_force
from sessions.models.verdict import Verdict
from sessions.reports.rows import drill_rows, drills_to_tabulate, muscle_rows, oldest_first
from sessions.reports.squad import squad_days
from sessions.screenings.findings.rows import (
    FORCE_COLUMNS,
    PAIN_COLUMNS,
    force_rows,
    pain_rows,
    with_forces,
    with_pain,
)

Rows = Iterator[Sequence[object]]

_WHO = ("pseudonym", "external_id")
_SESSION = (*_WHO, "session", "date", "kind")
_FLAG = (
    *("flag", "score", "provisional", "baseline_size"),
    *(f"{group}_{part}" for group in Group for part in ("flag", "side")),
    *("reasons", "model"),
)


def _who(athlete: Athlete) -> tuple[str, str]:
    return athlete.pseudonym, athlete.external_id


def _when(session: Session) -> tuple[object, ...]:
    return session.pk, session.date, session.get_kind_display()


def _flag(risk: Verdict | None) -> Sequence[object]:
    if risk is None:
        return [None] * len(_FLAG)
    groups = (part for each in map(risk.of_group, Group) for part in (each.level, each.side))
    overall = (risk.standing.words.lower(), risk.score, risk.provisional, risk.baseline_size)
    return *overall, *groups, " ".join(risk.reasons), risk.model


def roster(access: Access) -> Rows:
    fields = (
        "consented_on",
        "consent_withdrawn_on",
        "left_on",
        "position",
        "guardian_consented_on",
    )
    yield *_WHO, "squad", *fields
    for athlete in Athlete.objects.visible_to(access).select_related("squad"):
        yield *_who(athlete), str(athlete.squad or ""), *(getattr(athlete, x) for x in fields)


def matches(access: Access) -> Rows:
    yield *_WHO, "date", "opponent", "squad", "minutes"
    appearances = Appearance.objects.visible_to(access).select_related("athlete", "match__squad")
    for each in appearances.order_by("match__date", "athlete__pseudonym"):
        match = each.match
        yield *_who(each.athlete), match.date, match.opponent, str(match.squad or ""), each.minutes


def load(access: Access) -> Rows:
    yield *_WHO, "date", *Load.MEASURES
    found = Load.objects.visible_to(access).select_related("athlete")
    for each in found.order_by("date", "athlete__pseudonym", "created_at").iterator(2000):
        yield *_who(each.athlete), each.date, *(getattr(each, name) for name in Load.MEASURES)


def injuries(access: Access) -> Rows:
    # A newer column goes last, so that a club's spreadsheets find the others where they were.
    newer = ("other_kind", "expected_return")
    fields = [name for name in InjuryForm.Meta.fields if name not in newer]
    today = timezone.localdate()
    yield *_WHO, *fields, "days_lost", *newer
    for each in Injury.objects.visible_to(access).select_related("athlete").order_by("date"):
        values = (getattr(each, name) for name in fields)
        yield (
            *_who(each.athlete),
            *values,
            each.days_lost(today),
            *(getattr(each, x) for x in newer),
        )


def board(access: Access) -> Rows:
    yield (
        *_SESSION,
        *_FLAG,
        "availability",
        "decisions",
        "needs_decision",
        "remarks",
        *AthleteStatus.ADVICE,
        "expected_return",
        "soreness",
        "evidence",
    )
    for each in squad_days(access, None, timezone.localdate()):
        flag: tuple[object, ...] = (None, None, None, "no recent flag", *_flag(None)[1:])
        if each.standing and each.session:
            flag = (*_when(each.session), *_flag(each.risk))
        decided = ", ".join(one.action for one in each.decisions)
        status = (each.availability.value, decided, each.needs_decision, " ".join(each.remarks))
        yield (
            *_who(each.athlete),
            *flag,
            *status,
            *_advice(each.status),
            each.status.expected_return,
            each.soreness,
            each.standing and evidence(each),
        )


def sessions(access: Access) -> Rows:
    yield *_SESSION, "status", "soreness", "note", *_FLAG, "evidence"
    found = Session.objects.visible_to(access).select_related("athlete").defer("survey_json")
    for each in found.prefetch_related(flags_in_force()).reverse().iterator(500):
        risk = each.flag.risk if each.flag else None
        own = (each.status, each.soreness, each.note)
        yield *_who(each.athlete), *_when(each), *own, *_flag(risk), risk and evidence(risk)


def forces(access: Access) -> Rows:
    rows = force_rows(with_forces(Session.objects.visible_to(access)).reverse().iterator(1000))
    return _by_session(rows, *FORCE_COLUMNS)


def pain(access: Access) -> Rows:
    rows = pain_rows(with_pain(Session.objects.visible_to(access)).reverse().iterator(1000))
    return _by_session(rows, *PAIN_COLUMNS)


def decisions(access: Access) -> Rows:
    yield *_WHO, "session", "flag", "date", "decision", "note", "made_by", *Decision.ADVICE
    found = Decision.objects.visible_to(access).select_related("athlete", "flag", "made_by")
    for each in found.reverse():
        flag = (each.flag.session_id, each.flag.risk.standing.words.lower())
        own = (each.date, each.action, each.note, str(each.made_by or ""))
        yield *_who(each.athlete), *flag, *own, *_advice(each)


def statuses(access: Access) -> Rows:
    yield *_WHO, "date", "status", *AthleteStatus.ADVICE, "made_by"
    found = AthleteStatus.objects.visible_to(access).select_related("athlete", "made_by")
    for each in found.order_by("date", "created_at"):
        yield *_who(each.athlete), each.date, each.status, *_advice(each), str(each.made_by or "")


def _advice(given: Word | Status) -> list[object]:
    return [getattr(given, name) for name in AthleteStatus.ADVICE]


def drills(access: Access) -> Rows:
    rows = drill_rows(_drill_results(access), DRILL_METRICS)
    return _by_drill(rows, "start_s", "end_s", "repetitions", "unit", *DRILL_METRICS)


def muscles(access: Access) -> Rows:
    rows = muscle_rows(_drill_results(access), CHANNEL_METRICS)
    return _by_drill(rows, "muscle", "side", "unit", *CHANNEL_METRICS)


def _drill_results(access: Access) -> Iterator[DrillResult]:
    return oldest_first(drills_to_tabulate().visible_to(access))


def _by_drill(rows: Iterable[dict[str, Any]], *own: str) -> Rows:
    named = (row | {"unit": row["signal_unit"], "number": row["position"] + 1} for row in rows)
    return _by_session(named, "number", "drill", *own)


def _by_session(rows: Iterable[dict[str, Any]], *own: str) -> Rows:
    """The API's rows, under the headings that the other tables here use."""
    yield (columns := (*_SESSION, *own))
    for row in rows:
        row |= {"session": row["session_id"], "kind": Session.Kind(row["kind"]).label}
        yield [row[column] for column in columns]


@dataclass(frozen=True)
class Table:
    title: str
    holds: str
    rows: Callable[[Access], Rows]


TABLES = {
    "board": Table("Squad today", "Each athlete's flag, decisions and availability", board),
    "sessions": Table("Sessions", "Every screening, with its flags and their reasons", sessions),
    "drills": Table("Drills", "A row for each drill, with its metrics", drills),
    "muscles": Table("Muscles", "A row for each sensor in each drill", muscles),
    "forces": Table("Forces", "Each leg's value in each force or jump test", forces),
    "pain": Table("Pain", "Each report of pain, by region and side", pain),
    "decisions": Table("Decisions", "What was decided about each flag, and by whom", decisions),
    "statuses": Table(
        "Statuses", "Each status that was set, with the line for the coach", statuses
    ),
    "injuries": Table("Injuries", "The log, with days lost", injuries),
    "matches": Table("Matches", "Each athlete's minutes in each match", matches),
    "load": Table("Running load", "What each athlete ran in each session", load),
    "roster": Table("Roster", "Pseudonyms, the club's own ids and squads", roster),
}
