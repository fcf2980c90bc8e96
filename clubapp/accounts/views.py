from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from clubapp.accounts.pages import CHOSEN_CLUB, memberships_of


@require_POST
def switch_club(request: HttpRequest) -> HttpResponse:
    club = request.POST.get("club")
    if club not in {str(membership.club_id) for membership in memberships_of(request)}:
        raise Http404
    request.session[CHOSEN_CLUB] = club
    return redirect("squad")
