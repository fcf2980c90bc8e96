"""Every URL and method in the URL configuration, tried by people who should get nothing from it."""

import datetime
import re

import pytest
from django.apps import apps
from django.test import Client
from django.utils import timezone

from athletes.models import Squad
from clubapp.accounts.models import Role, Token
from clubapp.accounts.scope import ClubRecord
from sessions.uploads.purge import purge
from tests.cast import Person, api_client, hire
from tests.clubapp.tenancy.calls import READING, calls_in, routes
from tests.clubapp.tenancy.watching import Watcher
from tests.clubapp.tenancy.world import adopt_encoder, furnish_club, furnish_squad

# These answer without a sign-in. They are searched for leaks like any other.
OPEN = {
    "healthz": "a load balancer's probe",
    "api-schema": "the same for every club",
    "api-docs": "draws the schema",
    "account_login": "the way in",
    "account_logout": "leads to the way in",
    "account_reset_password": "for someone who cannot sign in",
    "account_reset_password_done": "says that a mail may have been sent",
    "account_reset_password_from_key": "needs the key from that mail",
    "account_reset_password_from_key_done": "says that the password was changed",
    "mfa_authenticate": "the second half of signing in",
    "single-sign-on": "leads to the club's provider",
    "openid_connect_callback": "comes back from it",
    "open-invitation": "needs the invitation's secret",
    "join": "needs the same",
}
# These concern only the visitor's own account, and take passwords or codes, not ids.
PERSONAL = {name for name, route, _ in routes() if route.startswith("/accounts/")}
COACHING = {"squad", "availability", "tokens", "api-availability", "api-changes", "api-metrics"}
COACHING |= {"monitors"}  # which lists only those that are shared
COACHING |= {f"api-{kind}-{part}" for kind in ("athlete", "squad") for part in ("list", "detail")}
ADMINISTERING = {"squad", "staff", "member", "remove-member", "reset-second-factor", "invite"}
ADMINISTERING |= {"invite-again", "withdraw-invitation", "sign-in-rules", "status"}
ADMINISTERING |= {"tokens", "revoke-token", "audit", "audit-csv", "time-zone"}
GOVERNING = {"privacy", "audit", "audit-csv", "athlete-baseline", "raw-file", "api-upload-download"}
GOVERNING |= {"athlete-record", "athlete-export", "athlete-erase"}
GOVERNING |= {"api-record-export", "api-record-erase"}
GOVERNING |= {"assessment-file", "api-assessment-upload-download"}
GOVERNING |= {"sealed-names", "seal-names", "change-passphrase", "unseal-names"}
STAFF_TABLES = ("accounts_", "athletes_squad_staff", "mfa_")
CLUB_TABLES = (
    "accounts_club",
    "accounts_membership",
    "accounts_invitation",
    "athletes_squad",
    "mfa_",
)
CLUB_TABLES += tuple(f"screenings_{x}" for x in ("finetune", "retention", "risk", "sensorsetup"))
CLUB_TABLES += tuple(f"screenings_assessment{x}" for x in ("kind", "setup", "training"))
CLUB_TABLES += ("screenings_rehabplan",)
# The owner is let in and told that the squad has athletes, or that every drill is confirmed.
WITH_NO_EFFECT = {("api-squad-detail", "DELETE"), ("api-review-confirm", "POST")}
POSTS_TO_ITSELF = re.compile(r'<form(?![^>]*(?:action=|hidden))[^>]*method="post"')
UNKNOWN_WRITE = "needs a body that works, in `tenancy.calls._writes`"


