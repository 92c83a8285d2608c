fill:
  title: {es: Cada relleno compactado, en: Each compacted fill}
  kind_of: [element]
  within: [site]
  needs: {G_s: number, w_opt: number}
  facts:
    use: {holds: [embankment, subgrade, road_top], field: use, title: {es: Uso del relleno, en: Use of the fill}}
    specified: {symbol: G_cd, holds: number, shown_in: "%", field: specified, title: {es: Grado de compactación especificado, en: Specified degree of compaction}}
    water_band: {symbol: Δw, holds: number, shown_in: "%", field: water_band, title: {es: Tolerancia de humedad respecto a la óptima, en: Band of water content about the optimum}}
    water_below: {symbol: Δw_sd, holds: number, shown_in: "%", field: water_below, title: {es: Tolerancia de humedad declarada del lado seco, en: Stated band on the dry side}}
    water_above: {symbol: Δw_hd, holds: number, shown_in: "%", field: water_above, title: {es: Tolerancia de humedad declarada del lado húmedo, en: Stated band on the wet side}}
    specific_gravity: {symbol: S_s, holds: number, field: specific_gravity, title: {es: Densidad de sólidos, en: Specific gravity}}
    max_dry_unit_weight: {symbol: γ_dlab, holds: kN/m3, field: max_dry_unit_weight, title: {es: Peso volumétrico seco máximo declarado, en: Stated maximum dry unit weight}}
    optimum_water_content: {symbol: w_lab, holds: number, shown_in: "%", field: optimum_water_content, title: {es: Humedad óptima declarada, en: Stated optimum water content}}
    thickness: {symbol: h, holds: m, shown_in: cm, field: thickness, title: {es: Espesor de la capa, en: Thickness of the layer}}
    cbr: {symbol: VRS, holds: number, shown_in: "%", field: cbr, title: {es: Valor relativo de soporte, en: California bearing ratio}}
    swell: {symbol: ε_exp, holds: number, shown_in: "%", field: swell, title: {es: Expansión, en: Swell}}
    largest_particle: {symbol: D_máx, holds: m, shown_in: cm, field: largest_particle, title: {es: Tamaño máximo de partícula, en: Largest particle}}
    has_points:
      title: {es: Se dan los puntos de la prueba Proctor, en: The Proctor test's points are given}
      holds: flag
      method: {es: Se lee del diseño., en: It is read from the design.}
    gamma_peak:
      title: {es: Peso volumétrico seco en la cima de la curva, en: Dry unit weight at the curve's peak}
      symbol: γ_dc
      holds: kN/m3
      method:
        es: Es el máximo de un spline cúbico natural por los puntos Proctor; el más denso debe tener otro más ligero a cada lado.
        en: It is the maximum of a natural cubic spline through the Proctor points; the densest must have a lighter one on each side.
      reads: [proctor_point.gamma_d, proctor_point.water_content]
    w_peak:
      title: {es: Humedad en la cima de la curva, en: Water content at the curve's peak}
      symbol: w_c
      holds: number
      shown_in: "%"
      printed: no_table
      method:
        es: Se lee en el máximo del spline que pasa por los puntos Proctor.
        en: It is read at the maximum of the spline through the Proctor points.
      reads: [gamma_peak]
    least_degree:
      title: {es: Menor grado de compactación medido, en: Least degree of compaction measured}
      symbol: G_cmín
      holds: number
      shown_in: "%"
      method: {es: Se toma el menor entre todas las calas del relleno., en: The least among all the fill's field tests is taken.}
      reads: [field_test.degree]
    gamma_no_air_at_optimum:
      title: {es: Peso seco sin aire con la humedad óptima, en: Dry weight with no air at the optimum}
      symbol: γ_d0
      holds: kN/m3
      method:
        es: Curva de saturación, G_s γ_w / (1 + w G_s), con la humedad óptima.
        en: The zero-air-voids line, G_s γ_w / (1 + w G_s), at the optimum water content.
      reads: [G_s, gamma_w, w_opt]

compacted:
  title: {es: El suelo de un relleno con cierta humedad, en: A fill's soil at some water content}
  facts:
    gamma_no_air:
      title: {es: Peso seco con saturación total, en: Dry weight with no air voids}
      symbol: γ_d0
      holds: kN/m3
      method:
        es: Curva de saturación, G_s γ_w / (1 + w G_s), con la densidad de sólidos declarada.
        en: The zero-air-voids line, G_s γ_w / (1 + w G_s), with the stated specific gravity.
      reads: [gamma_w, specific_gravity, water_content]

specimen:
  title: {es: Cada espécimen de un relleno, en: Each specimen of a fill}
  kind_of: [compacted]
  facts:
    water_content: {symbol: w, holds: number, shown_in: "%", field: water_content, title: {es: Contenido de agua, en: Water content}}
    dry_unit_weight: {symbol: γ_dm, holds: kN/m3, field: dry_unit_weight, title: {es: Peso volumétrico seco medido, en: Measured dry unit weight}}
    unit_weight: {symbol: γ_m, holds: kN/m3, field: unit_weight, title: {es: Peso volumétrico húmedo, en: Wet unit weight}}
    specimen:
      title: {es: Prueba, en: Test}
      holds: label
      method: {es: Es su nombre o su número en el diseño., en: It is its name or number in the design.}

proctor_point:
  title: {es: Cada punto de la prueba Proctor, en: Each point of the Proctor test}
  kind_of: [specimen, compacted]
  within: [fill]
  needs: {gamma_d: kN/m3}

field_test:
  title: {es: Cada cala, en: Each field test}
  kind_of: [specimen, compacted]
  within: [fill]
  needs: {G_s: number, degree: number}
  facts:
    gamma_d_possible:
      title: {es: Mayor peso seco posible con esa humedad, en: Greatest dry weight possible at that water content}
      symbol: γ_d0
      holds: kN/m3
      method:
        es: Curva de saturación, G_s γ_w / (1 + w G_s), con la humedad de la cala.
        en: The zero-air-voids line, G_s γ_w / (1 + w G_s), at the test's water content.
      reads: [G_s, gamma_w, water_content]

proctor_curve:
  title: {es: Cada punto de la curva Proctor, en: Each point of the Proctor curve}
  kind_of: [compacted]
  within: [fill]
  facts:
    water_content:
      title: {es: Contenido de agua, en: Water content}
      symbol: w
      holds: number
      shown_in: "%"
      method:
        es: Se toman valores equidistantes entre los puntos Proctor extremos, más el óptimo.
        en: Evenly spaced values are taken between the outermost Proctor points, plus the optimum.
      reads: [proctor_point.water_content]
    gamma_d:
      title: {es: Peso volumétrico seco, en: Dry unit weight}
      symbol: γ_d
      holds: kN/m3
      method:
        es: Se lee del spline cúbico natural que pasa por los puntos Proctor.
        en: It is read from the natural cubic spline through the Proctor points.
      reads: [proctor_point.gamma_d, proctor_point.water_content]
