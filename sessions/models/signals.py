"""The stored description of an assessment's signals, and of staff's answers about them."""

from dataclasses import dataclass, field, replace

from analysis.assessments.roles import Use


@dataclass(frozen=True)
class Setup:
    """A person's word on what the files' signals are."""

    uses: dict[str, Use | None] = field(default_factory=dict)  # by label; None leaves one out
    rate_hz: float | None = None

    def over(self, other: "Setup") -> "Setup":
        return Setup(other.uses | self.uses, self.rate_hz or other.rate_hz)


@dataclass(frozen=True)
class SurveyedSignal:
    label: str
    unit: str | None  # as the file spells it
    rate_hz: float | None  # the file's own
    use: Use | None  # what it was taken as
    outline: tuple[tuple[int, int], ...] = ()  # each stretch's lowest and highest, from 0 to 100


@dataclass(frozen=True)
class Survey:
    """An assessment's signals as its files give them. A worker makes it, so pages open no file."""

    signature: str = ""  # the same for files from the same equipment
    format: str = ""
    signals: tuple[SurveyedSignal, ...] = ()
    applied: Setup = field(default_factory=Setup)  # the assessment's own set-up over the club's
    remembered: bool = False  # whether the club's set-up had a part in that

    @property
    def lacks_rate(self) -> bool:
        return any(each.rate_hz is None for each in self.signals)

    def taking(self, setup: Setup) -> "Survey":
        """With that set-up applied."""
        signals = (replace(x, use=setup.uses.get(x.label, x.use)) for x in self.signals)
        return replace(self, signals=tuple(signals), applied=setup)
