shaft_demand:
  title: {es: Una carga sobre los fustes, en: A load on the shafts}

piled:
  title: {es: "Un grupo de pilotes bajo cada combinación, con su losa", en: "A group of piles under each combination, with its slab"}
  kind_of: [combined, footprint, bearing, shaft_demand]
  within: [pile_group]
  needs: {P_piles: kN, R_contact: kN}
  reads: [head]
  outer: {depth: head, width: slab_width, length: slab_length}
  facts:
    shape:
      title: {es: Forma de la losa, en: Shape of the slab}
      holds: [rectangle, strip, circle]
    Q_seismic:
      title: {es: Parte sísmica de la carga vertical, en: Seismic part of the vertical load}
      symbol: P_S
      holds: kN
      reads: [action.factor, action.P]
    M_x_seismic:
      title: {es: Parte sísmica del momento alrededor de X, en: Seismic part of the moment about X}
      symbol: M_xS
      holds: kN-m
      reads: [load_height, action.factor, action.Mx]
    M_y_seismic:
      title: {es: Parte sísmica del momento alrededor de Y, en: Seismic part of the moment about Y}
      symbol: M_yS
      holds: kN-m
      reads: [load_height, action.factor, action.My]
    M_x_bending:
      title: {es: Momento alrededor de X que los pilotes toman por flexión, en: Moment about X that the piles take in bending}
      symbol: M_xf
      holds: kN-m
      reads: [M_x, M_y, P_piles]
    M_y_bending:
      title: {es: Momento alrededor de Y que los pilotes toman por flexión, en: Moment about Y that the piles take in bending}
      symbol: M_yf
      holds: kN-m
      reads: [M_x, M_y, P_piles]
    M_bending_greatest:
      title: {es: Mayor momento que los pilotes toman por flexión, en: Greatest moment that the piles take in bending}
      symbol: M_f
      holds: kN-m
      reads: [M_x_bending, M_y_bending]
    R_slab:
      title: {es: "Capacidad neta de la losa sola, con los estratos subyacentes", en: "Net capacity of the slab alone, with the deeper layers"}
      symbol: R_l
      holds: kN
      reads: [R_contact, under_slab.R_layer]

under_slab:
  title: {es: Cada estrato bajo la losa de un grupo, en: Each layer under a group's slab}
  kind_of: [soft_layer, bearing]
  within: [piled]
  needs: {R_layer: kN}
  reads: [base_reach, head]

pile:
  title: {es: Un pilote bajo cada combinación, en: One pile under each combination}
  kind_of: [shaft_demand]
  within: [piled]
  needs: {usage: number, Q_d: kN, Q_tip: kN, T_i: kN}
  reads: [n_piles]
  outer: {P_seismic: Q_seismic}
  facts:
    pile_number:
      title: {es: Número del pilote que rige, en: Number of the governing pile}
      symbol: i
      holds: number
    x_i:
      title: {es: Posición del pilote en X, en: Position of the pile along X}
      symbol: x_i
      holds: m
    y_i:
      title: {es: Posición del pilote en Y, en: Position of the pile along Y}
      symbol: y_i
      holds: m
    interior:
      title: {es: Pilote interior, en: Interior pile}
      holds: flag
    k_P:
      title: {es: Parte de la carga vertical que toma el pilote (1/n si la carga está centrada), en: The pile's share of the vertical load (1/n if the load is centred)}
      symbol: k_P
      holds: number
      reads: [n_piles, pile_number, x_i, y_i]
    k_x:
      title: {es: Carga en el pilote por unidad de momento alrededor de X (−y/Σy² en una retícula), en: Load on the pile per unit moment about X (−y/Σy² in a grid)}
      symbol: k_x
      holds: 1/m
      reads: [sum_y2, y_i]
    k_y:
      title: {es: Carga en el pilote por unidad de momento alrededor de Y (x/Σx² en una retícula), en: Load on the pile per unit moment about Y (x/Σx² in a grid)}
      symbol: k_y
      holds: 1/m
      reads: [sum_x2, x_i]

governing_pile:
  title: {es: El pilote más cercano a su capacidad en cada combinación, en: The pile nearest its capacity in each combination}
  kind_of: [pile, shaft_demand]
  within: [piled]
  reads: [pile.usage]

heaviest_pile:
  title: {es: El pilote más cargado en cada combinación, en: The most heavily loaded pile in each combination}
  kind_of: [pile, shaft_demand]
  within: [piled]
  reads: [pile.Q_d]

lifted_pile:
  title: {es: El pilote con más tensión en cada combinación, en: The pile in most tension in each combination}
  kind_of: [pile, shaft_demand]
  within: [piled]
  reads: [pile.T_i]

heaviest_tip:
  title: {es: El pilote con más carga en la punta en cada combinación, en: The pile with most load on its tip in each combination}
  kind_of: [pile, shaft_demand]
  within: [piled]
  reads: [pile.Q_tip]

pile_block:
  title: {es: "El bloque que envuelve a los pilotes, bajo cada combinación", en: "The block around the piles, under each combination"}
  kind_of: [tip_formula]
  within: [piled]

pile_tips:
  title: {es: "La punta más cargada y el bloque, como apoyos", en: "The heaviest tip and the block, as bases"}
  kind_of: [footprint, bearing]
  within: [heaviest_tip]
  needs: {Q_block: kN, Q_tip: kN, is_point: flag}
  reads: [is_point, n_piles, Q_block, Q_tip, tip]
  outer: {depth: tip, M_x_heads: M_x, M_y_heads: M_y}
  facts:
    is_block:
      title: {es: Se revisa el bloque envolvente y no una punta aislada, en: The enveloping block is checked and not a single tip}
      holds: flag
    shape:
      title: {es: Forma del apoyo, en: Shape of the base}
      holds: [rectangle, strip, circle]
      reads: [section]

under_tips:
  title: {es: Cada estrato bajo las puntas, en: Each layer under the tips}
  kind_of: [soft_layer, bearing]
  within: [pile_tips]
  reads: [base_reach, tip]
