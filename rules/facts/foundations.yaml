foundation:
  title: {es: "Cada zapata, losa o grupo de pilotes, como área cargada", en: "Each footing, mat or pile group, as a loaded area"}
  kind_of: [element]
  within: [site]
  needs: {turns_alone: flag, in_contact: flag}
  facts:
    x: {symbol: x, holds: m, field: x, title: {es: Posición en X, en: Position along X}}
    y: {symbol: y, holds: m, field: y, title: {es: Posición en Y, en: Position along Y}}
    z_base:
      title: {es: Nivel de la base, en: Level of the base}
      symbol: z_b
      holds: m
      method:
        es: Es el desplante de la zapata o losa, o el nivel desde el que la compresión del suelo hace bajar a los pilotes.
        en: It is the depth of the footing or mat, or the level from which the soil's compression takes the piles down.
      reads: [shared_load.z_compression, shallow.depth]
    A_base:
      title: {es: Área cargada, en: Loaded area}
      symbol: A_b
      holds: m2
      method:
        es: Es la de la zapata o losa, o aquella en que se promedia el asentamiento de los pilotes.
        en: It is that of the footing or mat, or that which the piles' settlement is averaged over.
      reads: [shared_load.A_settling, shallow.A]
    q_gross:
      title: {es: Presión total sobre el área cargada, en: Gross pressure on the loaded area}
      symbol: q
      holds: kPa
      method:
        es: Es la de la zapata o losa, o la de la losa equivalente de los pilotes.
        en: It is that of the footing or mat, or of the piles' equivalent raft.
      reads: [pile_group.q_raft, shallow.q_gross]
    q_net:
      title: {es: Presión neta sobre el área cargada, en: Net pressure on the loaded area}
      symbol: Δq
      holds: kPa
      method:
        es: Es la de la zapata o losa, o la de la losa equivalente de los pilotes.
        en: It is that of the footing or mat, or of the piles' equivalent raft.
      reads: [pile_group.q_raft_net, shallow.q_net]
    q_least:
      title: {es: Menor presión neta sobre el área cargada, en: Least net pressure on the loaded area}
      symbol: Δq_mín
      holds: kPa
      method:
        es: Es la de la zapata, la losa o la losa equivalente de los pilotes, con su menor carga de servicio.
        en: It is that of the footing, the mat or the piles' equivalent raft, under its least service load.
      reads: [lightly_loaded_group.q_least, lightly_loaded_shallow.q_least]
    z_basement:
      title: {es: Profundidad del sótano sobre la zapata, en: Depth of the basement over the footing}
      symbol: z_s
      holds: m
      method:
        es: Es la del piso sobre la zapata; es cero sin sótano, en pilotes y en la losa que ocupa el sótano.
        en: It is that of the floor over the footing; it is zero with no basement, for piles, and for a mat that fills the basement.
      reads: [shallow.z_floor]
    loads_are_known:
      title: {es: Se conoce cómo llega la carga al suelo, en: How the load reaches the soil is known}
      holds: flag
      printed: never
      method:
        es: Sí, salvo en un grupo de pilotes cuyo reparto de la carga queda indeterminado.
        en: Yes, but for a group of piles whose sharing of the load is undetermined.
      reads: [pile_group.shares_load, shared_load.loads_are_known]
    unloads:
      title: {es: Descarga el suelo, en: It unloads the ground}
      holds: flag
      method:
        es: Sí, cuando su menor presión neta es negativa, o lo es la menor carga neta de su losa sobre pilotes.
        en: Yes, when its least net pressure is negative, or the least net load of its slab on piles is.
      reads: [q_least, pile_group.shares_load, shared_load.P_least_on_slab]
    regional_emersion:
      title: {es: Emersión con la parte declarada del hundimiento, en: Emersion with the stated share of the subsidence}
      symbol: δ_rk
      holds: m
      shown_in: cm
      method: {es: "Es la del grupo de pilotes, y cero en zapatas y losas.", en: "It is the pile group's, and zero for footings and mats."}
      reads: [pile_group.regional_emersion]
    base_kind:
      title: {es: Tipo de base, en: Kind of base}
      holds: [footing, mat, pile_raft]
      printed: never
      method: {es: Depende de la lista del diseño en que está el cimiento., en: It follows from the list of the design that holds the foundation.}
    slab_sized:
      title: {es: Es una losa o tan grande como una, en: It is a mat or as large as one}
      holds: flag
      method: {es: "Se toma de la zapata o losa; en pilotes es no.", en: "It is the footing's or the mat's; for piles it is no."}
      reads: [shallow.counts_as_mat]
    side_x:
      title: {es: Lado del área cargada en X, en: Side of the loaded area along X}
      symbol: l_x
      holds: m
      method:
        es: Es el de la zapata o losa, o el del bloque que envuelve a los pilotes.
        en: It is that of the footing or mat, or of the block around the piles.
      reads: [shared_load.settling_width, shallow.width]
    side_y:
      title: {es: Lado del área cargada en Y, en: Side of the loaded area along Y}
      symbol: l_y
      holds: m
      method:
        es: Es el de la zapata o losa, o el del bloque que envuelve a los pilotes; una zapata corrida sin largo lleva cero y se trata como infinita.
        en: It is that of the footing or mat, or of the block around the piles; a strip with no length has zero and is treated as endless.
      reads: [shared_load.settling_length, shallow.length]
    gradient_x:
      title: {es: Variación de la presión en X, en: Change of pressure along X}
      symbol: m_x
      holds: kPa/m
      method:
        es: Es el momento de servicio respecto al centro del área entre su momento de inercia; es cero si la base no gira sola o a través de una sola fila de pilotes.
        en: It is the service moment about the area's centre over its moment of inertia; it is zero if the base does not turn alone, or across a single row of piles.
      reads: [A_base, side_x, turns_alone, combined.M_y, pile_group.block_x, pile_group.P_on_piles,
        pile_group.B_tip, plan_is_possible]
    gradient_y:
      title: {es: Variación de la presión en Y, en: Change of pressure along Y}
      symbol: m_y
      holds: kPa/m
      method:
        es: Es el momento de servicio respecto al centro del área entre su momento de inercia; es cero si la base no gira sola o a través de una sola fila de pilotes.
        en: It is the service moment about the area's centre over its moment of inertia; it is zero if the base does not turn alone, or across a single row of piles.
      reads: [A_base, side_y, turns_alone, combined.M_x, pile_group.block_y, pile_group.P_on_piles,
        pile_group.B_tip, plan_is_possible]
    lone:
      title: {es: Es el único cimiento, en: It is the only foundation}
      holds: flag
      method: {es: "Se cuentan las zapatas, losas y grupos de pilotes del diseño.", en: "The design's footings, mats and pile groups are counted."}
    q_edge:
      title: {es: Presión total en el borde menos cargado, en: Gross pressure at the lightest edge}
      symbol: q_borde
      holds: kPa
      method:
        es: A la presión media se le resta su variación lineal hasta la esquina u orilla menos cargada.
        en: It is the mean pressure less its linear change out to the lightest corner or edge.
      reads: [gradient_x, gradient_y, plan_is_possible, q_gross, z_base]
    p_removed:
      title: {es: Esfuerzo efectivo retirado por el sótano, en: Effective stress removed by the basement}
      symbol: p′_s
      holds: kPa
      method:
        es: Es el peso del suelo hasta el piso del sótano menos la presión de poro a ese nivel, sin succión y nunca negativo.
        en: It is the weight of soil down to the basement's floor less the pore pressure there, with no suction and never negative.
      reads: [z_basement, site.dry, site.water_table, stratum.weight]
    area_share:
      title: {es: Parte del área total, en: Share of the whole area}
      symbol: A/ΣA
      holds: number
      method:
        es: Se divide el área cargada entre la suma de todas; una zapata corrida cuenta con todo su largo, salvo que todas sean infinitas.
        en: The loaded area is divided by the sum of all; a strip counts with its whole length, unless all are endless.
      reads: [A_base, shallow.metres_run]
    positioned:
      title: {es: Se conoce la planta de la cimentación, en: The foundation's plan is known}
      holds: flag
      method:
        es: Sí, cuando hay un solo cimiento o todos tienen posición y área; si no, queda indeterminado.
        en: Yes, when there is one foundation or all have a position and an area; otherwise it is undetermined.
      reads: [area_share, x]
    overlapping:
      title: {es: Se traslapa con otro cimiento, en: It overlaps another foundation}
      holds: flag
      method:
        es: Se compara su planta con la de cada cimiento que le sigue en el diseño; no cuentan tocarse ni los cruces y remates de zapatas corridas.
        en: Its plan is compared with that of each foundation after it in the design; touching does not count, nor where a strip crosses or ends.
      reads: [plan_is_possible]
    overlapped:
      title: {es: Cimiento con el que se traslapa, en: Foundation that it overlaps}
      holds: label
      method:
        es: Es el primero de los que le siguen en el diseño y comparten planta con él.
        en: It is the first of those after it in the design that share some of its plan.
      reads: [plan_is_possible]
    plan_is_possible:
      title: {es: La planta es posible, en: The plan is possible}
      holds: flag
      method:
        es: Queda indeterminado si hay tantos traslapes que las posiciones no pueden ser las de un edificio.
        en: It is undetermined if there are so many overlaps that the positions cannot be those of a building.
      reads: [side_x, side_y, x, y, pile_group.block_x, pile_group.block_y, shared_load.k_piles, loads_are_known]

lightly_loaded:
  title: {es: Un elemento con su menor carga de servicio, en: An element under its least service load}
  kind_of: [combined]
  facts:
    P_least:
      title: {es: Menor carga de servicio, en: Least service load}
      symbol: P_mín
      holds: kN
      method:
        es: Es la combinación de servicio con las celdas vacías y sin más carga viva que la media declarada.
        en: It is the service combination with the cells empty and no live load but the stated mean.
      reads: [action.factor, action.P]

lightly_loaded_shallow:
  title: {es: Una zapata o losa con su menor carga de servicio, en: A footing or mat under its least service load}
  kind_of: [lightly_loaded, combined]
  within: [shallow]
  needs: {q_least: kPa}

lightly_loaded_group:
  title: {es: Un grupo de pilotes con su menor carga de servicio, en: A pile group under its least service load}
  kind_of: [lightly_loaded, combined]
  within: [pile_group]
  needs: {q_least: kPa, P_least_on_piles: kN}
