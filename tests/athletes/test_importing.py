import pytest

from athletes.models import Appearance, Athlete, Injury, Match, Squad
from athletes.roster import enrol
from clubapp.accounts.models import Role
from tests.cast import fresh, hire


def send(person, table, *rows):
    address = f"/{table}/import/"
    return person.browser.post(address, list(rows), content_type="application/json").json()


def test_a_roster_makes_its_squads_and_gives_pseudonyms_in_row_order(physio):
    rows = [{"external_id": "P1", "squad": "First team"}, {"squad": "FIRST TEAM"}, {}]
    made = [
        Athlete.objects.get(pseudonym=each["pseudonym"])
        for each in send(physio, "roster", *rows)["saved"]
    ]
    squad = Squad.objects.get()
    assert [(each.external_id, each.squad) for each in made] == [
        ("P1", squad),
        ("", squad),
        ("", None),
    ]


def test_one_bad_row_is_named_and_saves_none(physio):
    answer = send(physio, "roster", {"external_id": "P1", "squad": "U21"}, {"external_id": "P1"})
    assert list(answer["errors"]) == ["1"]
    assert (Athlete.objects.count(), Squad.objects.count()) == (0, 0)


def test_a_known_athlete_keeps_what_the_row_leaves_blank(physio):
    athlete = enrol(physio.access, external_id="P1")
    send(physio, "roster", {"athlete": athlete.pk, "external_id": "", "squad": "U21"})
    assert (fresh(athlete).external_id, fresh(athlete).squad.name) == ("P1", "U21")


def test_a_trial_saves_nothing_and_its_pseudonyms_are_enrolled_once(physio):
    rows = [{"squad": "U21"}, {"external_id": "P1"}]
    trial = physio.browser.post("/roster/import/?trial", rows, content_type="application/json")
    assert (Athlete.objects.count(), Squad.objects.count()) == (0, 0)
    offered = [each["pseudonym"] for each in trial.json()["saved"]]
    rows = [row | {"new_pseudonym": each} for row, each in zip(rows, offered, strict=True)]
    for is_new in (True, False):
        saved = send(physio, "roster", *rows)["saved"]
        assert saved == [{"pseudonym": each, "is_new": is_new} for each in offered]
    assert Athlete.objects.count() == 2


@pytest.mark.parametrize("pseudonym", ["Smith-123", "Kite-1", "Kite-100 Smith", "Kite-100\x00"])
def test_a_pseudonym_that_could_hold_a_name_is_refused(physio, pseudonym):
    assert "cannot be used" in send(physio, "roster", {"new_pseudonym": pseudonym})["errors"]["0"]


def test_the_pseudonym_of_an_unseen_athlete_changes_nothing(club, athlete):
    limited = hire(club, "youth@home.test", Role.PHYSIO, all_squads=False)
    row = {"new_pseudonym": athlete.pseudonym, "external_id": "P9"}
    assert "cannot be used" in send(limited, "roster", row)["errors"]["0"]


def test_importing_matches_again_corrects_them(physio, athlete, teammate):
    row = {"athlete": athlete.pk, "date": "2025-08-31", "minutes": "90", "opponent": "Albion"}
    send(physio, "matches", row, row | {"athlete": teammate.pk})
    send(physio, "roster", {"athlete": athlete.pk, "squad": "U21"})
    assert not send(physio, "matches", row | {"minutes": "75"})["saved"][0]["is_new"]
    assert sorted(Match.objects.get().appearances.values_list("minutes", flat=True)) == [75, 90]
    assert "another opponent" in send(physio, "matches", row | {"opponent": "City"})["errors"]["0"]


def test_importing_the_same_injury_log_again_changes_nothing(physio, athlete):
    row = {"athlete": athlete.pk, "date": "2025-08-31", "group": "hamstring", "side": "left"}
    answers = [send(physio, "injuries", row) for _ in range(2)]
    assert all("errors" not in each for each in answers), answers
    assert Injury.objects.count() == 1


def test_importing_an_injury_again_adds_to_it(physio, athlete):
    row = {"athlete": athlete.pk, "date": "2025-08-31", "side": "left"}
    send(physio, "injuries", row | {"group": "biceps_femoris", "contact": "true"})
    send(
        physio,
        "injuries",
        row | {"muscle": "hamstring", "returned_on": "2025-09-20", "contact": ""},
    )
    injury = Injury.objects.get()
    assert (injury.group, injury.muscle, injury.contact) == ("hamstring", "biceps_femoris", True)
    assert str(injury.returned_on) == "2025-09-20"


@pytest.mark.parametrize(
    ("first", "second", "stored"),
    [
        ("calf", "soleus", ["Soleus"]),
        ("soleus", "calf", ["Soleus"]),
        ("other", "acl", ["ACL"]),
        ("acl", "knee", ["ACL"]),
        ("knee", "ankle", ["Ankle", "Knee"]),
        ("hamstring", "concussion", ["Concussion", "Hamstring"]),
    ],
)
def test_an_injury_keeps_its_most_exact_description(physio, athlete, first, second, stored):
    for site in (first, second):
        send(physio, "injuries", {"athlete": athlete.pk, "date": "2025-08-31", "group": site})
    assert sorted(map(str, Injury.objects.all())) == stored


@pytest.mark.parametrize(
    ("table", "change", "message"),
    [
        ("matches", {"minutes": "900"}, "Minutes"),
        ("matches", {"date": "2925-08-31"}, "future"),
        ("matches", {"opponent": "\x00"}, "Opponent"),
        ("matches", {"athlete": "nobody"}, "not on your roster"),
        ("injuries", {"muscle": "gracilis"}, "must agree"),
        ("injuries", {"other_kind": "acl"}, "must agree"),
        ("injuries", {"group": ""}, "Give a muscle"),
        ("injuries", {"returned_on": "2025-01-01"}, "before the injury"),
    ],
)
def test_an_impossible_row_says_why(physio, athlete, table, change, message):
    row = {"athlete": athlete.pk, "date": "2025-08-31", "minutes": "90", "group": "soleus"}
    assert message in send(physio, table, row | change)["errors"]["0"]


@pytest.mark.parametrize(
    "body",
    [b"", b"PK\x03\x04", b"[" * 9999, b'[{"a": 1}]', b'[{"a": "\xff"}]', [{}] * 2001],
    ids=range(6),
)
def test_anything_but_a_short_list_of_rows_is_refused(physio, body):
    response = physio.browser.post("/roster/import/", body, content_type="application/json")
    assert (response.status_code, Athlete.objects.count()) == (400, 0)


def test_nobody_imports_for_another_club_or_squad(club, outsider, athlete):
    limited = hire(club, "youth@home.test", Role.PHYSIO, all_squads=False)
    row = {"athlete": athlete.pk, "date": "2025-08-31", "minutes": "90", "group": "soleus"}
    for person in (outsider, limited):
        for table in ("roster", "matches", "injuries"):
            assert "not on your roster" in send(person, table, row)["errors"]["0"]
    assert "not one of your squads" in send(limited, "roster", {"squad": "New"})["errors"]["0"]
    assert (Appearance.objects.count(), Injury.objects.count()) == (0, 0)
