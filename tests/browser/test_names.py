"""Finding names in files, folders and notes, in Chromium with no server behind the scripts."""

import pytest

from tests.browser.named_squad import ATHLETES, KEY

MATCH = """async ([paths, athletes, key]) => {
    const { matchFiles } = await import("/uploads/matching.js");
    const found = [...matchFiles(paths, athletes, new Map(Object.entries(key))).values()];
    return found.map(({ athlete, maybe }) => (maybe ? `${maybe.id}?` : athlete?.id));
}"""
NAMES_IN = """async ([text, key]) => {
    const { Names } = await import("/names/match.js");
    const { namesIn } = await import("/names/notes.js");
    const people = Object.entries(key).map(([pseudonym, name]) => ({ pseudonym, name }));
    return namesIn(text, new Names(people))[0]?.written;
}"""


@pytest.fixture
def whose(blank):
    """Gives each file's pseudonym, with a question mark if it is held for a check."""
    return lambda paths: dict(
        zip(paths, blank.evaluate(MATCH, [paths, ATHLETES, KEY]), strict=True)
    )


@pytest.mark.parametrize(
    ("path", "pseudonym"),
    [
        ("kite100_claw.csv", "Kite-100"),
        ("FARO_EMILE/take 7.csv", "Kite-100"),
        ("sorenodell.c3d", "Teal-300"),
        ("ODell 2025-09-01.csv", "Teal-300"),
        ("p12.csv", "Teal-300"),
        ("player 7.csv", "Wren-200"),
        ("VanDerMeer_soleus_L.csv", "Ibis-400"),
        ("T.Ashby-Cole MD1.csv", "Tern-500"),
        ("Preston glute bridge.csv", "Skua-600"),
        ("Emile Faro v Preston.csv", "Kite-100"),
        ("Swift-800.csv", "Swift-800"),
        ("Sam Reyes Crane-700.csv", "Crane-700"),
        ("Nando.csv", "Grebe-120"),
        ("Tom Preston.csv", "Skua-600?"),
        ("T_Preston.csv", "Skua-600?"),
        ("MD1 Jan Preston.csv", "Skua-600?"),
        ("Preston 5 Jan.csv", "Skua-600"),
        ("Tom Preston/Preston_claw.csv", "Skua-600?"),
        ("Tom Preston/Luke Preston.csv", "Skua-600"),
        ("Preston_L_soleus.csv", "Skua-600?"),
        ("vs Preston 1.csv", "Skua-600?"),
        ("Nando Silva.csv", "Grebe-120?"),
        ("Luke Preston/Tom Preston.csv", "Skua-600?"),
        ("Luke Park/Tom Preston.csv", "Skua-600?"),
        ("Emile.csv", "Kite-100?"),
        ("Faro.csv", None),
        ("Sam Reyes.csv", None),
        ("glute bridge.csv", None),
        ("claw.csv", None),
        ("MD1 take 7 adductor longus.csv", None),
        ("Kite-100 P-12.csv", None),
        ("Kite-100/P-12.csv", None),
    ],
)
def test_a_file_is_matched_only_when_there_is_no_doubt(whose, path, pseudonym):
    assert whose([path]) == {path: pseudonym}


@pytest.mark.parametrize(
    "expected",
    [
        {"Preston/take 1.csv": None, "Preston/take 2.csv": None},
        {"v Preston North End/take 1.csv": None, "v Preston North End/ODell.csv": "Teal-300"},
        {
            "Luke Preston/D1.csv": "Kite-100",
            "Luke Preston/p12.csv": "Teal-300",
            "Luke Preston/1.csv": None,
        },
        {"Preston/1.csv": "Skua-600?", "Preston/ODell.csv": "Teal-300", "Albion/1.csv": None},
        {"Albion/Preston/1.csv": "Skua-600", "Albion/ODell/1.csv": "Teal-300"},
        {
            "Preston_ODell.csv": "Teal-300",
            "Preston_Law.csv": "Finch-110",
            "Preston_Meer.csv": "Ibis-400",
            "Preston_9.csv": None,
        },
        {"Preston/1.csv": "Skua-600?", "Preston/2.csv": "Skua-600?", "Emile Faro.csv": "Kite-100"},
        {"Preston/Tom Jones.csv": "Skua-600?", "ODell/1.csv": "Teal-300"},
        {"Preston/Plot and Store 1.csv": "Skua-600", "ODell/Plot and Store 2.csv": "Teal-300"},
    ],
    ids=[
        *("opponent", "with a name", "holds several", "beside another", "one each"),
        *("in every name", "beside a file", "holds a stranger", "a vendor's words"),
    ],
)
def test_what_many_athletes_files_share_is_no_clue(whose, expected):
    assert whose(list(expected)) == expected


@pytest.mark.parametrize(
    ("note", "name"),
    [
        ("Émile Faro was late", "Émile Faro"),
        ("Seen: FARO, Emile", "FARO Emile"),
        ("preston's calf is tight", "preston"),
        ("Ask van der Meer", "van der Meer"),
        ("Joost felt it", "Joost"),
        ("Long was late", "Long"),
        ("will bridge was late", "will bridge"),
        ("Tight long head after a long run; will redo the claw and the glute bridge", None),
        ("Swapped with Swift-800", None),
    ],
)
def test_a_name_is_found_in_a_note_but_an_everyday_word_is_not(blank, note, name):
    assert blank.evaluate(NAMES_IN, [note, KEY]) == name
