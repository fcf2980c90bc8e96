"""The page where people make, list and revoke API tokens."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from clubapp.accounts.access import Access, Right, role_in_force
from clubapp.accounts.forms import TokenForm
from clubapp.accounts.pages import requires
from clubapp.accounts.tokens import make_token, tokens_open_to
from clubapp.web.responses import refusal

GONE = "That token has been revoked already, or is not one that you may revoke at this club."


@requires(Right.SEE_ROSTER, Right.ADMINISTER)
def listing(request: HttpRequest, access: Access) -> HttpResponse:
    form, secret = TokenForm(request.POST or None, access.membership.role), None
    if form.is_valid():
        secret = make_token(access, **form.cleaned_data)
        form = TokenForm(None, access.membership.role)
    tokens = [
        (each, role_in_force(each))
        for each in tokens_open_to(access).select_related("membership__user")
    ]
    return render(
        request, "accounts/tokens.html", {"form": form, "secret": secret, "tokens": tokens}
    )


@require_POST
@requires(Right.SEE_ROSTER, Right.ADMINISTER)
def revoke(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    token = tokens_open_to(access).filter(pk=pk).first()
    if token is None:
        return refusal(request, 404, "not_found", "Nothing to revoke", GONE)
    token.delete()
    messages.success(request, f"Revoked {token}.")
    return redirect("tokens")
