title: {es: Geometría y tipo de los pilotes, en: Geometry and kind of the piles}
clause: piles
cited: practice

define:
  site:
    H_lens:
      title: {es: Espesor máximo de una lente que no sirve de apoyo, en: Thickest lens that gives no bearing}
      symbol: H_lente
      value: 1 m
    c_firm:
      title: {es: Cohesión por encima de la cual un suelo es firme, en: Cohesion above which a soil is firm}
      symbol: c_firme
      value: 10 t/m2
    k_firm:
      title: {es: Veces que un estrato firme supera a la arcilla de arriba para servir de apoyo, en: Times that a firm layer exceeds the clay above to give bearing}
      symbol: k_firme
      value: 3

  pile_group:
    on_firm_clay:
      title: {es: Las puntas quedan en suelo cohesivo firme bajo arcilla blanda, en: The tips lie in firm cohesive soil under soft clay}
      cases:
        - {when: soil_at_tip == "cohesive", value: "c_at_tip > c_firm and c_at_tip >= k_firm * c_above"}
        - {when: soil_at_tip != "cohesive", value: "False"}
    on_hard_layer:
      title: {es: Las puntas quedan en un manto resistente, en: The tips lie in a hard layer}
      cases:
        - {when: H_frictional > H_lens, value: "True"}
        - otherwise: on_firm_clay
    is_point:
      title: {es: Se revisan como pilotes de punta, en: Checked as point piles}
      cases:
        - {when: kind == "point", value: "True"}
        - {when: kind != "point", value: on_hard_layer}
    settles_on_tips:
      title: {es: En servicio la carga llega a las puntas, en: In service the load reaches the tips}
      cases:
        - when: is_point and count_shaft and not on_hard_layer
          value: "False"
          because: {es: Se cuenta el fuste y no hay manto resistente, en: The shaft is counted and there is no hard layer}
        - otherwise: is_point
    is_inclusion:
      title: {es: Son inclusiones rígidas, en: They are rigid inclusions}
      value: kind == "inclusion"
    z_slab:
      title: {es: Profundidad de desplante de la losa, en: Depth of the slab's underside}
      symbol: z_l
      cases:
        - {when: given(platform_thickness), value: head - platform_thickness}
        - otherwise: head
    L_pile:
      title: {es: Longitud del pilote, en: Length of the pile}
      symbol: L
      value: tip - head
    A_p:
      title: {es: Área de la sección del pilote, en: Area of the pile's section}
      cases:
        - {when: mixed, value: A_p_mean}
        - {when: not mixed and section == "square", value: size**2}
        - {when: not mixed and section == "circle", value: pi * size**2 / 4}
    pile_perimeter:
      title: {es: Perímetro del pilote, en: Perimeter of the pile}
      symbol: ω
      cases:
        - {when: mixed, value: perimeter_mean}
        - {when: not mixed and section == "square", value: 4 * size}
        - {when: not mixed and section == "circle", value: pi * size}
    W_pile:
      title: {es: Peso de un pilote, en: Weight of one pile}
      symbol: W_p
      cases:
        - {when: belled, value: gamma_concrete * (A_p * L_pile + V_bell)}
        - otherwise: gamma_concrete * A_p * L_pile
    A_block:
      title: {es: Área del bloque envolvente, en: Area of the enveloping block}
      symbol: A_b
      value: block_width * block_length
    z_settling:
      title: {es: Profundidad hasta la que el suelo puede bajar respecto al pilote, en: Depth down to which the soil may sink past the pile}
      symbol: z_h
      cases:
        - {when: is_point, value: z_bearing_top}
        - {when: not is_point, value: tip}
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
