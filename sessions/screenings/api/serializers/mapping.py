from dataclasses import asdict, replace
from typing import Any

from rest_framework import serializers as s

from analysis import Muscle, Side
from analysis.findings import FORCE_UNITS
from analysis.io import ForceUse
from athletes.models import SIDES
from clubapp.api.plain import PlainSerializer, texts
from sessions.models import Session
from sessions.models.channels import UNITS, Setup
from sessions.uploads.api import AnswerSerializer, RateSerializer, SiteSerializer
from sessions.uploads.channels import as_answered

GIVEN_UNITS = [*UNITS, "uV"]
FORCE_CHANNEL_UNITS = list(FORCE_UNITS)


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


class ForceUseSerializer(PlainSerializer):
    label = s.CharField(trim_whitespace=False)  # type: ignore[assignment]
    side = s.ChoiceField(SIDES, allow_null=True, default=None, help_text="Null: it serves both.")
    unit = s.ChoiceField(
        FORCE_CHANNEL_UNITS,
        allow_null=True,
        default=None,
        help_text="Used only if the file gives none of these. With null it is shown, not judged.",
    )
    scale = s.FloatField(
        allow_null=True, default=None, help_text="How many of `unit` a stored 1 is. Volts need it."
    )
    leave_out = s.BooleanField(default=False)


class MappedForceSerializer(ForceUseSerializer):
    stored_in = s.CharField(read_only=True, allow_null=True, help_text="As the file was read.")
    trace = s.ListField(child=s.IntegerField(), read_only=True, help_text="From rest, 0 to 100.")


def use_as_given(label: str, use: ForceUse | None) -> dict[str, Any]:
    return asdict(use or ForceUse()) | {"label": label, "leave_out": use is None}


class MappingSerializer(RateAndUnitSerializer, AnswerSerializer):
    questions = texts(read_only=True)
    lacks_rate = s.BooleanField(read_only=True)
    lacks_unit = s.BooleanField(read_only=True)
    channels = MappedChannelSerializer(many=True, required=False)
    force_questions = texts(read_only=True, help_text="No flag waits for these.")
    forces = MappedForceSerializer(
        many=True, required=False, help_text="The force channels, and those that may be one."
    )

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
        forces = {
            x["label"]: None
            if x["leave_out"]
            else ForceUse(Side(x["side"]) if x["side"] else None, x["unit"], x["scale"])
            for x in given.get("forces", ())
        }
        return Setup(channels, given.get("rate_hz"), given.get("unit"), forces)


def mapping_of(session: Session) -> dict[str, Any]:
    """The channels as they stand, in the shape in which an answer is sent back."""
    survey = as_answered(session)
    if session.is_pending:  # they may have been answered
        survey = replace(survey, questions=(), force_questions=())
    channels = []
    for channel in survey.channels:
        site = survey.site_of(channel)
        muscle, side = site or (None, None)
        channels.append(asdict(channel) | {"muscle": muscle, "side": side, "leave_out": not site})
    forces = [
        use_as_given(x.label, survey.use_of(x)) | {"stored_in": x.unit, "trace": x.trace}
        for x in survey.forces
    ]
    lists = {"channels": channels, "forces": forces}
    return MappingSerializer(asdict(survey) | asdict(survey.applied) | lists).data
