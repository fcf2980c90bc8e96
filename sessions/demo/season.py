"""The demo's season, uploaded file by file as a physio would."""

import datetime
import tempfile
import time
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from django.conf import settings
from django.core.files import File
from django.db import transaction

from analysis import Level
from analysis.risk.results import ALARMS
from analysis.simulate import simulate_season, write_csv
from analysis.simulate.player import Deficit
from analysis.simulate.season import Season, Visit
from athletes.models import Athlete, Injury
from athletes.roster import enrol
from clubapp.accounts.access import Access
from clubapp.accounts.models import Club
from sessions.demo.assessments import play_assessments, switch_all_on
from sessions.flags.issue import is_reflagging
from sessions.models import Decision, IssuedFlag, Session
from sessions.uploads.intake import submit

SEED = 3  # of a season in which a few players are drifting on the last match days
DAY = datetime.timedelta(days=1)
REHAB_DROPS = {4: 0.65, 7: 0.4, 10: 0.05}  # by the days since the injury
SCREENING_TO_MATCH_DAYS = 6
MINUTES_BEFORE_INJURY = 35


def demo_season(club: Club) -> Season:
    return simulate_season(players=14, match_days=8, drills=tuple(club.drills), seed=SEED)


def play_season(access: Access, season: Season) -> None:
    """Adds what is not there yet, so that a demo that was stopped carries on."""
    today = access.club.created_at.date()
    dates = [today - 7 * weeks * DAY for weeks in range(season.visits[-1].match_day, -1, -1)]
    athletes = _keep_records(access, season, dates)
    switch_all_on(access)
    routine = [(visit, dates[visit.match_day], Session.Kind.MD1) for visit in season.visits]
    with tempfile.TemporaryDirectory(dir=settings.FILE_UPLOAD_TEMP_DIR) as folder:
        path = Path(folder) / "screening.csv"
        screenings = sorted([*routine, *_rehab(season, dates)], key=lambda each: each[1])
        for visit, date, kind in screenings:
            athlete = athletes[visit.player]
            if athlete.sessions.filter(date=date).exists():
                continue
            write_csv(visit.screening().recording, path)
            note = "First match since the injury." if visit.recovering else ""
            draft = Session(
                athlete=athlete, date=date, kind=kind, soreness=visit.soreness, note=note
            )
            with path.open("rb") as file:
                submit(access, draft, [File(file)])

    pending = Session.objects.visible_to(access).filter(status__in=Session.PENDING)
    while pending.exists() or is_reflagging(access.club):
        time.sleep(1)
    _decide(access, today)
    play_assessments(access, today)  # last, so that no flag waits for them


@transaction.atomic
def _keep_records(access: Access, season: Season, dates: list[datetime.date]) -> dict[int, Athlete]:
    """The roster, the matches with their minutes, and the injuries so far."""
    players = sorted({visit.player for visit in season.visits})
    athletes = {
        player: _athlete(access, f"SIM-{player + 1:02}", dates[0] - 7 * DAY) for player in players
    }
    for visit in season.visits:
        match, _ = access.club.matches.get_or_create(date=dates[visit.match_day] - DAY, squad=None)
        match.appearances.get_or_create(
            athlete=athletes[visit.player], defaults={"minutes": visit.minutes}
        )
    for injury in season.injuries:
        date = dates[injury.match_day] + injury.days_after * DAY
        if date <= dates[-1]:
            # A player who is in the next match's team is back by then.
            later = (each.match_day for each in season.visits if each.player == injury.player)
            matches = [dates[day] - DAY for day in later if day > injury.match_day]
            back = min([date + injury.days_out * DAY, *matches])
            in_match = injury.days_after == SCREENING_TO_MATCH_DAYS
            if in_match:
                access.club.matches.get(date=date).appearances.get_or_create(
                    athlete=athletes[injury.player], defaults={"minutes": MINUTES_BEFORE_INJURY}
                )
            Injury.objects.get_or_create(
                athlete=athletes[injury.player],
                date=date,
                group=injury.group,
                side=injury.side,
                defaults={
                    "returned_on": back if back <= dates[-1] else None,
                    "setting": Injury.Setting.MATCH if in_match else Injury.Setting.TRAINING,
                },
            )
    return athletes


def _athlete(access: Access, external_id: str, since: datetime.date) -> Athlete:
    known = Athlete.objects.visible_to(access).filter(external_id=external_id).first()
    return known or enrol(access, external_id=external_id, consented_on=since)


def _rehab(
    season: Season, dates: list[datetime.date]
) -> Iterator[tuple[Visit, datetime.date, Session.Kind]]:
    """The screenings of the latest injury that is long enough for them all."""
    days = max(REHAB_DROPS)
    onsets = {each: dates[each.match_day] + each.days_after * DAY for each in season.injuries}
    long = [
        each for each in onsets if each.days_out > days and onsets[each] + days * DAY <= dates[-1]
    ]
    for injury in sorted(long, key=lambda each: each.match_day)[-1:]:
        usual = next(each for each in season.visits if each.player == injury.player)
        for day, drop in REHAB_DROPS.items():
            deficit = Deficit(injury.group, injury.side, drop)
            visit = replace(usual, deficit=deficit, soreness=round(9 * drop), seed=usual.seed + day)
            yield visit, onsets[injury] + day * DAY, Session.Kind.REHAB


@transaction.atomic
def _decide(access: Access, today: datetime.date) -> None:
    """Past flags have been dealt with, and two of today's. The others are the visitor's."""
    if Decision.objects.visible_to(access).exists():
        return

    def record(flag: IssuedFlag, action: Decision.Action, note: str, days_later: int = 0) -> None:
        flag.decisions.create(
            athlete=flag.session.athlete,
            date=flag.session.date + days_later * DAY,
            action=action,
            note=note,
            made_by=access.membership.user,
        )

    alarms = IssuedFlag.objects.visible_to(access).filter(
        superseded_at=None, level__in=ALARMS, session__kind=Session.Kind.MD1
    )
    for flag in alarms.filter(session__date__lt=today):
        if flag.level == Level.RED:
            record(flag, Decision.Action.MODIFY, "No sprinting for three days.")
        record(flag, Decision.Action.TRAIN, "Pain-free on testing.", 3 * (flag.level == Level.RED))
    todays = sorted(alarms.filter(session__date=today), key=lambda each: -(each.risk.score or 0))
    plans = {Decision.Action.REST: "Tender on palpation.", Decision.Action.MODIFY: "Bike and gym."}
    for flag, (action, note) in zip(todays, plans.items(), strict=False):
        record(flag, action, note)
