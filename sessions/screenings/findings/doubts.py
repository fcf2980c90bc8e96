"""Asking about a value that is many times the usual, as a slipped decimal or a wrong unit is."""

from collections import defaultdict
from collections.abc import Iterable
from statistics import median
from uuid import UUID

from clubapp.accounts.access import Access
from sessions.models import ForceReading, ForceTest
from sessions.screenings.findings.save import LEGS

# Well under ten, so that a tenfold slip on a weak or a strong day is still caught.
TIMES = 6
_FEWEST = 3  # values, so that one slip cannot be the usual


class Usuals:
    """The median of each test for each athlete, or for everyone while an athlete has few values."""

    def __init__(self, access: Access, tests: Iterable[ForceTest]) -> None:
        self._values: dict[tuple[UUID | None, UUID, str], list[float]] = defaultdict(list)
        self._medians: dict[tuple[UUID | None, UUID, str], float] = {}
        stored = ForceReading.objects.visible_to(access).filter(test__in=list(tests))
        for whose, test, unit, *values in stored.order_by().values_list(
            "session__athlete", "test", "unit", *LEGS
        ):
            legs = dict(zip(LEGS, values, strict=True))
            self.add(whose, ForceReading(test_id=test, unit=unit, **legs))

    def add(self, athlete: UUID, reading: ForceReading) -> None:
        """An import adds its own rows, since a first one has nothing else to go by."""
        for whose in (athlete, None):
            key = (whose, reading.test_id, reading.base_unit)
            self._values[key] += filter(None, map(reading.in_base_unit, LEGS))
            self._medians.pop(key, None)

    def doubt(self, athlete: UUID, reading: ForceReading) -> str | None:
        """A question for whoever gave the reading, if it is far from the usual."""
        unit = reading.base_unit
        keys = ((whose, reading.test_id, unit) for whose in (athlete, None))
        if (key := next((x for x in keys if len(self._values[x]) >= _FEWEST), None)) is None:
            return None
        if key not in self._medians:
            self._medians[key] = median(self._values[key])
        usual = self._medians[key]
        for leg in LEGS:
            if (value := reading.in_base_unit(leg)) and not 1 / TIMES < value / usual < TIMES:
                times = f"{value / usual:.0f} times" if value > usual else f"{value / usual:.0%} of"
                return (
                    f"{getattr(reading, leg):g} {reading.unit} in the {reading.test} is {times} "
                    f"the usual {usual:.0f} {unit}. Check the number and its unit."
                )
        return None
