"""The pages that list and change a club's force tests, and the view that takes a typed number."""

from uuid import UUID

from django.contrib import messages
from django.db.models import Count, Max, Q
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from analysis import InputError
from athletes.models import Athlete
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import in_turn, own_address, requires
from sessions.models import ForceTest
from sessions.models.findings import Unit
from sessions.screenings.findings.cells import ClashError, DoubtError, enter, text_of
from sessions.screenings.findings.forms import EntryForm, ForceTestForm


@require_POST
@requires(Right.RECORD)
def enter_finding(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    """Answers with the cell's value once it is saved, or with why it was not."""
    athlete = get_object_or_404(Athlete.objects.visible_to(access), pk=pk)
    form = EntryForm(access, request.POST)
    if not form.is_valid():
        return JsonResponse({"refusal": " ".join(str(x[0]) for x in form.errors.values())})
    try:
        enter(access, athlete, entry := form.entry())
    except ClashError as error:
        return JsonResponse({"refusal": str(error), "stored": error.stored})
    except InputError as error:
        return JsonResponse({"refusal": str(error), "isDoubt": isinstance(error, DoubtError)})
    return JsonResponse({"saved": text_of(entry.value)})


@requires(Right.RECORD)
def force_tests(request: HttpRequest, access: Access) -> HttpResponse:
    seen = Q(readings__session__athlete__in=Athlete.objects.visible_to(access))
    tests = ForceTest.objects.visible_to(access).annotate(
        count=Count("readings", filter=seen), last=Max("readings__session__date", filter=seen)
    )
    return render(request, "screenings/force_tests.html", {"tests": tests.order_by("name")})


@requires(Right.RECORD)
@in_turn
def change_force_test(request: HttpRequest, access: Access, pk: UUID | None = None) -> HttpResponse:
    tests = ForceTest.objects.visible_to(access)
    test = (
        get_object_or_404(tests, pk=pk) if pk else ForceTest(club=access.club, typed_in=Unit.NEWTON)
    )
    back = own_address(request.GET.get("next", "")) or "force-tests"
    is_unused = bool(pk) and not test.readings.exists()
    if pk and "delete" in request.POST:
        if is_unused:
            test.delete()
            messages.success(request, "The test was removed.")
        else:
            messages.error(request, "The test has readings now, so it stays. It can be ignored.")
        return redirect(back)
    form = ForceTestForm(access, request.POST or None, test)
    if form.is_valid():
        form.save()
        messages.success(request, f"Saved the test “{test}”.")
        return redirect(back)
    return render(request, "screenings/force_test.html", {"form": form, "is_unused": is_unused})
