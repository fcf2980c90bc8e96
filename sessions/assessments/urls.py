from django.urls import path

from sessions.assessments.pages import changing, club, downloads, listing, mapping, result, upload

urlpatterns = [
    path("assessments/", listing.listing, name="assessments"),
    path("assessments/new/", upload.choose, name="choose-assessment"),
    path("assessments/new/<slug:kind>/", upload.upload, name="add-assessment"),
    path("assessments/ranking/<slug:kind>/", listing.ranking, name="assessment-ranking"),
    path("assessments/<uuid:pk>/", result.result, name="assessment"),
    path("assessments/<uuid:pk>/progress/", result.progress, name="assessment-progress"),
    path("assessments/<uuid:pk>/report.pdf", downloads.pdf, name="assessment-pdf"),
    path("assessments/<uuid:pk>/table.csv", downloads.csv, name="assessment-csv"),
    path("assessments/<uuid:pk>/change/", changing.change, name="change-assessment"),
    path("assessments/<uuid:pk>/signals/", mapping.mapping, name="assessment-mapping"),
    path("assessments/<uuid:pk>/analyse/", changing.analyse_again, name="assessment-analyse"),
    path("assessments/<uuid:pk>/move/", changing.move, name="assessment-move"),
    path("assessments/<uuid:pk>/delete/", changing.delete, name="assessment-delete"),
    path("assessment-uploads/<uuid:pk>/download/", downloads.raw_file, name="assessment-file"),
    path("athletes/<uuid:pk>/assessments/", listing.of_athlete, name="athlete-assessments"),
    path("club/assessments/", club.kinds, name="assessment-kinds"),
    path("club/assessments/<slug:kind>/", club.kind, name="assessment-kind"),
    path("club/assessments/<slug:kind>/train/", club.train, name="train-kind"),
    path("club/assessment-trainings/<uuid:pk>/", club.report, name="assessment-training"),
    path("club/assessment-trainings/<uuid:pk>/retire/", club.retire, name="retire-training"),
    path("club/assessment-setups/<uuid:pk>/forget/", club.forget, name="forget-assessment-setup"),
]
