"""An assessment's raw files as signals sorted into its kind's roles. Workers only."""

import hashlib
from collections.abc import Sequence
from contextlib import ExitStack

import msgspec
import numpy as np

from analysis.arrays import Floats
from analysis.assessments.running import Sorted, sort_signals
from analysis.io.all_signals import read_signals, with_rate
from analysis.io.export import Export
from sessions.models import Assessment, AssessmentUpload
from sessions.models.signals import Survey, SurveyedSignal
from sessions.uploads.channels import setup_for
from sessions.uploads.stored import on_disk

OUTLINE_POINTS = 60
MOST_OUTLINES = 64  # a motion-capture file has hundreds of signals


def open_assessment(assessment: Assessment) -> tuple[Sorted, Survey, list[AssessmentUpload]]:
    """With the files that were passed over."""
    uploads = list(assessment.uploads.all())
    with ExitStack() as stack:
        exports = read_signals([stack.enter_context(on_disk(x)) for x in uploads])
    signature = _signature(exports)
    setup, remembered = setup_for(assessment, signature)
    timed = [with_rate(export, setup.rate_hz) for export in exports]
    signals = sort_signals(assessment.declared, timed, setup.uses)

    as_stored = {x.label: x for export in exports[::-1] for x in export.signals if len(x.samples)}
    used_first = sorted(signals.found, key=lambda each: each.use is None)
    drawn = {each.label for each in used_first[:MOST_OUTLINES]}
    surveyed = (
        SurveyedSignal(
            each.label,
            each.unit,
            as_stored[each.label].rate_hz,
            each.use,
            _outline(as_stored[each.label].samples) if each.label in drawn else (),
        )
        for each in signals.found
    )
    formats = ", ".join(dict.fromkeys(export.format for export in exports if export.format))
    strays = [uploads[export.file] for export in exports if not export.format]
    return signals, Survey(signature, formats, tuple(surveyed), setup, remembered), strays


def _signature(exports: Sequence[Export]) -> str:
    signals = {
        (export.format, each.label, each.unit or "", each.rate_hz is None)
        for export in exports
        for each in export.signals
    }
    return hashlib.sha256(msgspec.json.encode(sorted(signals))).hexdigest()


def _outline(samples: Floats) -> tuple[tuple[int, int], ...]:
    known = samples[np.isfinite(samples)].astype(float)
    if not len(known):
        return ()
    scaled = 100 * (known - known.min()) / np.ptp(known) if np.ptp(known) else 0 * known + 50
    stretches = np.array_split(scaled, min(OUTLINE_POINTS, len(scaled)))
    return tuple((round(each.min()), round(each.max())) for each in stretches)
