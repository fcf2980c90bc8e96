from dataclasses import replace

import pytest

import analysis
from analysis import Group, InputError, Muscle
from analysis.protocol import DRILL_TYPES, DrillType
from analysis.recording import Hint
from tests.analysis.recordings import anonymous, simulated


def example(drill, name=None, seed=1, edit=lambda recording: recording):
    truth = simulated(drill, seed=seed)
    return edit(truth.recording), name or drill, truth.drills[0].start_s, truth.drills[0].end_s


def only_drill(recording, **options):
    (drill,) = analysis.analyse(recording, **options).drills
    return drill


def protocol(*names):
    return [DRILL_TYPES[name] for name in names]


@pytest.fixture(scope="module")
def real_hamstring_set(real_data):
    return analysis.read(real_data / "lower-limb/both-legs-hamstring.csv")


def test_a_protocol_with_one_hamstring_hold_settles_its_name(real_hamstring_set):
    drill = only_drill(real_hamstring_set, protocol=protocol("glute_bridge", "adductor_squeeze"))
    assert drill.name == "glute_bridge"


def test_a_drill_outside_the_protocol_is_not_forced_into_it():
    drill = only_drill(
        simulated("bent_knee_soleus_raise").recording, protocol=protocol("glute_bridge")
    )
    assert (drill.name, drill.targets) == (None, ())


@pytest.mark.parametrize("hint", [Hint("hip_extension", 2), Hint("hip_extension", 0, 44)])
def test_a_marker_settles_what_the_signal_leaves_open(real_hamstring_set, hint):
    assert only_drill(replace(real_hamstring_set, hints=(hint,))).name == "hip_extension"


def test_a_marker_cannot_outvote_the_muscles(real_hamstring_set):
    drill = only_drill(replace(real_hamstring_set, hints=(Hint("sitting_soleus_raise", 2),)))
    assert drill.name is None
    assert Group.SOLEUS not in drill.groups


def test_one_example_teaches_a_clubs_own_drill_and_leaves_the_others_alone():
    book = analysis.teach([example("nordic_curl")])
    assert (
        only_drill(simulated("nordic_curl", seed=5).recording, book=book).candidates[0][0]
        == "nordic_curl"
    )
    assert (
        only_drill(simulated("adductor_squeeze", seed=2).recording, book=book).name
        == "adductor_squeeze"
    )


def test_a_clubs_own_drill_has_the_targets_that_the_club_gave_it():
    book = analysis.teach([example("nordic_curl", seed=seed) for seed in (1, 3, 4)])
    nordic = DrillType("nordic_curl", "Nordic curl", (Muscle.SEMITENDINOSUS,))
    drill = only_drill(simulated("nordic_curl", seed=5).recording, book=book, protocol=[nordic])
    assert (drill.name, drill.targets) == ("nordic_curl", (Muscle.SEMITENDINOSUS,))


def test_a_confirmed_hamstring_drill_counts_from_the_next_recording(real_hamstring_set):
    book = analysis.teach([(real_hamstring_set, "prone_squeeze", 7.2, 36.6)])
    assert only_drill(real_hamstring_set, book=book).name == "prone_squeeze"


def test_on_unknown_channels_only_taught_drills_are_candidates():
    taught = ("adductor_squeeze", "adductor"), ("own", "own")
    book = analysis.teach([example(drill, name, edit=anonymous) for drill, name in taught])
    recording = anonymous(simulated("adductor_squeeze", seed=2).recording)
    assert only_drill(recording).candidates == ()
    names = [name for name, _ in only_drill(recording, book=book).candidates]
    assert names[0] == "adductor"
    assert set(names) <= {"adductor", "own"}


def test_embeddings_of_different_versions_are_never_compared():
    book = analysis.teach([example("nordic_curl")])
    (taught,) = book.examples
    assert book.nearest(taught.embedding) == "nordic_curl"
    assert book.nearest(replace(taught.embedding, version="another")) is None


def test_an_example_needs_a_name():
    recording, _, *span = example("nordic_curl")
    with pytest.raises(InputError, match="needs the name"):
        analysis.teach([(recording, "", *span)])
