"""The squad side by side. Only athletes who did the same test are ranked."""

from collections import Counter
from collections.abc import Mapping

from analysis.assessments.outcome import Column, Metric, Outcome, Plot, Series, Style, Table
from analysis.assessments.paddling.scores import SCHEMES, places

_LEADING = "target_error_linear_pct"


def rank(outcomes: Mapping[str, Outcome]) -> Outcome:
    scored = {name: x for name, x in outcomes.items() if x.values.get(_LEADING) is not None}
    tests = Counter(sorted(x.condition for x in scored.values()))
    test = max(tests, key=lambda each: tests[each], default="")
    ranked = {name: x for name, x in scored.items() if x.condition == test}
    left_out = [(name, _why(x)) for name, x in sorted(outcomes.items()) if name not in ranked]
    errors, fluidities = _scores(ranked, "target_error"), _scores(ranked, "fluidity")
    tables = []
    if errors:
        note = (
            "In points of maximum power. The highest score is first, so overshooting a target "
            "ranks above meeting it. The last column ranks by nearness to the target."
        )
        tables.append(_table("target_error", "Target error", errors, note, highest_first=True))
    if fluidities:
        note = "The SD of power, in points of maximum power. The steadiest is first."
        tables.append(_table("fluidity", "Fluidity", fluidities, note, highest_first=False))
    if left_out:
        columns = Column("athlete", "Athlete"), Column("reason", "Why")
        tables.append(Table.of("left_out", "Not ranked", columns, left_out))
    warnings = []
    if len(ranked) < 2:
        warnings.append("A ranking needs two athletes with the same test and a maximum power.")
    if unsteady := sorted(errors.keys() - fluidities.keys()):
        warnings.append(f"Too few tempos to be ranked for fluidity: {', '.join(unsteady)}.")
    metrics = (
        Metric("test", "Test", test or None, missing="Nobody has a target error yet.",
               meaning="The ergometer and the targets that most of the squad share."),
        Metric("ranked", "Ranked", len(ranked), meaning="Athletes whose latest result is of it."),
        Metric("left_out", "Not ranked", len(left_out), meaning="The last table says why."),
    )  # fmt: skip
    plots = (_plot(errors),) if errors else ()
    return Outcome(metrics, tuple(tables), plots, tuple(warnings), test)


def _why(outcome: Outcome) -> str:
    lacking = next((x.missing for x in outcome.metrics if x.key == _LEADING), "It has no score.")
    return lacking or f"A different test: {outcome.condition}."


def _scores(outcomes: Mapping[str, Outcome], measure: str) -> dict[str, list[float]]:
    found = {}
    for name, outcome in sorted(outcomes.items()):
        values = (outcome.values.get(f"{measure}_{scheme}_pct") for scheme in SCHEMES)
        if len(known := [float(x) for x in values if x is not None]) == len(SCHEMES):
            found[name] = known
    return found


def _table(
    key: str, title: str, scores: dict[str, list[float]], note: str, *, highest_first: bool
) -> Table:
    by_scheme = list(zip(*scores.values(), strict=True))
    ranks = [places([-x if highest_first else x for x in each]) for each in by_scheme]
    columns = [Column("athlete", "Athlete")]
    columns += [Column(f"{x}_rank", f"{x.capitalize()} rank") for x in SCHEMES]
    columns += [Column(f"{x}_pct", f"{x.capitalize()} score", "points", 2) for x in SCHEMES]
    nearness = [places([abs(x) for x in by_scheme[0]])] * highest_first
    columns += [Column("nearness_rank", "Nearest, linear")] * highest_first
    rows = zip(scores, *ranks, *by_scheme, *nearness, strict=True)
    return Table.of(key, title, columns, sorted(rows, key=lambda row: row[1]), note)


def _plot(errors: dict[str, list[float]]) -> Plot:
    names = sorted(errors, key=lambda name: -errors[name][0])
    bars = Series.of("Linear score", range(len(names)), [errors[x][0] for x in names], Style.BARS)
    return Plot("target_error", "Target error", "", "Points", (bars,), x_names=tuple(names))
