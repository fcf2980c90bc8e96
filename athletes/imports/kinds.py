"""The tables that can be imported. Another needs only a `Kind` and a route to `import_table`."""

from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from typing import Any

from athletes.imports import columns
from athletes.imports import save as saving
from athletes.imports.load import save_loads
from athletes.imports.measures import BATCH_ROWS, MOST_MB, MOST_ROWS
from athletes.imports.sites import SITES
from clubapp.accounts.access import Access


@dataclass(frozen=True)
class Kind:
    name: str
    title: str
    advice: str
    example: str
    columns: tuple[columns.Column, ...]
    save: saving.Saver
    enrols: bool = False  # whether a row may be a new athlete
    max_rows: int = 2000
    terms: dict[str, Any] = field(default_factory=dict)  # what only this table's readers need
    most_mb: int = 5
    afterwards: str = ""  # what to expect once it is imported
    batch_rows: int | None = None  # for a table that is too long to save in one go
    club_terms: Callable[[Access], dict[str, Any]] = lambda access: {}
    shown_on: str = ""  # the route to the page that shows what was imported, if it is not `name`

    @property
    def home(self) -> str:
        return self.shown_on or self.name

    @property
    def rules(self) -> dict[str, Any]:
        """For the page's script."""
        described = [asdict(column) for column in self.columns]
        limits = {"maxRows": self.max_rows, "mostMb": self.most_mb, "batchRows": self.batch_rows}
        whole = {"kind": self.name, "enrols": self.enrols, "columns": described}
        return whole | limits | self.terms


ROSTER = Kind(
    "roster",
    "Import the roster",
    "A row for each athlete, with a name or the club's id, and any squad, position and consent.",
    "One name on each line",
    columns.ROSTER,
    saving.row_by_row(saving.save_athlete),
    enrols=True,
)
MATCHES = Kind(
    "matches",
    "Import matches",
    "A row for each athlete in each match, with the minutes played. The date may be in the title.",
    "Athlete, Date, Opponent, Minutes",
    columns.MATCHES,
    saving.row_by_row(saving.save_appearance),
)
FIXTURES = Kind(
    "fixtures",
    "Import fixtures",
    "A row for each match to come, with its date, its opponent and any squad.",
    "Date, Opponent",
    columns.FIXTURES,
    saving.row_by_row(saving.save_fixture),
    shown_on="matches",
)
INJURIES = Kind(
    "injuries",
    "Import injuries",
    "A row for each injury, with its date and what was hurt. With no return date it is open.",
    "Athlete, Date, Injury, Side, Returned on",
    columns.INJURIES,
    saving.row_by_row(saving.save_injury),
    terms={"sites": [asdict(site) for site in SITES.values()]},
)
LOAD = Kind(
    "load",
    "Import running load",
    "A STATSports or Catapult export, or any table with a row for each session of each athlete.",
    "Athlete, Date, Minutes, Distance (m), Top speed (km/h)",
    columns.LOAD,
    save_loads,
    max_rows=MOST_ROWS,
    most_mb=MOST_MB,
    batch_rows=BATCH_ROWS,
    shown_on="squad",
)
KINDS = (ROSTER, MATCHES, FIXTURES, INJURIES, LOAD)
