from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import mixins
from rest_framework import serializers as s

from clubapp.accounts.access import Right
from clubapp.api.scoped import ReadableViewSet
from sessions.models import SensorSetup
from sessions.screenings.api.serializers.mapping import ForceUseSerializer, use_as_given
from sessions.uploads.api import SiteSerializer


class SavedChannelSerializer(SiteSerializer):
    leave_out = s.BooleanField()


class SensorSetupSerializer(s.ModelSerializer[SensorSetup]):
    rate_hz = s.FloatField(source="setup.rate_hz", allow_null=True)
    unit = s.CharField(source="setup.unit", allow_null=True)
    channels = s.SerializerMethodField()
    forces = s.SerializerMethodField()

    class Meta:
        model = SensorSetup
        fields = ["id", "format", "rate_hz", "unit", "channels", "forces", "created_at"]

    @extend_schema_field(SavedChannelSerializer(many=True))
    def get_channels(self, saved: SensorSetup) -> list[dict[str, Any]]:
        return [
            {"label": label, "muscle": muscle, "side": side, "leave_out": site is None}
            for label, site in saved.setup.channels.items()
            for muscle, side in [site or (None, None)]
        ]

    @extend_schema_field(ForceUseSerializer(many=True))
    def get_forces(self, saved: SensorSetup) -> list[dict[str, Any]]:
        return [use_as_given(label, use) for label, use in saved.setup.forces.items()]


class SensorSetupViewSet(mixins.DestroyModelMixin, ReadableViewSet[SensorSetup]):
    """Answers that a session's `mapping` remembered. Delete one, and the next file asks again."""

    queryset = SensorSetup.objects.all()
    serializer_class = SensorSetupSerializer
    writes = Right.CONFIGURE
