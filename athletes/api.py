import copy
from typing import Any

from django.db import transaction
from django_filters import rest_framework as filters
from rest_framework import mixins, routers, serializers

from athletes.forms import InjuryForm
from athletes.models import Athlete, Injury, Squad
from athletes.roster import enrol
from clubapp.api.scoped import ClubViewSet, VisibleId, access_of


class AthleteSerializer(serializers.ModelSerializer[Athlete]):
    squad = VisibleId[Squad](queryset=Squad.objects.all(), required=False, allow_null=True)

    class Meta:
        model = Athlete
        fields = ["id", "pseudonym", "external_id", "squad", "created_at"]

    def create(self, validated_data: dict[str, Any]) -> Athlete:
        return enrol(access_of(self.context["request"]), **validated_data)


class AthleteViewSet(
    mixins.CreateModelMixin, mixins.ListModelMixin, mixins.RetrieveModelMixin, ClubViewSet[Athlete]
):
    """Athletes, known by a pseudonym that the server makes."""

    queryset = Athlete.objects.all()
    serializer_class = AthleteSerializer
    filterset_fields = ["pseudonym", "external_id"]


class InjurySerializer(serializers.ModelSerializer[Injury]):
    athlete = VisibleId[Athlete](queryset=Athlete.objects.all())

    class Meta:
        model = Injury
        fields = ["id", "athlete", *InjuryForm.Meta.fields, "created_at"]

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        injury = copy.copy(self.instance) if isinstance(self.instance, Injury) else Injury()
        for name, value in attrs.items():
            setattr(injury, name, value)
        injury.clean()
        return attrs

    @transaction.atomic  # together with the job that brings the flags up to date
    def save(self, **extra: Any) -> Injury:
        return super().save(**extra)


class AthleteFilter(filters.FilterSet):  # type: ignore[misc]
    # A choice among athletes would tell another club's id from an unknown one.
    athlete = filters.UUIDFilter()


class InjuryViewSet(
    mixins.CreateModelMixin,
    mixins.ListModelMixin,
    mixins.RetrieveModelMixin,
    mixins.UpdateModelMixin,
    mixins.DestroyModelMixin,
    ClubViewSet[Injury],
):
    """Injuries. A change here recomputes the flags that depend on it."""

    queryset = Injury.objects.all()
    serializer_class = InjurySerializer
    filterset_class = AthleteFilter


router = routers.SimpleRouter(use_regex_path=False)
router.register("athletes", AthleteViewSet, basename="api-athlete")
router.register("injuries", InjuryViewSet, basename="api-injury")
urlpatterns = router.urls
