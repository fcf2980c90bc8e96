"""How plates, boards and chairs name their signals."""

from collections.abc import Sequence

from analysis.assessments.roles import Finder, Role, named
from analysis.io.export import Export, Signal

_COP = r"(c\W?o\W?p|cent(re|er)\W?of\W?pressure)"
_FORWARD = r"(ap|a/p|anter\w*(\W?posterior)?)"
_SIDEWAYS = r"(ml|m/l|medi[oa]\w*(\W?lateral)?)"
# A gait model's outputs, which a C3D file holds beside the plate's own signals.
_MODELLED = "ankle|knee|hip|waist|neck|shoulder|elbow|wrist|normali[sz]ed|[lr] ?ground ?reaction"


def _cop(axis: str, also: str) -> Finder:
    return named(rf"\b{_COP} ?{axis}\b|\b{axis} ?u?{_COP}\b|{also}")


def _cell(letter: str, number: int, corner: str, short: str) -> Finder:
    by_name = named(
        rf"(cell|\blc|^sensor)[\W_]*({letter}|{number})\b|^[fv]?[\W_]?{letter}$|{corner}|^({short})$"
    )

    def finds(export: Export) -> Sequence[Signal]:
        # Kistler's four vertical sensors. On other plates, "Fz1" is the whole of plate 1.
        plates = [x.label.lower() for x in export.signals if "fx12" in x.label.lower()]
        sensors = {each.replace("fx12", f"fz{number}") for each in plates}
        return [*by_name(export), *(x for x in export.signals if x.label.lower() in sensors)]

    return finds


def _component(letter: str, word: str, axis: str, also: str = "$^") -> Finder:
    return named(rf"^(?!.*({_MODELLED})).*(\b({letter}|{word}) ?{axis}\b|{also})")


CELLS = (
    Role("cell_a", "Load cell A", None, _cell("a", 1, r"(top|front) ?left", "tl|fl")),
    Role("cell_b", "Load cell B", None, _cell("b", 2, r"(bottom|back|rear) ?left", "bl")),
    Role("cell_c", "Load cell C", None, _cell("c", 3, r"(bottom|back|rear) ?right", "br")),
    Role("cell_d", "Load cell D", None, _cell("d", 4, r"(top|front) ?right", "tr|fr")),
)
ROLES = (
    Role("cop_forward", "Centre of pressure, forwards", "cm", _cop(_FORWARD, r"^ap$")),
    Role("cop_sideways", "Centre of pressure, sideways", "cm", _cop(_SIDEWAYS, r"^ml$")),
    Role("cop_x", "Centre of pressure, x", "cm", _cop("x", r"\bcx\b|^x$")),
    Role("cop_y", "Centre of pressure, y", "cm", _cop("y", r"\bcy\b|^y$")),
    *CELLS,
    Role("force_x", "Force, x", "N", _component("f", "force", "x")),
    Role("force_y", "Force, y", "N", _component("f", "force", "y")),
    Role("force_z", "Vertical force", "N", _component("f", "force", "z", r"vertical force")),
    Role("moment_x", "Moment about x", "Nm", _component("m", "moment|torque", "x")),
    Role("moment_y", "Moment about y", "Nm", _component("m", "moment|torque", "y")),
)
