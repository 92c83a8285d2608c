title: {es: Empuje del relleno sobre un muro, en: Thrust of the fill on a wall}
clause: walls
cited: practice
order: 700

define:
  wall:
    H_plane:
      title: {es: Altura del relleno en el plano del talón, en: Height of the fill on the plane through the heel}
      symbol: H
      value: height + setback * tan(fill_slope)
    q_fill:
      title: {es: Sobrecarga sobre el relleno, en: Surcharge on the fill}
      symbol: q
      cases:
        - {when: given(surcharge), value: surcharge}
        - when: not given(surcharge)
          value: 0 kPa
          worst_case: yes
          because: {es: se entiende que no hay ninguna, en: there is taken to be none}
    delta:
      title: {es: Ángulo de fricción entre muro y relleno, en: Friction angle between wall and fill}
      symbol: δ
      value: min(wall_friction, phi_fill / 2)
      cited: cfe-1993
    by_wedge:
      title: {es: El empuje activo se obtiene con cuñas de prueba, en: The active thrust comes from trial wedges}
      value: delta > 0 or fill_slope > 0
    increment_height:
      title: {es: Altura relativa del incremento sísmico del empuje, en: Relative height of the thrust's seismic increment}
      symbol: η_Δ
      value: 0.55
      cited: cfe-1993

  fill_soil:
    gamma_wet:
      title: {es: Peso volumétrico total bajo el agua, en: Total unit weight under water}
      symbol: γ_sat
      cases:
        - {when: given(saturated_unit_weight), value: saturated_unit_weight}
        - otherwise: unit_weight
    K_0:
      title: {es: Coeficiente de empuje en reposo, en: Coefficient at rest}
      cases:
        - {when: given(at_rest_coefficient), value: "max(at_rest_coefficient, K_rest_least)"}
        - otherwise: max(K_jaky, K_rest_least)

  wall_thrust:
    y_0:
      title: {es: Altura del empuje estático sobre el desplante, en: Height of the static thrust above the base}
      cases:
        - {when: E_h0 > 0, value: M_0 / E_h0}
        - otherwise: 0 m

  wall_case:
    y_E:
      title: {es: Altura del empuje sobre el desplante, en: Height of the thrust above the base}
      value: M_E / E_h

rules:
  - id: wall.thrust
    title: {es: Empujes sobre el muro, en: Thrusts on the wall}
    applies_to: [wall.thrust]
    report: [E_h0, y_0, E_0, E_water, E_greatest]
    notes:
      - when: wall_friction > delta
        says:
          es: "La fricción entre muro y relleno se limita a {delta}; se declararon {wall_friction}"
          en: "The friction between wall and fill is held to {delta}; {wall_friction} was stated"
      - when: stated_horizontal < k_h
        says:
          es: "El coeficiente sísmico se eleva a {k_h}, el mínimo de la zona; se declaró {stated_horizontal}"
          en: "The seismic coefficient is raised to {k_h}, the least for the zone; {stated_horizontal} was stated"
    figure: wall_thrust
    worked: first