class Walk:
    def __init__(self, home):
        self.home, self.calls, self.faults = home, list(calls_in(home)), []
        self.watcher = Watcher()

    def outcomes(self, who, person, calls, secrets):
        """Each call with its outcome, having searched that for the secrets."""
        for call in calls:
            outcome = self.watcher.send(person.api if call.is_api else person.browser, call)
            # What a visitor has sent themselves may come back, in a form or a redirect.
            leaked = [each for each in secrets if each in outcome.shown and not call.mentions(each)]
            self.check(not leaked, who, call, f"showed {leaked}")
            self.check(outcome.status < 500, who, call, f"answered {outcome.status}")
            yield call, outcome

    def check(self, holds, who, call, fault):
        if not holds:
            self.faults.append(f"{who}: {call} {fault}"[:400])

    def as_owner(self, owner):
        """The control: each call is one that works, and each secret can be found if it is shown."""
        who, home = "the owner", self.home
        unseen = home.medical | home.roster | home.club
        writers = {call.name for call in self.calls if call.is_write}
        calls = [each for each in self.calls if each.is_write or each.method == "GET"]
        for call in self.calls:
            is_known = call.is_write or call.method in READING or "/v1/" not in call.address
            self.check(is_known, who, call, UNKNOWN_WRITE)
        for call, outcome in self.outcomes(who, owner, calls, ()):
            unseen -= {each for each in unseen if each in outcome.shown and not call.mentions(each)}
            if call.name in PERSONAL or call.name in OPEN:
                continue
            status = outcome.status
            if call.is_write:
                works = status < 400 and outcome.changes
                works = works or (call.name, call.method) in WITH_NO_EFFECT
                self.check(works, who, call, f"did nothing, and answered {status}")
            else:
                self.check(status in (200, 405), who, call, f"answered {status}")
                self.check(not outcome.changes, who, call, f"changed {outcome.changes}")
                if status == 405 or POSTS_TO_ITSELF.search(outcome.shown):
                    self.check(call.name in writers, who, call, UNKNOWN_WRITE)
            if call.name in ("athlete-pdf", "athlete-export"):
                self.check(home["athletes"].pseudonym in outcome.body, who, call, "was not read")
            if status == 200 or outcome.changes:
                self.check(outcome.was_logged, who, call, "is not in the audit log")
        self.check(not unseen, who, "every call", f"never showed {unseen}")

    def as_colleague(self, who, person, secrets, opens, writes=()):
        """Someone who gets only the routes in `opens`, and changes only the tables in `writes`."""
        for call, outcome in self.outcomes(who, person, self.calls, secrets):
            self.check(outcome.is_refusal or opens(call), who, call, f"answered {outcome.status}")
            changed = [each for each in outcome.changes if not each.startswith(writes)]
            self.check(not changed, who, call, f"changed {changed}")

    def as_neighbour(self, who, person, own, secrets, names=None, barred=()):
        """Someone with every right to their own squad, who slips our ids into their requests."""
        ids = {
            str(own[word].pk): str(record.pk)
            for word, record in self.home.records.items()
            if str(record.pk) in secrets
        }
        mixed = [
            call.swapping(theirs, ours)
            for call in calls_in(own)
            for theirs, ours in ids.items()
            if call.is_write and call.mentions(theirs)
        ]
        theirs = [
            call for call in calls_in(own) if call.method == "GET" and "?" not in call.address
        ]
        marks = {each.replace("-", "") for each in secrets}
        calls = [
            x for x in dict.fromkeys([*self.calls, *mixed, *theirs]) if not names or x.name in names
        ]
        for call, outcome in self.outcomes(who, person, calls, secrets):
            if any(ours in call.address.partition("?")[0] for ours in ids.values()):
                self.check(outcome.status in (403, 404, 405), who, call, f"gave {outcome.status}")
            rows = [each.replace("-", "") for each in outcome.changes]
            changed = [
                row for row in rows if row.startswith(barred) or any(x in row for x in marks)
            ]
            self.check(not changed, who, call, f"changed {changed}")


@pytest.fixture
def owner(club, grip):
    return hire(club, "owner@home.test", Role.MEDICAL_LEAD, is_administrator=True)


