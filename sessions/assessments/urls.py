from django.urls import include, path
from rest_framework.routers import SimpleRouter

from sessions.assessments.api import files, kinds, setups, trainings, views
from sessions.assessments.views import change, club, downloads, index, mapping, result, upload

router = SimpleRouter(use_regex_path=False)
router.register("assessments", views.AssessmentViewSet, basename="api-assessment")
router.register("assessment-kinds", kinds.AssessmentKindViewSet, basename="api-assessment-kind")
router.register("assessment-setups", setups.AssessmentSetupViewSet, basename="api-assessment-setup")
router.register(
    "assessment-trainings", trainings.AssessmentTrainingViewSet, basename="api-assessment-training"
)
router.register(
    "assessment-uploads", files.AssessmentUploadViewSet, basename="api-assessment-upload"
)

urlpatterns = [
    path("assessments/", index.listing, name="assessments"),
    path("assessments/new/", upload.choose, name="choose-assessment"),
    path("assessments/new/<slug:kind>/", upload.upload, name="add-assessment"),
    path("assessments/ranking/<slug:kind>/", index.ranking, name="assessment-ranking"),
    path("assessments/<uuid:pk>/", result.result, name="assessment"),
    path("assessments/<uuid:pk>/progress/", result.progress, name="assessment-progress"),
    path("assessments/<uuid:pk>/report.pdf", downloads.pdf, name="assessment-pdf"),
    path("assessments/<uuid:pk>/table.csv", downloads.csv, name="assessment-csv"),
    path("assessments/<uuid:pk>/change/", change.change, name="change-assessment"),
    path("assessments/<uuid:pk>/signals/", mapping.mapping, name="assessment-mapping"),
    path("assessments/<uuid:pk>/analyse/", change.analyse_again, name="assessment-analyse"),
    path("assessments/<uuid:pk>/files/", change.files, name="assessment-files"),
    path("assessments/<uuid:pk>/move/", change.move, name="assessment-move"),
    path("assessments/<uuid:pk>/delete/", change.delete, name="assessment-delete"),
    path("assessment-uploads/<uuid:pk>/download/", downloads.raw_file, name="assessment-file"),
    path("athletes/<uuid:pk>/assessments/", index.of_athlete, name="athlete-assessments"),
    path("club/assessments/", club.kinds, name="assessment-kinds"),
    path("club/assessments/<slug:kind>/", club.kind, name="assessment-kind"),
    path("club/assessments/<slug:kind>/train/", club.train, name="train-kind"),
    path("club/assessment-trainings/<uuid:pk>/", club.report, name="assessment-training"),
    path("club/assessment-trainings/<uuid:pk>/retire/", club.retire, name="retire-training"),
    path("club/assessment-setups/<uuid:pk>/forget/", club.forget, name="forget-assessment-setup"),
    path("api/v1/", include(router.urls)),
    path(
        "api/v1/assessments/<uuid:pk>/report.pdf",
        files.AssessmentPdfViewSet.as_view({"get": "retrieve"}),
        name="api-assessment-pdf",
    ),
]
