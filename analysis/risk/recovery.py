"""Return to play: whether a leg's loss since before the injury is shown to be under a margin."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from math import log1p

from analysis.anatomy import Group, Side
from analysis.errors import InputError
from analysis.findings import Symptom, chosen
from analysis.risk.deficits import MOST_DAYS, Deficit, deficits
from analysis.risk.reasons import Reason, percent, reason, texts
from analysis.risk.rehab_range import MuscleRecovery, back_in_range, muscle_recoveries
from analysis.risk.results import ALARMS, FULL_BASELINE, Flag, RecoveryVerdict, Source
from analysis.risk.sensors import without_suspects
from analysis.risk.sources.pain import described
from analysis.risk.variation import Variation
from analysis.risk.verdict import assess
from analysis.screening import History, Screening, SetAside

__all__ = ["MuscleRecovery", "Recovery", "RecoveryVerdict", "return_to_play"]

MARGIN = 0.15  # the loss that the interval must rule out
_USUAL_MARGIN = 2 / 3  # of that: the estimate itself must be within the common margin of 10%
_LOSSES = ("muscle_changed", "muscle_behind", "legs_differ", "force_changed", "forces_differ")
_UNSEEN = ("target_not_measured", "leg_not_judged", "force_too_high")


@dataclass(frozen=True)
class Recovery:
    muscles: tuple[MuscleRecovery, ...]
    in_range: bool | None  # today is not shown to differ, which is no proof of recovery
    reasons: tuple[str, ...]  # for the verdict
    verdict: RecoveryVerdict = RecoveryVerdict.CANNOT_TELL
    deficits: tuple[Deficit, ...] = ()
    reason_codes: tuple[Reason, ...] = ()


def return_to_play(
    screening: Screening,
    baseline: Sequence[Screening],
    group: Group | None = None,
    *,
    spread: float = 1.0,
    side: Side | None = None,
    earlier: Sequence[Screening] = (),
    margin: float = MARGIN,
) -> Recovery:
    """Set a rehab screening against the safe screenings from before an injury to `group`.

    `earlier` holds the rehab days before it, oldest first; the latest are pooled with it. With no
    `side` both legs must have recovered, and with no `group` every group that was screened.
    """
    if not 0 < margin < 1:
        raise InputError(f"A margin is a share of the usual between 0 and 1, not {margin}.")
    group, side = group and chosen(Group, group), side and chosen(Side, side)
    history: History = [*baseline, *map(SetAside, earlier)]
    today, sound, suspects, _ = without_suspects(screening, history)
    risk = assess(screening, baseline, spread=spread)
    flag = next((each for each in risk.groups if each.group is group), risk)
    muscles = muscle_recoveries(today, sound, spread)

    found = [
        each
        for each in deficits(today, sound, Variation.of(spread))
        if group in (None, each.group) and (side is None or each.side in (side, None))
    ]
    flags = [each for each in risk.groups if group in (None, each.group)]
    firm = _alarms((each for each in flags if not each.provisional), side)
    against = [*map(described, _pains(screening, group, side)), *firm]
    blind = [
        why
        for site, why in suspects.items()
        if site.muscle and group in (None, site.muscle.group) and side in (None, site.side)
    ]
    # A flag on a short baseline proves no loss, but no leg is cleared over it.
    if early := _alarms((each for each in flags if each.provisional), side):
        blind += [*early, reason("rehab_provisional", needed=FULL_BASELINE)]
    blind += _unseen(flags, side)
    verdict, reasons = _verdict(found, against, blind, side, margin)
    if not found:
        reasons.append(reason("rehab_no_baseline", group=group, side=side, needed=FULL_BASELINE))
    in_range = back_in_range(muscles, flag, group)
    return Recovery(muscles, in_range, texts(reasons), verdict, tuple(found), tuple(reasons))


def _verdict(
    found: Sequence[Deficit],
    against: Sequence[Reason],
    blind: Sequence[Reason],
    side: Side | None,
    margin: float,
) -> tuple[RecoveryVerdict, list[Reason]]:
    """Any evidence can hold an athlete back, and on each leg the surest must clear them."""
    if (
        shown := [each for each in found if each.high < 0 and not _within(each, margin)]
    ) or against:
        pains = [each for each in against if each.code == "pain"]
        return RecoveryVerdict.NOT_YET, [*pains, *map(_told, shown)] if shown else list(against)
    legs = {(each.group, each.side) for each in found}
    surest = [
        min((x for x in found if (x.group, x.side) == leg), key=lambda x: x.high - x.low)
        for leg in sorted(legs, key=str)
    ]
    unsure = [each for each in surest if not _within(each, margin)]
    untested = [
        reason("rehab_other_leg", side=own.other)
        for group, own in sorted(legs, key=str)
        if side is None and own and (group, own.other) not in legs
    ]
    current = {(each.group, each.side) for each in found if each.current}
    untested += [
        reason("rehab_not_today", group=group, side=own)
        for group, own in sorted(legs - current, key=str)
    ]
    reasons = [*map(_told, found), *blind, *untested]
    if found and not (unsure or blind or untested):
        return RecoveryVerdict.RECOVERED, reasons
    return RecoveryVerdict.CANNOT_TELL, reasons + [
        _what_would_settle(x, margin) for x in unsure[:1]
    ]


def _within(deficit: Deficit, margin: float) -> bool:
    return deficit.low > log1p(-margin) and deficit.change > log1p(-_USUAL_MARGIN * margin)


def _pains(screening: Screening, group: Group | None, side: Side | None) -> Iterator[Symptom]:
    for each in screening.symptoms:
        there = each.group and group in (None, each.group)
        if each.pain and there and (side is None or each.side in (side, None)):
            yield each


def _alarms(flags: Iterable[Flag], side: Side | None) -> list[Reason]:
    """Today's own flag sees what a leg's mean can hide, such as one weak head."""
    said = _reasons_of_leg((each for each in flags if each.level in ALARMS), side)
    return [each for each in said if each.code in _LOSSES]


def _unseen(flags: Iterable[Flag], side: Side | None) -> list[Reason]:
    """A target that gave no signal may be the injury itself, and a wild force shows nothing."""
    return [each for each in _reasons_of_leg(flags, side) if each.code in _UNSEEN]


def _reasons_of_leg(flags: Iterable[Flag], side: Side | None) -> Iterator[Reason]:
    said = (each for flag in flags for each in flag.reason_codes)
    return (each for each in said if side in (None, each.values.get("side") or side))


def _told(deficit: Deficit) -> Reason:
    return reason(
        "deficit",
        group=deficit.group,
        side=deficit.side,
        source=deficit.source,
        tests=deficit.tests,
        change_percent=percent(deficit.change),
        low_percent=percent(deficit.low),
        high_percent=percent(deficit.high),
        screenings=deficit.days,
    )


def _what_would_settle(deficit: Deficit, margin: float) -> Reason:
    if deficit.source is Source.SEMG:
        code = "rehab_add_force"
    else:
        code = "rehab_again" if deficit.days < MOST_DAYS else "rehab_near_margin"
    return reason(code, margin_percent=round(100 * margin), most=MOST_DAYS)
