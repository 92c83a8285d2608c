slope:
  title: {es: Cada talud, en: Each slope}
  kind_of: [element]
  within: [site]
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
  needs: {F_c_surcharge: number}
  reads: [angle, crack_depth, crack_water, F_c_surcharge, H, in_earthquake, k_h, loaded, r_u, surcharge, z_least,
    z_toe]
