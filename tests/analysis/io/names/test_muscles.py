import pytest

from analysis import Muscle, Side
from analysis.io.names.muscles import identify

SPELLINGS = {
    ("biceps_femoris", "left"): "LT BICEPS FEM. | BiFe_l | LBF | BFL | bifemlh_l | HamL_l | "
    "Bíceps femoral izq | Biceps fémoral gauche | M. biceps femoris links | Left bicpes femoris",
    ("biceps_femoris", "right"): "BFlh_R | HamL_r | Bicipite femorale dx | RightBicepsFemoris | "
    "Right Biceps femoris caput longu | R BICEPS FEMORIS: EMG 1 | Noraxon Ultium-右 BICEPS FEM.",
    ("biceps_femoris_short_head", "left"): "BF short head L | bifemsh_l",
    ("semitendinosus", "left"): "LST | SeTe_l | Voltage.EMG05_Left_Semitendinosu | "
    "Left hamstring (semitendinosus) | Left semitendinousus",
    ("semitendinosus", "right"): "SEMITEND. RT | Semitendinoso D | Semi-tendineux droit",
    ("soleus", "right"): "EMG_R_Soleus | RSOL | SOLEUSR | Rigth solues | Soléaire droit | So_R",
    ("soleus", "left"): "左 SOLEUS | Sóleo esquerdo | Soleo sinistro | leftsoleus",
    ("soleus", None): "Soleus | Soleus D | Left/Right soleus",
    ("adductor_longus", "left"): "LADDLONG | AL_L | Long adducteur G | Adductor longus lef",
    ("adductor_longus", "right"): "Aductor largo der. | Adutor longo direito | Adduktor longus re",
    ("adductors", "left"): "ADDUCTORS LT",
    ("medial_hamstrings", "right"): "R.Med.Hams | RMH | HamM_r",
    ("hamstrings", "left"): "Ham_L | Hamstring L | Ischios G",
    ("hamstrings", None): "HamL",
    ("tibialis_anterior", "left"): "TibAntL | LT TIB.ANT. | Tibial anterior I",
    ("rectus_femoris", None): "RF | Recto Femoral | Droit fémoral",
    ("rectus_femoris", "left"): "ReFe_l | Droit fémoral gauche",
    ("gastrocnemius_medialis", "left"): "MED. GASTRO LT | Gemelo interno izquierdo | LMG",
    ("gluteus_medius", "right"): "RGLTMED | GMed_R | glmed1_r | R Glute Med",
    ("biceps_brachii", None): "BICEPS BR.",
    (None, "left"): "LGM | Biceps L | Soleus/Gastroc L | Abductor longus L | AbMa_l",
    (None, None): "GM | semi | adductor pollicis | EMG 1 | Avanti sensor 1: EMG 1 | Solution | 1st",
}


@pytest.mark.parametrize(
    ("label", "site"),
    [(label, site) for site, labels in SPELLINGS.items() for label in labels.split(" | ")],
)
def test_real_spellings_are_read_and_doubtful_ones_left_open(label, site):
    assert identify(label)[:2] == site


@pytest.mark.parametrize("side", Side)
def test_every_muscle_is_known_by_the_name_that_touchline_gives_it(side):
    assert [identify(f"{side} {each.words}")[:2] for each in Muscle] == [(m, side) for m in Muscle]
