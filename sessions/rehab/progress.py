"""One injury's rehab as of a date. Its page, its summary, the PDF and the API all read this."""

import datetime
import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from athletes.models import Athlete, Injury
from sessions.models import RehabPlan, RehabTick, SignOff
from sessions.models.rehab import AppliesTo, Check, CheckedStage, Criterion, Kind, State
from sessions.rehab.evidence import Evidence
from sessions.rehab.readings import Reading, last_verdict, read
from sessions.rehab.screenings import Rehab, Step, rehabs_of


@dataclass(frozen=True)
class Progress:
    rehab: Rehab
    plan: RehabPlan
    today: datetime.date

    @property
    def injury(self) -> Injury:
        return self.rehab.injury

    @property
    def returned_on(self) -> datetime.date | None:
        back = self.injury.returned_on
        return back if back and back <= self.today else None

    @property
    def date(self) -> datetime.date:
        """A finished rehab stays as it was on the day of the return."""
        return self.returned_on or self.today

    @property
    def day(self) -> int:
        return (self.date - self.injury.date).days

    @property
    def days_to_go(self) -> int | None:
        """Negative once the expected return has passed."""
        expected = self.injury.expected_return
        return (expected - self.today).days if expected and not self.returned_on else None

    @cached_property
    def evidence(self) -> Evidence:
        return Evidence(self.injury, self.date, self.rehab.steps)

    @cached_property
    def verdict(self) -> Step | None:
        return last_verdict(self.evidence) if self.evidence.group else None

    @cached_property
    def sign_offs(self) -> list[SignOff]:
        """The newest first."""
        own = self.injury.sign_offs.filter(athlete=self.injury.athlete_id)
        return list(own.filter(returned_on__lte=self.today).select_related("made_by"))

    @property
    def sign_off(self) -> SignOff | None:
        """It stands while the injury log has the return that it recorded."""
        return next((x for x in self.sign_offs[:1] if x.returned_on == self.returned_on), None)

    @property
    def earlier_sign_offs(self) -> list[SignOff]:
        return [each for each in self.sign_offs if each != self.sign_off]

    @cached_property
    def criteria(self) -> dict[str, Criterion]:
        return {x.key: x for stage in self.plan.stages for x in stage.criteria if self._asks(x)}

    @cached_property
    def stages(self) -> Sequence[CheckedStage]:
        if self.sign_off:
            return self.sign_off.stages
        stages = (
            CheckedStage(stage.name, tuple(self._check(x) for x in stage.criteria if self._asks(x)))
            for stage in self.plan.stages
        )
        return [each for each in stages if each.checks]

    @property
    def stage(self) -> CheckedStage | None:
        """The first with something outstanding."""
        return next((each for each in self.stages if each.outstanding), None)

    @property
    def outstanding(self) -> list[Check]:
        return [each for stage in self.stages for each in stage.outstanding]

    @property
    def tally(self) -> str:
        met, size = sum(x.met for x in self.stages), sum(x.size for x in self.stages)
        return f"{met} of {size} criteria met" if size else "No criteria apply"

    @property
    def words(self) -> str:
        if self.returned_on:
            return "Signed off" if self.sign_off else "Returned with no sign-off"
        if self.stage is None:
            return "Awaiting sign-off"
        return f"Stage {self.stages.index(self.stage) + 1} of {len(self.stages)}: {self.stage.name}"

    @property
    def version(self) -> str:
        """Changes with anything that whoever signs would have wanted to see."""
        injury, evidence = self.injury, self.evidence
        shown = (
            (injury.athlete_id, injury.date, str(injury), injury.returned_on, self.date),
            self.stages,
            [(x.session.pk, x.recovery.reasons, x.pains, [*x.forces]) for x in evidence.steps],
            [each.pk for each in (*evidence.notes, *evidence.left_out, *self.sign_offs)],
        )
        return hashlib.sha256(repr(shown).encode()).hexdigest()

    def _asks(self, criterion: Criterion) -> bool:
        injury = self.injury
        if criterion.kind in (Kind.FORCE, Kind.VERDICT) and not self.evidence.group:
            return False
        own = [injury.other_kind] + [AppliesTo.INJURY, injury.group] * (not injury.is_illness)
        return criterion.applies_to in (AppliesTo.ALL, *own)

    @cached_property
    def _ticks(self) -> list[RehabTick]:
        ticks = self.injury.ticks.filter(date__range=(self.injury.date, self.date))
        return list(ticks.select_related("made_by"))

    def _check(self, criterion: Criterion) -> Check:
        fresh_for = datetime.timedelta(days=self.plan.fresh_days)
        reading = read(criterion, self.evidence, self.date - fresh_for)
        tick = next((each for each in self._ticks if each.criterion.covers(criterion)), None)
        state = _state(criterion, reading, tick, self.date, fresh_for)
        tick = None if state is State.MET else tick
        return Check(
            key=criterion.key,
            kind=criterion.kind,
            title=str(criterion),
            state=state,
            figure=reading.figure,
            measured_on=reading.date,
            ticked_by=str(tick.made_by or "a former member") if tick else "",
            ticked_on=tick.date if tick else None,
        )


def _state(
    criterion: Criterion,
    reading: Reading,
    tick: RehabTick | None,
    date: datetime.date,
    fresh_for: datetime.timedelta,
) -> State:
    """Recent data decides. A tick counts only where there is none."""
    counts_until = reading.date + fresh_for if reading.date and reading.passes is not None else None
    if counts_until and date <= counts_until:
        return State.MET if reading.passes else State.NOT_MET
    if tick:
        # A tick in place of a measurement ages like one, and none outlasts data that overruled it.
        is_recent = criterion.kind is Kind.PLAIN or date <= tick.date + fresh_for
        was_overruled = counts_until and not reading.passes and tick.date <= counts_until
        return State.BY_HAND if is_recent and not was_overruled else State.OUT_OF_DATE
    if not reading.applies:
        return State.NOT_APPLICABLE
    return State.OUT_OF_DATE if counts_until else State.OPEN


def progress_of(injury: Injury, today: datetime.date) -> Progress:
    return progresses_of(injury.athlete, [injury], today)[0]


def progresses_of(
    athlete: Athlete, injuries: Sequence[Injury], today: datetime.date
) -> list[Progress]:
    if not injuries:
        return []
    steps = {each.injury: each.steps for each in rehabs_of(athlete, injuries)}
    plan = RehabPlan.of(athlete.club)
    return [Progress(Rehab(each, steps.get(each, [])), plan, today) for each in injuries]
