shaft_demand:
  title: {es: Una carga sobre los fustes, en: A load on the shafts}

piled:
  title: {es: "Un grupo de pilotes bajo cada combinación, con su losa", en: "A group of piles under each combination, with its slab"}
  kind_of: [combined, footprint, bearing, shaft_demand]
  within: [pile_group]
  needs: {is_point: flag, P_piles: kN, Q_piles: kN, R_contact: kN, k_slab: number}
  reads: [head]
  outer: {depth: head, width: slab_width, length: slab_length}
  facts:
    shape:
      title: {es: Forma de la losa, en: Shape of the slab}
      holds: [rectangle, strip, circle]
      method: {es: Siempre es rectangular., en: It is always a rectangle.}
    Q_seismic:
      title: {es: Parte sísmica de la carga vertical, en: Seismic part of the vertical load}
      symbol: P_S
      holds: kN
      method: {es: "Se suman solo los términos de sismo, con sus factores.", en: "Only the earthquake's terms are summed, with their factors."}
      reads: [action.factor, action.P]
    M_x_seismic:
      title: {es: Parte sísmica del momento alrededor de X, en: Seismic part of the moment about X}
      symbol: M_xS
      holds: kN-m
      method:
        es: Se suman solo los términos de sismo, con sus factores y con el momento de su cortante por la altura de las cargas.
        en: Only the earthquake's terms are summed, with their factors and with the moment of their shear over the height of the loads.
      reads: [load_height, action.factor, action.Mx, action.Vy]
    M_y_seismic:
      title: {es: Parte sísmica del momento alrededor de Y, en: Seismic part of the moment about Y}
      symbol: M_yS
      holds: kN-m
      method:
        es: Se suman solo los términos de sismo, con sus factores y con el momento de su cortante por la altura de las cargas.
        en: Only the earthquake's terms are summed, with their factors and with the moment of their shear over the height of the loads.
      reads: [load_height, action.factor, action.My, action.Vx]
    M_x_bending:
      title: {es: Momento alrededor de X que los pilotes toman por flexión, en: Moment about X that the piles take in bending}
      symbol: M_xf
      holds: kN-m
      method:
        es: Es lo que las cargas axiales no pueden equilibrar con cabezal rígido; solo existe con un pilote o una sola fila.
        en: It is what axial loads cannot balance under a rigid cap; it arises only with one pile or a single row.
      reads: [M_x, M_y, P_piles]
    M_y_bending:
      title: {es: Momento alrededor de Y que los pilotes toman por flexión, en: Moment about Y that the piles take in bending}
      symbol: M_yf
      holds: kN-m
      method:
        es: Es lo que las cargas axiales no pueden equilibrar con cabezal rígido; solo existe con un pilote o una sola fila.
        en: It is what axial loads cannot balance under a rigid cap; it arises only with one pile or a single row.
      reads: [M_x, M_y, P_piles]
    M_bending_greatest:
      title: {es: Mayor momento que los pilotes toman por flexión, en: Greatest moment that the piles take in bending}
      symbol: M_f
      holds: kN-m
      method:
        es: Se toma la mayor resultante de los dos momentos entre todas las combinaciones del grupo.
        en: The greatest resultant of the two moments in any of the group's combinations is taken.
      reads: [M_x_bending, M_y_bending]
    n_at_control:
      title: {es: Número de pilotes que pueden trabajar a su carga de control, en: Number of piles that can work at their control load}
      symbol: n_c
      holds: number
      method:
        es: Es la mayor suma de fracciones, de cero a uno en cada pilote, cuya resultante coincide con la de las cargas; con carga centrada son todos.
        en: It is the greatest sum of fractions, from zero to one for each pile, whose resultant is where that of the loads is; under a centred load it is all of them.
      reads: [M_x, M_y, P]
    R_slab:
      title: {es: "Capacidad neta de la losa sola, con los estratos subyacentes", en: "Net capacity of the slab alone, with the deeper layers"}
      symbol: R_l
      holds: kN
      method:
        es: Se toma la menor entre la capacidad en el contacto y la de cada estrato subyacente.
        en: The least of the capacity at the contact and that of each deeper layer is taken.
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
      method: {es: Es su lugar en el diseño; una retícula se numera fila por fila., en: It is its place in the design; a grid is numbered row by row.}
    x_i:
      title: {es: Posición del pilote en X, en: Position of the pile along X}
      symbol: x_i
      holds: m
      method:
        es: Se toma del diseño, desde el punto en que actúan las cargas.
        en: It is taken from the design, from the point where the loads act.
    y_i:
      title: {es: Posición del pilote en Y, en: Position of the pile along Y}
      symbol: y_i
      holds: m
      method:
        es: Se toma del diseño, desde el punto en que actúan las cargas.
        en: It is taken from the design, from the point where the loads act.
    interior:
      title: {es: Pilote interior, en: Interior pile}
      holds: flag
      method:
        es: Sí, cuando tiene un vecino a cada lado, tanto en X como en Y.
        en: Yes, when it has a neighbour on each side, along both X and Y.
      reads: [size]
    relief_i:
      title: {es: Esfuerzo efectivo que el sótano quita a la punta, en: Effective stress that the basement takes from the tip}
      symbol: Δp′
      holds: kPa
      method:
        es: >-
          El esfuerzo efectivo retirado al nivel del piso se distribuye según Boussinesq hasta esta punta, sin exceder el que había.
          Si no se conoce su lugar en el sótano, el pilote se toma lo más cerca del centro que permite su grupo.
        en: >-
          The effective stress removed at the floor is spread after Boussinesq to this tip, and is no more than there was.
          If its place in the basement is not known, the pile is taken as near the centre as its group allows.
      reads: [z_dug, dug_width, dug_length, p_v_tip, u_tip, x_i, y_i, uplifted.z_floor_over]
    k_P:
      title: {es: Parte de la carga vertical que toma el pilote (1/n si son iguales y la carga está centrada), en: The pile's share of the vertical load (1/n if they are equal and the load is centred)}
      symbol: k_P
      holds: number
      method:
        es: Fórmula de la escuadría con cabezal rígido, incluida la excentricidad de la carga respecto al centroide de los pilotes.
        en: Navier's distribution under a rigid cap, including the load's eccentricity from the piles' centroid.
      reads: [n_piles, pile_number, x_i, y_i]
    k_x:
      title: {es: Carga en el pilote por unidad de momento alrededor de X (−y/Σy² en una retícula), en: Load on the pile per unit moment about X (−y/Σy² in a grid)}
      symbol: k_x
      holds: 1/m
      method:
        es: Fórmula de la escuadría con cabezal rígido, respecto a los ejes principales del grupo.
        en: Navier's distribution under a rigid cap, about the group's principal axes.
      reads: [sum_y2, y_i]
    k_y:
      title: {es: Carga en el pilote por unidad de momento alrededor de Y (x/Σx² en una retícula), en: Load on the pile per unit moment about Y (x/Σx² in a grid)}
      symbol: k_y
      holds: 1/m
      method:
        es: Fórmula de la escuadría con cabezal rígido, respecto a los ejes principales del grupo.
        en: Navier's distribution under a rigid cap, about the group's principal axes.
      reads: [sum_x2, x_i]

governing_pile:
  title: {es: El pilote de cada tamaño más cercano a su capacidad en cada combinación, en: The pile of each size nearest its capacity in each combination}
  kind_of: [pile, shaft_demand]
  within: [piled]
  reads: [pile.usage]

heaviest_pile:
  title: {es: El pilote más cargado de cada tamaño en cada combinación, en: The most heavily loaded pile of each size in each combination}
  kind_of: [pile, shaft_demand]
  within: [piled]
  reads: [pile.Q_d]

lifted_pile:
  title: {es: El pilote con más tensión en cada combinación, en: The pile in most tension in each combination}
  kind_of: [pile, shaft_demand]
  within: [piled]
  needs: {T_anchor: kN, W_piles_submerged: kN}
  outer: {mixed_group: mixed, A_p_each: A_p, W_each: W_pile, U_each: U_pile, S_each: S_tension, S_sides_each: S_whole_soil}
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

joined:
  title: {es: "Un grupo de punta en un conjunto de grupos vecinos, bajo cada combinación", en: "A group of point piles in a cluster of groups, under each combination"}
  within: [piled]
  needs: {is_point: flag, Q_piles: kN, Q_joint_share: kN, M_x_joint_share: kN-m, M_y_joint_share: kN-m}
  reads: [is_point, Q_piles]
  facts:
    perimeter_in_joint:
      title: {es: Parte del perímetro del bloque conjunto, en: Share of the joint block's perimeter}
      symbol: ω_ti
      holds: m
      method:
        es: El contorno convexo de los grupos del conjunto se reparte según su número de pilotes.
        en: The convex outline of the cluster's groups is shared by their number of piles.
    A_in_joint:
      title: {es: Parte del área del bloque conjunto, en: Share of the joint block's area}
      symbol: A_ti
      holds: m2
      method:
        es: El área de ese contorno se reparte según el número de pilotes.
        en: The area of that outline is shared by number of piles.
    joint_x:
      title: {es: "Centro en X de ese bloque, desde las cargas del grupo", en: "Centre of that block along X, from the group's loads"}
      symbol: x_t
      holds: m
      method:
        es: Es el centroide de ese contorno.
        en: It is the centroid of that outline.
      reads: [x]
    joint_y:
      title: {es: "Centro en Y de ese bloque, desde las cargas del grupo", en: "Centre of that block along Y, from the group's loads"}
      symbol: y_t
      holds: m
      method:
        es: Es el centroide de ese contorno.
        en: It is the centroid of that outline.
      reads: [y]
    turns_as_one:
      title: {es: El conjunto gira como un solo cuerpo, en: The cluster turns as one body}
      holds: flag
      method:
        es: Así se toma el de todos los grupos, y el que tiene menos perímetro que sus grupos por separado.
        en: So is taken that of all the groups, and one with less perimeter than its groups one by one.

pile_tips:
  title: {es: "La punta más cargada y el bloque, como apoyos", en: "The heaviest tip and the block, as bases"}
  kind_of: [footprint, bearing]
  within: [heaviest_tip]
  needs: {Q_block: kN, Q_tip: kN, is_inclusion: flag, is_point: flag, leans_on_tip: flag}
  reads: [is_inclusion, is_point, leans_on_tip, n_piles, Q_block, Q_tip, tip, joined.Q_joint_share]
  outer: {depth: tip, M_x_heads: M_x, M_y_heads: M_y}
  facts:
    is_block:
      title: {es: Se revisa el bloque envolvente y no una punta aislada, en: The enveloping block is checked and not a single tip}
      holds: flag
      method:
        es: En cada combinación se revisan la punta más cargada y, si hay varios pilotes, el bloque, siempre que estén en compresión.
        en: In each combination the heaviest tip is checked and, if there are several piles, the block, provided they are in compression.
    is_joint:
      title: {es: Se revisa el bloque conjunto de varios grupos, en: The joint block of several groups is checked}
      holds: flag
      method:
        es: Cada conjunto de grupos de punta vecinos, y el de todos, se revisa con su grupo más profundo, siempre que su carga neta sea positiva.
        en: Each cluster of groups of point piles, and that of them all, is checked with its deepest group, provided its net load is positive.
    joint_width:
      title: {es: Lado en X del bloque conjunto, en: Side along X of the joint block}
      symbol: b_xt
      holds: m
      method:
        es: Es el del rectángulo con el área y la proporción del contorno convexo de sus grupos.
        en: It is that of the rectangle with the area and proportions of the convex outline of its groups.
    joint_length:
      title: {es: Lado en Y del bloque conjunto, en: Side along Y of the joint block}
      symbol: b_yt
      holds: m
      method:
        es: Es el del rectángulo con el área y la proporción del contorno convexo de sus grupos.
        en: It is that of the rectangle with the area and proportions of the convex outline of its groups.
    Q_joint:
      title: {es: "Carga neta del bloque conjunto", en: "Net load of the joint block"}
      symbol: Q_t
      holds: kN
      method:
        es: Se suma sobre los grupos del bloque, en la misma combinación; el que no la tiene entra con la más pesada.
        en: It is summed over the block's groups, in the same combination; one that lacks it enters with its heaviest.
      reads: [joined.Q_joint_share]
    M_x_joint:
      title: {es: "Momento de ese bloque alrededor de X", en: "Moment of that block about X"}
      symbol: M_xt
      holds: kN-m
      method:
        es: Se suma sobre los grupos del bloque, en la misma combinación; el que no la tiene entra con la más pesada.
        en: It is summed over the block's groups, in the same combination; one that lacks it enters with its heaviest.
      reads: [joined.M_x_joint_share]
    M_y_joint:
      title: {es: "Momento de ese bloque alrededor de Y", en: "Moment of that block about Y"}
      symbol: M_yt
      holds: kN-m
      method:
        es: Se suma sobre los grupos del bloque, en la misma combinación; el que no la tiene entra con la más pesada.
        en: It is summed over the block's groups, in the same combination; one that lacks it enters with its heaviest.
      reads: [joined.M_y_joint_share]
    shape:
      title: {es: Forma del apoyo, en: Shape of the base}
      holds: [rectangle, strip, circle]
      method:
        es: Es un círculo para la punta de un pilote circular, y un rectángulo en los demás casos.
        en: It is a circle for the tip of a round pile, and otherwise a rectangle.
      reads: [is_block, section]

under_tips:
  title: {es: Cada estrato bajo las puntas, en: Each layer under the tips}
  kind_of: [soft_layer, bearing]
  within: [pile_tips]
  reads: [base_reach, tip]
  facts:
    p_v_eff:
      title: {es: Presión vertical efectiva sobre el estrato, en: Effective overburden on the layer}
      symbol: p′_v
      holds: kPa
      method:
        es: Es la total menos la de poro y menos la que el sótano quita bajo el pilote menos confinado.
        en: It is the total less the pore pressure, and less what the basement takes under the least confined pile.
      reads: [depth, p_v, u, z_dug, z_floor, site.dry, site.water_table, uplifted.z_floor_over]
