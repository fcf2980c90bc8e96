"""How the flags have fared against the club's own injury log."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass

from scipy.stats import binomtest, chi2

from analysis.risk.calibration import FEWEST_RISKY, best_f1_rate
from analysis.risk.results import Source
from athletes.models import Injury
from clubapp.accounts.models import Club
from sessions.flags.outcomes import Outcome, outcomes_in_force
from sessions.flags.records import RISK_WINDOW, is_hasi
from sessions.models import Session

DAYS_A_MONTH = 365.25 / 12
_TAILS = (0.025, 0.975)


@dataclass(frozen=True)
class Estimate:
    """`count` over `out_of`, with its exact 95% interval."""

    count: int
    out_of: float
    low: float
    high: float

    @property
    def value(self) -> float:
        return self.count / self.out_of


@dataclass(frozen=True)
class ModelCheck:
    screenings: int
    recall: Estimate | None  # of injuries with a screening in the window before
    precision: Estimate | None  # of amber and red flags whose window has closed
    false_alarms: Estimate | None  # per player-month
    injuries: list[tuple[Injury, str]]  # each with what the flags had said
    held_back: int  # false alarms after which the athlete was rested or modified
    waiting: int  # screenings whose window is still open
    backdated: int  # screenings first flagged after their window had closed

    fewest_injuries = FEWEST_RISKY

    @property
    def can_tell(self) -> bool:
        return self.recall is not None and self.recall.out_of >= self.fewest_injuries


def model_check(
    outcomes: Sequence[Outcome], injuries: Sequence[Injury], today: datetime.date
) -> ModelCheck:
    """A flag is true only if the injury that followed was to a group that it named."""
    before: dict[Injury, list[Outcome]] = {each: [] for each in injuries if is_hasi(each)}
    for outcome in outcomes:
        for injury in outcome.injuries:
            before[injury].append(outcome)
    caught = [any(each.foresaw(injury) for each in own) for injury, own in before.items() if own]
    known = [each for each in outcomes if each.is_known_by(today)]
    alarms = [each for each in known if each.is_alarm]
    false = [each for each in alarms if not any(map(each.foresaw, each.injuries))]
    watched = {
        (each.athlete_id, each.date.toordinal() + day)
        for each in known
        for day in range(RISK_WINDOW.days)
    }
    return ModelCheck(
        screenings=len(outcomes),
        recall=_share(sum(caught), len(caught)),
        precision=_share(len(alarms) - len(false), len(alarms)),
        false_alarms=_rate(len(false), len(watched) / DAYS_A_MONTH),
        injuries=[(injury, _what_was_said(injury, own)) for injury, own in before.items()],
        held_back=sum(each.held_back for each in false),
        waiting=len(outcomes) - len(known),
        backdated=sum(each.is_known_by(each.issued_on) for each in outcomes),
    )


def by_evidence(
    outcomes: Sequence[Outcome], injuries: Sequence[Injury], today: datetime.date
) -> dict[Source, ModelCheck | None]:
    """Each kind over the screenings that had it; None for one that the club has never had."""
    checks: dict[Source, ModelCheck | None] = {}
    for source in Source:
        own = [each for each in outcomes if each.measured.get(source)]
        if own and source is Source.PAIN:  # from then on, a screening without it had none
            first = min(each.date for each in own)
            own = [each for each in outcomes if each.date >= first]
        checks[source] = model_check([x.by(source) for x in own], injuries, today) if own else None
    return checks


def rate_with_best_f1(club: Club, today: datetime.date) -> float:
    """Raises InputError, with the counts, while there are too few labels.

    A flag that was acted on and led to no injury is no label: nobody knows what would have been.
    """
    labelled = [
        (each.score, bool(each.injuries))
        for each in outcomes_in_force(Session.objects.filter(athlete__club=club))
        if each.score is not None
        and (each.injuries or (each.is_known_by(today) and not each.held_back))
    ]
    return best_f1_rate([score for score, _ in labelled], [risky for _, risky in labelled])


def _what_was_said(injury: Injury, before: Sequence[Outcome]) -> str:
    if not before:
        return "Not screened"
    if any(each.foresaw(injury) for each in before):
        return "Flagged"
    if any(each.is_alarm for each in before):
        return "Missed: the flag was for another group"
    if all(injury.group in each.unknown_groups for each in before):
        return "Missed: that group's flag was unknown"
    return "Missed"


def _share(count: int, out_of: int) -> Estimate | None:
    if not out_of:
        return None
    interval = binomtest(count, out_of).proportion_ci()
    return Estimate(count, out_of, float(interval.low), float(interval.high))


def _rate(count: int, months: float) -> Estimate | None:
    if not months:
        return None
    low = float(chi2.ppf(_TAILS[0], 2 * count)) if count else 0.0
    high = float(chi2.ppf(_TAILS[1], 2 * count + 2))
    return Estimate(count, months, low / 2 / months, high / 2 / months)
