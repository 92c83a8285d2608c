all_bases: {es: plano por todos los cimientos, en: plane through all the foundations}
own_base: {es: "base de {name}", en: "base of {name}"}

benchmark_order:
  es: cada banco debe quedar más abajo que el anterior ({depth} m)
  en: each benchmark must lie below the one before it ({depth} m)
benchmark_faster:
  es: un banco no puede hundirse más aprisa que el terreno que tiene encima; indique lo que baja el banco, no lo que se enjuta el suelo sobre él
  en: a benchmark cannot sink faster than the ground above it; give how fast the benchmark sinks, not how fast the soil over it shrinks
benchmark_disagrees:
  es: la velocidad en la superficie no concuerda con «subsidence_rate»
  en: the rate at the surface disagrees with “subsidence_rate”

no_compression_data:
  es: "Falta la compresibilidad en {layer}: dé «compression_index» y «void_ratio», «curve» o «compressibility», o indique «consolidates: no»"
  en: "Compression data are missing from {layer}: give “compression_index” and “void_ratio”, “curve” or “compressibility”, or say “consolidates: no”"
normally_consolidated:
  es: "Falta «preconsolidation» u «ocr» en {layer}: se toma como normalmente consolidado, que es lo más desfavorable"
  en: "“preconsolidation” or “ocr” is missing from {layer}: it is taken as normally consolidated, which is the worst"
no_effective_stress:
  es: "El esfuerzo efectivo resulta nulo o negativo en {layer}, antes o después de construir: revise los pesos volumétricos, las presiones de poro y si la cimentación flota, se levanta de un lado o deja toda su carga a pilotes de control («control_load»)"
  en: "The effective stress is nil or negative in {layer}, before or after construction: check the unit weights, the pore pressures, and whether the foundation floats, lifts at one side or leaves all of its load to control piles (“control_load”)"
off_the_curve:
  es: "Los esfuerzos en {layer} quedan fuera de su curva de compresibilidad: agregue puntos a «curve» que cubran el esfuerzo inicial y el final"
  en: "The stresses in {layer} lie outside its oedometer curve: add points to “curve” that cover the initial and the final stress"
subsidence_unplaced:
  es: "Falta saber a qué profundidad ocurre el hundimiento regional: dé «subsidence_by_depth» con bancos hasta el manto duro, o «future_piezometers»; a falta de ellos, «subsidence_share» en el grupo"
  en: "The depth at which the regional subsidence takes place is missing: give “subsidence_by_depth” with benchmarks down to the hard layer, or “future_piezometers”; failing those, the group's “subsidence_share”"
crowded:
  es: "Los cimientos están encimados unos sobre otros: revise sus posiciones («x», «y») y sus unidades"
  en: "The foundations lie on top of each other: check their positions (“x”, “y”) and their units"
one_centre:
  es: "Todos los cimientos tienen el mismo centro y no definen un plano: revise sus posiciones, o describa una losa sobre pilotes como un solo grupo con «slab»"
  en: "All the foundations share one centre and define no plane: check their positions, or describe a piled mat as one group with a “slab”"

stresses:
  es: >-
    Los esfuerzos son los de Boussinesq para áreas flexibles, cada una desde su nivel de desplante, y todos los
    cimientos con posición se cargan entre sí. El asentamiento de un cimiento es la media bajo su base.
  en: >-
    Stresses are Boussinesq's for flexible areas, each from its own level, and all foundations with a position
    load each other. A foundation's settlement is the mean over its base.
immediate:
  es: El asentamiento inmediato integra [Δσz − ν (Δσx + Δσy)]/E en cada estrato, con la presión total de servicio.
  en: Immediate settlement integrates [Δσz − ν (Δσx + Δσy)]/E over each layer, under the gross service pressure.
deferred:
  es: >-
    La consolidación, Σ Δe/(1 + e₀) Δz, usa la presión neta, y cada estrato se subdivide hasta que la suma varía menos de 0.5 %. Δσ y Δe
    son medias del estrato bajo la base; p′ es el valor a media altura.
  en: >-
    Consolidation, Σ Δe/(1 + e₀) Δz, uses the net pressure, and each layer is subdivided until the sum is steady to 0.5 %. Δσ and Δe are
    the layer's means under the base; p′ is the value at mid-depth.
secondary:
  es: La compresión secundaria es la de Zeevaert, al cumplirse la vida útil contada desde el fin de la obra.
  en: Secondary compression is Zeevaert's, at the end of the design life counted from the end of construction.
under_a_basement:
  es: >-
    Bajo un sótano, al esfuerzo inicial y al de preconsolidación se les resta el del suelo excavado, sin dar crédito a
    esa descarga.
  en: >-
    Under a basement, the initial and preconsolidation stresses are both reduced by that of the soil dug out, with no
    credit for the unloading.
