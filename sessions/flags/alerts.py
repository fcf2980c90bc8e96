"""Mailing the medical leads about a red flag. Mail is not private, so it holds only a link."""

import logging
from functools import partial

from django.conf import settings
from django.core.mail import get_connection, send_mass_mail
from django.db import transaction
from django.db.models import Q

from analysis import Level
from athletes.models import Athlete
from clubapp.accounts.models import Role
from sessions.models import IssuedFlag

logger = logging.getLogger(__name__)
SUBJECT = "Touchline: a screening is waiting for you"
TIMEOUT_S = 10


def alert_if_newly_red(flag: IssuedFlag) -> None:
    """Once for a session, and only if it is the athlete's latest: old news wakes nobody."""
    session, athlete = flag.session, flag.session.athlete
    # A flag from before the session was moved here raised the alarm for someone else.
    reds = IssuedFlag.objects.filter(session=session, level=Level.RED, misfiling=None)
    if (
        flag.level != Level.RED
        or reds.exclude(pk=flag.pk).exists()
        or not Athlete.objects.current().filter(pk=athlete.pk).exists()
        or athlete.sessions.filter(date__gt=session.date, result__isnull=False).exists()
    ):
        return
    leads = athlete.club.memberships.filter(
        Q(all_squads=True) | Q(squads__athletes=athlete),
        role=Role.MEDICAL_LEAD,
        user__is_active=True,
    )
    addresses = sorted(set(leads.values_list("user__email", flat=True)))
    link = f"{settings.PUBLIC_ORIGIN}{session.get_absolute_url()}"
    transaction.on_commit(partial(_send, addresses, link))


def _send(addresses: list[str], link: str) -> None:
    body = f"A screening needs your attention. Sign in to see it:\n\n{link}\n"
    try:
        send_mass_mail(
            [(SUBJECT, body, None, [address]) for address in addresses],
            connection=get_connection(timeout=TIMEOUT_S),
        )
    except Exception as error:  # the flag is on the board whatever the mail server does
        logger.error("Could not send an alert: %s", type(error).__name__)
