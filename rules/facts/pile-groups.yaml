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
    has_slab: {holds: flag, field: slab, title: {es: Hay una losa apoyada en el suelo, en: A slab bears on the soil}}
    slab_width: {symbol: a_x, holds: m, field: slab.width, title: {es: Lado de la losa en X, en: Side of the slab along X}}
    slab_length: {symbol: a_y, holds: m, field: slab.length, title: {es: Lado de la losa en Y, en: Side of the slab along Y}}
    has_cap: {holds: flag, field: cap, title: {es: Se calcula el peso del cabezal, en: The cap's weight is computed}}
    cap_width: {symbol: c_x, holds: m, field: cap.width, title: {es: Lado del cabezal en X, en: Side of the cap along X}}
    cap_length: {symbol: c_y, holds: m, field: cap.length, title: {es: Lado del cabezal en Y, en: Side of the cap along Y}}
    cap_thickness: {symbol: h_cab, holds: m, field: cap.thickness, title: {es: Peralte del cabezal, en: Thickness of the cap}}
    cap_floor: {symbol: z_piso, holds: m, field: cap.floor, title: {es: Profundidad del piso sobre el cabezal, en: Depth of the floor over the cap}}
    control_piles: {holds: flag, field: control_piles, title: {es: Pilotes de control, en: Control piles}}
    subsidence_share: {symbol: k_h, holds: number, shown_in: "%", field: subsidence_share, title: {es: Parte del hundimiento regional que ocurre sobre las puntas, en: Share of regional subsidence that occurs above the tips}}
    count_shaft: {holds: flag, field: count_shaft, title: {es: Se cuenta el fuste de los pilotes de punta, en: The point piles' shaft is counted}}
    zeevaert: {holds: flag, field: drag, title: {es: Se pide el alivio de esfuerzos de Zeevaert, en: Zeevaert's stress relief is asked for}}
    negative_friction: {symbol: FN_d, holds: kN, field: negative_friction, title: {es: Fricción negativa declarada por pilote, en: Stated negative friction on each pile}}
    severe_vibration: {holds: flag, field: severe_vibration, title: {es: Vibración severa, en: Severe vibration}}
    pile_modulus: {symbol: E, holds: kPa, field: elastic_modulus, title: {es: Módulo de elasticidad del pilote, en: Elastic modulus of the pile}}
    subgrade_modulus: {symbol: K_h, holds: kN/m3, field: subgrade_modulus, title: {es: Módulo de reacción horizontal del suelo, en: Horizontal subgrade modulus}}
    n_piles:
      title: {es: Número de pilotes, en: Number of piles}
      symbol: n
      holds: number
    pile_spacing:
      title: {es: Menor separación entre ejes, en: Least spacing between axes}
      symbol: s_mín
      holds: m
    sum_x2:
      title: {es: Suma de cuadrados de las distancias al centroide en X, en: Sum of squared distances from the centroid along X}
      symbol: Σx²
      holds: m2
    sum_y2:
      title: {es: Suma de cuadrados de las distancias al centroide en Y, en: Sum of squared distances from the centroid along Y}
      symbol: Σy²
      holds: m2
    centroid_offset:
      title: {es: Distancia de las cargas al centroide de los pilotes, en: Distance from the loads to the piles' centroid}
      symbol: e_g
      holds: m
    n_interior:
      title: {es: Número de pilotes interiores, en: Number of interior piles}
      symbol: n_int
      holds: number
    A_tributary:
      title: {es: Área tributaria de un pilote interior, en: Tributary area of an interior pile}
      symbol: a_t
      holds: m2
    rows_perimeter:
      title: {es: Suma de los perímetros de las filas en X, en: Summed perimeter of the rows along X}
      symbol: ω_X
      holds: m
    columns_perimeter:
      title: {es: Suma de los perímetros de las filas en Y, en: Summed perimeter of the rows along Y}
      symbol: ω_Y
      holds: m
    block_perimeter:
      title: {es: Perímetro del bloque envolvente, en: Perimeter of the enveloping block}
      symbol: ω_b
      holds: m
    block_width:
      title: {es: Lado del bloque envolvente en X, en: Side of the enveloping block along X}
      symbol: b_x
      holds: m
    block_length:
      title: {es: Lado del bloque envolvente en Y, en: Side of the enveloping block along Y}
      symbol: b_y
      holds: m
    block_x:
      title: {es: "Centro del bloque en X, desde las cargas", en: "Centre of the block along X, from the loads"}
      symbol: x_b
      holds: m
    block_y:
      title: {es: "Centro del bloque en Y, desde las cargas", en: "Centre of the block along Y, from the loads"}
      symbol: y_b
      holds: m
    P_service:
      title: {es: Carga de servicio, en: Service load}
      symbol: P_s
      holds: kN
      reads: [combined.P]
    p_v_head:
      title: {es: Presión vertical total al nivel de las cabezas, en: Total overburden at the heads}
      symbol: p_vc
      holds: kPa
      reads: [head, stratum.weight]
    p_over_cap:
      title: {es: Presión del relleno sobre el cabezal, en: Pressure of the soil over the cap}
      symbol: p_r
      holds: kPa
      reads: [cap_thickness, head, z_over_cap, stratum.weight]

tip_soil:
  title: {es: Los estratos en la punta de los pilotes, en: The layers at the piles' tips}
  needs: {z_bearing: m, H_lens: m}
  facts:
    layer_at_tip:
      title: {es: Estrato en el que queda la punta, en: Layer that the tip lies in}
      holds: label
      reads: [tip, layer.layer]
    soil_at_tip:
      title: {es: Suelo en el que queda la punta, en: Soil that the tip lies in}
      holds: [cohesive, frictional]
      reads: [layer_at_tip, layer.behaviour]
    H_frictional:
      title: {es: Espesor del manto friccionante en el que queda la punta, en: Thickness of the frictional bed that the tip lies in}
      symbol: H_f
      holds: m
      reads: [soil_at_tip]
    z_under_lens:
      title: {es: Profundidad del fondo de la lente, en: Depth of the lens's bottom}
      symbol: z_l
      holds: m
      reads: [tip]
    gap_to_hard_layer:
      title: {es: Distancia de la punta al manto duro, en: Distance from the tip to the hard layer}
      symbol: H_d
      holds: m
      reads: [H_lens, tip]
    bearing_layer:
      title: {es: Estrato de apoyo de la punta, en: Layer that the tip bears on}
      holds: label
      reads: [z_bearing, layer.layer]
    bearing_soil:
      title: {es: Suelo de apoyo de la punta, en: Soil that the tip bears on}
      holds: [cohesive, frictional]
      reads: [bearing_layer, layer.behaviour]
    z_bearing_top:
      title: {es: Profundidad de la cima del estrato de apoyo, en: Depth of the bearing layer's top}
      symbol: z_a
      holds: m
      reads: [bearing_layer, layer.layer_top]
    c_tip:
      title: {es: Cohesión bajo la punta, en: Cohesion under the tip}
      symbol: c_up
      holds: kPa
      reads: [bearing_layer, layer.cohesion]
    phi_u_tip:
      title: {es: Ángulo de fricción no drenado bajo la punta, en: Undrained friction angle under the tip}
      symbol: φ_up
      holds: deg
      reads: [bearing_layer, layer.phi_u]
    tan_phi_tip:
      title: {es: Tangente reducida del ángulo de fricción bajo la punta, en: Reduced tangent of the friction angle under the tip}
      symbol: tan φ_p
      holds: number
      reads: [bearing_layer, layer.tan_phi_reduced]
    n_scale_tip:
      title: {es: Exponente del efecto de escala bajo la punta, en: Exponent of the scale effect under the tip}
      symbol: n_ep
      holds: number
      reads: [bearing_layer, layer.n_scale]
    p_v_tip:
      title: {es: Presión vertical total al nivel de la punta, en: Total overburden at the tip}
      symbol: p_vp
      holds: kPa
      reads: [tip, stratum.weight]
    u_tip:
      title: {es: Presión de poro al nivel de la punta, en: Pore pressure at the tip}
      symbol: u_p
      holds: kPa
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
      reads: [pile_perimeter, tip, z_shaft, shaft.S_layer]
    S_whole_pile:
      title: {es: "Adherencia en todo el fuste de un pilote, sin reducir", en: "Adhesion on one pile's whole shaft, unreduced"}
      symbol: S_t
      holds: kN
      reads: [head, pile_perimeter, tip, shaft.S_layer]
    S_soil:
      title: {es: Resistencia del suelo por metro de perímetro de un bloque, en: Soil strength per metre of a block's perimeter}
      symbol: S_c
      holds: kN/m
      reads: [tip, z_shaft, shaft.S_per_metre]
    FN_soil:
      title: {es: Fricción negativa en un pilote sin alivio, en: Negative friction on a pile with no relief}
      symbol: FN_0
      holds: kN
      reads: [head, z_bearing_top, shaft.FN_layer]
    FN_interior:
      title: {es: Fricción negativa en un pilote interior, en: Negative friction on an interior pile}
      symbol: FN_int
      holds: kN
      reads: [head, z_bearing_top, shaft.FN_layer_relieved]
    z_neutral:
      title: {es: Profundidad del nivel neutro, en: Depth of the neutral level}
      symbol: z_n
      holds: m
      reads: [C_p_nominal, K_drag, plunges, Q_sustained, S_whole_pile, shaft.c_shaft, shaft.perimeter]
    FN_neutral:
      title: {es: Fricción negativa sobre el nivel neutro, en: Negative friction above the neutral level}
      symbol: FN_n
      holds: kN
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
      reads: [pile_group.pile_perimeter]
    FN_layer:
      title: {es: Fricción negativa del tramo, en: Negative friction of this part}
      symbol: ΔFN
      holds: kN
      reads: [c_shaft, K_drag, p_v_eff, perimeter]
    FN_layer_relieved:
      title: {es: "Fricción negativa del tramo, con alivio", en: "Negative friction of this part, relieved"}
      symbol: ΔFN
      holds: kN
      reads: [c_shaft, K_drag, p_v_eff, perimeter, pile_group.A_tributary]
