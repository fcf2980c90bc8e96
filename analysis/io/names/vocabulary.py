"""How muscles and sides are spelt.

A muscle is named by terms, in any order. Each term has its Latin and English spellings, then
after a bar its Spanish, Portuguese, French, Italian and German ones, all without accents.
"""

from analysis.anatomy import Muscle, Side

TERMS = {
    "abdominis": "abdominis abdominal abdominus abdomen | abdome addome addominale bauchmuskel",
    "abductor": "abductor | abdutor abducteur abduttore abduktor",
    "adductor": "adductor adductors add | aductor aductores adutor adutores adducteur adducteurs "
    "adduttore adduttori adduktor adduktoren",
    "anterior": "anterior front | anterieur anteriore vorderer",
    "biceps": "biceps bi | bicipite bizeps",
    "brachii": "brachii brachial br | braquial brachiale",
    "brachioradialis": "brachioradialis | braquiorradial brachioradiale",
    "brevis": "brevis short sh | corto curto court breve kurzer",
    "calf": "calf calves | pantorrilla panturrilha mollet polpaccio wade",
    "carpi": "carpi | carpo carpe",
    "deltoid": "deltoid deltoideus | deltoide deltoides deltamuskel",
    "digitorum": "digitorum | dedos doigts orteils dita",
    "erector": "erector erectors | eretor erecteur erettore",
    "extensor": "extensor | extenseur estensore",
    "external": "external externus | externo externe esterno ausserer",
    "fasciae": "fasciae fascia fl |",
    "femoris": "femoris femoral fe | femorale crural",
    "flexor": "flexor | flechisseur flessore",
    "gastrocnemius": "gastrocnemius gastrocs gastroc gas | gastrocnemio gastrocnemien gemelo "
    "gemelos gemeo gemeos jumeau jumeaux gemello",
    "gluteus": "gluteus gluteal gluteals glutes glutaeus glt glu | gluteo gluteos fessier glutei",
    "gracilis": "gracilis | gracil gracile",
    "great": "magnus maximus major mag | mayor maior magno maximo grand grande massimo grosser",
    "hallucis": "hallucis | hallux alluce",
    "hamstrings": "hamstrings hams ham | isquiotibial isquiotibiales isquiotibiais isquios "
    "isquiosurales ischio ischios ischiojambiers ischiocrurali ischiocrurale",
    "iliocostalis": "iliocostalis | iliocostal ileocostale",
    "iliopsoas": "iliopsoas psoas iliacus | ileopsoas",
    "infraspinatus": "infraspinatus | infraespinoso infraespinhal infraspinato sottospinato",
    "intermedius": "intermedius | intermedio intermediaire",
    "internal": "internal internus | interno interne innerer",
    "lateralis": "lateralis lateral | laterale",
    "latissimus": "latissimus lats |",
    "longissimus": "longissimus | longisimo longuissimo lunghissimo",
    "longus": "longus long lh | largo longo lungo langer",
    "lower": "lower inferior ascendens | inferieur inferiore unterer",
    "lumbar": "lumbar lumborum | lombar lombaire lombare",
    "medialis": "medialis medial | mediale",
    "medius": "medius middle | medio mediano moyen mittlerer",
    "minor": "minor minimus | menor minimo petit piccolo kleiner",
    "multifidus": "multifidus multifidii | multifido multifidos multifide",
    "oblique": "oblique obliques obliquus | oblicuo obliquo",
    "pectineus": "pectineus | pectineo pectine pettineo",
    "pectoralis": "pectoralis pectoral pec | peitoral pettorale brustmuskel",
    "peroneus": "peroneus peroneal peroneals peronaeus fibularis | peroneo peronier fibular "
    "fibulaire peroniero",
    "piriformis": "piriformis | piriforme",
    "posterior": "posterior rear | posterieur posteriore hinterer",
    "quadratus": "quadratus | cuadrado quadrado carre quadrato",
    "quadriceps": "quadriceps quads | cuadriceps quadricipite quadrizeps",
    "radialis": "radialis radial | radiale",
    "rectus": "rectus | recto reto retto droit gerader",
    "rhomboids": "rhomboids rhomboideus | romboides rhomboide",
    "sartorius": "sartorius | sartorio couturier",
    "semimembranosus": "semimembranosus | semimembranoso semimembraneux semimembranaceo",
    "semitendinosus": "semitendinosus | semitendinoso semitendineux semitendineo",
    "serratus": "serratus | serrato serratil dentele dentato",
    "soleus": "soleus sol | soleo solear soleaire schollenmuskel",
    "spinae": "spinae spinal | espinal espinha columna rachis colonna",
    "sternocleidomastoid": "sternocleidomastoideus | esternocleidomastoideo sternocleidomastoidien",
    "superficialis": "superficialis | superficiel superficiale",
    "supraspinatus": "supraspinatus | supraespinoso supraespinhal sovraspinato",
    "surae": "surae sural | surale sura",
    "tensor": "tensor | tenseur tensore",
    "teres": "teres | redondo rond rotondo",
    "thoracic": "thoracic thoracis | toracico thoracique",
    "tibialis": "tibialis tibial | tibiale jambier schienbeinmuskel",
    "transversus": "transversus transverse transversalis | transverso trasverso",
    "trapezius": "trapezius traps | trapecio trapezio trapeze trapezmuskel",
    "triceps": "triceps | tricipite trizeps",
    "ulnaris": "ulnaris ulnar | cubital ulnaire ulnare",
    "upper": "upper superior descendens | superieur superiore oberer",
    "vastus": "vastus | vasto vaste",
    "dorsi": "dorsi dorsal | dorsale",
    "wide": "| ancho",
    "paraspinal": "paraspinal paraspinals | paravertebral paravertebrales ruckenstrecker",
    "es": "es |",
}

