from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404

from athletes.models import Athlete, Injury
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.models import Session
from sessions.pages.listing import page_of
from sessions.pages.live import render_live


@requires(Right.SEE_MEDICAL)
def athlete(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    athlete = get_object_or_404(Athlete.objects.visible_to(access), pk=pk)
    context = {
        "athlete": athlete,
        "page": page_of(request, Session.objects.visible_to(access).filter(athlete=athlete)),
        "injuries": Injury.objects.visible_to(access).filter(athlete=athlete),
    }
    return render_live(request, "sessions/athlete.html", "sessions/parts/table.html", context)
