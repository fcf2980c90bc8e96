import numpy as np
import pytest

import analysis
from analysis import DrillBook, InputError
from analysis.classify.embed import Excerpt
from analysis.classify.encoder import Encoder
from analysis.classify.tuning import Lesson, fine_tune
from tests.analysis.recordings import simulated


def lessons(athletes):
    """Two drills that any encoder tells apart, by which channel is louder."""
    rng = np.random.default_rng(0)
    return [
        Lesson(str(athlete), name, Excerpt(("a", "b"), rng.normal(size=(4, 2, 200)) * gains, ()))
        for athlete in range(athletes)
        for name, gains in (("first", [[5], [1]]), ("second", [[1], [5]]))
    ]


def test_too_few_athletes_are_refused_with_the_counts():
    with pytest.raises(InputError, match=r"Athletes so far: (first|second) 5, (first|second) 5"):
        fine_tune(lessons(5))


def test_a_tie_is_no_win_and_the_new_weights_are_a_version_of_their_own():
    tuning = fine_tune(lessons(6), steps=3)
    assert (tuning.right_before, tuning.right_after, tuning.wins) == (12, 12, False)
    assert tuning.version != Encoder.shipped().version
    book = DrillBook((), encoder=tuning.weights)
    screening = analysis.analyse(simulated("adductor_squeeze").recording, book=book)
    assert screening.models["encoder"] == screening.drills[0].embedding.version == tuning.version


def test_it_wins_against_an_encoder_that_does_worse_on_athletes_held_out():
    broken = Encoder.load()  # made deaf to all but the level, which here says nothing
    broken.head[-1].weight.data *= 0
    broken.shape_weights.data *= 0
    rng = np.random.default_rng(1)
    taught = [
        Lesson(str(athlete), str(smooth), Excerpt(("a",), np.cumsum(x, -1) if smooth else x, ()))
        for athlete in range(9)
        for smooth in (False, True)
        for x in [rng.normal(size=(4, 1, 200)) * rng.lognormal(0, 3)]
    ]
    tuning = fine_tune(taught, broken.to_bytes(), steps=3)
    assert tuning.right_after == 18
    assert tuning.wins
