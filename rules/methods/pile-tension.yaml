# Only water lifts a slab: the soil dug out lowers the load on friction piles, and never pulls them.
title: {es: Pilotes en tensión, en: Piles in tension}
clause: piles
cited: practice
order: 440

define:
  pile_group:
    is_joined:
      title: {es: Las cabezas están unidas a la estructura, en: The heads are joined to the structure}
      value: not control_piles and not is_inclusion
    W_unsure:
      title: {es: Relleno sobre el cabezal con el que no se cuenta, en: Soil over the cap that is not relied on}
      symbol: W_r
      cases:
        - when: has_cap and z_basement_floor > 0
          value: cap_width * cap_length * p_over_cap
          because: {es: En un sótano o un cajón puede no haberlo, en: In a basement or a box there may be none}
        - otherwise: 0 kN
    U_pile:
      title: {es: Empuje del agua sobre un pilote, en: Buoyancy of one pile}
      symbol: U_p
      cases:
        - {when: belled and u_along_pile > 0, value: u_along_pile * A_p + gamma_w * V_bell}
        - otherwise: u_along_pile * A_p
    p_submerged:
      title: {es: Peso sumergido del suelo entre las cabezas y las puntas, en: Buoyant weight of the soil between heads and tips}
      symbol: p′_b
      value: max(p_v_tip - p_v_head - u_along_pile, 0)

  piled:
    P_lifted:
      title: {es: Carga vertical menos la subpresión, en: Vertical load less the uplift}
      symbol: P_u
      value: P - F_dead * W_unsure - U_group

  pile:
    T_i:
      title: {es: "Tensión en el pilote, descontado su peso", en: "Tension in the pile, less its weight"}
      value: U_pile - (k_P * P_lifted + k_x * M_x + k_y * M_y + F_dead * W_pile)

  # A name that ends in `_each` is the group's mean, where the plain name is this pile's own.
  lifted_pile:
    s:
      title: {es: Parte sísmica que se toma en tensión, en: Seismic share taken in tension}
      value: 1
      clause: friction_piles
    T_capacity:
      title: {es: Capacidad de un pilote en tensión, en: Capacity of one pile in tension}
      symbol: C_t
      cases:
        - {when: is_joined, value: S_tension * F_R_shaft}
        - when: not is_joined
          value: 0 kN
          because: {es: La cabeza de un pilote de control o de una inclusión no está unida a la losa, en: The head of a control pile or of an inclusion is not joined to the slab}
    T_each:
      title: {es: Capacidad media de los pilotes en tensión, en: Mean capacity of the piles in tension}
      symbol: C_tm
      cases:
        - {when: mixed_group and is_joined, value: S_each * F_R_shaft}
        - otherwise: T_capacity
    T_group:
      title: {es: "Tensión en el grupo, descontado el peso de los pilotes", en: "Tension in the group, less the piles' weight"}
      symbol: T_g
      value: n_piles * (U_each - F_dead * W_each) - P_lifted
    W_piles_submerged:
      title: {es: Peso sumergido de los pilotes, en: Buoyant weight of the piles}
      symbol: W′_p
      cases:
        - {when: is_joined, value: n_piles * (W_each - U_each)}
        - {when: not is_joined, value: 0 kN}
      clause: compensated
    T_anchor:
      title: {es: Anclaje que dan los pilotes, en: Anchorage that the piles give}
      symbol: T_a
      value: min(n_piles * T_each, F_flotation * max(A_shared - n_piles * A_p_each, 0) * p_submerged)
      clause: compensated

rules:
  - id: piles.tension
    title: {es: Pilotes en tensión, en: Piles in tension}
    applies_to: [pile_group.lifted_pile]
    when: (is_joined or not has_slab) and T_i > 0
    otherwise: {es: "Ningún pilote queda en tensión, o no están unidos a la losa", en: "No pile is in tension, or they are not joined to the slab"}
    require: T_i < T_capacity
    notes:
      - when: T_capacity <= 0 and not control_piles
        says: {es: "Ningún estrato da resistencia lateral: no cuentan las lentes ni el fuste junto a una campana", en: "No layer gives side resistance: lenses and the shaft beside a bell do not count"}
      - when: U_group > 0
        says: {es: "El agua levanta al grupo con {U_group}", en: "The water lifts the group with {U_group}"}
    figure: most_lifted_pile

  - id: piles.group_tension
    title: {es: Extracción del grupo de pilotes como bloque, en: The group of piles pulled out as a block}
    applies_to: [pile_group.lifted_pile]
    when: is_joined and n_piles > 1 and T_group > 0
    otherwise: {es: "El grupo en conjunto no queda en tensión, o hay un solo pilote", en: "The group as a whole is not in tension, or there is only one pile"}
    let:
      W_block:
        title: {es: Peso sumergido del suelo del bloque, en: Buoyant weight of the block's soil}
        symbol: W′_b
        value: (min(A_block, A_shared) - n_piles * A_p_each) * p_submerged
      S_sides:
        title: {es: Resistencia en las caras del bloque, en: Strength on the block's sides}
        symbol: S_bt
        value: min(block_perimeter, shared_perimeter) * S_sides_each
    require: T_group < F_flotation * W_block + F_R_shaft * S_sides
