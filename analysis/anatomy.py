"""Muscles, sides, and the three muscle groups whose injuries Touchline screens for."""

from enum import StrEnum


class Side(StrEnum):
    LEFT = "left"
    RIGHT = "right"

    @property
    def other(self) -> "Side":
        return Side.RIGHT if self is Side.LEFT else Side.LEFT


class Group(StrEnum):
    HAMSTRING = "hamstring"
    ADDUCTOR = "adductor"
    SOLEUS = "soleus"


class Muscle(StrEnum):
    ADDUCTOR_LONGUS = "adductor_longus"
    BICEPS_FEMORIS = "biceps_femoris"
    SEMITENDINOSUS = "semitendinosus"
    SOLEUS = "soleus"
    RECTUS_FEMORIS = "rectus_femoris"
    VASTUS_MEDIALIS = "vastus_medialis"
    VASTUS_LATERALIS = "vastus_lateralis"
    TIBIALIS_ANTERIOR = "tibialis_anterior"

    # A label that names only a group is not narrowed to one of its muscles.
    HAMSTRINGS = "hamstrings"
    MEDIAL_HAMSTRINGS = "medial_hamstrings"
    ADDUCTORS = "adductors"
    QUADRICEPS = "quadriceps"
    GASTROCNEMIUS = "gastrocnemius"
    TRICEPS_SURAE = "triceps_surae"
    PERONEUS = "peroneus"
    GLUTEALS = "gluteals"
    TRAPEZIUS = "trapezius"
    DELTOID = "deltoid"

    # The rest of the leg
    SEMIMEMBRANOSUS = "semimembranosus"
    BICEPS_FEMORIS_SHORT_HEAD = "biceps_femoris_short_head"
    ADDUCTOR_MAGNUS = "adductor_magnus"
    ADDUCTOR_BREVIS = "adductor_brevis"
    GRACILIS = "gracilis"
    PECTINEUS = "pectineus"
    SARTORIUS = "sartorius"
    VASTUS_INTERMEDIUS = "vastus_intermedius"
    GASTROCNEMIUS_MEDIALIS = "gastrocnemius_medialis"
    GASTROCNEMIUS_LATERALIS = "gastrocnemius_lateralis"
    TIBIALIS_POSTERIOR = "tibialis_posterior"
    PERONEUS_LONGUS = "peroneus_longus"
    PERONEUS_BREVIS = "peroneus_brevis"
    EXTENSOR_DIGITORUM_LONGUS = "extensor_digitorum_longus"
    EXTENSOR_HALLUCIS_LONGUS = "extensor_hallucis_longus"
    FLEXOR_DIGITORUM_LONGUS = "flexor_digitorum_longus"
    FLEXOR_HALLUCIS_LONGUS = "flexor_hallucis_longus"
    ABDUCTOR_HALLUCIS = "abductor_hallucis"

    # Hip
    GLUTEUS_MAXIMUS = "gluteus_maximus"
    GLUTEUS_MEDIUS = "gluteus_medius"
    GLUTEUS_MINIMUS = "gluteus_minimus"
    TENSOR_FASCIAE_LATAE = "tensor_fasciae_latae"
    ILIOPSOAS = "iliopsoas"
    PIRIFORMIS = "piriformis"

    # Trunk and neck
    RECTUS_ABDOMINIS = "rectus_abdominis"
    EXTERNAL_OBLIQUE = "external_oblique"
    INTERNAL_OBLIQUE = "internal_oblique"
    TRANSVERSUS_ABDOMINIS = "transversus_abdominis"
    ERECTOR_SPINAE = "erector_spinae"
    ERECTOR_SPINAE_THORACIC = "erector_spinae_thoracic"
    LONGISSIMUS = "longissimus"
    ILIOCOSTALIS = "iliocostalis"
    MULTIFIDUS = "multifidus"
    QUADRATUS_LUMBORUM = "quadratus_lumborum"
    LATISSIMUS_DORSI = "latissimus_dorsi"
    STERNOCLEIDOMASTOID = "sternocleidomastoid"

    # Shoulder and arm
    TRAPEZIUS_UPPER = "trapezius_upper"
    TRAPEZIUS_MIDDLE = "trapezius_middle"
    TRAPEZIUS_LOWER = "trapezius_lower"
    DELTOID_ANTERIOR = "deltoid_anterior"
    DELTOID_MIDDLE = "deltoid_middle"
    DELTOID_POSTERIOR = "deltoid_posterior"
    PECTORALIS_MAJOR = "pectoralis_major"
    SERRATUS_ANTERIOR = "serratus_anterior"
    INFRASPINATUS = "infraspinatus"
    SUPRASPINATUS = "supraspinatus"
    TERES_MAJOR = "teres_major"
    TERES_MINOR = "teres_minor"
    RHOMBOIDS = "rhomboids"
    BICEPS_BRACHII = "biceps_brachii"
    TRICEPS_BRACHII = "triceps_brachii"
    BRACHIORADIALIS = "brachioradialis"
    FLEXOR_CARPI_RADIALIS = "flexor_carpi_radialis"
    FLEXOR_CARPI_ULNARIS = "flexor_carpi_ulnaris"
    EXTENSOR_CARPI_RADIALIS = "extensor_carpi_radialis"
    EXTENSOR_CARPI_ULNARIS = "extensor_carpi_ulnaris"
    FLEXOR_DIGITORUM_SUPERFICIALIS = "flexor_digitorum_superficialis"
    EXTENSOR_DIGITORUM = "extensor_digitorum"

    @property
    def words(self) -> str:
        """The name as it stands in a sentence."""
        return self.value.replace("_", " ")

    @property
    def group(self) -> Group | None:
        return _GROUPS.get(self)


_GROUPS = {
    Muscle.ADDUCTOR_LONGUS: Group.ADDUCTOR,
    Muscle.BICEPS_FEMORIS: Group.HAMSTRING,
    Muscle.SEMITENDINOSUS: Group.HAMSTRING,
    Muscle.SOLEUS: Group.SOLEUS,
    Muscle.SEMIMEMBRANOSUS: Group.HAMSTRING,
    Muscle.BICEPS_FEMORIS_SHORT_HEAD: Group.HAMSTRING,
    Muscle.HAMSTRINGS: Group.HAMSTRING,
    Muscle.MEDIAL_HAMSTRINGS: Group.HAMSTRING,
    Muscle.ADDUCTOR_MAGNUS: Group.ADDUCTOR,
    Muscle.ADDUCTOR_BREVIS: Group.ADDUCTOR,
    Muscle.GRACILIS: Group.ADDUCTOR,
    Muscle.PECTINEUS: Group.ADDUCTOR,
    Muscle.ADDUCTORS: Group.ADDUCTOR,
}

# The protocol puts a sensor on each of these, on both legs.
MONTAGE = (Muscle.ADDUCTOR_LONGUS, Muscle.BICEPS_FEMORIS, Muscle.SEMITENDINOSUS, Muscle.SOLEUS)


SITES = tuple((muscle, side) for muscle in MONTAGE for side in Side)
LABELS = tuple(f"{side.title()} {muscle.words}" for muscle, side in SITES)
