title: {es: Compactación de rellenos, en: Compaction of fills}
clause: fills
cited: practice
order: 800

define:
  fill:
    degree_by_use:
      title: {es: Grado de compactación usual para ese uso, en: Usual degree of compaction for that use}
      symbol: G_cu
      shown_in: "%"
      cases:
        - {when: use == "embankment", value: 87 %}
        - {when: use == "subgrade", value: 90 %}
        - {when: use == "road_top", value: 95 %}
      cited: {1987: {source: course-notes-1987, basis: practice}}
    degree_required:
      title: {es: Grado de compactación requerido, en: Degree of compaction required}
      symbol: G_cr
      shown_in: "%"
      cases:
        - when: not given(specified) and given(use)
          value: degree_by_use
          worst_case: yes
          because: {es: se toma el que corresponde al uso, en: that for its use is taken}
        - otherwise: specified
    gamma_d_max:
      title: {es: Peso volumétrico seco máximo, en: Maximum dry unit weight}
      symbol: γ_dmáx
      cases:
        - {when: has_points, value: gamma_peak}
        - {when: not has_points, value: max_dry_unit_weight}
    w_opt:
      title: {es: Humedad óptima, en: Optimum water content}
      symbol: w_ópt
      shown_in: "%"
      cases:
        - {when: has_points, value: w_peak}
        - {when: not has_points, value: optimum_water_content}
    G_s:
      title: {es: Densidad de sólidos o su cota superior, en: Specific gravity or its upper bound}
      symbol: S_s*
      cases:
        - {when: given(specific_gravity), value: specific_gravity}
        - otherwise: specific_gravity_most

  specimen:
    gamma_d:
      title: {es: Peso volumétrico seco, en: Dry unit weight}
      symbol: γ_d
      cases:
        - {when: given(unit_weight), value: unit_weight / (1 + water_content)}
        - otherwise: dry_unit_weight

  field_test:
    degree:
      title: {es: Grado de compactación, en: Degree of compaction}
      symbol: G_c
      shown_in: "%"
      value: gamma_d / gamma_d_max
    band:
      title: {es: Tolerancia de humedad de ese lado de la óptima, en: Band on that side of the optimum}
      symbol: Δw_adm
      shown_in: "%"
      cases:
        - {when: given(water_below) and water_content < w_opt, value: water_below}
        - {when: given(water_above) and water_content >= w_opt, value: water_above}
        - otherwise: water_band
    within_band:
      title: {es: La humedad está dentro de la tolerancia, en: The water content is within its band}
      value: abs(water_content - w_opt) <= band

rules:
  - id: fill.proctor
    title: {es: Prueba Proctor y calas, en: Proctor test and field tests}
    applies_to: [fill]
    when: given(gamma_d_max)
    report: [gamma_d_max, w_opt]
    show: [least_degree]
    figure: proctor
    worked: first

  - id: fill.compaction
    title: {es: Grado y humedad de compactación, en: Degree of compaction and water content}
    applies_to: [fill.field_test]
    let:
      too_loose:
        title: {es: La cala no alcanza el grado requerido, en: The test falls short of the degree required}
        value: degree < degree_required
    # A test that is too loose fails on its degree, whatever else is wrong or unknown.
    provided:
      - that: too_loose or within_band
        otherwise: fail
        because: &outside_band
          es: "La humedad, {water_content}, se aparta de la óptima, {w_opt}, más que la tolerancia de {band}"
          en: "The water content, {water_content}, is further from the optimum of {w_opt} than the band of {band}"
      - that: too_loose or gamma_d <= gamma_d_possible
        otherwise: undetermined
        because:
          es: "La cala queda arriba de la curva de saturación total: con {water_content} de agua, el peso seco no puede pasar de {gamma_d_possible} y se midió {gamma_d}. Repítala, o revise la densidad de sólidos"
          en: "The test lies above the zero-air-voids line: at {water_content} of water the dry weight cannot exceed {gamma_d_possible}, and {gamma_d} was measured. Repeat it, or check the specific gravity"
      - that: degree <= 110 [%]
        otherwise: undetermined
        because:
          es: "Un grado de compactación de {degree} no es verosímil: la prueba Proctor no es de este material, o hay un error de unidades"
          en: "A degree of compaction of {degree} is not credible: the Proctor test is of another soil, or a unit is wrong"
    require: degree >= degree_required
    shown_in: "%"
    notes:
      - when: too_loose and not within_band
        says: *outside_band
      - when: not given(specific_gravity)
        says:
          es: "Sin «specific_gravity», la curva de saturación total se traza con {G_s} y solo descarta errores gruesos"
          en: "With no “specific_gravity”, the zero-air-voids line is drawn for {G_s} and rules out only gross errors"
    figure: compaction
