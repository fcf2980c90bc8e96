import numpy as np
import polars as pl
import pytest

import analysis
from analysis.screening import NO_DRILL_FOUND
from sessions.jobs.queue import queue_analysis
from sessions.models import Result
from tests.cast import fresh, work
from tests.recordings import edited, simulated

FORCES = "Time (s),Force (N)\n" + "".join(f"{n / 1000},{n % 97}\n" for n in range(5000))


def test_the_stored_result_is_what_the_pipeline_gives(club, physio, athlete):
    session = physio.screen(athlete, simulated())
    recording = analysis.read(session.uploads.get().file.path)
    direct = analysis.analyse(recording, protocol=club.protocol)
    assert session.result.screening() == direct
    issued, assessed = session.flag.risk, analysis.assess(direct)
    for field in ("level", "score", "provisional", "reasons", "drills", "notes"):
        assert getattr(issued, field) == getattr(assessed, field)
    body = physio.api.get(f"/api/v1/sessions/{session.pk}/").json()
    assert body["models"] == direct.models != {}
    assert sorted(drill["name"] for drill in body["drills"]) == sorted(club.drills)
    assert "embedding" not in body["drills"][0]


def test_a_file_a_drill_makes_one_session(physio, athlete):
    files = [simulated(("adductor_squeeze",)), simulated(("hamstring_claw",))]
    drills = physio.screen(athlete, *files).result.screening().drills
    assert [drill.name for drill in drills] == ["adductor_squeeze", "hamstring_claw"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"", "empty"), (b"Dear all,\nsee you at ten.\n", "recording"), (FORCES.encode(), "EMG")],
    ids=["empty", "not a recording", "no EMG"],
)
def test_a_bad_file_is_kept_and_its_cause_shown(physio, athlete, content, cause):
    session = physio.screen(athlete, content)
    assert (session.status, session.flag) == ("failed", None)
    assert cause in session.message
    assert session.uploads.get().file.read() == content
    assert "gave no result" in physio.browser.get(session.get_absolute_url()).text


def test_the_bad_file_among_several_is_pointed_out(physio, athlete):
    assert physio.screen(athlete, simulated(), b"PK\3\4 cut").message.startswith("File 2 of 2: ")


def test_rest_and_walking_give_no_flag_but_the_signals_are_shown(physio, athlete):
    session = physio.screen(athlete, simulated(drills=()))
    assert (session.status, session.message, session.flag) == ("failed", NO_DRILL_FOUND, None)
    assert "Signal quality" in physio.browser.get(session.get_absolute_url()).text


def test_a_dead_sensor_is_reported_on_the_page_and_in_the_api(physio, athlete):
    dead = pl.lit(0.0).alias("Left soleus (mV)")
    session = physio.screen(athlete, edited(simulated(), lambda frame: frame.with_columns(dead)))
    channels = physio.api.get(f"/api/v1/sessions/{session.pk}/").json()["channels"]
    [finding] = next(each["quality"] for each in channels if each["label"] == "Left soleus")
    assert finding["fault"] == "flat"
    assert "Not used for: " in physio.browser.get(session.get_absolute_url()).text


def test_a_doubtful_unit_is_a_warning_on_the_page_and_in_the_api(physio, athlete):
    counts = edited(simulated(), lambda frame: frame.with_columns(pl.exclude("Time (s)") * 20_000))
    session = physio.screen(athlete, counts.replace(b"(mV)", b"(V)"))
    body = physio.api.get(f"/api/v1/sessions/{session.pk}/").json()
    assert (body["status"], body["channels"][0]["unit"]) == ("done", None)
    assert body["warnings"]
    assert "notice warning" in physio.browser.get(session.get_absolute_url()).text


def test_analysing_again_replaces_the_result_and_its_traces(
    physio, athlete, settings, django_capture_on_commit_callbacks
):
    session = physio.screen(athlete, simulated())
    first = session.result
    with django_capture_on_commit_callbacks(execute=True):
        queue_analysis(session)
        work()
    assert Result.objects.get() != first
    assert len(list(settings.MEDIA_ROOT.glob("traces/*/*"))) == 1
    assert fresh(session).flags.count() == 1  # an unchanged flag is not issued twice


def test_plotted_signals_match_the_pipelines_at_any_zoom(physio, athlete):
    session = physio.screen(athlete, simulated())
    raw = analysis.analyse(analysis.read(session.uploads.get().file.path)).signals.raw[2]
    address, count = f"/api/v1/sessions/{session.pk}/signals/", float(np.abs(raw).max()) / 20_000

    close = physio.api.get(address, {"start_s": 30, "end_s": 31}).json()
    assert close["channels"][2]["raw"] == pytest.approx(raw[30_000:31_000], abs=count)

    response = physio.api.get(address)
    assert len(response.content) < 300_000
    whole = response.json()
    values = whole["channels"][2]["raw"]
    assert (min(values), max(values)) == pytest.approx((raw.min(), raw.max()), abs=count)
    assert np.argmax(values) * whole["step_s"] == pytest.approx(
        raw.argmax() / 1000, abs=2 * whole["step_s"]
    )
    for stretch in ({"start_s": 9, "end_s": 3}, {"start_s": "nan"}, {"start_s": 1e9}):
        assert physio.api.get(address, stretch).status_code == 400
