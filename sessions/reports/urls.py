from django.urls import include, path
from rest_framework.routers import SimpleRouter

from sessions.reports import views
from sessions.reports.api import squad, tables
from sessions.reports.tables import TABLES

router = SimpleRouter(use_regex_path=False)
router.register("tables/drills", tables.DrillTable, basename="api-drill-table")
router.register("tables/muscles", tables.MuscleTable, basename="api-muscle-table")
router.register("tables/forces", tables.ForceTable, basename="api-force-table")
router.register("tables/pain", tables.PainTable, basename="api-pain-table")

urlpatterns = [
    path("reports/", views.reports, name="reports"),
    path("reports/squad.pdf", views.squad_pdf, name="squad-pdf"),
    path("athletes/<uuid:pk>/report.pdf", views.athlete_pdf, name="athlete-pdf"),
    *(
        path(f"reports/{name}.csv", views.table_csv, {"name": name}, name=f"csv-{name}")
        for name in TABLES
    ),
    path("api/v1/", include(router.urls)),
    *(
        path(f"api/v1/tables/{x.title}.csv", x.as_view({"get": "list"}), name=f"api-csv-{x.title}")
        for x in (tables.DrillCsv, tables.MuscleCsv, tables.ForceCsv, tables.PainCsv)
    ),
    path("api/v1/reports/squad/", squad.SquadReportView.as_view(), name="api-squad-report"),
    path("api/v1/reports/squad.pdf", squad.SquadPdfView.as_view(), name="api-squad-pdf"),
]
