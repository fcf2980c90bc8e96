"""An entry for each request by page or by token, so that no view can forget one."""

import logging
from collections.abc import Callable

from django.db import DatabaseError
from django.http import HttpRequest, HttpResponseBase
from django.urls import ResolverMatch

from clubapp.accounts.access import Access
from clubapp.audit.log import entry_by, is_repeat
from clubapp.audit.models import Action, Entry
from clubapp.audit.subjects import athlete_id_in, athlete_id_of, record_at, title_of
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
                    _complete(entry, access, match, request.GET.get("athlete", ""))
                    if _is_worth_keeping(entry, response):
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


def _complete(entry: Entry, access: Access, match: ResolverMatch, athlete: str) -> None:
    entry.for_administrators = match.func.__module__.startswith("clubapp.accounts.")
    if entry.for_administrators:
        return
    if "pk" not in match.kwargs:
        entry.athlete_id = athlete_id_in(athlete, access.club)
    elif record := record_at(match, access.club):
        entry.object_id, entry.athlete_id = record.pk, athlete_id_of(record)


def _is_worth_keeping(entry: Entry, response: HttpResponseBase) -> bool:
    if response.status_code == 404 and entry.object_id is None:
        return False  # nothing of this club's was kept from them
    return entry.action in (Action.EXPORTED, Action.REQUESTED) or not is_repeat(entry)
