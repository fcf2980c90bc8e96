"""The checks that need no baseline of the athlete's own."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from math import copysign, hypot, sqrt
from statistics import fmean, median

from scipy.special import ndtr

from analysis.anatomy import Group, Muscle, Side
from analysis.metrics.balance import HEALTHY_COMPENSATION
from analysis.metrics.dictionary import METRICS, Worse
from analysis.risk.baseline import Comparison, activity, by_site, names_of
from analysis.risk.evidence import Concern, sharing
from analysis.risk.predictive import predict
from analysis.risk.reasons import percent, reason
from analysis.risk.results import FULL_BASELINE
from analysis.risk.variation import SCALES, peak_sd
from analysis.screening import Drill

# In %. The thesis's anomaly of 1 is for a hamstring drill. One with a single target sensor a leg
# crosses it far more often when healthy, the variable adductor's most of all.
_ANOMALY_LIMITS = {Group.HAMSTRING: 1.0, Group.ADDUCTOR: 5.0, Group.SOLEUS: 2.5, None: 2.5}
_SIMILARITY_LIMITS = {Group.HAMSTRING: 85.0, Group.ADDUCTOR: 75.0, Group.SOLEUS: 75.0, None: 75.0}
_WIDE, _BORNE_OUT = 0.7, 0.4  # log ratios of left to right
_LOUDEST_NOISE = 0.2  # of the sensors' pooled RMS

# The lasting log ratio of a healthy muscle pair, as (share of pairs, SD). Some differ fourfold.
_LASTING = ((0.8, 0.2), (0.2, 1.6))
_NEW_SDS = 1.5  # by which a difference must exceed what earlier screenings showed
_SQUAD_FEATURES = ("compensation", "bilateral_similarity", "target_imbalance")
_SQUAD_SHARE = 0.2
_SQUAD_WEIGHT = 3  # a light prior: enough that a few like team-mates do not make a narrow range


def checks(drills: Sequence[Comparison], squad: Sequence[Comparison]) -> Iterator[Concern]:
    """The left-right difference and the squad's range, for drills that load one muscle group."""
    yield from sharing(1 - _SQUAD_SHARE, list(_left_against_right(drills)))
    yield from sharing(_SQUAD_SHARE, [x for each in squad for x in _against_squad(each)])


def limits(
    group: Group | None, drills: Sequence[Comparison], false_alarm_rate: float
) -> Iterator[Concern]:
    """The anomaly and the similarity against fixed limits.

    It is the median drill that counts, so that more drills do not cross a limit more often. A value
    at its limit weighs as much as a test at the threshold. From the second screening on, the
    athlete's own first says more than a limit, which some healthy legs cross every week.
    """
    first = [each for each in drills if not each.size and _quiet(each.drill)]
    first = [each for each in first if not _one_pair_alone(each.drill)]
    for key, code, limit, ideal in (
        ("recruitment_anomaly", "metric_over_limit", _ANOMALY_LIMITS[group], 0),
        ("bilateral_similarity", "metric_under_limit", _SIMILARITY_LIMITS[group], 100),
    ):
        measured = [each for each in first if getattr(each.drill.metrics, key) is not None]
        if (value := _median(key, (each.drill for each in measured))) is None:
            continue
        shown = round(value, METRICS[key].decimals)
        said = reason(code, metric=key, value=shown, limit=limit, drills=names_of(measured))
        yield Concern(false_alarm_rate ** ((value - ideal) / (limit - ideal)), (said,), share=None)


def _quiet(drill: Drill) -> bool:
    """Noise that nears the sample entropy's tolerance is counted as recruitment."""
    channels = drill.metrics.channels
    pooled = sqrt(fmean([each.rms**2 for each in channels if each.rms] or [0]))
    return all((each.resting_noise or 0) <= _LOUDEST_NOISE * pooled for each in channels)


def _one_pair_alone(drill: Drill) -> bool:
    """Whether one muscle differs widely between the legs, and no other bears that out.

    That is how a healthy but uneven athlete looks. It is left to the test of left against right.
    """
    ratios = _ratios([drill], targets_only=False)
    widest = max(ratios, key=lambda muscle: abs(ratios[muscle]), default=None)
    if widest is None or abs(ratios[widest]) < _WIDE:
        return False
    sign = copysign(1, ratios.pop(widest))
    partners = [sign * ratio for muscle, ratio in ratios.items() if muscle.group is widest.group]
    helpers = [-sign * ratio for ratio in ratios.values()]
    return fmean(partners or helpers or [0]) < _BORNE_OUT


