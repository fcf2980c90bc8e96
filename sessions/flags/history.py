"""Athletes' latest sessions in outline, and which of their flags still speak for them."""

import datetime
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple
from uuid import UUID

import msgspec
from django.db.models import FilteredRelation, OuterRef, Q, Subquery

from analysis import Group
from analysis.risk.results import ALARMS
from athletes.models import Athlete
from sessions.models import IssuedFlag, Session
from sessions.models.fields import as_text
from sessions.models.verdict import Glimpse

RECENT_FLAGS = 6
LAPSES_AFTER = datetime.timedelta(days=14)  # an alarm that nothing has answered


class Outline(NamedTuple):
    session: UUID
    date: datetime.date
    status: str
    soreness: int | None
    flag: UUID | None
    risk: Glimpse | None
    exclusion: str | None  # the reason

    @property
    def status_words(self) -> str:
        return Session.Status(self.status).label


def outlines_of(athletes: Sequence[Athlete], until: datetime.date) -> dict[UUID, list[Outline]]:
    """The oldest first. Each athlete's first date is looked up, so past seasons are not read."""
    dates = (
        IssuedFlag.objects.filter(session__athlete=OuterRef("pk"), superseded_at=None)
        .filter(session__date__lte=until)
        .order_by("-session__date")
        .values("session__date")
    )
    bounds = Athlete.objects.filter(pk__in=[each.pk for each in athletes]).values_list(
        "pk", Subquery(dates[:1]), Subquery(dates[RECENT_FLAGS - 1 : RECENT_FLAGS])
    )
    by_first = defaultdict(list)
    for pk, last, sixth in bounds:
        by_first[min(sixth, last - LAPSES_AFTER) if sixth else datetime.date.min].append(pk)
    wanted = Q(pk__in=[])
    for first, own in by_first.items():
        wanted |= Q(athlete__in=own, date__range=(first, until))
    rows = (
        Session.objects.filter(wanted)
        .annotate(issued=FilteredRelation("flags", condition=Q(flags__superseded_at=None)))
        .order_by("date", "created_at")
        .values_list(
            *("athlete", "pk", "date", "status", "soreness", "issued__id"),
            *(as_text("issued__risk_json"), "exclusion__reason"),
        )
    )
    found = defaultdict(list)
    for athlete, pk, date, status, soreness, flag, text, exclusion in rows:
        risk = msgspec.json.decode(text, type=Glimpse) if text else None
        found[athlete].append(Outline(pk, date, status, soreness, flag, risk, exclusion))
    return found


def unanswered(own: Sequence[Outline], day: datetime.date) -> dict[UUID, list[Group]]:
    """By flag, the amber and red groups from before that day that nothing has judged since."""
    counted = [(x.flag, x.date, x.risk) for x in own if x.flag and x.risk and x.exclusion is None]
    found = defaultdict(list)
    for flag, date, risk in counted:
        if not day - LAPSES_AFTER <= date < day:
            continue
        for at, group in enumerate(risk.groups):
            since = (later.groups[at] for _, then, later in counted if then > date)
            if group.level in ALARMS and not any(each.answers(group) for each in since):
                found[flag].append(group.group)
    return found


def shown_with(session: Session) -> datetime.date | None:
    """The athlete's last screening day, if this session's flag is among those that it shows."""
    own = outlines_of([session.athlete], datetime.date.max)[session.athlete_id]
    flags = {each.session: each.flag for each in own}
    last = max((each.date for each in own if each.flag), default=session.date)
    return last if session.date == last or flags.get(session.pk) in unanswered(own, last) else None
