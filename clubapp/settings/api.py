REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["clubapp.api.authentication.BearerAuthentication"],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_FILTER_BACKENDS": ["django_filters.rest_framework.DjangoFilterBackend"],
    "DEFAULT_PAGINATION_CLASS": "clubapp.api.pagination.NewestFirst",
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "clubapp.api.errors.handle_exception",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Touchline",
    "DESCRIPTION": "sEMG screenings, their drills and metrics, and injury flags.",
    "VERSION": "1",
    "COMPONENT_SPLIT_REQUEST": True,
    "SERVE_AUTHENTICATION": [],
    "SERVE_INCLUDE_SCHEMA": False,
    "ENUM_NAME_OVERRIDES": {
        "InjuryGroupEnum": "athletes.models.Injury.Group",
        "InjuredMuscleEnum": "athletes.models.INJURED_MUSCLES",
        "MuscleEnum": "sessions.sensors.types.MUSCLES",
        "SideEnum": "athletes.models.SIDES",
    },
}
