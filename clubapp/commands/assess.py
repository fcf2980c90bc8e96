"""Run a companion assessment on a recording. No database is needed.

`touchline assess KIND --help` lists a kind's settings. A partial result is no failure: it comes
with its warnings.
"""

import argparse
import datetime
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

from analysis.assessments import KINDS, kind_of
from analysis.errors import InputError

if TYPE_CHECKING:
    from analysis.assessments.inputs import Earlier
    from analysis.assessments.kind import Kind
    from analysis.assessments.roles import Use


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON instead of tables")
    parser.add_argument("kind", metavar="KIND", choices=KINDS, help=", ".join(KINDS))
    # Parsed once the kind is known, since loading all six would slow every other command.
    parser.add_argument("rest", metavar="FILE ...", nargs=argparse.REMAINDER, help="and settings")


def run(arguments: argparse.Namespace) -> None:
    from analysis.assessments.running import sort_signals
    from analysis.assessments.settings import declared
    from analysis.io.all_signals import read_signals
    from clubapp.commands import _assessment_report as report

    kind = kind_of(arguments.kind)
    given = _parser_of(kind).parse_intermixed_args(arguments.rest)
    exports = read_signals(given.files, given.rate)
    labels = [signal.label for export in exports for signal in export.signals]
    signals = sort_signals(kind, exports, dict(_choice(kind, labels, x) for x in given.use))
    settings = {each.key: getattr(given, each.key) for each in declared(kind.settings)}
    earlier = sorted((_earlier(kind, path) for path in given.earlier), key=lambda each: each.date)
    outcome = signals.assess(settings, given.date, earlier)
    if arguments.json or given.json:
        sys.stdout.write(report.as_json(signals, outcome, given.date))
    else:
        report.show(signals, outcome)


def _parser_of(kind: "Kind[Any]") -> argparse.ArgumentParser:
    from analysis.assessments.settings import declared

    parser = argparse.ArgumentParser(f"touchline assess {kind.key}", description=kind.summary)
    parser.add_argument("files", metavar="FILE", type=Path, nargs="+", help=_help(kind.files))
    parser.add_argument("--json", action="store_true", help="print JSON instead of tables")
    parser.add_argument("--rate", type=float, metavar="HZ", help="if the file gives no rate")
    parser.add_argument(
        "--use",
        action="append",
        default=[],
        metavar="LABEL=ROLE[,SIDE][,MUSCLE][,UNIT]",
        help=f"say what a signal is. The roles: {', '.join(x.key for x in kind.roles)}, or none",
    )
    parser.add_argument(
        "--date",
        type=datetime.date.fromisoformat,
        default=datetime.date.today(),
        metavar="YYYY-MM-DD",
        help="of the recording, if not today",
    )
    parser.add_argument(
        "--earlier",
        action="append",
        default=[],
        type=Path,
        metavar="JSON",
        help="what --json printed for an earlier test of this athlete, such as a calibration",
    )
    settings = parser.add_argument_group('settings (quote a list, as in "60 80")')
    for each in declared(kind.settings):
        default = each.text(each.default) if each.depth < 2 else ""
        settings.add_argument(
            f"--{each.key.replace('_', '-')}",
            metavar="|".join(each.choices) or ("VALUES" if each.depth else "VALUE"),
            help=_help(f"{each.words}. {each.meaning}{f' Default: {default}.' * bool(default)}"),
        )
    return parser


def _help(text: str) -> str:
    return text.replace("%", "%%")


def _choice(kind: "Kind[Any]", labels: list[str], text: str) -> tuple[str, "Use | None"]:
    from analysis.anatomy import Muscle, Side
    from analysis.assessments.roles import Use, checked

    label, _, words = text.rpartition("=")
    if label not in labels:
        listed = ", ".join(list(dict.fromkeys(labels))[:40])
        raise InputError(f"--use: there is no signal “{label or text}”. The file has: {listed}.")
    role, *details = (each.strip() for each in words.split(","))
    if role == "none":
        return label, None
    side = next((each for each in Side if each in details), None)
    muscle = next((each for each in Muscle if each in details), None)
    unit = ",".join(each for each in details if each not in (side, muscle))
    return label, checked(Use(role, side, muscle, unit or None), kind.roles)


def _earlier(kind: "Kind[Any]", path: Path) -> "Earlier":
    import msgspec

    from analysis.assessments.inputs import Earlier
    from analysis.assessments.outcome import Outcome

    class Printed(msgspec.Struct):
        kind: str
        date: datetime.date
        kept: dict[str, Any]

    try:
        printed = msgspec.json.decode(path.read_bytes(), type=Printed)
    except (OSError, msgspec.DecodeError):
        printed = None
    if printed is None or printed.kind != kind.key:
        raise InputError(
            f"--earlier takes a file with what `touchline assess {kind.key} --json` printed."
        )
    return Earlier(printed.date, Outcome((), kept=printed.kept))
