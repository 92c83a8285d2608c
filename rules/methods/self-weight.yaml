title: {es: Peso propio y relleno, en: Self weight and fill}
clause: actions
cited: practice

define:
  site:
    gamma_concrete:
      title: {es: Peso volumétrico del concreto reforzado, en: Unit weight of reinforced concrete}
      symbol: γ_c
      value: 2.4 t/m3

  shallow:
    z_fill:
      title: {es: Nivel superior del relleno, en: Top of the soil over the foundation}
      symbol: z_r
      cases:
        - {when: kind == "mat" and given(floor), value: "max(floor, z_floor)"}
        - otherwise: z_floor
    fill_unstated:
      title: {es: Se pesa suelo sobre la losa sin saber si lo hay, en: Soil that may not be there is weighed over the slab}
      value: counts_as_mat and not weight_included and not given(floor) and depth > thickness
    W_self:
      title: {es: Peso del cimiento y del relleno, en: Weight of the foundation and the soil over it}
      symbol: W_p
      value: A * (gamma_concrete * thickness + p_fill)
    W_flooded:
      title: {es: Peso del agua en las celdas, en: Weight of the water in the cells}
      symbol: W_w
      value: gamma_w * flooded_volume
      clause: compensated

  pile_group:
    z_over_cap:
      title: {es: Nivel superior del relleno sobre el cabezal, en: Top of the soil over the cap}
      symbol: z_r
      cases:
        - when: not given(cap_floor) and head <= 2.5 [m] and not has_open_pit
          value: 0 m
          because: {es: Superficie del terreno, en: Ground surface}
        - otherwise: cap_floor
    W_self:
      title: {es: Peso del cabezal y del relleno, en: Weight of the cap and the soil over it}
      symbol: W_c
      value: cap_width * cap_length * (gamma_concrete * cap_thickness + p_over_cap)
