"""Running load."""

from django.core.exceptions import ValidationError
from django.db import models
from django.utils.text import capfirst

from athletes.models.dates import validate_date
from athletes.models.roster import Athlete
from clubapp.accounts.scope import ClubRecord, Scope


class Load(ClubRecord):
    """What one athlete ran in one match or training session. It never raises a flag."""

    scope = Scope.of_athlete("athlete")
    MEASURES = ("minutes", "distance_m", "high_speed_m", "sprint_m", "top_speed_m_s")
    # Each is past any footballer, and catches a wrong unit.
    MOST = dict(zip(MEASURES, (600, 50_000, 10_000, 5_000, 13), strict=True))

    athlete = models.ForeignKey(Athlete, models.CASCADE, related_name="loads")
    date = models.DateField(validators=[validate_date])
    # Tells a day's imported sessions apart. The browser makes it, since a title may hold a name.
    fingerprint = models.CharField(max_length=8, blank=True, editable=False)
    minutes = models.FloatField("minutes", null=True, blank=True)
    distance_m = models.FloatField("distance (m)", null=True, blank=True)
    high_speed_m = models.FloatField("high-speed distance (m)", null=True, blank=True)
    sprint_m = models.FloatField("sprint distance (m)", null=True, blank=True)
    top_speed_m_s = models.FloatField("top speed (m/s)", null=True, blank=True)

    class Meta:
        ordering = ["-date", "created_at"]
        indexes = [models.Index(fields=["athlete", "date"], name="load_by_day")]

    def __str__(self) -> str:
        units = ("min", "m", "m at high speed", "m of sprints", "m/s")
        values = zip((getattr(self, name) for name in self.MEASURES), units, strict=True)
        return ", ".join(f"{round(x, 1):,g} {unit}" for x, unit in values if x is not None)

    def clean(self) -> None:
        if all(getattr(self, name) is None for name in self.MEASURES):
            raise ValidationError("Give the minutes, a distance or the top speed.")
        for name, most in self.MOST.items():
            if (value := getattr(self, name)) is not None and not 0 <= value <= most:
                title = capfirst(str(self._meta.get_field(name).verbose_name))  # type: ignore[union-attr]
                why = f"{value:,g} is not from 0 to {most:,}. Check the number and its unit."
                raise ValidationError({name: f"{title}: {why}"})
        fast = max(self.high_speed_m or 0, self.sprint_m or 0)
        if self.distance_m is not None and fast > self.distance_m:
            raise ValidationError(
                {"distance_m": "High-speed or sprint distance is more than the whole. Check units."}
            )
