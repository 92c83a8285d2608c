wall:
  title: {es: Un metro de cada muro de contención, en: One metre of each retaining wall}
  kind_of: [element, founded]
  within: [site]
  needs: {H_plane: m, h_water: m}
  facts:
    kind:
      title: {es: Tipo de cimiento, en: Kind of foundation}
      holds: [footing, mat]
      field: kind
      method: {es: Un muro siempre cuenta como zapata., en: A wall always counts as a footing.}
    height: {symbol: H_m, holds: m, field: height, title: {es: Altura del muro desde el desplante, en: Height of the wall from the underside of its base}}
    depth: {symbol: D, holds: m, field: depth, title: {es: Profundidad de desplante al frente, en: Depth of the base below the ground in front}}
    B: {symbol: B, holds: m, field: base_width, title: {es: Ancho de la base, en: Width of the base}}
    base_thickness: {symbol: h_b, holds: m, field: base_thickness, title: {es: Peralte de la base, en: Thickness of the base}}
    toe: {symbol: b_p, holds: m, field: toe, title: {es: Longitud de la puntera, en: Length of the toe}}
    stem: {symbol: b_c, holds: m, field: stem, title: {es: Espesor del muro en la corona, en: Thickness of the stem at the crown}}
    front_batter: {symbol: b_f, holds: m, field: front_batter, title: {es: Escarpio frontal, en: Batter of the front}}
    back_batter: {symbol: b_r, holds: m, field: back_batter, title: {es: Escarpio posterior, en: Batter of the back}}
    wall_unit_weight: {symbol: γ_md, holds: kN/m3, field: unit_weight, title: {es: Peso volumétrico declarado del muro, en: Stated unit weight of the wall}}
    base_friction: {symbol: δ_b, holds: deg, field: base_friction, title: {es: Ángulo de fricción en la base, en: Friction angle at the base}}
    base_adhesion: {symbol: c_a, holds: kPa, field: base_adhesion, title: {es: Adherencia en la base, en: Adhesion at the base}}
    wall_friction: {symbol: δ_d, holds: deg, field: wall_friction, title: {es: Ángulo de fricción declarado entre muro y relleno, en: Stated friction angle between wall and fill}}
    passive_share: {symbol: k_p, holds: number, shown_in: "%", field: passive_share, title: {es: Parte del empuje pasivo con que se cuenta, en: Share of the passive thrust that counts}}
    restrained: {holds: flag, field: restrained, title: {es: Muro restringido, en: Restrained wall}}
    boundary: {holds: flag, field: boundary, worst: yes, title: {es: Muro de colindancia, en: Boundary wall}}
    severe_vibration: {holds: flag, field: severe_vibration, title: {es: Vibración severa, en: Severe vibration}}
    stated_horizontal: {symbol: k_hd, holds: number, field: seismic.horizontal, title: {es: Coeficiente sísmico horizontal declarado, en: Stated horizontal seismic coefficient}}
    stated_vertical: {symbol: k_vd, holds: number, field: seismic.vertical, title: {es: Coeficiente sísmico vertical declarado, en: Stated vertical seismic coefficient}}
    fill_slope: {symbol: β, holds: deg, field: backfill.slope, title: {es: Pendiente del relleno, en: Slope of the fill}}
    slope_length: {symbol: L_β, holds: m, field: backfill.slope_length, title: {es: Distancia de la corona al hombro del talud, en: Distance from the crown to where the slope levels off}}
    surcharge: {symbol: q_d, holds: kPa, field: backfill.surcharge, title: {es: Sobrecarga declarada sobre el relleno, en: Stated surcharge on the fill}}
    drained:
      title: {es: Relleno drenado, en: Drained fill}
      holds: flag
      field: backfill.drained
      method:
        es: Es lo declarado, pero un relleno con nivel de agua nunca cuenta como drenado.
        en: It is as stated, but a fill with a water table never counts as drained.
      reads: [fill_water_table]
    fill_water_table: {symbol: z_wr, holds: m, field: backfill.water_table, title: {es: Profundidad del agua del relleno bajo la corona, en: Depth of the fill's water below the crown}}
    compacted_backfill:
      title: {es: Relleno compactado, en: Compacted fill}
      holds: flag
      field: backfill.compacted
      worst: yes
      method:
        es: Es lo declarado, pero si se da un rodillo siempre cuenta como compactado.
        en: It is as stated, but with a roller given the fill always counts as compacted.
      reads: [roller]
    said_to_be_compacted: {holds: flag, field: backfill.compacted, title: {es: Se declara compactado el relleno, en: The fill is stated to be compacted}}
    roller: {symbol: Q_rod, holds: kN/m, field: backfill.roller, title: {es: Carga del rodillo por metro de tambor, en: Roller's load on each metre of drum}}
    has_foundations:
      title: {es: El diseño tiene cimientos además de los muros, en: The design has foundations besides the walls}
      holds: flag
      method: {es: "Sí, cuando da alguna zapata, losa o grupo de pilotes.", en: "Yes, when it gives any footing, mat or pile group."}
    setback:
      title: {es: Distancia de la corona al extremo del talón, en: Distance from the crown to the end of the heel}
      symbol: b_t
      holds: m
      method:
        es: Al ancho de la base se le restan la puntera, el escarpio frontal y el espesor de la corona.
        en: It is the width of the base less the toe, the front batter and the stem's thickness at the crown.
      reads: [B, front_batter, stem, toe]
    phi_fill:
      title: {es: Menor ángulo de fricción del relleno, en: Least friction angle of the fill}
      symbol: φ_r
      holds: deg
      method: {es: Se comparan todas las capas del relleno., en: All the fill's layers are compared.}
      reads: [fill_soil.friction_angle]
    c_fill:
      title: {es: Mayor cohesión del relleno, en: Greatest cohesion of the fill}
      symbol: c_r
      holds: kPa
      method: {es: Se comparan todas las capas del relleno., en: All the fill's layers are compared.}
      reads: [fill_soil.cohesion]
    gamma_wet_fill:
      title: {es: Mayor peso volumétrico del relleno bajo el agua, en: Greatest unit weight of the fill under water}
      symbol: γ_sat
      holds: kN/m3
      method: {es: Se comparan todas las capas del relleno., en: All the fill's layers are compared.}
      reads: [fill_soil.gamma_wet]
    K_rest:
      title: {es: Mayor coeficiente de empuje en reposo del relleno, en: Greatest coefficient at rest of the fill}
      symbol: K_0máx
      holds: number
      method: {es: Se comparan todas las capas del relleno., en: All the fill's layers are compared.}
      reads: [fill_soil.K_0]
    Q_strips:
      title: {es: Parte de las franjas de carga que queda sobre el talón, en: Part of the strip loads that lies over the heel}
      symbol: Q_f
      holds: kN
      method:
        es: Se suma la carga de cada franja entre la corona y el extremo del talón.
        en: Each strip's load between the crown and the end of the heel is summed.
      reads: [strip_load.Q_on_heel]
    M_strips:
      title: {es: Momento de las franjas sobre el talón respecto a la puntera, en: Moment about the toe of the strip loads over the heel}
      symbol: M_f
      holds: kN-m
      method: {es: Se suman los momentos de todas las franjas., en: The moments of all the strips are summed.}
      reads: [strip_load.M_on_heel]
    W:
      title: {es: Peso del muro y del relleno sobre el talón, en: Weight of the wall and the fill over its heel}
      symbol: W
      holds: kN
      method:
        es: Se suman la base, el cuerpo y cada capa de relleno sobre el talón, con pesos totales y sin el suelo sobre la puntera.
        en: The base, the stem and each layer of fill over the heel are summed, with total weights and without the soil over the toe.
      reads: [B, back_batter, base_thickness, fill_slope, front_batter, H_plane, h_water, height, stem, toe,
        fill_soil.fill_layer, fill_soil.thickness, wall_block.block_weight]
    x_W:
      title: {es: Distancia del peso a la puntera, en: Distance of the weight from the toe}
      symbol: x_W
      holds: m
      method:
        es: Se promedian por pesos los centroides de las partes del muro y del relleno sobre el talón.
        en: The centroids of the parts of the wall and of the fill over its heel are averaged by weight.
      reads: [W, wall_block.x_block]
    y_W:
      title: {es: Altura del centro de gravedad, en: Height of the centre of gravity}
      symbol: y_W
      holds: m
      method:
        es: Se promedian por pesos los centroides de las partes del muro y del relleno sobre el talón.
        en: The centroids of the parts of the wall and of the fill over its heel are averaged by weight.
      reads: [W, wall_block.y_block]
    p_toe:
      title: {es: Presión del suelo sobre la puntera, en: Pressure of the soil over the toe}
      symbol: p_p
      holds: kPa
      method:
        es: Se suma el peso de los estratos del sitio desde el terreno del frente hasta la cara superior de la base.
        en: The weight of the site's layers is summed from the ground in front down to the top of the base.
      reads: [base_thickness, depth, stratum.weight]
    u_toe:
      title: {es: Presión de poro bajo la puntera, en: Pore pressure under the toe}
      symbol: u_p
      holds: kPa
      method: {es: "Es la del sitio al nivel de desplante, sin succión.", en: "It is the site's at the level of the base, with no suction."}
      reads: [depth, site.dry, site.water_table]
    base_behaviour:
      title: {es: Suelo bajo la base, en: Soil under the base}
      holds: [cohesive, frictional, rock]
      method: {es: Es el comportamiento del estrato que queda justo bajo el desplante., en: It is the behaviour of the layer just under the base.}
      reads: [depth, layer.behaviour]
    c_base:
      title: {es: Cohesión del estrato bajo la base, en: Cohesion of the layer under the base}
      symbol: c_s
      holds: kPa
      method:
        es: Es la del estrato que queda justo bajo el desplante, sin promediar.
        en: It is that of the layer just under the base, with no averaging.
      reads: [depth, layer.cohesion]
    phi_base:
      title: {es: Ángulo de fricción del estrato bajo la base, en: Friction angle of the layer under the base}
      symbol: φ_s
      holds: deg
      method:
        es: Es el del estrato que queda justo bajo el desplante, sin reducir ni promediar.
        en: It is that of the layer just under the base, neither reduced nor averaged.
      reads: [depth, layer.friction_angle]

fill_soil:
  title: {es: Cada capa del relleno de un muro, en: Each layer of a wall's fill}
  within: [wall]
  needs: {K_0: number, gamma_wet: kN/m3}
  facts:
    unit_weight: {symbol: γ_r, holds: kN/m3, field: unit_weight, title: {es: Peso volumétrico del relleno, en: Unit weight of the fill}}
    saturated_unit_weight: {symbol: γ_sd, holds: kN/m3, field: saturated_unit_weight, title: {es: Peso volumétrico saturado declarado, en: Stated saturated unit weight}}
    friction_angle: {symbol: φ, holds: deg, field: friction_angle, title: {es: Ángulo de fricción del relleno, en: Friction angle of the fill}}
    cohesion: {symbol: c, holds: kPa, field: cohesion, title: {es: Cohesión del relleno, en: Cohesion of the fill}}
    at_rest_coefficient: {symbol: K_d, holds: number, field: at_rest_coefficient, title: {es: Coeficiente de empuje en reposo declarado, en: Stated coefficient at rest}}
    fill_layer:
      title: {es: Capa del relleno, en: Layer of the fill}
      holds: label
      method:
        es: Es su nombre o su número en el diseño; un relleno de un solo suelo es una sola capa.
        en: It is its name or number in the design; a fill of one soil is one layer.
    thickness:
      title: {es: Espesor, en: Thickness}
      symbol: h
      holds: m
      method:
        es: Es el declarado, medido en el plano del talón; la última capa llega hasta el desplante.
        en: It is the stated one, measured on the plane through the heel; the last layer reaches the underside of the base.
      reads: [fill_slope, height, setback]
    K_jaky:
      title: {es: "Coeficiente de Jáky, (1 − sen φ)(1 + sen β)", en: "Jáky's coefficient, (1 − sin φ)(1 + sin β)"}
      symbol: K_J
      holds: number
      method:
        es: Se evalúa con el ángulo de fricción de la capa y la pendiente del relleno.
        en: It is evaluated with the layer's friction angle and the fill's slope.
      reads: [fill_slope, friction_angle]

strip_load:
  title: {es: Cada carga en franja sobre el relleno, en: Each strip load on the fill}
  within: [wall]
  needs: {M_on_heel: kN-m, Q_on_heel: kN}
  facts:
    strip_pressure: {symbol: q_f, holds: kPa, field: pressure, title: {es: Presión de la franja, en: Pressure of the strip}}
    strip_distance: {symbol: a_f, holds: m, field: distance, title: {es: Distancia de la franja a la corona, en: Distance of the strip from the crown}}
    strip_width: {symbol: b_q, holds: m, field: width, title: {es: Ancho de la franja, en: Width of the strip}}

wall_block:
  title: {es: Cada parte del muro y del relleno sobre el talón, en: Each part of the wall and of the fill over its heel}
  within: [wall]
  needs: {gamma_wall: kN/m3}
  facts:
    block:
      title: {es: Parte, en: Part}
      holds: label
      method:
        es: Las partes son la base, el cuerpo y cada capa de relleno sobre el talón, dividida en el nivel del agua.
        en: The parts are the base, the stem and each layer of fill over the heel, split at the water level.
    volume:
      title: {es: Volumen, en: Volume}
      symbol: V
      holds: m3
      method: {es: Es el área de su polígono por un metro de muro., en: It is the area of its polygon times one metre of wall.}
      reads: [B, back_batter, base_thickness, fill_slope, front_batter, height, stem, toe, fill_soil.thickness,
        wall.h_water]
    x_block:
      title: {es: Distancia a la puntera, en: Distance from the toe}
      symbol: x
      holds: m
      method: {es: Se mide al centroide de su polígono., en: It is measured to the centroid of its polygon.}
      reads: [B, back_batter, base_thickness, fill_slope, front_batter, height, stem, toe, fill_soil.thickness,
        wall.h_water]
    y_block:
      title: {es: Altura sobre el desplante, en: Height above the base}
      symbol: y
      holds: m
      method: {es: Se mide al centroide de su polígono., en: It is measured to the centroid of its polygon.}
      reads: [B, back_batter, base_thickness, fill_slope, front_batter, height, stem, toe, fill_soil.thickness,
        wall.h_water]
    block_unit_weight:
      title: {es: Peso volumétrico, en: Unit weight}
      symbol: γ
      holds: kN/m3
      method:
        es: Es el del muro o el de la capa de relleno, saturado si queda bajo el agua.
        en: It is the wall's or the fill layer's, saturated if it is under water.
      reads: [gamma_wall, fill_soil.gamma_wet, fill_soil.unit_weight]
    block_weight:
      title: {es: Peso, en: Weight}
      symbol: W_i
      holds: kN
      method: {es: Volumen por peso volumétrico., en: Volume times unit weight.}
      reads: [block_unit_weight, volume]
