"""Form fields from a kind's declared settings. A field that is left blank takes the usual value."""

from collections.abc import Iterable, Mapping
from typing import Any

from django import forms

from analysis.assessments.settings import Setting, SettingError

PREFIX = "setting-"


class SettingField(forms.Field):
    def __init__(self, setting: Setting, usual: Any, given: Any) -> None:
        self.setting = setting
        super().__init__(
            label=f"{setting.words} ({setting.unit})" if setting.unit else setting.words,
            help_text=setting.meaning,
            required=False,
            initial=setting.text(given),
            widget=_widget(setting, setting.text(usual)),
        )

    def to_python(self, value: Any) -> Any:
        return self._parsed(value) if value and value.strip() else None

    def _parsed(self, given: object) -> Any:
        try:
            return self.setting.parse(given)
        except SettingError as error:
            raise forms.ValidationError(str(error)) from None


class Repeated(forms.Widget):
    """Collects the inputs of one name. The page lays them out, one beside each file."""

    def value_from_datadict(self, data: Any, files: Any, name: str) -> list[str]:
        return [each.strip() for each in data.getlist(name)]


class PerFileField(SettingField):
    def __init__(self, setting: Setting, usual: Any, given: Any) -> None:
        super().__init__(setting, usual, None)
        self.each, self.widget = self.widget, Repeated()
        self.initial = [setting.text(value) for value in given or ()]

    def to_python(self, value: Any) -> Any:
        if len(set(value)) == 1:  # several files may make one recording
            value = value[:1]
        if not any(value):
            return None
        if self.setting.type is str:  # a comma is part of the text
            parts = [part.strip() for text in value for part in text.split(";")]
            return self._parsed(parts)
        return tuple(each for text in value for each in self._parsed(text or [None]))


class SettingsForm(forms.Form):
    def offer(
        self,
        settings: Iterable[Setting],
        given: Mapping[str, Any] | None = None,
        usual: Mapping[str, Any] | None = None,
    ) -> None:
        """`usual` has what a blank stands for, where that is not the kind's own default."""
        self._settings = {PREFIX + each.key: each for each in settings}
        given = given or {}
        for name, each in self._settings.items():
            field = PerFileField if each.per_part else SettingField
            default = (usual or {}).get(each.key, each.default)
            self.fields[name] = field(each, default, given.get(each.key))

    def settings(self) -> dict[str, Any]:
        values = {each.key: self.cleaned_data[name] for name, each in self._settings.items()}
        return {key: value for key, value in values.items() if value is not None}

    def main_settings(self) -> list[forms.BoundField]:
        return [self[name] for name, x in self._settings.items() if _is_main(x)]

    def folded_settings(self) -> list[forms.BoundField]:
        return [self[name] for name, x in self._settings.items() if _is_folded(x)]

    def per_file_settings(self) -> list[forms.BoundField]:
        return [self[name] for name, each in self._settings.items() if each.per_part]

    def unfolds(self) -> bool:
        return any(each.errors or each.value() for each in self.folded_settings())

    def file_rows(self, files: int = 1) -> list[list[tuple[str, str]]]:
        """For each file, the label and the input of each setting that goes with a file."""
        columns = [(each, each.value() or [""]) for each in self.per_file_settings()]
        count = max((len(values) for _, values in columns), default=0)
        rows = range(files if count == 1 else count)  # a file may hold more than one recording
        return [[_input(*each, at) for each in columns] for at in rows]


def _is_main(setting: Setting) -> bool:
    return not (setting.per_part or _is_folded(setting))


def _is_folded(setting: Setting) -> bool:
    return not setting.per_part and (setting.advanced or setting.club)


def _input(bound: forms.BoundField, values: list[str], at: int) -> tuple[str, str]:
    assert isinstance(bound.field, PerFileField)
    value = values[0] if len(values) == 1 else values[at] if at < len(values) else ""
    return str(bound.label), bound.field.each.render(bound.html_name, value)


def _widget(setting: Setting, usual: str) -> forms.Widget:
    options = ("yes", "no") if setting.type is bool else setting.choices
    if options and setting.depth == int(setting.per_part):
        blank = f"Usual: {usual.replace('_', ' ')}" if usual else "Not given"
        words = ((each, each.replace("_", " ").capitalize()) for each in options)
        return forms.Select(choices=[("", blank), *words])
    if setting.depth == 2:
        rows = max(usual.count("\n") + 1, 3)
        return forms.Textarea({"rows": rows, "placeholder": usual, "class": "matrix"})
    # Not type="number", which drops a decimal comma in some browsers. iOS's pad has no minus.
    takes_pad = setting.type in (int, float) and not setting.depth and setting.within[0] >= 0
    hint = f"Usual: {usual}" if usual else ", ".join(options)
    return forms.TextInput({"placeholder": hint, "inputmode": "decimal" if takes_pad else "text"})
