title: {es: Suelo de la punta, en: The soil at the tip}
clause: piles
cited: practice

define:
  layer:
    phi_u:
      title: {es: Ángulo de fricción no drenado de diseño, en: Design undrained friction angle}
      symbol: φ_ud
      cases:
        - {when: given(undrained_friction_angle), value: undrained_friction_angle}
        - otherwise: 0 deg
          because: {es: "No se indica, y se toma igual a cero", en: "Not given, and taken as zero"}
      clause: point_piles

  pile_group:
    z_bearing:
      title: {es: Profundidad a la que se toma el suelo de la punta, en: Depth at which the tip's soil is taken}
      symbol: z_s
      cases:
        - when: not is_point and soil_at_tip != "cohesive"
          value: z_under_lens
          because: {es: La punta queda en una lente delgada, en: The tip lies in a thin lens}
        - otherwise: tip
    B_tip:
      title: {es: Ancho de la punta, en: Width of the tip}
      symbol: B_p
      cases:
        - {when: mixed, value: B_tip_greatest}
        - {when: not mixed and given(bell_diameter), value: bell_diameter}
        - otherwise: size
    p_v_eff_tip:
      title: {es: Presión vertical efectiva al nivel de la punta, en: Effective overburden at the tip}
      symbol: p′_vp
      value: p_v_tip - u_tip
    phi_tip:
      title: {es: Ángulo de fricción de diseño bajo la punta, en: Design friction angle under the tip}
      symbol: φ_p
      value: min(atan(tan_phi_tip), 40 [deg])
      clause: point_piles
