"""The demo club's records from before its first upload: roster, fixtures, force, pain and load."""

import datetime
from collections.abc import Iterator, Sequence

import numpy as np
from django.db import transaction

from analysis import Group
from athletes.models import Athlete, Injury, Load
from athletes.roster import enrol
from clubapp.accounts.access import Access
from sessions.demo import story
from sessions.demo.story import DAY
from sessions.models import ForceTest, RehabTick
from sessions.models.findings import Unit
from sessions.models.rehab import DEFAULT_STAGES, Kind
from sessions.screenings.findings.save import force_test_named

_TESTS = {
    Group.HAMSTRING: "Prone 30°",
    Group.ADDUCTOR: "Squeeze 45°",
    Group.SOLEUS: "Seated calf",
}
_OPPONENTS = ("Northfield", "Eastport", "Westbrook", "Southgate Vale", "Midland Rovers", "Lakeside")
_FIXTURES_AHEAD = 4
# By the days since a match: minutes of training, and their pace as a share of a match's.
_TRAINING = {3: (80, 0.8), 4: (75, 0.7), 5: (55, 0.5), 6: (45, 0.4)}


def external_id(player: int) -> str:
    return f"SIM-{player + 1:02}"


@transaction.atomic
def keep_records(access: Access, today: datetime.date) -> None:
    athletes = [_enrolled(access, player, today) for player in range(len(story.POSITIONS))]
    for week in range(-_FIXTURES_AHEAD, story.WEEKS):
        days_ago, opponent = 7 * week + 1, _OPPONENTS[week % len(_OPPONENTS)]
        match, _ = access.club.matches.get_or_create(
            date=today - days_ago * DAY, squad=None, defaults={"opponent": opponent}
        )
        for player, minutes in story.minutes(days_ago).items() if days_ago > 0 else ():
            match.appearances.create(athlete=athletes[player], minutes=minutes)
    for absence in story.ABSENCES:
        _record_absence(athletes[absence.player], absence, today)
    Load.objects.bulk_create(_loads(athletes, today))
    _record_findings(access, athletes, today)
    _record_rehab(access, athletes[story.IN_REHAB].injuries.get())


def _enrolled(access: Access, player: int, today: datetime.date) -> Athlete:
    first = max(day for day in range(7 * story.WEEKS + 1) if story.is_training(player, day))
    return enrol(
        access,
        external_id=external_id(player),
        position=story.POSITIONS[player],
        consented_on=today - first * DAY,
    )


def _record_absence(athlete: Athlete, absence: story.Absence, today: datetime.date) -> None:
    injury = Injury(athlete=athlete, date=today - absence.days_ago * DAY)
    if absence.deficit:
        injury.group, injury.side = absence.deficit.group, absence.deficit.side
        is_match_day = absence.days_ago % 7 == 1
        injury.setting = Injury.Setting.MATCH if is_match_day else Injury.Setting.TRAINING
    else:
        injury.group, injury.other_kind = Injury.Group.OTHER, Injury.OtherKind.ILLNESS
    back = injury.date + absence.days_out * DAY
    setattr(injury, "returned_on" if back <= today else "expected_return", back)
    injury.save()


def _record_rehab(access: Access, injury: Injury) -> None:
    """The first two stages' plain criteria have been ticked, each with a note."""
    user = access.membership.user
    for stage, (day, text, confidence) in zip(DEFAULT_STAGES, story.REHAB_NOTES, strict=False):
        date = injury.date + day * DAY
        injury.notes.create(date=date, text=text, confidence=confidence, made_by=user)
        tick = RehabTick(injury=injury, date=date, made_by=user)
        tick.criterion = next(each for each in stage.criteria if each.kind is Kind.PLAIN)
        tick.save()


def _loads(athletes: Sequence[Athlete], today: datetime.date) -> Iterator[Load]:
    dice = np.random.default_rng(story.SEED)
    for days_ago in range(1, 7 * story.WEEKS - 5):
        since_match = (1 - days_ago) % 7
        played = story.minutes(days_ago) if since_match == 0 else {}
        for player, athlete in enumerate(athletes):
            minutes, pace = _TRAINING.get(since_match, (played.get(player, 0), 1))
            if not (minutes and story.is_training(player, days_ago)):
                continue
            pace *= 0.5 if athlete.position == Athlete.Position.GOALKEEPER else 1
            fast_m = 9 * minutes * pace**2 * dice.lognormal(0, 0.2)
            yield Load(
                athlete=athlete,
                date=today - days_ago * DAY,
                minutes=minutes,
                distance_m=round(112 * minutes * pace * dice.lognormal(0, 0.06)),
                high_speed_m=round(fast_m),
                sprint_m=round(fast_m * pace / 4),
                top_speed_m_s=round(dice.normal(5.8 + 3 * pace, 0.25), 2),
            )


def _record_findings(access: Access, athletes: Sequence[Athlete], today: datetime.date) -> None:
    def typed(name: str, use: str, unit: Unit) -> ForceTest:
        test = force_test_named(access.club, name, use)
        test.typed_in = unit
        test.save()
        return test

    tests = {group: typed(name, group, Unit.NEWTON) for group, name in _TESTS.items()}
    jump = typed("Jump", ForceTest.Use.SHOWN, Unit.CENTIMETRE)
    for visit in story.visits():
        session = athletes[visit.player].sessions.create(
            date=today - visit.days_ago * DAY,
            kind=visit.kind,
            soreness=visit.soreness,
            status="done",
            created_by=access.membership.user,
        )
        for force in visit.forces():
            session.forces.create(test=tests[force.group], left=force.left_n, right=force.right_n)
        session.forces.create(test=jump, unit=Unit.CENTIMETRE, both=visit.jump_cm())
        if pain := visit.pain:
            session.pains.create(region=pain.region, side=pain.side or "", pain=pain.pain)
