"""API views for the squad report, as data and as a PDF."""

from collections import Counter
from typing import Any

from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework import serializers as s
from rest_framework.request import Request
from rest_framework.response import Response

from clubapp.api.plain import texts
from clubapp.api.schema import file_response
from clubapp.api.snapshot import one_snapshot
from clubapp.api.views import AnyAccept, ClubView
from clubapp.web.responses import attachment
from sessions.common.pdf import typeset
from sessions.flags.api.availability import AdviceSerializer, SquadDaySerializer, WhoSerializer
from sessions.flags.api.serializers import GroupFlagSerializer, IssuedFlagSerializer
from sessions.flags.availability import Availability
from sessions.flags.day import AthleteDay
from sessions.flags.display import evidence
from sessions.models import Decision
from sessions.models.verdict import Standing
from sessions.reports.squad import squad_days, squad_report

UNSCREENED = "not_screened"
STANDINGS = [*(each.value for each in Standing), UNSCREENED]


class ReportLineSerializer(AdviceSerializer, WhoSerializer):
    standing = s.ChoiceField(
        STANDINGS,
        help_text="As on the board. `partial` is green with a muscle group unknown. An athlete who "
        "has played since a green flag is `not_screened`. One who is injured is never green.",
    )
    injured = s.BooleanField(help_text="Or ill. The board counts these athletes apart.")
    groups = GroupFlagSerializer(many=True, help_text="Each muscle group's worst among `flags`.")
    flags = IssuedFlagSerializer(
        many=True,
        help_text="Of the last screening day if it is at most a week old, and any amber or red "
        "that has had no repeat. The worst comes first.",
    )
    decision = s.ChoiceField(
        Decision.Action.choices,
        allow_null=True,
        help_text="The first of `decisions`, or null while a flag needs one.",
    )
    decisions = s.ListField(
        child=s.ChoiceField(Decision.Action.choices),
        help_text="Those that stand: the one on training, and then any re-screen.",
    )
    needs_decision = s.BooleanField()
    availability = s.ChoiceField([each.value for each in Availability])
    soreness = s.IntegerField(allow_null=True, help_text="The worst of the last screening day.")
    evidence = s.CharField(
        allow_blank=True, help_text="In words: what raised the flag, and what was not measured."
    )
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
        with one_snapshot(), self.in_club_time():
            rows = [_row(each) for each in squad_days(self.access, self.query.get("squad"), date)]
        tally = dict.fromkeys(STANDINGS, 0) | Counter(row["standing"] for row in rows)
        return Response(
            SquadReportSerializer({"date": date, "tally": tally, "athletes": rows}).data
        )


def _row(state: AthleteDay) -> dict[str, Any]:
    is_shown = state.standing or not state.is_old
    actions = [each.action for each in state.decisions]
    return {
        "athlete": state.athlete,
        "standing": state.standing or UNSCREENED,
        "injured": state.is_injured,
        "groups": state.risk.groups if state.standing and state.risk else [],
        "flags": [each.flag for each in state.shown] if is_shown else [],
        "decision": actions[0] if actions and not state.needs_decision else None,
        "decisions": actions,
        "needs_decision": state.needs_decision,
        "availability": state.availability,
        "status": state.status,
        "soreness": state.soreness if is_shown else None,
        "evidence": evidence(state) if is_shown else "",
        "remarks": state.remarks,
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
