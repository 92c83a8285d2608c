title: {es: La losa sobre pilotes como cimiento somero, en: A slab on piles as a shallow foundation}
clause: shallow
cited: practice

define:
  pile_group:
    z_slab_floor:
      title: {es: Nivel desde el que se mide el desplante de la losa, en: Level that the slab's depth is measured from}
      symbol: z_0l
      cases:
        - {when: slab_is_wide, value: 0 m}
        - when: not slab_is_wide
          value: min(z_basement_floor, z_slab)
          because: {es: "Por su tamaño es una zapata, y se mide desde el piso", en: "It is a footing by its size, and is measured from the floor"}

  piled:
    z_floor:
      title: {es: Nivel desde el que se mide el desplante de la losa, en: Level that the slab's depth is measured from}
      symbol: z_0
      value: z_slab_floor
    F_R_slab:
      title: {es: Factor de resistencia de la losa según su tamaño y ubicación, en: Resistance factor of the slab by its size and place}
      symbol: F_R0
      cases:
        - when: not slab_is_wide and (zone == "I" or (adjoining and head < 5 [m]))
          value: F_R_low
          because: {es: "Por su tamaño es una zapata, en zona I o de posible colindancia", en: "It is a footing by its size, in zone I or perhaps on a boundary"}
        - otherwise: F_R_high
    soil_shakes:
      title: &shakes {es: Cuenta la inercia del suelo, en: The soil's inertia counts}
      value: has_slab and slab_is_wide and with_earthquake and zone != "I"
      clause: actions
    # With no a0, the slab's capacity always takes the least plausible inertia.
    inertia_decides: &least_inertia
      title: {es: Se toma la menor inercia verosímil, en: The least plausible inertia is taken}
      value: "True"
      clause: actions
    piles_suffice:
      title: {es: El grupo resiste sin la losa, en: The group holds without the slab}
      value: Q_d < R_piles
    B:
      title: {es: Lado menor de la losa, en: Shorter side of the slab}
      symbol: B_l
      value: min(width, length)
    L:
      title: {es: Lado mayor de la losa, en: Longer side of the slab}
      symbol: L_l
      value: max(width, length)

  under_slab:
    inertia_decides: *least_inertia

  governing_pile:
    counts_as_mat:
      title: {es: En un sismo se cuenta con la losa sola, en: In an earthquake the slab alone is relied on}
      value: soil_shakes and is_joined and not is_point and slab_alone and not (piles_suffice and usage < 1)

  pile_tips:
    soil_shakes:
      title: *shakes
      value: "False"
      clause: actions
