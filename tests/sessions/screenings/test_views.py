import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from athletes.roster import enrol
from sessions.models import IssuedFlag
from tests.cast import DAY, fresh, work
from tests.recordings import brief, left_hamstrings_halved, simulated, unlabelled

HTMX = {"HX-Request": "true"}


def test_the_squad_page_gives_each_latest_flag_worst_first(physio, athlete, teammate):
    unscreened = enrol(physio.access)
    weak = left_hamstrings_halved(left_hamstrings_halved(simulated(("hamstring_claw",))))
    latest = physio.screen(teammate, weak, week=1)
    physio.screen(teammate, brief(0))
    physio.screen(athlete, brief(0), week=-20)
    rows = physio.browser.get("/").context["rows"]
    assert [row.athlete for row in rows] == [teammate, athlete, unscreened]
    assert (rows[0].session, rows[0].risk.level) == (latest, "amber")


def test_an_older_flag_does_not_hide_a_newer_session_that_failed(physio, athlete):
    physio.screen(athlete, brief(0))
    failed = physio.screen(athlete, b"", week=1)
    page = physio.browser.get("/")
    assert [each.session for each in page.context["rows"][0].unflagged] == [failed.pk]
    assert "Needs a hand" in page.text


def test_the_squad_page_shows_progress_and_redraws_only_on_a_change(physio, athlete):
    physio.upload(athlete, brief(), week=(timezone.localdate() - DAY).days // 7)
    page = physio.browser.get("/")
    assert "0 of 1 session analysed" in page.text
    seen = HTMX | {"X-Version": page.context["live"]["version"]}
    assert physio.browser.get("/", headers=seen).status_code == 204
    work()
    assert "Provisional, baseline 0 of 5" in physio.browser.get("/", headers=seen).text


def test_a_waiting_session_reloads_its_page_when_it_is_done(physio, athlete):
    address = f"{physio.upload(athlete, brief()).get_absolute_url()}progress/"
    assert 'aria-current="step">Waiting in the queue' in physio.browser.get(address).text
    work()
    assert physio.browser.get(address).headers["HX-Refresh"] == "true"


def test_a_flag_that_changed_stays_on_the_page(physio, athlete):
    later = physio.screen(athlete, brief(1), week=1)
    physio.screen(athlete, brief(0))
    IssuedFlag.objects.exclude(superseded_at=None).update(level="red")
    assert "Earlier flag" in physio.browser.get(later.get_absolute_url()).text


def test_what_people_type_and_files_say_stays_text(physio, athlete):
    markup = "<blink>"
    content = unlabelled(brief())[0].replace(b"EMG 1", f"EMG {markup}".encode())
    content = content.replace(b"EMG 2", b"Left soleus")  # so that the others are listed by label
    address = physio.screen(athlete, content, note=markup).get_absolute_url()
    for page in (address, f"{address}channels/", "/", "/sessions/"):
        text = physio.browser.get(page).text
        assert markup not in text
        assert "&lt;blink" in text


def test_only_a_medical_lead_chooses_the_protocol(club, lead, physio):
    assert physio.browser.post("/club/", {"drills": ["prone_curls"]}).status_code == 403
    lead.browser.post("/club/", {"drills": ["prone_curls"]})
    assert [drill.name for drill in fresh(club).protocol] == ["prone_curls"]


@pytest.mark.parametrize("address", ["/", "/sessions/", "/api/v1/sessions/"])
def test_a_list_takes_no_more_queries_as_it_grows(physio, address):
    client = physio.api if address.startswith("/api/") else physio.browser

    def queries_with_one_more():
        physio.screen(enrol(physio.access), brief())
        client.get(address)
        with CaptureQueriesContext(connection) as queries:
            client.get(address)
        return len(queries)

    assert queries_with_one_more() == queries_with_one_more()
