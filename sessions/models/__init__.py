from sessions.models import risk  # noqa: F401
from sessions.models.book import BookExample, FineTune
from sessions.models.flags import IssuedFlag
from sessions.models.jobs import Job
from sessions.models.results import DrillResult, Result
from sessions.models.review import Review
from sessions.models.sensors import SensorSetup
from sessions.models.session import Session, Upload

__all__ = [
    "BookExample",
    "DrillResult",
    "FineTune",
    "IssuedFlag",
    "Job",
    "Result",
    "Review",
    "SensorSetup",
    "Session",
    "Upload",
]
