from clubapp.settings.environment import env

API_REQUESTS_A_MINUTE = int(env.str("TOUCHLINE_API_RATE", "") or 3000)  # a token; 0 lifts the limit

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["clubapp.api.authentication.BearerAuthentication"],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_THROTTLE_CLASSES": ["clubapp.api.rate_limit.TokenRateLimit"],
    "DEFAULT_PARSER_CLASSES": [
        "clubapp.api.json.JSONParser",
        "rest_framework.parsers.FormParser",
        "rest_framework.parsers.MultiPartParser",
    ],
    "DEFAULT_RENDERER_CLASSES": ["clubapp.api.json.JSONRenderer"],
    "DEFAULT_FILTER_BACKENDS": ["django_filters.rest_framework.DjangoFilterBackend"],
    "DEFAULT_PAGINATION_CLASS": "clubapp.api.pagination.NewestFirst",
    "DEFAULT_SCHEMA_CLASS": "clubapp.api.schema.Schema",
    "EXCEPTION_HANDLER": "clubapp.api.errors.handle_exception",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Touchline API",
    "DESCRIPTION": (
        "sEMG screenings, their drills and metrics, injury flags, and companion assessments. Send "
        "a token as `Authorization: Bearer TOKEN`. Lists come newest first, and `changes` keeps a "
        "copy of them up to date. Nothing here has been clinically validated."
    ),
    "VERSION": "1",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "COMPONENT_SPLIT_REQUEST": True,
    "ENUM_GENERATE_CHOICE_DESCRIPTION": False,
    "PARSER_WHITELIST": [
        "rest_framework.parsers.JSONParser",
        "rest_framework.parsers.MultiPartParser",
    ],
    "SERVE_AUTHENTICATION": [],
    "SERVE_INCLUDE_SCHEMA": False,
    "ENUM_NAME_OVERRIDES": {
        "ActionEnum": "sessions.models.Decision.Action",
        "AlarmCauseEnum": "sessions.models.live.CAUSES",
        "AvailabilityEnum": "sessions.flags.api.availability.VALUES",
        "EvidenceEnum": "sessions.flags.api.serializers.SOURCES",
        "ForceChannelUnitEnum": "sessions.screenings.api.serializers.mapping.FORCE_CHANNEL_UNITS",
        "ForceUnitEnum": "sessions.models.findings.Unit",
        "GroupFlagGroupEnum": "sessions.flags.api.serializers.GROUPS",
        "InjuryGroupEnum": "athletes.models.Injury.Group",
        "InjuredMuscleEnum": "athletes.models.INJURED_MUSCLES",
        "LevelEnum": "sessions.flags.api.serializers.LEVELS",
        "MonitorStateEnum": "sessions.models.live.Monitor.State",
        "MuscleEnum": "sessions.models.channels.MUSCLES",
        "RehabCriterionKindEnum": "sessions.models.rehab.Kind",
        "RehabCriterionStateEnum": "sessions.rehab.serializers.STATES",
        "SessionKindEnum": "sessions.models.Session.Kind",
        "SideEnum": "athletes.models.SIDES",
        "StatusEnum": "sessions.models.Session.Status",
        "UnitEnum": "sessions.screenings.api.serializers.mapping.GIVEN_UNITS",
    },
}
