"""All that is known of an athlete on one time axis: flags, sEMG, force, pain and load."""

from collections import Counter
from collections.abc import Sequence

from analysis import Group
from athletes.load import daily_load
from athletes.load_summary import CHARTED
from athletes.models import Athlete
from sessions.common.period import Period
from sessions.common.svg_charts import Axis
from sessions.dashboard import lanes
from sessions.dashboard.lanes import Lane
from sessions.dashboard.metric_series import of_drill, ranges_of
from sessions.flags.baseline import Baselines
from sessions.screenings.findings.history import force_histories, pain_histories, sessions_between

EMG_METRIC = "amplitude_imbalance"  # it needs no unit, and is read as the two legs' forces are
MOST_LOAD_LANES = 3


def timeline(athlete: Athlete, period: Period, axis: Axis) -> dict[str, list[Lane]]:
    """Lanes under their headings. What was never measured in this time has no lane."""
    sessions = sessions_between(athlete, period.start, period.end)
    baselines = Baselines(athlete, period.end, period.end)
    flags = [each.flag for each in sessions if each.flag]
    emg, forces = _emg_lanes(athlete, axis, period, baselines), force_histories(sessions, baselines)
    pains = pain_histories(sessions).values()

    def force_lanes(group: Group | None) -> list[Lane]:
        return [lanes.force_lane(axis, each) for each in forces if each.last.group is group]

    def pain_lanes(group: Group | None) -> list[Lane]:
        own = (each for each in pains if each[0].symptom.group is group)
        return [lanes.pain_lane(axis, each, baselines.policy.pain_threshold) for each in own]

    found: dict[str, Sequence[Lane | None]] = {
        group.capitalize(): [
            lanes.flag_lane(axis, group, flags),
            emg.get(group),
            *force_lanes(group),
            *pain_lanes(group),
        ]
        for group in Group
    }
    found["Soreness and other pain"] = [lanes.soreness_lane(axis, sessions), *pain_lanes(None)]
    found["Tests that raise no flag"] = force_lanes(None)
    found["Running load"] = _load_lanes(athlete, axis, period)
    return {title: own for title, each in found.items() if (own := list(filter(None, each)))}


def _emg_lanes(
    athlete: Athlete, axis: Axis, period: Period, baselines: Baselines
) -> dict[Group, Lane | None]:
    """Of the drill that tested each group most often. The Metrics tab has the others."""
    records = [each for each in baselines.own if each.date in period and not each.exclusion]
    named = [(each, drill) for each in records for drill in each.screening.drills if drill.name]
    found, ranges = {}, {}
    for group in Group:
        names = Counter(drill.name for _, drill in reversed(named) if group in drill.groups)
        for name, _ in names.most_common(1):
            done = [each for each in named if each[1].name == name]
            last = done[-1][0]
            if last.session not in ranges:
                ranges[last.session] = ranges_of(last, baselines)
            metrics = of_drill(done, ranges[last.session])
            series = next(each for each in metrics if each.metric.key == EMG_METRIC)
            found[group] = lanes.emg_lane(axis, athlete.club.drill_title(name), series)
    return found


def _load_lanes(athlete: Athlete, axis: Axis, period: Period) -> list[Lane]:
    days = daily_load(athlete, period.start, period.end)
    found = (lanes.load_lane(axis, each, days) for each in CHARTED)
    return list(filter(None, found))[:MOST_LOAD_LANES]
