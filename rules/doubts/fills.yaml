title: {es: Dudas sobre los rellenos, en: Doubts about the fills}
clause: fills
cited: practice
order: 820

rules:
  - id: fill.low_specification
    title: {es: Compactación especificada menor que la usual, en: Specified compaction below the usual}
    cited: {1987: {source: course-notes-1987, basis: practice}}
    applies_to: [fill]
    when: specified < degree_by_use
    if_given: yes
    doubt:
      es: "Se especifica una compactación de {specified}; lo usual para ese uso ({use}) es {degree_by_use}: revise «specified»"
      en: "A compaction of {specified} is specified; the usual for that use ({use}) is {degree_by_use}: check “specified”"

  - id: fill.optimum_air_voids
    title: {es: Óptimo arriba de la curva de saturación total, en: Optimum above the zero-air-voids line}
    applies_to: [fill]
    when: gamma_d_max > gamma_no_air_at_optimum
    warn:
      es: "El peso seco máximo, {gamma_d_max}, es imposible con {w_opt} de agua: sin aire sería {gamma_no_air_at_optimum}"
      en: "The maximum dry weight, {gamma_d_max}, is impossible at {w_opt} of water: with no air it would be {gamma_no_air_at_optimum}"

  - id: fill.point_air_voids
    title: {es: Punto Proctor arriba de la curva de saturación total, en: Proctor point above the zero-air-voids line}
    applies_to: [fill.proctor_point]
    when: gamma_d > gamma_no_air
    warn:
      es: "El {specimen} de la prueba Proctor, con {gamma_d} y {water_content} de agua, queda arriba de la curva de saturación total ({gamma_no_air})"
      en: "The Proctor test's {specimen}, at {gamma_d} and {water_content} of water, lies above the zero-air-voids line ({gamma_no_air})"
