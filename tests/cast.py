"""The same people in every test: a club's staff, and a rival club's lead."""

import copy
import datetime
import hashlib
import pickle
from dataclasses import dataclass
from functools import cached_property

import cachetools
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from rest_framework.test import APIClient

from analysis.assessments import kind_of
from analysis.pipeline import prepare
from athletes.roster import enrol
from clubapp.accounts.access import Access
from clubapp.accounts.models import Club, Membership, Role, Token, User
from sessions.assessments import kinds
from sessions.models import Assessment, Session
from sessions.screenings import job
from sessions.uploads.intake import submit
from sessions.worker import runner

PASSWORD = "a long test password"
DAY = datetime.date(2025, 9, 1)


@dataclass
class Person:
    membership: Membership

    @property
    def access(self):
        return Access.of_member(self.membership)

    @cached_property
    def browser(self):
        client = Client()
        client.force_login(self.membership.user)
        return client

    @cached_property
    def api(self):
        return api_client(Token.issue(self.membership))

    def upload(self, athlete, *contents, week=0, **fields):
        files = [SimpleUploadedFile("recording.csv", content) for content in contents]
        draft = Session(athlete=athlete, date=DAY + datetime.timedelta(weeks=week), **fields)
        return submit(self.access, draft, files).filing

    def screen(self, athlete, *contents, **fields):
        """Uploads, and runs the queue until it is empty."""
        session = self.upload(athlete, *contents, **fields)
        work()
        return fresh(session)

    def file(self, athlete, key, *contents, week=0, seed=1, settings=None, **fields):
        """Switches the kind on and uploads the files, or else its example with its settings."""
        kind, club = kind_of(key), self.membership.club
        if not contents:
            example = kind.example(seed)
            contents, settings = example.files, {**example.settings, **(settings or {})}
        kinds.configure(club, kind, is_on=True)
        draft = Assessment(
            athlete=athlete,
            kind=key,
            date=DAY + datetime.timedelta(weeks=week),
            settings=kinds.settings_for_upload(club, kind, settings or {}),
            **fields,
        )
        files = [SimpleUploadedFile("recording.csv", content) for content in contents]
        return submit(self.access, draft, files).filing

    def assess(self, athlete, key, *contents, **fields):
        """As `file`, and runs the queue until it is empty."""
        assessment = self.file(athlete, key, *contents, **fields)
        work()
        return fresh(assessment)


def api_client(token):
    return APIClient(headers={"Authorization": f"Bearer {token}"})


def work():
    while runner.run_next():
        pass


def fresh(record):
    return type(record).objects.get(pk=record.pk)


def hire(club, email, role, **options):
    user = User(email=email)
    user.set_password(PASSWORD)
    user.save()
    return Person(Membership.objects.create(user=user, club=club, role=role, **options))


@cachetools.cached(
    cachetools.LRUCache(16),
    key=lambda x: hashlib.sha256(pickle.dumps((x.channels, x.auxiliary))).digest(),
)
def _cleaned(recording):
    """Most tests upload the same few recordings, so the networks clean each only once."""
    return prepare(recording)


@pytest.fixture
def club(db, settings, tmp_path, monkeypatch):
    monkeypatch.setattr(job, "prepare", lambda recording: copy.deepcopy(_cleaned(recording)))
    settings.MEDIA_ROOT = tmp_path / "files"
    return Club.objects.create(name="Home FC", drills=["adductor_squeeze", "hamstring_claw"])


@pytest.fixture
def lead(club):
    return hire(club, "lead@home.test", Role.MEDICAL_LEAD)


@pytest.fixture
def physio(club):
    return hire(club, "physio@home.test", Role.PHYSIO)


@pytest.fixture
def coach(club):
    return hire(club, "coach@home.test", Role.COACH)


@pytest.fixture
def administrator(club):
    return hire(club, "admin@home.test", "", is_administrator=True)


@pytest.fixture
def mail(settings, mailoutbox):
    """The outbox of a server that has mail."""
    settings.SENDS_MAIL = True
    return mailoutbox


@pytest.fixture
def outsider(club):
    return hire(Club.objects.create(name="Rival FC"), "lead@rival.test", Role.MEDICAL_LEAD)


@pytest.fixture
def athlete(physio):
    return enrol(physio.access)


@pytest.fixture
def teammate(physio):
    return enrol(physio.access)