# Each muscle's names (terms that must all be there), then after a bar its abbreviations.
NAMES = {
    Muscle.ADDUCTOR_LONGUS: "adductor longus, adductor medius | al addl adl adlo",
    Muscle.ADDUCTOR_MAGNUS: "adductor great | am addm adma",
    Muscle.ADDUCTOR_BREVIS: "adductor brevis, adductor minor | addb",
    Muscle.ADDUCTORS: "adductor |",
    Muscle.GRACILIS: "gracilis, rectus internal | gra",
    Muscle.PECTINEUS: "pectineus |",
    Muscle.BICEPS_FEMORIS: "biceps femoris, biceps femoris longus, hamstrings lateralis, "
    "hamstrings external | bf bflh bife bfem bflong bfcl",
    Muscle.BICEPS_FEMORIS_SHORT_HEAD: "biceps femoris brevis | bfsh bfshort",
    Muscle.SEMITENDINOSUS: "semitendinosus | st sete semt",
    Muscle.SEMIMEMBRANOSUS: "semimembranosus | sm seme semm",
    Muscle.MEDIAL_HAMSTRINGS: "hamstrings medialis, hamstrings internal | mh",
    Muscle.HAMSTRINGS: "hamstrings | hs",
    Muscle.SOLEUS: "soleus | so",
    Muscle.GASTROCNEMIUS_MEDIALIS: "gastrocnemius medialis, gastrocnemius internal "
    "| mg game gam gcm",
    Muscle.GASTROCNEMIUS_LATERALIS: "gastrocnemius lateralis, gastrocnemius external "
    "| lg gl gala gal gcl",
    Muscle.GASTROCNEMIUS: "gastrocnemius | gc",
    Muscle.TRICEPS_SURAE: "triceps surae, calf |",
    Muscle.TIBIALIS_ANTERIOR: "tibialis anterior | ta tian tiba",
    Muscle.TIBIALIS_POSTERIOR: "tibialis posterior | tipo",
    Muscle.PERONEUS_LONGUS: "peroneus longus | pl pelo",
    Muscle.PERONEUS_BREVIS: "peroneus brevis | pb pebr",
    Muscle.PERONEUS: "peroneus | per",
    Muscle.EXTENSOR_DIGITORUM_LONGUS: "extensor digitorum longus | edl",
    Muscle.EXTENSOR_HALLUCIS_LONGUS: "extensor hallucis | ehl",
    Muscle.FLEXOR_DIGITORUM_LONGUS: "flexor digitorum longus | fdl",
    Muscle.FLEXOR_HALLUCIS_LONGUS: "flexor hallucis | fhl",
    Muscle.ABDUCTOR_HALLUCIS: "abductor hallucis | abh",
    Muscle.RECTUS_FEMORIS: "rectus femoris, rectus anterior | rf refe",
    Muscle.VASTUS_MEDIALIS: "vastus medialis, vastus internal | vm vmo vame vmed",
    Muscle.VASTUS_LATERALIS: "vastus lateralis, vastus external | vl vlo vala vlat",
    Muscle.VASTUS_INTERMEDIUS: "vastus intermedius | vint",
    Muscle.QUADRICEPS: "quadriceps, quadriceps femoris |",
    Muscle.SARTORIUS: "sartorius | sar",
    Muscle.GLUTEUS_MAXIMUS: "gluteus great | gmax glma glmax gmx",
    Muscle.GLUTEUS_MEDIUS: "gluteus medius, gluteus medialis | gmed glme glmed gmd",
    Muscle.GLUTEUS_MINIMUS: "gluteus minor | gmin glmin",
    Muscle.GLUTEALS: "gluteus |",
    Muscle.TENSOR_FASCIAE_LATAE: "tensor fasciae, tensor | tfl tefa",
    Muscle.ILIOPSOAS: "iliopsoas |",
    Muscle.PIRIFORMIS: "piriformis |",
    Muscle.RECTUS_ABDOMINIS: "rectus abdominis | ra reab",
    Muscle.EXTERNAL_OBLIQUE: "oblique external, oblique external abdominis | eo",
    Muscle.INTERNAL_OBLIQUE: "oblique internal, oblique internal abdominis | io",
    Muscle.TRANSVERSUS_ABDOMINIS: "transversus abdominis |",
    Muscle.ERECTOR_SPINAE: "erector spinae, erector, lumbar es, paraspinal | es ers ersp",
    Muscle.ERECTOR_SPINAE_THORACIC: "erector spinae thoracic, erector thoracic, thoracic es |",
    Muscle.LONGISSIMUS: "longissimus, erector spinae longissimus |",
    Muscle.ILIOCOSTALIS: "iliocostalis, erector spinae iliocostalis |",
    Muscle.MULTIFIDUS: "multifidus | mf",
    Muscle.QUADRATUS_LUMBORUM: "quadratus lumbar | ql",
    Muscle.LATISSIMUS_DORSI: "latissimus, latissimus dorsi, dorsi wide, dorsi great | ld",
    Muscle.STERNOCLEIDOMASTOID: "sternocleidomastoid | scm",
    Muscle.TRAPEZIUS_UPPER: "trapezius upper | ut",
    Muscle.TRAPEZIUS_MIDDLE: "trapezius medius, trapezius transversus |",
    Muscle.TRAPEZIUS_LOWER: "trapezius lower |",
    Muscle.TRAPEZIUS: "trapezius |",
    Muscle.DELTOID_ANTERIOR: "deltoid anterior |",
    Muscle.DELTOID_MIDDLE: "deltoid medius, deltoid medialis, deltoid lateralis |",
    Muscle.DELTOID_POSTERIOR: "deltoid posterior |",
    Muscle.DELTOID: "deltoid |",
    Muscle.PECTORALIS_MAJOR: "pectoralis great, pectoralis |",
    Muscle.SERRATUS_ANTERIOR: "serratus anterior, serratus |",
    Muscle.INFRASPINATUS: "infraspinatus |",
    Muscle.SUPRASPINATUS: "supraspinatus |",
    Muscle.TERES_MAJOR: "teres great |",
    Muscle.TERES_MINOR: "teres minor |",
    Muscle.RHOMBOIDS: "rhomboids |",
    Muscle.BICEPS_BRACHII: "biceps brachii | bb",
    Muscle.TRICEPS_BRACHII: "triceps brachii, triceps lateralis, triceps medialis, "
    "triceps longus | tb",
    Muscle.BRACHIORADIALIS: "brachioradialis |",
    Muscle.FLEXOR_CARPI_RADIALIS: "flexor carpi radialis | fcr",
    Muscle.FLEXOR_CARPI_ULNARIS: "flexor carpi ulnaris | fcu",
    Muscle.EXTENSOR_CARPI_RADIALIS: "extensor carpi radialis | ecr",
    Muscle.EXTENSOR_CARPI_ULNARIS: "extensor carpi ulnaris | ecu",
    Muscle.FLEXOR_DIGITORUM_SUPERFICIALIS: "flexor digitorum superficialis | fds",
    Muscle.EXTENSOR_DIGITORUM: "extensor digitorum | edc",
}

# These name a muscle, but not which: GM is a gluteus or the medial gastrocnemius.
AMBIGUOUS = frozenset(
    {"gm", "lh", "abma", "biceps", "bicep", "triceps", "tricep", "vastus", "rectus", "tibialis"}
    | {"oblique", "semi", "thigh", "flexor", "extensor", "abductor"}
)
# Muscles that these turn into one outside the vocabulary: adductor pollicis is in the hand.
ELSEWHERE = frozenset({"pollicis", "policis", "pollic", "poll", "digiti", "hallucis", "minimi"})

SIDES = {
    Side.LEFT: "left l lt lft lhs 左 izquierdo izquierda izq izda izdo esquerdo esquerda esq "
    "gauche sinistro sinistra sx sn sin links linker linke li",
    Side.RIGHT: "right r rt rgt rhs 右 derecho derecha der dcha dcho direito direita dir "
    "droit droite destro destra dx dex dexter rechts rechter rechte re",
}
# Sides only beside a muscle named in their language: elsewhere "D" is a sensor's letter.
FOREIGN_INITIALS = {"d": Side.RIGHT, "i": Side.LEFT, "e": Side.LEFT, "g": Side.LEFT}
