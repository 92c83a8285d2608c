title: {es: Estratos blandos bajo el desplante, en: Soft layers under a base}
clause: shallow
cited: recall
order: 320

define:
  bearing:
    H_soft_reach:
      title: {es: Distancia hasta la que se revisan estratos subyacentes, en: Reach of the check on deeper layers}
      symbol: H_máx
      value: 3.5 * B

  soft_layer:
    H:
      title: {es: Distancia del desplante al estrato, en: Distance from the base to the layer}
      value: depth - base_depth
    B_eff:
      title: {es: Ancho ampliado sobre el estrato, en: Width spread on the layer}
      symbol: B*
      cases:
        - {when: H >= 1.5 * base_B, value: base_B + H}
        - {when: H < 1.5 * base_B, value: base_B * (1 + 2 / 3 * (H / base_B)**2)}
    L_eff:
      title: {es: Largo ampliado sobre el estrato, en: Length spread on the layer}
      symbol: L*
      cases:
        - {when: H >= 1.5 * base_L, value: base_L + H}
        - {when: H < 1.5 * base_L, value: base_L * (1 + 2 / 3 * (H / base_L)**2)}
    A_eff:
      title: {es: Área ampliada sobre el estrato, en: Area spread on the layer}
      symbol: A*
      cases:
        - {when: shape == "strip", value: base_area * B_eff / base_B}
        - {when: shape == "circle", value: base_area * (B_eff / base_B) * (L_eff / base_L)}
        - {when: shape == "rectangle", value: B_eff * L_eff}
    B_over_L:
      title: {es: Relación de lados del área ampliada, en: Ratio of the spread sides}
      symbol: κ*
      cases:
        - {when: shape == "strip", value: 0}
        # The short side can spread a little past the long one.
        - otherwise: min(B_eff / L_eff, L_eff / B_eff)

  spread:
    spread_x:
      title: {es: Lado ampliado en X, en: Spread side along X}
      symbol: a*_x
      cases:
        - {when: H_spread >= 1.5 * width, value: width + H_spread}
        - {when: H_spread < 1.5 * width, value: width * (1 + 2 / 3 * (H_spread / width)**2)}
    spread_y:
      title: {es: Lado ampliado en Y, en: Spread side along Y}
      symbol: a*_y
      cases:
        - {when: not given(length), value: 1 m}
        - {when: given(length) and H_spread >= 1.5 * length, value: length + H_spread}
        - {when: given(length) and H_spread < 1.5 * length, value: length * (1 + 2 / 3 * (H_spread / length)**2)}

  under_tips:
    F_R:
      title: {es: Factor de resistencia de un estrato bajo las puntas, en: Resistance factor of a layer under the tips}
      cases:
        - {when: behaviour == "cohesive", value: F_R_tip_cohesive}
        - {when: behaviour == "frictional", value: F_R_tip_frictional}
      clause: point_piles

  under_slab:
    R_layer:
      title: {es: Capacidad neta de la losa que admite el estrato, en: Net capacity of the slab that the layer allows}
      symbol: R_e
      cases:
        - {when: H < base_reach, value: (r - p_v) * A_eff + base_p_v * base_area - W_removed}
        - when: H >= base_reach
          value: R_contact
          because: {es: El estrato queda demasiado abajo para influir, en: The layer is too deep to matter}

rules:
  - id: shallow.soft_layer
    title: {es: Capacidad de carga de un estrato subyacente, en: Bearing capacity of a deeper layer}
    applies_to: [footing.deeper_layer, mat.deeper_layer, pile_group.deeper_layer, wall.deeper_layer]
    when: H < base_reach
    otherwise: {es: No hay otro estrato lo bastante cerca del desplante, en: No other layer lies near enough below the base}
    provided:
      - that: inside
        otherwise: fail
        because:
          es: "No queda área de apoyo: la resultante cae fuera de la base o el cimiento se levanta"
          en: "No bearing area is left: the resultant lies outside the base, or the foundation lifts"
    require: (P - base_p_v * base_area) / A_eff < r - p_v
    notes:
      - when: with_inertia and not given(a0)
        says:
          es: "No resiste la inercia del suelo ni con la menor aceleración verosímil del terreno, {a0_least} g: indique «a0»"
          en: "It does not take the soil's inertia even at the least plausible ground acceleration, {a0_least} g: give “a0”"
    worked: last
