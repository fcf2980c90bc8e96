"""False alarms and power of the flag, on real sets with simulated days laid over them."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import product
from operator import attrgetter
from pathlib import Path
from typing import Any

import numpy as np

from analysis.anatomy import Group, Side
from analysis.datasets.lower_limb import Person
from analysis.evaluation.cases import held_out_people
from analysis.evaluation.days import Man, Trouble
from analysis.evaluation.figure import Figure, share
from analysis.evaluation.published_ugad import published_ugad
from analysis.evaluation.trials import ACTIVITIES, Day, Stock, Trial
from analysis.pipeline import analyse
from analysis.risk import assess
from analysis.risk.baseline import compare
from analysis.risk.recovery import RecoveryVerdict, return_to_play
from analysis.risk.results import ALARMS, GroupFlag, Level, Risk
from analysis.screening import Screening

DATA = "lower-limb sets on the montage, with simulated gains, noise and force (5 men held out)"

_UNNAMED_DAYS = 20
_share = partial(share, DATA, True)


def figures(data_dir: Path) -> Iterator[Figure]:
    rng = np.random.default_rng(71)
    held_out = held_out_people(data_dir)
    table = Table([Stock.of(person, rng) for person in held_out], rng)
    yield from table.sensors()
    yield from table.losses()
    yield from nobody_naming(held_out, rng)
    yield from table.half_caught()
    yield from table.recovery()
    yield from table.false_alarms()
    yield from table.compensation()


class Table:
    """Unless a row says otherwise, a day has one drill and a baseline of five."""

    def __init__(self, men: Sequence[Stock], rng: np.random.Generator) -> None:
        self._men, self._rng = men, rng

    def sensors(self) -> Iterator[Figure]:
        for name, days in (("5 to 16% of", "low_sensor"), ("6 to 20 times", "high_sensor")):
            for size in (5, 0):
                judged = _judged(self._trials(attrgetter(days), size))
                setting = f"one hamstring sensor at {name} its gain, baseline of {size}"
                yield _flagged(f"{setting}: flagged", judged)
                yield _share(f"{setting}: the sensor named", [_names_sensor(*x) for x in judged])
        judged = _judged(self._trials(attrgetter("one_head")))
        yield _flagged("one hamstring truly at 30%: flagged", judged)
        faulty_day = [
            trial._replace(history=[*trial.history[:2], faulty.screening, *trial.history[2:]])
            for man in self._men
            for trial, faulty in zip(
                man.trials(man.spared[0.4], self._rng), man.low_sensor, strict=True
            )
        ]
        measure = "both at 40%, with a faulty-sensor day in a baseline of 6: flagged"
        yield _flagged(measure, _judged(faulty_day))

    def losses(self) -> Iterator[Figure]:
        rows: dict[str, tuple[float, dict[str, Any]]] = {
            "both 30% down for the third screening running, after 10 healthy ones": (
                0.7,
                {"size": 10, "running": 3},
            ),
            "force and sEMG both 20% down on one leg": (0.8, {"strength": 0.8}),
            "both at 40%, with force as usual": (0.4, {"strength": 1.0}),
        }
        for measure, (activity, setting) in rows.items():
            yield _flagged(f"{measure}: flagged", _judged(self._spared(activity, **setting)))

    def half_caught(self) -> Iterator[Figure]:
        for name, running, force in (
            ("one day of sEMG", 1, False),
            ("three days of sEMG", 3, False),
            ("one day of sEMG and force", 1, True),
        ):
            caught = [
                _flagged("", _judged(trials)).value
                for x in ACTIVITIES
                for trials in [self._spared(x, 10, running=running, strength=x if force else None)]
            ]
            losses = 100 * (1 - np.array([1, *ACTIVITIES]))
            loss = float(np.interp(50, np.maximum.accumulate([0, *caught]), losses))
            measure = f"loss on one leg that is caught half the time, baseline of 10: {name}"
            yield Figure(DATA, True, measure, loss, "%")

    def recovery(self) -> Iterator[Figure]:
        for (state, left), force in product((("a quarter down", 0.75), ("healed", 1)), (0, 1)):
            trials = self._trials(
                lambda man, left=left: man.spared.get(left, man.healthy),  # type: ignore[misc]
                running=2,
                strength=left if force else None,
            )
            verdicts = [
                return_to_play(
                    today, history[:-1], Group.HAMSTRING, side=trouble.side, earlier=history[-1:]
                ).verdict
                for today, history, trouble in trials
            ]
            setting = f"a leg {state}, two rehab days {'with' if force else 'without'} force"
            for verdict in (RecoveryVerdict.RECOVERED, RecoveryVerdict.NOT_YET):
                yield _share(f"{setting}: {verdict.words}", [x is verdict for x in verdicts])

    def false_alarms(self) -> Iterator[Figure]:
        mixes = {
            "one drill": (1, None),
            "six drills": (6, None),
            "force alone": (0, 1.0),
            "one drill and force": (1, 1.0),
            "six drills and force": (6, 1.0),
        }
        for (mix, (drills, strength)), size in product(mixes.items(), (0, 5, 10, 20)):
            trials = self._trials(attrgetter("healthy"), size, drills=drills, strength=strength)
            yield _flagged(f"healthy days flagged, {mix}, baseline of {size}", _judged(trials))
        pairs = (compare(x.today, x.history)[0] for x in self._trials(attrgetter("healthy")))
        alarms = [published_ugad(each.drill, each.past).flags(0.05) for each in pairs]
        yield _share("healthy days flagged by UGAD as published and set for 5%", alarms)

    def compensation(self) -> Iterator[Figure]:
        sides = []
        for drills, size in product((1, 6), (0, 5)):
            judged = _judged(self._trials(attrgetter("compensating"), size, drills=drills))
            setting = f"{'one drill' if drills == 1 else 'six drills'}, baseline of {size}"
            yield _flagged(f"hamstrings at 45% and adductor at 180%, {setting}: flagged", judged)
            flags = ((_hamstrings(risk), trouble.side) for risk, trouble in judged)
            sides += [(flag.side, side) for flag, side in flags if flag.level in ALARMS]
        yield _share("those hamstring flags that name the spared leg", [a is b for a, b in sides])
        yield _share("those that name the other leg", [a is b.other for a, b in sides])

    def _spared(self, activity: float, size: int = 5, **setting: Any) -> Iterator[Trial]:
        return self._trials(lambda man: man.spared[activity], size, **setting)

    def _trials(
        self, days: Callable[[Stock], Sequence[Day]], size: int = 5, **setting: Any
    ) -> Iterator[Trial]:
        for man in self._men:
            yield from man.trials(days(man), self._rng, size, **setting)


def nobody_naming(persons: Sequence[Person], rng: np.random.Generator) -> Iterator[Figure]:
    """The whole pipeline finds, pairs and names every drill, the baseline's too."""
    judged = []
    for person in persons:
        man = Man(person, rng)
        healthy = [_analysed(man, Trouble()) for _ in range(10)]
        for day in range(_UNNAMED_DAYS):
            trouble = Trouble.spared(tuple(Side)[day % 2], 0.15)
            history = [healthy[at] for at in rng.choice(len(healthy), 5, replace=False)]
            judged.append((assess(_analysed(man, trouble), history), trouble))
    yield _flagged("both at 15%, nobody naming the drill: flagged", judged)
    flags = ((_hamstrings(risk), trouble.side) for risk, trouble in judged)
    red = [flag.level is Level.RED and flag.side is side for flag, side in flags]
    yield _share("both at 15%, nobody naming the drill: red on that leg", red)


def _analysed(man: Man, trouble: Trouble) -> Screening:
    return replace(analyse(man.recording(trouble)), signals=None)


def _judged(trials: Iterable[Trial]) -> list[tuple[Risk, Trouble]]:
    return [(assess(each.today, each.history), each.trouble) for each in trials]


def _flagged(measure: str, judged: Sequence[tuple[Risk, Trouble]]) -> Figure:
    return _share(measure, [risk.level in ALARMS for risk, _ in judged])


def _hamstrings(risk: Risk) -> GroupFlag:
    return next(each for each in risk.groups if each.group is Group.HAMSTRING)


def _names_sensor(risk: Risk, trouble: Trouble) -> bool:
    notes = (x for x in risk.note_codes if x.code in ("sensor_suspect", "sensor_unlike_twin"))
    named = {(each.values["muscle"], each.values["side"]) for each in notes}
    return all((muscle, trouble.side) in named for muscle in trouble.sensors)
