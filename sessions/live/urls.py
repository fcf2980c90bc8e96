from django.urls import path

from sessions.live import pages

urlpatterns = [
    path("monitors/", pages.listing, name="monitors"),
    path("monitors/new/", pages.start, name="add-monitor"),
    path("monitors/<uuid:pk>/", pages.watch, name="monitor"),
    path("monitors/<uuid:pk>/now/", pages.now, name="monitor-now"),
    path("monitors/<uuid:pk>/change/", pages.change, name="change-monitor"),
    path("monitors/<uuid:pk>/acknowledge/", pages.acknowledge, name="monitor-acknowledge"),
    path("monitors/<uuid:pk>/end/", pages.end, name="monitor-end"),
]
