"""How plates, boards and chairs name their signals."""

import re
from collections.abc import Sequence

from analysis.assessments.roles import Finder, Role, named
from analysis.io.export import Export, Signal
from analysis.io.units import millivolts_in

_COP = r"(c\W?o\W?p|cent(re|er)\W?of\W?pressure)"
_FORWARD = r"(ap|a/p|anter\w*(\W?posterior)?)"
_SIDEWAYS = r"(ml|m/l|medi[oa]\w*(\W?lateral)?)"
# A gait model's outputs, which an export may hold beside the plate's own signals.
_MODELLED = re.compile(
    r"(?i)^(marker|model)\b|ankle|knee|\b[lr]?hip|waist|neck|shoulder|elbow|wrist|normali[sz]ed"
)


def _described(export: Export, measure: str) -> list[Signal]:
    """What a C3D file says is a whole plate's measure, whatever its label."""
    plates: dict[str, list[Signal]] = {}
    for signal in export.signals:
        if re.fullmatch(rf"force plate \d+ {measure}", signal.description):
            plates.setdefault(signal.description, []).append(signal)
    return [each[0] for each in plates.values() if len(each) == 1]


def _measure(measure: str, pattern: str) -> Finder:
    """Volts are passed over: each channel has its own gain, so their ratio is no length."""

    def finds(export: Export) -> Sequence[Signal]:
        found = [
            signal
            for signal in named(pattern)(export)
            if not (_MODELLED.search(signal.description) or _MODELLED.search(signal.label))
        ]
        found += _described(export, measure)
        return [signal for signal in found if not millivolts_in(signal.unit)]

    return finds


def _cop(axis: str, measure: str, also: str) -> Finder:
    return _measure(measure, rf"\b{_COP} ?{axis}\b|\b{axis} ?u?{_COP}\b|{also}")


def _cell(letter: str, corner: str, short: str) -> Finder:
    at = "abcd".index(letter)
    by_name = named(
        rf"(cell|\blc|^sensor)[\W_]*({letter}|{at + 1})$|^[fv]?[\W_]?{letter}$|{corner}|^({short})$"
    )

    def finds(export: Export) -> Sequence[Signal]:
        # Kistler's four vertical sensors. On other plates, "Fz1" is the whole of plate 1.
        plates = [x.label.lower() for x in export.signals if "fx12" in x.label.lower()]
        sensors = {each.replace("fx12", f"fz{at + 1}") for each in plates}
        return [
            *(x for x in by_name(export) if not _MODELLED.search(x.description)),
            *(x for x in export.signals if x.label.lower() in sensors),
        ]

    return finds


CELLS = (
    Role("cell_a", "Load cell A", None, _cell("a", r"(top|front) ?left", "tl|fl")),
    Role("cell_b", "Load cell B", None, _cell("b", r"(bottom|back|rear) ?left", "bl")),
    Role("cell_c", "Load cell C", None, _cell("c", r"(bottom|back|rear) ?right", "br")),
    Role("cell_d", "Load cell D", None, _cell("d", r"(top|front) ?right", "tr|fr")),
)
ROLES = (
    Role("cop_forward", "Centre of pressure, forwards", "cm", _cop(_FORWARD, "AP", r"^ap$")),
    Role("cop_sideways", "Centre of pressure, sideways", "cm", _cop(_SIDEWAYS, "ML", r"^ml$")),
    Role("cop_x", "Centre of pressure, x", "cm", _cop("x", "Px", r"\bcx\b|^x$")),
    Role("cop_y", "Centre of pressure, y", "cm", _cop("y", "Py", r"\bcy\b|^y$")),
    *CELLS,
    Role("force_x", "Force, x", "N", _measure("Fx", r"\bf(orce)? ?x\b")),
    Role("force_y", "Force, y", "N", _measure("Fy", r"\bf(orce)? ?y\b")),
    Role("force_z", "Vertical force", "N", _measure("Fz", r"\bf(orce)? ?z\b|vertical force")),
    Role("moment_x", "Moment about x", "Nm", _measure("Mx", r"\b(m|moment|torque) ?x\b")),
    Role("moment_y", "Moment about y", "Nm", _measure("My", r"\b(m|moment|torque) ?y\b")),
)