basement_relief:
  es: >-
    El sótano descarga el suelo en el rectángulo que rodea a sus zapatas, ampliado hasta el área de la construcción, con
    la profundidad del piso más bajo.
  en: >-
    The basement unloads the ground over the rectangle round its footings, grown to the building's area, to the depth
    of the lowest floor.
pile_raft:
  es: Un grupo de pilotes de punta se trata como una losa del tamaño de su bloque, en las puntas. No se cuenta el acortamiento de los pilotes.
  en: A group of point piles is a raft the size of its block, at the tips. The piles' own shortening is not counted.
shared_load:
  es: >-
    En servicio los pilotes toman la carga neta hasta su capacidad sin reducir, su carga de control o el punzonamiento de la plataforma, y
    la losa toma el resto desde su desplante. La carga de los pilotes llega al suelo en una losa equivalente, a la profundidad de la resultante
    de la punta y de la fricción bajo el nivel neutro. Cuenta la compresión bajo el nivel neutro, o bajo la losa si las cabezas ceden.
    El asentamiento inmediato cuenta además, en la losa, el peso que repone al suelo excavado; el diferido, el peso de los pilotes.
  en: >-
    In service the piles take the net load up to their unreduced capacity, their control load or the punching of the platform, and the slab
    carries the rest from its own level. The piles' load reaches the soil on an equivalent raft, at the depth of the resultant of the tip
    and of the friction below the neutral level. The compression below the neutral level counts, or that below the slab if the heads yield.
    Immediate settlement also counts, at the slab, the weight that replaces the soil dug out; deferred settlement, the piles' weight.
neutral_level:
  es: >-
    En el nivel neutro, la carga sostenida más la fricción negativa de arriba igualan a la punta más la fricción positiva
    de abajo. Se calcula sin factores, para un pilote con la carga media y sin alivio de esfuerzos.
  en: >-
    At the neutral level, the sustained load plus the drag above equals the tip plus the positive friction below. It is
    computed without factors, for a pile under the mean load and with no stress relief.
benchmarks:
  es: Las velocidades de los bancos se mantienen durante la vida útil, y el enjutamiento entre dos se reparte por espesor en la arcilla.
  en: The benchmarks' rates go on through the design life, and the shrinkage between two is shared out over the clay by thickness.
drawdown:
  es: El abatimiento crece de manera uniforme durante la vida útil, y la arcilla lo sigue sin retraso.
  en: The drawdown grows evenly through the design life, and the clay follows it with no lag.
course:
  es: >-
    El terreno sobre el nivel neutro se enjuta y los pilotes no, por lo que la construcción emerge mientras se asienta. El asentamiento y
    la emersión se revisan cada uno en su peor momento.
  en: >-
    The ground above the neutral level shrinks and the piles do not, so the building emerges while it settles. Settlement and emersion are
    each checked at their worst time.
anchors:
  es: >-
    Los pilotes hincados antes de excavar anclan el fondo (Zeevaert): la fricción del fuste superior toma el alivio de su área tributaria y la
    del inferior resiste esa tensión. La expansión resulta del alivio que queda.
  en: >-
    Piles driven before the digging anchor the floor (Zeevaert): friction on the upper shaft takes up the relief of its tributary area, and
    that on the lower shaft holds the tension. The rebound comes from the relief that is left.
least_load:
  es: Para la emersión solo cuenta la carga viva media declarada, y no el agua de las celdas.
  en: For emersion only the stated mean live load counts, and the water in any cells does not.
runs:
  es: Las arcillas en contacto forman un solo manto, que drena por arriba y por abajo.
  en: Clays in contact form one run, which drains at its top and at its bottom.
rate:
  es: >-
    La carga crece linealmente durante la obra, y la mayor velocidad se da al terminarla. Se usa el mayor coeficiente de
    consolidación de cada manto, o el menor si resulta más desfavorable.
  en: >-
    The load rises linearly during construction, and the rate is highest as that ends. Each run takes its greatest
    coefficient of consolidation, or its least if that is worse.
history:
  es: El tiempo se cuenta desde el inicio de la obra, con el mayor coeficiente de consolidación de cada manto.
  en: Time is counted from the start of construction, with each run's greatest coefficient of consolidation.
tilt:
  es: >-
    La inclinación es la del plano de mínimos cuadrados por los asentamientos de los cimientos. Una losa, un grupo de
    pilotes o una zapata única se revisan además en su propia base, con la presión lineal de su carga excéntrica.
  en: >-
    Tilt is that of the least-squares plane through the foundations' settlements. A mat, a pile group or a lone footing
    is also checked on its own base, under the linear pressure of its eccentric load.
distortion:
  es: >-
    La distorsión se mide entre los centros de cada par de cimientos, sin contar la rigidez de la estructura. Si dos se
    cruzan, la distancia no se toma menor que el ancho del más angosto.
  en: >-
    Distortion is measured between the centres of every pair of foundations, with no credit for the structure's
    stiffness. Where two cross, the distance is not taken as less than the narrower one's width.
