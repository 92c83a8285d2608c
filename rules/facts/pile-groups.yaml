pile_group:
  title: {es: Cada grupo de pilotes o pilas, en: Each group of piles or piers}
  kind_of: [loaded, element, tip_soil, neutral_pile, shaft_soil, tip_formula, under_water]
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
    z_slab: m
    z_slab_floor: m
  facts:
    kind: {holds: [friction, point, inclusion], field: kind, title: {es: Tipo de pilote declarado, en: Stated kind of pile}}
    section: {holds: [square, circle], field: section, title: {es: Sección, en: Section}}
    size:
      title: {es: Lado o diámetro del pilote, en: Side or diameter of the pile}
      symbol: B
      holds: m
      field: size
      method: &own_or_smallest
        es: Es el de su posición o el del grupo; en un grupo con varios tamaños, el del pilote menor.
        en: It is its position's or the group's; for a group of several sizes, that of the smallest pile.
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
    control_piles:
      title: {es: Pilotes de control, en: Control piles}
      holds: flag
      field: control_piles
      method: {es: "Sí, cuando el diseño lo indica o da la carga de control.", en: "Yes, when the design says so or gives the control load."}
    control_load: {symbol: Q_c, holds: kN, field: control_load, title: {es: Carga de control de cada pilote, en: Control load of each pile}}
    platform_thickness: {symbol: h_pl, holds: m, field: platform.thickness, title: {es: Espesor de la plataforma, en: Thickness of the platform}}
    platform_friction_angle: {symbol: φ_pl, holds: deg, field: platform.friction_angle, title: {es: Ángulo de fricción de la plataforma, en: Friction angle of the platform}}
    bell_diameter:
      title: {es: Diámetro de la campana, en: Diameter of the bell}
      symbol: D_c
      holds: m
      field: bell.diameter
      method: *own_or_smallest
    bell_height:
      title: {es: Altura de la campana, en: Height of the bell}
      symbol: h_c
      holds: m
      field: bell.height
      method: *own_or_smallest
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
    head_fixity: {holds: [free, fixed], field: head_fixity, title: {es: Condición de la cabeza, en: Fixity of the head}}
    moment_capacity: {symbol: M_Rd, holds: kN-m, field: moment_capacity, title: {es: Momento resistente declarado, en: Stated moment capacity}}
    passive_height: {symbol: h_p, holds: m, field: passive_height, title: {es: Altura de la cara con empuje pasivo, en: Height of the face with passive thrust}}
    mixed:
      title: {es: Se promedian pilas de varios tamaños, en: Piers of several sizes are averaged}
      holds: flag
      method:
        es: Sí, cuando las posiciones difieren en tamaño o en campana.
        en: Yes, when the positions differ in size or in bell.
    A_p_mean:
      title: {es: Área media de la sección, en: Mean area of the section}
      symbol: A_p,med
      holds: m2
      method:
        es: Se promedia sobre todas las pilas del grupo.
        en: It is averaged over all the group's piers.
      reads: [n_piles, pier_size.n_of_size, pier_size.A_p]
    A_tip_mean:
      title: {es: Área media de la punta, en: Mean area of the tip}
      symbol: A_pt,med
      holds: m2
      method:
        es: Se promedia sobre todas las pilas del grupo.
        en: It is averaged over all the group's piers.
      reads: [n_piles, pier_size.n_of_size, pier_size.A_tip]
    perimeter_mean:
      title: {es: Perímetro medio, en: Mean perimeter}
      symbol: ω_med
      holds: m
      method:
        es: Se promedia sobre todas las pilas del grupo.
        en: It is averaged over all the group's piers.
      reads: [n_piles, pier_size.n_of_size, pier_size.pile_perimeter]
    V_bell_mean:
      title: {es: Volumen medio que añaden las campanas, en: Mean volume that the bells add}
      symbol: V_c,med
      holds: m3
      method:
        es: Se promedia sobre todas las pilas del grupo.
        en: It is averaged over all the group's piers.
      reads: [n_piles, pier_size.n_of_size, pier_size.V_bell]
    FN_bell_mean:
      title: {es: Empuje medio de la arcilla sobre las campanas, en: Mean thrust of the clay on the bells}
      symbol: FN_c,med
      holds: kN
      method:
        es: Se promedia sobre todas las pilas del grupo.
        en: It is averaged over all the group's piers.
      reads: [n_piles, pier_size.n_of_size, pier_size.FN_bell]
    B_tip_greatest:
      title: {es: Ancho de la mayor punta, en: Width of the widest tip}
      symbol: B_p,máx
      holds: m
      method:
        es: Se comparan todas las pilas del grupo, con sus campanas.
        en: All the group's piers are compared, with their bells.
    z_shaft_end_least:
      title: {es: Menor profundidad hasta la que cuenta un fuste, en: Least depth down to which a shaft counts}
      symbol: z_ff,mín
      holds: m
      method:
        es: Se comparan todas las pilas del grupo.
        en: All the group's piers are compared.
      reads: [pier_size.z_shaft_end]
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
    size_closest:
      title: {es: Lado o diámetro de los dos pilotes más cercanos, en: Side or diameter of the two nearest piles}
      symbol: B_s
      holds: m
      method:
        es: Es el promedio de los dos.
        en: It is the mean of the two.
    sum_x2:
      title: {es: Suma de cuadrados de las distancias al centroide en X, en: Sum of squared distances from the centroid along X}
      symbol: Σx²
      holds: m2
      method: &weighted
        es: Se suma sobre todos los pilotes del grupo, cada uno por su área entre el área media.
        en: It is summed over all the group's piles, each times its area over the mean area.
    sum_y2:
      title: {es: Suma de cuadrados de las distancias al centroide en Y, en: Sum of squared distances from the centroid along Y}
      symbol: Σy²
      holds: m2
      method: *weighted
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
    clusters_perimeter:
      title: {es: Perímetro de los subgrupos de pilotes vecinos, en: Perimeter of the clusters of piles}
      symbol: ω_s
      holds: m
      method:
        es: Los pilotes se unen en subgrupos a distancias cada vez mayores, y se toma la menor suma de los perímetros de sus bloques.
        en: The piles are joined into clusters at ever greater distances, and the least sum of their blocks' perimeters is taken.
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
      reads: [cap_thickness, z_slab, z_over_cap, stratum.weight]
    p_v_slab:
      title: {es: Presión del suelo que desaloja la losa, en: Pressure of the soil that the slab displaces}
      symbol: p_vl
      holds: kPa
      method:
        es: Se suma peso volumétrico por espesor desde la superficie, o desde el piso si la losa es una zapata, hasta su desplante.
        en: Unit weight times thickness is summed from the surface, or from the floor if the slab is a footing, down to its underside.
      reads: [z_slab, z_slab_floor, stratum.weight]
    z_basement_floor:
      title: {es: Profundidad del sótano en el lugar del grupo, en: Depth of the basement where the group stands}
      symbol: z_sg
      holds: m
      method: {es: Es la del grupo como cimiento; cero si no hay sótano o el grupo queda fuera., en: It is the group's as a foundation; zero with no basement or outside it.}
      reads: [uplifted.z_floor_over]
    U_group:
      title: {es: Subpresión que levanta al grupo, en: Uplift on the group}
      symbol: U_g
      holds: kN
      method:
        es: Es la que actúa bajo su losa o cabezal y bajo su parte del piso del sótano.
        en: It acts under its slab or cap and under its share of the basement's floor.
      reads: [uplifted.U_on_piles]
    u_along_pile:
      title: {es: Aumento de la presión del agua de la cabeza a la punta, en: Rise of water pressure from head to tip}
      symbol: Δu
      holds: kPa
      method:
        es: Se restan las presiones que se toman para la flotación en ambos niveles; nunca es negativo.
        en: The pressures taken for flotation at the two levels are subtracted; it is never negative.
      reads: [head, tip, piezometer_reach, site.dry, site.water_table]
    relief_mean:
      title: {es: Esfuerzo efectivo medio que el sótano quita a las puntas, en: Mean effective stress that the basement takes from the tips}
      symbol: Δp′_m
      holds: kPa
      method:
        es: El esfuerzo efectivo retirado al nivel del piso se distribuye según Boussinesq hasta cada punta, y se promedia.
        en: The effective stress removed at the floor is spread after Boussinesq to each tip, and averaged.
      reads: [z_dug, dug_width, dug_length, p_v_tip, u_tip, uplifted.z_floor_over]
    shared_perimeter:
      title: {es: Parte del perímetro del bloque que comparte con otros grupos, en: Share of the perimeter of the block that it has with other groups}
      symbol: ω_t
      holds: m
      method:
        es: El contorno convexo de cada conjunto de grupos vecinos, y el de todos, se reparte según su número de pilotes, y se toma la menor parte; un grupo solo conserva el suyo.
        en: The convex outline of each cluster of groups, and of them all, is shared by their number of piles, and the least share is taken; a lone group keeps its own.
    A_shared:
      title: {es: Parte del área del bloque que comparte con otros grupos, en: Share of the area of the block that it has with other groups}
      symbol: A_t
      holds: m2
      method:
        es: El área del bloque que le deja menos perímetro se reparte según el número de pilotes; un grupo solo conserva la suya.
        en: The area of the block that leaves it least perimeter is shared by number of piles; a lone group keeps its own.
    shares_ground:
      title: {es: Comparte terreno con otro cimiento, en: It shares ground with another foundation}
      holds: flag
      method:
        es: Se compara su losa, o su bloque si no la tiene, con los de los grupos siguientes, y su losa con las losas sin pilotes; tocarse no cuenta.
        en: Its slab, or its block if it has none, is compared with those of later groups, and its slab with the mats; touching does not count.
    shares_with:
      title: {es: Cimiento con el que comparte terreno, en: Foundation that it shares ground with}
      holds: label
      method: {es: Es el primero de ellos en el diseño., en: It is the first of them in the design.}
    slab_is_wide:
      title: {es: La losa es demasiado grande para ser una zapata, en: The slab is too large to be a footing}
      holds: flag
      method:
        es: Su área, con la de las losas sobre pilotes que la tocan, se compara con la parte de la planta desde la que un cimiento es una losa.
        en: Its area, with that of the piled slabs that touch it, is compared with the share of the plan from which a foundation is a slab.
      reads: [site.slab_share, site.z_refilled]

pier_size:
  title: {es: Cada tamaño de pila de un grupo, en: Each size of pier in a group}
  kind_of: [pile_group, loaded, element, neutral_pile, tip_soil, shaft_soil, tip_formula, under_water]
  within: [site]
  needs: {A_p: m2, A_tip: m2, V_bell: m3}
  facts:
    mixed:
      title: {es: Se promedian pilas de varios tamaños, en: Piers of several sizes are averaged}
      holds: flag
      method:
        es: No, pues se toma un solo tamaño.
        en: No, since one size is taken.
    n_of_size:
      title: {es: Número de pilas de este tamaño, en: Number of piers of this size}
      symbol: n_i
      holds: number
      method:
        es: Se cuentan en el diseño.
        en: They are counted in the design.

tip_soil:
  title: {es: Los estratos en la punta de los pilotes, en: The layers at the piles' tips}
  needs: {z_bearing: m, H_lens: m, c_firm: kPa, k_firm: number}
  facts:
    layer_at_tip:
      title: {es: Estrato en el que queda la punta, en: Layer that the tip lies in}
      holds: label
      method: {es: Se lee del perfil; en un contacto es el de abajo., en: It is read from the profile; at a contact it is the lower one.}
      reads: [tip, layer.layer]
    soil_at_tip:
      title: {es: Suelo en el que queda la punta, en: Soil that the tip lies in}
      holds: [cohesive, frictional, rock]
      method: {es: Es el comportamiento del estrato de la punta., en: It is the behaviour of the layer at the tip.}
      reads: [layer_at_tip, layer.behaviour]
    c_at_tip:
      title: {es: Cohesión del estrato en el que queda la punta, en: Cohesion of the layer that the tip lies in}
      symbol: c_e
      holds: kPa
      method: {es: Se lee del perfil., en: It is read from the profile.}
      reads: [layer_at_tip, layer.cohesion]
    H_frictional:
      title: {es: Espesor del manto friccionante o de roca en el que queda la punta, en: Thickness of the frictional or rock bed that the tip lies in}
      symbol: H_f
      holds: m
      method:
        es: Se suman los estratos friccionantes y de roca contiguos, arriba y abajo de la punta; es cero si esta queda en suelo cohesivo.
        en: The frictional and rock layers in contact, above and below the tip, are summed; it is zero if the tip lies in cohesive soil.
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
        es: Se mide hasta el primer manto friccionante, de roca o cohesivo firme más grueso que una lente, o hasta la base firme.
        en: It is measured down to the first frictional, rock or firm cohesive bed thicker than a lens, or to the firm base.
      reads: [c_above, c_firm, firm_base, H_lens, k_firm, tip, layer.behaviour, layer.cohesion]
    bearing_layer:
      title: {es: Estrato de apoyo de la punta, en: Layer that the tip bears on}
      holds: label
      method:
        es: Es el de la punta o, si esta queda en una lente, el que está bajo la lente.
        en: It is the tip's own or, if the tip lies in a lens, the one under the lens.
      reads: [z_bearing, layer.layer]
    bearing_soil:
      title: {es: Suelo de apoyo de la punta, en: Soil that the tip bears on}
      holds: [cohesive, frictional, rock]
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
    q_rock_tip:
      title: {es: Presión admisible en la roca bajo la punta, en: Allowable pressure on the rock under the tip}
      symbol: q_ap
      holds: kPa
      method:
        es: Es la del estrato de apoyo.
        en: It is the bearing layer's.
      reads: [bearing_layer, layer.q_rock]
    tip_joints_in_range:
      title: {es: Las juntas de la roca de apoyo quedan dentro del alcance del método, en: The bearing rock's joints are within the method's range}
      holds: flag
      method:
        es: Son las del estrato de apoyo.
        en: They are the bearing layer's.
      reads: [bearing_layer, layer.joints_in_range]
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
  kind_of: [tip_soil]
  needs: {FN_bell: kN, H_lens: m, K_drag: number, belled: flag, h_bell: m, pile_perimeter: m, z_settling: m, z_shaft: m, z_shaft_end: m}
  facts:
    S_pile:
      title: {es: "Adherencia en el fuste de un pilote, sin reducir", en: "Shaft adhesion of one pile, unreduced"}
      symbol: S
      holds: kN
      method:
        es: Se suma la adherencia de cada estrato desde donde empieza a contar el fuste hasta la punta.
        en: Each layer's adhesion is summed from where the shaft begins to count down to the tip.
      reads: [pile_perimeter, z_shaft, z_shaft_end, shaft.S_layer, H_lens, layer.behaviour]
    S_whole_pile:
      title: {es: "Adherencia en todo el fuste de un pilote, sin reducir", en: "Adhesion on one pile's whole shaft, unreduced"}
      symbol: S_t
      holds: kN
      method: {es: Se suma la adherencia de cada estrato de la cabeza a la punta., en: Each layer's adhesion is summed from the head to the tip.}
      reads: [head, pile_perimeter, z_shaft_end, shaft.S_layer, H_lens, layer.behaviour]
    S_tension:
      title: {es: "Resistencia del fuste de un pilote en tensión, sin reducir", en: "Shaft resistance of one pile in tension, unreduced"}
      symbol: S_T
      holds: kN
      method:
        es: Se suma la de cada tramo desde la cabeza hasta donde cuenta el fuste.
        en: Each part's is summed from the head down to where the shaft counts.
      reads: [head, pile_perimeter, z_shaft_end, shaft.T_layer, H_lens, layer.behaviour]
    S_soil:
      title: {es: Resistencia del suelo por metro de perímetro de un bloque, en: Soil strength per metre of a block's perimeter}
      symbol: S_c
      holds: kN/m
      method:
        es: Se suma la resistencia de cada estrato desde donde empieza a contar el fuste hasta la punta.
        en: Each layer's strength is summed from where the shaft begins to count down to the tip.
      reads: [z_shaft, z_shaft_end, shaft.S_per_metre, H_lens, layer.behaviour]
    S_whole_soil:
      title: {es: "Resistencia del suelo en tensión por metro de perímetro, en todo el fuste", en: "Soil strength in tension per metre of perimeter, on the whole shaft"}
      symbol: S_ct
      holds: kN/m
      method: {es: Se suma la resistencia de cada estrato de la cabeza a la punta., en: Each layer's strength is summed from the head to the tip.}
      reads: [head, z_shaft_end, shaft.T_per_metre, H_lens, layer.behaviour]
    c_above:
      title: {es: Cohesión de la arcilla sobre la punta, en: Cohesion of the clay above the tip}
      symbol: c_s
      holds: kPa
      method:
        es: Es la menor cohesión con la que se reúne en el fuste más espesor que el de una lente, sin exceder la del estrato de la punta.
        en: It is the least cohesion at which the shaft passes more than a lens's thickness, and no more than that of the tip's layer.
      reads: [c_at_tip, H_lens, head, tip, shaft.c_shaft, shaft.thickness, layer.behaviour]
    c_on_bell:
      title: {es: Cohesión de la arcilla sobre la campana, en: Cohesion of the clay on the bell}
      symbol: c_c
      holds: kPa
      method:
        es: Es la mayor entre lo alto de la campana y la cima del estrato de apoyo; es cero si la campana queda toda dentro de este.
        en: It is the greatest between the top of the bell and the top of the bearing layer; it is zero if the bell lies wholly within that layer.
      reads: [h_bell, tip, z_bearing_top, shaft.c_shaft, H_lens, layer.behaviour]
    FN_soil:
      title: {es: Fricción negativa en un pilote sin alivio, en: Negative friction on a pile with no relief}
      symbol: FN_0
      holds: kN
      method:
        es: Se suma el arrastre de cada estrato, totalmente movilizado, de la cabeza a la cima del estrato de apoyo, y el empuje sobre la campana si la hay.
        en: Each layer's drag, fully mobilised, is summed from the head to the top of the bearing layer, with the thrust on any bell.
      reads: [belled, FN_bell, head, z_bearing_top, shaft.FN_layer, H_lens, layer.behaviour]
    FN_interior:
      title: {es: Fricción negativa en un pilote interior, en: Negative friction on an interior pile}
      symbol: FN_int
      holds: kN
      method:
        es: Se suma el arrastre de cada estrato, con el alivio de esfuerzos de Zeevaert, de la cabeza a la cima del estrato de apoyo.
        en: Each layer's drag, with Zeevaert's stress relief, is summed from the head to the top of the bearing layer.
      reads: [belled, FN_bell, head, z_bearing_top, shaft.FN_layer_relieved, H_lens, layer.behaviour]

shaft:
  title: {es: Cada estrato a lo largo del fuste, en: Each layer along the shaft}
  kind_of: [stratum]
  within: [layer]
  needs: {K_drag: number, c_shaft: kPa, S_layer: kN, S_per_metre: kN/m, T_layer: kN, T_per_metre: kN/m, f_drag: kPa}
  facts:
    perimeter:
      title: {es: Perímetro del pilote, en: Perimeter of the pile}
      symbol: ω
      holds: m
      method: {es: Es el de un pilote del grupo., en: It is that of one pile of the group.}
      reads: [pile_group.pile_perimeter]
    shaft_counted:
      title: {es: Se pide contar el fuste, en: The shaft is to be counted}
      holds: flag
      method:
        es: Es lo que indica el grupo.
        en: It is what the group states.
      reads: [pile_group.count_shaft]
    H_bed:
      title: {es: Espesor del manto del tramo, en: Thickness of this part's bed}
      symbol: H_m
      holds: m
      method:
        es: Se suman los estratos friccionantes y de roca contiguos; es cero en suelo cohesivo.
        en: The frictional and rock layers in contact are summed; it is zero in cohesive soil.
      reads: [behaviour]
    z_under_floor:
      title: {es: Profundidad de la mitad del tramo bajo el piso, en: Depth of the part's middle below the floor}
      symbol: z
      holds: m
      method:
        es: Se mide desde el piso del sótano o, si no lo hay, desde la superficie.
        en: It is measured from the basement's floor or, with none, from the surface.
      reads: [pile_group.z_basement_floor]
    over_clay:
      title: {es: "Hay arcilla bajo el tramo, a lo largo del pilote", en: "There is clay under this part, along the pile"}
      holds: flag
      method:
        es: Se busca un estrato cohesivo hasta el estrato de apoyo o, en un pilote de fricción, hasta la punta.
        en: A cohesive layer is sought down to the bearing layer or, on a friction pile, to the tip.
      reads: [pile_group.z_settling, stratum.behaviour, stratum.thickness]
    p_v_eff:
      title: {es: Presión vertical efectiva a la mitad del tramo, en: Effective overburden at the part's mid-depth}
      symbol: p′_v
      holds: kPa
      method:
        es: Es la total menos la de poro; en suelo friccionante se resta además la que el sótano quita al pilote menos confinado.
        en: It is the total less the pore pressure; in frictional soil, also less what the basement takes from the least confined pile.
      reads: [behaviour, p_v, site.dry, site.water_table, uplifted.z_floor_over]
    FN_layer:
      title: {es: Fricción negativa del tramo, en: Negative friction of this part}
      symbol: ΔFN
      holds: kN
      method:
        es: "Método de Zeevaert: se integra en el fuste el menor entre la cohesión y K por el esfuerzo vertical efectivo; en un manto que baja con la arcilla, su fricción lateral."
        en: "Zeevaert's method: the lesser of the cohesion and K times the vertical effective stress is integrated over the shaft; in a bed that sinks with the clay, its side friction."
      reads: [c_shaft, f_drag, K_drag, p_v_eff, perimeter]
    FN_layer_relieved:
      title: {es: "Fricción negativa del tramo, con alivio", en: "Negative friction of this part, relieved"}
      symbol: ΔFN
      holds: kN
      method:
        es: "Método de Zeevaert: se integra el menor entre la cohesión y K por el esfuerzo efectivo, restando de este el arrastre acumulado entre el área tributaria."
        en: "Zeevaert's method: the lesser of the cohesion and K times the effective stress is integrated, with that stress lowered by the drag so far over the tributary area."
      reads: [c_shaft, f_drag, K_drag, p_v_eff, perimeter, pile_group.A_tributary]
