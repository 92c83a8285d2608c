title: {es: Empuje en reposo por estratos, en: Thrust at rest by layer}
clause: compensated
cited: practice

define:
  shallow:
    H_basement:
      title: {es: Altura del muro de sótano, en: Height of the basement wall}
      symbol: H
      cases:
        - {when: kind == "mat", value: depth}
        - {when: kind == "footing", value: z_floor}

  basement_wall:
    K_0:
      title: {es: Coeficiente de empuje en reposo, en: Coefficient at rest}
      cases:
        - {when: given(at_rest_coefficient), value: "max(at_rest_coefficient, K_least)"}
        - when: not given(at_rest_coefficient) and behaviour == "frictional"
          value: max(1 - sin(friction_angle), K_least)
        - otherwise: K_least
    thrust:
      title: {es: Empuje del tramo, en: Thrust of this part}
      symbol: ΔE
      value: (K_0 * (p_v - u_mean) + u_mean) * thickness
