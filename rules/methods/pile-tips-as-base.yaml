# Three bases are tried: the heaviest tip, the group's block, and the joint block of each cluster of groups.
title: {es: Las puntas como apoyo sobre estratos más profundos, en: The tips as a base on deeper layers}
clause: point_piles
cited: practice

define:
  pile_group:
    W_enclosed:
      title: {es: Peso del suelo que encierra el bloque, en: Weight of the soil that the block encloses}
      symbol: W_s
      cases:
        - {when: has_slab, value: (A_block - n_piles * A_p) * (p_v_tip - p_v_head)}
        - when: not has_slab
          value: A_block * p_v_tip - n_piles * A_p * (p_v_tip - p_v_head)
          because: {es: "Sin losa, incluye el suelo sobre las cabezas", en: "With no slab, it includes the soil over the heads"}
    # The ground cannot hang on a block more than its piles hold up.
    FN_block:
      title: {es: Fricción negativa en el perímetro del bloque, en: Negative friction on the block's perimeter}
      symbol: FN_b
      value: min(FN * block_perimeter / pile_perimeter, FN_group)

  piled:
    Q_block:
      title: {es: Carga del bloque al nivel de las puntas, en: Load of the block at the tips}
      symbol: Q_b
      value: Q_piles + max(F_c_drag * FN_group, W_enclosed + F_c_drag * FN_block) - C_f_group

  joined:
    W_shared:
      title: {es: Peso del suelo en su parte del bloque conjunto, en: Weight of the soil in its share of the joint block}
      symbol: W_st
      cases:
        - {when: has_slab, value: (A_in_joint - n_piles * A_p) * (p_v_tip - p_v_head)}
        - {when: not has_slab, value: A_in_joint * p_v_tip - n_piles * A_p * (p_v_tip - p_v_head)}
    Q_joint_share:
      title: {es: Carga neta que el grupo baja al bloque conjunto, en: Net load that the group brings down to the joint block}
      symbol: Q_ti
      value: >-
        Q_piles + max(F_c_drag * FN_group, W_shared + F_c_drag * min(FN * perimeter_in_joint / pile_perimeter, FN_group))
        - C_f_group - p_v_tip * A_in_joint
    M_x_joint_share:
      title: {es: Momento del grupo alrededor del eje X de ese bloque, en: The group's moment about that block's X axis}
      symbol: M_xti
      cases:
        - {when: turns_as_one, value: M_x + P_piles * joint_y - M_x_bending}
        - {when: not turns_as_one, value: 0 kN-m}
    M_y_joint_share:
      title: {es: Momento del grupo alrededor del eje Y de ese bloque, en: The group's moment about that block's Y axis}
      symbol: M_yti
      cases:
        - {when: turns_as_one, value: M_y - P_piles * joint_x - M_y_bending}
        - {when: not turns_as_one, value: 0 kN-m}

  pile_tips:
    z_floor:
      title: {es: Nivel desde el que se mide la profundidad de las puntas, en: Level that the tips' depth is measured from}
      symbol: z_0
      value: 0 m
    width:
      title: {es: Lado en X o diámetro del apoyo, en: "Side along X, or diameter, of the base"}
      symbol: a_x
      cases:
        - {when: is_joint, value: joint_width}
        - {when: is_block and not is_joint, value: block_width}
        - {when: not is_block, value: B_tip}
    length:
      title: {es: Lado en Y del apoyo, en: Side along Y of the base}
      symbol: a_y
      cases:
        - {when: is_joint, value: joint_length}
        - {when: is_block and not is_joint, value: block_length}
        - {when: not is_block, value: B_tip}
    B:
      title: {es: Lado menor del apoyo, en: Shorter side of the base}
      symbol: B_a
      value: min(width, length)
    L:
      title: {es: Lado mayor del apoyo, en: Longer side of the base}
      symbol: L_a
      value: max(width, length)
    P:
      title: {es: Carga al nivel de las puntas, en: Load at the level of the tips}
      symbol: P_p
      cases:
        - {when: is_joint, value: Q_joint + p_v_tip * width * length}
        - {when: is_block and not is_joint, value: Q_block}
        - {when: not is_block, value: Q_tip}
    V:
      title: {es: Cortante que llega a las puntas, en: Shear that reaches the tips}
      symbol: V_p
      value: 0 kN
    M_x:
      title: {es: Momento alrededor de X al nivel de las puntas, en: Moment about X at the tips}
      symbol: M_xp
      cases:
        - {when: is_joint, value: M_x_joint}
        - {when: is_block and not is_joint, value: M_x_heads + P_piles * block_y - M_x_bending}
        - {when: not is_block, value: 0 kN-m}
    M_y:
      title: {es: Momento alrededor de Y al nivel de las puntas, en: Moment about Y at the tips}
      symbol: M_yp
      cases:
        - {when: is_joint, value: M_y_joint}
        - {when: is_block and not is_joint, value: M_y_heads - P_piles * block_x - M_y_bending}
        - {when: not is_block, value: 0 kN-m}
