unknown_extension:
  es: un diseño debe ser un archivo .xlsx, .yaml o .json
  en: a design must be an .xlsx, .yaml or .json file
either:
  es: "indique «{first}» o «{second}», no ambos"
  en: "give “{first}” or “{second}”, not both"
one_of:
  es: "falta «{first}» o «{second}»"
  en: "“{first}” or “{second}” is required"
together:
  es: "«{first}» y «{second}» van juntos: indique ambos o ninguno"
  en: "“{first}” and “{second}” go together: give both or neither"
repeated_name:
  es: "«{name}» está repetido; cada uno necesita su propio nombre"
  en: "“{name}” is repeated; each needs a name of its own"
reserved_id:
  es: "«{name}» está reservado para las revisiones del conjunto; use otro nombre"
  en: "“{name}” is kept for the checks of the whole building; use another name"
behaviour_needed:
  es: "el estrato tiene cohesión y ángulo de fricción: indique si su «behaviour» es «cohesive», «frictional» o «rock»"
  en: "the layer has both a cohesion and a friction angle: say whether its behaviour is “cohesive”, “frictional” or “rock”"
joints_need_rock:
  es: "solo la roca tiene juntas: indique «rock» como su «behaviour», o quite sus juntas"
  en: "only rock has joints: give “rock” as its “behaviour”, or remove its joints"
curve_order:
  es: en la curva de compresibilidad la presión debe crecer y la relación de vacíos no debe aumentar
  en: along an oedometer curve the pressure must rise and the void ratio must not
unnamed_layer:
  es: estrato {number}
  en: layer {number}
layer_order:
  es: el fondo debe quedar más abajo que el del estrato anterior ({top} m); las profundidades se miden desde la superficie
  en: the bottom must lie below that of the layer above ({top} m); depths run from the ground surface
thickness_disagrees:
  es: el espesor no concuerda con el fondo de este estrato, que empieza a {top} m
  en: the thickness disagrees with the bottom of this layer, which starts at {top} m
water_without_table:
  es: se indica que no hay nivel freático, pero hay piezómetros o ascenso capilar
  en: there is said to be no water table, yet there are piezometers or a capillary rise
piezometer_order:
  es: cada piezómetro debe quedar más abajo que el nivel freático y que el anterior ({depth} m)
  en: each piezometer must lie below the water table and the one before it ({depth} m)
empty_load:
  es: "la carga no tiene ninguna componente; si es nula, escriba «P: 0»"
  en: "the load has no component; if it is nil, write “P: 0”"
live_max_needed:
  es: hay carga viva instantánea o media, pero falta la máxima
  en: there is an instantaneous or mean live load, but no maximum
gravity_not_spectral:
  es: solo el sismo y el viento pueden venir de un espectro
  en: only earthquake and wind can come from a spectrum
self_weight_needed:
  es: "indique el «peralte» para sumar el peso propio, o «self_weight: included» si ya está en la carga muerta"
  en: "give the “thickness” so that the self weight is added, or “self_weight: included” if the dead load has it"
floor_below_base:
  es: el piso no puede quedar más abajo que el desplante
  en: the floor cannot lie below the base
passive_too_high:
  es: la cara que recibe el empuje pasivo no puede ser más alta que el suelo junto a ella
  en: the face that takes passive thrust cannot be higher than the soil beside it
circle_length:
  es: un círculo solo tiene diámetro
  en: a circle has only a diameter
diameter_needs_circle:
  es: "el diámetro requiere «shape: circle»"
  en: "a diameter needs “shape: circle”"
unknown_declaration:
  es: "no existe la declaración «{name}»{hint}"
  en: "there is no declaration “{name}”{hint}"
retired_declaration:
  es: "La declaración «{name}» ya no se pide, porque lo resuelve un cálculo. Puede borrarla."
  en: "The declaration “{name}” is no longer asked for, since a calculation settles it. It may be deleted."
top_disagrees:
  es: la cima debe ser el fondo del estrato anterior, o la superficie ({top} m); hay un hueco o un traslape
  en: the top must be the bottom of the layer above, or the surface ({top} m); there is a gap or an overlap
which_component:
  es: "indique qué componente es «{typed}» (P, Vx, Vy, Mx o My)"
  en: "say which component “{typed}” is (P, Vx, Vy, Mx or My)"
which_side:
  es: "B y L no dicen qué lado va en X, y aquí importa: escriba «width» (o Bx) para el lado en X y «length» (o Ly) para el lado en Y"
  en: "B and L do not say which side lies along X, and here it matters: write “width” (or Bx) for the side along X and “length” (or Ly) for that along Y"
df_from_where:
  es: "con un piso de sótano, Df puede medirse desde él o desde el terreno: escriba «depth», medida desde el terreno"
  en: "under a basement floor, Df may be measured from it or from the ground: write “depth”, measured from the ground"
which_cc:
  es: "junto a Cu, Cc puede ser la curvatura o el índice de compresión: escriba «curvature» o «compression_index»"
  en: "beside Cu, Cc may be the curvature or the compression index: write “curvature” or “compression_index”"
row_needs:
  es: "a este renglón de cargas le falta «{key}»"
  en: "this row of loads needs its “{key}”"
load_twice:
  es: "la carga «{key}» de este elemento también está en {where}"
  en: "this element's “{key}” load is also given at {where}"
loads_by_row:
  es: "aquí va una tabla con un renglón por elemento y caso de carga; las cargas de un solo elemento van dentro de él"
  en: "a table with one row for each element and load case belongs here; one element's loads go within it"
unknown_element:
  es: "no hay zapata, losa ni grupo de pilotes «{name}»{hint}"
  en: "there is no footing, mat or pile group “{name}”{hint}"
