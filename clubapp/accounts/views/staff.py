"""An administrator's pages: the staff, one member, and the club's sign-in rules."""

from uuid import UUID

from allauth.mfa.models import Authenticator
from django.contrib import messages
from django.db.models import Exists, OuterRef
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from analysis.errors import InputError
from clubapp.accounts import staff
from clubapp.accounts.access import Access, Right
from clubapp.accounts.forms import MemberForm, SignInRulesForm
from clubapp.accounts.models import Club
from clubapp.accounts.pages import in_turn, requires
from clubapp.accounts.sign_in.second_factor import has_second_factor
from clubapp.web.forms import errors_as_messages, errors_on


@requires(Right.ADMINISTER)
def listing(request: HttpRequest, access: Access) -> HttpResponse:
    factors = Authenticator.objects.filter(user=OuterRef("user"), type=Authenticator.Type.TOTP)
    members = access.club.memberships.annotate(has_second_factor=Exists(factors))
    context = {
        "members": members.select_related("user")
        .prefetch_related("squads")
        .order_by("user__email"),
        "invitations": access.club.invitations.all(),
    }
    return render(request, "accounts/staff.html", context)


@requires(Right.ADMINISTER)
@in_turn
def member(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    member = get_object_or_404(access.club.memberships, pk=pk)
    form = MemberForm(request.POST or None, access.club, staff.Grant.held_by(member))
    if form.is_valid():
        with errors_on(form):
            staff.change(access, member, form.grant)
            messages.success(request, f"Saved the access of {member.user}.")
            stepped_down = member == access.membership and not form.grant.is_administrator
            return redirect("squad" if stepped_down else "staff")
    context = {"member": member, "form": form, "has_second_factor": has_second_factor(member.user)}
    return render(request, "accounts/member.html", context)


@requires(Right.ADMINISTER)
def remove(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    member = get_object_or_404(access.club.memberships, pk=pk)
    if request.method != "POST":
        return render(request, "accounts/remove.html", {"member": member})
    try:
        staff.remove(access, member)
    except InputError as error:
        messages.error(request, str(error))
        return redirect("member", pk)
    messages.success(request, f"Removed {member.user}. Their sign-ins and tokens have ended.")
    return redirect("squad" if member == access.membership else "staff")


@require_POST
@requires(Right.ADMINISTER)
def reset_second_factor(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    member = get_object_or_404(access.club.memberships, pk=pk)
    with errors_as_messages(request):
        staff.reset_second_factor(access, member)
        messages.success(request, f"{member.user} can now sign in and set up a new second factor.")
    return redirect("member", pk)


@requires(Right.ADMINISTER)
@in_turn
def rules(request: HttpRequest, access: Access) -> HttpResponse:
    form = SignInRulesForm(request.POST or None, instance=Club.objects.get(pk=access.club.pk))
    if form.is_valid():
        with staff.administering(access):
            form.instance.save(update_fields=form.Meta.fields)
        messages.success(request, "Saved the sign-in rules.")
        return redirect("sign-in-rules")
    return render(request, "accounts/rules.html", {"form": form})
