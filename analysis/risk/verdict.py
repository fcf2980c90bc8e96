"""One verdict for a screening, one for each muscle group and one for each drill."""

from collections.abc import Sequence
from dataclasses import replace

from analysis.anatomy import Group
from analysis.errors import InputError
from analysis.risk import flags
from analysis.risk.baseline import Comparison, compare
from analysis.risk.chance import HIGHEST_RATE, LOWEST_RATE
from analysis.risk.dml.model import Dml
from analysis.risk.evidence import Evidence, Examiner
from analysis.risk.notes import notes
from analysis.risk.results import FALSE_ALARM_RATE, Flag, GroupFlag, Opinion, Risk
from analysis.screening import Screening

MODEL = "ugad-1"


def assess(
    screening: Screening,
    history: Sequence[Screening] = (),
    squad: Sequence[Screening] = (),
    *,
    false_alarm_rate: float = FALSE_ALARM_RATE,
    spread: float = 1.0,
    dml: Dml | None = None,
) -> Risk:
    """Judge a screening against the same athlete's earlier safe ones.

    `squad` holds team-mates' safe screenings, whose range stands in while a drill has fewer than
    five in `history`. `false_alarm_rate` is the share of healthy screenings that may be amber or
    red, however many drills they hold. `spread` is the squad's day-to-day variation as a multiple
    of the thesis's: see `squad_spread`. `dml` is a club's own model, in place of the shipped one;
    it gives the second opinion, unless it has earned the right to decide.
    """
    if not LOWEST_RATE <= false_alarm_rate <= HIGHEST_RATE:
        limits = f"between {LOWEST_RATE} and {HIGHEST_RATE}"
        raise InputError(f"A false-alarm rate is a share {limits}, not {false_alarm_rate}.")
    if not spread > 0:
        raise InputError(f"The squad's spread must be over 0, not {spread}.")
    own = compare(screening, history)
    examiner = Examiner(own, compare(screening, squad), false_alarm_rate, spread)
    dml = dml or Dml.shipped()
    by_ugad = list(examiner.screening())
    by_dml = [each.according_to(dml) for each in by_ugad]
    if dml.card.decides and any(by_dml):
        evidence = [theirs or ours for ours, theirs in zip(by_ugad, by_dml, strict=True)]
        model, opinion = dml.version, _opinion(MODEL, by_ugad, false_alarm_rate, simulated=False)
    else:
        evidence, model = by_ugad, MODEL
        opinion = _opinion(dml.version, by_dml, false_alarm_rate, simulated=dml.card.simulated)
    nothing = flags.unjudged("The screening holds no drill to judge.")
    return Risk(
        **(flags.summed_up(evidence, false_alarm_rate) if evidence else nothing),
        groups=tuple(_group_flag(group, evidence, false_alarm_rate) for group in Group),
        drills=tuple(_drill_flag(drill, evidence, examiner, dml) for drill in own),
        notes=tuple(notes(own, spread)),
        model=model,
        second_opinion=opinion,
    )


def _opinion(
    model: str, evidence: Sequence[Evidence | None], false_alarm_rate: float, *, simulated: bool
) -> Opinion | None:
    settled = [each for each in evidence if each and each.settled]
    if not settled:
        return None
    flag = flags.summed_up(settled, false_alarm_rate)
    return Opinion(model=model, simulated=simulated, level=flag["level"], score=flag["score"] or 0)


def _group_flag(group: Group, evidence: Sequence[Evidence], false_alarm_rate: float) -> GroupFlag:
    own = [each for each in evidence if each.group is group]
    unscreened = flags.unjudged(f"No drill in this screening is known to load the {group}.")
    return GroupFlag(
        **(flags.summed_up(own, false_alarm_rate) if own else unscreened),
        group=group,
        side=flags.side_of_concern(own, false_alarm_rate),
    )


def _drill_flag(
    drill: Comparison, evidence: Sequence[Evidence], examiner: Examiner, dml: Dml
) -> Flag:
    """The drill by itself, but never worse than its group: six drills are not six alarms."""
    alone = []
    for whole in evidence:
        if drill in whole.drills:
            floor = flags.lowest_chance([whole])
            own = whole if len(whole.drills) == 1 else examiner.drills(whole.group, [drill], 1)
            if dml.card.decides:
                own = own.according_to(dml) or own
            capped = [replace(each, chance=max(each.chance, floor)) for each in own.concerns]
            alone.append(replace(own, concerns=capped))
    return Flag(**flags.summed_up(alone, examiner.false_alarm_rate))
