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
          value: min(z_basement_floor, head)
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
    B:
      title: {es: Lado menor de la losa, en: Shorter side of the slab}
      symbol: B_l
      value: min(width, length)
    L:
      title: {es: Lado mayor de la losa, en: Longer side of the slab}
      symbol: L_l
      value: max(width, length)
