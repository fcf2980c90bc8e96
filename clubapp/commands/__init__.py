"""The `touchline` command. Each public module here is the subcommand of its name.

A subcommand's docstring is its help. It has `add_arguments(parser)` and `run(arguments)`, and
imports what is heavy inside `run`, so that `--help` answers at once.
"""

import argparse
import importlib
import pkgutil
import sys
from collections.abc import Sequence

from analysis.errors import InputError


def main(argv: Sequence[str] | None = None) -> int:
    arguments = _parser().parse_args(argv)
    try:
        arguments.run(arguments)
    except InputError as error:
        print(f"touchline: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="touchline", description="sEMG screening for a club.")
    subcommands = parser.add_subparsers(required=True, metavar="COMMAND")
    for found in pkgutil.iter_modules(__path__):
        if found.name.startswith("_"):
            continue
        module = importlib.import_module(f"{__name__}.{found.name}")
        summary = (module.__doc__ or "").partition("\n")[0]
        subcommand = subcommands.add_parser(found.name, help=summary, description=module.__doc__)
        module.add_arguments(subcommand)
        subcommand.set_defaults(run=module.run)
    return parser
