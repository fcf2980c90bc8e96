"""Forms that change a record which a colleague may be changing too."""

import json
from collections.abc import Iterable
from typing import Any

import msgspec
from django import forms
from django.http import QueryDict
from django.utils.choices import flatten_choices
from django.utils.safestring import SafeString

SHOWN = "shown"
CLASH = "Someone else changed “{label}” to {value} while this page was open."
NOT_SAVED = "Nothing was saved. Save again to put yours in its place, or leave the page."
UNREADABLE = "This page could not be read back, so nothing was saved. Check it, and save again."

Texts = list[str]  # a field's value, as a browser posts it


class EditForm(forms.BaseForm):
    """Saves only what its user changed, and refuses if a colleague changed the same field.

    The page carries the values that it was drawn with, in `{{ form.shown }}`. Before validation,
    each field that the user left alone takes its `initial`, which is the value stored now. So read
    the record, validate and save under one lock: `clubapp.accounts.pages.in_turn`.

    A post with no `shown` is taken whole. List this class before `Form` or `ModelForm`.
    """

    # Fields of several choices in which each tick stands alone, so that two people's both hold.
    merged_by_tick: tuple[str, ...] = ()

    @property
    def is_new(self) -> bool:
        """A record that is being added has nothing to be stale against."""
        instance = getattr(self, "instance", None)
        return instance is not None and bool(instance._state.adding)

    def shown(self) -> SafeString:
        if self.is_new:
            return SafeString()
        stored = {each.name: _stored(each) for each in self}
        return forms.HiddenInput().render(self.add_prefix(SHOWN), json.dumps(stored))

    def changes(self) -> dict[str, Any]:
        """The cleaned values that differ from those stored."""
        return {name: self.cleaned_data[name] for name in self.changed_data}

    def full_clean(self) -> None:
        faults = [] if self.is_new or self.add_prefix(SHOWN) not in self.data else self._merge()
        super().full_clean()
        if faults:
            self.add_error(None, " ".join(faults))

    def _merge(self) -> list[str]:
        """Puts colleagues' changes into the posted data, and says where the two clash."""
        try:
            shown = msgspec.json.decode(self.data[self.add_prefix(SHOWN)], type=dict[str, Texts])
        except msgspec.DecodeError:
            return [UNREADABLE]
        assert isinstance(self.data, QueryDict)
        data, clashes = self.data.copy(), []
        for each in self:
            seen, stored = shown.get(each.name, []), _stored(each)
            posted = data.getlist(each.html_name)
            if _same(each, seen, stored) or _same(each, posted, stored):
                continue
            if each.name in self.merged_by_tick:
                unticked, ticked = {*seen} - {*posted}, {*posted} - {*seen}
                data.setlist(each.html_name, sorted({*stored} - unticked | ticked))
            elif _same(each, posted, seen):
                data.setlist(each.html_name, stored)
            else:
                clashes.append(CLASH.format(label=each.label, value=_in_words(each, stored)))
        self.data = data
        return [*clashes, NOT_SAVED] if clashes else []


def _stored(bound: forms.BoundField) -> Texts:
    widget, value = bound.field.widget, bound.field.prepare_value(bound.initial)
    if isinstance(widget, forms.CheckboxInput):
        return ["on"] if value else []
    texts = value if isinstance(value, list) else widget.format_value(value)
    return [str(each) for each in texts] if isinstance(texts, list) else [texts or ""]


def _same(bound: forms.BoundField, one: Texts, other: Texts) -> bool:
    try:
        return one == other or bool(_value(bound, one) == _value(bound, other))
    except forms.ValidationError:
        return False


def _value(bound: forms.BoundField, texts: Texts) -> Any:
    """So that 50 is 50.0, and a browser's line ends and the order of ticks do not count."""
    data, field = QueryDict(mutable=True), bound.field
    if texts:
        data.setlist(bound.html_name, [each.replace("\r\n", "\n") for each in texts])
    value = field.to_python(field.widget.value_from_datadict(data, QueryDict(), bound.html_name))
    return set(value) if isinstance(value, list) else value


def _in_words(bound: forms.BoundField, texts: Texts) -> str:
    if isinstance(bound.field.widget, forms.CheckboxInput):
        return "ticked" if texts else "not ticked"
    if not any(texts):
        return "nothing"
    if isinstance(bound.field, forms.DateField):
        return f"{bound.initial.day} {bound.initial:%B %Y}"
    choices: Iterable[tuple[Any, Any]] = flatten_choices(getattr(bound.field.widget, "choices", ()))
    labels = {str(key): str(label) for key, label in choices}
    return ", ".join(f"“{labels.get(each, each)}”" for each in texts)
