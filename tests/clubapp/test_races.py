"""Requests that a delete or an erasure overtakes."""

import functools
import itertools

import pytest
from django.db import connection, transaction

from athletes.models import Athlete
from sessions.models import Session
from tests.sessions.flags.stored import spared, store


def overtaken(send, remove, before_query):
    """Gives None if the request has fewer queries than that, outside its transactions."""
    depth, count = len(connection.atomic_blocks), itertools.count()
    removed = []

    def interrupt(execute, sql, *rest):
        is_free = len(connection.atomic_blocks) == depth and "SAVEPOINT" not in sql
        if not removed and is_free and next(count) == before_query:
            removed.append(True)
            remove()
        return execute(sql, *rest)

    with connection.execute_wrapper(interrupt):
        response = send()
    return response if removed else None


@pytest.mark.parametrize("model", [Session, Athlete])
@pytest.mark.parametrize(
    "address",
    ["/", "/sessions/{session}/", "/athletes/{athlete}/", "/api/v1/sessions/{session}/review/"],
)
def test_a_read_gives_what_is_left_wherever_it_is_overtaken(lead, athlete, address, model):
    session = store(athlete, 0, spared())
    client = lead.api if "api" in address else lead.browser
    address, statuses = address.format(session=session.pk, athlete=athlete.pk), set()
    for at in itertools.count():
        with transaction.atomic():
            response = overtaken(lambda: client.get(address), model.objects.all().delete, at)
            transaction.set_rollback(True)
        if response is None:
            break
        statuses.add(response.status_code)
    assert statuses
    assert statuses <= {200, 404}


@pytest.mark.django_db(transaction=True)  # a missing row is noticed only at the commit
@pytest.mark.parametrize("address", ["/sessions/{}/analyse/", "/api/v1/sessions/{}/analyse/"])
def test_a_write_is_refused_in_words_wherever_it_is_overtaken(lead, athlete, address):
    client, answers = lead.api if "api" in address else lead.browser, {}
    for at in itertools.count():
        session = athlete.sessions.create(date="2025-09-01", status="failed")
        response = overtaken(
            lambda pk=session.pk: client.post(address.format(pk)), Session.objects.all().delete, at
        )
        if response is None:
            break
        answers[response.status_code] = response.text
    assert answers.keys() <= {202, 302, 404, 409}
    assert "Someone else" in answers[409]


def test_a_decision_is_answered_wherever_a_delete_overtakes_it(lead, athlete):
    session = store(athlete, 0, spared())
    form, client, statuses = {"flag": session.flag.pk, "action": "rest"}, lead.browser, set()
    send = functools.partial(client.post, f"/sessions/{session.pk}/decision/", form)
    for at in itertools.count():
        with transaction.atomic():
            response = overtaken(send, Session.objects.all().delete, at)
            transaction.set_rollback(True)
        if response is None:
            break
        statuses.add(response.status_code)
    assert {404} <= statuses <= {200, 302, 404, 409}


def test_a_fault_of_touchlines_own_is_not_hidden(lead, monkeypatch):
    monkeypatch.setattr("athletes.views.roster.render", lambda *_: {}["missing"])
    with pytest.raises(KeyError):
        lead.browser.get("/roster/")
