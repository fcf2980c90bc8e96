"""Every form and write in the URL configuration: sent twice, and left open while others work."""

import pytest
from django.db import transaction

from clubapp.accounts.models import Role
from tests.cast import hire
from tests.clubapp.tenancy.calls import calls_in
from tests.clubapp.tenancy.watching import Watcher
from tests.clubapp.tenancy.world import adopt_encoder, furnish_club, furnish_squad
from tests.forms import forms_on

# Any other page with a field to fill in must use `clubapp.web.editing.EditForm`.
ADDING = {"upload", "add-athlete", "add-squad", "add-match", "add-injury", "add-drill", "tokens"}
ADDING |= {"add-assessment", "add-monitor", "invite", "invite-again", "athlete-erase"}
ADDING |= {"session", "athlete", "session-decision", "athlete-baseline", "add-force-test"}
ADDING |= {"unnamed-drills"}  # each drill is refused by itself, if it has changed
ADDING |= {"rehab"}  # whose tests leave its other two forms open
# These are refused whole if anything has changed, by their field `seen`.
VERSIONED = {"session-mapping", "session-move", "assessment-mapping", "assessment-move"}
VERSIONED |= {"rehab-stages", "athlete-status"}


@pytest.fixture
def owner(club, grip):
    return hire(club, "owner@home.test", Role.MEDICAL_LEAD, is_administrator=True)


@pytest.fixture
def calls(owner, monkeypatch):
    monkeypatch.setattr("sessions.drillbook.fine_tunes.shortfall", lambda club: None)
    monkeypatch.setattr("sessions.flags.views.policy.rate_with_best_f1", lambda *_: 0.1)
    world = furnish_squad(owner, furnish_club(owner, seed=1), seed=1)
    adopt_encoder(world)
    _ = owner.api, owner.browser  # signed in here, where no rollback undoes it
    return list(calls_in(world))


def send(person, call, **headers):
    client = person.api if call.is_api else person.browser
    return client.generic(call.method, call.address, call.body, call.content_type, headers=headers)


def test_every_write_that_is_sent_twice_is_carried_out_once(owner, calls):
    watcher = Watcher()
    for call in (each for each in calls if each.is_write):
        with transaction.atomic():
            first = send(owner, call, idempotency_key="k")
            state = watcher.state()
            second = send(owner, call, idempotency_key="k")
            assert watcher.state() == state, call
            assert (second.status_code, second.content) == (first.status_code, first.content), call
            assert second.get("Location") == first.get("Location"), call
            transaction.set_rollback(True)


def test_no_form_that_is_left_open_undoes_a_colleagues_change(owner, calls):
    watcher, tried = Watcher(), set()
    pages = {x.address: x for x in calls if x.method == "GET" and "?" not in x.address}
    for page in (each for each in pages.values() if not each.is_api):
        for form in forms_on(owner.browser, page.address):
            assert form.fields.get("csrfmiddlewaretoken"), f"{page} cannot tell a second click"
            if page.name in VERSIONED and form.editable:
                assert form.fields["seen"], page
            elif form.editable and not page.address.startswith("/accounts/"):
                if page.name in ADDING:
                    continue
                assert "shown" in form.fields, f"{page} needs an EditForm, and {{{{ form.shown }}}}"
                write = next(x for x in calls if x.is_write and x.address == form.action)
                with transaction.atomic():
                    before = watcher.state()
                    send(owner, write)
                    state = watcher.state()
                    assert state != before, write
                    assert form.send(save="").status_code == 302, page
                    assert not state - watcher.state(), page
                    transaction.set_rollback(True)
                tried.add(page.name)
    assert tried >= {"change-injury", "member", "change-monitor", "assessment-kinds"}
