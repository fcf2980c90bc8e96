"""A roster with awkward names, as the scripts are given it. An athlete's id is their pseudonym."""

_PEOPLE = [
    ("Kite-100", "Émile Faro", "D1", "First team"),
    ("Wren-200", "Faro Long", "7", "First team"),
    ("Teal-300", "Søren O'Dell", "P-12", "First team"),
    ("Ibis-400", "Joost van der Meer", "", "First team"),
    ("Tern-500", "Theo Ashby-Cole", "", "First team"),
    ("Skua-600", "Luke Preston", "", "First team"),
    ("Crane-700", "Sam Reyes", "", "First team"),
    ("Swift-800", "Sam Reyes", "", "U21"),
    ("Eider-900", "Will Bridge", "", "U21"),
    ("Finch-110", "Chris Law", "", "U21"),
    ("Grebe-120", "Nando", "", "U21"),
    ("Pipit-130", "Ike Swift", "", "U21"),
]
KEY = {pseudonym: name for pseudonym, name, *_ in _PEOPLE}
ATHLETES = [
    {"id": pseudonym, "pseudonym": pseudonym, "externalId": external_id, "squad": squad}
    for pseudonym, _, external_id, squad in _PEOPLE
]
