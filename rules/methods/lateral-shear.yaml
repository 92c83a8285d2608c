title: {es: La carga lateral que toman los pilotes, en: The lateral load that the piles take}
clause: piles
cited: practice

define:
  lateral_loads:
    z_beside_cap:
      title: {es: Nivel del terreno junto a la losa o el cabezal, en: Level of the ground beside the slab or cap}
      symbol: z_t
      cases:
        - {when: has_slab, value: z_slab_floor}
        - otherwise: min(z_basement_floor, head)
    B_face:
      title: {es: Ancho de la cara que empuja al suelo, en: Width of the face that pushes on the soil}
      symbol: B_c
      cases:
        - {when: has_slab, value: "(min(slab_width, slab_length) + B_beside) * joined_share"}
        - otherwise: (min(cap_width, cap_length) + B_beside) * joined_share
    R_passive:
      title: {es: Resistencia pasiva reducida, en: Reduced passive resistance}
      symbol: R_p
      cases:
        - {when: given(passive_height), value: F_R_passive * E_passive * B_face}
        - otherwise: 0 kN
          because: {es: No se considera el empuje pasivo, en: Passive thrust is not counted}
    R_sliding:
      title: {es: Resistencia reducida de la losa sola al deslizamiento, en: Reduced resistance of the slab alone to sliding}
      symbol: R_d
      value: 0.9 * c_u * A_eff + R_passive
    slab_needs_no_piles:
      title: {es: La losa sola resiste la combinación sin deslizar, en: The slab alone carries the combination and does not slide}
      cases:
        # Point piles lift a slab off the soil, and on sand any piles take the weight that gives it friction.
        - {when: not is_point and given(slab_alone) and slab_alone, value: behaviour == "cohesive" and V < R_sliding}
        - otherwise: "False"
    piles_relied_on:
      title: {es: Se cuenta con los pilotes ante la carga lateral, en: The piles are relied on against the lateral load}
      cases:
        - when: is_inclusion
          value: "False"
          because: &as_a_mat {es: La losa se revisa con todo el cortante, en: The slab is checked for the whole shear}
        # Only what the devices and the water leave presses the slab on the soil.
        - when: has_slab and control_piles and given(control_load) and n_piles * control_load < P - U_group
          value: "False"
          because: *as_a_mat
        - {when: has_slab and not (is_inclusion or control_piles), value: not slab_needs_no_piles}
        - otherwise: "True"
    V_piles:
      title: {es: Cortante que toman los pilotes, en: Shear that the piles take}
      symbol: V_g
      cases:
        - {when: is_inclusion, value: 0 kN}
        - otherwise: max(V - R_passive, 0)
    M_piles:
      title: {es: Momento que no se convierte en carga axial, en: Moment that is not turned into axial load}
      symbol: M_g
      cases:
        - {when: is_inclusion, value: 0 kN-m}
        - otherwise: sqrt(M_x_bending**2 + M_y_bending**2)
    pushed_along_x:
      title: {es: El mayor cortante actúa en X, en: The greater shear acts along X}
      cases:
        - {when: V > 0, value: abs(V_x) >= abs(V_y)}
        - otherwise: abs(M_y_bending) >= abs(M_x_bending)

  bent_pile:
    H_i:
      title: {es: Cortante medio en cada cabeza, en: Mean shear at each head}
      symbol: H
      cases:
        - {when: mixed, value: k_shear * V_piles}
        - otherwise: V_piles / n_piles
    M_0:
      title: {es: Momento en cada cabeza, en: Moment at each head}
      cases:
        - {when: mixed, value: k_moment * M_piles}
        - otherwise: M_piles / n_piles
