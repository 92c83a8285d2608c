title: {es: Bloque de pilotes de punta, en: The block of point piles}
clause: point_piles
cited: recall
order: 400

define:
  pile_block:
    B_tip:
      title: {es: Lado menor del bloque, en: Shorter side of the block}
      symbol: B_b
      value: min(block_width, block_length)
    C_p_block:
      title:
        es: Capacidad por punta del bloque, sin el suelo entre pilotes como carga ni como capacidad
        en: Tip capacity of the block, with the soil between piles as neither load nor capacity
      symbol: C_pb
      cases:
        - {when: bearing_soil != "rock" and relief_mean == 0, value: (q_tip * A_block + p_v_tip * n_piles * A_tip) * F_re}
        - {when: bearing_soil == "rock", value: F_c_rock * q_tip * A_block}
        - otherwise: ((q_tip - N_confined * relief_mean) * A_block + (p_v_tip - relief_mean) * n_piles * A_tip) * F_re

rules:
  - id: piles.point.group
    title: {es: Capacidad de carga del bloque de pilotes de punta, en: Capacity of the block of point piles}
    applies_to: [pile_group.block]
    when: not is_inclusion and is_point and n_piles > 1
    otherwise: {es: "Los pilotes trabajan por fricción, son inclusiones, o hay uno solo", en: "The piles work by friction, are inclusions, or there is only one"}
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
    require: Q_d < C_p_block + C_f_group
