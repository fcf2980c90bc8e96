"""Forms for a typed finding, and for what a club says of a force test."""

import re
from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from analysis import Side
from athletes.models import validate_date
from clubapp.accounts.access import Access, Right
from clubapp.web.editing import EditForm
from sessions.models import ForceTest, PainReport, Session
from sessions.models.findings import Unit
from sessions.screenings.findings.cells import Cell, CellEntry, ForceCell, PainCell, SorenessCell
from sessions.screenings.findings.save import LEGS

# Three digits after the mark could be thousands, so they are not guessed at.
_NUMBER = re.compile(r"[0-9]{1,5}([.,][0-9]{0,2})?")


class EntryForm(forms.Form):
    date = forms.DateField(validators=[validate_date])
    kind = forms.ChoiceField(choices=Session.Kind, required=False)
    cell = forms.CharField(strip=False)
    value = forms.CharField(required=False)
    seen = forms.CharField(required=False)
    confirmed = forms.BooleanField(required=False)

    def __init__(self, access: Access, data: Any) -> None:
        super().__init__(data)
        self._tests = ForceTest.objects.visible_to(access).exclude(use=ForceTest.Use.IGNORED)

    def entry(self) -> CellEntry:
        return CellEntry(**self.cleaned_data)

    def clean_value(self) -> float | None:
        if not (text := self.cleaned_data["value"]):
            return None
        if not _NUMBER.fullmatch(text):
            raise ValidationError("Type a plain number, such as 312 or 31.5.")
        return float(text.replace(",", "."))

    def clean_cell(self) -> Cell:
        match self.cleaned_data["cell"].split(":", 3):
            case ["soreness"]:
                return SorenessCell()
            case ["pain", side, when, region] if side in ("", *Side):
                if when in PainReport.When.values:
                    return PainCell(side, when, region)
            case ["force", pk, leg, unit] if leg in LEGS and unit in Unit.values:
                if test := next((each for each in self._tests if str(each.pk) == pk), None):
                    return ForceCell(test, leg, unit)
        raise ValidationError("That column is no longer in the grid. Reload the page.")


class ForceTestForm(EditForm, forms.ModelForm[ForceTest]):
    class Meta:
        model = ForceTest
        fields = ["name", "use", "typed_in"]
        labels = {"use": "What it measures", "typed_in": "Column in the morning grid"}
        help_texts = {
            "name": "Readings are compared only within one test, so give another position or "
            "another device a test of its own.",
            "typed_in": "For a test that is typed in, as from a hand-held dynamometer. Choose the "
            "unit that the device shows.",
        }

    def __init__(self, access: Access, data: Any, test: ForceTest) -> None:
        super().__init__(data, instance=test)
        units = [(each.value, f"Typed in {each.label}") for each in Unit]
        self.fields["typed_in"].widget = forms.Select(choices=[("", "No column"), *units])
        if not self.is_new and Right.CONFIGURE not in access.rights and test.readings.exists():
            for name in ("name", "use"):
                self.fields[name].disabled = True
            self.fields["use"].help_text = "Flags rest on this, so only a medical lead changes it."

    def clean_name(self) -> str:
        name = " ".join(self.cleaned_data["name"].split())
        if not (key := ForceTest.key_of(name)):
            raise ValidationError("Give the test a name.")
        others = self.instance.club.force_tests.exclude(pk=self.instance.pk)
        if other := others.filter(key=key).first():
            raise ValidationError(f"The club has the test “{other}” already.")
        self.instance.key = key
        return name

    def clean(self) -> None:
        use, unit = self.cleaned_data.get("use"), self.cleaned_data.get("typed_in")
        if unit == Unit.CENTIMETRE and use not in (ForceTest.Use.SHOWN, ForceTest.Use.IGNORED):
            self.add_error("use", "A height in cm raises no flag. Choose to only show it.")
