# O'Neill and Reese's method, which is recalled to be the norm's from 2017. Before then it only resists tension.
title: {es: Fuste en suelo friccionante y en roca, en: The shaft in frictional soil and in rock}
clause: point_piles
cited: {1987: practice, 2017: recall}

define:
  shaft:
    in_bed:
      title: {es: El tramo está en un manto friccionante o de roca más grueso que una lente, en: This part is in a frictional or rock bed thicker than a lens}
      value: H_bed > H_lens
    beta_dense:
      title: {es: Coeficiente de fricción lateral en suelo compacto, en: Side friction coefficient in dense soil}
      symbol: β_0
      value: min(max(1.5 - 0.24 * sqrt(z_under_floor / 1 [m]), 0.25), 1.2)
    beta_tested:
      title: {es: Coeficiente de fricción lateral según la compacidad, en: Side friction coefficient for the soil's density}
      symbol: β_1
      cases:
        - {when: given(n60), value: "max(beta_dense * min(n60 / 15, 1), 0.25)"}
        - {when: "not given(n60) and relative_density >= 35 [%]", value: beta_dense}
        - {when: "not given(n60) and relative_density < 35 [%]", value: 0.25}
    beta:
      title: {es: Coeficiente de fricción lateral, en: Side friction coefficient}
      symbol: β
      cases:
        - {when: "not (in_sand and given(friction_angle) and friction_angle >= 20 [deg])", value: 0}
        - when: in_sand and friction_angle >= 20 [deg] and not given(n60) and not given(relative_density)
          value: 0.25
          worst_case: yes
          because: {es: para la fricción lateral se toma el suelo como suelto, en: for side friction the soil is taken as loose}
        - otherwise: beta_tested
    in_sand:
      title: {es: El tramo está en un manto friccionante, en: This part is in a frictional bed}
      value: in_bed and behaviour == "frictional"
    f_bed:
      title: {es: Fricción lateral en un manto friccionante o de roca, en: Side friction in a frictional or rock bed}
      symbol: f_m
      cases:
        - {when: not (in_bed and behaviour == "rock"), value: "min(beta * max(p_v_eff, 0), f_sand_most)"}
        - {when: in_bed and behaviour == "rock" and given(unconfined_strength), value: f_rock}
        - when: in_bed and behaviour == "rock" and not given(unconfined_strength)
          value: 0 kPa
          worst_case: yes
          because: {es: no se cuenta con el fuste en esa roca, en: the shaft in that rock is not counted}
    f_sand_most:
      title: {es: Mayor fricción lateral en suelo friccionante, en: Greatest side friction in frictional soil}
      symbol: f_máx
      value: 200 kPa
    bed_holds:
      title: {es: El manto sostiene al pilote, en: The bed holds the pile up}
      value: in_bed and shaft_counted and not bed_drags
      since: 2017
      cited: {2017: recall}
