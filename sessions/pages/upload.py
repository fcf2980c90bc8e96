from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.utils import timezone

from analysis.errors import InputError
from analysis.io.limits import MAX_FILE_BYTES
from athletes.models import Athlete
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from clubapp.forms import DatePicker
from clubapp.size_limit import TOO_LARGE
from sessions.intake import submit
from sessions.models import Session
from sessions.pages.name_words import name_words


class FilesInput(forms.FileInput):
    allow_multiple_selected = True


class FilesField(forms.FileField):
    widget = FilesInput

    def clean(self, data: Any, initial: Any = None) -> list[Any]:
        clean_one = super().clean
        return [clean_one(file) for file in data or [None]]


class AthleteField(forms.ModelChoiceField[Athlete]):
    def label_from_instance(self, obj: Athlete) -> str:
        return f"{obj} · {obj.external_id}" if obj.external_id else str(obj)


class UploadForm(forms.ModelForm[Session]):
    file = FilesField(
        label="Recording",
        allow_empty_file=True,
        error_messages={"required": "Choose the recording's file or files."},
    )

    class Meta:
        model = Session
        fields = ["athlete", "date", "kind", "soreness", "note"]
        widgets = {
            "date": DatePicker,
            "soreness": forms.Select(choices=[("", "Not asked"), *((n, n) for n in range(11))]),
            "note": forms.Textarea({"rows": 2}),
        }

    def __init__(self, access: Access, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        athletes = Athlete.objects.visible_to(access)
        self.fields["athlete"] = AthleteField(athletes, empty_label="Choose…")


@requires(Right.RECORD)
def upload(request: HttpRequest, access: Access) -> HttpResponse:
    """The page's script posts here too, and is answered in JSON so that it keeps its files."""
    scripted = request.headers.get("Accept") == "application/json"
    initial = {"date": timezone.localdate(), "athlete": request.GET.get("athlete")}
    form = UploadForm(access, request.POST or None, request.FILES or None, initial=initial)
    if form.is_valid():
        try:
            receipt = submit(access, form.instance, form.cleaned_data["file"])
        except InputError as error:
            form.add_error("file", str(error))
        else:
            if receipt.notice:
                messages.warning(request, receipt.notice)
            location = receipt.session.get_absolute_url()
            return JsonResponse({"location": location}) if scripted else redirect(location)
    if scripted:
        return JsonResponse({"errors": form.errors}, status=400)
    context = {
        "form": form,
        "has_athletes": Athlete.objects.visible_to(access).exists(),
        "rules": {"maxBytes": MAX_FILE_BYTES, "tooLarge": TOO_LARGE, "words": name_words()},
    }
    return render(request, "sessions/upload.html", context)
