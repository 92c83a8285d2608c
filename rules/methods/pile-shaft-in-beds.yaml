title: {es: "Fuste en roca, en tensión y con fricción negativa", en: "The shaft in rock, in tension and under drag"}
clause: point_piles
cited: practice

define:
  shaft:
    # About half of what is usual for sound rock, to allow for joints. The concrete's bond sets the limit.
    f_rock:
      title: {es: Fricción lateral en roca o toba cementada, en: Side friction in rock or cemented tuff}
      symbol: f_r
      value: min(0.3 * sqrt(100 [kPa] * unconfined_strength), 1000 [kPa])
    bed_drags:
      title: {es: El manto baja con la arcilla que tiene debajo, en: The bed sinks with the clay under it}
      value: in_bed and over_clay and settling
    beta_drag:
      title: {es: Coeficiente de fricción lateral para la fricción negativa, en: Side friction coefficient for drag}
      symbol: β_n
      cases:
        - {when: given(n60) or given(relative_density), value: beta_tested}
        - when: not given(n60) and not given(relative_density)
          value: beta_dense
          worst_case: yes
          because: {es: para la fricción negativa se toma el suelo como compacto, en: for drag the soil is taken as dense}
    f_drag:
      title: {es: Fricción negativa de un manto friccionante o de roca, en: Drag of a frictional or rock bed}
      symbol: f_n
      cases:
        - {when: not bed_drags, value: 0 kPa}
        - {when: bed_drags and in_sand, value: "min(beta_drag * max(p_v - u_mean, 0), f_sand_most)"}
        - {when: bed_drags and not in_sand, value: f_rock}
    f_tension:
      title: {es: Resistencia lateral en tensión, en: Side resistance in tension}
      symbol: f_t
      cases:
        - {when: in_bed, value: 0.7 * f_bed}
        - {when: not in_bed, value: f}
    T_layer:
      title: {es: Resistencia del tramo en tensión, en: Resistance of this part in tension}
      symbol: ΔS_t
      value: perimeter * f_tension * thickness
    T_per_metre:
      title: {es: Resistencia del tramo en tensión por metro de perímetro, en: Resistance of this part in tension per metre of perimeter}
      symbol: ΔS_ct
      cases:
        - {when: in_bed, value: f_tension * thickness}
        - {when: not in_bed, value: S_per_metre}
