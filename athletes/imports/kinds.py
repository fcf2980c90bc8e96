"""The tables that can be imported. Another needs only a `Kind` and a route to `import_table`."""

from dataclasses import asdict, dataclass, field
from typing import Any

from athletes.imports import columns
from athletes.imports import save as saving
from athletes.imports.sites import SITES


@dataclass(frozen=True)
class Kind:
    name: str  # of the route to the page that lists what was imported
    title: str
    advice: str
    example: str
    columns: tuple[columns.Column, ...]
    save: saving.Saver
    enrols: bool = False  # whether a row may be a new athlete
    max_rows: int = 2000
    terms: dict[str, Any] = field(default_factory=dict)  # what only this table's readers need

    @property
    def rules(self) -> dict[str, Any]:
        """For the page's script."""
        described = [asdict(column) for column in self.columns]
        return {"enrols": self.enrols, "maxRows": self.max_rows, "columns": described, **self.terms}


ROSTER = Kind(
    "roster",
    "Import the roster",
    "A row for each athlete, with a name or the club's id, and any squad, position and consent.",
    "One name on each line",
    columns.ROSTER,
    saving.save_athlete,
    enrols=True,
)
MATCHES = Kind(
    "matches",
    "Import matches",
    "A row for each athlete in each match, with the minutes played. The date may be in the title.",
    "Athlete, Date, Opponent, Minutes",
    columns.MATCHES,
    saving.save_appearance,
)
INJURIES = Kind(
    "injuries",
    "Import injuries",
    "A row for each injury, with its date and what was hurt. With no return date it is open.",
    "Athlete, Date, Injury, Side, Returned on",
    columns.INJURIES,
    saving.save_injury,
    terms={"sites": [asdict(site) for site in SITES.values()]},
)
KINDS = (ROSTER, MATCHES, INJURIES)
