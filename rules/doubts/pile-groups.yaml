title: {es: Dudas sobre los grupos de pilotes, en: Doubts about pile groups}
clause: piles
cited: practice
order: 475

rules:
  - id: piles.head_in_basement
    title: {es: Cabezas sobre el fondo del sótano, en: Heads above the basement's bottom}
    applies_to: [pile_group]
    when: head < z_basement_floor - floor_tolerance
    doubt:
      es: >-
        Las cabezas están a {head} y el sótano llega a {z_basement_floor}: se cuenta con suelo que se excava. Corrija «head» o, si el grupo
        queda fuera del sótano, dé la posición de cada cimiento
      en: >-
        The heads are at {head} and the basement reaches {z_basement_floor}: soil that is dug out is counted. Correct “head” or, if the group
        stands outside the basement, give each foundation's position

  - id: piles.cap_missing
    title: {es: Peso del cabezal, en: Weight of the cap}
    applies_to: [pile_group.governing_pile]
    let:
      W_likely:
        title: {es: "Peso probable del cabezal y su relleno, por pilote", en: "Likely weight of the cap and its fill, for each pile"}
        symbol: W_c
        value: gamma_concrete * (head - z_basement_floor) * (block_width + size) * (block_length + size) / n_piles
      Q_spare:
        title: {es: Reserva del pilote, en: What the pile has to spare}
        symbol: ΔQ
        value: C_p_i + C_f - Q_d
    when: not has_cap and not has_slab and n_piles > 1 and 0 < Q_spare < F_dead * W_likely
    if_given: yes
    doubt:
      es: "No se describe el cabezal, que puede añadir {W_likely} a cada pilote, más de lo que le sobra al más cargado. Indique «cap», o declare que su peso está en la carga muerta"
      en: "No cap is described, which may add {W_likely} to each pile, more than the heaviest has to spare. Give “cap”, or declare that its weight is in the dead load"
    sizing: barred

  - id: piles.overlap
    title: {es: Grupos que comparten terreno, en: Groups that share ground}
    applies_to: [pile_group]
    when: shares_ground
    doubt:
      es: "Se traslapa en planta con {shares_with}, y ambos cuentan con el mismo suelo. Corrija las posiciones, o descríbalos como un solo grupo"
      en: "It overlaps {shares_with} in plan, and both count on the same soil. Correct the positions, or describe them as one group"
    sizing: barred
