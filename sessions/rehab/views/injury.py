"""An injury's rehab page. Each of its forms posts back to it, and says which it is in `do`."""

import copy
from uuid import UUID

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone

from analysis.errors import InputError
from athletes.models import Injury
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import in_turn, requires
from clubapp.web.forms import errors_as_messages
from sessions.rehab import changes
from sessions.rehab.charts import charts_of
from sessions.rehab.forms import ExpectedReturnForm, NoteForm, SignOffForm
from sessions.rehab.progress import Progress, progress_of


@requires(Right.RECORD)
@in_turn
def rehab(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    injury = get_object_or_404(Injury.objects.visible_to(access), pk=pk)
    progress, do = progress_of(injury, timezone.localdate()), request.POST.get("do")
    # A form that fails leaves its values on its instance, and the page must not show those.
    expected = ExpectedReturnForm(
        request.POST if do == "expect" else None, instance=copy.copy(injury)
    )
    note = NoteForm(request.POST if do == "note" else None, injury)
    signing = SignOffForm(request.POST if do == "sign" else None)
    with errors_as_messages(request):
        if do == "tick":
            changes.tick(access, progress, key := request.POST.get("key", ""))
            return redirect(f"{request.path}#c-{key}")
        if do == "untick":
            changes.untick(progress, key := request.POST.get("key", ""))
            return redirect(f"{request.path}#c-{key}")
        if do == "remove-note":
            _remove_note(access, progress, request.POST.get("note", ""))
            messages.success(request, "The note was removed.")
            return redirect(request.path)
        if expected.is_valid():
            if expected.has_changed():
                expected.save()
            messages.success(request, "The expected return was saved. Coaches see it.")
            return redirect(request.path)
        if note.is_valid():
            note.instance.made_by = access.membership.user
            note.save()
            messages.success(request, "The note was saved.")
            return redirect(request.path)
        if signing.is_valid():
            seen = request.POST.get("seen", "")
            changes.sign_off(access, progress, seen, signing.cleaned_data["reason"])
            _report_return(request, injury)
            return redirect(request.path)
        if expected.errors or note.errors or signing.errors:
            raise InputError("Nothing was saved. Mend what is marked below.")
    context = {
        "progress": progress,
        "injury": injury,
        "athlete": injury.athlete,
        "charts": charts_of(progress),
        "expected": expected,
        "note": note,
        "signing": signing,
    }
    return render(request, "rehab/rehab.html", context)


def _remove_note(access: Access, progress: Progress, pk: str) -> None:
    for each in (each for each in progress.evidence.notes if str(each.pk) == pk):
        if each.made_by != access.membership.user and Right.SIGN_OFF not in access.rights:
            raise PermissionDenied
        each.delete()


def _report_return(request: HttpRequest, injury: Injury) -> None:
    athlete = injury.athlete
    messages.success(request, f"Signed off. {athlete}'s return is in the injury log.")
    if athlete.is_injured:
        messages.warning(request, f"{athlete} still has another injury or illness open.")
