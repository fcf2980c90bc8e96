import subprocess
import sys
from dataclasses import replace

import msgspec
import numpy as np
import pytest

import analysis
from analysis import Group, InputError, Level, Muscle, Recording, Screening, Side
from analysis.classify.naming import Catalogue
from analysis.io.resample import resample
from analysis.networks import Networks
from analysis.pipeline import Stage, analyse_signals
from analysis.screening import recorded_forces, unnamed_forces
from analysis.simulate import simulate_screening
from tests.analysis.recordings import CALM, edited, simulated


class TestBothLegsHamstring:
    @pytest.fixture
    def recording(self, real_data):
        return analysis.read(real_data / "lower-limb/both-legs-hamstring.csv")

    def test_it_is_one_symmetric_hamstring_drill_of_unsure_name(self, recording):
        screening = analysis.analyse(recording)
        (drill,) = screening.drills
        assert (drill.start_s, drill.end_s) == pytest.approx((7.2, 36.6), abs=1)
        assert (drill.name, drill.groups, drill.repetitions) == (None, (Group.HAMSTRING,), 4)
        assert [each.side for each in drill.sets] == ["left", "right"]
        assert drill.metrics.compensation < 5
        assert drill.metrics.bilateral_similarity > 99
        risk = analysis.assess(screening)
        assert risk.level is Level.UNKNOWN
        assert "no baseline yet" in risk.reasons[0]

    def test_halved_left_hamstrings_are_a_provisional_amber(self, recording):
        def halve(channel):
            weak = channel.side is Side.LEFT and channel.muscle.group is Group.HAMSTRING
            return {"samples": channel.samples / (2 if weak else 1)}

        before, after = (analysis.analyse(x) for x in (recording, edited(recording, halve)))
        assert after.drills[0].metrics.compensation > before.drills[0].metrics.compensation + 3
        assert after.drills[0].metrics.target_imbalance < 0
        risk = analysis.assess(after)
        assert (risk.level, risk.provisional) == (Level.AMBER, True)

    def test_rest_inside_a_persons_span_does_not_read_as_a_weak_leg(self, recording):
        (drill,) = analysis.analyse(recording, drills=[("hamstring_claw", 0, 37)]).drills
        assert (drill.name, drill.confidence, drill.start_s, drill.end_s) == (
            "hamstring_claw",
            1,
            0,
            37,
        )
        assert abs(drill.metrics.amplitude_imbalance) < 3


def test_one_leg_gives_both_exercises_and_says_why_two_leg_metrics_are_missing(real_data):
    drills = analysis.analyse(analysis.read(real_data / "lower-limb/screenings/1N.csv")).drills
    edges = [edge for drill in drills for edge in (drill.start_s, drill.end_s)]
    assert edges == pytest.approx([20.5, 32.7, 51.2, 63.0], abs=1)
    for drill in drills:
        assert (drill.name, drill.candidates, drill.metrics.compensation) == (None, (), None)
        assert drill.metrics.missing["compensation"]
        assert all(channel.rms > 0 for channel in drill.metrics.channels)


def test_a_screening_reports_its_stages_names_its_models_and_survives_json():
    stages = []
    screening = analysis.analyse(simulated("adductor_squeeze").recording, on_stage=stages.append)
    assert stages == list(Stage)
    assert set(screening.models) == {"detector", "denoiser", "labeller", "classifier", "encoder"}
    stored = msgspec.json.encode(replace(screening, signals=None))
    assert msgspec.json.decode(stored, type=Screening) == screening


@pytest.mark.parametrize("rate_hz", [500, 1259.259, 2000])
def test_any_rate_gives_the_same_drill(rate_hz):
    truth = simulated("bent_knee_soleus_raise")
    recording = edited(
        truth.recording,
        lambda x: {"samples": resample(x.samples, 1000, rate_hz), "rate_hz": rate_hz},
    )
    (drill,) = analysis.analyse(recording).drills
    assert drill.name == "bent_knee_soleus_raise"
    assert drill.end_s == pytest.approx(truth.drills[0].end_s, abs=0.7)


