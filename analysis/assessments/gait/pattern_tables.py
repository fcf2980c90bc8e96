"""The muscles' activation patterns, as tables."""

from collections.abc import Sequence

from analysis.assessments.gait.muscles import Cycles
from analysis.assessments.outcome import Column, Table

_MOST_LISTED = 300  # strides
_MUSCLE = Column("muscle", "Muscle")
_COUNTING = "An activation that spans heel strike counts at both ends of the stride."


def tables_of(channels: Sequence[Cycles]) -> tuple[Table, ...]:
    return _shares(channels), _edges(channels), _counts(channels)


def _shares(channels: Sequence[Cycles]) -> Table:
    columns = (
        _MUSCLE,
        Column("activations", "Activations"),
        Column("strides", "Strides"),
        Column("share_pct", "Share", "%"),
        Column("timing", "Mean timing", "% of the cycle"),
    )
    rows = (
        (
            channel.trace.words,
            each.activations,
            len(each.rows),
            100 * each.share,
            ", ".join(f"{on:.0f}–{off:.0f}" for on, off in each.edges_pct.mean(axis=0)) or None,
        )
        for channel in channels
        for each in channel.patterns
    )
    note = f"Strides are grouped by how many times the muscle came on. {_COUNTING}"
    return Table.of("patterns", "Activation patterns", columns, rows, note)


def _edges(channels: Sequence[Cycles]) -> Table:
    columns = (
        _MUSCLE,
        Column("activation", "Activation"),
        Column("on_pct", "On", "%"),
        Column("on_sd_pct", "SD", "%"),
        Column("off_pct", "Off", "%"),
        Column("off_sd_pct", "SD", "%"),
    )
    rows = []
    for channel in channels:
        for at, edges in enumerate(channel.patterns[0].edges_pct.swapaxes(0, 1), start=1):
            on, off = edges.mean(axis=0)
            on_sd, off_sd = edges.std(axis=0, ddof=1) if len(edges) > 1 else (None, None)
            rows.append((channel.trace.words, at, on, on_sd, off, off_sd))
    return Table.of("timing", "Timing of the commonest pattern", columns, rows)


def _counts(channels: Sequence[Cycles]) -> Table:
    columns = (_MUSCLE, Column("label", "Signal"), Column("counts", "Activations, in order"))
    rows = (
        (x.trace.words, x.trace.label, " ".join(str(len(y)) for y in x.activations[:_MOST_LISTED]))
        for x in channels
    )
    note = f"The first {_MOST_LISTED} strides." * any(len(x.on) > _MOST_LISTED for x in channels)
    return Table.of("activations", "Stride by stride", columns, rows, note)
