from django.urls import include, path
from rest_framework.routers import SimpleRouter

from athletes.views.imports import import_table
from sessions.screenings.api import drills, sessions, setups
from sessions.screenings.api.review import ReviewViewSet
from sessions.screenings.findings import views as findings
from sessions.screenings.findings.imports import FORCES
from sessions.screenings.views import (
    change,
    index,
    mapping,
    review,
    session,
    spectrum,
    unnamed,
    upload,
)

router = SimpleRouter(use_regex_path=False)
router.register("sessions", sessions.SessionViewSet, basename="api-session")
router.register("sessions", ReviewViewSet, basename="api-review")
router.register("uploads", sessions.UploadViewSet, basename="api-upload")
router.register("sensor-setups", setups.SensorSetupViewSet, basename="api-sensor-setup")
router.register("drill-results", drills.DrillResultViewSet, basename="api-drill-result")

urlpatterns = [
    path("sessions/", index.listing, name="sessions"),
    path("sessions/new/", upload.upload, name="upload"),
    path("sessions/new/day/", upload.day, name="upload-day"),
    path("sessions/unnamed/", unnamed.unnamed, name="unnamed-drills"),
    path("sessions/<uuid:pk>/", session.session, name="session"),
    path("sessions/<uuid:pk>/progress/", session.progress, name="session-progress"),
    path("sessions/<uuid:pk>/signals/", session.signals, name="session-signals"),
    path("sessions/<uuid:pk>/analyse/", session.analyse_again, name="session-analyse"),
    path("sessions/<uuid:pk>/channels/", mapping.mapping, name="session-mapping"),
    path("sessions/<uuid:pk>/effort/", review.effort, name="session-effort"),
    path("sessions/<uuid:pk>/spectrum/", spectrum.spectrum, name="session-spectrum"),
    path("sessions/<uuid:pk>/review/", review.sheet, name="session-review"),
    path("sessions/<uuid:pk>/review/change/", review.change, name="session-change"),
    path("sessions/<uuid:pk>/details/", change.details, name="session-details"),
    path("sessions/<uuid:pk>/files/", change.files, name="session-files"),
    path("sessions/<uuid:pk>/move/", change.move_session, name="session-move"),
    path("sessions/<uuid:pk>/delete/", change.session_delete, name="session-delete"),
    path("forces/import/", import_table, {"kind": FORCES}, "import-forces"),
    path("club/set-ups/<uuid:pk>/forget/", mapping.forget_setup, name="forget-setup"),
    path("athletes/<uuid:pk>/findings/", findings.enter_finding, name="enter-finding"),
    path("force-tests/", findings.force_tests, name="force-tests"),
    path("force-tests/new/", findings.change_force_test, name="add-force-test"),
    path("force-tests/<uuid:pk>/", findings.change_force_test, name="change-force-test"),
    path("api/v1/", include(router.urls)),
    path("api/v1/metrics/", drills.MetricsView.as_view(), name="api-metrics"),
]
