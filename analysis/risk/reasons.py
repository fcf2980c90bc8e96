"""Why a flag is what it is: a code and values to store, and the sentence that they make.

A sentence can be reworded here and no flag changes. A code, and the names of its values, are part
of the API.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import date
from math import expm1
from string import Formatter
from typing import Any

from analysis.metrics.dictionary import METRICS
from analysis.protocol import drill_title

Value = str | int | float | tuple[str, ...] | None

UNNAMED = "@"  # with its start in seconds, this stands for a drill that has no name

_REDO = "Replace the electrodes and record again."
_OF_FIVE = "baseline {size} of {needed}"
_SENTENCES = {
    # What raised a flag
    "muscle_changed": "{sensor} {change_percent:change} in the {drills:drills}{screenings:run}.",
    "muscle_behind": "{sensor} {own_percent:change} in the {drills:drills}, and "
    "{change_percent:size} down beside the other sensors{screenings:run}.",
    "legs_differ": "{sensor} {difference_percent}% under the {other_side} in the {drills:drills}.",
    "metric_changed": "{title} {value} against the usual {usual} in the {drills:drills}.",
    "metric_over_limit": "{title} {value} in the {drills:drills}, over the limit of {limit:g}%.",
    "metric_under_limit": "{title} {value} in the {drills:drills}, under the limit of {limit:g}%.",
    "outside_squad": "{title} {value} in the {drills:drills}, outside the squad's range of {low} "
    "to {high}.",
    "unlike_usual": "Unlike the usual in the {drills:drills}.",
    "force_changed": "{side} {group} force {change_percent:change} in the {tests:names}"
    "{screenings:run}: {force_n} {unit} against {usual_n} {unit}.",
    "forces_differ": "{side} {group} force {difference_percent}% under the {other_side} in the "
    "{tests:names}.",
    "pain": "Pain of {pain:g} out of 10 in the {region}.",
    # Why it is green, or unknown
    "usual": "Within the usual range in the {drills:drills}.",
    "usual_force": "Force within the usual range in the {tests:names}.",
    "mild_pain": "Pain of {pain:g} out of 10 in the {region} raises no flag, and clears nobody.",
    "no_drill": "The screening holds no drill or force test to judge.",
    "old_recording": "This is the recording of {date:day} again, so it clears nobody on this day.",
    "not_screened": "Nothing in this screening is known to load the {group}.",
    "baseline_short": f"The baseline is still being built: {_OF_FIVE} for the {{drills:drills}}.",
    "baseline_none": f"There is no baseline yet ({_OF_FIVE}) for the {{drills:drills}}.",
    "baseline_unnamed": f"There is no baseline yet ({_OF_FIVE}): the {{drills:drills}} must be "
    "named before it can have one.",
    "force_baseline_short": f"The baseline is still being built: {_OF_FIVE} for force in the "
    "{tests:names}.",
    "no_target_sensor": "No sensor is known to be on the target muscles in the {drills:drills}.",
    "leg_not_judged": "The {leg} could not be judged in the {drills:drills}. {cause}",
    "leg_without_sensor": "The {leg} could not be judged in the {drills:drills}. No sensor is on "
    "its target muscles.",
    "leg_without_baseline": "The {leg} could not be judged in the {drills:drills}. No earlier "
    "screening measured it.",
    "target_not_measured": "The {sensor} was not measured, so its leg is not cleared.",
    "target_suspect": f"The {{sensor}} sensor is suspect, so its leg is not cleared. {_REDO}",
    "force_not_compared": "The {leg}'s force could not be compared with its usual in the "
    "{tests:names}, so that leg is not cleared.",
    "force_too_high": "The {leg}'s force is {times:times} its usual in the {tests:names}, so it "
    "was left out and that leg is not cleared. Check the figure and its unit.",
    # Notes
    "sensor_suspect": "The {sensor} sensor was left out as suspect: it reads {times:times} its "
    f"usual while {{signs:signs}}. {_REDO}",
    "sensor_unlike_twin": "The {sensor} sensor was left out as suspect: it reads {times:times} "
    f"the other leg's while {{signs:signs}}. {_REDO}",
    "sensor_in_doubt": "Check the {sensor} sensor too: {signs:signs}, which can mean a fault.",
    "sensor_off_all_day": "Check the {sensor} sensor too: it reads about {change_percent:change} "
    "in all {count} drills alike, as a misplaced sensor would.",
    "gain_changed": "Every sensor has moved the same way, typically to {change_percent:change}. "
    "Check the amplifier's gain, the file's unit and the athlete's effort.",
    "not_measured": "The {sensor} was not measured in the {drills:drills}. {cause}",
    "targets_presumed": "The {drills:drills} was taken to load the {group}, since it looks most "
    "like that and the athlete's usual {group} drill is missing. Check that it does.",
    "name_in_doubt": "The {drills:drills} was named by the signal alone, and was judged as the "
    "{taken_for:drills}, which this athlete usually does. Confirm its name.",
    "taken_for": "The {drills:drills} was judged as the {taken_for:drills}, which has the same "
    "target muscles. Name it to be sure of the baseline.",
    "taken_for_mildest": "The {drills:drills} could be one of several, and was judged as the "
    "{taken_for:drills}, which gives the mildest verdict. Name it to be sure of the baseline.",
    "matched_by_likeness": "The {drills:drills} was matched with earlier screenings by likeness "
    "alone. Name it to be sure of the baseline.",
    # Return to play
    "deficit": "{side} {group} {source:source} {change_percent:change}{screenings:pooled}. The "
    "true figure is likely between {low_percent:+d}% and {high_percent:+d}%.",
    "rehab_again": "That still allows a loss of over {margin_percent}%. Screen again, since up to "
    "{most} rehab days are pooled.",
    "rehab_add_force": "That still allows a loss of over {margin_percent}%. A force test with a "
    "baseline from before the injury would settle it far sooner than more sEMG.",
    "rehab_near_margin": "That still allows a loss of over {margin_percent}%. Screen again: "
    "if the loss stays this near the margin, it is for the clinician to judge.",
    "rehab_other_leg": "The {leg} was not measured. Test it too, or say which leg was injured.",
    "rehab_provisional": "That rests on fewer than {needed} screenings from before the injury. "
    "Screen again, and examine the leg if the difference stays.",
    "rehab_not_today": "The {region} was judged on earlier rehab days alone. Test it again.",
    "rehab_no_baseline": "Nothing measured today loads the {region} and has {needed} screenings "
    "from before the injury. Repeat a drill or a force test from that time, and name the drill.",
}
_SIGNS = {
    "noise_fell": "its resting noise fell",
    "noise_rose": "its resting noise rose",
    "spectrum": "its frequencies are unlike a muscle's usual",
    "alone": "the muscles around it show no such change",
}
_COUNTS = {2: "two", 3: "three"}


@dataclass(frozen=True)
class Reason:
    code: str
    values: dict[str, Value] = field(default_factory=dict)

    def __hash__(self) -> int:
        return hash((self.code, *sorted(self.values.items())))

    @property
    def text(self) -> str:
        words = _Wording().format(_SENTENCES[self.code], **self.values | _phrases(self.values))
        words = words.strip()
        return words[:1].upper() + words[1:]

    @property
    def suspect_sensor(self) -> str | None:
        """As "left biceps femoris", if this is the note that leaves a sensor out."""
        is_suspect = self.code in ("sensor_suspect", "sensor_unlike_twin")
        return _phrases(self.values)["sensor"] if is_suspect else None


def reason(code: str, **values: Value) -> Reason:
    return Reason(code, values)


def texts(reasons: Iterable[Reason]) -> tuple[str, ...]:
    return tuple(each.text for each in reasons)


def merged(reasons: Iterable[Reason]) -> list[Reason]:
    """Those that differ only in their drills or tests become one."""
    found: dict[Reason, Reason] = {}
    for each in reasons:
        lists = {key: each.values[key] for key in ("drills", "tests") if key in each.values}
        rest = replace(each, values=each.values | dict.fromkeys(lists))
        first = found.setdefault(rest, each)
        both = {key: _joined(first.values[key], value) for key, value in lists.items()}
        found[rest] = replace(first, values=first.values | both)
    return list(found.values())


def percent(log_change: float) -> int:
    return round(100 * expm1(log_change))


def listed(words: Iterable[str]) -> str:
    *first, last = dict.fromkeys(words)
    return f"{', '.join(first)} and {last}" if first else last


def _joined(*lists: Any) -> Value:
    return tuple(dict.fromkeys(item for each in lists for item in each))


def _phrases(values: dict[str, Any]) -> dict[str, str]:
    """The words that are made of several values."""
    side = values.get("side") or ""
    muscle, region = values.get("muscle"), values.get("group") or "injured muscles"
    phrases = {
        "side": side,
        "leg": f"{side} leg".strip(),
        "region": f"{side} {region}".strip(),
        "sensor": f"{side} {_spaced(muscle)}".strip() if muscle else values.get("label", ""),
    }
    if metric := METRICS.get(values.get("metric", "")):
        numbers = (key for key in ("value", "usual", "low", "high") if key in values)
        phrases |= {key: metric.text(values[key], values.get("unit")) for key in numbers}
        phrases["title"] = metric.title
    return phrases


def _spaced(name: str) -> str:
    return name.replace("_", " ")


def _drill(name: str) -> str:
    if name.startswith(UNNAMED):
        return f"unnamed drill at {name.removeprefix(UNNAMED)} s"
    title = drill_title(name)
    return title[:1].lower() + title[1:]


class _Wording(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        match format_spec:
            case "change" if not value:
                return "level with the usual"
            case "change":
                return f"{abs(value)}% {'under' if value < 0 else 'over'} the usual"
            case "size":
                return f"{abs(value)}%"
            case "times":
                return f"{value:.0%} of" if value < 1 else f"{value:.1f} times"
            case "drills":
                return listed(map(_drill, value))
            case "day":
                day = date.fromisoformat(value)
                return f"{day.day} {day:%B %Y}"
            case "names":
                return listed(map(_spaced, value))
            case "signs":
                return listed(_SIGNS[each] for each in value)
            case "source":
                return "sEMG" if value == "semg" else str(value)
            case "run":
                return f", on average for {_COUNTS[value]} screenings running" if value > 1 else ""
            case "pooled":
                return f" over the last {_COUNTS[value]} rehab days" if value > 1 else ""
        return format(value, format_spec)
