"""One verdict for a screening, one for each muscle group and one for each drill."""

from collections.abc import Sequence
from dataclasses import replace
from math import inf

from analysis.anatomy import Group
from analysis.errors import InputError
from analysis.findings import WORST_PAIN
from analysis.risk import flags
from analysis.risk.baseline import Comparison
from analysis.risk.chance import HIGHEST_RATE, LOWEST_RATE
from analysis.risk.dml.model import Dml
from analysis.risk.evidence import Case, Evidence, EvidenceSource
from analysis.risk.models import BuiltIn, MetricLearning, RiskModel, according_to
from analysis.risk.multiplicity import weighed
from analysis.risk.reasons import reason, texts
from analysis.risk.results import FALSE_ALARM_RATE, PAIN_THRESHOLD, Flag, GroupFlag, Opinion, Risk
from analysis.risk.sources.emg import Emg
from analysis.risk.sources.force import Forces
from analysis.risk.sources.pain import Pain
from analysis.risk.variation import Variation
from analysis.screening import History, Screening


def assess(
    screening: Screening,
    history: History = (),
    squad: Sequence[Screening] = (),
    *,
    false_alarm_rate: float = FALSE_ALARM_RATE,
    spread: float = 1.0,
    dml: Dml | None = None,
    pain_threshold: float = PAIN_THRESHOLD,
) -> Risk:
    """Judge a screening's sEMG, force and pain against the same athlete's earlier screenings.

    `history` holds the safe ones, oldest first. One that did not prove safe goes in its place as
    `SetAside(screening)`. `squad` holds team-mates' safe screenings, whose range stands in while a
    drill has fewer than five in `history`. `false_alarm_rate` is the share of healthy screenings
    that may be amber or red, whatever they hold. `spread` is the squad's day-to-day variation as a
    multiple of the thesis's: see `squad_spread`. `dml` is a club's own model, in place of the
    shipped one; it gives the second opinion, unless it has earned the right to decide. Pain of
    `pain_threshold` or more, out of 10, is at least amber.
    """
    _check(false_alarm_rate, spread, pain_threshold)
    rate = false_alarm_rate
    case = Case(screening, history, squad, Variation.of(spread), rate, pain_threshold)
    emg = Emg(case)
    sources: list[EvidenceSource] = [emg, Forces(case), Pain(case)]
    found = [each for source in sources for each in source.evidence()]
    notes = tuple(note for source in sources for note in source.notes())

    dml = dml or Dml.shipped()
    models: list[RiskModel] = [BuiltIn(), MetricLearning(dml)]
    if dml.card.decides and any(according_to(models[1], each) for each in found):
        models.reverse()
    first, second = models
    evidence = weighed([according_to(first, each) or each for each in found])
    whole = flags.summed_up(evidence, rate) if evidence else flags.unjudged(reason("no_drill"))
    return Risk(
        **vars(whole),
        groups=tuple(_group_flag(group, evidence, rate) for group in Group),
        drills=tuple(_drill_flag(drill, evidence, emg, first, rate) for drill in emg.drills),
        notes=texts(notes),
        note_codes=notes,
        model=first.name,
        second_opinion=_opinion(second, found, rate),
    )


def _check(false_alarm_rate: float, spread: float, pain_threshold: float) -> None:
    if not LOWEST_RATE <= false_alarm_rate <= HIGHEST_RATE:
        limits = f"between {LOWEST_RATE} and {HIGHEST_RATE}"
        raise InputError(f"A false-alarm rate is a share {limits}, not {false_alarm_rate}.")
    if not 0 < spread < inf:
        raise InputError(f"The squad's spread must be over 0, not {spread}.")
    if not 0 < pain_threshold <= WORST_PAIN:
        raise InputError(f"A pain threshold is over 0 and at most 10, not {pain_threshold}.")


def _opinion(model: RiskModel, found: Sequence[Evidence], rate: float) -> Opinion | None:
    """Of the drills that have a full baseline."""
    own = (according_to(model, each) for each in found if each.drills and not each.provisional)
    if not (evidence := weighed([each for each in own if each])):
        return None
    flag = flags.summed_up(evidence, rate)
    return Opinion(
        model=model.name, simulated=model.simulated, level=flag.level, score=flag.score or 0
    )


def _group_flag(group: Group, evidence: Sequence[Evidence], rate: float) -> GroupFlag:
    own = [each for each in evidence if each.group is group]
    flag = (
        flags.summed_up(own, rate) if own else flags.unjudged(reason("not_screened", group=group))
    )
    return GroupFlag(**vars(flag), group=group, side=flags.side_of_concern(own, rate))


def _drill_flag(
    drill: Comparison, evidence: Sequence[Evidence], emg: Emg, model: RiskModel, rate: float
) -> Flag:
    """The drill by itself, but never worse than its group: six drills are not six alarms."""
    alone = []
    for whole in evidence:
        if drill in whole.drills:
            own = whole
            if len(whole.drills) > 1:
                own = emg.examine(whole.group, [drill], emg.drills)
                (own,) = weighed([according_to(model, own) or own])
            floor = flags.lowest_chance([whole])
            capped = [replace(each, chance=max(each.chance, floor)) for each in own.concerns]
            alone.append(replace(own, concerns=capped))
    return flags.summed_up(alone, rate)
