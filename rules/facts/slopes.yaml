slope:
  title: {es: Cada talud, en: Each slope}
  kind_of: [element]
  within: [site]
  needs: {d_loading: m, z_loading_tips: m, z_served: m}
  facts:
    H:
      title: {es: Altura del talud, en: Height of the slope}
      symbol: H
      holds: m
      field: height
      method:
        es: Es la declarada, o el desnivel entre los puntos más alto y más bajo de la línea del terreno.
        en: It is the stated one, or the rise from the lowest to the highest point of the ground line.
    angle: {symbol: β, holds: deg, field: angle, title: {es: Ángulo del talud, en: Angle of the slope}}
    affects_neighbours: {holds: flag, field: affects_neighbours, worst: yes, title: {es: Una falla afectaría a vecinos o servicios, en: A failure would affect neighbours or services}}
    neighbour_distance: {symbol: d_v, holds: m, field: neighbour_distance, title: {es: Distancia a la construcción vecina, en: Distance to the neighbouring building}}
    surcharge: {symbol: q_0, holds: kPa, field: surcharge, title: {es: Sobrecarga en la corona, en: Surcharge behind the crest}}
    k_h: {symbol: k_h, holds: number, field: seismic_coefficient, title: {es: Coeficiente sísmico horizontal, en: Horizontal seismic coefficient}}
    r_u: {symbol: r_u, holds: number, field: pore_pressure_ratio, title: {es: Relación de presión de poro, en: Pore pressure ratio}}
    crack_depth: {symbol: z_g0, holds: m, field: crack.depth, title: {es: Profundidad de la grieta de tensión, en: Depth of the tension crack}}
    crack_water: {symbol: h_g, holds: m, field: crack.water, title: {es: Altura del agua en la grieta, en: Height of the water in the crack}}
    z_toe:
      title: {es: Profundidad del pie, en: Depth of the toe}
      symbol: z_pie
      holds: m
      method:
        es: Se mide de la superficie del sitio, que es la corona si no se indica otra, al punto más bajo del terreno.
        en: It is measured from the site's surface, which is the crest unless another is given, down to the ground's lowest point.
      reads: [H]
    cover_in_profile:
      title: {es: Espesor del suelo débil superficial en el perfil, en: Thickness of the weak top soil in the profile}
      symbol: h_per
      holds: m
      method:
        es: Llega al primer estrato más resistente que el superficial, bajo el peso de este; es cero si no hay.
        en: It reaches the first layer that is stronger than the top one under that one's weight; it is zero if there is none.
      reads: [layer.c_slip, layer.phi_slip]
    cover_at_crest:
      title: {es: Espesor de ese suelo en la corona, en: Thickness of that soil at the crest}
      symbol: h_cor
      holds: m
      method: {es: Se mide en la sección del talud., en: It is measured in the slope's section.}
      reads: [cover_in_profile]
    z_water_line:
      title: {es: "Profundidad de la línea de agua del talud", en: "Depth of the slope's water line"}
      symbol: z_la
      holds: m
      field: water_line
      method:
        es: Se mide de la superficie del sitio al punto más alto de la línea.
        en: It is measured from the site's surface to the line's highest point.
    n_anchor_rows:
      title: {es: "Niveles de anclas", en: "Rows of anchors"}
      symbol: n_a
      holds: number
      field: anchors
      method:
        es: Se cuentan los del diseño.
        en: Those of the design are counted.
    T_anchor:
      title: {es: "Mayor fuerza de un ancla", en: "Greatest force of one anchor"}
      symbol: T_máx
      holds: kN
      field: anchors
      method:
        es: Se comparan los niveles; es cero sin anclas.
        en: The rows are compared; it is zero with no anchors.
    T_row:
      title: {es: "Mayor fuerza de un nivel de anclas por metro", en: "Greatest force of a row of anchors per metre"}
      symbol: t_máx
      holds: kN/m
      field: anchors
      method:
        es: Es la fuerza de un ancla entre su separación; cero sin anclas.
        en: It is one anchor's force over the spacing; zero with no anchors.
    p_toe:
      title: {es: "Presión vertical total al nivel del pie", en: "Total vertical pressure at the toe's level"}
      symbol: p_v
      holds: kPa
      method:
        es: Se suma el peso de los estratos del sitio hasta esa profundidad.
        en: The weight of the site's layers down to that depth is summed.
      reads: [z_toe, stratum.weight]
    clay_under_toe:
      title: {es: "Hay suelo cohesivo bajo el pie", en: "There is cohesive soil under the toe"}
      holds: flag
      method:
        es: Basta un estrato cohesivo entre el pie y el fondo del perfil.
        en: One cohesive layer between the toe and the bottom of the profile is enough.
      reads: [z_toe, layer.behaviour]
    c_toe:
      title: {es: "Cohesión bajo el pie", en: "Cohesion under the toe"}
      symbol: c_u
      holds: kPa
      method:
        es: Se promedian por espesores los estratos cohesivos, del pie a cada contacto, y se toma el menor promedio.
        en: The cohesive layers are averaged by thickness, from the toe to each contact, and the least mean is taken.
      reads: [clay_under_toe, stratum.mean_cohesion]
    u_unbalanced:
      title: {es: "Subpresión que el suelo del pie no equilibra", en: "Uplift that the soil at the toe does not balance"}
      symbol: Δu
      holds: kPa
      method:
        es: En cada estrato permeable bajo el pie, a la presión de poro del sitio se le resta el peso del suelo que lo cubre; rige el mayor valor, o cero.
        en: For each permeable layer under the toe, the weight of the soil that covers it is taken from the site's pore pressure; the greatest governs, or zero.
      reads: [z_toe, firm_base_permeable, layer.carries_water, site.dry, site.water_table, stratum.top, stratum.weight]
    n_near:
      title: {es: "Cimientos que cargan el talud", en: "Foundations that load the slope"}
      symbol: n_c
      holds: number
      method:
        es: Se cuentan los que se apoyan arriba del pie, o cuyos pilotes no bajan lo suficiente, y tienen su borde a la distancia de influencia de la corona o menos.
        en: Those are counted that bear above the toe, or whose piles do not go deep enough, and whose edge is within the distance of influence of the crest.
      reads: [d_loading, z_loading_tips, z_toe]
    near_names:
      title: {es: "Claves de esos cimientos", en: "Ids of those foundations"}
      holds: label
      method:
        es: Se enlistan los primeros.
        en: The first few are listed.
      reads: [n_near]

cut:
  title: {es: "Un talud, o el lado sin ademe de una excavación, en cada caso", en: "A slope, or an open side of a pit, in each case"}
  kind_of: [slip]
  needs: {z_least: m, z_to_know: m}
  facts:
    in_earthquake:
      title: {es: Con sismo, en: With earthquake}
      holds: flag
      method: {es: Este caso se agrega cuando el talud tiene coeficiente sísmico., en: This case is added when the slope has a seismic coefficient.}
    loaded:
      title: {es: Con sobrecarga, en: With surcharge}
      holds: flag
      method: {es: "Si hay sobrecarga, se analiza con ella y sin ella.", en: "Where there is a surcharge, the cut is analysed with it and without."}
    circle_given:
      title: {es: Círculo dado en el diseño, en: Circle given in the design}
      holds: flag
      method:
        es: El círculo que dé el diseño se analiza aparte y no sustituye a la búsqueda.
        en: A circle that the design gives is analysed apart and does not replace the search.
    with_foundations:
      title: {es: "Con la carga de los cimientos", en: "With the foundations' load"}
      holds: flag
      method:
        es: Este caso se agrega a un talud cuando el diseño tiene zapatas, losas o pilotes.
        en: This case is added to a slope when the design has footings, mats or piles.
    soil_known:
      title: {es: Se conoce el suelo hasta donde importa, en: The soil is known as deep as it matters}
      holds: flag
      method:
        es: Sí, cuando hay base firme, o el perfil llega a la profundidad requerida y el círculo no toca su fondo; si no, queda indeterminado.
        en: Yes, when there is a firm base, or the profile reaches the depth required and the circle does not touch its bottom; otherwise it is undetermined.
      reads: [firm_base, on_unknown_soil, z_to_know]
    plane_applies:
      title: {es: Corte vertical en un solo estrato seco, en: Vertical cut in one dry layer}
      holds: flag
      method:
        es: Sí, cuando el corte es vertical y queda en el primer estrato y sobre el agua, sin sismo, anclas, franjas de carga ni círculo dado.
        en: Yes, when the cut is vertical and lies in the first layer and above the water, with no earthquake, anchors, strip loads or given circle.
      reads: [angle, H, site.water_table]
    FS_culmann:
      title: {es: Factor de seguridad del plano crítico, en: Safety factor of the critical plane}
      symbol: FS_C
      holds: number
      method:
        es: "Método de Culmann: la cuña plana más desfavorable por el pie, con la sobrecarga y la grieta de tensión."
        en: "Culmann's method: the worst plane wedge through the toe, with the surcharge and the tension crack."
      reads: [circles]
    plane_angle:
      title: {es: Inclinación del plano crítico, en: Inclination of the critical plane}
      symbol: θ
      holds: deg
      method:
        es: Es la del plano por el pie que da el menor factor en el método de Culmann.
        en: It is that of the plane through the toe that gives the least factor in Culmann's method.
      reads: [angle, crack_depth, crack_water, H, in_earthquake, loaded, soil_layers, surcharge, z_least, z_toe]

slope_trial:
  title: {es: El círculo de un talud en cada caso, en: A slope's circle in each case}
  kind_of: [cut, slip]
  within: [slope]
  needs: {F_c_surcharge: number, crest_run: m, q_unstated: kPa}
  reads: [angle, crack_depth, crack_water, F_c_surcharge, H, in_earthquake, k_h, loaded, r_u, surcharge, z_least,
    z_toe, crest_run, n_near, q_unstated, with_foundations, shallow_base.P, piled.P, shallow.metres_run]
