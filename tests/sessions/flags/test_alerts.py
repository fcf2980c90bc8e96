"""The medical leads' mail about a red flag."""

import re
import smtplib

import pytest
from django.core.mail.backends import locmem

from athletes.roster import amend
from clubapp.accounts.models import Role
from sessions.flags.alerts import MOST_TRIES
from sessions.models import Job, RiskPolicy
from sessions.screenings.changes import delete_session, move
from tests.cast import fresh, hire, work
from tests.sessions.flags.stored import day, found, measured, settle, settle_force, spared, store
from tests.sessions.flags.test_decisions import correct


def test_a_new_red_flag_mails_the_leads_a_link_once(club, lead, outsider, athlete, mailoutbox):
    hire(club, "youth@home.test", Role.MEDICAL_LEAD, all_squads=False)
    settle(athlete)
    session = store(athlete, 7, spared())
    correct(session, measured())
    correct(session, spared(1))
    RiskPolicy.objects.create(club=club, false_alarm_rate=0.1)
    assert store(athlete, 0, spared(2)).flag.level == "red"  # but no longer news
    (mail,) = mailoutbox
    assert mail.to == ["lead@home.test"]
    assert f"http://localhost{session.get_absolute_url()}" in mail.body
    assert not re.search(rf"\bred\b|hamstring|left|{athlete}", mail.subject + mail.body, re.I)


def test_a_mistyped_force_does_not_use_up_the_mail(lead, physio, athlete, mailoutbox):
    for each in settle_force(physio, athlete):
        correct(each, measured(each.date.day % 11))
    assert found(physio, athlete, 0, 210, 400).flag.level == "red"
    session = found(physio, athlete, 0, 410, 400)
    correct(session, spared())
    work()
    assert len(mailoutbox) == 2


def test_a_moved_session_that_is_red_again_mails_again(lead, athlete, teammate, mailoutbox):
    settle(athlete)
    settle(teammate)
    session = store(athlete, 0, spared())
    move(lead.access, session, teammate)
    session.jobs.all().delete()  # it has no file to analyse
    correct(fresh(session), spared())
    work()
    assert len(mailoutbox) == 2


def test_a_leavers_red_flag_mails_nobody(lead, athlete, mailoutbox):
    settle(athlete)
    amend(lead.access, athlete, left_on=day(1))
    assert store(athlete, 0, spared()).flag.level == "red"
    assert mailoutbox == []


class Refusing(locmem.EmailBackend):
    def send_messages(self, messages):
        if messages[0].to == ["lead@home.test"]:
            raise smtplib.SMTPRecipientsRefused({"lead@home.test": (450, b"Try later")})
        return super().send_messages(messages)


@pytest.fixture
def refused(club, lead, athlete, settings, mailoutbox):
    hire(club, "second@home.test", Role.MEDICAL_LEAD)
    settings.EMAIL_BACKEND = f"{__name__}.Refusing"
    settle(athlete)
    return store(athlete, 0, spared())


def after_the_pause():
    Job.objects.update(not_before=None)
    work()


def test_a_refused_address_holds_up_nobody_else_and_is_tried_again(
    refused, settings, mailoutbox, caplog
):
    assert (refused.status, refused.flag.level) == ("done", "red")
    after_the_pause()
    assert [each.to for each in mailoutbox] == [["second@home.test"]]
    assert "Could not send an alert: SMTPRecipientsRefused" in caplog.text
    settings.EMAIL_BACKEND = "django.core.mail.backends.locmem.EmailBackend"
    after_the_pause()
    after_the_pause()
    assert [each.to for each in mailoutbox] == [["second@home.test"], ["lead@home.test"]]


def test_an_address_that_is_always_refused_is_given_up_and_fails_no_session(refused):
    for _ in range(MOST_TRIES):
        after_the_pause()
    assert Job.objects.get(state="failed").attempts == MOST_TRIES
    assert fresh(refused).status == "done"


def test_an_alert_that_has_waited_is_dropped_with_its_session(refused, lead, settings, mailoutbox):
    delete_session(lead.access, refused)
    settings.EMAIL_BACKEND = "django.core.mail.backends.locmem.EmailBackend"
    after_the_pause()
    assert len(mailoutbox) == 1
    assert not Job.objects.filter(state__in=Job.PENDING).exists()
