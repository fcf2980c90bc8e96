"""The pages that a session and an assessment share: moving it, and its files."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from django.contrib import messages
from django.core.files import File
from django.http import HttpRequest, HttpResponse, HttpResponseBase, JsonResponse
from django.shortcuts import redirect, render

from analysis.io.limits import MAX_FILE_BYTES
from athletes.models import Athlete
from clubapp.accounts.access import Access
from clubapp.web.forms import errors_as_messages, errors_on
from clubapp.web.size_limit import TOO_LARGE
from sessions.models import Assessment, AssessmentUpload, Session, Upload
from sessions.uploads.forms import AddFilesForm, MoveForm
from sessions.uploads.name_words import name_words
from sessions.uploads.raw_files import raw_response

Filed = TypeVar("Filed", Session, Assessment)


def move_page(
    request: HttpRequest,
    access: Access,
    filing: Filed,
    move: Callable[[Access, Filed, Athlete], None],
    template: str,
) -> HttpResponse:
    form, noun = MoveForm(access, filing, request.POST or None), filing.noun
    if form.is_valid():
        with errors_on(form):
            move(access, filing, form.cleaned_data["athlete"])
            messages.success(request, f"The {noun} was moved to {filing.athlete}.")
            return redirect(filing)
    return render(request, template, {noun: filing, "form": form})


def files_page(
    request: HttpRequest,
    access: Access,
    filing: Filed,
    add: Callable[[Access, Filed, Sequence["File[bytes]"]], None],
    remove: Callable[[Access, Filed, Any], None],
) -> HttpResponse:
    """The page's script posts the files, and is answered in JSON so that it keeps them."""
    uploads = {str(each.pk): each for each in filing.uploads.all()}
    if "remove" in request.POST:
        if upload := uploads.get(request.POST["remove"]):  # or it is a second click
            with errors_as_messages(request):
                remove(access, filing, upload)
                messages.success(request, "The file was removed, and the rest are being analysed.")
        return redirect(request.path)
    if request.method == "POST":
        form = AddFilesForm(request.POST, request.FILES)
        if form.is_valid():
            with errors_on(form, "file"):
                add(access, filing, form.cleaned_data["file"])
                return JsonResponse({"location": filing.get_absolute_url()})
        return JsonResponse({"errors": form.errors}, status=400)
    rules = {"maxBytes": MAX_FILE_BYTES, "tooLarge": TOO_LARGE}
    if isinstance(filing, Session):
        rules |= {"words": name_words(), "pseudonym": filing.athlete.pseudonym}
    context = {"filing": filing, "uploads": list(uploads.values()), "rules": rules}
    return render(request, "uploads/files.html", context)


def download(
    request: HttpRequest, access: Access, upload: Upload | AssessmentUpload
) -> HttpResponseBase:
    with errors_as_messages(request):
        return raw_response(access, upload)
    return redirect(upload.filing)