def test_nothing_leaks_and_nothing_changes(
    club, owner, coach, administrator, outsider, monkeypatch, settings
):
    settings.ACCOUNT_REAUTHENTICATION_TIMEOUT = 3600  # a busy machine's walk outlasts five minutes
    # Training needs a season of data, and is not what is tested here.
    monkeypatch.setattr("sessions.drillbook.fine_tunes.shortfall", lambda club: None)
    monkeypatch.setattr("sessions.flags.views.policy.rate_with_best_f1", lambda *_: 0.1)
    outsider.membership.is_administrator = True
    outsider.membership.save()
    shared = furnish_club(owner, seed=1)
    home, youth = furnish_squad(owner, shared, seed=1), furnish_squad(owner, shared, seed=2)
    rival = furnish_squad(outsider, furnish_club(outsider, seed=3), seed=3)
    for world in (home, youth, rival):
        adopt_encoder(world)
    youth_physio = hire(club, "youth@home.test", Role.PHYSIO, all_squads=False)
    youth_lead = hire(club, "youth.lead@home.test", Role.MEDICAL_LEAD, all_squads=False)
    youth["squads"].staff.add(youth_physio.membership, youth_lead.membership)
    anonymous, reader = (Person(None) for _ in range(2))
    anonymous.browser = anonymous.api = Client()
    reader.browser = reader.api = api_client(Token.issue(owner.membership, read_only=True))
    for person in (owner, coach, administrator, outsider, youth_physio, youth_lead):
        # From elsewhere, or the log would take the walk's own requests for repeats of these.
        person.api.get("/api/v1/changes/", REMOTE_ADDR="192.0.2.1")
        person.browser.get(home["sessions"].get_absolute_url(), REMOTE_ADDR="192.0.2.1")
    Token.objects.update(last_used_at=timezone.now() + datetime.timedelta(hours=1))

    walk = Walk(home)
    squads_own = home.medical | home.roster
    squad = {home["squads"].name, str(home["squads"].pk)}
    walk.as_owner(owner)
    walk.as_colleague("anonymous", anonymous, squads_own | home.club, lambda x: x.name in OPEN)
    walk.as_neighbour("another club's lead", outsider, rival, squads_own | home.club)
    walk.as_neighbour("another squad's physio", youth_physio, youth, squads_own, barred=CLUB_TABLES)
    walk.as_neighbour("another squad's lead", youth_lead, youth, squads_own, GOVERNING)
    walk.as_colleague(
        "a coach",
        coach,
        home.medical,
        lambda x: (
            x.name in {*OPEN, *PERSONAL, *COACHING} and (not x.is_write or x.name == "tokens")
        ),
        writes=("accounts_token",),
    )
    walk.as_colleague(
        "an administrator",
        administrator,
        squads_own - squad,
        lambda x: x.name in {*OPEN, *PERSONAL, *ADMINISTERING},
        writes=STAFF_TABLES,
    )
    walk.as_colleague(
        "a read-only token",
        reader,
        (),
        lambda x: (
            x.name in OPEN
            or (x.is_api and x.method in READING and not x.name.endswith(("-export", "-download")))
        ),
    )
    walk.watcher.assert_undone()
    if walk.faults:
        pytest.fail("\n".join(walk.faults), pytrace=False)


def test_every_model_is_limited_to_its_club_and_squad(club, owner, outsider):
    home = furnish_squad(owner, furnish_club(owner, seed=1), seed=1)
    adopt_encoder(home)
    purge(club, ["raw/gone/"])
    insider = hire(club, "first@home.test", Role.PHYSIO, all_squads=False)
    neighbour = hire(club, "youth@home.test", Role.PHYSIO, all_squads=False)
    home["squads"].staff.add(insider.membership)
    Squad.objects.create(club=club, name="Youth").staff.add(neighbour.membership)
    for model in apps.get_models():
        if model._meta.app_label in ("athletes", "screenings"):
            assert issubclass(model, ClubRecord)
            seen = model.objects.visible_to(insider.access)
            assert seen.exists(), model
            assert not model.objects.visible_to(outsider.access).exists(), model
            if model.scope.staff:
                assert not model.objects.visible_to(neighbour.access).filter(pk__in=seen), model
