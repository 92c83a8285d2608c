unknown_layer:
  es: "ningún estrato del sitio se llama «{name}»{hint}"
  en: "no layer of the site is named “{name}”{hint}"
ambiguous_layer:
  es: "varios estratos se llaman «{name}»; dé a cada uno su propio nombre"
  en: "several layers are named “{name}”; give each a name of its own"
strip_order:
  es: "el «end» de la sobrecarga debe quedar a la derecha de su «start»"
  en: "the surcharge's “end” must lie to the right of its “start”"
strip_outside:
  es: la sobrecarga queda fuera de la sección
  en: the surcharge lies outside the section
crack_overflows:
  es: el agua no puede tener más altura que la grieta
  en: the water cannot stand higher than the crack is deep
crack_too_deep:
  es: la grieta debe ser menos profunda que el corte ({height} m)
  en: the crack must be shallower than the cut ({height} m)
needs_ground:
  es: "solo se usa con «ground»; con «height» y «angle», la corona está en la elevación 0"
  en: "it is used only with “ground”; with “height” and “angle”, the crest is at elevation 0"
crest_too_short:
  es: la corona necesita al menos dos puntos
  en: the crest needs at least two points
crest_repeats:
  es: este punto de la corona coincide con el anterior
  en: this point of the crest is the same as the one before
no_slope:
  es: la línea del terreno necesita ancho y desnivel
  en: the ground line needs a width and a difference in level
line_order:
  es: los puntos van de izquierda a derecha, y solo dos pueden compartir una vertical
  en: points run from left to right, and only two may share a vertical
anchor_off_face:
  es: la cabeza del ancla debe quedar en la cara del talud, entre las elevaciones {low} y {high} m
  en: the anchor's head must lie on the face, between elevations {low} and {high} m
anchor_in_the_air:
  es: el ancla sale del terreno antes de terminar su tramo libre
  en: the anchor comes out of the ground before its free length ends
anchor_ambiguous:
  es: "más de una cara pasa por esa elevación: indique la «x» de la cabeza del ancla"
  en: "more than one face reaches that elevation: give the “x” of the anchor's head"
first_layer:
  es: la cima del primer estrato es la línea del terreno
  en: the top of the first layer is the ground line
below_base:
  es: el contacto queda bajo el fondo del perfil, que está en la elevación {base} m
  en: the contact lies below the bottom of the profile, which is at elevation {base} m
contacts_cross:
  es: "cerca de x = {x} m, la cima de «{lower}» queda arriba de la de «{upper}»; donde un estrato se acuña, haga coincidir ambas"
  en: "near x = {x} m, the top of “{lower}” lies above that of “{upper}”; where a layer thins out, make them coincide"

ground: {es: Terreno, en: Ground}
water: {es: Línea de agua, en: Water line}
no_slip:
  es: La búsqueda no encontró ningún círculo que pueda deslizar; revise la geometría de la sección
  en: The search found no circle that can slide; check the section's geometry
search_too_large:
  es: >-
    La búsqueda de círculos de falla excede el límite del programa y no se hizo: agrupe los estratos parecidos,
    simplifique la sección o reparta los elementos y las etapas en varios diseños
  en: >-
    The search for slip circles exceeds the program's limit and was not made: merge similar layers, simplify the
    section, or share the elements and stages among several designs
method:
  es: >-
    Rige el método simplificado de Bishop, en deformación plana y sobre círculos; no se buscan superficies de otra
    forma. El de Fellenius, que solo se informa, resta u·b/cos α de la fuerza normal.
  en: >-
    Bishop's simplified method decides, in plane strain and on circles; surfaces of other shapes are not searched.
    Fellenius's, which is only reported, takes u·b/cos α from the normal force.
grouped:
  es: >-
    El cálculo usa 50 dovelas o más. La tabla suma las contiguas de un mismo estrato, por lo que su inclinación y su
    presión de poro son valores medios.
  en: >-
    The calculation uses 50 slices or more. The table adds up neighbours within one layer, so its inclinations and
    pore pressures are means.

