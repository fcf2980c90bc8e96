"""The pages, for every kind as it declares itself."""

import datetime
import json
from html.parser import HTMLParser

import numpy as np
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from django.utils import timezone
from django.utils.html import escape

from analysis.assessments import KINDS, kind_of
from analysis.assessments.curves import as_csv
from analysis.assessments.roles import Use
from athletes.roster import enrol
from sessions.assessments import changes
from sessions.demo import assessments
from sessions.models import Assessment, AssessmentSetup, AssessmentTraining
from sessions.models.signals import Setup
from tests.cast import DAY, fresh, work
from tests.grip import recording
from tests.sessions.reports.test_reports import rows_of, text_of

SCRIPTED = {"Accept": "application/json"}


class Filled(HTMLParser):
    """What a browser would send of a page's fields, left as they are."""

    def __init__(self, response):
        super().__init__()
        self.fields, self.open = {}, None
        self.feed(response.text.partition("<main")[2])

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag in ("input", "select", "textarea") and "name" in given:
            self.last = self.fields.setdefault(given["name"], [])
            self.last.append(given.get("value", ""))
        elif tag == "option" and "selected" in given:
            self.last[-1] = given["value"]
        self.open = tag

    def handle_data(self, text):
        if self.open == "textarea":
            self.last[-1], self.open = text.strip(), None


def url(name, record):
    return reverse(name, args=[getattr(record, "pk", record)])


def files_of(*contents):
    return [SimpleUploadedFile("recording", each) for each in contents]


def sway(columns=("COPx (cm)", "COPy (cm)"), seed=0):
    walks = np.random.default_rng(seed).normal(size=(len(columns), 400)).cumsum(axis=1) / 20
    return as_csv(dict(zip(columns, walks, strict=True)), 20)


@pytest.fixture
def all_on(lead):
    lead.browser.post(reverse("assessment-kinds"), {"on": KINDS, "save": ""})


@pytest.mark.parametrize("key", KINDS)
def test_a_kind_goes_from_its_upload_form_to_every_page(key, all_on, lead, athlete):
    kind, get = kind_of(key), lead.browser.get
    form = Filled(get(url("add-assessment", key))).fields
    given = {"athlete": athlete.pk, "file": files_of(*(example := kind.example(1)).files)}
    location = lead.browser.post(url("add-assessment", key), form | given).url
    assert "Waiting in the queue" in get(location).text
    assessment = Assessment.objects.get()
    assessment.settings = example.settings
    assessment.save()
    work()
    assert get(url("assessment-progress", assessment)).headers["HX-Refresh"] == "true"

    outcome, page = fresh(assessment).result.outcome, get(location).text
    said = [kind.caution, *outcome.warnings, *(x.title for x in outcome.plots + outcome.tables)]
    said += [x for each in outcome.metrics for x in (each.words, each.missing or each.meaning)]
    assert [each for each in said if escape(each) not in page] == []
    for table in outcome.tables:
        download = get(url("assessment-csv", assessment), {"table": table.key})
        assert len(rows_of(download.content)) == len(table.rows)
    headline = next(x for x in outcome.metrics if x.headline and x.value is not None)
    assert headline.shown in text_of(get(url("assessment-pdf", assessment)))
    for path in (
        reverse("assessments"),
        url("athlete", athlete),
        url("athlete-assessments", athlete),
    ):
        assert escape(headline.words) in get(path).text
    assert kind.summary in get(reverse("choose-assessment")).text.replace("&#x27;", "'")
    assert get(url("assessment-kind", key)).status_code == 200
    assert get(url("assessment-mapping", assessment)).status_code == 200
    assert get(url("assessment-ranking", key)).status_code == (200 if kind.rank else 404)
    assert (url("assessment-ranking", key) in get(reverse("assessments")).text) == bool(kind.rank)

    # Saving the form as it stands must not change what the result was made with.
    change = url("change-assessment", assessment)
    assert lead.browser.post(change, Filled(get(change)).fields | {"note": "Shod"}).url == location
    assert (fresh(assessment).note, fresh(assessment).status) == ("Shod", "done")


def test_a_club_with_none_on_sees_only_the_tab_to_choose_them(lead, athlete):
    get = lead.browser.get
    assert "ssessment" not in get(reverse("squad")).text + get(url("athlete", athlete)).text
    assert reverse("assessment-kinds") in get(reverse("first-steps")).text
    assert get(url("add-assessment", "balance")).status_code == 404

    lead.browser.post(reverse("assessment-kinds"), {"on": ["balance", "darts"], "save": ""})
    assert f'href="{reverse("assessments")}"' in get(reverse("squad")).text
    assert [x for x in KINDS if get(url("add-assessment", x)).status_code == 200] == ["balance"]

    lead.browser.post(reverse("assessment-kinds"), {"save": ""})
    assert get(url("add-assessment", "balance")).status_code == 404


def test_each_file_keeps_its_own_settings_over_the_clubs(all_on, lead, athlete):
    lead.browser.post(url("assessment-kind", "balance"), {"setting-forward": "y", "save": ""})
    form = {"athlete": athlete.pk, "date": DAY, "setting-start_s": "1,5"}
    form |= {"setting-eyes": ["", "closed"], "setting-task": ["counting, aloud", ""]}

    def post(**changes):
        given = form | {"file": files_of(sway(), sway(seed=1))} | changes
        return lead.browser.post(url("add-assessment", "balance"), given, headers=SCRIPTED).json()

    refusal = post(**{"setting-end_s": "soon"})
    assert refusal == {"errors": {"setting-end_s": ["End at: “soon” is not a number."]}}
    assert post() == {"location": Assessment.objects.get().get_absolute_url()}
    assert Assessment.objects.get().settings == {
        "eyes": [None, "closed"],
        "task": ["counting, aloud", None],
        "start_s": 1.5,
        "forward": "y",
    }
    assert "uploaded before" in lead.browser.get(post()["location"]).text


