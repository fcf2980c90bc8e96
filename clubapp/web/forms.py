"""What all forms share."""

from collections.abc import Iterator
from contextlib import contextmanager

from django import forms
from django.contrib import messages
from django.forms import BaseForm
from django.forms.renderers import TemplatesSetting
from django.http import HttpRequest

from analysis.errors import InputError


class Renderer(TemplatesSetting):
    form_template_name = "forms/form.html"
    field_template_name = "forms/field.html"


class DatePicker(forms.DateInput):
    input_type = "date"

    def __init__(self) -> None:
        super().__init__(format="%Y-%m-%d")


@contextmanager
def errors_on(form: BaseForm, field: str | None = None) -> Iterator[None]:
    """An InputError ends the block, and becomes an error of the form."""
    try:
        yield
    except InputError as error:
        form.add_error(field, str(error))


@contextmanager
def errors_as_messages(request: HttpRequest) -> Iterator[None]:
    """An InputError ends the block, and is shown on the next page."""
    try:
        yield
    except InputError as error:
        messages.error(request, str(error))
