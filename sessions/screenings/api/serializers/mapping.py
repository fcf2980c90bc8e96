from dataclasses import asdict, replace
from typing import Any

from rest_framework import serializers as s

from analysis import Muscle, Side
from clubapp.api.plain import texts
from sessions.models import Session
from sessions.models.channels import UNITS, Setup
from sessions.uploads.api import AnswerSerializer, RateSerializer, SiteSerializer
from sessions.uploads.channels import as_answered

GIVEN_UNITS = [*UNITS, "uV"]


class RateAndUnitSerializer(RateSerializer):
    unit = s.ChoiceField(
        GIVEN_UNITS,
        required=False,
        allow_null=True,
        help_text="Used only for files whose unit is unknown.",
    )


class MappedChannelSerializer(SiteSerializer):
    leave_out = s.BooleanField(default=False)
    trace = s.ListField(child=s.IntegerField(), read_only=True, help_text="Activity, 0 to 100.")


class MappingSerializer(RateAndUnitSerializer, AnswerSerializer):
    questions = texts(read_only=True)
    lacks_rate = s.BooleanField(read_only=True)
    lacks_unit = s.BooleanField(read_only=True)
    channels = MappedChannelSerializer(many=True, required=False)

    def setup(self) -> Setup:
        given = self.validated_data
        channels: dict[str, tuple[Muscle, Side | None] | None] = {}
        for channel in given.get("channels", ()):
            if channel["leave_out"]:
                channels[channel["label"]] = None
            elif channel["muscle"]:
                side = Side(channel["side"]) if channel["side"] else None
                channels[channel["label"]] = (Muscle(channel["muscle"]), side)
            else:
                raise s.ValidationError(
                    {"channels": f"Give “{channel['label']}” a muscle, or set its leave_out."}
                )
        return Setup(channels, given.get("rate_hz"), given.get("unit"))


def mapping_of(session: Session) -> dict[str, Any]:
    """The channels as they stand, in the shape in which an answer is sent back."""
    survey = as_answered(session)
    if session.is_pending:  # they may have been answered
        survey = replace(survey, questions=())
    channels = []
    for channel in survey.channels:
        site = survey.site_of(channel)
        muscle, side = site or (None, None)
        channels.append(asdict(channel) | {"muscle": muscle, "side": side, "leave_out": not site})
    return MappingSerializer(asdict(survey) | asdict(survey.applied) | {"channels": channels}).data
