"""An assessment's outcome, as tables for a terminal or as JSON."""

import datetime

import msgspec
from rich import box
from rich.console import Console
from rich.table import Table

from analysis.assessments.outcome import Outcome, shown
from analysis.assessments.running import Sorted

_MOST_ROWS = 30


def as_json(signals: Sorted, outcome: Outcome, date: datetime.date) -> str:
    document = {
        "kind": signals.kind.key,
        "date": date,
        "condition": outcome.condition,
        "metrics": outcome.values,
        "units": {each.key: each.unit for each in outcome.metrics},
        "missing": {each.key: each.missing for each in outcome.metrics if each.missing},
        "warnings": outcome.warnings,
        "caution": signals.kind.caution,
        "signals": {each.label: each.use for each in signals.found if each.use},
        "tables": outcome.tables,
        "plots": outcome.plots,
        "kept": outcome.kept,
    }
    return msgspec.json.format(msgspec.json.encode(document)).decode() + "\n"


def show(signals: Sorted, outcome: Outcome) -> None:
    console = Console(markup=False, emoji=False, highlight=False)  # labels are the file's own text
    console.rule(", ".join(filter(None, [signals.kind.title, outcome.condition])), align="left")
    for warning in outcome.warnings:
        console.print(f"Warning: {warning}")
    metrics = Table(box=box.SIMPLE, show_header=False)
    for each in outcome.metrics:
        metrics.add_row(each.words, each.missing or f"{each.shown} {each.unit}")
    console.print(metrics)
    for table in outcome.tables:
        drawn = Table(box=box.SIMPLE, title=table.title, title_justify="left")
        decimals = [column.decimals for column in table.columns]
        rows = [list(map(shown, row, decimals)) for row in table.rows[:_MOST_ROWS]]
        for at, column in enumerate(table.columns):
            heading = f"{column.words} ({column.unit})" if column.unit else column.words
            words = " ".join([heading, *(row[at] for row in rows)]).split()
            drawn.add_column(heading, min_width=max(map(len, words), default=0))
        for row in rows:
            drawn.add_row(*row)
        console.print(drawn, crop=False)  # better too wide than with a number cut short
        if len(table.rows) > _MOST_ROWS:
            console.print(f"{len(table.rows) - _MOST_ROWS} more rows are given with --json.")
        if table.note:
            console.print(table.note, end="\n\n")
    console.print(signals.kind.caution)
