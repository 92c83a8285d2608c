lateral_loads:
  title: {es: "La carga lateral de un grupo de pilotes, bajo cada combinación", en: "The lateral load on a group of piles, under each combination"}
  within: [piled]
  needs: {M_piles: kN-m, V_piles: kN, piles_relied_on: flag, pushed_along_x: flag, z_beside_cap: m}
  facts:
    E_passive:
      title: {es: Empuje pasivo neto por metro de cara, en: Net passive thrust per metre of face}
      symbol: E_p
      holds: kN/m
      method:
        es: Se suma la presión pasiva neta de cada estrato por su espesor, en la altura de cara declarada sobre las cabezas.
        en: Each layer's net passive pressure times its thickness is summed over the stated height of face above the heads.
      reads: [head, passive_height, z_beside_cap, face.net_passive, face.thickness]
    capacities_given:
      title: {es: Se da el momento resistente de todos los pilotes, en: Every pile's moment capacity is given}
      holds: flag
      method:
        es: El del grupo vale para los pilotes de su tamaño; una posición de otro tamaño da el suyo.
        en: The group's serves the piles of its size; a position of another size gives its own.
    n_first_row:
      title: {es: Pilotes de la fila delantera, en: Piles in the leading row}
      symbol: n_1
      holds: number
      method:
        es: Se cuentan los que no tienen otro delante, sobre el eje de mayor cortante.
        en: Those with no other ahead of them, along the axis of the greater shear, are counted.
      reads: [pushed_along_x]
    n_second_row:
      title: {es: Pilotes de la segunda fila, en: Piles in the second row}
      symbol: n_2
      holds: number
      method:
        es: Se cuentan los que tienen uno solo delante, sobre el eje de mayor cortante.
        en: Those with just one ahead of them, along the axis of the greater shear, are counted.
      reads: [pushed_along_x]

bent_pile:
  title: {es: "Un pilote de la fila delantera, bajo cada combinación que puede regir", en: "A pile of the leading row, under each combination that may govern"}
  within: [lateral_loads]
  needs:
    EI_pile: kN-m2
    F_R_lateral: number
    H_i: kN
    M_0: kN-m
    M_hinge: kN-m
    M_max: kN-m
    linear_springs: flag
    may_yield: flag
    p_first: number
    p_mean: number
    tries_fixed: flag
    tries_free: flag
    z_confined: m
    z_held: m
    z_near_head: m
  reads: [lateral_loads.M_piles, lateral_loads.V_piles, lateral_loads.piles_relied_on, lateral_loads.pushed_along_x]
  facts:
    k_shear:
      title: {es: Parte del cortante que toma un pilote de este tamaño, en: Share of the shear that a pile of this size takes}
      symbol: k_V
      holds: number
      method:
        es: Es proporcional al tamaño elevado a 1.75 o a 1.5, lo que le dé más.
        en: It goes with the size to the power of 1.75 or of 1.5, whichever gives it more.
    k_moment:
      title: {es: Parte del momento que toma un pilote de este tamaño, en: Share of the moment that a pile of this size takes}
      symbol: k_M
      holds: number
      method: {es: Es proporcional al tamaño elevado a 3.25., en: It goes with the size to the power of 3.25.}
    L_held:
      title: {es: Longitud del pilote que sostiene el suelo, en: Length of pile that the soil holds}
      symbol: L_s
      holds: m
      method: {es: Se suman los estratos a lo largo del fuste., en: The layers along the shaft are summed.}
      reads: [tip, z_held, layer.c_lateral, layer.n_h_dry, layer.n_h_submerged, stratum.p_v_eff, layer.phi_lateral,
        layer.strain_lateral, stratum.thickness]
    lacks_strength:
      title: {es: Falta la resistencia de algún estrato del fuste, en: Some layer along the shaft has no strength given}
      holds: flag
      method: {es: Se revisa cada estrato de la cabeza a la punta., en: Each layer from the head to the tip is looked at.}
      reads: [tip, z_held, layer.without_strength]
    lacks_strain:
      title: {es: Falta la deformación ε50 de alguna arcilla del fuste, en: Some clay along the shaft has no ε50 given}
      holds: flag
      method: {es: Se revisa cada estrato de la cabeza a la punta., en: Each layer from the head to the tip is looked at.}
      reads: [tip, z_held, layer.without_strain]
    c_near_head:
      title: {es: Cohesión media cerca de la cabeza, en: Mean cohesion near the head}
      symbol: c_5
      holds: kPa
      method: {es: "Se promedia por espesor; la de la arena es cero.", en: "It is averaged by thickness; sand's is zero."}
      reads: [z_held, z_near_head, layer.c_lateral, stratum.thickness]
    n_h_near_head:
      title: {es: Rigidez inicial media de la arena cerca de la cabeza, en: Mean initial stiffness of the sand near the head}
      symbol: n_h5
      holds: kN/m3
      method: {es: "Se promedia por espesor, como arena seca; la de la arcilla es cero.", en: "It is averaged by thickness, as dry sand; clay's is zero."}
      reads: [z_held, z_near_head, layer.n_h_dry, stratum.thickness]
    H_broms:
      title: {es: "Carga lateral última de Broms, reducida", en: "Broms's ultimate lateral load, reduced"}
      symbol: H_R
      holds: kN
      method:
        es: >-
          Es la menor entre la que gira o arrastra al pilote como cuerpo rígido y la que lo articula. El suelo resiste 9 c B en arcilla,
          desde 1.5 B de profundidad, y 3 K_p p′ B en arena, por el factor de resistencia y el multiplicador medio.
        en: >-
          It is the lesser of the load that turns or drags the pile as a rigid body and that which hinges it. The soil resists 9 c B in clay,
          from 1.5 B down, and 3 K_p p′ B in sand, times the resistance factor and the mean multiplier.
      reads: [F_R_lateral, L_held, M_0, M_hinge, head, p_mean, size, tries_free, z_confined]
    y_free:
      title: {es: Desplazamiento de la cabeza libre, en: Deflection of a free head}
      symbol: y_l
      holds: m
      shown_in: cm
      method: &beam
        es: El pilote se resuelve por elementos finitos como una viga elástica sobre resortes, sin efectos de segundo orden.
        en: The pile is solved by finite elements as an elastic beam on springs, with no second-order effects.
      reads: &solved [EI_pile, H_i, L_held, M_0, head, linear_springs, p_first, p_mean, size, subgrade_modulus, tries_fixed, tries_free, z_confined]
    y_fixed:
      title: {es: Desplazamiento de la cabeza empotrada, en: Deflection of a fixed head}
      symbol: y_e
      holds: m
      shown_in: cm
      method: *beam
      reads: *solved
    M_free:
      title: {es: Momento máximo con la cabeza libre, en: Greatest moment with a free head}
      symbol: M_l
      holds: kN-m
      printed: no_table
      method: *beam
      reads: *solved
    M_fixed:
      title: {es: Momento máximo con la cabeza empotrada, en: Greatest moment with a fixed head}
      symbol: M_e
      holds: kN-m
      printed: no_table
      method: *beam
      reads: *solved

pile_section:
  title: {es: Cada sección de los pilotes de un grupo, en: Each section of a group's piles}
  within: [pile_group]
  facts:
    size: {symbol: B, holds: m, field: size, title: {es: Lado o diámetro del pilote, en: Side or diameter of the pile}}
    moment_capacity: {symbol: M_Rd, holds: kN-m, field: moment_capacity, title: {es: Momento resistente declarado, en: Stated moment capacity}}

most_bent_pile:
  title: {es: El pilote y la combinación de mayor momento en cada grupo, en: The pile and combination of greatest moment in each group}
  within: [bent_pile]
  reads: [bent_pile.M_max, bent_pile.may_yield]

pile_point:
  title: {es: Cada punto de un pilote flexionado, en: Each point of a bent pile}
  within: [site]
  facts:
    z:
      title: {es: Profundidad, en: Depth}
      symbol: z
      holds: m
      method: {es: Los puntos se acercan entre sí hacia la cabeza., en: The points are closer together towards the head.}
    y: {title: {es: Desplazamiento lateral, en: Deflection}, symbol: y, holds: m, shown_in: cm, method: *beam}
    M: {title: {es: Momento flexionante, en: Bending moment}, symbol: M, holds: kN-m, method: *beam}
