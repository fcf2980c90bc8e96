"""Ticking a criterion by hand, and signing a rehab off. Hold the club's lock for each."""

from django.core.exceptions import PermissionDenied

from analysis.errors import InputError
from clubapp.accounts.access import Access, Right
from sessions.models import RehabTick, SignOff
from sessions.models.rehab import Check, State
from sessions.rehab.progress import Progress

STALE = (
    "The evidence changed while this page was open, so nothing was signed. Read what stands now, "
    "and sign again."
)


def tick(access: Access, progress: Progress, key: str) -> None:
    check = _check_of(progress, key)
    if not check.takes_a_tick:
        raise InputError(
            f"“{check.title}” goes by what was recorded, so it was not ticked: {check.figure}. "
            "Measure again, or correct the figure."
        )
    if check.state is State.BY_HAND and check.ticked_on == progress.today:
        return
    made = RehabTick(injury=progress.injury, date=progress.today, made_by=access.membership.user)
    made.criterion = progress.criteria[key]
    made.save()


def untick(progress: Progress, key: str) -> None:
    """With the ticks of any stricter criterion, which would still stand for this one."""
    _check_of(progress, key)
    for each in progress.injury.ticks.all():
        if each.criterion.covers(progress.criteria[key]):
            each.delete()


def _check_of(progress: Progress, key: str) -> Check:
    if progress.returned_on:
        raise InputError("The return has been recorded, so the criteria stay as they were.")
    for each in (check for stage in progress.stages for check in stage.checks):
        if each.key == key:
            return each
    raise InputError("That criterion was changed while this page was open. Nothing was saved.")


def sign_off(access: Access, progress: Progress, seen: str, reason: str) -> SignOff:
    """Records a return today, unless the log has one already. `seen` is a `Progress.version`."""
    if Right.SIGN_OFF not in access.rights:
        raise PermissionDenied
    injury = progress.injury
    if progress.sign_off:
        raise InputError("This rehab has been signed off already. Nothing more was saved.")
    if seen != progress.version:
        raise InputError(STALE)
    if progress.date < injury.date:
        raise InputError("The return cannot come before the injury. Check the injury's date.")
    if progress.outstanding and not reason:
        raise InputError("Not every criterion is met. Give your reason for signing off.")
    made = SignOff(
        athlete=injury.athlete,
        injury=injury,
        returned_on=progress.date,
        reason=reason,
        made_by=access.membership.user,
    )
    made.stages = tuple(progress.stages)
    made.save()
    if injury.returned_on != made.returned_on:
        injury.returned_on = made.returned_on
        injury.save(update_fields=["returned_on"])
    return made
