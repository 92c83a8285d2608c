title: {es: Expansión del fondo, en: Rebound of the floor}
clause: excavations
cited: practice
order: 540

define:
  layer:
    nu_rebound:
      title: {es: Relación de Poisson drenada para la expansión, en: Drained Poisson's ratio for rebound}
      symbol: ν_e
      cases:
        - {when: given(drained_poisson), value: drained_poisson}
        - {when: not given(drained_poisson), value: 0.3}

  pit:
    rim_x:
      title: {es: Lado del borde superior en X, en: Side of the rim along X}
      symbol: b_x
      cases:
        - {when: support == "slope", value: "width + 2 * depth * tan(90 [deg] - angle)"}
        - otherwise: width
    rim_y:
      title: {es: Lado del borde superior en Y, en: Side of the rim along Y}
      symbol: b_y
      cases:
        - {when: support == "slope", value: "length + 2 * depth * tan(90 [deg] - angle)"}
        - otherwise: length
    negligible_relief:
      title: {es: "Alivio despreciable, como parte de la presión efectiva", en: "Negligible relief, as a share of the effective stress"}
      symbol: k_r
      value: 0.1

rules:
  - id: excavation.rebound
    title: {es: Expansión del fondo, en: Rebound of the floor}
    applies_to: [pit]
    when: given(rebound_limit)
    otherwise: {es: "No se fijó un límite en «limits»", en: "No limit is set under “limits”"}
    require: rebound <= rebound_limit
    shown_in: cm

  - id: excavation.expected_rebound
    title: {es: Expansión esperada del fondo, en: Expected rebound of the floor}
    applies_to: [pit]
    report: [rebound]
