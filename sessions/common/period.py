"""The time that a page of charts shows, with links to the times around it."""

import datetime
from dataclasses import dataclass
from typing import Self

from django.http import QueryDict

YEAR = datetime.timedelta(weeks=52)
QUARTER = datetime.timedelta(weeks=12)


@dataclass(frozen=True)
class Period:
    """A year of records, counted back from the newest. Leagues' seasons start in any month."""

    start: datetime.date
    end: datetime.date
    earlier: int | None  # the value of `back` that leads to the year before, if it has records
    later: int | None
    is_year: bool = True  # or else 12 weeks

    @classmethod
    def chosen(cls, query: QueryDict, oldest: datetime.date, newest: datetime.date) -> Self:
        length = QUARTER if query.get("weeks") == "12" else YEAR
        most = (newest - oldest) // length
        back = next((each for each in range(most + 1) if str(each) == query.get("back")), 0)
        end = newest - back * length
        return cls(
            start=max(end - length + datetime.timedelta(days=1), oldest),
            end=end,
            earlier=back + 1 if back < most else None,
            later=back - 1 if back else None,
            is_year=length == YEAR,
        )

    def __contains__(self, date: datetime.date) -> bool:
        return self.start <= date <= self.end
