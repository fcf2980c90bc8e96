import csv
import datetime
import io
import shutil
import subprocess

import pytest

from athletes.roster import enrol
from sessions.common.spreadsheet import as_csv
from sessions.models import Session
from sessions.reports.athlete import athlete_report
from sessions.reports.squad import squad_report
from sessions.reports.tables import TABLES
from tests.analysis.risk.squad import changed, healthy, screening, unnamed
from tests.cast import DAY
from tests.sessions.flags.stored import decided
from tests.sessions.reports.filed import filed

MARKUP = '#panic("run") *bold* $x$ <a> \\'


def weeks(count):
    return DAY + datetime.timedelta(weeks=count)


def text_of(response):
    assert response.content.startswith(b"%PDF")
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext is not on the PATH")
    done = subprocess.run(["pdftotext", "-", "-"], input=response.content, capture_output=True)
    return " ".join(done.stdout.decode().split())


def rows_of(content):
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"), newline="")))


def lasts(report):
    return [(row["athlete"], row["last"]) for row in report["unscreened"]]


@pytest.fixture
def season(athlete, teammate):
    """Hamstring claws only. The athlete's last is weak on the left; the teammate's is healthy."""
    for week in range(-5, 0):
        filed(athlete, weeks(week), healthy(10 + week))
        filed(teammate, weeks(week), healthy(10 + week))
    filed(teammate, DAY, screening())
    return filed(athlete, DAY, screening(gains=changed(hamstring=0.3)))


def test_the_squad_report_puts_the_worst_first_and_clears_no_unknown(physio, season, teammate):
    unscreened = enrol(physio.access)
    report = squad_report(physio.access, None, DAY)
    assert [(row["athlete"], row["words"]) for row in report["rows"]] == [
        (season.athlete.pseudonym, "Red"),
        (teammate.pseudonym, "Partly green"),
    ]
    assert lasts(report) == [(unscreened.pseudonym, "No flag yet.")]
    text = text_of(physio.browser.get("/reports/squad.pdf", {"date": DAY}))
    assert "Not cleared: adductor and soleus" in text
    assert "not been clinically validated" in text


def test_an_old_flag_is_not_passed_off_as_current(physio, athlete):
    decided(physio, filed(athlete, DAY, screening(gains=changed(hamstring=0.25))), "train")
    report = squad_report(physio.access, None, weeks(30))
    assert report["rows"] == []
    assert lasts(report) == [(athlete.pseudonym, "Last flag: amber, on 1 Sep 2025.")]


def test_a_flag_hides_neither_an_injury_nor_a_later_failure(physio, athlete):
    filed(athlete, DAY, screening())
    athlete.injuries.create(date=DAY, group="soleus", side="left")
    Session.objects.create(athlete=athlete, date=weeks(1), status="failed")
    remarks = ["Injured since 1 Sep 2025: Left soleus.", "A screening of 8 Sep 2025 has no flag."]
    assert squad_report(physio.access, None, weeks(1))["rows"][0]["remarks"] == remarks
    assert athlete_report(athlete, weeks(1))["remarks"] == remarks


def test_a_flag_from_before_the_last_match_says_so(club, physio, athlete):
    filed(athlete, DAY, screening())
    for date in (weeks(-1), weeks(1)):
        club.matches.create(date=date).appearances.create(athlete=athlete, minutes=90)
    (row,) = squad_report(physio.access, None, weeks(1))["unscreened"]
    assert row["remarks"] == ["No flag since playing 90 minutes on 8 Sep 2025."]


def test_the_athlete_report_sets_each_metric_beside_its_usual_range(physio, season):
    (drill,) = athlete_report(season.athlete, DAY)["drills"]
    outside = {row["title"].partition(", ")[2]: row.get("outside") for row in drill["rows"]}
    assert (outside["left biceps femoris"], outside["right biceps femoris"]) == ("Below", "")
    assert [len(chart["points"]) for chart in drill["charts"]] == [6, 6, 6]
    address = f"/athletes/{season.athlete.pk}/report.pdf"
    assert "trained on simulated seasons" in text_of(physio.browser.get(address, {"date": DAY}))


def test_typed_text_stays_text_in_a_pdf(club, physio, teammate):
    club.name, club.is_simulated = MARKUP, True
    club.save()
    athlete = enrol(physio.access, external_id=MARKUP)
    filed(athlete, DAY, unnamed(screening()))
    reports = [f"/athletes/{each.pk}/report.pdf" for each in (athlete, teammate)]
    for address in ("/reports/squad.pdf", *reports):
        text = text_of(physio.browser.get(address, {"date": DAY}))
        assert MARKUP in text
        assert "are simulated" in text


def test_every_table_is_even_and_holds_only_the_clubs_own(physio, outsider, athlete):
    session = filed(athlete, DAY, screening(), note="=1+1")
    tables = {name: rows_of(physio.browser.get(f"/reports/{name}.csv").content) for name in TABLES}
    for name, rows in tables.items():
        assert all(None not in (*row, *row.values()) for row in rows), name
        assert rows_of(outsider.browser.get(f"/reports/{name}.csv").content) == []
    assert (tables["sessions"][0]["note"], tables["sessions"][0]["soleus_flag"]) == (
        "'=1+1",
        "unknown",
    )
    metrics = session.result.screening().drills[0].metrics
    assert float(tables["drills"][0]["compensation"]) == pytest.approx(metrics.compensation, 1e-5)
    assert len(tables["muscles"]) == 8


@pytest.mark.parametrize(
    ("value", "cell"),
    [(" @x", "' @x"), ("-1", "'-1"), (-1.5, "-1.5"), ("a;=1", "a;'=1"), ("a-b é", "a-b é")],
)
def test_text_is_never_a_formula_and_numbers_stay_numbers(value, cell):
    assert rows_of(as_csv([["heading"], [value]])) == [{"heading": cell}]
