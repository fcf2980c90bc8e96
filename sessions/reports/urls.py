from django.urls import path

from sessions.reports import views
from sessions.reports.tables import TABLES

urlpatterns = [
    path("reports/", views.reports, name="reports"),
    path("reports/squad.pdf", views.squad_pdf, name="squad-pdf"),
    path("athletes/<uuid:pk>/report.pdf", views.athlete_pdf, name="athlete-pdf"),
    *(
        path(f"reports/{name}.csv", views.table_csv, {"name": name}, name=f"csv-{name}")
        for name in TABLES
    ),
]
