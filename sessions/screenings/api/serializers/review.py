"""Serializers for a session's review, which the API and the page's editor share."""

from typing import Any

from rest_framework import serializers as s

from analysis import Side
from athletes.models import SIDES
from sessions.models.review import Mark
from sessions.screenings.api.serializers.results import CandidatesSerializer, SpanSerializer


class MarkSerializer(SpanSerializer):
    name = s.CharField(
        allow_null=True,
        default=None,
        max_length=64,
        help_text="A person's word, which teaches the drill book. Null has the models name it.",
    )
    side = s.ChoiceField(
        SIDES,
        allow_null=True,
        default=None,
        help_text="A person's word that this is one leg's set. Null has the models tell the legs.",
    )


class LineSerializer(MarkSerializer, CandidatesSerializer):
    guess = s.CharField(allow_null=True, help_text="The models' name for it, if they are sure.")
    position = s.IntegerField(allow_null=True, help_text="In the session's drills, from 0.")
    measured_sides = s.ListField(
        child=s.ChoiceField(SIDES, allow_null=True),
        help_text="The legs that it was measured as, in time order. Null is both at once.",
    )


class RevisionSerializer(s.Serializer[Any]):
    revision = s.IntegerField(
        min_value=0, help_text="The revision last seen. If there is a newer one the answer is 409."
    )


class CorrectionSerializer(RevisionSerializer):
    # With `many=True`, `allow_null` would let each drill be null as well.
    drills = s.ListSerializer[Any](
        child=MarkSerializer(),
        allow_null=True,
        help_text="All of them. Null has the models find them again.",
    )

    def marks(self) -> list[Mark] | None:
        given = self.validated_data["drills"]
        if given is None:
            return None
        return [Mark(**each | {"side": each["side"] and Side(each["side"])}) for each in given]


class SheetSerializer(s.Serializer[Any]):
    revision = s.IntegerField()
    author = s.CharField(allow_null=True)
    saved_at = s.DateTimeField(allow_null=True)
    can_undo = s.BooleanField()
    automatic = s.BooleanField(help_text="Whether the drills are as the models found them.")
    measured = s.BooleanField(help_text="Whether the metrics and flag follow this revision.")
    duration_s = s.FloatField(allow_null=True)
    drills = LineSerializer(many=True)
