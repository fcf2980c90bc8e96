"""The sEMG of the day's drills, without its suspect sensors."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from analysis.anatomy import Group
from analysis.risk import day_one, notes
from analysis.risk.baseline import Comparison, compare, names_of, possible_comparisons
from analysis.risk.coverage import blind_spots
from analysis.risk.evidence import Case, Concern, Evidence, sharing
from analysis.risk.multiplicity import weighed
from analysis.risk.panel import MOST_DRILLS, Panel
from analysis.risk.presumed import with_presumed_targets
from analysis.risk.reasons import Reason, merged, reason
from analysis.risk.results import Source
from analysis.risk.sensors import without_suspects
from analysis.risk.sparing import sparing
from analysis.risk.ugad import ugad

_UGAD_SHARE = 0.05  # the rest goes to the expected direction, which has far more power
_OWN_SHARE = 0.6  # for a short baseline; the rest goes to the checks that need none
_SPARE_SHARE = 0.35  # left unused, for the faulty sensors that so few days cannot show up


class Emg:
    def __init__(self, case: Case) -> None:
        self._case = case
        sound = without_suspects(with_presumed_targets(case.screening, case.history), case.history)
        self._today, history, self.suspects, self._doubts = sound
        self._panels: dict[tuple[Comparison, ...], Panel] = {}
        self._options = possible_comparisons(self._today, history)
        self.drills = [
            max(each, key=self._mildness) if each[1:] else each[0] for each in self._options
        ]

    def evidence(self) -> Iterator[Evidence]:
        for group in (*Group, None):
            loading = [each for each in self.drills if group in (each.drill.groups or [None])]
            for settled in (True, False):
                if alike := [each for each in loading if each.settled is settled]:
                    yield self.examine(group, alike, self.drills, len(alike) / len(loading))

    def notes(self) -> Iterator[Reason]:
        yield from self.suspects.values()
        yield from notes.unmeasured(self.drills, self.suspects)
        yield from self._doubts.values()
        yield from notes.off_all_day(self.drills, self._case.variation.spread, self._doubts)
        if any(each.settled for each in self.drills):
            yield from merged(each.short_baseline for each in self.drills if not each.settled)
        as_found = self._case.screening.drills
        for found, each, options in zip(as_found, self.drills, self._options, strict=True):
            if each.drill.targets != found.targets:
                yield reason(
                    "targets_presumed", drills=names_of([each]), group=each.drill.groups[0]
                )
            if each.drill.name and each.taken_for:
                yield reason("name_in_doubt", drills=names_of([each]), taken_for=(each.taken_for,))
            elif each.size and not each.drill.name:
                if names := [drill.name for drill in each.past if drill.name]:
                    code = "taken_for_mildest" if options[1:] else "taken_for"
                    yield reason(code, drills=names_of([each]), taken_for=(names[0],))
                else:
                    yield reason("matched_by_likeness", drills=names_of([each]))

    def examine(
        self,
        group: Group | None,
        drills: Sequence[Comparison],
        day: Sequence[Comparison],
        share: float = 1.0,
    ) -> Evidence:
        """What these drills say. Their baselines are all full, or all short."""
        own = self._against_baseline(group, drills, day)
        size = max(each.size for each in drills)
        if drills[0].settled:
            watched = {site for each in drills for site in each.watched}
            # A suspect sensor's share of the false alarms is not handed on to the others.
            if own and (lost := len(watched & set(self.suspects)) / len(watched)):
                own = [*sharing(1 - lost, own), Concern(1.0, share=lost)]
            doubts = blind_spots(drills, self.suspects)
            otherwise = doubts or [reason("usual", drills=names_of(drills))]
            return Evidence(Source.SEMG, group, own, size, otherwise, not doubts, share, drills)
        # Once an athlete has a screening of their own, that says more than the squad's range.
        squad = [self._squad[id(each.drill)] for each in drills if not each.size]
        checks = [
            *sharing(_OWN_SHARE, own),
            *sharing(1 - _OWN_SHARE, [*day_one.checks(drills, squad)]),
        ]
        spare = [Concern(1.0, share=_SPARE_SHARE)] if own else []
        concerns = [
            *sharing(1, [*checks, *spare]),
            *day_one.limits(group, drills, self._case.false_alarm_rate),
        ]
        short = [each.short_baseline for each in drills if each.size == size]
        return Evidence(Source.SEMG, group, concerns, size, short, False, share, drills)

    def _against_baseline(
        self, group: Group | None, drills: Sequence[Comparison], day: Sequence[Comparison]
    ) -> list[Concern]:
        directed: list[Concern] = []
        if loading := [each for each in drills if each.size and each.changes]:
            known = [each for each in day if each.size and each.changes]
            if len(known) > MOST_DRILLS:
                known = list(dict.fromkeys([*loading, *known]))[:MOST_DRILLS]
            others = [x for x in known if group and x.settled and group not in x.drill.groups]
            directed += sparing(self._panel(known), group, loading, others)
        spread = self._case.variation.spread
        tested = {other for each in day if each.settled for other in each.drill.groups} - {group}
        general = [x for each in drills if each.settled and (x := ugad(each, spread, tested))]
        return [*sharing(1, [*sharing(1 - _UGAD_SHARE, directed), *sharing(_UGAD_SHARE, general)])]

    def _panel(self, drills: Sequence[Comparison]) -> Panel:
        if (key := tuple(drills)) not in self._panels:
            self._panels[key] = Panel(drills, self._case.variation)
        return self._panels[key]

    def _mildness(self, option: Comparison) -> float:
        groups = option.drill.groups or [None]
        evidence = weighed([self.examine(group, [option], [option]) for group in groups])
        return min((x.chance for each in evidence for x in each.concerns), default=1.0)

    @cached_property
    def _squad(self) -> dict[int, Comparison]:
        return {id(each.drill): each for each in compare(self._today, self._case.squad)}
