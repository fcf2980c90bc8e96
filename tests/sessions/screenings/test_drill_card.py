import datetime
import re
from dataclasses import replace
from html import unescape

import numpy as np
import pytest

from sessions.models import Session
from sessions.screenings import results
from sessions.screenings.traces.spectra import LOWEST_HZ, STEP_HZ, power_spectra
from tests.recordings import brief
from tests.sessions.flags.stored import measured, settle, spared, store


@pytest.fixture
def session(physio, athlete):
    return physio.screen(athlete, brief())


def test_the_plots_bear_out_the_metrics_beside_them(physio, session):
    (drill,) = session.result.screening().drills
    shown = physio.api.get(f"/api/v1/sessions/{session.pk}/signals/").json()
    spectra = power_spectra(session.result, drill)
    for channel, trace, shares in zip(
        drill.metrics.channels, shown["channels"], spectra, strict=True
    ):
        tops = [trace["envelope"][int(x / shown["envelope_step_s"])] for x in channel.peak_times_s]
        assert np.median(tops) == pytest.approx(channel.peak, rel=0.05)
        mean_hz = shares @ (LOWEST_HZ + STEP_HZ * np.arange(len(shares)))
        assert mean_hz == pytest.approx(channel.mean_frequency_hz, abs=1)
    assert physio.browser.get(f"{session.get_absolute_url()}spectrum/?drill=2").status_code == 404


def test_usual_ranges_appear_with_the_fifth_earlier_screening(physio, session):
    result = session.result
    for weeks in range(1, 6):
        assert "Usually" not in physio.browser.get(session.get_absolute_url()).text
        date = session.date - datetime.timedelta(weeks=weeks + 1)
        earlier = Session.objects.create(athlete=session.athlete, date=date, status="done")
        results.store(earlier, result.screening(), "", result.layout)
    page = physio.browser.get(session.get_absolute_url())
    compensation = page.context["cards"][0].headline[0]
    assert compensation.value in compensation.usual
    assert f"Usually {compensation.usual_words}" in page.text


def test_the_flagged_drill_leads_at_the_muscle_that_its_reason_names(physio, athlete):
    settle(athlete)
    (squeeze, _, calf), (_, claw, _) = measured().drills, spared().drills
    session = store(athlete, 0, replace(spared(), drills=(squeeze, claw, calf)))
    page = physio.browser.get(session.get_absolute_url())
    (card,) = page.context["leading"]
    sensor, reading = card.named[0]
    assert card.flag.reasons[0].lower().startswith(sensor)
    assert (reading.metric.key, reading.outside) == ("peak", "below")
    drills = re.findall(r'id="drill-(\d)"( open)?', page.text)
    assert drills == [("2", " open"), ("1", ""), ("3", "")]
    chart = unescape(re.findall(r'class="chart-link" href="([^"]+)', page.text)[0])
    shown = physio.browser.get(chart).context
    assert (shown["drill"], shown["chosen_metric"].key) == ("hamstring_claw", "peak")
    assert "worsening" in page.text
    assert page.text.index("Second opinion") > page.text.index('id="record-more"')
