# Each value that is doubted here would let `piles.bending` pass.
title: {es: Dudas sobre los datos de la flexión de los pilotes, en: Doubts about the data for the piles' bending}
clause: piles
cited: practice
order: 476

rules:
  - id: piles.moment_capacity
    title: {es: Momento resistente de los pilotes, en: Moment capacity of the piles}
    applies_to: [pile_group.bent_pile]
    when: given(moment_capacity) and moment_capacity > M_ceiling
    doubt:
      es: "Se indica un momento resistente de {moment_capacity}, y ninguna sección de concreto de ese tamaño resiste {M_ceiling}. Revise las unidades, y que sea el de un solo pilote"
      en: "A moment capacity of {moment_capacity} is stated, and no concrete section of that size takes {M_ceiling}. Check the units, and that it is one pile's"
    sizing: barred

  - id: piles.elastic_modulus
    title: {es: Módulo de elasticidad de los pilotes, en: Elastic modulus of the piles}
    applies_to: [pile_group.bent_pile]
    when: given(moment_capacity) and E_lateral < 50000 [kg/cm2]
    doubt:
      es: "Un módulo de {E_lateral} es menor que el de cualquier concreto, aun agrietado, y reduce el momento calculado. Revise las unidades"
      en: "A modulus of {E_lateral} is less than any concrete's, even cracked, and lowers the moment computed. Check the units"
    sizing: barred

  - id: piles.subgrade_modulus
    title: {es: Módulo de reacción horizontal, en: Horizontal subgrade modulus}
    applies_to: [pile_group.bent_pile]
    let:
      K_credible:
        title: {es: Mayor módulo de reacción creíble en este suelo, en: Greatest credible subgrade modulus in this soil}
        symbol: K_máx
        value: (500 * c_near_head + n_h_near_head * (z_near_head - z_confined)) / size
    when: given(moment_capacity) and linear_springs and subgrade_modulus > K_credible
    if_given: yes
    doubt:
      es: "Un módulo de reacción de {subgrade_modulus} reduce el momento calculado, y el suelo junto a la cabeza rara vez pasa de {K_credible}. Corríjalo, u omítalo para usar curvas p-y"
      en: "A subgrade modulus of {subgrade_modulus} lowers the moment computed, and the soil near the head seldom exceeds {K_credible}. Correct it, or leave it out to use p-y curves"
    sizing: barred

  - id: piles.heads_yield
    title: {es: Pilotes que ceden bajo una losa que no los necesita, en: Piles that yield under a slab that does not need them}
    applies_to: [pile_group.bent_pile]
    when: may_yield
    warn:
      es: La losa sola resiste la carga lateral, pero los pilotes se mueven con ella y pueden articularse. Detalle sus cabezas para que sigan cargando después de un sismo
      en: The slab alone takes the lateral load, but the piles move with it and may hinge. Detail their heads so that they still carry load after an earthquake
