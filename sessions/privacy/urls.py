from django.urls import path

from sessions.privacy import audit_log, pages

urlpatterns = [
    path("privacy/", pages.privacy, name="privacy"),
    path("audit/", audit_log.search, name="audit"),
    path("audit.csv", audit_log.search_csv, name="audit-csv"),
    path("athletes/<uuid:pk>/record/", pages.athlete_record, name="athlete-record"),
    path("athletes/<uuid:pk>/record.zip", pages.export, name="athlete-export"),
    path("athletes/<uuid:pk>/erase/", pages.erase_athlete, name="athlete-erase"),
    path("sessions/<uuid:pk>/delete/", pages.session_delete, name="session-delete"),
    path("uploads/<uuid:pk>/download/", pages.raw_file, name="raw-file"),
]
