title: {es: Carga en los troqueles, en: Load on the struts}
clause: braced_cuts
cited: practice
order: 530

define:
  layer:
    K_a_braced:
      title: {es: Coeficiente de empuje activo, en: Active coefficient}
      symbol: K_a
      value: tan(45 [deg] - friction_angle / 2)**2

  pit:
    gamma_sides:
      title: {es: Peso volumétrico medio en las paredes, en: Mean unit weight in the sides}
      symbol: γ
      value: p_v / depth
    c_cut:
      title: {es: Cohesión que rige junto al corte, en: Cohesion that governs beside the cut}
      symbol: c
      cases:
        - {when: clay_beside and clay_below, value: "min(c_beside, c_u)"}
        - {when: clay_beside and not clay_below, value: c_beside}
        - {when: not clay_beside and clay_below, value: c_u}
    deep_soft:
      title: {es: Hay arcilla blanda bajo el fondo, en: There is soft clay under the floor}
      value: clay_below and p_v > 4 * c_u

rules:
  - id: excavation.struts
    title: {es: Carga en los troqueles, en: Load on the struts}
    applies_to: [pit.strut]
    otherwise: {es: La excavación no está ademada, en: The excavation is not braced}
    let: &load
      as_clay:
        title: {es: Se aplica la envolvente de arcilla, en: The clay envelope applies}
        value: clay_beside or deep_soft
      R_soil:
        title: {es: Reacción por el suelo, en: Reaction to the soil}
        symbol: R_s
        cases:
          - {when: as_clay and sand_beside, value: "max(R_clay, R_sand)"}
          - {when: as_clay and not sand_beside, value: R_clay}
          - {when: not as_clay, value: R_sand}
      K_q:
        title: {es: Coeficiente de empuje de la sobrecarga, en: Lateral coefficient of the surcharge}
        cases:
          - {when: as_clay, value: 1}
          - {when: not as_clay, value: K_a}
      Q_strut:
        title: {es: Carga factorizada en un troquel, en: Factored load on one strut}
        symbol: Q_t
        value: (F_c_dead * (R_soil + R_water) + K_q * q * h_carried) * strut_spacing
    require: Q_strut < strut_capacity

  # Just under the first strut the wall is still a cantilever, which that strut does not yet hold.
  - id: excavation.struts_while_digging
    title: {es: Carga en los troqueles durante la excavación, en: Load on the struts while digging}
    applies_to: [excavation.strut_while_digging]
    when: given(strut_capacity) and depth < final_depth and depth >= min(z_second_strut, 2 * z_first_strut)
    otherwise: {es: No hay etapas intermedias con troqueles que revisar, en: There is no stage on the way with struts to check}
    let: *load
    require: Q_strut < strut_capacity
