pile_group:
  title: {es: Cada grupo de pilotes o pilas, en: Each group of piles or piers}
  kind_of: [loaded, element, tip_soil, shaft_soil, tip_formula]
  within: [site]
  needs:
    W_self: kN
    A_raft: m2
    P_net_service: kN
    q_raft: kPa
    q_raft_net: kPa
    regional_emersion: m
    drag_typed_low: flag
    is_point: flag
    z_raft: m
    z_over_cap: m
  facts:
    kind: {holds: [friction, point], field: kind, title: {es: Tipo de pilote declarado, en: Stated kind of pile}}
    section: {holds: [square, circle], field: section, title: {es: Sección, en: Section}}
    size: {symbol: B, holds: m, field: size, title: {es: Lado o diámetro del pilote, en: Side or diameter of the pile}}
    head: {symbol: z_c, holds: m, field: head, title: {es: Profundidad de la cabeza, en: Depth of the head}}
    tip: {symbol: z_p, holds: m, field: tip, title: {es: Profundidad de la punta, en: Depth of the tip}}
    x: {symbol: x, holds: m, field: x, title: {es: Posición del grupo en X, en: Position of the group along X}}
    y: {symbol: y, holds: m, field: y, title: {es: Posición del grupo en Y, en: Position of the group along Y}}
    has_slab:
      title: {es: Hay una losa apoyada en el suelo, en: A slab bears on the soil}
      holds: flag
      field: slab
      method: {es: "Sí, cuando el diseño da la losa.", en: "Yes, when the design gives the slab."}
    slab_width: {symbol: a_x, holds: m, field: slab.width, title: {es: Lado de la losa en X, en: Side of the slab along X}}
    slab_length: {symbol: a_y, holds: m, field: slab.length, title: {es: Lado de la losa en Y, en: Side of the slab along Y}}
    has_cap:
      title: {es: Se calcula el peso del cabezal, en: The cap's weight is computed}
      holds: flag
      field: cap
      method: {es: "Sí, cuando el diseño da el cabezal.", en: "Yes, when the design gives the cap."}
    cap_width: {symbol: c_x, holds: m, field: cap.width, title: {es: Lado del cabezal en X, en: Side of the cap along X}}
    cap_length: {symbol: c_y, holds: m, field: cap.length, title: {es: Lado del cabezal en Y, en: Side of the cap along Y}}
    cap_thickness: {symbol: h_cab, holds: m, field: cap.thickness, title: {es: Peralte del cabezal, en: Thickness of the cap}}
    cap_floor: {symbol: z_piso, holds: m, field: cap.floor, title: {es: Profundidad del piso sobre el cabezal, en: Depth of the floor over the cap}}
    control_piles: {holds: flag, field: control_piles, title: {es: Pilotes de control, en: Control piles}}
    subsidence_share: {symbol: k_h, holds: number, shown_in: "%", field: subsidence_share, title: {es: Parte del hundimiento regional que ocurre sobre las puntas, en: Share of regional subsidence that occurs above the tips}}
    count_shaft: {holds: flag, field: count_shaft, title: {es: Se cuenta el fuste de los pilotes de punta, en: The point piles' shaft is counted}}
    zeevaert:
      title: {es: Se pide el alivio de esfuerzos de Zeevaert, en: Zeevaert's stress relief is asked for}
      holds: flag
      field: drag
      method:
        es: Sí, cuando el diseño elige ese método para la fricción negativa.
        en: Yes, when the design chooses that method for negative friction.
    negative_friction: {symbol: FN_d, holds: kN, field: negative_friction, title: {es: Fricción negativa declarada por pilote, en: Stated negative friction on each pile}}
    severe_vibration: {holds: flag, field: severe_vibration, title: {es: Vibración severa, en: Severe vibration}}
    pile_modulus: {symbol: E, holds: kPa, field: elastic_modulus, title: {es: Módulo de elasticidad del pilote, en: Elastic modulus of the pile}}
    subgrade_modulus: {symbol: K_h, holds: kN/m3, field: subgrade_modulus, title: {es: Módulo de reacción horizontal del suelo, en: Horizontal subgrade modulus}}
    n_piles:
      title: {es: Número de pilotes, en: Number of piles}
      symbol: n
      holds: number
      method: {es: Se cuentan en el diseño., en: They are counted in the design.}
    pile_spacing:
      title: {es: Menor separación entre ejes, en: Least spacing between axes}
      symbol: s_mín
      holds: m
      method: {es: Se comparan todos los pares de pilotes del grupo., en: All the pairs of piles in the group are compared.}
    sum_x2:
      title: {es: Suma de cuadrados de las distancias al centroide en X, en: Sum of squared distances from the centroid along X}
      symbol: Σx²
      holds: m2
      method: {es: Se suma sobre todos los pilotes del grupo., en: It is summed over all the group's piles.}
    sum_y2:
      title: {es: Suma de cuadrados de las distancias al centroide en Y, en: Sum of squared distances from the centroid along Y}
      symbol: Σy²
      holds: m2
      method: {es: Se suma sobre todos los pilotes del grupo., en: It is summed over all the group's piles.}
    centroid_offset:
      title: {es: Distancia de las cargas al centroide de los pilotes, en: Distance from the loads to the piles' centroid}
      symbol: e_g
      holds: m
      method:
        es: Se mide en planta del origen del grupo, donde actúan las cargas, al promedio de las posiciones de los pilotes.
        en: It is measured in plan from the group's origin, where the loads act, to the mean of the piles' positions.
    n_interior:
      title: {es: Número de pilotes interiores, en: Number of interior piles}
      symbol: n_int
      holds: number
      method:
        es: Se cuentan los que tienen un vecino a cada lado, tanto en X como en Y.
        en: Those with a neighbour on each side, along both X and Y, are counted.
      reads: [size]
    A_tributary:
      title: {es: Área tributaria de un pilote interior, en: Tributary area of an interior pile}
      symbol: a_t
      holds: m2
      method:
        es: Llega a media distancia de los cuatro vecinos; se toma la mayor del grupo, que da el menor alivio de la fricción negativa.
        en: It reaches halfway to the four neighbours; the group's greatest is taken, which gives the least relief from negative friction.
      reads: [size]
    rows_perimeter:
      title: {es: Suma de los perímetros de las filas en X, en: Summed perimeter of the rows along X}
      symbol: ω_X
      holds: m
      method:
        es: Cada fila se envuelve en su propio bloque, por las caras exteriores de sus pilotes.
        en: Each row is wrapped in its own block, round the outer faces of its piles.
      reads: [size]
    columns_perimeter:
      title: {es: Suma de los perímetros de las filas en Y, en: Summed perimeter of the rows along Y}
      symbol: ω_Y
      holds: m
      method:
        es: Cada fila se envuelve en su propio bloque, por las caras exteriores de sus pilotes.
        en: Each row is wrapped in its own block, round the outer faces of its piles.
      reads: [size]
    block_perimeter:
      title: {es: Perímetro del bloque envolvente, en: Perimeter of the enveloping block}
      symbol: ω_b
      holds: m
      method:
        es: "Bloque de Terzaghi y Peck: contorno convexo por las caras exteriores, con cada pilote como un cuadrado."
        en: "Terzaghi and Peck's block: the convex outline round the outer faces, with each pile taken as a square."
      reads: [size]
    block_width:
      title: {es: Lado del bloque envolvente en X, en: Side of the enveloping block along X}
      symbol: b_x
      holds: m
      method:
        es: Es el del rectángulo con el área y la proporción del contorno convexo de los pilotes, medido por sus caras exteriores.
        en: It is that of the rectangle with the area and proportions of the piles' convex outline, measured to their outer faces.
      reads: [size]
    block_length:
      title: {es: Lado del bloque envolvente en Y, en: Side of the enveloping block along Y}
      symbol: b_y
      holds: m
      method:
        es: Es el del rectángulo con el área y la proporción del contorno convexo de los pilotes, medido por sus caras exteriores.
        en: It is that of the rectangle with the area and proportions of the piles' convex outline, measured to their outer faces.
      reads: [size]
    block_x:
      title: {es: "Centro del bloque en X, desde las cargas", en: "Centre of the block along X, from the loads"}
      symbol: x_b
      holds: m
      method: {es: Es el centroide del contorno convexo de los pilotes., en: It is the centroid of the piles' convex outline.}
      reads: [size]
    block_y:
      title: {es: "Centro del bloque en Y, desde las cargas", en: "Centre of the block along Y, from the loads"}
      symbol: y_b
      holds: m
      method: {es: Es el centroide del contorno convexo de los pilotes., en: It is the centroid of the piles' convex outline.}
      reads: [size]
    P_service:
      title: {es: Carga de servicio, en: Service load}
      symbol: P_s
      holds: kN
      method:
        es: Es la carga vertical de la combinación de servicio, con el peso propio cuando se calcula.
        en: It is the vertical load of the service combination, with the self weight where it is computed.
      reads: [combined.P]
    p_v_head:
      title: {es: Presión vertical total al nivel de las cabezas, en: Total overburden at the heads}
      symbol: p_vc
      holds: kPa
      method:
        es: Se suma peso volumétrico por espesor desde la superficie hasta las cabezas.
        en: Unit weight times thickness is summed from the surface down to the heads.
      reads: [head, stratum.weight]
    p_over_cap:
      title: {es: Presión del relleno sobre el cabezal, en: Pressure of the soil over the cap}
      symbol: p_r
      holds: kPa
      method:
        es: Se suma el peso de los estratos del sitio desde el piso, o la superficie, hasta la cara superior del cabezal.
        en: The weight of the site's layers is summed from the floor, or the surface, down to the top of the cap.
      reads: [cap_thickness, head, z_over_cap, stratum.weight]

tip_soil:
  title: {es: Los estratos en la punta de los pilotes, en: The layers at the piles' tips}
  needs: {z_bearing: m, H_lens: m}
  facts:
    layer_at_tip:
      title: {es: Estrato en el que queda la punta, en: Layer that the tip lies in}
      holds: label
      method: {es: Se lee del perfil; en un contacto es el de abajo., en: It is read from the profile; at a contact it is the lower one.}
      reads: [tip, layer.layer]
    soil_at_tip:
      title: {es: Suelo en el que queda la punta, en: Soil that the tip lies in}
      holds: [cohesive, frictional]
      method: {es: Es el comportamiento del estrato de la punta., en: It is the behaviour of the layer at the tip.}
      reads: [layer_at_tip, layer.behaviour]
    H_frictional:
      title: {es: Espesor del manto friccionante en el que queda la punta, en: Thickness of the frictional bed that the tip lies in}
      symbol: H_f
      holds: m
      method:
        es: Se suman los estratos friccionantes contiguos, arriba y abajo de la punta; es cero si esta queda en suelo cohesivo.
        en: The frictional layers in contact, above and below the tip, are summed; it is zero if the tip lies in cohesive soil.
      reads: [soil_at_tip]
    z_under_lens:
      title: {es: Profundidad del fondo de la lente, en: Depth of the lens's bottom}
      symbol: z_l
      holds: m
      method:
        es: Es la cima del primer estrato cohesivo bajo la punta o, si no lo hay, el final del perfil.
        en: It is the top of the first cohesive layer under the tip or, if there is none, the end of the profile.
      reads: [tip, layer.behaviour]
    gap_to_hard_layer:
      title: {es: Distancia de la punta al manto duro, en: Distance from the tip to the hard layer}
      symbol: H_d
      holds: m
      method:
        es: Se mide hasta el primer manto friccionante más grueso que una lente, o hasta la base firme.
        en: It is measured down to the first frictional bed thicker than a lens, or to the firm base.
      reads: [firm_base, H_lens, tip, layer.behaviour]
    bearing_layer:
      title: {es: Estrato de apoyo de la punta, en: Layer that the tip bears on}
      holds: label
      method:
        es: Es el de la punta o, si esta queda en una lente, el que está bajo la lente.
        en: It is the tip's own or, if the tip lies in a lens, the one under the lens.
      reads: [z_bearing, layer.layer]
    bearing_soil:
      title: {es: Suelo de apoyo de la punta, en: Soil that the tip bears on}
      holds: [cohesive, frictional]
      method: {es: Es el comportamiento del estrato de apoyo., en: It is the bearing layer's behaviour.}
      reads: [bearing_layer, layer.behaviour]
    z_bearing_top:
      title: {es: Profundidad de la cima del estrato de apoyo, en: Depth of the bearing layer's top}
      symbol: z_a
      holds: m
      method: {es: Se lee del perfil., en: It is read from the profile.}
      reads: [bearing_layer, layer.layer_top]
    c_tip:
      title: {es: Cohesión bajo la punta, en: Cohesion under the tip}
      symbol: c_up
      holds: kPa
      method: {es: "Es la del estrato de apoyo, sin promediar con otros.", en: "It is the bearing layer's, not averaged with any other."}
      reads: [bearing_layer, layer.cohesion]
    phi_u_tip:
      title: {es: Ángulo de fricción no drenado bajo la punta, en: Undrained friction angle under the tip}
      symbol: φ_up
      holds: deg
      method: {es: Es el del estrato de apoyo., en: It is the bearing layer's.}
      reads: [bearing_layer, layer.phi_u]
    tan_phi_tip:
      title: {es: Tangente reducida del ángulo de fricción bajo la punta, en: Reduced tangent of the friction angle under the tip}
      symbol: tan φ_p
      holds: number
      method: {es: "Es la del estrato de apoyo, sin promediar con otros.", en: "It is the bearing layer's, not averaged with any other."}
      reads: [bearing_layer, layer.tan_phi_reduced]
    n_scale_tip:
      title: {es: Exponente del efecto de escala bajo la punta, en: Exponent of the scale effect under the tip}
      symbol: n_ep
      holds: number
      method: {es: Es el del estrato de apoyo., en: It is the bearing layer's.}
      reads: [bearing_layer, layer.n_scale]
    p_v_tip:
      title: {es: Presión vertical total al nivel de la punta, en: Total overburden at the tip}
      symbol: p_vp
      holds: kPa
      method:
        es: Se suma peso volumétrico por espesor desde la superficie hasta la punta.
        en: Unit weight times thickness is summed from the surface down to the tip.
      reads: [tip, stratum.weight]
    u_tip:
      title: {es: Presión de poro al nivel de la punta, en: Pore pressure at the tip}
      symbol: u_p
      holds: kPa
      method:
        es: Es hidrostática desde el nivel freático o se interpola entre los piezómetros; es negativa en la franja capilar y nula en un sitio seco.
        en: It is hydrostatic from the water table or interpolated between the piezometers; it is negative in the capillary fringe and zero on a dry site.
      reads: [tip, site.dry, site.water_table]

tip_formula:
  title: {es: La punta de un pilote o del bloque, en: The tip of a pile or of the block}

shaft_soil:
  title: {es: El suelo a lo largo de los pilotes, en: The soil along the piles}
  needs: {C_p_nominal: kN, K_drag: number, Q_sustained: kN, plunges: flag, pile_perimeter: m, z_shaft: m}
  facts:
    S_pile:
      title: {es: "Adherencia en el fuste de un pilote, sin reducir", en: "Shaft adhesion of one pile, unreduced"}
      symbol: S
      holds: kN
      method:
        es: Se suma la adherencia de cada estrato desde donde empieza a contar el fuste hasta la punta.
        en: Each layer's adhesion is summed from where the shaft begins to count down to the tip.
      reads: [pile_perimeter, tip, z_shaft, shaft.S_layer]
    S_whole_pile:
      title: {es: "Adherencia en todo el fuste de un pilote, sin reducir", en: "Adhesion on one pile's whole shaft, unreduced"}
      symbol: S_t
      holds: kN
      method: {es: Se suma la adherencia de cada estrato de la cabeza a la punta., en: Each layer's adhesion is summed from the head to the tip.}
      reads: [head, pile_perimeter, tip, shaft.S_layer]
    S_soil:
      title: {es: Resistencia del suelo por metro de perímetro de un bloque, en: Soil strength per metre of a block's perimeter}
      symbol: S_c
      holds: kN/m
      method:
        es: Se suma la resistencia de cada estrato desde donde empieza a contar el fuste hasta la punta.
        en: Each layer's strength is summed from where the shaft begins to count down to the tip.
      reads: [tip, z_shaft, shaft.S_per_metre]
    FN_soil:
      title: {es: Fricción negativa en un pilote sin alivio, en: Negative friction on a pile with no relief}
      symbol: FN_0
      holds: kN
      method:
        es: Se suma el arrastre de cada estrato, totalmente movilizado, de la cabeza a la cima del estrato de apoyo.
        en: Each layer's drag, fully mobilised, is summed from the head to the top of the bearing layer.
      reads: [head, z_bearing_top, shaft.FN_layer]
    FN_interior:
      title: {es: Fricción negativa en un pilote interior, en: Negative friction on an interior pile}
      symbol: FN_int
      holds: kN
      method:
        es: Se suma el arrastre de cada estrato, con el alivio de esfuerzos de Zeevaert, de la cabeza a la cima del estrato de apoyo.
        en: Each layer's drag, with Zeevaert's stress relief, is summed from the head to the top of the bearing layer.
      reads: [head, z_bearing_top, shaft.FN_layer_relieved]
    z_neutral:
      title: {es: Profundidad del nivel neutro, en: Depth of the neutral level}
      symbol: z_n
      holds: m
      method:
        es: Es donde la carga sostenida más el arrastre de arriba igualan a la punta más la fricción de abajo, sin factores; si el pilote penetra con la sola carga, es la cabeza.
        en: It is where the sustained load plus the drag above equal the tip plus the friction below, unfactored; if the pile plunges under the load alone, it is the head.
      reads: [C_p_nominal, K_drag, plunges, Q_sustained, S_whole_pile, shaft.c_shaft, shaft.perimeter]
    FN_neutral:
      title: {es: Fricción negativa sobre el nivel neutro, en: Negative friction above the neutral level}
      symbol: FN_n
      holds: kN
      method:
        es: Se acumula el arrastre, sin alivio, de la cabeza al nivel neutro; es cero si el pilote penetra con la sola carga.
        en: The drag, with no relief, is accumulated from the head to the neutral level; it is zero if the pile plunges under the load alone.
      reads: [C_p_nominal, K_drag, plunges, Q_sustained, S_whole_pile]

shaft:
  title: {es: Cada estrato a lo largo del fuste, en: Each layer along the shaft}
  kind_of: [stratum]
  within: [layer]
  needs: {K_drag: number, c_shaft: kPa, S_layer: kN, S_per_metre: kN/m}
  facts:
    perimeter:
      title: {es: Perímetro del pilote, en: Perimeter of the pile}
      symbol: ω
      holds: m
      method: {es: Es el de un pilote del grupo., en: It is that of one pile of the group.}
      reads: [pile_group.pile_perimeter]
    FN_layer:
      title: {es: Fricción negativa del tramo, en: Negative friction of this part}
      symbol: ΔFN
      holds: kN
      method:
        es: "Método de Zeevaert: se integra en el fuste el menor entre la cohesión y K por el esfuerzo vertical efectivo."
        en: "Zeevaert's method: the lesser of the cohesion and K times the vertical effective stress is integrated over the shaft."
      reads: [c_shaft, K_drag, p_v_eff, perimeter]
    FN_layer_relieved:
      title: {es: "Fricción negativa del tramo, con alivio", en: "Negative friction of this part, relieved"}
      symbol: ΔFN
      holds: kN
      method:
        es: "Método de Zeevaert: se integra el menor entre la cohesión y K por el esfuerzo efectivo, restando de este el arrastre acumulado entre el área tributaria."
        en: "Zeevaert's method: the lesser of the cohesion and K times the effective stress is integrated, with that stress lowered by the drag so far over the tributary area."
      reads: [c_shaft, K_drag, p_v_eff, perimeter, pile_group.A_tributary]
