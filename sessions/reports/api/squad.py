"""API views for the squad report, as data and as a PDF."""

from collections import Counter
from typing import Any

from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework import serializers as s
from rest_framework.request import Request
from rest_framework.response import Response

from athletes.models import validate_date
from clubapp.api.plain import texts
from clubapp.api.schema import file_response
from clubapp.api.snapshot import one_snapshot
from clubapp.api.views import AnyAccept, ClubView
from clubapp.web.responses import attachment
from sessions.common.pdf import typeset
from sessions.flags.api.availability import SquadChoiceSerializer, WhoSerializer
from sessions.flags.api.serializers import IssuedFlagSerializer
from sessions.flags.decisions import decisions_on
from sessions.models import Decision
from sessions.models.verdict import Standing
from sessions.reports.squad import Line, remarks_on, squad_lines, squad_report

UNSCREENED = "not_screened"
STANDINGS = [*(each.value for each in Standing), UNSCREENED]


class SquadDaySerializer(SquadChoiceSerializer):
    date = s.DateField(required=False, validators=[validate_date], help_text="Default: today.")


class ReportLineSerializer(WhoSerializer):
    standing = s.ChoiceField(
        STANDINGS, help_text="Of the worst flag. `partial` is green with a muscle group unknown."
    )
    flags = IssuedFlagSerializer(
        many=True, help_text="Of the last screening day, if at most a week old; the worst first."
    )
    decision = s.ChoiceField(Decision.Action.choices, allow_null=True, help_text="On the worst.")
    remarks = texts(help_text="What a flag alone would hide, such as a later match.")


class SquadReportSerializer(s.Serializer[Any]):
    date = s.DateField()
    tally = s.DictField(child=s.IntegerField(), help_text="How many athletes have each standing.")
    athletes = ReportLineSerializer(many=True, help_text="The worst first.")


class SquadReportView(ClubView):
    query_class = SquadDaySerializer

    @extend_schema(responses=SquadReportSerializer)
    def get(self, request: Request) -> Response:
        """Everyone's last screening up to a day."""
        date = self.query.get("date", self.today)
        with one_snapshot():
            lines = squad_lines(self.access, self.query.get("squad"), date)
            decisions = decisions_on(line.current[0].session_id for line in lines if line.current)
            remarks = remarks_on(lines, date)
        rows = [
            _row(line, decisions[line.current[0].session_id] if line.current else [])
            | {"remarks": remarks[line.athlete.pk]}
            for line in lines
        ]
        tally = dict.fromkeys(STANDINGS, 0) | Counter(row["standing"] for row in rows)
        return Response(
            SquadReportSerializer({"date": date, "tally": tally, "athletes": rows}).data
        )


def _row(line: Line, newest_first: list[Decision]) -> dict[str, Any]:
    stands = newest_first and newest_first[0].covers(line.current[0].risk)
    return {
        "athlete": line.athlete,
        "standing": line.current[0].standing if line.current else UNSCREENED,
        "flags": line.current,
        "decision": newest_first[0].action if stands else None,
    }


class SquadPdfView(ClubView):
    query_class = SquadDaySerializer
    content_negotiation_class = AnyAccept

    @extend_schema(
        operation_id="reports_squad_pdf", responses=file_response("application/pdf", "The report.")
    )
    def get(self, request: Request) -> HttpResponse:
        """The squad report, to print."""
        date = self.query.get("date", self.today)
        with self.in_club_time():
            content = squad_report(self.access, self.query.get("squad"), date)
            pdf = typeset("squad", self.access.club, content)
        return attachment(pdf, "application/pdf", f"squad-{date}.pdf")
