title: {es: "Pesos, fuerzas y momentos de un muro, respecto a la puntera", en: "A wall's weights, forces and moments about the toe"}
clause: walls
cited: practice

define:
  wall:
    gamma_wall:
      title: {es: Peso volumétrico del muro, en: Unit weight of the wall}
      symbol: γ_muro
      cases:
        - {when: given(wall_unit_weight), value: wall_unit_weight}
        - otherwise: gamma_concrete
          because: {es: Concreto reforzado, en: Reinforced concrete}
    b_toe:
      title: {es: Ancho medio del suelo sobre la puntera, en: Mean width of the soil over the toe}
      symbol: b_s
      value: toe + front_batter * max(depth - base_thickness, 0) / (height - base_thickness) / 2
    W_toe:
      title: {es: Peso del suelo sobre la puntera, en: Weight of the soil over the toe}
      symbol: W_s
      value: p_toe * b_toe * 1 [m]
    Q_heel:
      title: {es: Sobrecarga sobre el talón, en: Surcharge over the heel}
      symbol: Q_t
      value: q_fill * setback * 1 [m] + Q_strips
    M_heel:
      title: {es: Momento de la sobrecarga sobre el talón, en: Moment of the surcharge over the heel}
      symbol: M_t
      value: q_fill * setback * 1 [m] * (B - setback / 2) + M_strips

  strip_load:
    b_on_heel:
      title: {es: Ancho sobre el talón, en: Width over the heel}
      symbol: b_ft
      value: min(strip_width, max(setback - strip_distance, 0))
    Q_on_heel:
      title: {es: Carga sobre el talón, en: Load over the heel}
      symbol: Q_ft
      value: strip_pressure * b_on_heel * 1 [m]
    M_on_heel:
      title: {es: Momento de la carga sobre el talón, en: Moment of the load over the heel}
      symbol: M_ft
      value: Q_on_heel * (B - setback + strip_distance + b_on_heel / 2)

  wall_case:
    k_i:
      title: {es: Coeficiente de inercia horizontal, en: Coefficient of horizontal inertia}
      cases:
        - {when: seismic, value: k_h}
        - {when: not seismic, value: 0}
    g:
      title: {es: Factor del peso por la inercia vertical, en: Factor of weight for the vertical inertia}
      symbol: k_g
      cases:
        - {when: not seismic, value: 1}
        - {when: seismic and upward, value: 1 - k_v}
        - {when: seismic and not upward, value: 1 + k_v}
      cited: cfe-1993
    F:
      title: {es: Fuerza horizontal, en: Horizontal force}
      value: E_h + k_i * W - E_front
    N:
      title: {es: Peso efectivo sobre la base, en: Effective weight on the base}
      value: g * W - U
    M_o:
      title: {es: Momento de volteo, en: Overturning moment}
      symbol: M_v
      value: M_E + k_i * W * y_W + M_water
    M_r:
      title: {es: Momento resistente, en: Resisting moment}
      value: g * W * x_W + E_v * B
