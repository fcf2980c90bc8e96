"""A flag's badge, baseline and evidence, as pages and reports show them."""

from collections import Counter
from collections.abc import Collection, Iterable
from functools import cache

from django.utils.html import format_html

from analysis import Group, Level, Risk, Side
from analysis.risk.reasons import listed
from analysis.risk.results import ALARMS, FULL_BASELINE, Flag, GroupFlag, Source
from sessions.common.pdf import day
from sessions.flags.day import AthleteDay
from sessions.models import IssuedFlag, Session
from sessions.models.verdict import Standing, Verdict


def flag_badge(flag: Flag | IssuedFlag, quiet: bool = False) -> str:
    """A level as a shape and a word, with the side of concern if there is one."""
    standing = flag.standing if isinstance(flag, Verdict | IssuedFlag) else Standing(flag.level)
    return _badge(standing, flag.side if isinstance(flag, GroupFlag) else None, quiet)


@cache
def _badge(standing: Standing, side: Side | None, quiet: bool) -> str:
    return format_html(
        '<span class="flag {0}{1}"><svg class="icon" aria-hidden="true">'
        '<use href="#i-{0}"/></svg>{2}</span>',
        standing,
        " quiet" if quiet else "",
        f"{standing.words}, {side}" if side else standing.words,
    )


def flag_mark(flag: GroupFlag) -> str:
    """A group's level as its shape alone, with a letter for the side, for a narrow column."""
    return _mark(flag.group, Standing(flag.level), flag.side)


@cache
def _mark(group: Group, standing: Standing, side: Side | None) -> str:
    words = f"{group.capitalize()}: {standing}" + (f", {side}" if side else "")
    return format_html(
        '<span class="group-mark {0}" role="img" aria-label="{1}" title="{1}">'
        '<svg class="icon"><use href="#i-{0}"/></svg>{2}</span>',
        standing,
        words,
        side[0].upper() if side else "",
    )


def labels_of(sessions: Iterable[Session]) -> dict[Session, str]:
    """For one athlete's sessions, the newest first. Those of one day are numbered as uploaded."""
    listing = list(sessions)
    in_all = Counter(each.date for each in listing)
    left, labels = in_all.copy(), {}
    for each in listing:
        turn = f" ({left[each.date]} of {in_all[each.date]})" if in_all[each.date] > 1 else ""
        labels[each] = f"{day(each.date)}, {each.get_kind_display()}{turn}"
        left[each.date] -= 1
    return labels


def evidence(shown: Flag | AthleteDay) -> str:
    """What raised the flag, what else there was to judge, and what was not measured."""
    return " ".join(filter(None, (raised_by(shown), not_measured(shown))))


def raised_by(shown: Flag | AthleteDay) -> str:
    """As "Raised by force, and not by sEMG.", or with no alarm, what the flag was judged on."""
    parts = _parts(shown)
    alarms = [each for each in parts if each.level in ALARMS]
    raised = {source for each in alarms for source in raisers_of(each)}
    # The other groups' evidence says nothing about this alarm.
    named = {each.group for each in alarms if isinstance(each, GroupFlag)}
    about = [x for x in parts if isinstance(x, GroupFlag) and x.group in named] or parts
    rest = _words({source for each in about for source in sources_of(each)} - raised)
    if not raised:
        return rest and f"Judged on {rest}."
    return f"Raised by {_words(raised)}" + (
        f", and not by {rest.replace(' and ', ' or ')}." if rest else "."
    )


def not_measured(shown: Flag | AthleteDay) -> str:
    """As "Not measured: sEMG; soleus force." Pain is left out, since no entry means none."""
    flags = _flags(shown)
    groups = [one for each in flags if isinstance(each, Risk) for one in each.groups]
    gaps = []
    for source in (Source.SEMG, Source.FORCE) if flags else ():
        seen = {each.group for each in groups if source in sources_of(each)}
        if not any(source in sources_of(each) for each in (*flags, *groups)):
            gaps.append(source.words)
        elif groups and (lacking := [each for each in Group if each not in seen]):
            gaps.append(f"{listed(lacking)} {source.words}")
    return f"Not measured: {'; '.join(gaps)}." if gaps else ""


def sources_of(flag: Flag) -> tuple[Source, ...]:
    """What there was to judge. A flag of release 0.1.0 does not say, and had only sEMG."""
    is_judged = flag.level is not Level.UNKNOWN or flag.provisional or flag.baseline_size
    return flag.evidence or ((Source.SEMG,) if is_judged else ())


def raisers_of(flag: Flag) -> tuple[Source, ...]:
    return (flag.raised_by or sources_of(flag)) if flag.level in ALARMS else ()


def _flags(shown: Flag | AthleteDay) -> list[Flag]:
    return [each.risk for each in shown.shown] if isinstance(shown, AthleteDay) else [shown]


def _parts(shown: Flag | AthleteDay) -> list[Flag]:
    """Each group's flag, since a day's may come from several screenings."""
    parts: list[Flag] = []
    for flag in _flags(shown):
        groups = flag.groups if isinstance(flag, Risk) else ()
        # A drill that loads none of the groups can raise the whole flag by itself.
        parts += groups if any(each.level in ALARMS for each in groups) else [flag, *groups]
    return parts


def _words(sources: Collection[Source]) -> str:
    return listed(each.words for each in Source if each in sources) if sources else ""


def baseline(flag: Flag) -> str:
    if flag.baseline_size < FULL_BASELINE:
        return f"baseline {flag.baseline_size} of {FULL_BASELINE}"
    return f"baseline of {flag.baseline_size}"
