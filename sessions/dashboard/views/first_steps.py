"""The checklist that leads a new club to its first result."""

from dataclasses import dataclass

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone

from athletes.models import Athlete, Injury, Match
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.dashboard.due import has_force_alone
from sessions.models import ForceReading, ForceTest, IssuedFlag, Routine


@dataclass(frozen=True)
class Step:
    title: str
    why: str
    url_name: str | None  # None when it is another's to do
    is_done: bool
    is_needed: bool = False
    others: tuple[tuple[str, str], ...] = ()  # further ways to do it: words, and a URL's name


@requires(Right.RECORD)
def first_steps(request: HttpRequest, access: Access) -> HttpResponse:
    routine = Routine.of(access.club)
    steps = [
        Step(
            "Check the time zone",
            f"The club's day goes by {access.club.time_zone}. An administrator can change that.",
            "time-zone" if Right.ADMINISTER in access.rights else None,
            access.club.time_zone != "UTC",
        ),
        Step(
            "Add the roster",
            "Import or type your squads. Each athlete gets a pseudonym, and you keep the name key.",
            "import-roster",
            Athlete.objects.visible_to(access).exists(),
            is_needed=True,
        ),
        Step(
            "Choose your drills",
            "For sEMG. Drills that look alike are named more surely once the medical lead has "
            "said which ones the club uses.",
            "club" if Right.CONFIGURE in access.rights else None,
            bool(access.club.drills),
        ),
        Step(
            "Add your force tests",
            "For a dynamometer or a force frame. Force and pain give flags with or without sEMG.",
            "force-tests",
            ForceTest.objects.visible_to(access).exists(),
        ),
        Step(
            "Check the routine",
            f"Those who play over {routine.over_minutes} minutes are screened on MD+{routine.day}, "
            f"and an amber or red is followed up on MD+{routine.follow_up_day}. The medical lead "
            "can change that, and give the whole squad a baseline week.",
            "routine" if Right.CONFIGURE in access.rights else None,
            Routine.objects.visible_to(access).exists(),
        ),
        Step(
            "Add the last match and the fixtures",
            "Minutes tell Today who is due for screening, and fixtures keep follow-ups off match "
            "days.",
            "matches",
            Match.objects.visible_to(access).played().exists(),
        ),
        Step(
            "Add past injuries",
            "They keep screenings from just before an injury out of the baselines.",
            "import-injuries",
            Injury.objects.visible_to(access).exists(),
        ),
        Step(
            "Record the first screening",
            "Upload the files that your sEMG software saved, or type or import force. Flags are "
            "provisional until an athlete has five safe screenings.",
            "morning" if has_force_alone(access, timezone.localdate()) else "upload",
            any(each.objects.visible_to(access).exists() for each in (IssuedFlag, ForceReading)),
            is_needed=True,
            others=(
                ("Upload sEMG", "upload"),
                ("Type force and pain", "morning"),
                ("Import force", "import-forces"),
            ),
        ),
    ]
    following = next((step for step in steps if step.is_needed and not step.is_done), None)
    return render(request, "dashboard/first_steps.html", {"steps": steps, "following": following})
