from allauth.account import views as passwords
from allauth.mfa.base import views as factors
from allauth.mfa.recovery_codes import views as recovery_codes
from allauth.mfa.totp import views as totp
from django.contrib.auth.decorators import login_not_required
from django.urls import include, path, re_path
from django.views.generic import RedirectView, TemplateView

from clubapp.accounts.sign_in import single_sign_on
from clubapp.accounts.views import account, invitations, staff, tokens

# allauth's pages are named one by one, which leaves out signing up and changing one's address.
_account = [
    path("login/", passwords.login, name="account_login"),
    path("logout/", passwords.logout, name="account_logout"),
    path("confirm/", passwords.reauthenticate, name="account_reauthenticate"),
    path("password/change/", passwords.password_change, name="account_change_password"),
    path(
        "password/none/",
        TemplateView.as_view(template_name="account/no_password.html"),
        name="account_set_password",
    ),
    path("password/reset/", passwords.password_reset, name="account_reset_password"),
    path("password/reset/done/", passwords.password_reset_done, name="account_reset_password_done"),
    path(
        "password/reset/key/done/",
        login_not_required(RedirectView.as_view(pattern_name="account_login")),
        name="account_reset_password_from_key_done",
    ),
    re_path(
        r"^password/reset/key/(?P<uidb36>[0-9A-Za-z]+)-(?P<key>.+)/$",
        passwords.password_reset_from_key,
        name="account_reset_password_from_key",
    ),
    path("second-factor/", factors.index, name="mfa_index"),
    path("second-factor/code/", account.enter_code, name="mfa_authenticate"),
    path("second-factor/confirm/", factors.reauthenticate, name="mfa_reauthenticate"),
    path("second-factor/set-up/", totp.activate_totp, name="mfa_activate_totp"),
    path("second-factor/turn-off/", totp.deactivate_totp, name="mfa_deactivate_totp"),
    path("recovery-codes/", recovery_codes.view_recovery_codes, name="mfa_view_recovery_codes"),
    path(
        "recovery-codes/new/",
        recovery_codes.generate_recovery_codes,
        name="mfa_generate_recovery_codes",
    ),
    path("sso/", single_sign_on.start, name="single-sign-on"),
    path(
        "sso/callback/",
        single_sign_on.callback,
        {"provider_id": single_sign_on.PROVIDER},
        name="openid_connect_callback",
    ),
    path("join/", invitations.join, name="join"),
    path("join/<str:secret>/", invitations.open_link, name="open-invitation"),
    path("club/", account.switch_club, name="switch-club"),
    path("still-signed-in/", account.still_signed_in, name="still-signed-in"),
]

urlpatterns = [
    path("accounts/", include(_account)),
    path("staff/", staff.listing, name="staff"),
    path("staff/<uuid:pk>/", staff.member, name="member"),
    path("staff/<uuid:pk>/remove/", staff.remove, name="remove-member"),
    path("staff/<uuid:pk>/second-factor/", staff.reset_second_factor, name="reset-second-factor"),
    path("invitations/new/", invitations.invite, name="invite"),
    path("invitations/<uuid:pk>/", invitations.invite, name="invite-again"),
    path("invitations/<uuid:pk>/withdraw/", invitations.withdraw, name="withdraw-invitation"),
    path("security/", staff.rules, name="sign-in-rules"),
    path("time-zone/", staff.time_zone, name="time-zone"),
    path("tokens/", tokens.listing, name="tokens"),
    path("tokens/<uuid:pk>/revoke/", tokens.revoke, name="revoke-token"),
]
