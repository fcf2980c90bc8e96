"""Playing the demo's season. Force and pain come first, and then the recordings join them."""

import datetime
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

from django.conf import settings
from django.core.files import File
from django.db import transaction

from analysis import Level
from analysis.risk.results import ALARMS
from analysis.simulate import write_csv
from athletes.models import Athlete
from clubapp.accounts.access import Access
from sessions.demo import story
from sessions.demo.records import external_id, keep_records
from sessions.demo.story import DAY
from sessions.flags.availability import Availability
from sessions.flags.issue import is_reflagging, reflag_from
from sessions.flags.statuses import set_status
from sessions.models import Decision, IssuedFlag, Session
from sessions.uploads.intake import submit


def play_season(access: Access) -> None:
    """Adds what is not there yet, so that a demo that was stopped carries on."""
    today, roster = access.club.created_at.date(), Athlete.objects.visible_to(access)
    ids = [external_id(player) for player in range(len(story.POSITIONS))]
    if not roster.filter(external_id__in=ids).exists():
        keep_records(access, today)
    known = {each.external_id: each for each in roster}
    if not known.keys() >= set(ids):
        return  # a visitor has erased someone, or an earlier release made this demo
    athletes = [known[each] for each in ids]
    _set_statuses(access, athletes, today)
    for athlete in athletes:
        if not athlete.sessions.flagged().exists():
            with transaction.atomic():
                access.club.lock()
                reflag_from(athlete, today - 7 * story.WEEKS * DAY)
    _upload(access, athletes, today)
    pending = Session.objects.visible_to(access).filter(status__in=Session.PENDING)
    while pending.exists() or is_reflagging(access.club):
        time.sleep(1)
    _decide(access, today)


def _set_statuses(access: Access, athletes: Sequence[Athlete], today: datetime.date) -> None:
    lines = {
        story.IN_REHAB: ("Straight-line running and ball work. No sprints.", None),
        story.CAPPED: ("Building up minutes.", 45),
    }
    for player, (line, cap) in lines.items():
        if not athletes[player].statuses.exists():
            set_status(
                access,
                athletes[player],
                Availability.MODIFIED,
                today - 2 * DAY,
                for_coach=line,
                minutes_cap=cap,
                review_on=today + 4 * DAY,
            )


def _upload(access: Access, athletes: Sequence[Athlete], today: datetime.date) -> None:
    """File by file, as a physio would."""
    with tempfile.TemporaryDirectory(dir=settings.FILE_UPLOAD_TEMP_DIR) as folder:
        path = Path(folder) / "screening.csv"
        for visit in (each for each in story.visits() if each.is_recorded):
            athlete, date = athletes[visit.player], today - visit.days_ago * DAY
            waiting = athlete.sessions.filter(date=date, uploads=None)
            if waiting.exists() and not athlete.has_withdrawn:
                write_csv(visit.recording(access.club.drills), path)
                with path.open("rb") as file:
                    submit(access, Session(athlete=athlete, date=date), [File(file)])


@transaction.atomic
def _decide(access: Access, today: datetime.date) -> None:
    """Past flags have been dealt with. Today's are the visitor's."""

    def record(flag: IssuedFlag, action: Decision.Action, note: str, days_later: int = 0) -> None:
        flag.decisions.create(
            athlete=flag.session.athlete,
            date=flag.session.date + days_later * DAY,
            action=action,
            note=note,
            made_by=access.membership.user,
        )

    sessions = Session.objects.visible_to(access).filter(kind=Session.Kind.MD1, date__lt=today)
    undecided = sessions.exclude(flags__decisions__isnull=False)
    alarms = IssuedFlag.objects.filter(session__in=undecided, superseded_at=None, level__in=ALARMS)
    for flag in alarms.order_by("session__date"):
        if flag.level == Level.RED:
            record(flag, Decision.Action.MODIFY, "No sprinting for three days.")
        record(flag, Decision.Action.TRAIN, "Pain-free on testing.", 3 * (flag.level == Level.RED))
