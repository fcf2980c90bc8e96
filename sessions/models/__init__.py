from sessions.models.assessments import (
    Assessment,
    AssessmentKind,
    AssessmentResult,
    AssessmentSetup,
    AssessmentTraining,
    AssessmentUpload,
)
from sessions.models.book import BookExample, FineTune
from sessions.models.findings import ForceReading, ForceTest, PainReport
from sessions.models.flags import IssuedFlag
from sessions.models.jobs import Job
from sessions.models.live import Monitor, MonitorAlarm, MonitorChunk
from sessions.models.privacy import MisfiledFlag, Purge, Retention
from sessions.models.rehab import RehabNote, RehabPlan, RehabTick, SignOff
from sessions.models.results import DrillResult, Result
from sessions.models.review import Review
from sessions.models.risk import (
    AthleteStatus,
    Decision,
    Exclusion,
    Restart,
    RiskPolicy,
    RiskTraining,
    Transfer,
)
from sessions.models.routine import Routine
from sessions.models.sensors import SensorSetup
from sessions.models.session import Session, Upload

__all__ = [
    "Assessment",
    "AssessmentKind",
    "AssessmentResult",
    "AssessmentSetup",
    "AssessmentTraining",
    "AssessmentUpload",
    "AthleteStatus",
    "BookExample",
    "Decision",
    "DrillResult",
    "Exclusion",
    "FineTune",
    "ForceReading",
    "ForceTest",
    "IssuedFlag",
    "Job",
    "MisfiledFlag",
    "Monitor",
    "MonitorAlarm",
    "MonitorChunk",
    "PainReport",
    "Purge",
    "RehabNote",
    "RehabPlan",
    "RehabTick",
    "Restart",
    "Result",
    "Retention",
    "Review",
    "RiskPolicy",
    "RiskTraining",
    "Routine",
    "SensorSetup",
    "Session",
    "SignOff",
    "Transfer",
    "Upload",
]
