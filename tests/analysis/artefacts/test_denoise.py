import numpy as np
import pytest

import analysis
from analysis.io.resample import resample
from analysis.simulate import artefacts
from analysis.simulate.texture import motor_unit_textures
from tests.analysis.recordings import edited, simulated


def knocked(rate_hz, shape, offset=0.0):
    """A clean channel, the same with the shape added at 6 s, and its recording."""
    semg = motor_unit_textures()[6].strong
    clean = 0.2 * semg * (0.03 + np.sin(np.linspace(0, 3 * np.pi, len(semg))) ** 2)
    added = np.zeros_like(clean)
    added[6000 : 6000 + len(shape)] = 4 * artefacts.signal_peak(clean[5500:6500]) * shape
    clean, noisy = (resample(x, 1000, rate_hz) + offset for x in (clean, clean + added))
    return clean, noisy, analysis.Recording.from_array([noisy], rate_hz, ["Left adductor longus"])


@pytest.mark.parametrize(("rate_hz", "offset"), [(1000, 0), (1000, 0.4), (2000, 0), (1925.926, 0)])
@pytest.mark.parametrize("kind", [artefacts.thesis, artefacts.tap, artefacts.pop, artefacts.sway])
def test_an_artefact_goes_and_every_other_sample_stays(kind, rate_hz, offset):
    clean, noisy, recording = knocked(rate_hz, kind(np.random.default_rng(0)), offset)
    (channel,) = analysis.denoise(recording).channels
    assert (channel.rate_hz, len(channel.samples)) == (rate_hz, len(noisy))
    assert np.linalg.norm(channel.samples - clean) < np.linalg.norm(noisy - clean) / 4
    changed_s = np.flatnonzero(channel.samples != recording.channels[0].samples) / rate_hz
    assert 5.7 < changed_s.min() < changed_s.max() < 7.8


def test_the_screening_marks_where_the_artefact_was():
    *_, recording = knocked(1000, artefacts.impact(0.3))
    ((span,),) = analysis.analyse(recording).signals.artefacts
    assert span == pytest.approx((6, 6.128), abs=0.03)


@pytest.mark.parametrize("mains_hz", [50, 60])
def test_hum_is_notched_out_of_the_cleaned_signal(mains_hz):
    recording = simulated("adductor_squeeze").recording
    hum = 0.05 * np.sin(2 * np.pi * mains_hz * np.arange(len(recording.channels[0].samples)) / 1000)
    signals = analysis.analyse(edited(recording, lambda x: {"samples": x.samples + hum})).signals
    assert signals.cleaned[0, 1000:2500].std() < signals.raw[0, 1000:2500].std() / 4
