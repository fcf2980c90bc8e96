"""The checklist that leads a new club to its first result."""

from dataclasses import dataclass

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from athletes.models import Athlete, Injury, Match
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.models import IssuedFlag


@dataclass(frozen=True)
class Step:
    title: str
    why: str
    url_name: str | None  # None when it is another's to do
    is_done: bool
    is_needed: bool = False


@requires(Right.RECORD)
def first_steps(request: HttpRequest, access: Access) -> HttpResponse:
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
            "Drills that look alike are named more surely once the medical lead has said which "
            "ones the club uses.",
            "club" if Right.CONFIGURE in access.rights else None,
            bool(access.club.drills),
        ),
        Step(
            "Add the last match",
            "Its minutes tell Today who is due for screening.",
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
            "Upload the first screening",
            "Drop the files that your sEMG software saved. Flags are provisional until an athlete "
            "has five safe screenings.",
            "upload",
            IssuedFlag.objects.visible_to(access).exists(),
            is_needed=True,
        ),
    ]
    following = next((step for step in steps if step.is_needed and not step.is_done), None)
    return render(request, "dashboard/first_steps.html", {"steps": steps, "following": following})
