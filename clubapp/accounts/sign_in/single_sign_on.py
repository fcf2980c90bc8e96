"""OpenID Connect. The provider says who someone is; only an invitation lets them in."""

import logging
from typing import Any

from allauth.account.utils import get_next_redirect_url, perform_login
from allauth.core.exceptions import ImmediateHttpResponse
from allauth.socialaccount.adapter import DefaultSocialAccountAdapter, get_adapter
from allauth.socialaccount.providers.openid_connect import views as protocol
from django.conf import settings
from django.contrib import messages
from django.contrib.auth import logout
from django.contrib.auth.decorators import login_not_required
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_GET
from requests import RequestException

from analysis.errors import InputError
from clubapp.accounts import invitations
from clubapp.accounts.models import User
from clubapp.accounts.pages import CHOSEN_CLUB
from clubapp.accounts.signals import sign_in_refused

logger = logging.getLogger(__name__)
PROVIDER = "sso"
FAILED = "Signing in through the provider did not succeed. Try again, or tell the operator."


@login_not_required
@require_GET  # a link, because form-action 'self' would stop a form's redirect to the provider
def start(request: HttpRequest) -> HttpResponse:
    if not settings.OIDC_NAME:
        raise Http404
    provider = get_adapter().get_provider(request, PROVIDER)
    try:
        response: HttpResponse = provider.redirect(request, "login", get_next_redirect_url(request))
    except (RequestException, KeyError) as error:
        return _failure(request, error)
    return response


@login_not_required
@require_GET
def callback(request: HttpRequest, provider_id: str) -> HttpResponse:
    try:
        response: HttpResponse = protocol.callback(request, provider_id)
    except (RequestException, KeyError) as error:  # it is down, or its answer lacks a field
        return _failure(request, error)
    return response


class ProviderAdapter(DefaultSocialAccountAdapter):  # type: ignore[misc]
    def pre_social_login(self, request: HttpRequest, sociallogin: Any) -> None:
        """Ends allauth's flow here, so that it neither signs anyone up nor stores the claims."""
        answer = sociallogin.account.extra_data
        try:
            user = _admit(request, answer)
        except InputError as error:
            email = str(_claims(answer).get("email"))
            sign_in_refused.send(None, email=email, what="Sign-in, through the provider")
            raise ImmediateHttpResponse(_refusal(request, str(error))) from error
        if request.user.is_authenticated:
            logout(request)
        onward = sociallogin.get_redirect_url(request)
        raise ImmediateHttpResponse(perform_login(request, user, redirect_url=onward))

    def on_authentication_error(
        self,
        request: HttpRequest,
        provider: Any,
        error: Any = None,
        exception: Any = None,
        **_: Any,
    ) -> None:
        raise ImmediateHttpResponse(_failure(request, exception or error))


@transaction.atomic
def _admit(request: HttpRequest, answer: dict[str, Any]) -> User:
    identity = answer["id_token"]
    email = _vouched_address(_claims(answer))
    user = User.objects.filter(email=email, is_active=True).first()
    if user is None:
        invitation = invitations.held_by(request)
        if invitation is None or invitation.email != email:
            raise InputError(f"{email} has no account here. Open your invitation's link first.")
        member = invitations.accept_as_newcomer(invitation, password=None)
        request.session[CHOSEN_CLUB] = str(member.club_id)
        user = member.user
    if user.provider_subjects.setdefault(identity["iss"], identity["sub"]) != identity["sub"]:
        raise InputError(f"The provider knew someone else as {email}. Ask the operator.")
    if not user.address_is_proven and user.has_usable_password():
        user.set_unusable_password()  # whoever copied the invitation's link may have chosen it
        messages.info(
            request, f"From now on you sign in with {settings.OIDC_NAME}, not a password."
        )
    user.address_is_proven = True
    user.save(update_fields=["provider_subjects", "password", "address_is_proven"])
    return user


def _claims(answer: dict[str, Any]) -> dict[str, Any]:
    identity, profile = answer["id_token"], answer.get("userinfo", {})
    return dict(profile if profile.get("email") and profile["sub"] == identity["sub"] else identity)


def _vouched_address(claims: dict[str, Any]) -> str:
    email = str(claims.get("email") or "")
    if not email:
        raise InputError("The provider gave no email address. Ask the operator to allow that.")
    # Lower-casing would turn some other characters, such as the Kelvin sign, into ASCII letters.
    domain = email.rpartition("@")[2].lower()
    if not email.isascii() or not {domain, "*"} & set(settings.OIDC_DOMAINS):
        raise InputError(f"{email} cannot sign in with {settings.OIDC_NAME}. Use your password.")
    if claims.get("email_verified", settings.OIDC_TRUST_EMAIL) not in (True, "true"):
        raise InputError(f"The provider has not verified {email}, so it cannot sign in that way.")
    return email.lower()


def _failure(request: HttpRequest, cause: object) -> HttpResponse:
    logger.warning("Single sign-on failed: %r", cause)
    return _refusal(request, FAILED)


def _refusal(request: HttpRequest, message: str) -> HttpResponse:
    messages.error(request, message)
    return redirect("account_login")
