"""Any two of an athlete's sessions, side by side."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render

from analysis import Drill
from analysis.metrics.dictionary import DRILL_METRICS, METRICS, Metric
from analysis.risk.baseline import Site
from athletes.models import Athlete
from clubapp.accounts.access import Access, Right
from clubapp.accounts.models import Club
from clubapp.accounts.pages import requires
from sessions.flags.display import labels_of
from sessions.models import Session
from sessions.screenings.findings.readings import readings_in
from sessions.screenings.findings.save import LEGS

SENSOR_METRICS = ("peak", "leg_recruitment", "median_frequency_hz")


@dataclass(frozen=True)
class Measured:
    number: float | None
    unit: str | None


@dataclass(frozen=True)
class Line:
    metric: Metric
    sensor: str
    pair: tuple[Measured | None, Measured | None]  # None where that session lacks it

    @property
    def texts(self) -> list[str | None]:
        return [
            self.metric.text(each.number, each.unit) if each and each.number is not None else None
            for each in self.pair
        ]

    @property
    def change(self) -> str:
        first, second = self.pair
        if not (first and second) or first.number is None or second.number is None:
            return ""
        if self.metric.has_amplitude:
            comparable = first.unit == second.unit and first.number > 0
            return f"{second.number / first.number - 1:+z.0%}" if comparable else ""
        unit = "points" if self.metric.unit == "%" else self.metric.unit
        return f"{second.number - first.number:+z.{self.metric.decimals}f} {unit}".strip()


@dataclass(frozen=True)
class FindingLine:
    title: str
    detail: str
    texts: list[str | None]  # None where that session lacks it
    change: str = ""


@requires(Right.SEE_MEDICAL)
def compare(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    athlete = get_object_or_404(Athlete.objects.visible_to(access), pk=pk)
    blank = athlete.sessions.filter(result=None, forces=None, pains=None, soreness=None)
    done = athlete.sessions.filter(status=Session.Status.DONE).exclude(pk__in=blank)
    sessions = {str(each.pk): each for each in done.defer("survey_json")}
    labels = labels_of(sessions.values())
    context: dict[str, object] = {"athlete": athlete, "sessions": labels.items()}
    if len(sessions) > 1:
        latest, previous, *_ = sessions.values()
        pair = [
            sessions.get(request.GET.get(key, ""), default)
            for key, default in (("first", previous), ("second", latest))
        ]
        first, second = (_drills(access.club, each, labels[each]) for each in pair)
        context |= {
            "choices": zip(("first", "second"), pair, strict=True),
            "pair": [(each, labels[each], each.flag and each.flag.risk) for each in pair],
            "drills": [
                (title, _lines(first.get(title), second.get(title))) for title in first | second
            ],
            "findings": [*_force_lines(pair), *_pain_lines(pair)],
            "metrics": METRICS.values(),
        }
    return render(request, "dashboard/comparison.html", context)


def _force_lines(pair: Sequence[Session]) -> Iterator[FindingLine]:
    """A test is set only beside itself, and a force never beside a torque."""
    first, second = ({x.key: x for x in readings_in([each])} for each in pair)
    for key, named in (first | second).items():
        readings = first.get(key), second.get(key)
        for leg in LEGS:
            before, after = (each.values.get(leg) if each else None for each in readings)
            if before or after:
                texts = [named.text(each) if each else None for each in (before, after)]
                change = f"{after / before - 1:+z.0%}" if before and after else ""
                yield FindingLine(named.title, "both legs" if leg == "both" else leg, texts, change)
        sides = [each.imbalance_words.capitalize() if each else None for each in readings]
        if any(sides):
            yield FindingLine(named.title, "left against right", sides)


def _pain_lines(pair: Sequence[Session]) -> Iterator[FindingLine]:
    first, second = (
        {(x.region, x.side, x.get_when_display()): x.pain for x in each.pains.all()}
        for each in pair
    )
    for place in first | second:
        region, side, when = place
        before, after = first.get(place), second.get(place)
        texts = ["None recorded" if x is None else f"{x:g} of 10" for x in (before, after)]
        change = "" if before is None or after is None else f"{after - before:+g}"
        yield FindingLine("Pain", f"{side} {region}, {when}".strip(), [*texts], change)


def _drills(club: Club, session: Session, label: str) -> dict[str, Drill]:
    """By title. An unnamed drill is set beside nothing."""
    turns: Counter[str] = Counter()
    drills = {}
    for drill in session.result.screening().drills if hasattr(session, "result") else ():
        title = club.drill_title(drill.name) if drill.name else f"Unnamed drill of {label}"
        turns[title] += 1
        drills[title if turns[title] == 1 else f"{title} ({turns[title]})"] = drill
    return drills


def _lines(*drills: Drill | None) -> list[Line]:
    first, second = (_measures(each) if each else {} for each in drills)
    lines = [
        Line(METRICS[key], sensor, (first.get((key, sensor)), second.get((key, sensor))))
        for key, sensor in first | second
    ]
    return [line for line in lines if any(line.texts)]


def _measures(drill: Drill) -> dict[tuple[str, str], Measured]:
    metrics = drill.metrics
    unit = metrics.unit_of(drill.targets)
    found = {(key, ""): Measured(getattr(metrics, key), unit) for key in DRILL_METRICS}
    targets = [each for each in metrics.channels if each.muscle in drill.targets]
    for key in SENSOR_METRICS:
        for channel in sorted(targets or metrics.channels, key=lambda each: str(Site.of(each))):
            found[key, Site.of(channel).words] = Measured(getattr(channel, key), channel.unit)
    return found
