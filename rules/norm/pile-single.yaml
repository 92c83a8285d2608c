title: {es: Capacidad de carga de cada pilote o pila, en: Capacity of each pile or pier}
clause: friction_piles
cited: {1987: course-notes-1987}
order: 430

rules:
  - id: piles.friction.single
    title: {es: Capacidad de carga de cada pilote de fricción, en: Capacity of each friction pile}
    applies_to: [pile_group.governing_pile]
    when: not is_point and not slab_alone
    otherwise:
      es: Los pilotes se revisan como de punta, o la losa sola resiste todas las combinaciones
      en: The piles are checked as point piles, or the slab alone carries every combination
    require: Q_d < C_f + C_p_i
    notes:
      - &bending
        when: M_bending_greatest > 0
        says:
          es: "Un pilote o una sola fila no convierte todo el momento en carga axial: quedan hasta {M_bending_greatest} para la revisión por flexión"
          en: "A single pile or row cannot turn the whole moment into axial load: up to {M_bending_greatest} is left to the check on bending"
    figure: most_loaded_pile

  - id: piles.point.single
    title: {es: Capacidad de carga de cada pilote de punta o pila, en: Capacity of each point pile or pier}
    clause: point_piles
    applies_to: [pile_group.governing_pile]
    when: is_point
    otherwise: {es: Los pilotes trabajan por fricción, en: The piles work by friction}
    provided:
      - that: tip_in_table
        otherwise: undetermined
        because:
          es: "El ángulo de fricción reducido de «{bearing_layer}», {phi_tip}, queda por debajo de la tabla de coeficientes de punta"
          en: "The reduced friction angle of “{bearing_layer}”, {phi_tip}, is below the table of tip factors"
    require: Q_d < C_p_i + C_f
    notes:
      - when: kind == "friction" and on_firm_clay
        says:
          es: "Se declararon de fricción, pero las puntas quedan en «{layer_at_tip}», con cohesión de {c_at_tip} bajo arcilla de {c_above}: se revisan como pilotes de punta"
          en: "They are labelled friction piles, but the tips lie in “{layer_at_tip}”, with a cohesion of {c_at_tip} under clay of {c_above}: they are checked as point piles"
      - when: relief_i > 0
        says:
          es: "El suelo excavado para el sótano no confina la punta: su capacidad baja de {C_p} a {C_p_i}"
          en: "The soil dug out for the basement does not confine the tip: its capacity falls from {C_p} to {C_p_i}"
      - when: kind == "friction" and not on_firm_clay
        says:
          es: "Se declararon de fricción, pero las puntas quedan en «{layer_at_tip}», un manto friccionante de {H_frictional}: se revisan como pilotes de punta"
          en: "They are labelled friction piles, but the tips lie in “{layer_at_tip}”, a frictional bed {H_frictional} thick: they are checked as point piles"
      - when: has_cap
        says: {es: Se suma a la carga muerta el peso del cabezal y del relleno, en: The cap and the soil over it are added to the dead load}
      - when: not has_cap
        says: {es: Se entiende que la carga muerta incluye el cabezal, en: The dead load is taken to include the cap}
      - *bending
    figure: most_loaded_pile
