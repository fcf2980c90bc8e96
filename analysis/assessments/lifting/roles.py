"""The signals of a lift, and how each is recognised among the common marker sets."""

import re

from analysis.assessments import units
from analysis.assessments.lifting.labels import parse, side_of
from analysis.assessments.roles import Finder, Role
from analysis.io.export import Export, Signal

_SIDE = "(?:[lr]|left|right)?"
_BAR = re.compile(rf"{_SIDE}bar(bell)?{_SIDE}|dumbbell|kettlebell")
_NOT_A_PLACE = re.compile(r"vel|speed|acc|force|power|load|mass|weight|angle|tilt|rot|\b[avo]\b")


def _may_be_in(unit: str, export: Export) -> list[Signal]:
    return [x for x in export.signals if x.labelled and (not x.unit or units.factor(x.unit, unit))]


def _markers(pattern: str, heights: str = "") -> Finder:
    """`heights` names what needs no axis to be a position: a bare "hip" is likelier an angle."""

    def is_one(signal: Signal) -> bool:
        label = parse(signal.label)
        placed = label.axis or label.says_height or label.unit or signal.unit
        wanted = pattern if placed else heights
        return bool(wanted and re.fullmatch(rf"{_SIDE}(?:{wanted})\d*", label.name))

    return lambda export: list(filter(is_one, _may_be_in("m", export)))


def _bars(export: Export) -> list[Signal]:
    """What is named for a bar; or else a bare height, or the only thing that was tracked."""
    labels = {x: parse(x.label) for x in _may_be_in("m", export)}
    # The Davis marker set calls the wands on the thigh and the shank "r bar 1" and "r bar 2".
    has_wands = any(label.name in ("knee1", "met") for label in labels.values())
    named = [
        signal
        for signal, label in labels.items()
        if any(map(_BAR.fullmatch, label.words))
        and not _NOT_A_PLACE.search(" ".join(label.words))
        and not (has_wands and label.side and label.name in ("bar1", "bar2"))
    ]
    bare = [
        x for x, label in labels.items() if not label.name and (label.axis or label.says_height)
    ]
    if any(re.fullmatch(r"(?i)[xyz] #2", signal.label) for signal in labels):
        bare = []  # many markers, whose names stood on another row
    lengths = [x for x, label in labels.items() if x.unit or label.unit]
    is_alone = len({labels[x].name for x in lengths}) == 1
    return named or bare or (lengths if is_alone else [])


def _angles(joint: str) -> Finder:
    """Flexion, which is the first of a model's three angles."""
    flexion = r"angles?|flex(ion)?|ext(ension)?|dorsi(flexion)?|plantarflexion|fe"

    def is_one(signal: Signal) -> bool:
        label = parse(re.sub(r"^/jointset/\w+/", "", signal.label))
        found = re.fullmatch(rf"{_SIDE}(?:{joint})+((?:{flexion})*)", label.name)
        if not found or label.says_height or label.axis in ("y", "z"):
            return False
        return bool(found[1] or signal.unit or not label.axis)

    return lambda export: list(filter(is_one, _may_be_in("°", export)))


_HAND = r"hand|[lm]?wrist(lat|med|lateral|medial|rad|uln)?|wr[abi]|wjc|fin|hm|[ru]sp"
_PELVIS = r"(pelvis)+|asis?|psis?|i[ap]s|v?sacr(um|al)?|hips?|hjc"
_FOOT = r"foot|toe|bigtoe|heel?|calcn?|ank(le)?|fcc|fm|mt|met|5meta"

HAND = Role("hand", "Hand position", "m", _markers(_HAND, "hand"), side_of)
PELVIS = Role("pelvis", "Pelvis position", "m", _markers(_PELVIS, "pelvis"))
CHEST = Role("chest", "Chest position", "m", _markers("strn|sternum|chest|t8|xiph|sxs"))
FOOT = Role("foot", "Foot position", "m", _markers(_FOOT), side_of)
BALL = Role("ball", "Ball position", "m", _markers("(?<![lrt])ball"))
BAR = Role("bar", "Bar position", "m", _bars, side_of)
JOINTS = (
    Role("knee", "Knee flexion", "°", _angles("knee"), side_of),
    Role("hip", "Hip flexion", "°", _angles("hip"), side_of),
    Role("ankle", "Ankle dorsiflexion", "°", _angles("ankle"), side_of),
    Role("elbow", "Elbow flexion", "°", _angles("elbow"), side_of),
)
PLACES = (HAND, PELVIS, CHEST, FOOT, BALL, BAR)
ROLES = (*PLACES, *JOINTS)
