# What the p-y curves take of each layer, and how piles in a group weaken them. The curves are Matlock's and API's.
title: {es: El suelo junto a un pilote con carga lateral, en: The soil beside a pile under lateral load}
clause: piles
cited: practice

define:
  layer:
    holds_as_clay:
      title: {es: Resiste lateralmente como arcilla, en: It resists sideways as clay}
      value: given(cohesion) and behaviour == "cohesive"
    holds_as_sand:
      title: {es: Resiste lateralmente como arena, en: It resists sideways as sand}
      value: given(friction_angle) and behaviour == "frictional"
    holds_as_rock:
      title: {es: Resiste lateralmente como roca, en: It resists sideways as rock}
      cases:
        - {when: given(behaviour) and behaviour == "rock", value: given(q_rock)}
        - otherwise: "False"
    without_strength:
      title: {es: No se da su resistencia, en: Its strength is not given}
      value: not (holds_as_clay or holds_as_sand or holds_as_rock)
    without_strain:
      title: {es: Es una arcilla sin ε50, en: It is a clay with no ε50}
      value: holds_as_clay and not given(strain_50)
    c_lateral:
      title: {es: Cohesión ante carga lateral, en: Cohesion under lateral load}
      symbol: c
      cases:
        - {when: holds_as_clay, value: cohesion}
        - when: holds_as_rock
          value: q_rock
          because: {es: La roca se toma como una arcilla dura con su presión admisible, en: Rock is taken as a hard clay with its allowable pressure}
        - otherwise: 0 kPa
    strain_lateral:
      title: {es: Deformación a la mitad de la resistencia, en: Strain at half the strength}
      symbol: ε_50
      shown_in: "%"
      cases:
        - {when: given(strain_50), value: strain_50}
        - when: without_strain
          value: 2 %
          because: {es: La mayor de las usuales, en: The greatest of the usual values}
        - {when: holds_as_rock and not given(strain_50), value: 0.4 %}
        - otherwise: 0
    phi_lateral:
      title: {es: Ángulo de fricción ante carga lateral, en: Friction angle under lateral load}
      symbol: φ
      cases:
        - {when: holds_as_sand, value: "min(friction_angle, 45 [deg])"}
        - otherwise: 0 deg
    n_h_submerged:
      title: {es: Rigidez inicial de la arena sumergida por metro de profundidad, en: Initial stiffness of submerged sand for each metre of depth}
      symbol: n_h
      value: >-
        interpolate(min(phi_lateral, 40 [deg]), (0, 0), (25 [deg], 5400), (30 [deg], 8700), (35 [deg], 22000), (40 [deg], 45000)) * 1 [kN/m3]
    n_h_dry:
      title: {es: Rigidez inicial de la arena sobre el nivel freático por metro de profundidad, en: Initial stiffness of sand above the water table for each metre of depth}
      symbol: n_hs
      value: >-
        max(interpolate(min(phi_lateral, 38 [deg]), (0, 0), (29 [deg], 6800), (33 [deg], 24400), (38 [deg], 61000)) * 1 [kN/m3], n_h_submerged)

  bent_pile:
    s_over_B:
      title: {es: "Separación relativa, hasta la que ya no influye", en: "Relative spacing, up to where it no longer matters"}
      symbol: s/B
      cases:
        - {when: given(pile_spacing), value: "min(max(pile_spacing / size, 1), 8)"}
        - otherwise: 8
    # At 3 and 5 sizes these are AASHTO's. They are extended to piles that touch, and to no effect at 8.
    p_first:
      title: {es: Multiplicador de las curvas en la fila delantera, en: Multiplier of the curves in the leading row}
      symbol: m_1
      value: interpolate(min(s_over_B, 5), (1, 0.3), (3, 0.8), (5, 1))
    p_second:
      title: {es: Multiplicador en la segunda fila, en: Multiplier in the second row}
      symbol: m_2
      value: interpolate(s_over_B, (1, 0.15), (3, 0.4), (5, 0.85), (8, 1))
    p_others:
      title: {es: Multiplicador en las demás filas, en: Multiplier in the other rows}
      symbol: m_3
      value: interpolate(s_over_B, (1, 0.1), (3, 0.3), (5, 0.7), (8, 1))
    p_mean:
      title: {es: Multiplicador medio del grupo, en: Mean multiplier of the group}
      symbol: m
      cases:
        - when: given(pile_spacing)
          value: (n_first_row * p_first + n_second_row * p_second + (n_piles - n_first_row - n_second_row) * p_others) / n_piles
        - otherwise: 1
          because: {es: Es un solo pilote, en: It is a lone pile}
    z_gap:
      title: {es: Hueco que el hundimiento abre bajo el cabezal, en: Gap that subsidence opens under the cap}
      symbol: h_0
      shown_in: cm
      cases:
        # No more emersion than this is allowed, and the piles' capacity asks for the rate if it is missing.
        - {when: is_point and given(subsidence_rate), value: "min(regional_emersion, 30 [cm])"}
        - otherwise: 0 m
    z_held:
      title: {es: Profundidad desde la que el suelo sostiene al pilote, en: Depth from which the soil holds the pile}
      symbol: z_h
      value: head + z_gap
    z_near_head:
      title: {es: Fondo del suelo que toma casi toda la carga lateral, en: Bottom of the soil that takes most of the lateral load}
      symbol: z_5
      value: min(z_held + 5 * size, tip)
    z_confined:
      title: {es: Nivel desde el que se mide el confinamiento, en: Level that confinement is measured from}
      symbol: z_0
      cases:
        - when: has_slab
          value: z_held
          because: {es: No se cuenta con el suelo sobre las cabezas, en: The soil above the heads is not counted}
        - otherwise: z_beside_cap + z_gap
