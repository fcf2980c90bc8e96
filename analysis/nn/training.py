"""The training loop."""

from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

import numpy as np
import torch
from rich.console import Console
from rich.progress import Progress, TimeElapsedColumn
from torch import Tensor, nn

Item = TypeVar("Item")
_REPORTS = 10  # lines of progress when the output is not a terminal


def seeded(seed: int) -> np.random.Generator:
    """Make a training run repeatable. Call it before the network is built."""
    torch.manual_seed(seed)
    torch.set_num_threads(1)  # the order of a sum, and so its rounding, depends on the threads
    return np.random.default_rng(seed)


def fit(
    model: nn.Module,
    batch_loss: Callable[[], Tensor],
    *,
    steps: int,
    learning_rate: float,
    title: str,
    weight_decay: float = 0.01,
) -> None:
    """Minimise `batch_loss`, which draws a fresh batch on each call, over one cycle of AdamW."""
    parameters = [parameter for parameter in model.parameters() if parameter.requires_grad]
    optimiser = torch.optim.AdamW(parameters, learning_rate, weight_decay=weight_decay)
    schedule = torch.optim.lr_scheduler.OneCycleLR(
        optimiser, learning_rate, total_steps=max(steps, 20), pct_start=0.1
    )
    model.train()
    losses = []
    with _progress() as progress:
        for step in progress.track(range(1, steps + 1), description=title):
            optimiser.zero_grad()
            loss = batch_loss()
            torch.autograd.backward(loss)
            nn.utils.clip_grad_norm_(parameters, 1.0)
            optimiser.step()
            schedule.step()
            losses.append(loss.item())
            if len(losses) >= steps / _REPORTS:
                progress.console.print(f"{title}: {step} of {steps}, loss {np.mean(losses):.4f}")
                losses.clear()
    model.eval()


def with_progress(items: Iterable[Item], title: str) -> Iterator[Item]:
    with _progress() as progress:
        yield from progress.track(items, description=title)


def _progress() -> Progress:
    columns = (*Progress.get_default_columns(), TimeElapsedColumn())
    return Progress(*columns, console=Console(stderr=True))
