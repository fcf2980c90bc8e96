from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.utils import timezone

from analysis.assessments.kind import Kind
from analysis.assessments.settings import declared
from analysis.errors import InputError
from analysis.io.limits import MAX_FILE_BYTES, MAX_RATE_HZ, MIN_RATE_HZ
from athletes.models import Athlete
from athletes.roster import for_matching
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from clubapp.size_limit import TOO_LARGE
from sessions.assessments.kinds import choices_for, kinds_on, settings_for_upload
from sessions.assessments.pages.changing import DetailsForm
from sessions.assessments.pages.finding import kind_in_use
from sessions.assessments.types import Setup
from sessions.intake import submit
from sessions.models import Assessment
from sessions.pages.upload import AthleteField, FilesField


class UploadForm(DetailsForm):
    file = FilesField(
        allow_empty_file=True, error_messages={"required": "Choose the recording's file or files."}
    )
    rate_hz = forms.FloatField(
        label="Sampling rate in Hz",
        required=False,
        min_value=MIN_RATE_HZ,
        max_value=MAX_RATE_HZ,
        help_text="Only for a file with no times in it. If it is needed, you will be asked.",
    )

    def __init__(self, access: Access, kind: Kind[Any], *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        athletes = Athlete.objects.visible_to(access)
        self.fields["athlete"] = AthleteField(athletes, empty_label="Choose…")
        self.offer(declared(kind.settings), usual=choices_for(access.club, kind).settings)

    def draft(self, access: Access, kind: Kind[Any]) -> Assessment:
        given = self.cleaned_data
        draft = Assessment(
            kind=kind.key,
            settings=settings_for_upload(access.club, kind, self.settings()),
            **{name: given[name] for name in ("athlete", "date", "note")},
        )
        draft.setup = Setup(rate_hz=given["rate_hz"])
        return draft


@requires(Right.RECORD)
def choose(request: HttpRequest, access: Access) -> HttpResponse:
    return render(request, "assessments/choose.html", {"kinds": kinds_on(access.club)})


@requires(Right.RECORD)
def upload(request: HttpRequest, access: Access, kind: str) -> HttpResponse:
    """The page's script posts here, and is answered in JSON so that it keeps its files."""
    chosen = kind_in_use(access, kind)
    scripted = request.headers.get("Accept") == "application/json"
    initial = {"date": timezone.localdate(), "athlete": request.GET.get("athlete")}
    form = UploadForm(access, chosen, request.POST or None, request.FILES or None, initial=initial)
    if form.is_valid():
        try:
            receipt = submit(access, form.draft(access, chosen), form.cleaned_data["file"])
        except InputError as error:
            form.add_error(None, str(error))
        else:
            if receipt.notice:
                messages.warning(request, f"{receipt.notice} Its settings are as they were.")
            location = receipt.filing.get_absolute_url()
            return JsonResponse({"location": location}) if scripted else redirect(location)
    if scripted:
        return JsonResponse({"errors": form.errors}, status=400)
    rules = {"athletes": for_matching(access), "maxBytes": MAX_FILE_BYTES, "tooLarge": TOO_LARGE}
    context = {"kind": chosen, "form": form, "rules": rules}
    return render(request, "assessments/upload.html", context)
