"""The form for a club's stages: a row for each criterion, and a few spare."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from django import forms
from django.http import QueryDict

from analysis.errors import InputError
from analysis.findings import WORST_PAIN
from sessions.models import RehabPlan
from sessions.models.rehab import FULL_CONFIDENCE, AppliesTo, Criterion, Kind, Stage

MOST_STAGES, MOST_CRITERIA = 10, 15
_TARGETS = {
    Kind.PAIN: (0, WORST_PAIN - 1),
    Kind.FORCE: (10, 150),
    Kind.TOP_SPEED: (10, 110),
    Kind.CONFIDENCE: (1, FULL_CONFIDENCE),
}


class PlanForm(forms.ModelForm[RehabPlan]):
    class Meta:
        model = RehabPlan
        fields = ["fresh_days"]
        help_texts = {"fresh_days": "After that it is out of date, and ticks nothing."}


class CriterionForm(forms.Form):
    kind = forms.ChoiceField(choices=[("", "None"), *Kind.choices], required=False)
    target = forms.IntegerField(required=False)
    words = forms.CharField(max_length=120, required=False)
    applies_to = forms.ChoiceField(choices=AppliesTo.choices, initial=AppliesTo.INJURY.value)

    criterion: Criterion | None = None

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        for each in self:
            each.field.widget.attrs["aria-label"] = each.label

    def clean(self) -> None:
        given = self.cleaned_data
        if self.errors or not given["kind"]:
            return
        kind, target, words = Kind(given["kind"]), None, ""
        applies_to = AppliesTo(given["applies_to"])
        if kind in _TARGETS:
            (least, most), target = _TARGETS[kind], given["target"]
            if target is None or not least <= target <= most:
                raise forms.ValidationError(f"Give a whole number from {least} to {most}.")
        if kind is Kind.PLAIN and not (words := given["words"]):
            raise forms.ValidationError("Say what has to be met.")
        unscreened = (AppliesTo.OTHER, AppliesTo.CONCUSSION, AppliesTo.ILLNESS)
        if kind in (Kind.FORCE, Kind.VERDICT) and applies_to in unscreened:
            raise forms.ValidationError("This is only for hamstring, adductor and soleus injuries.")
        self.criterion = Criterion(kind, target, words, applies_to)


CriterionFormSet = forms.formset_factory(
    CriterionForm, extra=3, max_num=MOST_CRITERIA, absolute_max=MOST_CRITERIA
)


class StageForm(forms.Form):
    name = forms.CharField(label="Stage", max_length=60, required=False)
    order = forms.IntegerField(required=False, min_value=0, max_value=99)

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.empty_permitted = False  # a spare stage may have been given criteria and no name
        rows = [asdict(each) for each in self.initial.get("criteria", ())]
        data = self.data if self.is_bound else None
        self.rows = CriterionFormSet(data, prefix=self.prefix, initial=rows)

    @property
    def criteria(self) -> tuple[Criterion, ...]:
        return tuple(each.criterion for each in self.rows if each.criterion)

    def clean(self) -> None:
        if not self.rows.is_valid():
            raise forms.ValidationError("One of this stage's criteria needs mending.")
        if self.criteria and self.cleaned_data.get("name") == "":
            self.add_error("name", "Give the stage a name.")


StageFormSet = forms.formset_factory(
    StageForm, extra=1, max_num=MOST_STAGES, absolute_max=MOST_STAGES
)


def stage_forms(data: QueryDict | None, stages: Sequence[Stage]) -> "forms.BaseFormSet[StageForm]":
    initial = [{**vars(each), "order": at} for at, each in enumerate(stages, 1)]
    return StageFormSet(data, prefix="stage", initial=None if data else initial)


def stages_in(valid: "forms.BaseFormSet[StageForm]") -> tuple[Stage, ...]:
    """A stage with no criteria is dropped, and one with no order goes last."""
    kept = [(each.cleaned_data, each.criteria) for each in valid if each.criteria]
    kept.sort(key=lambda each: (each[0]["order"] is None, each[0]["order"]))
    if not kept:
        raise InputError("Keep at least one stage with a criterion.")
    stage_of: dict[str, int] = {}
    for at, (_, criteria) in enumerate(kept):
        for each in criteria:
            if stage_of.setdefault(each.key, at) != at and each.kind is Kind.PLAIN:
                raise InputError(
                    f"“{each}” is in two stages, and one tick would tick both. Word them apart."
                )
    return tuple(Stage(given["name"], tuple(dict.fromkeys(own))) for given, own in kept)
