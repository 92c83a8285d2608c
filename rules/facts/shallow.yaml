shallow:
  title: {es: Cada zapata o losa, en: Each footing or mat}
  kind_of: [loaded, element, founded]
  within: [site]
  needs:
    W_flooded: kN
    W_self: kN
    K_rest_least: number
    over_untested_pressure: flag
    A: m2
    q_gross: kPa
    q_net: kPa
    z_floor: m
    H_basement: m
    z_fill: m
    H_liquefaction: m
    F_R: number
    bears_as_footing: flag
    counts_as_mat: flag
    basement_fill_share: number
    step_ordinary: m
    z_refilled: m
    slab_share: number
  facts:
    kind:
      title: {es: Tipo de cimiento, en: Kind of foundation}
      holds: [footing, mat]
      field: kind
      method:
        es: Depende de la lista del diseño en que está el cimiento o, sobre inclusiones o pilotes de control, de su tamaño.
        en: It follows from the list of the design that holds the foundation or, over inclusions or control piles, from its size.
      reads: [site.slab_share, site.z_refilled]
    shape: {holds: [rectangle, strip, circle], field: shape, title: {es: Forma, en: Shape}}
    width:
      title: {es: Lado en X o diámetro, en: Side along X or diameter}
      symbol: a_x
      holds: m
      field: width
      method: {es: "Es el ancho o, en un círculo, el diámetro.", en: "It is the width or, for a circle, the diameter."}
    length:
      title: {es: Lado en Y, en: Side along Y}
      symbol: a_y
      holds: m
      field: length
      method: {es: "Es el largo o, en un círculo, el diámetro.", en: "It is the length or, for a circle, the diameter."}
    depth: {symbol: D, holds: m, field: depth, title: {es: Profundidad de desplante, en: Depth of the base}}
    floor: {symbol: z_piso, holds: m, field: floor, title: {es: Profundidad del piso junto al cimiento o sobre él, en: Depth of the floor beside or over the foundation}}
    thickness: {symbol: h, holds: m, field: thickness, title: {es: Peralte, en: Thickness}}
    x: {symbol: x, holds: m, field: x, title: {es: Posición en X, en: Position along X}}
    y: {symbol: y, holds: m, field: y, title: {es: Posición en Y, en: Position along Y}}
    weight_included:
      title: {es: La carga muerta incluye el peso propio, en: The dead load includes the self weight}
      holds: flag
      field: self_weight
      method: {es: "Sí, cuando el diseño lo declara.", en: "Yes, when the design says so."}
    boundary: {holds: flag, field: boundary, worst: yes, title: {es: Cimiento de colindancia, en: Boundary foundation}}
    severe_vibration: {holds: flag, field: severe_vibration, title: {es: Vibración severa, en: Severe vibration}}
    passive_height: {symbol: h_p, holds: m, field: passive_height, title: {es: Altura de la cara con empuje pasivo, en: Height of the face with passive thrust}}
    compacted_backfill: {holds: flag, field: compacted_backfill, title: {es: Relleno compactado contra el muro, en: Compacted fill against the wall}}
    construction_dead: {symbol: W_obra, holds: kN, field: construction_dead, title: {es: Peso total durante la construcción, en: Whole weight during construction}}
    flooded_volume: {symbol: V_w, holds: m3, field: flooded_volume, title: {es: Volumen de celdas inundadas, en: Volume of flooded cells}}
    P_dead: {symbol: P_CM, holds: kN, field: loads.dead.P, title: {es: Carga muerta, en: Dead load}}
    B:
      title: {es: Lado menor, en: Shorter side}
      symbol: B
      holds: m
      method:
        es: Se comparan los dos lados; en una zapata corrida sin largo es el ancho.
        en: The two sides are compared; for a strip with no length it is the width.
      reads: [length, width]
    L:
      title: {es: Lado mayor, en: Longer side}
      symbol: L
      holds: m
      method: {es: Se comparan los dos lados., en: The two sides are compared.}
      reads: [length, width]
    metres_run:
      title: {es: Metros de zapata corrida, en: Metres of strip}
      symbol: n_m
      holds: number
      method:
        es: Es el lado mayor de una zapata corrida, cuyas cargas son por metro, y uno en los demás cimientos.
        en: It is the longer side of a strip, whose loads are per metre, and one for any other foundation.
      reads: [L, shape]
    plan_known:
      title: {es: Se conoce la posición de cada zapata y losa, en: The position of every footing and mat is known}
      holds: flag
      method:
        es: Sí, cuando todas tienen posición y largo, o todas son corridas sin largo y forman un corte; si no, queda indeterminado.
        en: Yes, when all have a position and a length, or all are strips with no length and form a cross section; otherwise it is undetermined.
      reads: [length, x]
    basement_stated:
      title: {es: Se declara un sótano, en: A basement is stated}
      holds: flag
      method: {es: "Sí, cuando la construcción indica «basement».", en: "Yes, when the building gives “basement”."}
    plan_share:
      title: {es: Parte de la planta de la construcción que cubre, en: Share of the building's plan that it covers}
      symbol: A/A_c
      holds: number
      shown_in: "%"
      method:
        es: Su área se divide entre la mayor de estas, la de la construcción, la del sótano, la de una excavación sin rellenar y la suma de zapatas y losas.
        en: Its area is divided by the greatest of the building's, the basement's, an unfilled pit's, and the sum of the footings and mats.
      reads: [building_area, slab_share, z_refilled]
    z_dug_over:
      title: {es: Profundidad del sótano en que queda el cimiento, en: Depth of the basement that the foundation stands in}
      symbol: z_s
      holds: m
      method:
        es: >-
          Sin «floor», es la del nivel excavado más profundo que puede quedar a menos de un ancho del cimiento. Con «floor», solo cuenta un
          nivel que abarca toda la planta, o un sótano o excavación a cuya profundidad no está el piso de ningún cimiento. En una losa, solo
          uno mucho más amplio que las losas. Es cero si no hay.
        en: >-
          With no “floor”, it is that of the deepest dug level that may lie within a width of the foundation. With one, a level counts only if
          it takes the whole plan, or is a basement or pit at whose depth no foundation has its floor. For a mat, only one much wider than the
          slabs counts. It is zero if there is none.
      reads: [B, basement_fill_share, bears_as_footing, depth, floor, kind, slab_share, step_ordinary, z_refilled]
    p_fill:
      title: {es: Presión del relleno sobre el cimiento, en: Pressure of the soil over the foundation}
      symbol: p_r
      holds: kPa
      method:
        es: Se suma el peso de los estratos del sitio desde donde empieza el relleno hasta la cara superior del cimiento.
        en: The weight of the site's layers is summed from where the fill begins down to the top of the foundation.
      reads: [depth, thickness, z_fill, stratum.weight]
    p_v:
      title: {es: Presión vertical total en el desplante, en: Total overburden at the base}
      symbol: p_v
      holds: kPa
      method:
        es: Se suma peso volumétrico por espesor desde z_0 (la superficie o, en una zapata bajo sótano, su piso) hasta el desplante.
        en: Unit weight times thickness is summed from z_0 (the surface or, for a footing under a basement, its floor) down to the base.
      reads: [depth, z_floor, stratum.weight]
    u:
      title: {es: Presión de poro en el desplante, en: Pore pressure at the base}
      symbol: u
      holds: kPa
      method:
        es: Es hidrostática desde el nivel freático o se interpola entre los piezómetros; es negativa en la franja capilar y nula en un sitio seco.
        en: It is hydrostatic from the water table or interpolated between the piezometers; it is negative in the capillary fringe and zero on a dry site.
      reads: [depth, site.dry, site.water_table]
    P_service:
      title: {es: Carga de servicio, en: Service load}
      symbol: P_s
      holds: kN
      method:
        es: Es la carga vertical de la combinación de servicio, con el peso propio cuando se calcula.
        en: It is the vertical load of the service combination, with the self weight where it is computed.
      reads: [combined.P]
    E_passive:
      title: {es: Empuje pasivo neto por metro de cara, en: Net passive thrust per metre of face}
      symbol: E_p
      holds: kN/m
      method:
        es: Se suma la presión pasiva neta de cada estrato por su espesor, en la altura de cara declarada sobre el desplante.
        en: Each layer's net passive pressure times its thickness is summed over the stated height of face above the base.
      reads: [depth, passive_height, z_floor, face.net_passive, face.thickness]
    E_rest:
      title: {es: Empuje en reposo de suelo y agua, en: Thrust at rest of soil and water}
      symbol: E_0
      holds: kN/m
      method:
        es: Se suma el empuje de cada estrato desde la superficie, en toda la altura del sótano.
        en: Each layer's thrust is summed from the surface, over the whole height of the basement.
      reads: [H_basement, basement_wall.thrust]
    submerged_sand_below:
      title: {es: Hay suelo friccionante sumergido debajo, en: Submerged frictional soil lies below}
      holds: flag
      method:
        es: Basta un estrato friccionante bajo el nivel freático dentro del espesor que se revisa por licuación bajo el desplante.
        en: One frictional layer below the water table, within the thickness checked for liquefaction under the base, is enough.
      reads: [depth, H_liquefaction, layer.behaviour, site.dry, site.water_table]

shallow_base:
  title: {es: La base de una zapata o losa bajo cada combinación, en: The base of a footing or mat under each combination}
  kind_of: [combined, base, footprint, bearing]
  within: [shallow]

face:
  title: {es: El suelo que empuja la cara de un cimiento, en: The soil that a foundation's side pushes on}
  kind_of: [stratum]
  within: [layer]
  needs: {net_passive: kPa}
  facts:
    p_face:
      title: {es: Presión efectiva media desde el piso, en: Mean effective stress from the floor}
      symbol: p′_v
      holds: kPa
      method:
        es: Es la presión total a la mitad del tramo menos la de poro media y menos el esfuerzo efectivo al nivel del piso.
        en: It is the total stress at the part's mid-depth less the mean pore pressure and less the effective stress at the floor's level.
      reads: [p_v, u_mean, site.dry, site.water_table]

basement_wall:
  title: {es: Cada estrato contra un muro de sótano, en: Each layer against a basement wall}
  kind_of: [stratum]
  within: [layer]
  needs: {thrust: kN/m}
  facts:
    K_least:
      title: {es: Coeficiente de empuje mínimo, en: Least coefficient}
      symbol: K_mín
      holds: number
      method: {es: Es el del cimiento al que pertenece el muro., en: It is that of the foundation that the wall belongs to.}
      reads: [shallow.K_rest_least]
