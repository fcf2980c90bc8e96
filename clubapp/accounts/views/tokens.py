"""The page where people make, list and revoke API tokens."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from clubapp.accounts.access import Access, Right
from clubapp.accounts.forms import TokenForm
from clubapp.accounts.pages import requires
from clubapp.accounts.tokens import make_token, tokens_open_to


@requires(Right.SEE_ROSTER, Right.ADMINISTER)
def listing(request: HttpRequest, access: Access) -> HttpResponse:
    form, secret = TokenForm(request.POST or None, access.membership.role), None
    if form.is_valid():
        secret = make_token(access, **form.cleaned_data)
        form = TokenForm(None, access.membership.role)
    tokens = tokens_open_to(access).select_related("membership__user")
    return render(
        request, "accounts/tokens.html", {"form": form, "secret": secret, "tokens": tokens}
    )


@require_POST
@requires(Right.SEE_ROSTER, Right.ADMINISTER)
def revoke(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    token = get_object_or_404(tokens_open_to(access), pk=pk)
    token.delete()
    messages.success(request, f"Revoked {token}.")
    return redirect("tokens")
