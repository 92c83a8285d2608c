title: {es: Dudas sobre las excavaciones, en: Doubts about the excavations}
clause: braced_cuts
cited: practice
order: 570

define:
  excavation:
    d_clear:
      title: &clear {es: Distancia desde la que un vecino queda a salvo del corte, en: Distance from which a neighbour is clear of the cut}
      symbol: d_mín
      value: 2 * final_depth
      clause: excavations
    cut_on_boundary:
      title: &on_boundary {es: El corte aloja un cimiento de colindancia, en: The cut holds a boundary foundation}
      value: adjoining and z_on_boundary >= 0.9 * final_depth
      clause: excavations
    neighbour_near: &near
      title: {es: Puede haber una construcción vecina al alcance del corte, en: A neighbouring building may be within the cut's reach}
      cases:
        - {when: given(neighbour_distance), value: neighbour_distance < d_clear or cut_on_boundary}
        - otherwise: adjoining
      clause: excavations
  slope:
    d_clear: {title: *clear, symbol: d_mín, value: 2 * H, clause: excavations}
    cut_on_boundary: {title: *on_boundary, value: adjoining and z_on_boundary >= 0.9 * H, clause: excavations}
    neighbour_near: *near

rules:
  - id: excavation.stage
    title: {es: La excavación descrita es la del sótano, en: The pit described is the basement's}
    clause: excavations
    applies_to: [building.dug_level]
    let:
      # A tenth is allowed, since the basement's plan may be an estimate.
      too_short: pit_long < 0.9 * level_short
      too_narrow: pit_short < min(2 [m], level_short)
    when: dug_as_a_pit and (too_short or too_narrow)
    doubt:
      es: "A {level_depth} de profundidad el sótano mide {level_short} × {level_long}, y la excavación que llega ahí, solo {pit_short} × {pit_long}. Describa el área más grande que esté abierta a la vez o, si se excava por tableros de ese tamaño, declárelo"
      en: "At a depth of {level_depth} the basement measures {level_short} × {level_long}, and the pit that gets there only {pit_short} × {pit_long}. Describe the largest area that is open at once or, if it is dug in panels of that size, declare so"

  - id: excavation.affects
    title: {es: El corte no afecta a los vecinos, en: The cut does not affect the neighbours}
    clause: excavations
    applies_to: [excavation, slope]
    when: not affects_neighbours and neighbour_near
    doubt:
      es: "Se indica que una falla no afectaría a los vecinos, y para eso deben estar a {d_clear} del borde o más"
      en: "A failure is said not to affect the neighbours, and for that they must be {d_clear} or more from the rim"
    notes:
      - when: cut_on_boundary
        says:
          es: "Hay un cimiento de colindancia a {z_on_boundary} de profundidad"
          en: "There is a boundary foundation at a depth of {z_on_boundary}"
      - when: given(neighbour_distance) and not cut_on_boundary
        says:
          es: "Están a {neighbour_distance}: corrija «affects_neighbours»"
          en: "They are {neighbour_distance} away: correct “affects_neighbours”"
      - when: not given(neighbour_distance)
        says:
          es: "Nada descarta una construcción colindante: indique «neighbour_distance» o corrija «affects_neighbours»"
          en: "Nothing rules out an adjoining building: give “neighbour_distance”, or correct “affects_neighbours”"

  - id: excavation.neighbour_load
    title: {es: Peso de los vecinos junto al corte, en: Weight of the neighbours beside the cut}
    clause: excavations
    applies_to: [excavation, slope]
    when: not given(surcharge) and neighbour_near
    doubt:
      es: "Puede haber una construcción a menos de {d_clear} del borde, y solo se cuenta con la sobrecarga mínima de {q_least}. Indique su peso en «surcharge», o su «neighbour_distance»"
      en: "A building may stand within {d_clear} of the rim, and only the least surcharge of {q_least} is counted. Give its weight as “surcharge”, or its “neighbour_distance”"

  - id: excavation.tight_sand
    title: {es: Estrato friccionante declarado impermeable, en: A frictional layer said to be tight}
    clause: uplift
    applies_to: [layer]
    when: has_excavation and not dry and layer_bottom > water_table and behaviour == "frictional" and not permeable
    if_given: yes
    doubt:
      es: "Es friccionante y baja hasta {layer_bottom}, con el nivel freático a {water_table}. Al declararlo impermeable no se revisan su subpresión ni su tubificación: corrija «permeable»"
      en: "It is frictional and goes down to {layer_bottom}, with the water table at {water_table}. Calling it tight leaves its uplift and piping unchecked: correct “permeable”"

  - id: excavation.unbounded_settlement
    title: {es: Asentamiento junto al corte fuera de la gráfica de Peck, en: Unbounded settlement beside the cut}
    applies_to: [pit]
    when: support == "braced" and near_heave
    warn:
      es: Con el fondo tan cerca de la falla, la gráfica de Peck no permite estimar el asentamiento junto al corte
      en: With the floor so near failure, Peck's chart sets no bound on the settlement beside the cut

  - id: excavation.undescribed
    title: {es: Excavación sin describir, en: Excavation not described}
    clause: excavations
    applies_to: [building.digging]
    # What building.excavation leaves: holes for single foundations, from the surface or from a basement's floor.
    when: (z_to_dig <= depth_light or z_to_dig <= z_described) and deepest_dug > z_described and deepest_dug - min(z_to_dig, z_described) > depth_light
    warn:
      es: "Para construir la cimentación hay que excavar hasta {deepest_dug}, y esa excavación no se revisó: descríbala en «excavations»"
      en: "Building the foundation means digging to {deepest_dug}, and that excavation was not checked: describe it under “excavations”"
