# Each pile under each combination. A rule is checked on the pile that is worst for it.
title: {es: Reparto de la carga entre los pilotes, en: The load that each pile takes}
clause: piles
cited: practice

define:
  piled:
    P_piles:
      title: {es: Carga que se reparte entre los pilotes, en: Load that the piles share}
      symbol: P_g
      cases:
        - {when: is_point, value: P}
        - {when: not is_point, value: P_net}
    Q_d:
      title: {es: Solicitación del grupo, en: Demand on the group}
      symbol: Q_dg
      cases:
        - {when: belled, value: Q_piles + F_c_drag * FN_group + n_piles * W_on_bell}
        - otherwise: Q_piles + F_c_drag * FN_group

  pile:
    Q_i:
      title: {es: "Carga axial en el pilote, con su peso", en: "Axial load on the pile, with its weight"}
      cases:
        - {when: not sheds_load, value: k_P * P_piles + k_x * M_x + k_y * M_y + F_dead * W_pile}
        - {when: sheds_load, value: "min(Q_share, F_dead * control_load) + F_dead * W_pile"}
    FN_i:
      title: {es: Fricción negativa en el pilote, en: Negative friction on the pile}
      cases:
        - {when: relieved and interior, value: FN_interior}
        - otherwise: FN
    Q_d:
      title: {es: Solicitación del pilote, en: Demand on the pile}
      symbol: Q_di
      cases:
        - {when: belled, value: Q_i + F_c_drag * FN_i + W_on_bell}
        - otherwise: Q_i + F_c_drag * FN_i
    Q_seismic:
      title: {es: Parte sísmica de la carga en el pilote, en: Seismic part of the pile's load}
      symbol: Q_Si
      value: k_P * P_seismic + k_x * M_x_seismic + k_y * M_y_seismic
      clause: friction_piles
    usage:
      title: {es: "Solicitación entre capacidad, con la que se elige el pilote que rige", en: "Demand over capacity, which picks the governing pile"}
      symbol: η
      value: Q_d / (C_f + C_p_i)
    Q_tip:
      title: {es: Carga que llega a la punta, en: Load that reaches the tip}
      symbol: Q_p
      value: Q_d - C_f
      clause: point_piles

  heaviest_tip:
    leans_on_tip:
      title: {es: El fuste solo no resiste la carga, en: The shaft alone does not carry the load}
      value: Q_tip > 0 and not slab_alone
