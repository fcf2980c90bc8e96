from django.urls import path

from athletes import views

urlpatterns = [
    path("athletes/new/", views.add_athlete, name="add-athlete"),
    path("athletes/<uuid:pk>/injuries/new/", views.add_injury, name="add-injury"),
    path("injuries/<uuid:pk>/", views.change_injury, name="change-injury"),
]
