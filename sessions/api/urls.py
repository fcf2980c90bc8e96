from django.urls import include, path
from rest_framework.routers import SimpleRouter

from sessions.api import (
    availability,
    book,
    changes,
    drills,
    flags,
    governing,
    report,
    reviewing,
    setups,
    tables,
    views,
)

router = SimpleRouter(use_regex_path=False)
router.register("athletes", governing.RecordViewSet, basename="api-record")
router.register("sessions", views.SessionViewSet, basename="api-session")
router.register("sessions", reviewing.ReviewViewSet, basename="api-review")
router.register("uploads", governing.UploadViewSet, basename="api-upload")
router.register("sensor-setups", setups.SensorSetupViewSet, basename="api-sensor-setup")
router.register("drill-results", drills.DrillResultViewSet, basename="api-drill-result")
router.register("flags", flags.FlagViewSet, basename="api-flag")
router.register("decisions", flags.DecisionViewSet, basename="api-decision")
router.register("fine-tunes", book.FineTuneViewSet, basename="api-fine-tune")
router.register("tables/drills", tables.DrillTable, basename="api-drill-table")
router.register("tables/muscles", tables.MuscleTable, basename="api-muscle-table")
urlpatterns = [
    *router.urls,
    path("", include("sessions.assessments.api.urls")),
    path("", include("sessions.live.api_urls")),
    path("tables/drills.csv", tables.DrillCsv.as_view({"get": "list"}), name="api-csv-drills"),
    path("tables/muscles.csv", tables.MuscleCsv.as_view({"get": "list"}), name="api-csv-muscles"),
    path("availability/", availability.AvailabilityView.as_view(), name="api-availability"),
    path("reports/squad/", report.SquadReportView.as_view(), name="api-squad-report"),
    path("reports/squad.pdf", report.SquadPdfView.as_view(), name="api-squad-pdf"),
    path("changes/", changes.ChangesView.as_view(), name="api-changes"),
    path("drills/", book.DrillsView.as_view(), name="api-drills"),
    path("protocol/", book.ProtocolView.as_view(), name="api-protocol"),
    path("metrics/", drills.MetricsView.as_view(), name="api-metrics"),
]
