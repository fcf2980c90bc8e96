"""The stored form of a drill that a person has marked."""

from dataclasses import dataclass

from analysis import Side


@dataclass(frozen=True)
class Mark:
    """A stretch of a recording that holds one drill, or one leg's set of it."""

    name: str | None  # a person's word; None leaves the naming to the models
    start_s: float
    end_s: float
    side: Side | None = None  # a person's word that it is one leg's set
