wrong_support:
  es: "«{key}» no corresponde a una excavación con «soporte: {support}»"
  en: "“{key}” does not belong to an excavation with “support: {support}”"
angle_needed:
  es: "una excavación con talud necesita su ángulo con la horizontal («angle»)"
  en: "a sloping excavation needs its “angle” from the horizontal"
strut_repeated:
  es: hay dos niveles de troqueles a la misma profundidad
  en: two levels of struts are at the same depth
strut_too_deep:
  es: los troqueles deben quedar arriba del fondo de la excavación ({depth} m)
  en: struts must lie above the excavation's floor ({depth} m)
empty_stage:
  es: "una etapa necesita «width», «length» o «depth»"
  en: "a stage needs a “width”, a “length” or a “depth”"
stage_too_large:
  es: una etapa no puede ser mayor que la excavación completa ({size} m)
  en: a stage cannot be larger than the whole excavation ({size} m)

whole: {es: Excavación completa, en: Whole excavation}
numbered_stage: {es: "Etapa {number}", en: "Stage {number}"}
passing: {es: "Al pasar por {depth} m", en: "On passing {depth} m"}
strut_at: {es: "troquel a {depth} m", en: "strut at {depth} m"}
firm_base: {es: base firme, en: firm base}
level_needed: {es: "«{layer}» a {depth} m", en: "“{layer}” to {depth} m"}
clays_only:
  es: >-
    La cohesión bajo el fondo es la menor de las medias ponderadas de los estratos cohesivos, hasta cada contacto y
    hasta una profundidad igual al ancho; los estratos friccionantes se omiten. No se cuenta con el empotramiento.
  en: >-
    The cohesion under the floor is the least of the weighted means of the cohesive layers, down to each contact and
    to a depth equal to the width; frictional layers are skipped. The wall's embedment is not counted.
unexplored_is_permeable:
  es: Sin base firme, se supone que justo bajo el perfil hay un estrato permeable.
  en: With no firm base, a permeable layer is taken to lie right under the profile.
gradient:
  es: >-
    El gradiente de salida es un límite superior en suelo uniforme: toda la carga se pierde en el empotramiento, con el
    agua al nivel del fondo dentro de la excavación.
  en: >-
    The exit gradient is an upper bound in uniform soil: all the head is lost along the embedment, with the water at
    floor level inside the excavation.
envelopes:
  es: >-
    Los troqueles cargan la envolvente de Terzaghi y Peck, con el peso volumétrico total, más el agua sin abatir y la
    sobrecarga. El ademe se articula en cada troquel bajo el primero y se apoya en el fondo. En suelos mezclados rige la
    mayor de las envolventes de arena y de arcilla. No se incluyen la precarga ni la temperatura.
  en: >-
    Struts carry Terzaghi and Peck's envelope, with the total unit weight, plus the water before any pumping and the
    surcharge. The wall is hinged at each strut below the first and held at the floor. In mixed soil the greater of
    the sand and clay envelopes governs. Preload and temperature are not included.
rebound:
  es: >-
    La expansión es la inmediata, al centro del fondo, por retirar el peso del suelo en el área del borde superior
    (Boussinesq). Sigue a Zeevaert en los estratos con compresibilidad en descarga, y es elástica en los demás. El bombeo
    solo la reduce en un estrato permeable con ese dato y pozos de alivio.
  en: >-
    The rebound is the immediate one, at the floor's centre, from removing the soil's weight over the area of the rim
    (Boussinesq). It follows Zeevaert in layers with a rebound compressibility, and elasticity in the others. Pumping
    lessens it only in a permeable layer with a rebound compressibility and relief wells.
sides:
  es: >-
    Cada talud de la excavación se analiza como indefinidamente largo, con terreno horizontal al pie y con las
    presiones de poro del sitio sin abatir.
  en: >-
    Each side of the excavation is analysed as endlessly long, with level ground at its toe and the site's pore
    pressures before any pumping.
no_struts:
  es: "Falta «struts» (profundidades, separación y resistencia de los troqueles) en una excavación ademada"
  en: "“struts” (their depths, spacing and capacity) is missing from a braced excavation"
elastic_unloading:
  es: "La expansión se calcula como descarga elástica en las arcillas sin «rebound_compressibility»: {layers}."
  en: "Rebound is computed as elastic unloading in the clays with no “rebound_compressibility”: {layers}."
