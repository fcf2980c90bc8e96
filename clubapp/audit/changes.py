"""Logging each record that a request adds, changes or deletes, in the same transaction."""

from typing import Any

from django.apps import apps
from django.db.models import Model, QuerySet
from django.db.models.signals import m2m_changed, post_save, pre_delete, pre_save
from django.utils.text import capfirst

from clubapp.accounts.models import Club, Invitation, Membership, Token
from clubapp.accounts.scope import ClubRecord
from clubapp.audit.log import entry_by
from clubapp.audit.models import Action
from clubapp.audit.subjects import athlete_id_of
from clubapp.audit.visit import current_visit

_ABOUT_STAFF = (Club, Invitation, Membership, Token)
# These only follow from what people do. Any other record of a club is watched, a new kind too.
_CONSEQUENCES = {"BookExample", "DrillResult", "IssuedFlag", "Job", "Result", "Upload"}
_CONSEQUENCES |= {"AssessmentResult", "AssessmentUpload", "MisfiledFlag", "Purge"}
_CONSEQUENCES |= {"MonitorAlarm", "MonitorChunk", "Transfer"}
_PROGRESS = frozenset({"status", "stage", "message"})  # a session's way through the queue


def watch_models() -> None:
    for model in apps.get_models():
        if issubclass(model, (ClubRecord, *_ABOUT_STAFF)) and model.__name__ not in _CONSEQUENCES:
            pre_save.connect(_before_saving, model)
            post_save.connect(_after_saving, model)
            pre_delete.connect(_before_deleting, model)
    m2m_changed.connect(_after_assigning, apps.get_model("athletes.Squad_staff"))


def _before_saving(instance: Model, update_fields: frozenset[str] | None, **_: Any) -> None:
    visit = current_visit.get()
    if not visit or not visit.access or instance._state.adding or update_fields == _PROGRESS:
        return
    fields = [
        field
        for field in instance._meta.concrete_fields
        if not update_fields or update_fields & {field.name, field.attname}
    ]
    rows = type(instance)._default_manager.filter(pk=instance.pk)
    if (stored := rows.first()) is None:
        return
    changed = [
        str(field.verbose_name).removesuffix(" json")
        for field in fields
        if field.value_from_object(stored) != field.value_from_object(instance)
    ]
    visit.is_accounted_for = True
    # Written once the save has gone through. Names of fields, never their values.
    visit.changing[instance.pk] = ", ".join(changed)
    if "athlete" in changed:  # the other entry names only the athlete who gets the record
        _note(Action.CHANGED, stored, "moved from them")


def _after_saving(instance: Model, created: bool, **_: Any) -> None:
    visit = current_visit.get()
    if created:
        _note(Action.ADDED, instance)
    elif visit and (fields := visit.changing.pop(instance.pk, "")):
        _note(Action.CHANGED, instance, fields)


def _before_deleting(instance: Model, origin: Model | QuerySet[Model] | None, **_: Any) -> None:
    if getattr(origin, "model", type(origin)) is type(instance):  # not what goes along with it
        _note(Action.DELETED, instance)


def _after_assigning(
    instance: Model, action: str, model: type[Model], pk_set: set[Any] | None, **_: Any
) -> None:
    verb = {"post_add": "given", "post_remove": "taken off", "post_clear": "taken off"}.get(action)
    if verb is None:
        return
    if pk_set is None:
        _note(Action.CHANGED, instance, "squads cleared")
    for other in model._default_manager.filter(pk__in=pk_set or ()):
        member, squad = (instance, other) if isinstance(instance, Membership) else (other, instance)
        _note(Action.CHANGED, member, f"{verb} the squad {squad}")


def _note(action: Action, record: Model, detail: str = "") -> None:
    visit = current_visit.get()
    if not visit or not visit.access or record.pk in visit.recorded:
        return
    entry = entry_by(visit.access, action, capfirst(str(record._meta.verbose_name)))
    entry.object_id, entry.detail = record.pk, detail
    if isinstance(record, ClubRecord):
        entry.athlete_id = athlete_id_of(record)
    else:
        entry.for_administrators = True
        entry.detail = "; ".join(filter(None, [_describe(record), detail]))
    entry.save()
    visit.is_accounted_for = True


def _describe(record: Model) -> str:
    """Who may do what is no medical matter, and is of no use in a log without its values."""
    match record:
        case Membership() | Invitation():
            email = record.user.email if isinstance(record, Membership) else record.email
            squads = "every squad" if record.all_squads else "chosen squads"
            return f"{email}, {record.title.lower() or 'no role'}, {squads}"
        case Token():
            scope = "read-only" if record.read_only else "read and write"
            role = record.get_role_display().lower() or "no role"
            return f"{record} of {record.membership.user}, {role}, {scope}"
    return ""
