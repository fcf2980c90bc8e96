import numpy as np
import pytest
from scipy import signal

from analysis.artefacts.impact import refit
from analysis.simulate.artefacts import THESIS_LENGTH, impact


@pytest.mark.parametrize("width", [0.1, 0.3, 0.55])
@pytest.mark.parametrize("onset", [0, 700, 1500 - THESIS_LENGTH])
def test_a_roughly_drawn_impact_is_put_right_even_at_an_edge(width, onset):
    noise = np.random.default_rng(0).normal(size=1500)
    semg = signal.sosfilt(signal.butter(2, (20, 200), "bandpass", fs=1000, output="sos"), noise)
    zone, truth = slice(onset, onset + THESIS_LENGTH), np.zeros(len(semg))
    truth[zone] = 30 * impact(width) / np.abs(impact(width)).max()
    fitted = refit(semg + truth, 0.8 * truth, zone.start, zone.stop)
    assert np.linalg.norm(fitted - truth[zone]) < 0.05 * np.linalg.norm(truth)
