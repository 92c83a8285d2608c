# A base of another kind takes the reduction by defining `soil_shakes`: its `r` and its deeper layers' then follow.
title: {es: Dónde y cómo se aplica la inercia del suelo, en: "Where and how the soil's inertia is applied"}
clause: actions
cited: practice

define:
  site:
    soil_shakes:
      title: {es: Cuenta la inercia del suelo, en: The soil's inertia counts}
      value: "False"
    # No more than any edition is recalled to give anywhere in the zone.
    a0_least:
      title: {es: Menor aceleración verosímil del terreno, en: Least plausible ground acceleration}
      symbol: a_0,mín
      cases:
        - {when: zone == "I", value: 0.04 * k_importance}
        - {when: zone == "II", value: 0.08 * k_importance}
        - {when: zone == "III", value: 0.10 * k_importance}
    a0_tried:
      title: {es: Aceleración del terreno con que se calcula, en: Ground acceleration that is used}
      symbol: a_0c
      cases:
        - {when: given(a0), value: a0}
        - otherwise: a0_least
          because: {es: "No se indica «a0»: se toma la menor verosímil", en: "“a0” is not given: the least plausible is taken"}
    B_moving: &beside
      title: {es: Ancho de las losas contiguas que se mueve con esta, en: Width of the adjoining slabs that moves with this one}
      symbol: ΔB
      value: 0 m

  combined:
    B_moving:
      <<: *beside
      value: B_beside

  layer:
    is_hard_layer:
      title: {es: Es una capa dura, en: It is a hard layer}
      value: >-
        layer_bottom - layer_top > 1 [m]
        and (behaviour == "rock" or (behaviour == "cohesive" and cohesion > 15 [t/m2])
        or (behaviour == "frictional" and (relative_density >= 70 [%] or n60 >= 30)))

  bearing:
    with_inertia:
      title: {es: Se calcula la inercia del suelo, en: The soil's inertia is computed}
      cases:
        - {when: not soil_shakes, value: "False"}
        - {when: soil_shakes and not given(a0) and behaviour == "cohesive", value: inertia_decides}
        - otherwise: given(a0)
    # No declaration answers for a base that fails whatever a0 is.
    inertia_decides:
      title: &decides {es: Solo falla por la menor inercia verosímil, en: Only the least plausible inertia fails it}
      value: "False"

  # A deeper layer is checked in net terms, and the soil over it is the same on both sides.
  soft_layer:
    r_shaken:
      title: {es: Capacidad de carga con la inercia del suelo, en: Bearing capacity with the soil's inertia}
      symbol: r_s
      value: c_u * N_c * f_i * F_R * f_inertia + p_v
    inertia_decides:
      title: *decides
      value: r_shaken - p_v <= (P - base_p_v * base_area) / A_eff < c_u * N_c * f_i * F_R

  base:
    inertia_decides:
      title: *decides
      value: r_shaken <= P / A_eff < c_u * N_c * f_i * F_R + p_v
