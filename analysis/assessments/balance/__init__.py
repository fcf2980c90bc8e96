"""Balance: how far and how quickly the centre of pressure sways, standing or seated."""

from analysis.assessments.balance import figures
from analysis.assessments.balance.plots import plots
from analysis.assessments.balance.roles import ROLES
from analysis.assessments.balance.settings import Settings
from analysis.assessments.balance.simulate import example
from analysis.assessments.balance.trials import grouped, trials_in
from analysis.assessments.inputs import Inputs
from analysis.assessments.kind import Kind
from analysis.assessments.outcome import Outcome


def assess(inputs: Inputs, settings: Settings) -> Outcome:
    trials, warnings = trials_in(inputs, settings)
    groups = grouped(trials)
    if any(trial.condition.recording for trial in trials):
        warnings.append(
            "The recordings were not averaged, since nothing says that they are repeats. Say for "
            "each whether the eyes were open or closed."
        )
    if len(methods := sorted({trial.method for trial in trials})) > 1:
        warnings.append(
            f"The recordings differ in length or in rate ({'; '.join(methods)}). Area grows with a "
            "trial's length and velocity with its rate, so they are not like for like."
        )
    return Outcome(
        tuple(figures.metrics(groups)),
        tuple(figures.tables(groups, trials)),
        tuple(plots(groups)),
        tuple(warnings),
        f"{groups[0].condition.words}; {groups[0].method}",
    )


KIND = Kind(
    key="balance",
    title="Balance",
    summary="How far and how quickly an athlete sways while keeping still, standing or seated.",
    files="A table or C3D file for each trial, with the centre of pressure, a force plate's forces "
    "and moments, or four load cells.",
    roles=ROLES,
    settings=Settings,
    assess=assess,
    example=example,
    caution="Sway varies from trial to trial, and has no pass mark. Compare an athlete with their "
    "own earlier results, on the same plate and with the feet placed alike.",
)
