"""Fitting the model to labelled screenings; the shipped one, to simulated seasons."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

from analysis.errors import InputError
from analysis.nn.training import fit, seeded, with_progress
from analysis.nn.versions import weights_path
from analysis.risk.dml.model import NAME, STEPS, TAILS, Card, Dml
from analysis.risk.dml.network import Encoder, triplet_loss
from analysis.risk.dml.tasks import Task, Triplets, tasks_of
from analysis.risk.labelled import Labelled, State, athlete_folds
from analysis.risk.seasons import labelled_season
from analysis.simulate import simulate_season
from analysis.simulate.sensors import ORDINARY

_TRIPLETS = 8192
_BATCH = 256
_NOISE = 0.5  # expected SDs, added to each input: risky drills are few and are soon learnt by heart
_CALIBRATION_FOLDS = 4
_CALIBRATION_DRAWS = 2000
# One simulated squad does each routine. Between them they hold the protocol's nine drills.
_ROUTINES = (
    ("glute_bridge", "adductor_squeeze", "bent_knee_soleus_raise"),
    ("prone_squeeze", "hip_flexion", "sitting_soleus_raise"),
    ("hamstring_claw", "hip_extension", "prone_curls"),
)


def train(data_dir: Path, seed: int, out: Path) -> None:
    """Write the shipped model. No public set has injuries, so `data_dir` is not read."""
    model = fitted(simulated_records(seed), seed, simulated=True)
    out.mkdir(parents=True, exist_ok=True)
    weights_path(NAME, out).write_bytes(model.to_bytes())


def simulated_records(seed: int) -> list[Labelled]:
    """Injuries are twice as common as in life, which gives more triplets for the time."""
    records: list[Labelled] = []
    for number, routine in enumerate(_ROUTINES):
        # The sensors are sound, since the model is never shown a suspect one.
        season = simulate_season(
            24,
            22,
            routine,
            1000 + 10 * seed + number,
            risky_share=0.17,
            conditions=ORDINARY,
            uneven_share=0,
        )
        labelled = labelled_season(season, with_progress(season.visits, f"Season {number + 1}"))
        records += (replace(each, athlete=f"{number}-{each.athlete}") for each in labelled)
    return records


def fitted(records: Sequence[Labelled], seed: int, *, simulated: bool, steps: int = STEPS) -> Dml:
    """A quarter of the athletes are kept from the loss, to show how far safe drills lie."""
    rng = seeded(seed)
    tasks = tasks_of(records)
    usable = {task.athlete for task in tasks}
    kept = athlete_folds(
        [each for each in records if each.athlete in usable], _CALIBRATION_FOLDS, rng
    )
    triplets = Triplets([task for task in tasks if task.athlete not in kept[0]])
    if not triplets.drills:
        raise InputError(
            "No muscle group has both risky and post-injury screenings among the training "
            "athletes. Upload the rehab screenings of more injuries."
        )
    encoder = _trained_encoder(triplets, steps, rng)
    weights = {name: tensor.numpy() for name, tensor in encoder.state_dict().items()}
    model = Dml(weights, Card(triplets.drills, simulated))
    return _calibrated(model, [task for task in tasks if task.athlete in kept[0]], rng)


def _trained_encoder(triplets: Triplets, steps: int, rng: np.random.Generator) -> Encoder:
    drawn = [triplets.draw(rng) for _ in range(min(_TRIPLETS, steps * _BATCH))]
    inputs, drills = (torch.from_numpy(np.array(each)) for each in zip(*drawn, strict=True))
    encoder = Encoder(len(triplets.drills))

    def batch_loss() -> Tensor:
        chosen = torch.randint(len(inputs), (_BATCH,))
        noisy = inputs[chosen] + _NOISE * torch.randn_like(inputs[chosen])
        return triplet_loss(encoder(noisy), encoder.centroids[drills[chosen]])

    fit(encoder, batch_loss, steps=steps, learning_rate=0.005, weight_decay=0.3, title="DML")
    return encoder


def _calibrated(model: Dml, tasks: Sequence[Task], rng: np.random.Generator) -> Dml:
    chosen = (tasks[index] for index in rng.integers(len(tasks), size=_CALIBRATION_DRAWS))
    safe = [(task.drill, *task.draw(State.SAFE, rng)) for task in chosen]
    distance = float(np.mean([model.distances(*each)[1:] for each in safe]))
    model = replace(model, card=replace(model.card, safe_distance=distance))
    quantiles = np.quantile([model.log_odds(*each) for each in safe], 1 - np.array(TAILS))
    return replace(model, card=replace(model.card, quantiles=tuple(quantiles.tolist())))
