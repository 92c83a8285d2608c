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
  slope:
    F_R_floor: *resistance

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
