"""tests/faults reads real processes' logs. These are the writers that are hard to provoke there."""

import errno
import logging
import os

import pytest

from clubapp.server.logs import Discreet

NAME = "Zebulon"


@pytest.fixture
def log(caplog, monkeypatch):
    monkeypatch.setattr(caplog.handler, "formatter", Discreet())
    return caplog


@pytest.mark.parametrize(
    ("logger", "arguments", "kept"),
    [
        ("waitress", (f"Exception while serving /{NAME}",), "Exception while serving"),
        ("waitress", (f"uncaptured python exception, closing ({NAME})",), "uncaptured python"),
        ("celery.app.trace", ("Task raised %(exc)s", {"exc": f"KeyError({NAME})"}), "Task raised"),
        ("celery.worker", ("Retry %d: %r", 3, KeyError(NAME)), "Retry 3: 'KeyError'"),
        ("sessions.jobs", ("%s met %s", "job 7", KeyError(NAME)), "job 7 met KeyError"),
        ("anything", (KeyError(NAME),), "KeyError"),
    ],
)
def test_a_message_keeps_its_sense_and_loses_its_values(log, logger, arguments, kept):
    logging.getLogger(logger).error(*arguments)
    assert kept in log.text
    assert NAME not in log.text


def test_an_exception_gives_its_kinds_its_place_and_the_systems_reason(log):
    try:
        try:
            raise OSError(errno.ENOSPC, NAME, f"{NAME}.csv")
        except OSError as error:
            raise ValueError(NAME) from error
    except ValueError:
        logging.getLogger("sessions").exception("It broke")
    for told in ("ValueError", f"OSError ({os.strerror(errno.ENOSPC)})", "test_logs.py"):
        assert told in log.text
    assert NAME not in log.text
