"""The signals of a walk, and how each is recognised."""

import re

from analysis.anatomy import Side
from analysis.assessments.roles import EMG, Role, named, side_in
from analysis.io.export import Export, Signal
from analysis.io.formats import on_off
from analysis.io.names.words import words_in

_NOT_FLEXION = re.compile(
    r"moment|torque|force|power|vel|acc|speed|rot|a[bd]d|valg|varus|beta|emg|marker|centre|center"
)
_JOINT = re.compile(r"ankle|knee|hip|waist|torque|moment")


def _words(signal: Signal) -> str:
    return " ".join(words_in(signal.label)) if signal.labelled else ""


def _knees(export: Export) -> list[Signal]:
    """Flexion is the first of a model's three angles. A goniometer may name no joint."""

    def is_flexion(signal: Signal) -> bool:
        words = _words(signal)
        is_angle = re.search(r"(?i)deg|°|º|rad|grad", signal.unit or "") or (
            not signal.unit and re.search(r"angle|angulo|winkel|flex|gonio|knee( [lr])?$", words)
        )
        return bool(is_angle) and not (_NOT_FLEXION.search(words) or re.search(r" [yz]$", words))

    angles = [signal for signal in export.signals if is_flexion(signal)]
    knees = [x for x in angles if re.search(r"knee|knie|rodilla|genou|ginocchio|joelho", _words(x))]
    bare = r"(([lr]|left|right) )?(fx|flex\w*( ext\w*)?|gonio\w*|angle)( ([lr]|left|right))?"
    return knees or [signal for signal in angles if re.fullmatch(bare, _words(signal))]


def _vertical_forces(export: Export) -> list[Signal]:
    vertical = (
        r"\bfz\b|\b(force|grf)( \w+)? vy$|vertical (grf|force|ground)|\bv ?grf\b|"
        r"\b(force|grf) (z|vertical)\b|^([lr]|left|right) (grf|force|(force )?plate)$"
    )
    if plates := [x for x in export.signals if re.fullmatch(r"force plate \d+ Fz", x.description)]:
        return plates
    measured = (x for x in export.signals if not x.description.startswith(("model", "marker")))
    forces = [
        x for x in measured if re.search(vertical, _words(x)) and not _JOINT.search(_words(x))
    ]
    # OpenSim's ground forces have y upwards.
    return [x for x in forces if _words(x).endswith("vy")] or forces


def _side(label: str) -> Side | None:
    """Also of a label that glues its side on, such as "LFSW"."""
    glued = re.match(r"(?i)([lr])(knee|fsw|foot|heel|toe|fz)", label)
    return side_in(label) or (glued and (Side.LEFT if glued[1] in "lL" else Side.RIGHT)) or None


ON_OFF = Role(
    "on_off",
    "On/off curve",
    None,
    lambda export: export.signals if export.format == on_off.NAME else (),
    side_in,
    has_muscle=True,
)
KNEE = Role("knee", "Knee angle", "°", _knees, _side)
SWITCH = Role(
    "foot_switch",
    "Foot switch",
    None,
    named(r"(foot|heel|toe) ?(switch|sw\b|contact)|\b[lr]?fsw\b|\bfsr\b|\bbaso"),
    _side,
)
PLATE = Role("force_plate", "Vertical ground force", "N", _vertical_forces, _side)
ROLES = (ON_OFF, KNEE, SWITCH, PLATE, EMG)
