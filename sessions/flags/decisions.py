"""Recording what staff decide about a flag, and reading it back."""

import datetime
from collections import defaultdict
from collections.abc import Iterable
from typing import Any, Unpack
from uuid import UUID

from django.db import transaction
from django.db.models import F, Max, QuerySet
from django.utils import timezone

from analysis.risk.results import ALARMS
from clubapp.accounts.access import Access
from sessions.flags.availability import AFTER, Status, status_of
from sessions.flags.history import shown_with
from sessions.flags.statuses import Advice, check_advice
from sessions.models import Decision, IssuedFlag, Session


@transaction.atomic  # together with the job that brings later flags up to date
def decide(
    access: Access, flag: IssuedFlag, action: str, note: str = "", **advice: Unpack[Advice]
) -> Decision:
    """`flag` is the one that the person saw, even if another has since replaced it."""
    access.club.lock()
    now, availability = status_of(flag.session.athlete, timezone.localdate()), AFTER.get(action)
    check_advice(availability, now.date, advice)
    if availability is now.availability and now.is_restricted:
        advice = _kept(now, advice)
    return Decision.objects.create(
        athlete=flag.session.athlete,
        known_injuries=[str(each.pk) for each in now.injuries],
        flag=flag,
        action=action,
        note=note,
        ranks_from=_rank_of(flag.session),
        made_by=access.membership.user,
        **advice,
    )


def _kept(now: Status, given: Advice) -> Advice:
    """To go on modifying must not lift a cap unasked. A review that was due has now been done."""
    return {
        "for_coach": given.get("for_coach") or now.for_coach,
        "minutes_cap": given.get("minutes_cap") or now.minutes_cap,
        "review_on": given.get("review_on") or (None if now.needs_review else now.review_on),
    }


def _rank_of(session: Session) -> datetime.date | None:
    """Never below an earlier decision on the same session, which a new one must replace."""
    earlier = Decision.objects.filter(flag__session=session).aggregate(day=Max("ranks_from"))["day"]
    days = (shown_with(session), earlier)
    return max((each for each in days if each and each > session.date), default=None)


def decisions_on(session_ids: Iterable[UUID]) -> dict[UUID, list[Decision]]:
    """By session, the newest first."""
    found = defaultdict(list)
    decisions = _standing(Decision.objects.filter(flag__session__in=list(session_ids)))
    for decision in decisions.select_related("flag", "made_by"):
        found[decision.flag.session_id].append(decision)
    return found


def alarms_met_with(decisions: QuerySet[Decision], *actions: Decision.Action) -> set[UUID]:
    """The sessions whose amber or red flag led to one of these actions.

    A day's last decision replaces its earlier ones. One on a later day only ends them, and one
    to re-screen leaves them be.
    """
    rows = _standing(decisions).exclude(action=Decision.Action.RESCREEN).order_by("created_at")
    last: dict[tuple[UUID, datetime.date], bool] = {
        (session, date): action in actions and level in ALARMS
        for session, date, action, level in rows.values_list(
            "flag__session", "date", "action", "flag__level"
        )
    }
    return {session for (session, _), met in last.items() if met}


def _standing(decisions: QuerySet[Decision]) -> QuerySet[Decision]:
    return decisions.filter(athlete=F("flag__session__athlete"))


def decisions_about(session: Session) -> dict[str, Any]:
    made, flag = decisions_on([session.pk])[session.pk], session.flag
    return {
        "made": made,
        "flag": flag,
        "is_outdated": bool(made and flag and not made[0].covers(flag.risk)),
        "status": status_of(session.athlete, timezone.localdate()),
        "actions": Decision.Action.choices,
    }
