from django.urls import include, path

_FEATURES = """
    dashboard screenings rehab flags drillbook assessments live reports privacy feed status
"""

urlpatterns = [path("", include(f"sessions.{feature}.urls")) for feature in _FEATURES.split()]
