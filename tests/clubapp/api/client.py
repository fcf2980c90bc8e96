"""What a club's data platform does with the API."""

LISTS = {
    "squad": "squads/",
    "athlete": "athletes/",
    "match": "matches/",
    "appearance": "appearances/",
    "load": "loads/",
    "injury": "injuries/",
    "session": "sessions/",
    "drill_result": "drill-results/",
    "flag": "flags/",
    "decision": "decisions/",
    "sensor_setup": "sensor-setups/",
    "assessment": "assessments/",
}


def ask(person, path, **query):
    return person.api.get(f"/api/v1/{path}", query)


def get(person, path, **query):
    response = ask(person, path, **query)
    assert response.status_code == 200, response.text
    return response.json()


def send(person, method, path, **body):
    return getattr(person.api, method)(f"/api/v1/{path}", body, format="json")


def do(person, method, path, **body):
    response = send(person, method, path, **body)
    assert response.status_code < 300, response.text
    return response.json() if response.content else None


def rows(person, path, **query):
    page = get(person, path, **query)
    yield from page["results"]
    while page["next"]:
        page = person.api.get(page["next"]).json()
        yield from page["results"]


def fault(response):
    """The status, the code and the fields at fault, of an answer in the one error shape."""
    assert response["Content-Type"] == "application/json"
    (error,) = response.json().values()
    assert error.keys() == {"code", "message", "fields"}
    assert error["message"]
    return response.status_code, error["code"], *error["fields"]


def listed(person):
    """Every record of every list that the token may open."""
    pages = {kind: ask(person, path, limit=500) for kind, path in LISTS.items()}
    return {
        (kind, row["id"]): row
        for kind, page in pages.items()
        if page.status_code != 403
        for row in page.json()["results"]
    }


class Mirror:
    """A copy kept from the feed alone."""

    def __init__(self, person, limit=100):
        self.person, self.query, self.records = person, {"limit": limit}, {}

    def step(self):
        page = get(self.person, "changes/", **self.query)
        for change in page["results"]:
            if change["deleted"]:
                self.records.pop((change["type"], change["id"]), None)
            else:
                self.records[change["type"], change["id"]] = change["data"]
        self.query["cursor"] = page["cursor"]
        return page

    def sync(self):
        """Returns the changes that it applied."""
        changes = []
        while True:
            page = self.step()
            changes += page["results"]
            if not page["has_more"]:
                return changes
