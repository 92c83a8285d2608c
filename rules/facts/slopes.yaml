slope:
  title: {es: Cada talud, en: Each slope}
  kind_of: [element]
  within: [site]
  facts:
    H: {symbol: H, holds: m, field: height, title: {es: Altura del talud, en: Height of the slope}}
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

cut:
  title: {es: "Un talud, o el lado sin ademe de una excavación, en cada caso", en: "A slope, or an open side of a pit, in each case"}
  kind_of: [slip]
  needs: {z_least: m, z_to_know: m}
  facts:
    in_earthquake:
      title: {es: Con sismo, en: With earthquake}
      holds: flag
    loaded:
      title: {es: Con sobrecarga, en: With surcharge}
      holds: flag
    circle_given:
      title: {es: Círculo dado en el diseño, en: Circle given in the design}
      holds: flag
    soil_known:
      title: {es: Se conoce el suelo hasta donde importa, en: The soil is known as deep as it matters}
      holds: flag
      reads: [on_unknown_soil, z_to_know]
    plane_applies:
      title: {es: Corte vertical en un solo estrato seco, en: Vertical cut in one dry layer}
      holds: flag
      reads: [angle, H]
    FS_culmann:
      title: {es: Factor de seguridad del plano crítico, en: Safety factor of the critical plane}
      symbol: FS_C
      holds: number
      reads: [circles]
    plane_angle:
      title: {es: Inclinación del plano crítico, en: Inclination of the critical plane}
      symbol: θ
      holds: deg
      reads: [angle, crack_depth, crack_water, H, in_earthquake, loaded, soil_layers, surcharge, z_least, z_toe]

slope_trial:
  title: {es: El círculo de un talud en cada caso, en: A slope's circle in each case}
  kind_of: [cut, slip]
  within: [slope]
  needs: {F_c_surcharge: number}
  reads: [angle, crack_depth, crack_water, F_c_surcharge, H, in_earthquake, k_h, loaded, r_u, surcharge, z_least,
    z_toe]
