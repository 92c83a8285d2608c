# C_p is the tip's capacity in undisturbed ground. It is scaled down here, so that a pack may still amend it.
title: {es: Confinamiento de las puntas bajo un sótano, en: Confinement of tips under a basement}
clause: point_piles
cited: practice

define:
  tip_formula:
    N_confined:
      title: {es: Capacidad neta de la punta por unidad de esfuerzo efectivo, en: Net capacity of the tip per unit of effective stress}
      symbol: N′
      cases:
        - {when: bearing_soil == "frictional", value: q_tip / p_v_eff_tip}
        - when: bearing_soil != "frictional"
          value: 0
          because: {es: La cohesión no depende del confinamiento, en: Cohesion does not depend on confinement}

  pile_group:
    floats_in_clay:
      title: {es: "Son de fricción en arcilla, que conserva su esfuerzo inalterado", en: "They are friction piles in clay, which keeps its undisturbed stress"}
      value: not is_point and soil_at_tip == "cohesive"
    C_p_mean:
      title: {es: Capacidad media por punta en su lugar, en: Mean tip capacity where the piles stand}
      symbol: C_pm
      cases:
        - {when: floats_in_clay or bearing_soil == "rock" or relief_mean == 0, value: C_p}
        - otherwise: C_p * (1 - (N_confined + 1) * relief_mean / (q_tip + p_v_tip))

  pile:
    C_p_i:
      title: {es: Capacidad por punta de este pilote, en: Tip capacity of this pile}
      symbol: C_pi
      cases:
        - {when: bearing_soil != "rock" and (floats_in_clay or relief_i == 0), value: C_p}
        - when: bearing_soil == "rock"
          value: F_c_rock * C_p
          because: {es: La carga admisible en roca toma el factor de las cargas, en: The allowable load on rock takes the loads' factor}
        - otherwise: C_p * (1 - (N_confined + 1) * relief_i / (q_tip + p_v_tip))
