title: {es: Deslizamiento de zapatas y losas, en: Sliding of footings and mats}
clause: shallow
cited: practice
order: 330

define:
  face:
    net_passive:
      title: {es: Presión pasiva menos la de la cara opuesta, en: Passive pressure less that on the far face}
      symbol: σ_p
      cases:
        - {when: behaviour == "cohesive", value: 2 * cohesion}
        - when: behaviour == "frictional"
          value: p_face * (tan(45 [deg] + atan(tan_phi_reduced) / 2)**2 - 1)
        - when: behaviour == "rock"
          value: p_face * (tan(45 [deg] + phi_rock / 2)**2 - 1)

rules:
  - id: shallow.sliding
    title: {es: Deslizamiento, en: Sliding}
    applies_to: [footing.base, mat.base]
    provided:
      - that: inside
        otherwise: fail
        because:
          es: "No queda área de apoyo: la resultante cae fuera de la base o el cimiento se levanta"
          en: "No bearing area is left: the resultant lies outside the base, or the foundation lifts"
      - that: behaviour != "rock" or given(friction_angle) or V < F_R_sliding * R + R_passive
        otherwise: undetermined
        because:
          es: "La menor fricción posible sobre la roca no basta: indique «friction_angle» en «{layer}»"
          en: "The least possible friction on rock is not enough: give “friction_angle” for “{layer}”"
    let:
      R:
        title: {es: Resistencia al deslizamiento en la base, en: Resistance to sliding at the base}
        cases:
          - {when: behaviour == "cohesive", value: c_u * A_eff}
          - {when: behaviour == "frictional", value: "(P - max(u, 0) * A) * tan(2 * phi / 3)"}
          - {when: behaviour == "rock", value: "(P - max(u, 0) * A) * tan(phi_rock)"}
      R_passive:
        title: {es: Resistencia pasiva reducida, en: Reduced passive resistance}
        symbol: R_p
        cases:
          - when: given(passive_height) and shape != "strip"
            value: F_R_passive * E_passive * (B + B_beside) * joined_share
          - when: given(passive_height) and shape == "strip" and (V_y == 0 and width == B or V_x == 0 and width > B)
            value: F_R_passive * E_passive * 1 [m]
          - otherwise: 0 kN
            because: {es: No se considera el empuje pasivo, en: Passive thrust is not counted}
      F_R_sliding:
        title: {es: Factor de resistencia al deslizamiento, en: Resistance factor for sliding}
        symbol: F_Rd
        value: 0.9
    require: V < F_R_sliding * R + R_passive
