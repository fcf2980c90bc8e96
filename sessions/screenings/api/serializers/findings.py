"""Serializers for force and pain, and the saving of those that a request gives."""

from typing import Any

from rest_framework import serializers as s

from analysis import Group
from analysis.findings import WORST_PAIN
from athletes.models import SIDES
from clubapp.accounts.access import Access
from sessions.models import ForceReading, ForceTest, PainReport, Session
from sessions.models.findings import Unit
from sessions.screenings.findings.doubts import TIMES, Usuals
from sessions.screenings.findings.save import LEGS, check, force_test_named, put_force, put_pain

MOST_FINDINGS = 100


def _value(help_text: str) -> s.FloatField:
    return s.FloatField(required=False, allow_null=True, help_text=help_text)


def _require(attrs: dict[str, Any], *names: str) -> None:
    """A PATCH makes every field optional, even those inside a list."""
    if missing := {name: "This field is required." for name in names if name not in attrs}:
        raise s.ValidationError(missing)


class ForceSerializer(s.Serializer[Any]):
    test = s.CharField(max_length=100, help_text="Case and underscores make no difference.")
    group = s.ChoiceField(
        [each.value for each in Group],
        required=False,
        allow_null=True,
        help_text="The muscles that it loads, which a test needs the first time. Null for one "
        "that is only shown.",
    )
    left_n = _value("In newtons. Null for a leg that was not tested, or for a torque.")
    right_n = _value("The same.")
    unit = s.ChoiceField(Unit.choices, required=False, help_text="Of `left`, `right` and `both`.")
    left = _value("In `unit`, as it was given. Send this or `left_n`.")
    right = _value("The same.")
    both = _value("Of two legs together, such as a jump's height. It is only shown.")

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        _require(attrs, "test")
        values = {leg: attrs.get(leg) for leg in LEGS}
        if all(each is None for each in values.values()):
            if attrs.get("unit", Unit.NEWTON) != Unit.NEWTON:
                raise s.ValidationError("`left_n` and `right_n` are in N. Send `left` and `right`.")
            values |= {"left": attrs.get("left_n"), "right": attrs.get("right_n")}
            attrs["unit"] = Unit.NEWTON
        if all(each is None for each in values.values()):
            raise s.ValidationError("Give `left_n`, `right_n` or both.")
        if "unit" not in attrs:
            raise s.ValidationError({"unit": "Say which unit the values are in."})
        return attrs | values

    def to_representation(self, instance: ForceReading) -> dict[str, Any]:
        is_force = instance.base_unit == Unit.NEWTON
        return {
            "test": instance.test.name,
            "group": instance.test.group,
            "left_n": instance.in_base_unit("left") if is_force else None,
            "right_n": instance.in_base_unit("right") if is_force else None,
            **{name: getattr(instance, name) for name in ("unit", *LEGS)},
        }


class SymptomSerializer(s.Serializer[Any]):
    region = s.CharField(
        max_length=40,
        help_text="Any. Only `hamstring`, `adductor` (or `groin`) and `soleus` (or `calf`) raise "
        "a flag.",
    )
    side = s.ChoiceField(SIDES, allow_null=True, default=None)
    pain = s.FloatField(min_value=0, max_value=WORST_PAIN)
    when = s.ChoiceField(PainReport.When.choices, default=PainReport.When.TESTING)

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        _require(attrs, "region", "pain")
        return attrs

    def to_representation(self, instance: PainReport) -> dict[str, Any]:
        return super().to_representation(instance) | {"side": instance.side or None}


class FindingsSerializer(s.Serializer[Any]):
    forces = s.ListField(child=ForceSerializer(), required=False, max_length=MOST_FINDINGS)
    symptoms = s.ListField(child=SymptomSerializer(), required=False, max_length=MOST_FINDINGS)
    confirmed = s.BooleanField(
        default=False,
        write_only=True,
        help_text=f"Takes a force that is over {TIMES} times the usual, or as far under it.",
    )


def save_findings(access: Access, session: Session, given: dict[str, Any], *, only: bool) -> bool:
    """Whether anything changed. With `only`, a list that is given replaces the session's."""
    readings = _readings(access, given.get("forces", ()))
    changes = []
    usuals = Usuals(access, readings)
    for reading in readings.values():
        doubt = None if given.get("confirmed") else usuals.doubt(session.athlete_id, reading)
        changes.append(put_force(session, reading))
        if doubt and changes[-1]:
            raise s.ValidationError({"forces": f'{doubt} If it is right, send "confirmed": true.'})
    if only and "forces" in given:
        session.forces.exclude(test__in=readings).delete()
    if only and "symptoms" in given:
        session.pains.all().delete()
    # Of two for one place, the worse is saved last.
    for each in sorted(given.get("symptoms", ()), key=lambda each: each["pain"]):
        when = each.get("when", PainReport.When.TESTING)
        changes.append(put_pain(session, each["region"], each.get("side"), each["pain"], when))
    return any(changes)


def _readings(access: Access, forces: list[dict[str, Any]]) -> dict[ForceTest, ForceReading]:
    """Of several attempts at one test, each leg's best."""
    found: dict[ForceTest, ForceReading] = {}
    for each in forces:
        use = each.get("group") or (ForceTest.Use.SHOWN if "group" in each else None)
        test = force_test_named(access.club, each["test"], use)
        reading = ForceReading(test=test, **{name: each[name] for name in ("unit", *LEGS)})
        check(reading)
        best = found.setdefault(test, reading)
        if best.unit != reading.unit:
            raise s.ValidationError({"forces": f"Give every attempt at the {test} in one unit."})
        for leg in LEGS:
            setattr(best, leg, max(filter(None, (getattr(best, leg), each[leg])), default=None))
    return found