def test_three_hundred_signals_are_mapped_remembered_and_forgotten(lead, athlete, teammate):
    labels = [f"<i>Wire {at}" for at in range(300)]
    assessment = lead.assess(athlete, "balance", sway(labels))
    assert "Answer now" in lead.browser.get(assessment.get_absolute_url()).text
    page = lead.browser.get(path := url("assessment-mapping", assessment))
    assert page.text.count("&lt;i&gt;Wire") == 300
    assert "<i>" not in page.text

    uses = dict.fromkeys(labels) | {labels[7]: {"role": "cop_x", "unit": "cm"}}
    uses[labels[299]] = {"role": "cop_y", "unit": "N"}
    form = Filled(page).fields | {"remember": "on"}
    assert "not one of its units" in lead.browser.post(path, form | {"uses": json.dumps(uses)}).text
    uses[labels[299]]["unit"] = "cm"
    lead.browser.post(path, form | {"uses": json.dumps(uses)})
    assert "Someone else changed" in lead.browser.post(path, form).text
    assert lead.assess(teammate, "balance", sway(labels, seed=1)).status == "done"
    assert "Wire 299 (in cm)" in lead.browser.get(url("assessment-kind", "balance")).text

    lead.browser.post(url("forget-assessment-setup", AssessmentSetup.objects.get()))
    assert not AssessmentSetup.objects.exists()


def test_an_assessment_keeps_the_set_up_that_it_was_read_with(lead, athlete, teammate):
    def answer(assessment, *roles):
        uses = {label: Use(role, unit="cm") for label, role in zip(labels, roles, strict=True)}
        changes.answer(assessment, Setup(uses), remember=True)
        work()

    labels = ["Wire 1", "Wire 2"]
    answer(asking := lead.assess(athlete, "balance", sway(labels)), "cop_x", "cop_y")
    remembered = lead.assess(teammate, "balance", sway(labels, seed=1))
    before = remembered.result.outcome
    answer(fresh(asking), "cop_y", "cop_x")
    changes.analyse_again(remembered)
    work()
    assert fresh(remembered).result.outcome == before
    assert fresh(remembered).survey.applied != fresh(asking).survey.applied


def test_a_failure_says_why_and_offers_no_report(physio, athlete):
    assessment = physio.assess(athlete, "balance", b"")
    page = physio.browser.get(assessment.get_absolute_url()).text
    assert escape(assessment.message) in page
    assert "Upload another file" in page
    assert url("assessment-file", assessment.uploads.get()) not in page
    for name in ("assessment-pdf", "assessment-csv"):
        assert physio.browser.get(url(name, assessment)).status_code == 404


def test_it_is_redated_moved_downloaded_and_deleted(lead, athlete, teammate):
    assessment, post = lead.assess(athlete, "balance", sway()), lead.browser.post
    post(url("change-assessment", assessment), {"date": "2025-08-01"})
    post(url("assessment-move", assessment), {"athlete": teammate.pk, "seen": athlete.pk})
    work()
    moved = fresh(assessment)
    assert (moved.athlete, moved.date, moved.status) == (
        teammate,
        datetime.date(2025, 8, 1),
        "done",
    )
    assert lead.browser.get(url("assessment-file", moved.uploads.get())).getvalue() == sway()
    for query, count in ({"athlete": athlete.pk}, 0), ({"kind": "balance", "status": "?"}, 1):
        assert len(lead.browser.get(reverse("assessments"), query).context["page"]) == count

    post(url("assessment-delete", assessment), {"delete": ""})
    assert not Assessment.objects.exists()


def test_the_demo_has_repeats_around_an_injury_and_a_squad_to_rank(physio, monkeypatch):
    ranked = next(key for key in KINDS if kind_of(key).rank)
    monkeypatch.setattr(assessments, "KINDS", [ranked])
    today, athletes = timezone.localdate(), [enrol(physio.access) for _ in range(3)]
    athletes[1].injuries.create(date=today - datetime.timedelta(20), group="hamstring")
    for _ in range(2):
        assessments.switch_all_on(physio.access)
        assessments.play_assessments(physio.access, today)
    work()

    assert [each.assessments.filter(status="done").count() for each in athletes] == [1, 4, 1]
    assert "Before the last injury" in physio.browser.get(url("athlete", athletes[1])).text
    page = physio.browser.get(url("assessment-ranking", ranked))
    table = {"table": page.context["outcome"].tables[0].key}
    download = physio.browser.get(url("assessment-ranking", ranked), table).text
    assert all(each.pseudonym in page.text and each.pseudonym in download for each in athletes)


def test_a_model_is_trained_reported_and_retired(grip, lead, athlete, teammate):
    def after(path):
        return lead.browser.post(path, follow=True).text

    assert "no recording to learn from" in after(url("train-kind", "grip"))
    lead.assess(athlete, "grip", recording(1))
    lead.assess(teammate, "grip", recording(2))
    assert " disabled>Train" in after(url("train-kind", "grip"))
    work()
    training = AssessmentTraining.objects.get()
    assert "In use" in lead.browser.get(url("assessment-kind", "grip")).text
    (figure,) = training.report.metrics
    assert figure.words in lead.browser.get(url("assessment-training", training)).text
    assert "No longer used" in after(url("retire-training", training))
