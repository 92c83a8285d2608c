title: {es: Suelo y nivel de apoyo, en: The bearing soil and its level}
clause: shallow
cited: practice

define:
  shallow:
    z_floor:
      title: {es: Nivel desde el que se mide el desplante, en: Level that the base's depth is measured from}
      symbol: z_0
      cases:
        - when: z_dug_over == 0 and (not bears_as_footing or floor_implied)
          value: 0 m
          because: {es: Superficie del terreno, en: Ground surface}
        - when: z_dug_over > 0 and bears_as_footing and not given(floor) and floor_implied
          value: z_dug_over
          worst_case: yes
          because: {es: se toma el piso del sótano, en: the basement's floor is taken}
        - when: z_dug_over > 0 and not bears_as_footing and given(floor)
          value: min(floor, z_dug_over)
          because: &in_wide_basement {es: La losa queda dentro de un sótano mucho más amplio, en: The mat lies within a much wider basement}
        - when: z_dug_over > 0 and not bears_as_footing and not given(floor)
          value: z_dug_over
          because: *in_wide_basement
        - otherwise: max(floor, z_dug_over)
    floor_implied:
      title: {es: El piso puede deducirse, en: The floor can be inferred}
      value: not given(floor) and depth <= z_refilled and not has_open_pit
    B_slab:
      title: {es: Ancho desde el que un cimiento puede ser una losa por sí solo, en: Width from which a foundation may be a slab by itself}
      symbol: B_losa
      value: 5 m
    is_slab:
      title: {es: Cubre tanta planta como una losa, en: It covers as much of the plan as a slab does}
      cases:
        - when: given(building_area) and shape != "strip"
          value: plan_share >= slab_share
        - when: given(building_area) and shape == "strip"
          value: B >= B_slab or plan_share >= 2 * slab_share
        - when: not given(building_area) and kind == "mat" and B < B_slab
          value: False
          worst_case: yes
          because: {es: una losa tan angosta se toma como zapata, en: so narrow a mat is taken as a footing}
        - otherwise: B >= B_slab and plan_share >= slab_share
    # Whichever list it is in, a base has a mat's advantages only if it is one, and a mat's duties if it may be.
    bears_as_footing:
      title: {es: Se apoya como una zapata, en: It bears as a footing}
      value: kind == "footing" or not is_slab
    counts_as_mat:
      title: {es: Se le pide lo que a una losa, en: What is asked of a mat is asked of it}
      value: kind == "mat" or is_slab
    basement_fill_share:
      title: {es: Parte de un sótano que deben ocupar las losas para contar el suelo de alrededor, en: Share of a basement that slabs must fill for the soil round it to count}
      symbol: k_sót
      value: 50 %
      shown_in: "%"

  wall:
    bears_as_footing:
      title: {es: Se apoya como una zapata, en: It bears as a footing}
      value: kind == "footing"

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

  footprint:
    # On sand, a strip's weight term is the greater, so that a pad would gain by being called one.
    short_on_sand:
      title: {es: Zapata corrida corta sobre suelo friccionante, en: Short strip on frictional soil}
      value: behaviour == "frictional" and given(length) and L < 5 * B

  soft_layer:
    B:
      title: {es: Ancho de apoyo sobre el estrato, en: Width that bears on the layer}
      symbol: B_e
      value: B_eff
