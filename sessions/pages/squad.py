"""Everyone's latest flag, the worst first."""

import datetime
from collections import Counter, defaultdict
from dataclasses import dataclass
from uuid import UUID

from django.db.models import Count, F, Q, Window
from django.db.models.functions import RowNumber
from django.http import HttpRequest, HttpResponse
from django.utils import timezone

from analysis import Level, Risk
from athletes.models import Athlete
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.models import IssuedFlag, Session
from sessions.pages.live import render_live

WORST_FIRST = (Level.RED, Level.AMBER, Level.UNKNOWN, Level.GREEN)
RECENT_FLAGS = 6
FAILURE_SHOWN_FOR = datetime.timedelta(days=3)
BATCH = datetime.timedelta(hours=1)  # uploads this recent count toward the progress bar


@dataclass(frozen=True)
class Row:
    athlete: Athlete
    flags: list[IssuedFlag]  # oldest first
    risk: Risk | None
    unflagged: Session | None  # a session no older than the flag's, which has none of its own yet

    @property
    def session(self) -> Session | None:
        return self.flags[-1].session if self.flags else None

    @property
    def rank(self) -> tuple[int, float]:
        if self.risk is None:
            return len(WORST_FIRST), 0
        # Among greens the score says little, and the alphabet is easier to search.
        score = 0 if self.risk.level is Level.GREEN else self.risk.score or 0
        return WORST_FIRST.index(self.risk.level), -score


@requires(Right.SEE_MEDICAL)
def squad(request: HttpRequest, access: Access) -> HttpResponse:
    now = timezone.now()
    sessions = Session.objects.visible_to(access)
    unfinished = list(
        sessions.exclude(status=Session.Status.DONE)
        .select_related("athlete")
        .defer("survey_json")
        .order_by("date", "created_at")
    )
    rows = _rows(access, unfinished)
    levels = Counter(row.risk.level for row in rows if row.risk)
    pending = Q(status__in=Session.PENDING)
    batch = sessions.filter(pending | Q(created_at__gte=now - BATCH)).aggregate(
        total=Count("pk"), finished=Count("pk", filter=~pending)
    )
    context = {
        "rows": rows,
        "tally": [(level, levels[level]) for level in WORST_FIRST],
        "batch": batch,
        "running": [each for each in unfinished if each.status == Session.Status.RUNNING],
        "stuck": [
            each
            for each in unfinished
            if each.status == Session.Status.NEEDS_INPUT
            or (each.status == Session.Status.FAILED and each.created_at > now - FAILURE_SHOWN_FOR)
        ],
    }
    return render_live(request, "sessions/squad.html", "sessions/parts/board.html", context)


def _rows(access: Access, unfinished: list[Session]) -> list[Row]:
    newest_first = ["-session__date", "-session__created_at"]
    recent = (
        IssuedFlag.objects.visible_to(access)
        .filter(superseded_at=None)
        .annotate(age=Window(RowNumber(), F("session__athlete"), newest_first))
        .filter(age__lte=RECENT_FLAGS)
        .select_related("session")
        .defer("session__survey_json")
        .order_by("session__date", "session__created_at")
    )
    flags: dict[UUID, list[IssuedFlag]] = defaultdict(list)
    for flag in recent:
        flags[flag.session.athlete_id].append(flag)
    newest_unfinished = {session.athlete_id: session for session in unfinished}
    rows = []
    for athlete in Athlete.objects.visible_to(access):
        own, other = flags[athlete.pk], newest_unfinished.get(athlete.pk)
        if own and other and other.date < own[-1].session.date:
            other = None
        rows.append(Row(athlete, own, own[-1].risk if own else None, other))
    return sorted(rows, key=lambda row: row.rank)