def test_channel_order_and_gain_change_neither_drill_nor_ratio():
    recording = simulated("hip_flexion").recording
    louder = edited(recording, lambda x: {"samples": 40 * x.samples})
    (one,) = analysis.analyse(recording).drills
    (other,) = analysis.analyse(replace(louder, channels=louder.channels[::-1])).drills
    assert (other.name, other.sets) == (one.name, one.sets)
    assert other.metrics.compensation == pytest.approx(one.metrics.compensation, abs=0.01)


def test_a_dead_sensor_does_not_stop_the_analysis():
    def kill(channel):
        dead = (channel.muscle, channel.side) == (Muscle.BICEPS_FEMORIS, Side.LEFT)
        return {"samples": channel.samples * (not dead)}

    (drill,) = analysis.analyse(edited(simulated("glute_bridge").recording, kill)).drills
    assert (drill.groups, len(drill.sets)) == ((Group.HAMSTRING,), 2)


@pytest.mark.parametrize(
    "samples",
    [
        np.zeros((2, 9000)),
        *(np.random.default_rng(0).normal(size=(2, n)) for n in (2, 40, 700, 30_000)),
    ],
    ids=["silence", "2 samples", "40 samples", "700 samples", "noise"],
)
def test_a_recording_with_no_work_in_it_has_no_drill(samples):
    recording = Recording.from_array(0.01 * samples, 1000, ["Left soleus", "Right soleus"])
    assert analysis.analyse(recording).drills == ()
    assert len(analysis.denoise(recording).channels[0].samples) == samples.shape[1]


def test_a_marked_drill_in_silence_has_missing_metrics():
    recording = Recording.from_array(np.zeros((2, 9000)), 1000, ["Left soleus", "Right soleus"])
    (drill,) = analysis.analyse(recording, drills=[(None, 1, 8)]).drills
    assert (drill.name, drill.metrics.compensation) == (None, None)


def test_walking_alone_has_no_drill():
    assert analysis.analyse(simulate_screening((), seed=3).recording).drills == ()


@pytest.mark.parametrize("span", [(5, 5), (9, 3), (-5, 4), (10, 9000), (float("nan"), 4)])
def test_a_span_that_is_not_in_the_recording_is_refused(span):
    with pytest.raises(InputError, match="does not fit this recording"):
        analysis.analyse(simulated("adductor_squeeze").recording, drills=[("hip_flexion", *span)])


def test_importing_the_pipeline_does_not_import_torch():
    code = "import sys, analysis; analysis.analyse, analysis.assess; print('torch' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False"


def test_a_correction_that_reuses_earlier_drills_equals_a_fresh_analysis():
    drills = ["hamstring_claw", "adductor_squeeze", "hip_flexion"]
    recording = simulate_screening(drills, seed=5).recording
    marks = [(x.name, x.start_s, x.end_s) for x in analysis.analyse(recording).drills]
    earlier = analysis.analyse(recording, marks)
    marks[1] = ("glute_bridge", *marks[1][1:])
    marks[2] = (marks[2][0], marks[2][1] + 4, marks[2][2])

    quick = analyse_signals(
        earlier.signals, recording, marks, Catalogue.of(), Networks.shipped(), earlier=earlier
    )

    assert quick.drills == analysis.analyse(recording, marks).drills
    reused = [x.metrics is y.metrics for x, y in zip(quick.drills, earlier.drills, strict=True)]
    assert reused == [True, False, False]


def test_force_is_judged_only_for_a_named_drill_and_a_known_leg():
    forces = [analysis.Force("adductor_squeeze", "adductor", 300, 400)]
    recording = simulate_screening(
        ["adductor_squeeze"], 1, conditions=CALM, forces=forces
    ).recording
    screening = analysis.analyse(recording)
    (force,), (drill,) = screening.forces, screening.drills
    assert (force.left_n, force.right_n) == pytest.approx((300, 400), abs=2)
    assert screening.with_findings(forces).forces == (force, *forces)
    assert force.name != forces[0].name

    unnamed = [replace(drill, name=None)]
    assert (recorded_forces(unnamed), len(unnamed_forces(unnamed))) == ((), 1)
    for side, why in ((None, "not known to be one leg's"), (analysis.Side.LEFT, "More than one")):
        unclear = replace(drill, forces=tuple(replace(x, side=side) for x in drill.forces))
        assert recorded_forces([unclear]) == ()
        assert why in unclear.why_not_judged(unclear.forces[0])