def _median(key: str, drills: Iterable[Drill]) -> float | None:
    values = []
    for metrics in (each.metrics for each in drills):
        # The anomaly also rises as compensation falls under 10, which is no cause for concern.
        low = key == "recruitment_anomaly" and (metrics.compensation or 0) <= HEALTHY_COMPENSATION
        if (value := getattr(metrics, key)) is not None:
            values.append(0.0 if low else value)
    return median(values) if values else None


def _left_against_right(drills: Sequence[Comparison]) -> Iterator[Concern]:
    """Every target must be lower on the one leg, since a single healthy pair can differ widely."""
    paired = [each for each in drills if _ratios([each.drill])]
    if not (ratios := _ratios(each.drill for each in paired)):
        return
    before = _ratios(drill for each in paired for drill in each.past)
    known = [muscle for muscle in ratios if muscle in before]
    days = max(each.size for each in paired) or 1
    sd = sqrt(2 * (1 + 1 / days) * sum(peak_sd(x) ** 2 for x in known)) / (len(known) or 1)
    for side, sign in ((Side.LEFT, -1), (Side.RIGHT, 1)):
        least = min(sign * ratio for ratio in ratios.values())
        is_new = not known or sign * fmean(ratios[x] - before[x] for x in known) > _NEW_SDS * sd
        chance = _chance_of_pairs([sign * ratio for ratio in ratios.values()], list(ratios))
        if least <= 0 or not is_new:
            yield Concern(max(chance, 0.5), side=side)
            continue
        said = (
            reason(
                "legs_differ",
                side=side,
                other_side=side.other,
                muscle=muscle,
                difference_percent=-percent(-abs(ratios[muscle])),
                drills=names_of(paired),
            )
            for muscle in sorted(ratios, key=lambda muscle: -abs(ratios[muscle]))
        )
        yield Concern(chance, tuple(said), side)


def _chance_of_pairs(differences: Sequence[float], muscles: Sequence[Muscle]) -> float:
    """That a healthy athlete's pairs all differ this much. No pair counts for more than the next.

    One pair's chance is mostly set by how wide the rare lasting differences are.
    """
    least = min(differences)
    chance = 1.0
    for muscle in muscles:
        day = sqrt(2) * peak_sd(muscle)
        chance *= sum(share * float(ndtr(-least / hypot(day, sd))) for share, sd in _LASTING)
    return chance


def _ratios(drills: Iterable[Drill], *, targets_only: bool = True) -> dict[Muscle, float]:
    """The log of left over right for each target. The day's placement is in every drill."""
    found = defaultdict(list)
    for drill in drills:
        levels = by_site(drill, activity)
        for site, left in levels.items():
            right = levels.get(site._replace(side=Side.RIGHT))
            wanted = site.muscle in drill.targets or not targets_only
            if site.side is Side.LEFT and site.muscle and wanted and right is not None:
                found[site.muscle].append(left - right)
    return {muscle: fmean(found[muscle]) for muscle in Muscle if muscle in found}


def _against_squad(squad: Comparison) -> Iterator[Concern]:
    for key in _SQUAD_FEATURES:
        metric, scale = METRICS[key], SCALES[key]
        value, theirs = getattr(squad.drill.metrics, key), squad.past_values(key)
        if value is None or len(theirs) < FULL_BASELINE:
            continue
        values = [scale.forward(each) for each in theirs]
        # A team-mate who is far from the rest is healthy too, and so is no wild value.
        usual = predict(values, scale.expected_sd(squad.drill), _SQUAD_WEIGHT, robust=False)
        above = usual.chance_above(scale.forward(value))
        tails = {Worse.HIGHER: above, Worse.LOWER: 1 - above}
        low, high = (round(scale.back(end), metric.decimals) for end in usual.interval(0.95))
        said = reason(
            "outside_squad",
            metric=key,
            value=round(value, metric.decimals),
            low=low,
            high=high,
            drills=names_of([squad]),
        )
        yield Concern(tails.get(metric.worse, 2 * min(above, 1 - above)), (said,))
