wall_thrust:
  title: {es: El empuje estático sobre un muro, en: The static thrust on a wall}
  within: [wall]
  needs: {H_plane: m, by_wedge: flag, delta: deg, h_water: m, q_fill: kPa, k_q: number}
  facts:
    E_h0:
      title: {es: Empuje estático horizontal de suelo y agua, en: Static horizontal thrust of soil and water}
      symbol: E_h0
      holds: kN
      reads: [by_wedge, c_fill, delta, gamma_wet_fill, H_plane, h_water, K_rest, phi_fill, q_fill, Q_strips,
        restrained, roller, fill_soil.thickness, fill_soil.unit_weight]
    E_water:
      title: {es: Empuje del agua del relleno, en: Thrust of the water in the fill}
      symbol: E_w
      holds: kN
      reads: [E_h0]
    E_0:
      title: {es: Empuje estático del suelo, en: Static thrust of the soil}
      symbol: E_0
      holds: kN
      reads: [E_h0]
    M_0:
      title: {es: Momento del empuje estático horizontal respecto al desplante, en: Moment of the static horizontal thrust about the base}
      symbol: M_0
      holds: kN-m
      reads: [E_h0]
    E_h_live:
      title: {es: Empuje horizontal que agrega el aumento de la sobrecarga, en: Horizontal thrust that the surcharge's increase adds}
      symbol: ΔE_h
      holds: kN
      reads: [E_h0, k_q]
    E_v_live:
      title: {es: Empuje vertical que agrega el aumento de la sobrecarga, en: Vertical thrust that the surcharge's increase adds}
      symbol: ΔE_v
      holds: kN
      reads: [E_h0, k_q]
    M_live:
      title: {es: Momento neto de volteo del empuje agregado, en: Net overturning moment of the added thrust}
      symbol: ΔM
      holds: kN-m
      reads: [B, E_v_live]

wall_pressure:
  title: {es: Cada vértice del diagrama de presiones, en: Each corner of the pressure diagram}
  within: [wall]
  facts:
    z:
      title: {es: Profundidad bajo la superficie del relleno, en: Depth below the fill's surface}
      symbol: z
      holds: m
    p_earth:
      title: {es: Presión horizontal del suelo, en: Horizontal pressure of the soil}
      symbol: σ′_h
      holds: kPa
    p_water:
      title: {es: Presión del agua, en: Pressure of the water}
      symbol: u
      holds: kPa

wall_case:
  title: {es: Un muro sin sismo y con él, en: A wall without earthquake and with it}
  within: [wall_thrust]
  needs: {g: number, k_i: number, k_v: number, increment_height: number, k_h: number}
  reads: [k_v]
  facts:
    case:
      title: {es: Condición, en: Case}
      holds: label
    seismic:
      title: {es: Con sismo, en: With earthquake}
      holds: flag
    upward:
      title: {es: La inercia vertical actúa hacia arriba, en: The vertical inertia acts upward}
      holds: flag
    E_h:
      title: {es: Empuje horizontal de suelo y agua, en: Horizontal thrust of soil and water}
      symbol: E_h
      holds: kN
      reads: [E_h0, increment_height, k_h, k_v]
    E_v:
      title: {es: Componente vertical del empuje, en: Vertical part of the thrust}
      symbol: E_v
      holds: kN
      reads: [E_h]
    E:
      title: {es: Empuje del suelo, en: Thrust of the soil}
      symbol: E
      holds: kN
      reads: [E_h]
    M_E:
      title: {es: Momento del empuje horizontal respecto al desplante, en: Moment of the horizontal thrust about the base}
      symbol: M_E
      holds: kN-m
      reads: [E_h]
    chi:
      title: {es: Inclinación del plano de la cuña sísmica, en: Inclination of the seismic wedge's plane}
      symbol: χ
      holds: deg
    E_passive:
      title: {es: Empuje pasivo del suelo del frente, en: Passive thrust of the soil in front}
      symbol: E_p
      holds: kN/m
      reads: [depth, g, k_i, front_soil.passive, front_soil.thickness]

wall_cases:
  title: {es: Los empujes de un muro en todos sus casos, en: A wall's thrusts in all its cases}
  within: [wall_thrust]
  facts:
    E_greatest:
      title: {es: Mayor empuje del suelo, en: Greatest thrust of the soil}
      symbol: E_máx
      holds: kN
      reads: [wall_case.E]

front_soil:
  title: {es: Cada estrato al frente del muro, en: Each layer in front of the wall}
  kind_of: [stratum]
  within: [layer]
  needs: {passive: kPa}
  facts:
    k_i:
      title: {es: Coeficiente de inercia horizontal, en: Coefficient of horizontal inertia}
      symbol: k_i
      holds: number
      reads: [wall_case.k_i]
    g:
      title: {es: Factor del peso por la inercia vertical, en: Factor of weight for the vertical inertia}
      symbol: k_g
      holds: number
      reads: [wall_case.g]

wall_base:
  title: {es: "La base de un muro en cada caso, como zapata corrida", en: "A wall's base in each case, as a strip footing"}
  kind_of: [base, footprint, bearing]
  within: [wall_case]
  outer: {site_dry: dry, site_water_table: water_table}
  facts:
    laden:
      title: {es: Con la sobrecarga y el suelo sobre la base, en: With the surcharge and soil over the base}
      holds: flag
    shape:
      title: {es: Forma, en: Shape}
      holds: [rectangle, strip, circle]
    length:
      title: {es: Lado en Y, en: Side along Y}
      symbol: a_y
      holds: m
    L:
      title: {es: Lado mayor, en: Longer side}
      symbol: L
      holds: m

wall_slip:
  title: {es: El círculo crítico de un muro en cada caso, en: A wall's critical circle in each case}
  kind_of: [slip]
  within: [wall_case]
  needs: {g: number, h_front: m, k_i: number, q_fill: kPa}
  reads: [c_fill, depth, fill_slope, g, gamma_wet_fill, h_front, k_i, phi_fill, q_fill, Q_strips, slope_length, W,
    layer.layer]
