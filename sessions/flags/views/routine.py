"""The page on which a club sets whom it screens, and on which days."""

import datetime

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render

from analysis.risk.results import FULL_BASELINE
from athletes.models import validate_date
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import in_turn, requires
from clubapp.web.editing import EditForm
from clubapp.web.forms import DatePicker
from sessions.flags.issue import EVER
from sessions.flags.routine import change_day
from sessions.models import Routine
from sessions.models.routine import ROUTINE_DAYS


class RoutineForm(EditForm, forms.ModelForm[Routine]):
    day = forms.TypedChoiceField(
        label="Routine screening",
        choices=[(day, f"MD+{day}") for day in ROUTINE_DAYS.values()],
        coerce=int,
        help_text="MD+1 is the day after the match.",
    )
    since = forms.DateField(
        label="If that is a change, since",
        required=False,
        validators=[validate_date],
        widget=DatePicker,
        help_text="Leave it blank to start with the next morning's screenings.",
    )

    class Meta:
        model = Routine
        fields = ["over_minutes", "follow_up_day", "rehab_every_days", "baseline_week"]
        labels = {
            "over_minutes": "Minutes played",
            "follow_up_day": "Follow up an amber or red on",
            "rehab_every_days": "Days between rehab screenings",
            "baseline_week": "Baseline week for",
        }
        help_texts = {
            "over_minutes": "Those who played more are due. With 0, everyone who played is.",
            "follow_up_day": "If a match would come first, it moves to the day before the match.",
            "rehab_every_days": "From a week after a hamstring, adductor or soleus injury.",
            "baseline_week": "They are due each day until they have "
            f"{FULL_BASELINE} screenings. A signing is someone added to a squad that was being "
            "screened already.",
        }

    def __init__(self, data: QueryDict | None, instance: Routine) -> None:
        super().__init__(data, instance=instance, initial={"day": instance.day})

    @property
    def is_new(self) -> bool:
        return False  # the defaults stand until they are saved, and a colleague may change them

    def clean(self) -> None:
        day, follow_up_day = self.cleaned_data.get("day"), self.cleaned_data.get("follow_up_day")
        if day and follow_up_day and follow_up_day <= day:
            self.add_error("follow_up_day", f"The follow-up must come after MD+{day}.")

    def save(self, commit: bool = True) -> Routine:
        routine = super().save()
        since: datetime.date | None = self.cleaned_data["since"]
        if since or "day" in self.changed_data:
            change_day(routine, self.cleaned_data["day"], since)
        return routine


@requires(Right.CONFIGURE)
@in_turn
def routine(request: HttpRequest, access: Access) -> HttpResponse:
    stored = Routine.of(access.club)
    form = RoutineForm(request.POST or None, instance=stored)
    if form.is_valid():
        form.save()
        messages.success(request, "The routine was saved.")
        return redirect("routine")
    changes = [each for each in stored.changes if each[0] > EVER]
    context = {"form": form, "changes": changes, "full": FULL_BASELINE}
    return render(request, "flags/routine.html", context)
