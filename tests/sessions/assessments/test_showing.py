"""How any outcome is shown, with made-up ones whose figures are known."""

import datetime

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils.html import strip_tags

from analysis import Side
from analysis.assessments import KINDS
from analysis.assessments.outcome import Column, Metric, Outcome, Plot, Series, Style, Table
from sessions.assessments import results
from sessions.assessments.display.plots import plot_rows
from sessions.assessments.display.readings import Measured, Reading
from sessions.assessments.display.styles import drawings
from sessions.models import Assessment
from tests.cast import DAY
from tests.sessions.reports.test_reports import MARKUP, rows_of, text_of


def stored(athlete, week, outcome, kind=KINDS[-1]):
    date = DAY + datetime.timedelta(weeks=week)
    assessment = Assessment.objects.create(athlete=athlete, kind=kind, date=date)
    results.store(assessment, outcome)
    return assessment


def reach(value, condition="barefoot"):
    return Outcome((Metric("reach_cm", "Reach", value, "cm", headline=True),), condition=condition)


def words_at(person, path):
    return " ".join(strip_tags(person.browser.get(path).text).split())


def plot(*series, **options):
    return Plot("plot", "Plot", "Across", "Up", series, **options)


def test_a_figure_is_set_against_the_last_of_its_condition_and_the_last_before_an_injury(
    physio, athlete
):
    athlete.injuries.create(date=DAY + datetime.timedelta(weeks=1), group="hamstring")
    first = stored(athlete, 0, reach(60.0))
    stored(athlete, 1, reach(20.0))  # on the day of the injury
    stored(athlete, 2, reach(41.26))
    stored(athlete, 3, reach(None))
    stored(athlete, 4, reach(99.0, "shod"))
    seen = stored(athlete, 5, reach(52.04))
    stored(athlete, 6, reach(58.0))

    comparison = "Up 10.7 cm from 41.3 cm on 15 Sep 2025 Before the last injury: 60.0 cm"
    assert comparison in words_at(physio, seen.get_absolute_url())
    assert comparison in text_of(physio.browser.get(reverse("assessment-pdf", args=[seen.pk])))
    assert "Nothing earlier to compare" in words_at(physio, first.get_absolute_url())
    overview = words_at(physio, athlete.get_absolute_url())
    assert "Up 6.0 cm from 52.0 cm" in overview
    assert "Injury: hamstring, 8 Sep" in overview
    assert "Shod, 29 Sep 2025" in overview
    report = physio.browser.get(reverse("athlete-pdf", args=[athlete.pk]), {"date": seen.date})
    assert comparison in text_of(report)
    assert "58.0" not in text_of(report)


def course(*values):
    *earlier, now = (Measured(Assessment(), reach(each).metrics[0]) for each in values)
    return Reading(now, tuple(earlier), None)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (-0.8, -2.7, "Down 1.9 cm (further from 0)"),
        (-2.7, -0.8, "Up 1.9 cm (nearer 0)"),
        (-7.1, 5.1, "Up 12.2 cm (across 0)"),
        (-0.01, 2.0, "Up 2.0 cm"),
    ],
)
def test_a_signed_figure_says_whether_its_size_grew(old, new, words):
    assert course(old, new).change.replace("\u00a0", " ") == words


@pytest.mark.parametrize(
    ("values", "scale"),
    [
        ((99.0, 100.0), (94.5, 104.5)),
        ((20.0, 60.0), (20, 60)),
        ((0.0, 0.0), (0, 0.2)),
        ((-100.0, -99.0), (-104.5, -94.5)),
    ],
)
def test_a_small_change_is_drawn_small(values, scale):
    assert course(*values).scale == pytest.approx(scale)


def test_the_athletes_page_makes_no_more_queries_for_more_results(physio, athlete):
    def queries():
        with CaptureQueriesContext(connection) as made:
            physio.browser.get(athlete.get_absolute_url())
        return len(made)

    queries()  # the audit log notes only a first view
    with_none = queries()
    for week in range(3):
        for kind in KINDS:
            stored(athlete, week, reach(50.0 + week), kind)
    assert queries() == with_none


def test_text_stays_text_and_one_reason_is_given_once(physio, athlete):
    text = f"=<script>{MARKUP}"
    series = [Series.of(text, [0, 1, 2], [1, float("nan"), -2], style) for style in Style]
    outcome = Outcome(
        (
            Metric("said", text, text, headline=True, meaning=text),
            *(Metric(key, key, None, missing="No load was given.") for key in ("Work", "Power")),
        ),
        (Table.of("rows", text, [Column("a", text), Column("b", "B", "N")], [(text, None)]),),
        (
            Plot("all", text, text, text, tuple(series), text, x_names=(text,) * 3),
            plot(Series.of("", [], []), small=True),
            plot(Series.of("Flat", [1], [0]), equal_axes=True, y_names=(text,)),
        ),
        (text,),
        text,
    )
    assessment = stored(athlete, 0, outcome)

    page = physio.browser.get(assessment.get_absolute_url()).text
    assert "=<script>" not in page
    assert page.count("No load was given.") == 1
    assert "Work; Power" in page
    assert text in text_of(physio.browser.get(reverse("assessment-pdf", args=[assessment.pk])))
    table = physio.browser.get(reverse("assessment-csv", args=[assessment.pk]), {"table": "rows"})
    assert rows_of(table.content) == [{f"'{text}": f"'{text}", "B (N)": ""}]


def test_sides_and_names_keep_their_colours_and_no_two_lines_look_alike():
    def line(name, side=None):
        return Series.of(name, [0, 1], [0, 1], side=side)

    legs = [line(name, side) for name in ("Calf", "Shin") for side in Side]
    many = [line(str(at)) for at in range(14)]
    first, second = drawings([plot(*legs, *many), plot(many[1], many[0], legs[1])])

    assert len({(each.colour, each.dash) for each in first.strokes}) == 18
    colours = {each.name: each.colour for each in first.key}
    assert (colours["Calf, left"], colours["Shin, right"]) == ("left", "right")
    assert [each.colour for each in second.strokes] == [colours["1"], colours["0"], "right"]


@pytest.mark.parametrize(
    ("places", "spans"), [((0, 1), [(-0.4, 0.4), (0, 0.4)]), ((2, 3), [(-0.4, 0.8)] * 2)]
)
def test_bars_stand_side_by_side_only_where_they_share_a_place(places, spans):
    bars = [Series.of(str(at), x, [1, 2], Style.BARS) for at, x in enumerate([(0, 1), places])]
    (drawing,) = drawings([plot(*bars)])
    assert [(each.bar_offset, each.bar_width) for each in drawing.strokes] == spans


def test_equal_axes_print_a_square_as_a_square():
    (row,) = plot_rows([plot(Series.of("Diagonal", [10, 12], [-1, 1]), equal_axes=True)])
    (laid_out,) = row["plots"]
    (((left, bottom), (right, top)),) = laid_out["strokes"][0]["runs"]
    assert right - left == pytest.approx(top - bottom, abs=0.02)
    assert {(bottom, "-1"), (top, "1")} <= set(laid_out["y_ticks"])
