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
}

# The protocol puts a sensor on each of these, on both legs.
MONTAGE = (Muscle.ADDUCTOR_LONGUS, Muscle.BICEPS_FEMORIS, Muscle.SEMITENDINOSUS, Muscle.SOLEUS)
