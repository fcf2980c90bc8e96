"""Calling `analysis.assess` for one screening, with the club's settings and baselines."""

import datetime
from collections.abc import Sequence
from dataclasses import replace

import analysis
from analysis import Risk, Screening
from analysis.risk.dml.model import Dml
from analysis.risk.results import MODEL
from analysis.risk.trend import Trend, trend
from clubapp.accounts.models import Club
from sessions.flags.baseline import Baselines
from sessions.flags.repeats import clearing_nobody
from sessions.models.verdict import GroupVerdict, Verdict

TREND_WINDOW = datetime.timedelta(weeks=8)


class Judge:
    def __init__(self, club: Club, baselines: Baselines) -> None:
        self._baselines = baselines
        self._models = [  # the newest first
            (each.applies_from, Dml.from_bytes(bytes(each.weights)))
            for each in club.risk_trainings.filter(is_put_aside=False)
            if each.applies_from
        ]

    def verdict(
        self,
        screening: Screening,
        date: datetime.date,
        others: Sequence[tuple[datetime.date, Verdict]],
    ) -> Verdict:
        """`others` are the athlete's other verdicts; the recent ones give the trend."""
        baselines = self._baselines
        rate, spread = baselines.false_alarm_rate(date), baselines.spread(date)
        risk = analysis.assess(
            screening,
            history=baselines.history(date),
            squad=baselines.squad(date),
            false_alarm_rate=rate,
            spread=spread,
            pain_threshold=baselines.policy.pain_threshold,
            dml=next((model for start, model in self._models if start <= date), None),
        )
        own = next((each for each in baselines.own if each.screening is screening), None)
        if own and own.repeats and own.repeats < date:
            risk = clearing_nobody(risk, own.repeats)
        recent = [each for each in others if date - TREND_WINDOW <= each[0] < date]
        # Two of one day go by their scores, as the order of their uploads must not count.
        recent.sort(key=lambda each: (each[0], each[1].score or 0))
        series: list[Risk] = [*(verdict for _, verdict in recent), risk]
        groups = tuple(
            GroupVerdict(**vars(group), trend=_trend([each.groups[at].score for each in series]))
            for at, group in enumerate(risk.groups)
        )
        return Verdict(
            **vars(replace(risk, groups=groups)),
            trend=_trend([each.score for each in series]),
            false_alarm_rate=rate,
            spread=float(spread),
            placement_share=spread.variation.placement_share,
            carry_over=spread.variation.carry_over,
            force_variances={
                name: variance
                for name, variance in spread.variation.variances.items()
                if name.startswith("force")
            },
            method=MODEL,
        )


def _trend(scores: Sequence[float | None]) -> Trend | None:
    return None if scores[-1] is None else trend(scores)
