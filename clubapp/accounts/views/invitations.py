"""Views to invite someone and to accept an invitation."""

from uuid import UUID

from allauth.account.utils import perform_login
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from analysis.errors import InputError
from clubapp.accounts import invitations
from clubapp.accounts.access import Access, Right
from clubapp.accounts.forms import InvitationForm, NewPasswordForm
from clubapp.accounts.models import Invitation, Token, User
from clubapp.accounts.pages import CHOSEN_CLUB, requires
from clubapp.accounts.staff import administering
from clubapp.web.forms import errors_on
from clubapp.web.responses import refusal

GONE = "That invitation has been accepted, withdrawn or replaced. The staff page shows which."


@requires(Right.ADMINISTER)
def invite(request: HttpRequest, access: Access, pk: UUID | None = None) -> HttpResponse:
    earlier = get_object_or_404(access.club.invitations, pk=pk) if pk else None
    initial = {"grant": invitations.grant_of(earlier), "email": earlier.email} if earlier else {}
    form = InvitationForm(request.POST or None, access.club, **initial)
    if form.is_valid():
        email, by_mail = form.cleaned_data["email"], form.cleaned_data.get("by_mail", False)
        with errors_on(form, "email"):
            link = invitations.invite(access, email, form.grant, by_mail=by_mail, request=request)
            if link is None:
                messages.success(request, f"Mailed an invitation to {email}.")
                return redirect("staff")
            days = invitations.VALID_FOR.days
            context = {"email": email, "secret": link, "mail_failed": by_mail, "days": days}
            return render(request, "accounts/invitation_link.html", context)
    return render(request, "accounts/invite.html", {"form": form, "earlier": earlier})


@require_POST
@requires(Right.ADMINISTER)
def withdraw(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    with administering(access):
        invitation = access.club.invitations.filter(pk=pk).first()
        if invitation is None:
            return refusal(request, 404, "not_found", "Nothing to withdraw", GONE)
        invitation.delete()
    messages.success(request, f"Withdrew the invitation to {invitation.email}.")
    return redirect("staff")


@login_not_required
def open_link(request: HttpRequest, secret: str) -> HttpResponse:
    """Moves on to an address with no secret in it. A mail scanner's visit uses nothing up."""
    request.session[invitations.HELD] = Token.digest_of(secret)
    return redirect("join")


@login_not_required
def join(request: HttpRequest) -> HttpResponse:
    invitation = invitations.held_by(request)
    if invitation is None:
        return render(request, "accounts/invitation_gone.html", status=404)
    has_account = User.objects.filter(email=invitation.email, is_active=True).exists()
    form = NewPasswordForm(request.POST or None)
    if request.method == "POST":
        try:
            if response := _accept(request, invitation, form):
                return response
        except InputError as error:
            messages.error(request, str(error))
            return redirect("join")
    context = {"invitation": invitation, "has_account": has_account, "form": form}
    return render(request, "accounts/join.html", context)


def _accept(
    request: HttpRequest, invitation: Invitation, form: NewPasswordForm
) -> HttpResponse | None:
    response: HttpResponse
    if isinstance(request.user, User):
        member = invitations.accept(invitation, request.user)
        response = redirect("squad")
    elif form.is_valid():
        member = invitations.accept_as_newcomer(invitation, form.cleaned_data["password"])
        response = perform_login(request, member.user)
    else:
        return None
    request.session[CHOSEN_CLUB] = str(member.club_id)
    messages.success(request, f"You have joined {member.club} as {member.title.lower()}.")
    return response
