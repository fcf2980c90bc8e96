"""A kind that the web code has never heard of gets the whole of the API."""

import datetime
import io
import json
from dataclasses import replace

import pypdf
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from analysis.assessments import KINDS, kind_of
from athletes.roster import amend, enrol
from clubapp.commands import main
from sessions.assessments.history import histories
from sessions.worker.retry import GAVE_UP
from tests.cast import DAY, work
from tests.clubapp.api.client import Mirror, ask, do, fault, get, rows, send
from tests.grip import GRIP, recording


@pytest.fixture(autouse=True)
def switched_on(grip, lead):
    do(lead, "patch", "assessment-kinds/grip/", is_on=True)


def upload(person, athlete, *contents, **fields):
    files = [SimpleUploadedFile("Jo Bloggs.csv", each) for each in contents]
    body = {"athlete": athlete.pk, "kind": "grip", "date": DAY, "file": files} | fields
    return person.api.post("/api/v1/assessments/", body)


def assessed(person, *arguments, **fields):
    response = upload(person, *arguments, **fields)
    assert (response.status_code, response.json().get("status")) == (201, "queued"), response.text
    return settled(person, response.json())


def settled(person, assessment):
    work()
    return get(person, f"assessments/{assessment['id']}/")


def test_an_upload_becomes_a_result_a_history_and_a_pdf(physio, athlete):
    made = assessed(physio, athlete, recording(80), recording(120))
    assert made["metrics"] == {"peak_n": 120, "true_n": None, "duration_s": 4, "model": None}
    assert (made["units"]["peak_n"], made["missing"]["true_n"]) == ("N", "No calibration.")
    assert (made["warnings"], made["caution"]) == (["Made up."], GRIP.caution)
    assert made["tables"][0]["rows"] == [[120]]
    assert made["plots"][0]["series"][0]["y"] == [0, None, 120]
    assert "Bloggs" not in str(made)

    again = upload(physio, athlete, recording(80), recording(120))
    assert (again.status_code, again.json()["id"]) == (200, made["id"])
    assessed(physio, athlete, recording(150), date=DAY + datetime.timedelta(7))
    newer, older = rows(physio, "assessments/", athlete=athlete.pk, kind="grip", status="done")
    assert (newer["metrics"]["peak_n"], older.items() < made.items()) == (150, True)
    assert list(rows(physio, "assessments/", kind="balance")) == []
    [history] = histories(physio.access, athlete)
    assert [(each.latest.key, each.change) for each in history.courses] == [("peak_n", 30)]
    pdf = pypdf.PdfReader(io.BytesIO(ask(physio, f"assessments/{made['id']}/report.pdf").content))
    assert "120.0" in pdf.pages[0].extract_text()


def test_unknown_signals_are_asked_about_once(lead, physio, athlete, teammate):
    def unlabelled(peak):
        return recording(peak, "Channel A", timed=False)

    first, second = (assessed(physio, x, unlabelled(n)) for x, n in ((athlete, 1), (teammate, 2)))
    assert (first["status"], first["metrics"]) == ("needs_input", {})
    route = f"assessments/{first['id']}/mapping/"
    [signal] = get(physio, route)["signals"]
    assert (signal["role"], signal["file_rate_hz"]) == (None, None)
    for wrong in ({"role": "pitch"}, {"label": "B"}, {"role": "force", "unit": "mm"}):
        assert fault(send(physio, "post", route, signals=[signal | wrong]))[0] == 400

    do(physio, "post", route, signals=[signal | {"role": "force", "unit": "kN"}])
    assert "sampling rate" in settled(physio, first)["message"]
    do(physio, "post", route, rate_hz=50)
    third = assessed(physio, athlete, unlabelled(3))
    figures = [settled(physio, each)["metrics"] for each in (first, second, third)]
    assert [(x["peak_n"], x["duration_s"]) for x in figures] == [(1000, 4), (2000, 4), (3000, 4)]

    [setup] = rows(lead, "assessment-setups/")
    assert (setup["rate_hz"], setup["signals"][0]["role"]) == (50, "force")
    do(lead, "delete", f"assessment-setups/{setup['id']}/")
    assert assessed(physio, athlete, unlabelled(4))["status"] == "needs_input"


def test_the_clubs_settings_are_copied_and_an_assessments_own_can_be_changed(lead, athlete):
    do(lead, "patch", "assessment-kinds/grip/", club_settings={"lever": 2})
    made = assessed(lead, athlete, recording(), settings='{"true_n": 400}')
    kind = do(lead, "patch", "assessment-kinds/grip/", club_settings={"lever": None})
    assert (kind["is_on"], kind["club_settings"]) == (True, {})
    route = f"assessments/{made['id']}/"
    assert do(lead, "patch", route, note="Sore")["metrics"]["true_n"] == 400
    changed = do(lead, "patch", route, settings={"true_n": None})
    assert (changed["status"], changed["settings"]) == ("queued", {"lever": 2})
    assert settled(lead, made)["metrics"]["peak_n"] == 200


