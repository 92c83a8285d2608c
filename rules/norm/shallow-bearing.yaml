# One formula serves footings, mats, deeper layers, piled slabs, walls and the floors of pits.
title: {es: Capacidad de carga de cimentaciones someras, en: Bearing capacity of shallow foundations}
clause: shallow
cited: {1987: course-notes-1987, 2023: programs-2023}
order: 310

define:
  layer:
    alpha:
      title: {es: Reducción de tan φ por compacidad, en: Reduction of tan φ for density}
      symbol: α
      cases:
        - {when: "relative_density < 70 [%]", value: 0.67}
        - {when: "relative_density >= 70 [%]", value: 1}
        - &dense_by_blows
          when: not given(relative_density) and given(n60) and n60 >= 30
          value: 1
          because: {es: El número de golpes muestra un suelo compacto, en: The blow count shows dense soil}
        - when: not given(relative_density) and not (given(n60) and n60 >= 30)
          value: 0.67
          worst_case: yes
          because: {es: se toma el suelo como suelto, en: the soil is taken as loose}
      2004:
        cases:
          - {when: "relative_density < 67 [%]", value: 0.67 + relative_density - 0.75 * relative_density**2}
          - {when: "relative_density >= 67 [%]", value: 1}
          - *dense_by_blows
          - when: not given(relative_density) and not (given(n60) and n60 >= 30)
            value: 0.67
            worst_case: yes
            because: {es: se toma el suelo como suelto, en: the soil is taken as loose}
      cited: {1987: recall, 2004: recall}
    tan_phi_reduced:
      title: {es: Tangente reducida del ángulo de fricción, en: Reduced tangent of the friction angle}
      symbol: tan φ
      value: alpha * tan(friction_angle)
      cited: recall

  bearing:
    N_c:
      title: {es: Coeficiente de capacidad de carga, en: Bearing capacity factor}
      value: 5.14 * (1 + 0.25 * min(D_f / B_eff, 2) + 0.25 * B_over_L)
    N_q0:
      title: {es: Coeficiente de sobrecarga de un cimiento corrido, en: Overburden factor of a strip}
      value: exp(pi * tan(phi)) * tan(45 [deg] + phi / 2)**2
    N_q:
      title: {es: Coeficiente de sobrecarga con su factor de forma, en: Overburden factor with its shape factor}
      value: N_q0 * (1 + B_over_L * tan(phi))
      cited: {1987: course-notes-undated, 2023: programs-2023}
    N_gamma:
      title: {es: Coeficiente de peso con su factor de forma, en: Weight factor with its shape factor}
      symbol: N_γ
      value: 2 * (N_q0 + 1) * tan(phi) * (1 - 0.4 * B_over_L)
      cited: {1987: course-notes-undated, 2023: programs-2023}
    Z:
      title: {es: Nivel freático bajo el desplante, en: Water table below the base}
      value: min(max(water_table - depth, 0), B)
      cited: recall
    gamma:
      title: {es: Peso volumétrico de diseño, en: Design unit weight}
      symbol: γ
      cases:
        - {when: dry, value: gamma_mean}
        - {when: not dry, value: gamma_mean - gamma_w * (1 - Z / B)}
      cited: recall
    r:
      title: {es: Capacidad de carga reducida, en: Reduced bearing capacity}
      cases:
        - when: behaviour == "cohesive" and not with_inertia
          value: c_u * N_c * f_i * F_R + p_v
        - when: behaviour == "cohesive" and with_inertia
          value: r_shaken
        - when: behaviour == "frictional"
          value: (p_v_eff * (N_q * f_i - 1) + gamma * B_eff * N_gamma / 2) * F_R + p_v
        - when: behaviour == "rock"
          value: F_c_rock * k_width * q_rock + p_v

  footprint:
    B_over_L:
      title: {es: Relación de lados, en: Ratio of the sides}
      symbol: κ
      cases:
        - {when: shape == "strip" and not short_on_sand, value: 0}
        - otherwise: B_eff / L_eff
    f_i: &inclination
      title: {es: Reducción por inclinación de la carga, en: Reduction for the load's inclination}
      cases:
        - otherwise: 1
          because: {es: Esta edición no la considera, en: This edition has none}
      2004:
        value: (1 - min(V / P, 1))**2
      cited: {1987: course-notes-1987, 2004: recall}

  base_group:
    f_i: *inclination

rules:
  - id: shallow.cohesive
    title: {es: Capacidad de carga en suelo cohesivo, en: Bearing capacity on cohesive soil}
    applies_to: [footing.base, mat.base, wall.base]
    when: behaviour == "cohesive"
    otherwise: {es: El suelo de apoyo no es cohesivo, en: The bearing soil is not cohesive}
    provided:
      - &resultant_inside
        that: inside
        otherwise: fail
        because:
          es: "No queda área de apoyo: la resultante cae fuera de la base o el cimiento se levanta"
          en: "No bearing area is left: the resultant lies outside the base, or the foundation lifts"
    require: P / A_eff < r
    notes:
      - when: with_inertia and not given(a0)
        says:
          es: "No resiste la inercia del suelo ni con la menor aceleración verosímil del terreno, {a0_least} g: indique «a0»"
          en: "It does not take the soil's inertia even at the least plausible ground acceleration, {a0_least} g: give “a0”"

  - id: shallow.frictional
    title: {es: Capacidad de carga en suelo friccionante, en: Bearing capacity on frictional soil}
    applies_to: [footing.base, mat.base, wall.base]
    when: behaviour == "frictional"
    otherwise: {es: El suelo de apoyo no es friccionante, en: The bearing soil is not frictional}
    provided:
      - *resultant_inside
      # The weight term alone could carry a wide base on soil that is boiling.
      - that: p_v_eff >= 0
        otherwise: fail
        because:
          es: "La presión de poro excede el peso del suelo en el desplante: el esfuerzo efectivo es de {p_v_eff}"
          en: "The pore pressure exceeds the soil's weight at the base: the effective stress is {p_v_eff}"
    require: P / A_eff < r
