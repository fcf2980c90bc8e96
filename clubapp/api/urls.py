from django.urls import include, path

from clubapp.api.docs import SchemaView, docs

urlpatterns = [
    path("v1/", include("athletes.api.urls")),
    path("schema/", SchemaView.as_view(), name="api-schema"),
    path("docs/", docs, name="api-docs"),
]
