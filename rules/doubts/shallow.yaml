title: {es: Dudas sobre zapatas y losas, en: Doubts about footings and mats}
clause: shallow
cited: practice
order: 335

define:
  neighbour:
    strip_step_slope:
      title: {es: Mayor escalón de una zapata corrida entre el largo de sus tramos, en: Greatest step of a strip over the length of its treads}
      symbol: k_esc
      value: 0.5

rules:
  - id: shallow.step
    title: {es: Cimientos cercanos a distinto nivel, en: Nearby bases at different levels}
    applies_to: [building.neighbour]
    let:
      over_base: gap_to_base < drop_to_base
      over_hole: gap_to_hole < drop_to_hole
    when: over_base or over_hole
    doubt:
      es: "Un cimiento tan cerca de un desnivel puede perder apoyo o empujar lo que está más abajo: profundícelo o aléjelo"
      en: "A base so near a step may lose support or push on what lies lower: deepen it or move it away"
    notes:
      - when: over_base
        says:
          es: "{element} queda {drop_to_base} más arriba que {lower_base}, y a {gap_to_base} de su borde"
          en: "{element} is {drop_to_base} higher than {lower_base}, and {gap_to_base} from its edge"
      - when: over_hole and hole_placed
        says:
          es: "{element} queda {drop_to_hole} más arriba que el fondo de un sótano o excavación, cuyo borde puede estar a {gap_to_hole}"
          en: "{element} is {drop_to_hole} above the floor of a basement or pit, whose edge may be {gap_to_hole} away"
      - when: over_hole and not hole_placed
        says:
          es: "{element} queda {drop_to_hole} más arriba que el fondo de un sótano o excavación, que el diseño no ubica"
          en: "{element} is {drop_to_hole} above the floor of a basement or pit, which the design does not place"
    sizing: barred

  - id: shallow.self_weight
    title: {es: La carga muerta incluye el peso propio, en: The dead load includes the self weight}
    clause: actions
    applies_to: [footing]
    let:
      W_buried:
        title: {es: Peso del suelo que cabe sobre la base, en: Weight of the soil that fits over the base}
        symbol: W_s
        value: p_v * A
    when: weight_included and not counts_as_mat and P_dead < W_buried
    if_given: yes
    doubt:
      es: "La carga muerta es de {P_dead}, y solo la zapata y su relleno pesan al menos {W_buried}. Quite «self_weight» e indique «thickness»"
      en: "The dead load is {P_dead}, and the footing and its fill alone weigh at least {W_buried}. Remove “self_weight” and give “thickness”"
