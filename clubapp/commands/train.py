"""Train one of the shipped networks again, from public recordings and the simulator.

With the default seed this is how the shipped weights were made. See docs/training.md.
"""

import argparse
import pkgutil
from pathlib import Path

# Named and not imported, since each brings torch.
_TRAINERS = {
    "labeller": "analysis.labelling.training:train_labeller",
    "detector": "analysis.artefacts.training:train_detector",
    "denoiser": "analysis.artefacts.training:train_denoiser",
    "classifier": "analysis.classify.training:train_classifier",
    "encoder": "analysis.classify.encoder_training:train_encoder",
    "dml": "analysis.risk.dml.training:train",
}
_STAGES = {
    "labelling": ["labeller"],
    "artefacts": ["detector", "denoiser"],
    "classify": ["classifier", "encoder"],
    "risk": ["dml"],
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("stage", choices=[*_STAGES, *_TRAINERS], help="a stage, or one network")
    parser.add_argument("--data", type=Path, required=True, help="the folder of public recordings")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--out", type=Path, default=Path("weights"), help="default: ./weights")


def run(arguments: argparse.Namespace) -> None:
    arguments.out.mkdir(parents=True, exist_ok=True)  # fail now, rather than after the training
    for network in _STAGES.get(arguments.stage, [arguments.stage]):
        pkgutil.resolve_name(_TRAINERS[network])(arguments.data, arguments.seed, arguments.out)
        print(f"Wrote {arguments.out / network}.safetensors")
