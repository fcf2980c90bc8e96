"""The year that a page of charts shows, with links to the years around it."""

import datetime
from dataclasses import dataclass
from typing import Self

from django.http import QueryDict

YEAR = datetime.timedelta(weeks=52)


@dataclass(frozen=True)
class Period:
    """A year of records, counted back from the newest. Leagues' seasons start in any month."""

    start: datetime.date
    end: datetime.date
    earlier: int | None  # the value of `back` that leads to the year before, if it has records
    later: int | None

    @classmethod
    def chosen(cls, query: QueryDict, oldest: datetime.date, newest: datetime.date) -> Self:
        most = (newest - oldest) // YEAR
        back = next((each for each in range(most + 1) if str(each) == query.get("back")), 0)
        end = newest - back * YEAR
        return cls(
            start=max(end - YEAR + datetime.timedelta(days=1), oldest),
            end=end,
            earlier=back + 1 if back < most else None,
            later=back - 1 if back else None,
        )

    def __contains__(self, date: datetime.date) -> bool:
        return self.start <= date <= self.end
