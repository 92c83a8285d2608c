title: {es: Geometría y tipo de los pilotes, en: Geometry and kind of the piles}
clause: piles
cited: practice

define:
  site:
    H_lens:
      title: {es: Espesor máximo de una lente que no sirve de apoyo, en: Thickest lens that gives no bearing}
      symbol: H_lente
      value: 1 m

  pile_group:
    is_point:
      title: {es: Se revisan como pilotes de punta, en: Checked as point piles}
      value: kind == "point" or H_frictional > H_lens
    L_pile:
      title: {es: Longitud del pilote, en: Length of the pile}
      symbol: L
      value: tip - head
    A_p:
      title: {es: Área de la sección del pilote, en: Area of the pile's section}
      cases:
        - {when: section == "square", value: size**2}
        - {when: section == "circle", value: pi * size**2 / 4}
    pile_perimeter:
      title: {es: Perímetro del pilote, en: Perimeter of the pile}
      symbol: ω
      cases:
        - {when: section == "square", value: 4 * size}
        - {when: section == "circle", value: pi * size}
    W_pile:
      title: {es: Peso de un pilote, en: Weight of one pile}
      symbol: W_p
      value: gamma_concrete * A_p * L_pile
    A_block:
      title: {es: Área del bloque envolvente, en: Area of the enveloping block}
      symbol: A_b
      value: block_width * block_length
    z_shaft:
      title: {es: Profundidad desde la que cuenta el fuste, en: Depth from which the shaft counts}
      symbol: z_f
      cases:
        - when: is_point and (settling or given(negative_friction))
          value: max(head, z_bearing_top)
          because:
            es: Los estratos que se hunden no sostienen al pilote
            en: The layers that sink do not hold the pile up
        - otherwise: head
