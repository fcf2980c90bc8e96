"""Setting an athlete's status, and the rules for what a status or a decision tells a coach."""

import datetime
from typing import TypedDict, Unpack

from django.db import transaction
from django.utils import timezone

from analysis.errors import InputError
from athletes.models import Athlete, Injury
from athletes.roster import as_stored
from clubapp.accounts.access import Access
from sessions.flags.availability import Availability
from sessions.models import AthleteStatus


class Advice(TypedDict, total=False):
    for_coach: str
    minutes_cap: int | None
    review_on: datetime.date | None


@transaction.atomic
def set_status(
    access: Access,
    athlete: Athlete,
    status: str,
    date: datetime.date | None = None,
    **advice: Unpack[Advice],
) -> AthleteStatus:
    """From today at the club, unless it has a date. It settles no flag."""
    access.club.lock()
    athlete, today = as_stored(athlete), timezone.localdate()
    date = date or today
    if date > today:
        raise InputError(
            f"A status cannot start after today, {today:%d %B %Y}. To look again on a later day, "
            "give a review date."
        )
    check_advice(Availability(status), date, advice)
    injuries = athlete.injuries.filter(Injury.open_on(date))
    if injuries and status == Availability.AVAILABLE:
        raise InputError(
            f"{athlete} is injured or ill, and so cannot be available. Record the return, or "
            "choose modified for partial training."
        )
    return athlete.statuses.create(
        status=status,
        date=date,
        is_backdated=date < today,
        known_injuries=[str(each.pk) for each in injuries],
        made_by=access.membership.user,
        **advice,
    )


def check_advice(availability: Availability | None, date: datetime.date, advice: Advice) -> None:
    if availability is None and any(advice.values()):
        raise InputError(
            "A re-screen changes nothing for the coach, so it takes no line, cap or review date. "
            "Decide on training first, and then ask for the re-screen."
        )
    # Whoever reads only "available" must be right to take it as no restriction.
    if advice.get("minutes_cap") and availability is not Availability.MODIFIED:
        raise InputError(
            "A minutes cap goes only with modified training. Choose that, or clear it."
        )
    if (review_on := advice.get("review_on")) and review_on < date:
        raise InputError(f"The review date cannot come before {date:%d %B %Y}.")
