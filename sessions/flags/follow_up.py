"""The MD+3 list: who is to be screened again."""

import datetime
from collections import defaultdict
from collections.abc import Sequence
from uuid import UUID

import msgspec
from django.db.models import Q

from analysis.risk.results import ALARMS
from athletes.models import Athlete, Injury
from clubapp.accounts.access import Access
from sessions.flags.decisions import decisions_on
from sessions.flags.history import LAPSES_AFTER
from sessions.models import Decision, IssuedFlag, Session
from sessions.models.flags import flags_in_force
from sessions.models.verdict import Glimpse

DUE_AFTER = datetime.timedelta(days=2)  # from MD+1 to MD+3


def md3_due(access: Access, today: datetime.date) -> list[Session]:
    """The sessions whose follow-up is outstanding: one an athlete at most, the oldest first.

    An amber or red MD+1 calls for one, as does a decision to re-screen. It is met by later
    screenings that answer each flagged group, and dropped if the athlete is injured first.
    """
    since = today - LAPSES_AFTER
    recent = Session.objects.visible_to(access).filter(date__range=(since, today))
    calling = recent.filter(
        Q(flags__level__in=ALARMS) | Q(flags__decisions__action=Decision.Action.RESCREEN)
    )
    athletes = Athlete.objects.filter(pk__in=calling.values("athlete")).current(today)
    sessions = (
        recent.filter(athlete__in=athletes)
        .select_related("athlete", "exclusion")
        .defer("survey_json")
        .prefetch_related(flags_in_force())
        .order_by("date", "created_at")
    )
    flags: dict[UUID, list[IssuedFlag]] = defaultdict(list)
    for session in sessions:
        if session.flag:
            flags[session.athlete_id].append(session.flag)
    decisions = decisions_on(session.pk for session in sessions)
    injuries = Injury.objects.visible_to(access).filter(date__range=(since, today))
    last_hurt = dict(injuries.order_by("date").values_list("athlete", "date"))
    due = {
        athlete: flag.session
        for athlete, own in flags.items()
        for at, flag in enumerate(own)
        if _is_outstanding(flag, own[at + 1 :], decisions[flag.session_id])
        and last_hurt.get(athlete, datetime.date.min) < flag.session.date
    }
    return sorted(due.values(), key=lambda session: (session.date, session.athlete.pseudonym))


def _is_outstanding(
    flag: IssuedFlag, later: Sequence[IssuedFlag], decisions: Sequence[Decision]
) -> bool:
    risk, session = flag.risk, flag.session
    later = [each for each in later if not hasattr(each.session, "exclusion")]
    deciding = (Decision.Action.RESCREEN, Decision.Action.TRAIN)  # to rest calls off no re-screen
    last = next((each.action for each in decisions if each.action in deciding), None)
    if last == Decision.Action.RESCREEN:
        repeats = list(later)  # which may be on the same day
    elif risk.is_alarm and session.kind == Session.Kind.MD1:
        repeats = [each for each in later if each.session.date > session.date]
    else:
        return False
    own, *since = (msgspec.convert(each.risk_json, Glimpse).groups for each in (flag, *repeats))
    return not repeats or any(
        group.level in ALARMS and not any(each[at].answers(group) for each in since)
        for at, group in enumerate(own)
    )
