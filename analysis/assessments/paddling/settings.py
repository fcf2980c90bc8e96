"""The paddling test's settings, for one test and for the club's ergometer."""

from dataclasses import dataclass

from analysis.assessments.settings import setting

PROTOCOL_PCT = (50.0, 60.0, 70.0, 80.0)
DROPPED_TEMPOS = 10
INERTIA_KG_M2, PULSES_PER_TURN = 0.039, 6  # of a KayakFirst Blue


@dataclass(frozen=True)
class Settings:
    maximum_power_w: float | None = setting(
        None,
        "Maximum power",
        "The athlete's best mean power over a stroke, from a maximal test on the same ergometer",
        unit="W",
        within=(20, 3000),
    )
    targets_pct: tuple[float, ...] = setting(
        (),
        "Targets",
        "The share of maximum power that each run aimed at, or one for all. If left empty, four "
        "runs are taken to aim at 50, 60, 70 and 80",
        unit="%",
        within=(5, 200),
    )
    run_times_s: tuple[tuple[float, ...], ...] = setting(
        (),
        "Run times",
        "Only if the runs of one file were not found rightly: a line for each run, with its start "
        "and its end as the first plot shows them",
        unit="s",
        within=(0, 86_400),
        advanced=True,
    )
    alternating: bool | None = setting(
        None,
        "Strokes alternate",
        "For a file that tells no sides: yes for a kayak, no for rowing or a canoe. If left empty, "
        "it is judged from the stroke rate",
        advanced=True,
    )
    dropped_tempos: int = setting(
        DROPPED_TEMPOS,
        "Tempos dropped",
        "Left out at each end of a run, while the athlete settles and stops",
        within=(0, 100),
        advanced=True,
    )
    threshold_n: float = setting(
        12.0,
        "Stroke threshold",
        "A stroke starts when its force passes this",
        unit="N",
        within=(1, 500),
        advanced=True,
    )
    inertia_kg_m2: float | None = setting(
        None,
        "Flywheel inertia",
        f"Power from flywheel pulses is in proportion to it. If left empty, {INERTIA_KG_M2}",
        unit="kg m²",
        within=(0.001, 5),
        club=True,
    )
    pulses_per_turn: int | None = setting(
        None,
        "Pulses a turn",
        f"The number of magnets on the flywheel. If left empty, {PULSES_PER_TURN}",
        within=(1, 64),
        club=True,
    )
    shortest_pulse_ms: float = setting(
        3.0,
        "Shortest pulse interval",
        "Flywheel pulses that come sooner than this are spurious",
        unit="ms",
        within=(0, 50),
        club=True,
        advanced=True,
    )
