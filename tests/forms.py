"""A page's forms, read and sent as a browser would."""

from dataclasses import dataclass, field
from html.parser import HTMLParser


@dataclass
class Form:
    client: object
    action: str
    fields: dict = field(default_factory=dict)  # by name, a list of values
    editable: set = field(default_factory=set)  # the names of those that a person can change

    def send(self, **changes):
        """None takes a field out, as unticking does."""
        fields = {name: x for name, x in (self.fields | changes).items() if x is not None}
        return self.client.post(self.action, fields)


def forms_on(client, address):
    """Those that post."""
    reader = _Reader(client, address)
    reader.feed(client.get(address).getvalue().decode(errors="replace"))
    return reader.forms


def open_form(person, address):
    """The form that posts to the page itself."""
    return next(each for each in forms_on(person.browser, address) if each.action == address)


class _Reader(HTMLParser):
    def __init__(self, client, address):
        super().__init__()
        self.client, self.address, self.forms = client, address, []
        self.form = self.select = self.textarea = None

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        name, kind = given.get("name"), given.get("type")
        if tag == "form" and given.get("method") == "post":
            self.form = Form(self.client, given.get("action", self.address))
            self.forms.append(self.form)
        elif self.form and tag == "option" and self.select is not None:
            if "selected" in given or not self.select:
                self.select[:] = [given["value"]]
        elif self.form and name and tag in ("input", "select", "textarea") and kind != "file":
            values = self.form.fields.setdefault(name, [])
            if kind != "hidden":
                self.form.editable.add(name)
            if tag == "select":
                self.select = values
            elif tag == "textarea":
                self.textarea = values
                values.append("")
            elif kind not in ("checkbox", "radio"):
                values.append(given.get("value", ""))
            elif "checked" in given:
                values.append(given.get("value", "on"))

    def handle_data(self, data):
        if self.textarea:
            self.textarea[-1] = data.removeprefix("\n").replace("\n", "\r\n")

    def handle_endtag(self, tag):
        if tag in ("form", "select", "textarea"):
            setattr(self, tag, None)
