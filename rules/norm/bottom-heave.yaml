title: {es: Falla de fondo por cortante, en: Bottom heave}
clause: excavations
cited: {1987: course-notes-1987}
order: 500

define:
  pit:
    F_R: &resistance
      title: {es: Factor de resistencia, en: Resistance factor}
      cases:
        - {when: affects_neighbours, value: 0.5}
        - {when: not affects_neighbours, value: 0.7}
    heaves:
      title: {es: El fondo falla por cortante, en: The floor heaves}
      value: clay_below and p_v + q >= c_u * N_c * F_R
  # The worst that a pit of any plan could do with its floor at the toe.
  slope:
    F_R_floor: *resistance
    r_toe:
      title: {es: Resistencia del fondo de una excavación muy amplia, en: Resistance of a very wide pit's floor}
      symbol: r
      value: c_toe * 5.14 * F_R_floor
    p_driving:
      title: {es: Presión que actúa al nivel del pie, en: Pressure that acts at the toe's level}
      symbol: p
      value: p_toe + q
    toe_heaves:
      title: {es: "Como fondo de una excavación, fallaría por cortante", en: "As a pit's floor, it would heave"}
      value: clay_under_toe and p_driving >= r_toe

rules:
  - id: excavation.heave
    title: {es: Falla de fondo por cortante, en: Bottom heave}
    applies_to: [pit]
    when: clay_below
    otherwise:
      es: No hay suelo cohesivo bajo el fondo hasta una profundidad igual al ancho
      en: There is no cohesive soil under the floor within a depth equal to its width
    require: p_v + q < c_u * N_c * F_R
    figure: heave
