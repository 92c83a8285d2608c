title: {es: Capacidad de carga de cada pilote o pila, en: Capacity of each pile or pier}
clause: friction_piles
cited: {1987: course-notes-1987}
order: 430

rules:
  - id: piles.friction.single
    title: {es: Capacidad de carga de cada pilote de fricción, en: Capacity of each friction pile}
    applies_to: [pile_group.governing_pile]
    when: not is_inclusion and not is_point and not slab_alone
    otherwise:
      es: Los pilotes se revisan como de punta, son inclusiones, o la losa sola resiste todas las combinaciones
      en: The piles are checked as point piles, are inclusions, or the slab alone carries every combination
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
    when: not is_inclusion and is_point
    otherwise: {es: "Los pilotes trabajan por fricción, o son inclusiones", en: "The piles work by friction, or are inclusions"}
    provided:
      - that: tip_in_table
        otherwise: undetermined
        because:
          es: "El ángulo de fricción reducido de «{bearing_layer}», {phi_tip}, queda por debajo de la tabla de coeficientes de punta"
          en: "The reduced friction angle of “{bearing_layer}”, {phi_tip}, is below the table of tip factors"
      - that: bearing_soil != "rock" or tip_joints_in_range
        otherwise: undetermined
        because:
          es: "Las juntas de «{bearing_layer}» están demasiado juntas o abiertas para el método: descríbala como suelo friccionante"
          en: "The joints of “{bearing_layer}” are too close or too open for the method: describe it as frictional soil"
      # A drag that the tip cannot take even with no load on the head is a failure, whatever the control load.
      - that: not (control_piles and has_slab) or sheds_load or Q_d < C_p_i + C_f or Q_d - Q_share >= C_p_i + C_f
        otherwise: undetermined
        because:
          es: "El pilote no resiste toda la carga que le toca: indique en «control_load» cuánta deja pasar el dispositivo"
          en: "The pile does not carry its whole share of the load: give under “control_load” how much the device lets through"
    require: Q_d < C_p_i + C_f
    notes:
      - when: kind == "friction" and on_firm_clay
        says:
          es: "Se declararon de fricción, pero las puntas quedan en «{layer_at_tip}», con cohesión de {c_at_tip} bajo arcilla de {c_above}: se revisan como pilotes de punta"
          en: "They are labelled friction piles, but the tips lie in “{layer_at_tip}”, with a cohesion of {c_at_tip} under clay of {c_above}: they are checked as point piles"
      - when: control_piles and F_c_drag * FN_i + F_dead * W_pile >= C_p_i + C_f
        says:
          es: "La fricción negativa, {FN_i}, y el peso del pilote agotan la punta por sí solos: ninguna carga de control basta"
          en: "The drag, {FN_i}, and the pile's weight exhaust the tip by themselves: no control load will do"
      - when: not count_shaft and not settling and Q_d >= C_p_i
        says:
          es: "No se cuenta con el fuste: para sumarlo, indique «count_shaft»"
          en: "The shaft is not counted: to add it, set “count_shaft”"
      - when: relief_i > 0 and bearing_soil != "rock"
        says:
          es: "El suelo que se excava no confina la punta: su capacidad baja de {C_p} a {C_p_i}"
          en: "The soil that is dug out does not confine the tip: its capacity falls from {C_p} to {C_p_i}"
      - when: kind == "friction" and not on_firm_clay
        says:
          es: "Se declararon de fricción, pero las puntas quedan en «{layer_at_tip}», un manto resistente de {H_frictional}: se revisan como pilotes de punta"
          en: "They are labelled friction piles, but the tips lie in “{layer_at_tip}”, a hard bed {H_frictional} thick: they are checked as point piles"
      - when: has_cap
        says: {es: Se suma a la carga muerta el peso del cabezal y del relleno, en: The cap and the soil over it are added to the dead load}
      - when: not has_cap
        says: {es: Se entiende que la carga muerta incluye el cabezal, en: The dead load is taken to include the cap}
      - *bending
    figure: most_loaded_pile
