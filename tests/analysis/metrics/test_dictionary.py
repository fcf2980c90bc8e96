import subprocess
import sys
from dataclasses import fields
from pathlib import Path

import pytest

from analysis.metrics.dictionary import CHANNEL_METRICS, DRILL_METRICS, METRICS
from analysis.metrics.results import ChannelMetrics, Metrics


@pytest.mark.parametrize(
    ("result", "metrics"), [(Metrics, DRILL_METRICS), (ChannelMetrics, CHANNEL_METRICS)]
)
def test_every_measured_field_is_in_the_dictionary(result, metrics):
    assert {each.name for each in fields(result) if each.type == float | None} == set(metrics)


def test_the_manual_lists_the_dictionary_word_for_word():
    page = (Path(__file__).parents[3] / "docs" / "metrics.md").read_text(encoding="utf-8")
    assert [line for line in page.splitlines() if line.startswith("| `")] == [
        f"| `{each.key}` | {each.title} | {each.unit} | {each.worse} | {each.meaning} |"
        for each in METRICS.values()
    ]


def test_a_value_is_not_called_millivolts_when_the_file_gave_no_unit():
    assert METRICS["explosiveness_left"].text(0.25) == "0.250 mV/s"
    assert METRICS["explosiveness_left"].text(250, None) == "250.000 units/s"
    assert METRICS["target_imbalance"].text(-0.01) == "0.0%"


def test_the_dictionary_and_the_envelope_load_without_scipy_or_torch():
    imports = "import sys, analysis.metrics.dictionary, analysis.metrics.envelope"
    program = f"{imports}; sys.exit('scipy.signal' in sys.modules or 'torch' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0
