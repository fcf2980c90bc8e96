"""Middleware that logs each request, so that no view can forget to."""

import logging
from collections.abc import Callable

from django.db import DatabaseError
from django.http import HttpRequest, HttpResponseBase, QueryDict
from django.urls import ResolverMatch

from clubapp.accounts.access import Access
from clubapp.accounts.scope import ClubRecord
from clubapp.audit.log import entry_by, is_repeat
from clubapp.audit.models import Action, Entry
from clubapp.audit.subjects import athlete_id_of, record_at, record_filtered_by, title_of
from clubapp.audit.visit import visiting

logger = logging.getLogger(__name__)


class AuditMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        with visiting(request) as visit:
            response = self.get_response(request)
            access, match, action = visit.access, request.resolver_match, _action(request, response)
            if (
                access
                and match
                and action
                and (action is Action.REFUSED or not visit.is_accounted_for)
            ):
                entry = entry_by(access, action, title_of(match))
                try:
                    record = _complete(entry, access, match, request.GET)
                    if _is_worth_keeping(entry, response, access, record):
                        entry.save()
                except DatabaseError:
                    # A full disk must not hide a red flag from a physio, but no copy leaves unseen.
                    if action is Action.EXPORTED:
                        raise
                    logger.error("Missing from the audit log: %s %s", entry, entry.object_id or "")
        return response


def _action(request: HttpRequest, response: HttpResponseBase) -> Action | None:
    status = response.status_code
    if status == 200:
        is_file = response.get("Content-Disposition", "").startswith("attachment")
        is_table = response.get("Content-Type", "").startswith("text/csv")
        return Action.EXPORTED if is_file or is_table else Action.VIEWED
    if status in (403, 404):
        return Action.REFUSED
    if status < 400 and request.method not in ("GET", "HEAD", "OPTIONS"):
        return Action.REQUESTED
    return None  # such as a poll that is told that nothing has changed


def _complete(
    entry: Entry, access: Access, match: ResolverMatch, query: QueryDict
) -> ClubRecord | None:
    """Says what the entry is about, and returns the record in the address if there is one."""
    entry.for_administrators = match.func.__module__.startswith("clubapp.accounts.")
    if entry.for_administrators:
        return None
    if "pk" not in match.kwargs:
        if narrowed_to := record_filtered_by(query, access.club):
            entry.athlete_id = athlete_id_of(narrowed_to)
        return None
    if record := record_at(match, access.club):
        entry.object_id, entry.athlete_id = record.pk, athlete_id_of(record)
    return record


def _is_worth_keeping(
    entry: Entry, response: HttpResponseBase, access: Access, record: ClubRecord | None
) -> bool:
    if response.status_code == 404 and not (record and _is_hidden(record, access)):
        return False  # nothing was kept from them: it is not there, or not yet
    return entry.action in (Action.EXPORTED, Action.REQUESTED) or not is_repeat(entry)


def _is_hidden(record: ClubRecord, access: Access) -> bool:
    return not type(record).objects.visible_to(access).filter(pk=record.pk).exists()
