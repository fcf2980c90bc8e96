"""API views for the club's drills, its protocol and its fine-tunes."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers as s
from rest_framework import status
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from analysis import Muscle
from analysis.protocol import Legs
from clubapp.accounts.access import Right
from clubapp.api.json import JSONParser
from clubapp.api.plain import texts
from clubapp.api.scoped import ReadableViewSet
from clubapp.api.views import ClubView
from sessions.drillbook import drills, fine_tunes
from sessions.models import FineTune
from sessions.models.channels import MUSCLES


class DrillTypeSerializer(s.Serializer[Any]):
    name = s.CharField(source="drill.name", read_only=True)
    title = s.CharField(source="drill.title", max_length=drills.LONGEST_TITLE)
    targets = s.ListField(source="drill.targets", child=s.ChoiceField(MUSCLES), allow_empty=False)
    legs = s.ChoiceField(drills.LEGS, source="drill.legs", default=Legs.EITHER.value)
    own = s.BooleanField(read_only=True, help_text="Whether the club added it.")
    in_protocol = s.BooleanField(read_only=True)
    examples = s.IntegerField(source="tally.examples", read_only=True, help_text="In the book.")
    athletes = s.IntegerField(source="tally.athletes", read_only=True)


class ProtocolSerializer(s.Serializer[Any]):
    drills = texts(allow_empty=False, help_text="Their names.")


class FineTuneSerializer(s.ModelSerializer[FineTune]):
    status = s.CharField(help_text=f"One of {', '.join(FineTune.Status.values)}.")

    class Meta:
        model = FineTune
        fields = [
            *("id", "created_at", "status", "message", "version", "compared_with"),
            *("athletes", "drills", "right_before", "right_after"),
        ]
        read_only_fields = fields


class DrillNameSerializer(s.Serializer[Any]):
    name = s.CharField()


class DrillsView(ClubView):
    parser_classes = [JSONParser]
    writes = Right.CONFIGURE

    def get_query_class(self) -> type[s.Serializer[Any]] | None:
        return DrillNameSerializer if self.request.method == "DELETE" else None

    @extend_schema(responses=DrillTypeSerializer(many=True))
    def get(self, request: Request) -> Response:
        """Every drill that the club can name, with what its book holds of each."""
        entries = drills.contents(self.access.club)
        return Response(DrillTypeSerializer(entries, many=True).data)

    @extend_schema(request=DrillTypeSerializer, responses={201: DrillTypeSerializer})
    def post(self, request: Request) -> Response:
        """Add a drill of the club's own to its protocol."""
        body = self.body(DrillTypeSerializer)
        given, club = body.validated_data["drill"], self.access.club
        targets = [Muscle(each) for each in given["targets"]]
        drills.add_drill(club, given["title"], targets, Legs(given["legs"]))
        added = drills.contents(club)[-1]
        return Response(DrillTypeSerializer(added).data, status.HTTP_201_CREATED)

    @extend_schema(responses={204: None})
    def delete(self, request: Request) -> Response:
        """Remove a drill that the club added and no session has."""
        drills.remove_drill(self.access.club, self.query["name"])
        return Response(status=status.HTTP_204_NO_CONTENT)


class ProtocolView(ClubView):
    parser_classes = [JSONParser]
    writes = Right.CONFIGURE
    serializer_class = ProtocolSerializer

    def get(self, request: Request) -> Response:
        """The drills that the models choose among."""
        return Response({"drills": [drill.name for drill in self.access.club.protocol]})

    def put(self, request: Request) -> Response:
        """Choose them. It applies from the next analysis."""
        body = self.body(ProtocolSerializer)
        drills.choose_protocol(self.access.club, body.validated_data["drills"])
        return self.get(request)


class FineTuneViewSet(ReadableViewSet[FineTune]):
    """Attempts to adapt the drill book's encoder to the club, newest first."""

    queryset = FineTune.objects.defer("weights")
    serializer_class = FineTuneSerializer
    writes = Right.CONFIGURE

    @extend_schema(request=None, responses={202: FineTuneSerializer})
    def create(self, request: Request) -> Response:
        """Start one in the background. With too few confirmed drills, 400 gives the counts."""
        tune = fine_tunes.start_fine_tune(self.access)
        return Response(FineTuneSerializer(tune).data, status.HTTP_202_ACCEPTED)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"], url_path="roll-back")
    def roll_back(self, request: Request, **_: Any) -> Response:
        """Stop using this version, and go back to the one that it replaced."""
        tune = self.get_object()
        fine_tunes.roll_back(tune)
        return Response(FineTuneSerializer(tune).data)
