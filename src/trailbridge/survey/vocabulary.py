"""What surveyors call things, in English, Spanish and French: in lower case, with no accents or stops."""

import re

# For each kind of column, its headings in ranks. A heading of an earlier rank beats one of a later.
ROLES: dict[str, tuple[str, ...]] = {
    "chainage": (
        "chainage|ch|chn|chain|chge|stationing|cumulative distance|cum distance|cum dist|running distance"
        "|cumulative dist|accumulated distance|total distance|progresiva|prog|abscisa|cadenamiento"
        "|kilometraje|distancia acumulada|dist acumulada|pk|abscisse|distance cumulee|dist cumulee|pm"
        "|cumulative|distance cumulative|acumulada|cumulee|distancia al origen|dist al origen",
        "distance|dist|horizontal distance|horiz distance|hor distance|hd|distancia|distancia horizontal"
        "|distance horizontale",
    ),
    "interval": (
        "partial distance|partial dist|interval|incremental distance|distance between points"
        "|distance from previous|distance from previous point|distance from last point"
        "|distancia parcial|dist parcial|parcial|distance partielle|dist partielle"
        "|partial|distance partial|partielle",
    ),
    "level": (
        "level|rl|gl|ngl|ogl|egl|lvl|ground|bed level|bed rl|elevation|elev|el|altitude|alt|cota|elevacion"
        "|nivel|altitud|terreno|niveau|cote|tn|terrain|spot level|spot height|ortho height"
        "|orthometric height",
        "z|height|h|ht|altura|hauteur",
    ),
    "offset": (
        "offset|off|os|distance from cl|distance from axis|distance from centreline|distance from centerline"
        "|distance from centre line|distance from center line|desplazamiento|desfase|distancia al eje"
        "|deport|decalage|distance a l axe",
    ),
    "point": (
        "point|points|pt|point name|name|peg|staff station|target|to|punto|nombre|pto|punto visado|nom"
        "|point vise|pv",
        "point no|point number|point id|pt no|pt id|ptid|pointid|id|no|sn|sno|s no|sl no|numero|matricule",
    ),
    "station": (
        "station|sta|stn|instrument station|inst stn|inst station|station name|station no|from|estacion"
        "|estaca",
    ),
    "remarks": (
        "remarks|remark|description|desc|notes|note|comment|comments|code|feature|observaciones"
        "|obs|descripcion|codigo|detalle|remarques|remarque|observations|designation",
    ),
    "easting": ("easting|east|este|est", "e|x"),
    "northing": ("northing|north|norte|nord", "n|y"),
    "slope_distance": (
        "slope distance|slope dist|sd|inclined distance|taped distance|distancia inclinada"
        "|distance inclinee|distance oblique|distance suivant la pente",
    ),
    "vertical_angle": (
        "vertical angle|vert angle|v angle|ang v|vcr|va|angle|slope angle|vertical circle|vc|zenith"
        "|zenith angle|za"
        "|angulo vertical|angulo|angulo cenital|cenital|angle vertical|angle zenithal",
    ),
    "towards": ("towards|toward|direction|dir|side|lr|sentido|hacia|direccion|sens|vers",),
    "horizontal_angle": (
        "horizontal angle|horizontal circle|hor angle|h angle|ang h|hcr|ha|hc|hz|bearing|azimuth"
        "|angulo horizontal|azimut"
        "|angle horizontal|gisement",
    ),
    "instrument_height": (
        "instrument height|height of instrument|hi|ih|i|inst height|altura instrumento|altura de instrumento"
        "|altura del instrumento|altura instrumental|hauteur instrument|hauteur d instrument"
        "|hauteur de l instrument|ai|hpc|collimation|height of collimation|height of plane of collimation",
    ),
    "top_hair": ("top hair|top|upper hair|upper|upper stadia|hilo superior|hs|fil superieur|fil haut",),
    "middle_hair": (
        "middle hair|middle|mid|mid hair|centre hair|center hair|hilo medio|hm|fil moyen|fil niveleur"
        "|centre|center",
    ),
    "bottom_hair": ("bottom hair|bottom|lower hair|lower|lower stadia|hilo inferior|fil inferieur|fil bas",),
    "intercept": ("intercept|staff intercept|stadia intercept|stadia interval|generador",),
    "backsight": (
        "bs|backsight|back sight|vista atras|v atras|lectura atras|atras|lecture arriere|arriere|lar"
        "|back|vplus",
    ),
    "intermediate": (
        "is|ifs|intermediate|intermediate sight|inter sight|intersight|vista intermedia|v intermedia"
        "|lectura intermedia|intermedia|lecture intermediaire|intermediaire|inter|int|int sight|vi",
    ),
    "foresight": (
        "fs|foresight|fore sight|vista adelante|v adelante|lectura adelante|adelante|lecture avant|avant|lav"
        "|fore|vminus",
    ),
}

# Words that may go with a heading, and leave it the same.
_FILLERS = (
    "of the reduced existing natural original ground surveyed observed measured corrected reading readings "
    "msl amsl asl centre center line centreline centerline cl coordinate coord utm "
    "de del du la reducida terreno eje terrain naturel tn coordenada"
)
FILLERS = frozenset(_FILLERS.split())

FLOOD = (
    r"h ?f ?l|m ?f ?l|(?:high|highest|max|maximum) flood(?: level)?|flood (?:level|mark|line)"
    r"|high water (?:level|mark)|hwl|nivel de aguas? maximas?(?: extraordinarias)?"
    r"|(?:nivel|cota) de (?:maxima )?(?:crecida|inundacion)(?: maxima)?|(?:maxima crecida|crecida maxima)"
    r"|name(?=[ .:=]+\d+[.,]\d)|crue (?:centennale|decennale|de projet)"
    r"|n?phec?|(?:niveau des )?plus hautes eaux|(?:niveau|cote|laisse) de crue"
)
WATER = (
    r"l? ?w ?l|(?:low |present |current )?water (?:level|surface|line)|water(?:'s)? edge|edge of water"
    r"|(?:nivel|espejo|cota) del? agua|niveau d(?:e l)?' ?eau|etiage"
)
SUMS = re.compile(
    r"(?:grand |sub ?)?(?:totals?|totales|totaux|sums?|sumas?|sommes?|average|avg|promedio|moyenne)\b"
    r"(?! station)|[σ∑]"
)
STATISTICS = re.compile(
    r"(?:mean|media|count|min|max|minimum|maximum|minimo|maximo|(?:arithmetic )?check|diff|difference)\W*$"
    r"|last (?:rl|level)|first (?:rl|level)"
)
CARRIED_ON = re.compile(
    r"\b(?:page|pagina|cont|contd|continued|continuacion|suite|bank|margen|rive|station)\b"
)
BENCHMARK = re.compile(r"\b(?:t?bm|bench ?mark|bn|banco de nivel|repere)")
FEET = re.compile(r"\b(?:in|en|units?|unidades|unites?)\W+(?:ft|feet|pies|pieds)\b|\((?:ft|feet)\)")
TOWARDS = {
    **dict.fromkeys(("right", "r", "rb", "right bank", "+", "derecha", "der", "droite"), 1),
    **dict.fromkeys(("left", "l", "lb", "left bank", "-", "izquierda", "izq", "gauche"), -1),
}
