import pytest
from django.contrib.sessions.models import Session
from django.test import Client
from django.utils import timezone

from analysis.errors import InputError
from athletes.models import Squad
from clubapp.accounts import invitations
from clubapp.accounts.models import Invitation, Membership, User
from clubapp.accounts.recovery import recover
from clubapp.audit.models import Entry
from tests.cast import PASSWORD, fresh, hire
from tests.clubapp.signing_in import (
    NEW_PASSWORD,
    choose_password,
    invite,
    is_signed_in,
    join,
    path_in,
    sign_in,
)

NEW = "new@home.test"


@pytest.fixture
def rival(outsider):
    return hire(outsider.access.club, "admin@rival.test", "", is_administrator=True)


def test_a_copied_link_gives_the_position_that_was_offered_once(club, administrator):
    youth = Squad.objects.create(club=club, name="Youth")
    link = invite(administrator, "New@Home.test", squads=youth.pk)
    assert "Join Home FC" in Client().get(link, follow=True).text  # as a mail scanner would
    assert is_signed_in(join(link))
    member = Membership.objects.get(user__email=NEW)
    assert (member.role, member.is_administrator, member.all_squads) == ("physio", False, False)
    assert list(member.squads.all()) == [youth]
    assert not member.user.address_is_proven
    assert Entry.objects.filter(person=NEW, detail__contains="invited by admin@home").exists()
    assert join(link, NEW_PASSWORD).answer.status_code == 404
    assert is_signed_in(sign_in(NEW, PASSWORD))


def test_the_links_secret_is_kept_nowhere(administrator):
    link = invite(administrator, NEW)
    Client().get(link)
    kept = [*Invitation.objects.values(), *Entry.objects.values()]
    kept += [session.get_decoded() for session in Session.objects.all()]
    assert link.split("/")[-2] not in f"{kept} {administrator.browser.get('/staff/').text}"


def test_a_mailed_link_is_not_shown_and_proves_the_address(administrator, mail):
    form = {"email": NEW, "role": "coach", "by_mail": "on"}
    page = administrator.browser.post("/invitations/new/", form, follow=True).text
    assert (mail[0].to, "/accounts/join/" in page) == ([NEW], False)
    join(path_in(mail[0].body))
    assert User.objects.get(email=NEW).address_is_proven


def test_the_link_is_shown_when_the_mail_fails(administrator, mail, monkeypatch):
    def refuse(*_):
        raise ConnectionRefusedError

    monkeypatch.setattr("django.core.mail.backends.locmem.EmailBackend.send_messages", refuse)
    assert is_signed_in(join(invite(administrator, NEW, by_mail="on")))
    assert not User.objects.get(email=NEW).address_is_proven


@pytest.mark.parametrize("end", ["expiry", "withdrawal", "renewal", "demotion", "removal"])
def test_an_invitation_ends(club, administrator, end):
    other = hire(club, "other@home.test", "", is_administrator=True)
    link, inviter = invite(administrator, NEW), f"/staff/{administrator.membership.pk}/"
    browser, pk = Client(), Invitation.objects.get().pk
    browser.get(link)
    {
        "expiry": lambda: Invitation.objects.update(expires_at=timezone.now()),
        "withdrawal": lambda: other.browser.post(f"/invitations/{pk}/withdraw/"),
        "renewal": lambda: invite(other, NEW),
        "demotion": lambda: other.browser.post(inviter, {"role": "coach"}),
        "removal": lambda: other.browser.post(f"{inviter}remove/"),
    }[end]()
    assert "no longer works" in join(link, browser=browser).answer.text
    assert not User.objects.filter(email=NEW).exists()


def test_of_two_who_opened_one_link_only_the_first_gets_in(administrator):
    invite(administrator, NEW)
    first, second = Invitation.objects.get(), Invitation.objects.get()
    invitations.accept_as_newcomer(first, PASSWORD)
    with pytest.raises(InputError, match="has been used"):
        invitations.accept_as_newcomer(second, NEW_PASSWORD)


def test_a_weak_password_leaves_the_invitation_open(administrator):
    link = invite(administrator, NEW)
    assert "too common" in join(link, "password").answer.text
    assert is_signed_in(join(link))


def test_nobody_is_invited_twice_so_nobody_invites_themselves(administrator):
    form = {"email": "Admin@home.test", "role": "medical_lead"}
    assert "on the staff already" in administrator.browser.post("/invitations/new/", form).text
    assert not Invitation.objects.exists()


def test_someone_with_an_account_signs_in_to_accept(administrator, outsider):
    browser = Client()
    assert (
        "Sign in to accept"
        in browser.get(invite(administrator, "lead@rival.test"), follow=True).text
    )
    landing = sign_in("lead@rival.test", browser=browser).post("/accounts/join/", follow=True)
    assert "You have joined Home FC as physio" in landing.text
    assert "Switch to Rival FC" in landing.text


def test_inviting_a_rival_gives_no_hold_on_their_account(administrator, outsider):
    link = invite(administrator, "lead@rival.test")
    assert not is_signed_in(join(link, NEW_PASSWORD))
    assert "is for lead@rival.test" in join(link, browser=administrator.browser).answer.text
    assert fresh(outsider.membership.user).check_password(PASSWORD)
    assert outsider.membership.user.memberships.count() == 1


def test_claiming_an_address_first_gives_no_way_into_the_club_that_invites_it(administrator, rival):
    claimant = join(invite(rival, NEW))
    link = invite(administrator, NEW)
    assert claimant.post("/accounts/join/").status_code == 404

    recovery = path_in(recover(User.objects.get(email=NEW), second_factor=True))
    assert not is_signed_in(claimant)
    assert not is_signed_in(sign_in(NEW, PASSWORD))
    choose_password(recovery)
    assert "You have joined Home FC" in join(link, browser=sign_in(NEW, NEW_PASSWORD)).answer.text


def test_someone_removed_starts_afresh_when_invited_back(administrator, physio):
    administrator.browser.post(f"/staff/{physio.membership.pk}/remove/")
    assert is_signed_in(join(invite(administrator, "physio@home.test"), NEW_PASSWORD))
    assert not is_signed_in(sign_in("physio@home.test", PASSWORD))
    assert not is_signed_in(physio.browser)


@pytest.mark.parametrize("page", ["signup", "email", "3rdparty/signup", "login/code", "sso"])
def test_there_is_no_other_way_to_an_account_or_an_address(client, physio, page):
    form = {"email": NEW, "password1": PASSWORD, "action_add": ""}
    for browser in (client, physio.browser):
        assert browser.get(f"/accounts/{page}/").status_code == 404
        assert browser.post(f"/accounts/{page}/", form).status_code in (404, 405)
