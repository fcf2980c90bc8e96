"""Paddling: how truly and how evenly an athlete holds a power on an ergometer."""

from analysis.assessments.inputs import Inputs
from analysis.assessments.kind import Kind
from analysis.assessments.outcome import Outcome
from analysis.assessments.paddling import figures, muscle_report
from analysis.assessments.paddling.effort import Effort, effort_in
from analysis.assessments.paddling.muscles import activities
from analysis.assessments.paddling.plots import plots
from analysis.assessments.paddling.ranking import rank
from analysis.assessments.paddling.roles import ROLES
from analysis.assessments.paddling.settings import Settings
from analysis.assessments.paddling.simulate import example


def assess(inputs: Inputs, settings: Settings) -> Outcome:
    effort = effort_in(inputs, settings)
    runs = figures.of_runs(effort)
    muscles, about_emg = activities(effort)
    return Outcome(
        tuple(figures.metrics(effort, runs)),
        (*figures.tables(effort, runs), *muscle_report.tables(effort, muscles)),
        (*plots(effort), *muscle_report.plots(effort, muscles)),
        (*_lacking(effort, has_emg=bool(muscles)), *effort.warnings, *about_emg),
        effort.condition,
    )


def _lacking(effort: Effort, *, has_emg: bool) -> list[str]:
    lacking = []
    if not effort.has_power:
        instead = " Fluidity and asymmetry are of force instead." * effort.by_force
        lacking.append(f"{figures.NO_POWER} Target error and the ranking need it.{instead}")
    else:
        if not effort.maximum_w:
            lacking.append(f"{figures.NO_MAXIMUM} Target error and the ranking need it.")
        if effort.no_targets:
            lacking.append(effort.no_targets)
    if not has_emg:
        lacking.append(
            "There is no usable EMG beside sampled force or power, so there are no muscle figures."
        )
    return lacking


KIND = Kind(
    key="paddling",
    title="Paddling ergometer",
    summary="How truly, steadily and evenly an athlete holds a target power, and with which "
    "muscles.",
    files="Left and right force or power, with EMG if you have it; an RP3 or SpeedCoach export, or "
    "another table with a row a stroke; or a flywheel's pulse times. Give a file for each run, or "
    "one for them all.",
    roles=ROLES,
    settings=Settings,
    assess=assess,
    example=example,
    caution="Ergometers differ in the power that they show, so compare results only from the same "
    "one. The muscle figures have been checked on simulated signals alone.",
    rank=rank,
)
