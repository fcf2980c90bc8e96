from django.db import models


class Submission(models.Model):
    """A request that must not be carried out twice, and its answer. See `clubapp.web.once`."""

    key = models.CharField(max_length=64, primary_key=True)  # a keyed hash, as is `content`
    content = models.CharField(max_length=64)
    started_at = models.DateTimeField(db_index=True)
    answer = models.BinaryField(null=True)  # encrypted; none while the request is under way

    def __str__(self) -> str:
        return f"Submission {self.key[:8]}"
