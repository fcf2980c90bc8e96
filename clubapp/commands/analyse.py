"""Find a screening's drills and show their metrics and the flag. No database is needed.

Several files are taken as one screening, in the order given.
"""

import argparse
import sys
from pathlib import Path

from analysis.errors import InputError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", metavar="FILE", type=Path, nargs="+", help="a recording")
    parser.add_argument("--json", action="store_true", help="print JSON instead of tables")
    parser.add_argument("--rate", type=float, metavar="HZ", help="if the file gives no rate")
    parser.add_argument("--unit", help="if the file gives no unit: V, mV or uV")


def run(arguments: argparse.Namespace) -> None:
    import analysis
    from analysis.io import combine, read_part
    from analysis.screening import NO_DRILL_FOUND
    from clubapp.commands import _screening_report as report

    read = read_part if arguments.files[1:] else analysis.read
    recordings = [read(path, arguments.rate, arguments.unit) for path in arguments.files]
    screening = analysis.analyse(combine(recordings))
    if not screening.drills:
        raise InputError(NO_DRILL_FOUND)
    risk = analysis.assess(screening)
    if arguments.json:
        sys.stdout.write(report.as_json(screening, risk))
    else:
        report.show(screening, risk)
