title: {es: Propiedades inverosímiles de muros y rellenos, en: Unlikely values of walls and fills}
clause: walls
cited: practice
order: 970

rules:
  - id: wall.fill_values
    title: {es: Relleno de muro inverosímil, en: Unlikely fill behind a wall}
    applies_to: [wall.fill_layer]
    let: {loose_and_strong: "not said_to_be_compacted and friction_angle > 38 [deg]"}
    when: unit_weight < 0.8 [t/m3] or gamma_wet > unit_weight_most or friction_angle > friction_angle_most or loose_and_strong
    if_given: yes
    doubt:
      es: "Un peso de {unit_weight} ({gamma_wet} bajo el agua) con un ángulo de fricción de {friction_angle} es muy raro en un relleno ({fill_layer}); revise los valores y sus unidades"
      en: "A weight of {unit_weight} ({gamma_wet} under water) with a friction angle of {friction_angle} is very rare in a fill ({fill_layer}); check the values and their units"
    notes:
      - {when: loose_and_strong, says: {es: Se indica que no se compacta, en: It is said not to be compacted}}

  - id: wall.weak_fill
    title: {es: Relleno de muro con muy poca fricción, en: A wall's fill with very little friction}
    applies_to: [wall.fill_layer]
    when: cohesion == 0 and friction_angle < 15 [deg]
    warn:
      es: "Un ángulo de fricción de {friction_angle} es muy bajo para un relleno sin cohesión ({fill_layer})"
      en: "A friction angle of {friction_angle} is very low for a fill with no cohesion ({fill_layer})"

  - id: wall.unit_weight
    title: {es: Peso volumétrico del muro inverosímil, en: Unlikely unit weight of a wall}
    applies_to: [wall]
    when: not 1.2 [t/m3] <= wall_unit_weight <= unit_weight_most
    if_given: yes
    doubt:
      es: "Ningún concreto ni mampostería usual pesa {wall_unit_weight}; revise la unidad"
      en: "No usual concrete or masonry weighs {wall_unit_weight}; check the unit"

  - id: fill.unit_weight
    title: {es: Peso seco máximo demasiado bajo, en: A maximum dry weight that is too low}
    clause: fills
    applies_to: [fill]
    when: gamma_d_max < unit_weight_least
    if_given: yes
    doubt: &no_such_fill
      es: "Ningún suelo compactado pesa {gamma_d_max}; revise la unidad"
      en: "No compacted soil weighs {gamma_d_max}; check the unit"

  - id: fill.high_unit_weight
    title: {es: Peso seco máximo demasiado alto, en: A maximum dry weight that is too high}
    clause: fills
    applies_to: [fill]
    when: gamma_d_max > unit_weight_most
    warn: *no_such_fill
