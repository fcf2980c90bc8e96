"""Forms for decisions, statuses, baselines and the club's flag settings."""

from django import forms
from django.http import HttpRequest
from django.utils import timezone

from analysis.findings import WORST_PAIN
from analysis.risk.chance import HIGHEST_RATE, LOWEST_RATE
from analysis.risk.results import FALSE_ALARM_RATE, PAIN_THRESHOLD
from athletes.models import LONGEST_MATCH_MINUTES, Athlete, validate_date
from clubapp.web.editing import EditForm
from clubapp.web.forms import DatePicker
from sessions.flags.availability import Status
from sessions.flags.display import labels_of
from sessions.models import AthleteStatus, Decision, Exclusion, IssuedFlag, Restart, Session
from sessions.models.risk import AVAILABILITIES, Instruction


class ExclusionForm(forms.ModelForm[Exclusion]):
    class Meta:
        model = Exclusion
        fields = ["session", "reason"]

    def __init__(self, athlete: Athlete, request: HttpRequest) -> None:
        super().__init__(request.POST if "exclude" in request.POST else None, prefix="exclusion")
        sessions = Session.objects.filter(athlete=athlete).flagged().only("athlete", "date", "kind")
        field = forms.ModelChoiceField(
            sessions.filter(exclusion=None), label="Screening", empty_label="Choose one"
        )
        field.label_from_instance = labels_of(sessions).__getitem__  # type: ignore[method-assign, assignment]
        self.fields["session"] = field


class RestartForm(forms.ModelForm[Restart]):
    class Meta:
        model = Restart
        fields = ["date", "reason"]
        widgets = {"date": DatePicker}

    def __init__(self, athlete: Athlete, request: HttpRequest) -> None:
        super().__init__(
            request.POST if "restart" in request.POST else None,
            prefix="restart",
            instance=Restart(athlete=athlete, date=timezone.localdate()),
        )


MOVED = "The session was moved to another athlete while you were deciding. Nothing was recorded."


class DecisionForm(forms.ModelForm[Decision]):
    class Meta:
        model = Decision
        fields = ["flag", "action", "note", *Instruction.ADVICE]

    def __init__(self, session: Session, request: HttpRequest) -> None:
        super().__init__(request.POST or None)
        self.fields["flag"] = forms.ModelChoiceField(
            IssuedFlag.objects.filter(session=session, misfiling=None),
            error_messages={"invalid_choice": MOVED},
        )


class StatusForm(forms.ModelForm[AthleteStatus]):
    status = forms.ChoiceField(choices=AVAILABILITIES, widget=forms.RadioSelect)
    # Left empty, so that a page from before midnight backdates nothing.
    date = forms.DateField(
        label="Backdate to", required=False, widget=DatePicker, validators=[validate_date]
    )

    class Meta:
        model = AthleteStatus
        fields = ["status", *Instruction.ADVICE]
        widgets = {"review_on": DatePicker}
        help_texts = {"for_coach": "Coaches read this, so give no diagnosis and no name."}

    def __init__(self, now: Status, request: HttpRequest) -> None:
        initial = {
            "status": now.availability,
            "for_coach": now.for_coach,
            "minutes_cap": now.minutes_cap,
            "review_on": None if now.needs_review else now.review_on,
        }
        super().__init__(request.POST or None, initial=initial, auto_id="status-%s")
        self.fields["minutes_cap"].widget.attrs |= {"min": 1, "max": LONGEST_MATCH_MINUTES}


class PolicyForm(EditForm, forms.Form):
    percent = forms.FloatField(
        label="False-alarm rate, %",
        min_value=100 * LOWEST_RATE,
        max_value=100 * HIGHEST_RATE,
        help_text="The share of healthy screenings that may be amber or red. A lower rate misses "
        f"more. The default is {FALSE_ALARM_RATE:.0%}.",
    )
    pain_threshold = forms.IntegerField(
        label="Pain that raises a flag, out of 10",
        min_value=1,
        max_value=WORST_PAIN,
        required=False,
        help_text="This much or more in a hamstring, adductor or calf is at least amber. The "
        f"default is {PAIN_THRESHOLD}.",
    )
    counts_pre_season = forms.BooleanField(
        label="Let pre-season screenings start a baseline",
        required=False,
        help_text="Flags settle sooner, but a fresh athlete may differ from a tired one.",
    )
