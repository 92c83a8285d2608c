# The same formulas serve one pile and the block around a group.
title: {es: Capacidad por punta, en: Tip capacity}
clause: point_piles
cited: {1987: course-notes-1987}

define:
  site:
    F_R_tip_cohesive:
      title: {es: Factor de resistencia de la punta en suelo cohesivo, en: Resistance factor of a tip on cohesive soil}
      symbol: F_Rpc
      value: 0.35
      2017: {value: 0.65}
      cited: {1987: course-notes-1987, 2017: recall}
    F_R_point_cohesive:
      title: {es: Factor de resistencia de un pilote de punta en suelo cohesivo, en: Resistance factor of a point pile on cohesive soil}
      symbol: F_Rpp
      value: 0.35
    F_R_tip_frictional:
      title: {es: Factor de resistencia de la punta en suelo friccionante, en: Resistance factor of a tip on frictional soil}
      symbol: F_Rpf
      value: 0.35

  layer:
    n_scale:
      title: {es: Exponente del efecto de escala, en: Exponent of the scale effect}
      symbol: n_e
      cases:
        - {when: 'relative_density < 35 [%]', value: 1}
        - {when: '35 [%] <= relative_density < 67 [%]', value: 2}
        - {when: 'relative_density >= 67 [%]', value: 3}
        - when: not given(relative_density)
          value: 3
          worst_case: yes
          because:
            es: para el efecto de escala se toma el suelo como denso
            en: for the scale effect the soil is taken as dense
      cited: recall

  pile_group:
    N_c_tip:
      title: {es: Coeficiente de capacidad de carga de la punta en suelo cohesivo, en: Bearing factor of a tip on cohesive soil}
      symbol: N_c*
      value: interpolate(min(phi_u_tip, 10 [deg]), (0 [deg], 7), (5 [deg], 9), (10 [deg], 13))
    N_max:
      title: {es: Coeficiente de la punta con empotramiento completo, en: Tip factor at full embedment}
      symbol: N_máx
      value: interpolate_log(phi_tip, (20 [deg], 12.5), (25 [deg], 26), (30 [deg], 55), (35 [deg], 132), (40 [deg], 350))
    N_min:
      title: {es: Coeficiente de la punta sin empotramiento, en: Tip factor with no embedment}
      symbol: N_mín
      value: interpolate_log(phi_tip, (20 [deg], 7), (25 [deg], 11.5), (30 [deg], 20), (35 [deg], 39), (40 [deg], 78))
    tip_in_table:
      title: {es: El suelo de la punta está dentro de la tabla de coeficientes, en: The tip's soil is within the table of factors}
      cases:
        - {when: bearing_soil != "frictional", value: "True"}
        - {when: bearing_soil == "frictional", value: "phi_tip >= 20 [deg] or phi_tip == 0"}
    tip_on_firm_soil:
      title: {es: La punta se apoya en suelo cohesivo firme, en: The tip bears on firm cohesive soil}
      value: bearing_soil == "cohesive" and c_tip > c_firm
      cited: recall
    L_e:
      title: {es: Empotramiento en el estrato de apoyo, en: Embedment in the bearing layer}
      value: max(tip - max(head, z_bearing_top), 0)
    C_p:
      title: {es: Capacidad por punta de un pilote, en: Tip capacity of one pile}
      cases:
        - {when: bearing_soil != "rock", value: (q_tip + p_v_tip) * A_tip * F_re}
        - {when: bearing_soil == "rock", value: q_tip * A_tip}

  tip_formula:
    L_full:
      title: {es: Empotramiento que desarrolla toda la capacidad, en: Embedment that develops the whole capacity}
      symbol: L_máx
      value: 4 * B_tip * tan(45 [deg] + phi_tip / 2)
    N_q_tip:
      title: {es: Coeficiente de capacidad de carga de la punta en suelo friccionante, en: Bearing factor of a tip on frictional soil}
      symbol: N_q*
      value: N_min + (N_max - N_min) * min(1, L_e / L_full)
    q_tip:
      title: {es: Capacidad neta reducida de la punta, en: Net reduced capacity of the tip}
      symbol: q_p
      cases:
        # On firm soil a tip takes the lower factor whatever the pile is called.
        - when: bearing_soil == "cohesive" and (is_point or tip_on_firm_soil)
          value: c_tip * N_c_tip * F_R_point_cohesive
        - when: bearing_soil == "cohesive" and not is_point and not tip_on_firm_soil
          value: c_tip * N_c_tip * F_R_tip_cohesive
        - when: bearing_soil == "rock"
          value: q_rock_tip
          because: {es: "Es una presión admisible, para cargas de servicio", en: "It is an allowable pressure, for service loads"}
        - {when: bearing_soil == "frictional" and phi_tip != 0, value: p_v_eff_tip * N_q_tip * F_R_tip_frictional}
        - when: bearing_soil == "frictional" and phi_tip == 0
          value: 0 kPa
          because: {es: El suelo de la punta no tiene fricción, en: The tip's soil has no friction}
    F_re:
      title: {es: Reducción por efecto de escala, en: Reduction for the scale effect}
      cases:
        - when: bearing_soil == "frictional" and B_tip > 0.5 [m]
          value: ((B_tip + 0.5 [m]) / (2 * B_tip))**n_scale_tip
        - when: tip_on_firm_soil and B_tip > 0.5 [m]
          value: (B_tip + 1 [m]) / (2 * B_tip + 1 [m])
        - otherwise: 1
      cited: recall
