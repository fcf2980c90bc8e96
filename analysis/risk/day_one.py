"""The checks that need no baseline of the athlete's own."""

from collections.abc import Iterator, Sequence
from math import exp, hypot, sqrt
from statistics import fmean, median

from scipy.special import ndtr

from analysis.anatomy import Group, Side
from analysis.metrics.balance import HEALTHY_COMPENSATION
from analysis.metrics.dictionary import METRICS, Worse
from analysis.risk import wording
from analysis.risk.baseline import Comparison
from analysis.risk.chance import Concern, evenly
from analysis.risk.predictive import predict
from analysis.risk.results import FULL_BASELINE
from analysis.risk.variation import SCALES, target_sd

# In %. The thesis's anomaly of 1 is for a hamstring drill. One with a single target sensor a leg
# crosses it far more often when healthy, the variable adductor's most of all.
_ANOMALY_LIMITS = {Group.HAMSTRING: 1.0, Group.ADDUCTOR: 5.0, Group.SOLEUS: 2.5, None: 2.5}
_SIMILARITY_LIMITS = {Group.HAMSTRING: 85.0, Group.ADDUCTOR: 75.0, Group.SOLEUS: 75.0, None: 75.0}

_LASTING_SD = 0.08  # of the log ratio of a healthy athlete's legs
_SQUAD_FEATURES = ("compensation", "bilateral_similarity", "target_imbalance")
_SQUAD_SHARE = 0.25
_SQUAD_WEIGHT = 3  # a light prior: enough that a few like team-mates do not make a narrow range


def checks(drills: Sequence[Comparison], squad: Sequence[Comparison]) -> list[Concern]:
    """The left-right difference and the squad's range, for drills that load one muscle group."""
    ranges = [concern for each in squad for concern in _against_squad(each)]
    return [
        *evenly(list(_left_against_right(drills)), 1 - _SQUAD_SHARE),
        *evenly(ranges, _SQUAD_SHARE),
    ]


def limits(
    group: Group | None, drills: Sequence[Comparison], false_alarm_rate: float
) -> Iterator[Concern]:
    """The anomaly and the similarity against fixed limits.

    It is the median drill that counts, so that more drills do not cross a limit more often. A value
    at its limit weighs as much as a test at the threshold.
    """
    if anomalies := _values(drills, "recruitment_anomaly"):
        # It also rises as compensation falls under 10, which is no cause for concern.
        high = {
            each: value * ((each.drill.metrics.compensation or 0) > HEALTHY_COMPENSATION)
            for each, value in anomalies.items()
        }
        value, limit = median(high.values()), _ANOMALY_LIMITS[group]
        words = f"Recruitment anomaly {value:.2f}% {wording.in_drills(high)}"
        reason = f"{words}, over the limit of {limit:g}%."
        yield Concern(false_alarm_rate ** (value / limit), (reason,))
    if similarities := _values(drills, "bilateral_similarity"):
        value, limit = median(similarities.values()), _SIMILARITY_LIMITS[group]
        words = f"Bilateral similarity {value:.1f}% {wording.in_drills(similarities)}"
        reason = f"{words}, under the limit of {limit:g}%."
        yield Concern(false_alarm_rate ** ((100 - value) / (100 - limit)), (reason,))


def _values(drills: Sequence[Comparison], key: str) -> dict[Comparison, float]:
    found = {each: getattr(each.drill.metrics, key) for each in drills}
    return {each: value for each, value in found.items() if value is not None}


def _left_against_right(drills: Sequence[Comparison]) -> Iterator[Concern]:
    imbalances = _values(drills, "amplitude_imbalance")
    if not imbalances:
        return
    # The day's placement is in every drill, so their mean is taken to vary as much as one does.
    ratio = fmean(SCALES["amplitude_imbalance"].forward(value) for value in imbalances.values())
    sd = hypot(sqrt(2) * fmean(target_sd(each.drill) for each in imbalances), _LASTING_SD)
    weaker = Side.LEFT if ratio < 0 else Side.RIGHT
    muscles = wording.listed(
        site.muscle.words
        for each in imbalances
        for site in each.peaks
        if site.muscle and site.side is weaker and each.loads(site)
    )
    words = f"{weaker} {muscles} {1 - exp(-abs(ratio)):.0%} under the {weaker.other}"
    reason = wording.sentence(f"{words} {wording.in_drills(imbalances)}")
    yield Concern(2 * float(ndtr(-abs(ratio) / sd)), (reason,), weaker)


def _against_squad(squad: Comparison) -> Iterator[Concern]:
    for key in _SQUAD_FEATURES:
        metric, scale = METRICS[key], SCALES[key]
        value, theirs = getattr(squad.drill.metrics, key), squad.past_values(key)
        if value is None or len(theirs) < FULL_BASELINE:
            continue
        values = [scale.forward(each) for each in theirs]
        usual = predict(values, scale.expected_sd(squad.drill), _SQUAD_WEIGHT)
        above = usual.chance_above(scale.forward(value))
        tails = {Worse.HIGHER: above, Worse.LOWER: 1 - above}
        low, high = (metric.text(scale.back(end)) for end in usual.interval(0.95))
        words = f"{metric.title} {metric.text(value)} {wording.in_drills([squad])}"
        reason = f"{words}, outside the squad's range of {low} to {high}."
        yield Concern(tails.get(metric.worse, 2 * min(above, 1 - above)), (reason,))
