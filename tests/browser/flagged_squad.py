"""Run against an installation's database: a squad of two, one of whom is red this morning."""

import datetime

import django

django.setup()

from django.db import transaction  # noqa: E402
from django.utils import timezone  # noqa: E402

from athletes.roster import enrol  # noqa: E402
from clubapp.accounts.access import Access  # noqa: E402
from clubapp.accounts.models import Membership  # noqa: E402
from sessions.screenings import results  # noqa: E402
from tests.installation import EMAIL  # noqa: E402
from tests.sessions.flags.stored import LAYOUT, measured, spared  # noqa: E402

access = Access.of_member(Membership.objects.get(user__email=EMAIL, club__name="Test FC"))
squad = access.club.squads.create(name="Reserves")
flagged, _ = enrol(access, squad=squad), enrol(access, squad=squad)
for weeks in range(5, -1, -1):
    date = timezone.localdate() - datetime.timedelta(weeks=weeks)
    session = flagged.sessions.create(date=date, status="done")
    screening = measured(weeks) if weeks else spared()
    with transaction.atomic():  # as a job does, since the installation's worker is reflagging too
        access.club.lock()
        results.store(session, screening, "no-traces", LAYOUT)
print(flagged)
