"""What an injury log may say was hurt, in its own words, and which of those lie within which."""

from collections.abc import Iterable
from dataclasses import dataclass

from analysis.anatomy import Muscle
from analysis.errors import InputError
from athletes.models import INJURED_MUSCLES, Injury

_OTHER = Injury.Group.OTHER.value
_SPELLINGS = {
    "hamstring": "hamstrings, hammy, posterior thigh",
    "adductor": "adductors, adductor related",
    "biceps_femoris": "biceps femoris long head, bflh, bf",
    "rectus_femoris": "rec fem",
    "quadriceps": "quad, quads, anterior thigh",
    "iliopsoas": "hip flexor, hip flexors, psoas",
    "gluteals": "glute, glutes, gluteal",
    "gastrocnemius": "gastroc",
    "gastrocnemius_medialis": "medial gastrocnemius, medial gastroc",
    "gastrocnemius_lateralis": "lateral gastrocnemius, lateral gastroc",
    "thigh": "dead leg, upper leg",
    "calf": "calves, triceps surae",
    "groin": "hip groin, hip and groin",
    "hip": "pelvis",
    "knee": "mcl, lcl, pcl, meniscus, patella, patellar",
    "acl": "anterior cruciate",
    "shin": "tibia, fibula",
    "ankle": "atfl, syndesmosis",
    "foot": "toe, heel, metatarsal, plantar fascia, plantar fasciitis",
    "back": "lumbar, spine",
    "trunk": "chest, rib, ribs, abdomen, abdominal",
    "shoulder": "collarbone, clavicle",
    "arm": "elbow, wrist, hand, finger, thumb",
    "head": "face, nose, jaw",
    "concussion": "concussed",
    "illness": "ill, sick, sickness, flu, virus, covid",
}
_REGIONS = {
    "thigh": "hamstring adductor quadriceps sartorius",
    "calf": "soleus gastrocnemius",
    "groin": "adductor iliopsoas",
    "hip": "iliopsoas gluteals",
    "knee": "acl",
    "ankle": "achilles",
    "shin": "tibialis_anterior",
    "head": "concussion",
    "quadriceps": "rectus_femoris vastus_medialis vastus_lateralis vastus_intermedius",
    "gastrocnemius": "gastrocnemius_medialis gastrocnemius_lateralis",
    "medial_hamstrings": "semitendinosus semimembranosus",
}
_DOUBTS = {
    "thigh": "It counts as a hamstring or adductor injury only if you choose that.",
    "calf": "It counts as a soleus injury only if you choose that.",
    "groin": "It counts as an adductor injury only if you choose that.",
}


@dataclass(frozen=True)
class Site:
    value: str
    label: str
    field: str  # of an Injury, which takes the value
    group: str
    spellings: list[str]
    within: list[str]  # the sites that say the same less exactly
    doubt: str  # if it may be one of the three groups, what to tell the person

    @property
    def fields(self) -> dict[str, str]:
        return {"group": self.group, "muscle": "", "other_kind": "", self.field: self.value}

    def may_be(self, other: "Site") -> bool:
        """Whether both may describe one injury. Muscles of a group are often torn together."""
        is_nested = self.value in (other.value, *other.within) or other.value in self.within
        return is_nested or self.group == other.group != _OTHER


def _regions_around(value: str) -> list[str]:
    nearest = [region for region, parts in _REGIONS.items() if value in parts.split()]
    return [each for region in nearest for each in (region, *_regions_around(region))]


def _site(value: str, label: str, field: str, group: str) -> Site:
    spellings = [value, *filter(None, _SPELLINGS.get(value, "").split(", "))]
    within = {group, *_regions_around(group), *_regions_around(value)} - {value}
    return Site(value, label, field, group, spellings, sorted(within), _DOUBTS.get(value, ""))


# The muscles "hamstrings", "adductors" and "soleus" say no more than their groups do.
_WHOLE_GROUPS = {Muscle.HAMSTRINGS, Muscle.ADDUCTORS, Muscle.SOLEUS}
SITES = {
    site.value: site
    for site in (
        *(_site(value, str(label), "group", value) for value, label in Injury.Group.choices),
        *(
            _site(value, str(label), "other_kind", _OTHER)
            for value, label in Injury.OtherKind.choices
        ),
        *(
            _site(value, label, "muscle", str(Muscle(value).group or _OTHER))
            for value, label in INJURED_MUSCLES
            if value not in _WHOLE_GROUPS
        ),
    )
}


def site_of(injury: Injury) -> Site:
    return SITES.get(injury.muscle) or SITES[injury.other_kind or injury.group]


def narrowest(values: Iterable[str]) -> Site:
    """The site that all these values describe."""
    named = {str(Muscle(each).group) if each in _WHOLE_GROUPS else each for each in values}
    for site in SITES.values():
        if site.value in named and named <= {site.value, *site.within}:
            return site
    raise InputError("Give a muscle or its group; if both, they must agree.")