static: {es: Condición estática, en: Static}
in_earthquake: {es: Con sismo, en: With earthquake}
loaded: {es: con sobrecarga, en: with surcharge}
unloaded: {es: sin sobrecarga, en: without surcharge}
circle_given: {es: círculo dado, en: given circle}
circle_misses:
  es: >-
    El «circle» dado no separa ninguna masa que pueda deslizar: no corta el terreno dos veces por debajo de su
    centro, pasa bajo el fondo del perfil o es menos profundo que la grieta
  en: >-
    The given “circle” cuts off no mass that can slide: it does not meet the ground twice below its centre, it passes
    under the bottom of the profile, or it is shallower than the crack
strengths:
  es: >-
    En los círculos de falla, un estrato cohesivo resiste solo con su cohesión no drenada, y uno friccionante con su
    ángulo de fricción sin reducir y la cohesión que tenga. La succión no aporta resistencia.
  en: >-
    On a slip circle, a cohesive layer resists with its undrained cohesion alone, and a frictional one with its
    unreduced friction angle and any cohesion. Suction adds no strength.
surcharge_may_lack:
  es: >-
    El corte se revisa con la sobrecarga factorizada y sin ella; si hay varias, también sin las que quedan hacia el
    pie. Con sobrecarga se omiten los deslizamientos más delgados que el espesor mínimo, que son fallas locales bajo su borde.
  en: >-
    The cut is checked with the factored surcharge and without it; where there are several, also without those that
    lie towards the toe. Under a surcharge, slides thinner than the least thickness are left out: they are local failures at its edge.
above_the_surface:
  es: El terreno que queda arriba de la superficie del perfil se toma como su primer estrato.
  en: Ground that lies above the profile's surface is taken as its first layer.
pseudostatic:
  es: >-
    El sismo es una fuerza horizontal hacia afuera del talud, sobre el suelo y la sobrecarga. Se exige el mismo factor
    de seguridad que en condición estática.
  en: >-
    The earthquake is a horizontal force out of the slope, on the soil and the surcharge. The safety factor required
    is the same as without it.
own_water:
  es: >-
    La línea de agua del talud sustituye al nivel freático y a los piezómetros del sitio. Donde queda arriba del
    terreno se toma al nivel de este.
  en: >-
    The slope's water line replaces the site's water table and piezometers. Where it lies above the ground, it is
    taken at the ground.
anchors:
  es: >-
    La fuerza de un ancla se suma a la resistencia, de modo que también la divide el factor de seguridad, y solo cuenta
    si el círculo corta su tramo libre. No se revisan el tendón ni el bulbo.
  en: >-
    An anchor's force adds to the strength, so the safety factor divides it too, and counts only if the circle cuts
    its free length. Neither the tendon nor the bond is checked.
with_foundations: {es: con los cimientos, en: with the foundations}
crest_needed:
  es: "Hay cimientos arriba del pie de {name} y falta «crest»: dé dos o más puntos de su corona, en las coordenadas de los cimientos"
  en: "There are foundations above the toe of {name}, and “crest” is missing: give two or more points of it, in the foundations' coordinates"
position_needed:
  es: "Falta la posición («x», «y») de {names} para saber su distancia a la corona de {name}"
  en: "The position (“x”, “y”) of {names} is needed to tell the distance to the crest of {name}"
foundations:
  es: >-
    Cada cimiento cercano actúa en la superficie, detrás de la corona y a su distancia de ella, con su mayor carga
    vertical factorizada menos el peso del suelo que ocupa. La carga se promedia en el tramo más cargado de la corona.
    Su cortante es el que da el coeficiente sísmico del talud.
  en: >-
    Each foundation nearby acts on the surface, behind the crest and at its distance from it, with its greatest factored
    vertical load less the weight of the soil that it replaces. The load is averaged over the most loaded run of the crest.
    Its shear is what the slope's seismic coefficient gives.
