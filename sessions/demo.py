"""The demo's season, uploaded file by file as a physio would."""

import datetime
import tempfile
from pathlib import Path

from django.conf import settings
from django.core.files import File
from django.db import transaction

from analysis.simulate import simulate_season, write_csv
from analysis.simulate.season import Season
from athletes.models import Athlete, Injury
from athletes.roster import enrol
from clubapp.accounts.access import Access
from clubapp.accounts.models import Club
from sessions.intake import submit
from sessions.models import Session

SEED = 3  # of a season in which a few players are drifting on the last match days


def demo_season(club: Club) -> Season:
    return simulate_season(players=14, match_days=8, drills=tuple(club.drills), seed=SEED)


def play_season(access: Access, season: Season) -> None:
    """Uploads what is not there yet, so that a demo that was stopped carries on."""
    last_day = max(visit.match_day for visit in season.visits)

    def date_of(match_day: int) -> datetime.date:
        return access.club.created_at.date() - datetime.timedelta(weeks=last_day - match_day)

    with transaction.atomic():
        players = sorted({visit.player for visit in season.visits})
        athletes = {player: _athlete(access, f"SIM-{player + 1:02}") for player in players}
        for injury in season.injuries:
            date = date_of(injury.match_day) + datetime.timedelta(days=injury.days_after)
            back = date + datetime.timedelta(days=injury.days_out)
            if date <= date_of(last_day):
                Injury.objects.get_or_create(
                    athlete=athletes[injury.player],
                    date=date,
                    group=injury.group,
                    side=injury.side,
                    defaults={"returned_on": back if back <= date_of(last_day) else None},
                )

    with tempfile.TemporaryDirectory(dir=settings.FILE_UPLOAD_TEMP_DIR) as folder:
        path = Path(folder) / "screening.csv"
        for visit in sorted(season.visits, key=lambda visit: visit.match_day):
            athlete, date = athletes[visit.player], date_of(visit.match_day)
            if athlete.sessions.filter(date=date).exists():
                continue
            write_csv(visit.screening().recording, path)
            note = f"Played {visit.minutes} minutes."
            with path.open("rb") as file:
                draft = Session(athlete=athlete, date=date, soreness=visit.soreness, note=note)
                submit(access, draft, [File(file)])


def _athlete(access: Access, external_id: str) -> Athlete:
    known = Athlete.objects.visible_to(access).filter(external_id=external_id).first()
    return known or enrol(access, external_id=external_id)
