"""The results of one cardiac recording, before they become figures, tables and plots."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from analysis.arrays import Floats
from analysis.assessments.cardiac.course import Course, course_of
from analysis.assessments.cardiac.load import Load, load_in
from analysis.assessments.cardiac.measurement import LONGEST_RR_S, STRETCH_S
from analysis.assessments.cardiac.pressure import Pressure, pressure_of
from analysis.assessments.cardiac.recording import Recording, recording_in
from analysis.assessments.cardiac.settings import Settings
from analysis.assessments.cardiac.st import Segments, segments_of
from analysis.assessments.inputs import Inputs

_FAST_BPM = 160


@dataclass(frozen=True, eq=False)
class Findings:
    recording: Recording
    course: Course
    segments: Segments
    load: Load
    pressure: Pressure

    @cached_property
    def watts(self) -> Floats:
        return self.load.about(self.course.times_s, STRETCH_S)

    @property
    def inner_power(self) -> Floats:
        """The paper leaves it as some function of pressure. Ours is the double product."""
        return self.course.heart_rate_bpm * self.pressure.systolic_mmhg / 100

    @property
    def state_index(self) -> Floats:
        return self.course.state_index(self.inner_power)

    @property
    def readable_share(self) -> float:
        """The time before the first beat and after the last has no interval, but is no loss."""
        reading = self.recording.reading
        ends_s = np.minimum([reading.beats_s[0], reading.duration_s - reading.beats_s[-1]], 2)
        return round(float(reading.readable_s + ends_s.sum()) / reading.duration_s, 6)

    @property
    def warnings(self) -> tuple[str, ...]:
        notes = list(self.recording.warnings)
        if self.readable_share < 0.98:
            notes.append(
                f"For {1 - self.readable_share:.0%} of the time the ECG is noisy, flat or missing, "
                f"or has no beat for over {LONGEST_RR_S:g} s. Every figure is from the rest."
            )
        if len(self.course.jt_s) and (unclear := np.isnan(self.course.jt_s).mean()) > 0.1:
            notes.append(
                f"For {unclear:.0%} of the time there is no JT: the T wave is flat or unclear, or "
                f"runs into the next beat, as it can above about {_FAST_BPM} bpm."
            )
        if not self.segments.missing and (self.course.heart_rate_bpm > _FAST_BPM).any():
            notes.append(
                f"Above about {_FAST_BPM} bpm the T wave can start before ST is measured, and pull "
                "its level and slope the T wave's way. Look at the median beats."
            )
        notes += [*self.segments.warnings, *self.load.warnings]
        notes += [] if self.load.factors else [self.load.missing]
        return (*notes, *self.pressure.warnings)


def findings_of(inputs: Inputs, settings: Settings) -> Findings:
    recording = recording_in(inputs)
    course = course_of(recording.reading)
    load = load_in(inputs, settings.load, recording.reading.duration_s)
    pressure = pressure_of(inputs, settings.cuff, recording.lead_set, course, load)
    return Findings(recording, course, segments_of(recording, settings.easi_matrix), load, pressure)
