foundation:
  title: {es: "Cada zapata, losa o grupo de pilotes, como área cargada", en: "Each footing, mat or pile group, as a loaded area"}
  kind_of: [element]
  within: [site]
  needs: {turns_alone: flag, in_contact: flag}
  facts:
    x: {symbol: x, holds: m, field: x, title: {es: Posición en X, en: Position along X}}
    y: {symbol: y, holds: m, field: y, title: {es: Posición en Y, en: Position along Y}}
    z_base:
      title: {es: Nivel en que actúa la carga, en: Level at which the load acts}
      symbol: z_b
      holds: m
      reads: [pile_group.z_raft, shallow.depth]
    A_base:
      title: {es: Área cargada, en: Loaded area}
      symbol: A_b
      holds: m2
      reads: [pile_group.A_raft, shallow.A]
    q_gross:
      title: {es: Presión total sobre el área cargada, en: Gross pressure on the loaded area}
      symbol: q
      holds: kPa
      reads: [pile_group.q_raft, shallow.q_gross]
    q_net:
      title: {es: Presión neta sobre el área cargada, en: Net pressure on the loaded area}
      symbol: Δq
      holds: kPa
      reads: [pile_group.q_raft_net, shallow.q_net]
    q_least:
      title: {es: Menor presión neta sobre el área cargada, en: Least net pressure on the loaded area}
      symbol: Δq_mín
      holds: kPa
      reads: [lightly_loaded_group.q_least, lightly_loaded_shallow.q_least]
    z_basement:
      title: {es: Profundidad del sótano sobre la zapata, en: Depth of the basement over the footing}
      symbol: z_s
      holds: m
      reads: [shallow.z_floor]
    regional_emersion:
      title: {es: Emersión de pilotes de punta, en: Emersion of point piles}
      symbol: δ_r
      holds: m
      shown_in: cm
      reads: [pile_group.regional_emersion]
    base_kind:
      title: {es: Tipo de base, en: Kind of base}
      holds: [footing, mat, pile_raft]
    side_x:
      title: {es: Lado del área cargada en X, en: Side of the loaded area along X}
      symbol: l_x
      holds: m
      reads: [pile_group.block_width, shallow.width]
    side_y:
      title: {es: Lado del área cargada en Y, en: Side of the loaded area along Y}
      symbol: l_y
      holds: m
      reads: [pile_group.block_length, shallow.length]
    gradient_x:
      title: {es: Variación de la presión en X, en: Change of pressure along X}
      symbol: m_x
      holds: kPa/m
      reads: [A_base, side_x, turns_alone, combined.M_y, pile_group.block_x, pile_group.P_net_service,
        pile_group.size]
    gradient_y:
      title: {es: Variación de la presión en Y, en: Change of pressure along Y}
      symbol: m_y
      holds: kPa/m
      reads: [A_base, side_y, turns_alone, combined.M_x, pile_group.block_y, pile_group.P_net_service,
        pile_group.size]
    lone:
      title: {es: Es el único cimiento, en: It is the only foundation}
      holds: flag
    q_edge:
      title: {es: Presión total en el borde menos cargado, en: Gross pressure at the lightest edge}
      symbol: q_borde
      holds: kPa
      reads: [gradient_x, gradient_y, q_gross, z_base]
    p_removed:
      title: {es: Esfuerzo efectivo retirado por el sótano, en: Effective stress removed by the basement}
      symbol: p′_s
      holds: kPa
      reads: [z_basement, site.dry, site.water_table, stratum.weight]
    area_share:
      title: {es: Parte del área total, en: Share of the whole area}
      symbol: A/ΣA
      holds: number
      reads: [A_base, shallow.metres_run]
    positioned:
      title: {es: Se conoce la planta de la cimentación, en: The foundation's plan is known}
      holds: flag
      reads: [area_share, x]
    overlapping:
      title: {es: Se traslapa con otro cimiento, en: It overlaps another foundation}
      holds: flag
      reads: [side_x, side_y, x, y]
    overlapped:
      title: {es: Cimiento con el que se traslapa, en: Foundation that it overlaps}
      holds: label
    plan_is_possible:
      title: {es: La planta es posible, en: The plan is possible}
      holds: flag
      reads: [side_x, side_y, x, y, pile_group.block_x, pile_group.block_y]

lightly_loaded:
  title: {es: Un elemento con su menor carga de servicio, en: An element under its least service load}
  kind_of: [combined]
  facts:
    P_least:
      title: {es: Menor carga de servicio, en: Least service load}
      symbol: P_mín
      holds: kN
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
  needs: {q_least: kPa}
