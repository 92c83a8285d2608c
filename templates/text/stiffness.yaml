word_or_number:
  es: "escriba «rígida», «flexible» o una rigidez a flexión EI con su unidad, como 40000 t·m²/m"
  en: "write “rigid”, “flexible” or a bending stiffness EI with its unit, such as 40000 t-m2/m"
one_beam:
  es: "una zapata corrida lleva una sola contratrabe, sobre su eje: quite «spacing»"
  en: "a strip has one beam, along its axis: remove “spacing”"
spacing_needed:
  es: "falta «spacing», la mayor separación entre las contratrabes, que corren en ambas direcciones"
  en: "“spacing” is required: the widest between the beams, which run both ways"
beam_too_wide:
  es: "la contratrabe no cabe: su ancho no puede pasar de {room} m"
  en: "the beam does not fit: its width cannot be over {room} m"
beam_too_low:
  es: "el peralte de la contratrabe se mide desde el desplante, y no puede ser menor que el de la losa ({thickness} m)"
  en: "the beam's height counts from the underside, and cannot be less than the slab's thickness ({thickness} m)"

plate_unstated:
  es: "Falta la rigidez de {names}. Tomada como flexible, excede la distorsión admisible: indique «stiffness» o, en una losa, su «thickness» y sus contratrabes («beam»)"
  en: "The stiffness of {names} is missing. Taken as flexible, it exceeds the limit of distortion: give “stiffness” or, for a mat, its “thickness” and its beams (“beam”)"
beams_unstated:
  es: "Faltan las contratrabes de {names}, y de ellas depende que se cumpla la distorsión admisible: indique «beam», o «stiffness: flexible» si no las hay"
  en: "The beams of {names} are missing, and the limit of distortion turns on them: give “beam”, or “stiffness: flexible” if there are none"
no_balance:
  es: "La interacción de {name} con el suelo no converge: no se hallan presiones de contacto, sin tensión y sin exceder lo que el suelo soporta, que equilibren la carga de servicio. Revise las cargas, su excentricidad y la rigidez"
  en: "The interaction of {name} with the soil does not converge: no contact pressures are found, with no tension and no more than the soil bears, that balance the service load. Check the loads, their eccentricity and the stiffness"

two_points: {es: "los puntos ({x1}, {y1}) y ({x2}, {y2}) m", en: "the points ({x1}, {y1}) and ({x2}, {y2}) m"}
grid_of: {es: "retícula de {name}", en: "grid of {name}"}
the_grid_of: {es: "la retícula de {name}", en: "the grid of {name}"}
corner: {es: esquina, en: corner}
edge: {es: borde, en: edge}
centre: {es: centro, en: centre}
disc: {es: "centro, r ≤ {radius} m", en: "centre, r ≤ {radius} m"}
rim: {es: "borde, r > {radius} m", en: "rim, r > {radius} m"}
strip: {es: "corrida {name}", en: "strip {name}"}
whole_base: {es: toda la base, en: whole base}

interaction:
  es: >-
    Interacción de Zeevaert: el contacto se divide en celdas y se buscan las presiones con que el suelo y la cimentación
    bajan lo mismo, sin tensiones y sin exceder la capacidad última. La arcilla sigue su curva de compresión bajo cada celda.
  en: >-
    Zeevaert's interaction: the contact is cut into cells, and the pressures are found under which the soil and the foundation
    settle alike, with no tension and no more than the ultimate capacity. Clay follows its compression curve under each cell.
even_load:
  es: >-
    La carga se reparte en toda la losa, uniforme o linealmente si es excéntrica. No se modelan las descargas de cada columna o
    muro, ni la rigidez de la superestructura.
  en: >-
    The load is spread over the whole slab, evenly, or linearly if it is eccentric. Neither the loads of single columns and walls
    nor the stiffness of the structure above is modelled.
grid:
  es: >-
    Las zapatas corridas que se cruzan o se tocan forman una retícula de vigas sin torsión, cada una con su carga por metro y
    con presión uniforme a lo ancho. No se cuenta la rigidez de los muros.
  en: >-
    Strips that cross or touch form a grid of beams with no torsion, each with its load per metre and an even pressure across
    it. The walls' stiffness is not counted.
within:
  es: >-
    Dentro de una losa o retícula, la distorsión es la mayor diferencia de asentamiento entre distancia, a corto o a largo plazo,
    una vez descontada la inclinación del conjunto.
  en: >-
    Within a mat or a grid, distortion is the greatest difference in settlement over distance, short or long term, once the
    tilt of the whole is taken out.
moduli:
  es: >-
    El módulo de reacción de una zona es su presión total de contacto, subpresión incluida, entre su asentamiento. Vale para
    la carga de servicio y la rigidez de este cálculo, y no para sismo.
  en: >-
    A zone's modulus of reaction is its total contact pressure, uplift included, over its settlement. It holds for the service
    load and the stiffness of this calculation, and not for an earthquake.
