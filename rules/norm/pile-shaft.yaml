title: {es: Capacidad por adherencia, en: Shaft capacity}
clause: friction_piles
cited: {1987: course-notes-1987}

define:
  shaft:
    c_shaft:
      title: {es: Cohesión que actúa en el fuste, en: Cohesion that acts on the shaft}
      symbol: c_u
      cases:
        - {when: behaviour == "cohesive", value: cohesion}
        - when: behaviour != "cohesive"
          value: 0 kPa
          because: {es: El estrato no es cohesivo, en: The layer is not cohesive}
    f:
      title: {es: Adherencia entre el suelo y el pilote, en: Adhesion between soil and pile}
      cases:
        - {when: given(adhesion), value: adhesion * c_shaft}
        - otherwise: c_shaft
      2017:
        cases:
          - {when: bed_holds, value: f_bed}
          - when: given(adhesion) and not bed_holds
            value: min(adhesion * c_shaft, 0.5 * sqrt(max(p_v_eff, 0) * c_shaft))
          - otherwise: min(c_shaft, 0.5 * sqrt(max(p_v_eff, 0) * c_shaft))
      cited: {1987: course-notes-1987, 2017: recall}
    S_layer:
      title: {es: Adherencia del tramo, en: Adhesion of this part}
      symbol: ΔS
      value: perimeter * f * thickness
    S_per_metre:
      title: {es: Resistencia del tramo por metro de perímetro, en: Strength of this part per metre of perimeter}
      symbol: ΔS_c
      value: c_shaft * thickness
      2017:
        cases:
          - {when: bed_holds, value: f_bed * thickness}
          - otherwise: c_shaft * thickness
      cited: {1987: recall, 2017: recall}

  shaft_demand:
    s:
      title: {es: Parte sísmica de la solicitación, en: Seismic share of the demand}
      cases:
        - {when: Q_d > 0, value: "min(max(Q_seismic / Q_d, 0), 1)"}
        - otherwise: 1
    F_R_shaft:
      title: {es: Factor de resistencia del fuste, en: Resistance factor of the shaft}
      symbol: F_Rf
      value: 0.7 * (1 - s / 2)
      2004: {value: 0.70}
      2017: {value: 0.65}
      cited: {1987: course-notes-1987, 2004: recall, 2017: recall}

  pile:
    C_f:
      title: {es: Capacidad por adherencia de un pilote, en: Shaft capacity of one pile}
      cases:
        - {when: not is_point or count_shaft, value: S_pile * F_R_shaft}
        - otherwise: 0 kN
          because: {es: No se cuenta con el fuste, en: The shaft is not counted}
