"""A flag's badge, baseline and evidence, as pages and reports show them."""

from collections import Counter
from collections.abc import Iterable
from functools import cache

from django.utils.html import format_html

from analysis import Side
from analysis.risk.reasons import listed
from analysis.risk.results import FULL_BASELINE, Flag, GroupFlag
from sessions.common.pdf import day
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


def evidence(flag: Flag) -> str:
    """What raised the flag, and what else there was to judge."""
    raised = [each.words for each in flag.raised_by]
    rest = [each.words for each in flag.evidence if each not in flag.raised_by]
    if not raised:
        return f"Judged on {listed(rest)}."
    return f"Raised by {listed(raised)}" + (f", and not by {listed(rest)}." if rest else ".")


def baseline(flag: Flag) -> str:
    if flag.baseline_size < FULL_BASELINE:
        return f"baseline {flag.baseline_size} of {FULL_BASELINE}"
    return f"baseline of {flag.baseline_size}"
