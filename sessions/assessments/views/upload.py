from django.contrib import messages
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.utils import timezone

from analysis.io.limits import MAX_FILE_BYTES
from athletes.roster import for_matching
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from clubapp.web.forms import errors_on
from clubapp.web.size_limit import TOO_LARGE
from sessions.assessments.forms.details import UploadForm
from sessions.assessments.kinds import kinds_on
from sessions.assessments.views.lookup import kind_in_use
from sessions.uploads.intake import submit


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
        with errors_on(form):
            receipt = submit(access, form.draft(access, chosen), form.cleaned_data["file"])
            if receipt.notice:
                messages.warning(request, f"{receipt.notice} Its settings are as they were.")
            location = receipt.filing.get_absolute_url()
            return JsonResponse({"location": location}) if scripted else redirect(location)
    if scripted:
        return JsonResponse({"errors": form.errors}, status=400)
    rules = {"athletes": for_matching(access), "maxBytes": MAX_FILE_BYTES, "tooLarge": TOO_LARGE}
    context = {"kind": chosen, "form": form, "rules": rules}
    return render(request, "assessments/upload.html", context)
