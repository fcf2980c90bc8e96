from datetime import timedelta

import numpy as np
from django.db.models import F

from analysis.assessments.cardiac import simulate
from analysis.live.playback import Playback
from sessions.models.live import Monitor


def chunks_of(seconds, bpm=100, **options):
    """A simulated feed, as the bodies of its 2 s chunks."""
    beats = simulate.beat_times([0, seconds + 1], [bpm, bpm])
    samples = simulate.ecg(beats, seconds, 250, **options).astype(np.float32)
    return [each.body() for each in Playback(250, ("ES", "AS", "AI"), samples).chunks(2)]


class Device:
    def __init__(self, person, athlete, **choices):
        self.api = person.api
        made = self.api.post("/api/v1/monitors/", {"athlete": athlete.pk, **choices}, "json")
        assert made.status_code == 201, made.json()
        self.pk = made.json()["id"]
        self.page = f"/monitors/{self.pk}/"
        self.url = f"/api/v1{self.page}"

    @property
    def monitor(self):
        return Monitor.objects.get(pk=self.pk)

    def post(self, chunk):
        return self.api.post(f"{self.url}chunks/", chunk, "json")

    def send(self, *chunks):
        """Gives the last receipt."""
        for chunk in chunks:
            response = self.post(chunk)
            assert response.status_code == 200, response.json()
        return response.json()

    def look(self):
        return self.api.get(self.url).json()

    def end(self):
        return self.api.post(f"{self.url}end/").json()

    def wait(self, seconds):
        times = ("created_at", "heard_at", "sampled_at", "ended_at")
        Monitor.objects.filter(pk=self.pk).update(
            **{name: F(name) - timedelta(seconds=seconds) for name in times}
        )

    def standing(self):
        return {each["cause"] for each in self.look()["alarms"] if not each["cleared_at"]}
