title: {es: Suelo y nivel de apoyo, en: The bearing soil and its level}
clause: shallow
cited: practice

define:
  shallow:
    z_floor:
      title: {es: Nivel desde el que se mide el desplante, en: Level that the base's depth is measured from}
      symbol: z_0
      cases:
        - when: kind == "mat" or (not given(floor) and depth <= 2.5 [m] and not has_excavation)
          value: 0 m
          because: {es: Superficie del terreno, en: Ground surface}
        - otherwise: floor

  bearing:
    D_f:
      title: {es: Profundidad de apoyo desde el piso, en: Depth of bearing below the floor}
      value: depth - z_floor
    H_influence:
      title: {es: Profundidad de influencia bajo el desplante, en: Depth of influence under the base}
      symbol: H_i
      value: B
    phi:
      title: {es: Ángulo de fricción de diseño, en: Design friction angle}
      symbol: φ
      value: atan(tan_phi)

  soft_layer:
    B:
      title: {es: Ancho de apoyo sobre el estrato, en: Width that bears on the layer}
      symbol: B_e
      value: B_eff
