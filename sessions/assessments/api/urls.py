from django.urls import path
from rest_framework.routers import SimpleRouter

from sessions.assessments.api import files, kinds, mapping, trainings, views

router = SimpleRouter(use_regex_path=False)
for prefix, view_set in (
    ("assessments", views.AssessmentViewSet),
    ("assessment-kinds", kinds.AssessmentKindViewSet),
    ("assessment-setups", mapping.AssessmentSetupViewSet),
    ("assessment-trainings", trainings.AssessmentTrainingViewSet),
    ("assessment-uploads", files.AssessmentUploadViewSet),
):
    router.register(prefix, view_set, basename=f"api-{prefix.removesuffix('s')}")
urlpatterns = [
    *router.urls,
    path(
        "assessments/<uuid:pk>/report.pdf",
        files.AssessmentPdfViewSet.as_view({"get": "retrieve"}),
        name="api-assessment-pdf",
    ),
]
