title: {es: La base de un muro como zapata corrida, en: A wall's base as a strip footing}
clause: walls
cited: practice

define:
  wall:
    F_c_base_static:
      title: {es: Factor de carga estático para la capacidad de carga, en: Static load factor for bearing}
      symbol: F_cb,e
      value: max(F_c_wall_static, F_c_dead)
    k_q:
      title: {es: Aumento de la sobrecarga por ser carga viva, en: Increase of the surcharge as a live load}
      value: F_c_live / F_c_base_static

  wall_base:
    width:
      title: {es: Ancho de la zapata, en: Width of the footing}
      symbol: a_x
      value: B
    z_floor:
      title: {es: Nivel desde el que se mide el desplante, en: Level that the base's depth is measured from}
      symbol: z_0
      cases:
        - otherwise: 0 m
          because: {es: Terreno al frente del muro, en: Ground in front of the wall}
    dry:
      title: {es: Sin agua bajo la base, en: No water under the base}
      value: site_dry and h_fill_water == 0
    water_table:
      title: {es: Profundidad del agua bajo el muro, en: Depth of the water under the wall}
      symbol: z_wb
      cases:
        - {when: h_fill_water == 0, value: site_water_table}
        - when: h_fill_water > 0
          value: depth - h_front
          because: {es: El agua del relleno satura el suelo de apoyo, en: The fill's water saturates the bearing soil}
    F_c_base:
      title: {es: Factor de carga para la capacidad de carga, en: Load factor for bearing}
      symbol: F_cb
      cases:
        - {when: not seismic, value: F_c_base_static}
        - {when: seismic, value: "max(F_c, F_c_accidental)"}
    live:
      title: {es: La sobrecarga lleva un factor mayor que los pesos, en: The surcharge has a greater factor than the weights}
      value: not seismic and k_q > 1
    N_base:
      title: {es: Reacción vertical efectiva, en: Effective vertical reaction}
      symbol: N_b
      cases:
        - {when: not laden and not live, value: N + E_v}
        - {when: not laden and live, value: N + E_v + E_v_live}
        - {when: laden and not live, value: N + E_v + g * (W_toe + Q_heel)}
        - {when: laden and live, value: N + E_v + E_v_live + W_toe + k_q * Q_heel}
    M_base:
      title: {es: Momento neto respecto a la puntera, en: Net moment about the toe}
      symbol: M_b
      cases:
        - {when: not laden and not live, value: M_r - M_o}
        - {when: not laden and live, value: M_r - M_o - M_live}
        - {when: laden and not live, value: M_r - M_o + g * (W_toe * b_toe / 2 + M_heel) - k_i * Q_heel * H_plane}
        - {when: laden and live, value: M_r - M_o - M_live + W_toe * b_toe / 2 + k_q * M_heel}
    P:
      title: {es: Carga vertical factorizada, en: Factored vertical load}
      cases:
        - {when: N_base > 0, value: F_c_base * (N_base + U)}
        - when: N_base <= 0
          value: F_c_base * N_base
          because: {es: La subpresión levanta el muro, en: The uplift lifts the wall}
    V:
      title: {es: Cortante factorizado, en: Factored shear}
      cases:
        - {when: not laden and not live, value: F_c_base * abs(F)}
        - {when: laden and not live, value: F_c_base * abs(F + k_i * Q_heel)}
        - {when: live, value: F_c_base * abs(F + E_h_live)}
    M_y:
      title: {es: Momento factorizado respecto al centro de la base, en: Factored moment about the centre of the base}
      value: P * (B / 2 - M_base / N_base)
    M_x:
      title: {es: Momento a lo largo del muro, en: Moment along the wall}
      value: 0 kN-m
