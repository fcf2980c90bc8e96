from uuid import UUID

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from analysis import InputError
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from clubapp.forms import DatePicker
from sessions.amending import DETAILS, amend
from sessions.models import Session
from sessions.pages.session import visible_session


class DetailsForm(forms.ModelForm[Session]):
    class Meta:
        model = Session
        fields = DETAILS
        widgets = {
            "date": DatePicker,
            "soreness": forms.Select(choices=[("", "Not asked"), *((n, n) for n in range(11))]),
            "note": forms.Textarea({"rows": 2}),
        }


@requires(Right.RECORD)
def details(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    session = visible_session(access, pk)
    form = DetailsForm(request.POST or None, initial={x: getattr(session, x) for x in DETAILS})
    if form.is_valid():
        try:
            amend(session, **form.cleaned_data)
        except InputError as error:
            form.add_error(None, str(error))
        else:
            messages.success(request, "The session was saved.")
            return redirect(session)
    return render(request, "sessions/details.html", {"session": session, "form": form})
