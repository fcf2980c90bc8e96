from django.urls import path

from sessions.feed.api import ChangesView

urlpatterns = [path("api/v1/changes/", ChangesView.as_view(), name="api-changes")]
