"""Sessions with a stored result and a flag, which no pipeline had to run for."""

from dataclasses import replace

from django.db import transaction

from sessions.flags.issue import reflag_from
from sessions.models import DrillResult, Result, Session
from sessions.models.fields import as_json


@transaction.atomic
def filed(athlete, date, screening, **fields):
    session = Session.objects.create(athlete=athlete, date=date, status="done", **fields)
    result = Result(session=session, traces="none", layout_json={})
    result.outline = replace(screening, drills=())
    result.save()
    for at, drill in enumerate(screening.drills):
        DrillResult.objects.create(
            result=result, position=at, name=drill.name or "", drill_json=as_json(drill)
        )
    reflag_from(session.athlete, session.date)
    return Session.objects.get(pk=session.pk)
