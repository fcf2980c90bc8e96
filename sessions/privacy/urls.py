from django.urls import include, path
from rest_framework.routers import SimpleRouter

from sessions.privacy import api
from sessions.privacy.views import audit, records

router = SimpleRouter(use_regex_path=False)
router.register("athletes", api.RecordViewSet, basename="api-record")

urlpatterns = [
    path("privacy/", records.privacy, name="privacy"),
    path("audit/", audit.search, name="audit"),
    path("audit.csv", audit.search_csv, name="audit-csv"),
    path("athletes/<uuid:pk>/record/", records.athlete_record, name="athlete-record"),
    path("athletes/<uuid:pk>/record.zip", records.export, name="athlete-export"),
    path("athletes/<uuid:pk>/erase/", records.erase_athlete, name="athlete-erase"),
    path("uploads/<uuid:pk>/download/", records.raw_file, name="raw-file"),
    path("api/v1/", include(router.urls)),
]
