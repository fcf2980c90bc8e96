"""Pain in a screened region. It needs no baseline, and takes no share of the false alarms."""

from collections.abc import Iterator

from analysis.anatomy import Group
from analysis.findings import WORST_PAIN, Symptom
from analysis.risk.evidence import Case, Concern, Evidence
from analysis.risk.reasons import Reason, reason
from analysis.risk.results import Source


class Pain:
    def __init__(self, case: Case) -> None:
        self._case = case

    def evidence(self) -> Iterator[Evidence]:
        threshold, symptoms = self._case.pain_threshold, self._case.screening.symptoms
        for group in Group:
            own = sorted((x for x in symptoms if x.group is group), key=lambda x: -x.pain)
            if own:
                concerns = [self._concern(each) for each in own if each.pain >= threshold]
                otherwise = [described(own[0], "mild_pain")]
                yield Evidence(Source.PAIN, group, concerns, None, otherwise, clears=False)

    def notes(self) -> Iterator[Reason]:
        return iter(())

    def _concern(self, symptom: Symptom) -> Concern:
        """Always amber: the worse the pain, the higher the score, but never as high as a red."""
        chance = self._case.false_alarm_rate * 0.5 ** (symptom.pain / WORST_PAIN)
        return Concern(chance, (described(symptom),), symptom.side, share=None)


def described(symptom: Symptom, code: str = "pain") -> Reason:
    return reason(code, group=symptom.group, side=symptom.side, pain=symptom.pain)
