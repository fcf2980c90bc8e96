"""The thesis's UGAD (7.4), made sound for a handful of screenings.

The 13 features are the same. Each is taken on a scale where it is roughly Gaussian, and against a
predictive distribution whose variance is shrunk toward the expected. The sum of squared deviations
then has a known distribution, which gives the threshold without any labels.
"""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from statistics import median

from scipy.special import chdtrc

from analysis.anatomy import Group, Muscle
from analysis.metrics.dictionary import METRICS, Worse
from analysis.risk.baseline import Comparison, names_of
from analysis.risk.evidence import Concern
from analysis.risk.predictive import predict
from analysis.risk.reasons import Reason, percent, reason
from analysis.risk.variation import SCALES, peak_sd

DRILL_FEATURES = (
    "compensation",
    "bilateral_similarity",
    "target_imbalance",
    "explosiveness_left",
    "explosiveness_right",
)

_OVERLAP = 1.6  # the features are not independent: about this many tell what one would alone
_BYSTANDER_REACH = 3.0  # so that one sensor on a resting muscle cannot raise a flag by itself
_WORTH_SAYING = 1.5
_FEWEST_FOR_A_GAIN = 3  # sensors


@dataclass(frozen=True)
class _Deviation:
    score: float
    reason: Reason


def ugad(
    comparison: Comparison, spread: float, tested: Collection[Group | None] = ()
) -> Concern | None:
    """Whether anything in the drill is unlike the usual; None when nothing can be compared.

    `tested` is the groups that other drills load. A change that is all theirs is not this drill's.
    """
    changes = list(comparison.changes.values())
    gain = median(changes) if len(changes) >= _FEWEST_FOR_A_GAIN else 0.0
    found = [*_peaks(comparison, gain, spread), *_drill_features(comparison, gain, spread)]
    if not found:
        return None
    overlap = min(_OVERLAP, len(found))
    chance = chdtrc(len(found) / overlap, sum(each.score**2 for each in found) / overlap)
    found.sort(key=lambda each: -abs(each.score))
    told = [each for each in found if abs(each.score) > _WORTH_SAYING] or found[:1]
    moved = {Muscle(str(x)).group for each in told if (x := each.reason.values.get("muscle"))}
    if moved and moved <= set(tested):
        return Concern(max(float(chance), 0.5))
    return Concern(float(chance), tuple(each.reason for each in told))


def _peaks(comparison: Comparison, gain: float, spread: float) -> Iterator[_Deviation]:
    for site in comparison.changes:
        usual = predict(comparison.past_peaks(site), spread * peak_sd(site.muscle))
        score = abs(usual.normal_score(comparison.peaks[site] - gain))
        if site not in comparison.watched:
            score = min(score, _BYSTANDER_REACH)
        change, drills = percent(comparison.changes[site]), names_of([comparison])
        yield _Deviation(
            score,
            reason(
                "muscle_changed", **site.values, change_percent=change, drills=drills, screenings=1
            ),
        )


def _drill_features(comparison: Comparison, gain: float, spread: float) -> Iterator[_Deviation]:
    for key in DRILL_FEATURES:
        metric, scale = METRICS[key], SCALES[key]
        value, past = getattr(comparison.drill.metrics, key), comparison.past_values(key)
        if value is None or not past:
            continue
        expected_sd = spread * scale.expected_sd(comparison.drill)
        usual = predict([scale.forward(each) for each in past], expected_sd)
        score = usual.normal_score(scale.forward(value) - (gain if metric.has_amplitude else 0))
        if metric.worse is (Worse.HIGHER if score < 0 else Worse.LOWER):
            score = 0  # a change for the better
        yield _Deviation(
            score,
            reason(
                "metric_changed",
                metric=key,
                value=round(value, metric.decimals),
                usual=round(scale.back(usual.centre), metric.decimals),
                unit=comparison.unit,
                drills=names_of([comparison]),
            ),
        )
