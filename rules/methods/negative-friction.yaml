title: {es: Fricción negativa, en: Negative friction}
clause: piles
cited: practice
order: 420

define:
  site:
    settling:
      title: {es: El terreno tiene hundimiento regional, en: The ground is subsiding}
      cases:
        - {when: has_future_piezometers, value: "True"}
        - {when: not has_future_piezometers and zone == "I" and not given(subsidence_rate), value: "False"}
        - otherwise: subsidence_rate > 0
    K_drag:
      title: {es: Fricción negativa por unidad de presión efectiva, en: Negative friction per unit of effective stress}
      symbol: K
      value: 0.33

  pile_group:
    FN:
      title: {es: Fricción negativa de diseño en un pilote, en: Design negative friction on one pile}
      cases:
        - {when: given(negative_friction), value: negative_friction}
        - {when: not given(negative_friction) and settling and is_point, value: FN_soil}
        - when: not given(negative_friction) and settling and not is_point
          value: 0 kN
          because:
            es: En la falla, el pilote de fricción penetra en el suelo y la fricción se vuelve positiva
            en: At failure a friction pile plunges, and the friction turns positive
        - when: not given(negative_friction) and not settling
          value: 0 kN
          because: {es: No hay hundimiento regional, en: There is no regional subsidence}
    relieved:
      title: {es: Los pilotes interiores tienen alivio de esfuerzos, en: The interior piles have stress relief}
      cases:
        - {when: not zeevaert, value: "False"}
        - otherwise: is_point and settling and n_interior > 0 and not given(negative_friction)
    FN_group:
      title: {es: Fricción negativa en todo el grupo, en: Negative friction on the whole group}
      symbol: FN_g
      cases:
        - {when: relieved, value: (n_piles - n_interior) * FN + n_interior * FN_interior}
        - otherwise: n_piles * FN
    Q_sustained:
      title: {es: Carga sostenida media en un pilote, en: Mean sustained load on one pile}
      symbol: Q_s
      value: P_on_heads / n_piles + W_pile
      clause: friction_piles
    C_p_nominal:
      title: {es: "Capacidad por punta, sin reducir", en: "Tip capacity, unreduced"}
      symbol: C_p0
      cases:
        - {when: bearing_soil == "cohesive", value: c_tip * N_c_tip * A_tip + p_v_tip * A_p}
        - when: bearing_soil == "frictional" and on_hard_layer and tip_in_table
          value: (q_tip / F_R_tip_frictional + p_v_tip) * A_tip * F_re
        - {when: bearing_soil == "rock" and on_hard_layer, value: C_p}
        - otherwise: p_v_tip * A_p
          because: {es: No se cuenta con una lente ni con un suelo muy suelto, en: A lens or a very loose soil is not relied on}
      clause: friction_piles
    plunges:
      title: {es: El pilote penetra bajo la carga sostenida, en: The pile plunges under the sustained load}
      value: Q_sustained >= Q_ultimate
      clause: friction_piles

rules:
  - id: piles.drag
    title: {es: Fricción negativa en pilotes de punta, en: Negative friction on point piles}
    clause: point_piles
    applies_to: [pile_group]
    when: is_point and (settling or given(negative_friction))
    report: [FN, FN_group]
    figure: drag

  - id: piles.neutral_level
    title: {es: Nivel neutro en pilotes de fricción, en: Neutral level of friction piles}
    clause: friction_piles
    applies_to: [pile_group]
    when: not is_point and settling
    report: [z_neutral, FN_neutral, Q_neutral]
    notes:
      - when: plunges
        says:
          es: "La carga sostenida agota la capacidad del pilote, que penetra en el suelo: no hay fricción negativa"
          en: "The sustained load exhausts the pile, which plunges: there is no negative friction"
    figure: neutral_level
