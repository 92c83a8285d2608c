title: {es: La losa sobre pilotes como cimiento somero, en: A slab on piles as a shallow foundation}
clause: shallow
cited: practice

define:
  piled:
    z_floor:
      title: {es: Nivel desde el que se mide el desplante de la losa, en: Level that the slab's depth is measured from}
      symbol: z_0
      value: 0 m
    B:
      title: {es: Lado menor de la losa, en: Shorter side of the slab}
      symbol: B_l
      value: min(width, length)
    L:
      title: {es: Lado mayor de la losa, en: Longer side of the slab}
      symbol: L_l
      value: max(width, length)