def test_a_wrong_request_is_refused_with_its_cause_and_stores_nothing(lead, athlete):
    for field, value in (
        ("kind", "arm-wrestling"),
        ("settings", "[1]"),
        ("settings", '{"true_n": "\\ud800"}'),
        ("settings", '{"true_n": 0}'),
        ("settings", '{"colour": 1}'),
        ("rate_hz", "nan"),
        ("date", "0001-01-01"),
    ):
        response = upload(lead, athlete, recording(), **{field: value})
        assert fault(response) == (400, "invalid", field), value
    assert fault(upload(lead, athlete)) == (400, "invalid", "file")
    assert "switched off" in upload(lead, athlete, recording(), kind="balance").text
    amend(lead.access, athlete, consent_withdrawn_on=DAY)
    assert "withdrew consent" in upload(lead, athlete, recording()).text
    not_the_clubs = send(lead, "patch", "assessment-kinds/grip/", club_settings={"true_n": 5})
    assert fault(not_the_clubs) == (400, "invalid", "club_settings")
    assert fault(ask(lead, "assessments/", kind="judo")) == (400, "invalid", "kind")
    assert fault(ask(lead, "assessment-kinds/judo/ranking/"))[0] == 404
    assert not athlete.assessments.exists()


def test_a_bad_file_and_a_kind_that_crashes_both_end_in_a_message(grip, physio, athlete):
    flat, empty = assessed(physio, athlete, recording(0)), assessed(physio, athlete, b"")
    assert (flat["status"], flat["message"]) == ("failed", "The force is flat.")
    assert (empty["status"], "empty" in empty["message"]) == ("failed", True)
    assert fault(ask(physio, f"assessments/{flat['id']}/report.pdf"))[0] == 404

    made = assessed(physio, athlete, recording())
    for kind, state in ((replace(GRIP, assess=lambda *_: 1 / 0), "failed"), (GRIP, "done")):
        grip.KIND = kind
        do(physio, "post", f"assessments/{made['id']}/analyse/")
        now = settled(physio, made)
        assert (now["status"], bool(now["metrics"])) == (state, state == "done")
        assert now["message"] == ("" if state == "done" else GAVE_UP)


def test_a_ranking_takes_each_visible_athletes_latest(lead, seniors, youth):
    today = timezone.localdate()
    for athlete, peak, days in (
        (seniors.athlete, 300, 9),
        (seniors.athlete, 100, 2),
        (youth.athlete, 200, 2),
        (enrol(lead.access), 900, 400),
    ):
        assessed(lead, athlete, recording(peak), date=today - datetime.timedelta(days))

    def ranks(person, **query):
        return get(person, "assessment-kinds/grip/ranking/", **query)["tables"][0]["rows"]

    assert ranks(lead) == [[youth.athlete.pseudonym, 200], [seniors.athlete.pseudonym, 100]]
    assert ranks(seniors.physio) == ranks(lead, squad=seniors.squad.pk) == ranks(lead)[1:]


def test_the_feed_follows_an_assessment_wherever_it_goes(lead, seniors, youth):
    mirrors = [Mirror(each) for each in (lead, seniors.physio, youth.physio)]
    made = upload(lead, seniors.athlete, recording()).json()
    route = f"assessments/{made['id']}/"
    for change in (
        lambda: None,
        work,
        lambda: do(lead, "post", f"{route}move/", athlete=youth.athlete.pk),
        lambda: amend(lead.access, youth.athlete, squad=seniors.squad),
        lambda: do(lead, "delete", route),
    ):
        change()
        for mirror in mirrors:
            mirror.sync()
            known = [record for (kind, _), record in mirror.records.items() if kind == "assessment"]
            assert known == list(rows(mirror.person, "assessments/"))


def test_queries_do_not_grow_with_the_number_of_assessments(lead, athlete):
    def counts():
        found = []
        for read in (
            lambda: get(lead, "assessments/"),
            lambda: get(lead, "assessment-kinds/grip/ranking/"),
            lambda: [x.latest for each in histories(lead.access, athlete) for x in each.courses],
        ):
            read()  # the first of a kind goes into the audit log
            with CaptureQueriesContext(connection) as queries:
                read()
            found.append(len(queries))
        return found

    assessed(lead, athlete, recording(), date=timezone.localdate())
    few = counts()
    for peak, whose in enumerate([athlete, athlete, enrol(lead.access), enrol(lead.access)], 1):
        assessed(lead, whose, recording(peak), date=timezone.localdate())
    assert counts() == few


def test_every_kind_declares_itself_and_a_real_one_gives_the_commands_figures(
    lead, athlete, tmp_path, capsys
):
    *shipped, own = get(lead, "assessment-kinds/")
    assert [(each["key"], each["is_on"]) for each in shipped] == [
        (key, False) for key in KINDS if key != "grip"
    ]
    assert (own["roles"][0]["units"][:2], own["settings"][0]["maximum"]) == (["N", "kN"], 5000)

    (tmp_path / "sway").write_bytes(content := kind_of("balance").example(1).files[0])
    assert main(["assess", "balance", str(tmp_path / "sway"), "--json"]) == 0
    printed = json.loads(capsys.readouterr().out)
    do(lead, "patch", "assessment-kinds/balance/", is_on=True)
    made = assessed(lead, athlete, content, kind="balance")
    for part in ("metrics", "units", "missing", "warnings", "condition", "tables"):
        assert made[part] == printed[part]
