"""All the tests of one screening, with the false alarms shared out among them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from analysis.anatomy import Group
from analysis.risk import day_one, wording
from analysis.risk.baseline import Comparison
from analysis.risk.chance import Concern, evenly, weightiest_first
from analysis.risk.coverage import blind_spots
from analysis.risk.dml.model import Dml
from analysis.risk.sparing import sparing
from analysis.risk.ugad import ugad

# Hamstring injuries are the commonest. None stands for drills that load none of the three.
_GROUP_WEIGHTS = {Group.HAMSTRING: 5, Group.ADDUCTOR: 2.5, Group.SOLEUS: 2.5, None: 1}
_UGAD_SHARE = 0.1  # the rest goes to the expected direction, which has far more power
_MOST_OTHERS = 12  # drills that cancel the day's placement: more add little, at a cubic cost


@dataclass(frozen=True)
class Evidence:
    """What the drills that load one group say, all with a full baseline or all without."""

    group: Group | None
    drills: Sequence[Comparison]
    share: float  # of the screening's false alarms
    concerns: Sequence[Concern]  # their chances allow for all the screening's other tests

    @property
    def settled(self) -> bool:
        return self.drills[0].settled

    @property
    def doubts(self) -> list[str]:
        """Why the drills cannot clear the athlete, however usual they look."""
        return blind_spots(self.drills) if self.settled else [wording.short_baseline(self.drills)]

    def according_to(self, dml: Dml) -> "Evidence | None":
        """The same drills as DML sees them; None where it cannot judge.

        A distance has no side and no words, so it borrows those of the strongest other test.
        """
        if not (self.settled and self.concerns):
            return None
        chances = (dml.chance(each.drill, each.past) for each in self.drills)
        strongest = weightiest_first(self.concerns)[0]
        reasons = strongest.reasons or (f"Unlike the usual {wording.in_drills(self.drills)}.",)
        found = [Concern(each, reasons, strongest.side) for each in chances if each is not None]
        return replace(self, concerns=evenly(found, self.share)) if found else None


@dataclass(frozen=True)
class Examiner:
    own: Sequence[Comparison]
    squad: Sequence[Comparison]  # the same drills, beside the squad's
    false_alarm_rate: float
    spread: float

    def screening(self) -> Iterator[Evidence]:
        loading = {
            group: drills
            for group in _GROUP_WEIGHTS
            if (drills := [each for each in self.own if group in (each.drill.groups or [None])])
        }
        total = sum(_GROUP_WEIGHTS[group] for group in loading)
        for group, drills in loading.items():
            for settled in (True, False):
                if alike := [each for each in drills if each.settled is settled]:
                    share = _GROUP_WEIGHTS[group] / total * len(alike) / len(drills)
                    yield self.drills(group, alike, share)

    def drills(self, group: Group | None, drills: Sequence[Comparison], share: float) -> Evidence:
        if drills[0].settled:
            concerns = [each.given(share) for each in self._against_baseline(group, drills)]
        else:
            squad = [self.squad[self.own.index(each)] for each in drills]
            concerns = [each.given(share) for each in day_one.checks(drills, squad)]
            concerns += day_one.limits(group, drills, self.false_alarm_rate)
        return Evidence(group, drills, share, concerns)

    def _against_baseline(self, group: Group | None, drills: Sequence[Comparison]) -> list[Concern]:
        others = [each for each in self.own if each.settled and group not in each.drill.groups]
        directed = sparing(group, drills, others[:_MOST_OTHERS] if group else [], self.spread)
        general = [concern for each in drills if (concern := ugad(each, self.spread))]
        return [
            *(concern.given(1 - _UGAD_SHARE) for concern in directed),
            *evenly(general, _UGAD_SHARE if directed else 1),
        ]
