from typing import Any

from django import forms
from django.utils import timezone

from athletes.models import Athlete
from clubapp.accounts.access import Access
from clubapp.web.editing import EditForm
from sessions.models import Monitor
from sessions.models.live import LIMITS


class MonitorForm(EditForm, forms.ModelForm[Monitor]):
    class Meta:
        model = Monitor
        fields = [*LIMITS, "shared"]
        labels = {"shared": "Share with the athlete's coaches"}
        help_texts = {"shared": "They see the ECG, its figures and its alarms, only while it runs."}

    @property
    def limits(self) -> list[forms.BoundField]:
        return [self[name] for name in LIMITS]


class StartForm(MonitorForm):
    def __init__(self, access: Access, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        athletes = Athlete.objects.visible_to(access).current(timezone.localdate())
        self.fields["athlete"] = forms.ModelChoiceField(athletes, empty_label="Choose…")
