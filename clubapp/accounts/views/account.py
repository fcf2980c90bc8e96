"""Views that belong to a person and not to a club."""

from allauth.mfa.base.views import authenticate
from django.contrib.auth.decorators import login_not_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_http_methods, require_POST

from clubapp.accounts.pages import CHOSEN_CLUB, memberships_of, own_address


@login_not_required
def enter_code(request: HttpRequest) -> HttpResponse:
    """allauth takes a form with no code for a security key's, though those are turned off."""
    if request.method == "POST" and "code" not in request.POST:
        return redirect("mfa_authenticate")
    response: HttpResponse = authenticate(request)
    return response


@require_POST
def switch_club(request: HttpRequest) -> HttpResponse:
    club = request.POST.get("club")
    if club not in {str(membership.club_id) for membership in memberships_of(request)}:
        raise Http404
    request.session[CHOSEN_CLUB] = club
    return redirect(own_address(request.POST.get("next", "")) or "squad")


@require_http_methods(["GET", "POST"])
def still_signed_in(request: HttpRequest) -> HttpResponse:
    """The middleware does the work: it counts a POST as use, and refuses once a sign-in ends."""
    return HttpResponse(status=204)
