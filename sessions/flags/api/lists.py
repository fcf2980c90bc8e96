"""API views that list flags and decisions across sessions."""

from athletes.models import Athlete, Squad
from clubapp.api.filters import IdFilter, OneOfFilter, YesNoFilter, filter_set
from clubapp.api.scoped import ReadableViewSet
from sessions.flags.api.serializers import LEVELS, DecisionSerializer, IssuedFlagSerializer
from sessions.models import Decision, IssuedFlag, Session


class FlagViewSet(ReadableViewSet[IssuedFlag]):
    """Each session's flag in force, and those that it replaced."""

    # A moved session's earlier flags quote another athlete's baseline.
    queryset = (
        IssuedFlag.objects.filter(misfiling=None)
        .select_related("session")
        .defer("session__survey_json")
    )
    serializer_class = IssuedFlagSerializer
    filterset_class = filter_set(
        "Flag",
        dated_by="session__date",
        session=IdFilter(Session),
        athlete=IdFilter(Athlete, "session__athlete"),
        squad=IdFilter(Squad, "session__athlete__squad"),
        level=OneOfFilter(LEVELS),
        in_force=YesNoFilter("superseded_at", "isnull"),
    )


class DecisionViewSet(ReadableViewSet[Decision]):
    """What staff decided about flags. Add one at its session's `decisions`."""

    queryset = Decision.objects.select_related("flag")
    serializer_class = DecisionSerializer
    filterset_class = filter_set(
        "Decision",
        dated_by="date",
        session=IdFilter(Session, "flag__session"),
        athlete=IdFilter(Athlete),
        squad=IdFilter(Squad, "athlete__squad"),
        action=OneOfFilter(Decision.Action.values),
    )
