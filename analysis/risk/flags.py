"""From weighed evidence to a level, a score and reasons."""

from collections.abc import Iterable, Sequence

from analysis.anatomy import Side
from analysis.risk.chance import level_of, score_of
from analysis.risk.evidence import Evidence
from analysis.risk.reasons import Reason, merged, texts
from analysis.risk.results import Flag, Level, Source

MOST_REASONS = 3


def unjudged(why: Reason) -> Flag:
    return Flag(
        level=Level.UNKNOWN,
        score=None,
        provisional=False,
        baseline_size=0,
        reasons=(why.text,),
        reason_codes=(why,),
    )


def summed_up(evidence: Sequence[Evidence], false_alarm_rate: float) -> Flag:
    """The worst of the evidence. Only a full baseline can give green or red."""
    alarming = [each for each in evidence if lowest_chance([each]) <= false_alarm_rate]
    measured = [each for each in evidence if each.baseline_size is not None]
    deciding = _firmest(alarming or measured or evidence)
    provisional = deciding[0].provisional
    unclear = [each for each in deciding if not each.clears and each in (measured or evidence)]
    unclear.sort(key=lambda each: -(each.baseline_size or 0))
    doubts = merged(why for each in unclear for why in each.otherwise)
    if alarming:
        level = Level.AMBER if provisional else level_of(lowest_chance(deciding), false_alarm_rate)
        found = _reasons(alarming, false_alarm_rate)[: MOST_REASONS - provisional]
        reasons = [*found, *(doubts[: 1 if provisional else None] if measured else ())]
    elif doubts:
        level, reasons = Level.UNKNOWN, doubts
    else:
        level, reasons = Level.GREEN, merged(why for each in deciding for why in each.otherwise)
    scored = alarming or deciding  # a second alarm must not lower the score of the first
    sizes = [each.baseline_size or 0 for each in deciding if each in measured]
    return Flag(
        level=level,
        score=score_of(lowest_chance(scored)) if any(x.concerns for x in scored) else None,
        provisional=provisional,
        baseline_size=max(sizes or [each.baseline_size or 0 for each in evidence]),
        reasons=texts(reasons[:MOST_REASONS]),
        reason_codes=tuple(reasons[:MOST_REASONS]),
        evidence=_sources(evidence),
        raised_by=_sources(alarming),
    )


def lowest_chance(evidence: Sequence[Evidence]) -> float:
    return min((concern.chance for each in evidence for concern in each.concerns), default=1.0)


def side_of_concern(evidence: Sequence[Evidence], false_alarm_rate: float) -> Side | None:
    """The one leg that the alarming tests point to; None when it is both, or neither."""
    concerns = [concern for each in evidence for concern in each.concerns]
    sides = {each.side for each in concerns if each.side and each.chance <= false_alarm_rate}
    return sides.pop() if len(sides) == 1 else None


def _firmest(evidence: Sequence[Evidence]) -> Sequence[Evidence]:
    return [each for each in evidence if not each.provisional] or evidence


def _sources(evidence: Iterable[Evidence]) -> tuple[Source, ...]:
    present = {each.source for each in evidence}
    return tuple(source for source in Source if source in present)


def _reasons(evidence: Sequence[Evidence], false_alarm_rate: float) -> list[Reason]:
    """Each alarming source's first reason before any source's second, and one for each muscle."""
    ranked = []
    for each in evidence:
        concerns = [one for one in each.concerns if one.chance <= false_alarm_rate]
        # A test that names a leg says the same as a general one, over all the drills at once.
        concerns.sort(key=lambda x: (x.side is None, not x.whole_leg, x.chance))
        about: dict[object, Reason] = {}
        for found in (found for concern in concerns for found in concern.reasons):
            subject = (found.values.get(key) for key in ("side", "muscle", "label", "metric"))
            about.setdefault(tuple(subject), found)
        ranked += [(rank, lowest_chance([each]), x) for rank, x in enumerate(about.values())]
    return list(dict.fromkeys(found for *_, found in sorted(ranked, key=lambda each: each[:2])))
