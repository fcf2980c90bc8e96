from uuid import UUID

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.http import url_has_allowed_host_and_scheme

from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.flags.decisions import decide
from sessions.models import IssuedFlag, Session
from sessions.models.risk import Decision

CHANGED = "The flag changed while you were deciding. Your decision is kept with the one you saw."
MOVED = "The session was moved to another athlete while you were deciding. Nothing was recorded."


class DecisionForm(forms.ModelForm[Decision]):
    class Meta:
        model = Decision
        fields = ["flag", "action", "note"]

    def __init__(self, session: Session, request: HttpRequest) -> None:
        super().__init__(request.POST or None)
        self.fields["flag"] = forms.ModelChoiceField(
            IssuedFlag.objects.filter(session=session, misfiling=None),
            error_messages={"invalid_choice": MOVED},
        )


@requires(Right.RECORD)
def decision(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    """A page of its own, or the inside of the board's dialogue."""
    session = get_object_or_404(Session.objects.visible_to(access), pk=pk)
    back = request.GET.get("next", "")
    if not (back.startswith("/") and url_has_allowed_host_and_scheme(back, None)):
        back = session.get_absolute_url()
    form = DecisionForm(session, request)
    if form.is_valid():
        made = decide(access, **form.cleaned_data)
        messages.success(request, f"Recorded for {session.athlete}: {str(made).lower()}.")
        if session.flag and not made.covers(session.flag.risk):
            messages.warning(request, CHANGED)
        return redirect(back)
    template = (
        "flags/parts/deciding.html" if "HX-Request" in request.headers else "flags/decision.html"
    )
    return render(request, template, {"session": session, "form": form, "back": back})
