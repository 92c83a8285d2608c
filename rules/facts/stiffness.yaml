stiffness:
  title: {es: La rigidez de cada cimiento, en: The stiffness of each foundation}
  kind_of: [element]
  within: [site]
  needs:
    B_piled_slab: m
    bends: flag
    taken_rigid: flag
    stiffness_assumed: flag
    E_short: kPa
    E_long: kPa
    EI_short: kN-m
    EI_long: kN-m
    twist_share: number
  facts:
    stiffness:
      title: {es: Rigidez declarada, en: Stated stiffness}
      holds: [rigid, flexible, elastic]
      field: stiffness
      method: {es: Es elástica cuando se da un valor de EI., en: It is elastic when a value of EI is given.}
    EI_stated:
      title: {es: Rigidez a flexión declarada, en: Stated bending stiffness}
      symbol: EI
      holds: kN-m
      shown_in: kN-m2/m
      field: stiffness
      method:
        es: Es por metro de ancho; la de toda la sección se divide entre el lado menor.
        en: It is for each metre of width; the whole section's is divided by the shorter side.
    thickness:
      title: {es: Peralte, en: Thickness}
      symbol: h
      holds: m
      field: thickness
      method:
        es: "Es el de la zapata o losa o, en pilotes, el del cabezal que cubre toda la losa."
        en: "It is the footing's or the mat's or, for piles, that of a cap that covers the whole slab."
    floor: {symbol: z_piso, holds: m, field: floor, title: {es: Profundidad del piso junto al cimiento o sobre él, en: Depth of the floor beside or over the foundation}}
    beam_width: {symbol: b_c, holds: m, field: beam.width, title: {es: Ancho de la contratrabe, en: Width of the beam}}
    beam_height: {symbol: h_c, holds: m, field: beam.height, title: {es: Peralte de la contratrabe, en: Height of the beam}}
    beam_spacing: {symbol: s_c, holds: m, field: beam.spacing, title: {es: Separación de las contratrabes, en: Spacing of the beams}}
    slab_breadth:
      title: {es: Lado menor, en: Shorter side}
      symbol: B
      holds: m
      method: {es: "Es el de la zapata, la losa o la losa de los pilotes.", en: "It is that of the footing, the mat or the piles' slab."}
    slab_span:
      title: {es: Lado mayor, en: Longer side}
      symbol: L
      holds: m
      method: {es: "Es el de la zapata, la losa o la losa de los pilotes.", en: "It is that of the footing, the mat or the piles' slab."}
    slab_depth:
      title: {es: Profundidad de la losa, en: Depth of the slab}
      symbol: D_l
      holds: m
      method:
        es: "Se mide hasta su cara inferior, desde el terreno o desde el piso de un sótano más amplio."
        en: "It is measured to its underside, from the ground or from the floor of a wider basement."
      reads: [shallow.depth, shallow.z_floor]
    on_piles:
      title: {es: Es un grupo de pilotes, en: It is a pile group}
      holds: flag
      method: {es: Depende de la lista del diseño en que está el cimiento., en: It follows from the list of the design that holds the foundation.}
    is_strip:
      title: {es: Es una zapata corrida, en: It is a strip}
      holds: flag
      method: {es: Depende de su forma., en: It follows from its shape.}
    is_plate:
      title: {es: Se flexiona como una losa, en: It bends as a slab}
      holds: flag
      method:
        es: "Sí en una losa, en una zapata tan grande como una o que declara su rigidez sin ser corrida, y en una losa ancha sobre pilotes."
        en: "Yes for a mat, for a footing that is as large as one or that states its stiffness and is no strip, and for a wide slab on piles."
      reads: [B_piled_slab, is_strip, slab_breadth, slab_span, shallow.counts_as_mat]
    may_be_box:
      title: {es: Se apoya como una losa, en: It bears as a mat}
      holds: flag
      method:
        es: "Sí en una losa que cubre la planta, y en la de unos pilotes."
        en: "Yes for a mat that covers the plan, and for a slab on piles."
      reads: [shallow.bears_as_footing]
    in_grid:
      title: {es: Forma parte de una retícula, en: It is part of a grid}
      holds: flag
      method:
        es: "Sí en las zapatas corridas con posición y largo que se cruzan o se tocan a un mismo nivel, cuando las hay en ambas direcciones."
        en: "Yes for strips with a position and a length that cross or touch at one level, where they run both ways."
      reads: [is_plate, is_strip, shallow.step_ordinary]
    heads_huge_grid:
      title: {es: Encabeza una retícula demasiado grande, en: It heads a grid that is too large}
      holds: flag
      method:
        es: Sí en la primera zapata de una retícula que necesita más celdas de las que se calculan.
        en: Yes for the first strip of a grid that needs more cells than are computed.
      reads: [is_plate, is_strip, shallow.step_ordinary]
    stands_placed:
      title: {es: Se conoce su lugar entre los demás cimientos, en: Its place among the other foundations is known}
      holds: flag
      method: {es: "Sí, cuando tiene posición o es el único.", en: "Yes, when it has a position or is the only one."}
      reads: [foundation.x]
    q_water:
      title: {es: Menor presión de contacto posible, en: Least possible contact pressure}
      symbol: q_w
      holds: kPa
      method:
        es: "Es la del agua en el desplante, que actúa aunque el suelo se separe."
        en: "It is the water's at the base, which acts even where the soil parts from it."
      reads: [shallow.u]
    q_bearable:
      title: {es: Mayor presión de contacto posible, en: Greatest possible contact pressure}
      symbol: q_lím
      holds: kPa
      method:
        es: "Es la capacidad de carga sin reducir, en la combinación de cargas de gravedad."
        en: "It is the bearing capacity with no reduction, under the combination of gravity loads."
      reads: [gravity_base.q_ultimate]

gravity_base:
  title: {es: La base de cada zapata o losa bajo las cargas de gravedad, en: The base of each footing or mat under gravity loads}
  within: [shallow_base]
  needs: {q_ultimate: kPa}

member:
  title: {es: "Cada losa, o cada zapata de una retícula", en: "Each slab, or each strip of a grid"}
  within: [stiffness]
  facts:
    s_flexible:
      title: {es: Asentamiento sin rigidez, en: Settlement with no stiffness}
      symbol: δ_f
      holds: m
      shown_in: cm
      method: {es: Es el asentamiento medio bajo su base., en: It is the mean settlement under its base.}
      reads: [settlement.s_total]

interaction:
  title: {es: La interacción de cada losa o retícula con el suelo, en: The interaction of each slab or grid with the soil}
  within: [stiffness]
  needs: {l_bending: m}
  reads: [is_plate, in_grid]
  facts:
    is_grid:
      title: {es: Es una retícula de zapatas corridas, en: It is a grid of strips}
      holds: flag
      method: {es: La retícula lleva el nombre de su primera zapata., en: A grid goes under the name of its first strip.}
    members:
      title: {es: Cimientos que la forman, en: Foundations that it is made of}
      holds: label
      method: {es: Se enlistan los primeros., en: The first few are listed.}
    balanced:
      title: {es: El suelo y la cimentación bajan lo mismo, en: The soil and the foundation settle alike}
      holds: flag
      method:
        es: "Se buscan las presiones de contacto por celdas, a corto y a largo plazo, con los métodos de asentamiento y todas las demás cargas; queda indeterminado si no hay equilibrio."
        en: "The contact pressures are found by cells, short and long term, with the methods of settlement and all the other loads; it is undetermined if there is no balance."
      reads: [stiffness.taken_rigid, stiffness.stiffness_assumed, stiffness.E_short, stiffness.E_long, stiffness.EI_short,
        stiffness.EI_long, stiffness.twist_share, q_water, q_bearable, slab_breadth, member.s_flexible, combined.M_x,
        combined.M_y, foundation.area_share, foundation.x, settlement.s_immediate, settling_layer.s_secondary]
    settlement:
      title: {es: Asentamiento medio a largo plazo, en: Mean settlement in the long term}
      symbol: δ_l
      holds: m
      shown_in: cm
      method: {es: Se promedia en el área de contacto., en: It is averaged over the area of contact.}
      reads: [balanced]
    settlement_short:
      title: {es: Asentamiento medio a corto plazo, en: Mean settlement in the short term}
      symbol: δ_c
      holds: m
      shown_in: cm
      method: {es: Se promedia en el área de contacto., en: It is averaged over the area of contact.}
      reads: [balanced]
    q_mean:
      title: {es: Presión media de contacto, en: Mean contact pressure}
      symbol: q_m
      holds: kPa
      printed: no_table
      method: {es: Se promedia en el área de contacto., en: It is averaged over the area of contact.}
      reads: [balanced]
    q_max:
      title: {es: Mayor presión a largo plazo, en: Greatest pressure in the long term}
      symbol: "q_máx,l"
      holds: kPa
      method: {es: Se comparan las celdas., en: The cells are compared.}
      reads: [balanced]
    q_min:
      title: {es: Menor presión a largo plazo, en: Least pressure in the long term}
      symbol: "q_mín,l"
      holds: kPa
      method: {es: Se comparan las celdas., en: The cells are compared.}
      reads: [balanced]
    q_max_short:
      title: {es: Mayor presión a corto plazo, en: Greatest pressure in the short term}
      symbol: "q_máx,c"
      holds: kPa
      method: {es: Se comparan las celdas., en: The cells are compared.}
      reads: [balanced]
    q_min_short:
      title: {es: Menor presión a corto plazo, en: Least pressure in the short term}
      symbol: "q_mín,c"
      holds: kPa
      method: {es: Se comparan las celdas., en: The cells are compared.}
      reads: [balanced]
    n_zones:
      title: {es: Zonas con su módulo de reacción, en: Zones with their modulus of reaction}
      symbol: n_z
      holds: number
      method:
        es: "Son nueve en un rectángulo, dos en un círculo y una por zapata en una retícula."
        en: "They are nine in a rectangle, two in a circle and one for each strip in a grid."
      reads: [balanced]
    own_distortion:
      title: {es: Distorsión angular propia, en: Its own angular distortion}
      symbol: β_p
      holds: number
      method:
        es: "Es la mayor diferencia de asentamiento entre distancia de dos celdas, a corto o a largo plazo, descontado el plano de mínimos cuadrados."
        en: "It is the greatest difference in settlement over distance of two cells, short or long term, with the least-squares plane taken out."
      reads: [balanced, l_bending]
    grid_slope_x:
      title: {es: Pendiente propia en X, en: Its own slope along X}
      symbol: "θ_x,p"
      holds: number
      shown_in: "%"
      method:
        es: "Es la del plano de mínimos cuadrados por sus celdas, ponderadas por área."
        en: "It is that of the least-squares plane through its cells, weighted by area."
      reads: [balanced]
    grid_slope_y:
      title: {es: Pendiente propia en Y, en: Its own slope along Y}
      symbol: "θ_y,p"
      holds: number
      shown_in: "%"
      method:
        es: "Es la del plano de mínimos cuadrados por sus celdas, ponderadas por área."
        en: "It is that of the least-squares plane through its cells, weighted by area."
      reads: [balanced]

patch:
  title: {es: Una parte de la planta de un cimiento, en: A part of a foundation's plan}
  facts:
    x_from:
      title: {es: Desde X, en: From X}
      symbol: x_1
      holds: m
      method: {es: Es un lado del rectángulo que la envuelve., en: It is a side of the rectangle round it.}
    x_to:
      title: {es: Hasta X, en: To X}
      symbol: x_2
      holds: m
      method: {es: Es un lado del rectángulo que la envuelve., en: It is a side of the rectangle round it.}
    y_from:
      title: {es: Desde Y, en: From Y}
      symbol: y_1
      holds: m
      method: {es: Es un lado del rectángulo que la envuelve., en: It is a side of the rectangle round it.}
    y_to:
      title: {es: Hasta Y, en: To Y}
      symbol: y_2
      holds: m
      method: {es: Es un lado del rectángulo que la envuelve., en: It is a side of the rectangle round it.}

contact_cell:
  title: {es: Cada celda del contacto con el suelo, en: Each cell of the contact with the soil}
  kind_of: [patch]
  within: [stiffness]
  facts:
    q_cell:
      title: {es: Presión a largo plazo, en: Pressure in the long term}
      symbol: q_l
      holds: kPa
      method: {es: Resulta de la interacción., en: It comes from the interaction.}
      reads: [interaction.balanced]
    q_cell_short:
      title: {es: Presión a corto plazo, en: Pressure in the short term}
      symbol: q_c
      holds: kPa
      method: {es: Resulta de la interacción., en: It comes from the interaction.}
      reads: [interaction.balanced]

reaction_zone:
  title: {es: Cada zona con un módulo de reacción, en: Each zone with one modulus of reaction}
  kind_of: [patch]
  within: [stiffness]
  needs: {k_short: kN/m3, k_long: kN/m3}
  facts:
    zone_name:
      title: {es: Zona, en: Zone}
      holds: label
      method: {es: "Es una parte de la losa, o el nombre de la zapata.", en: "It is a part of the slab, or the strip's name."}
    q_zone:
      title: {es: Presión a largo plazo, en: Pressure in the long term}
      symbol: q_l
      holds: kPa
      method:
        es: "Es la media de sus celdas o, en una zapata aislada, la de su base."
        en: "It is the mean of its cells or, for a footing by itself, that of its base."
      reads: [interaction.balanced, foundation.q_gross]
    s_zone:
      title: {es: Asentamiento a largo plazo, en: Settlement in the long term}
      symbol: δ_l
      holds: m
      shown_in: cm
      method:
        es: "Es la media de sus celdas o, en una zapata aislada, la de su base."
        en: "It is the mean of its cells or, for a footing by itself, that of its base."
      reads: [interaction.balanced, settlement.s_total]
    q_zone_short:
      title: {es: Presión a corto plazo, en: Pressure in the short term}
      symbol: q_c
      holds: kPa
      method:
        es: "Es la media de sus celdas o, en una zapata aislada, la de su base."
        en: "It is the mean of its cells or, for a footing by itself, that of its base."
      reads: [interaction.balanced, foundation.q_gross]
    s_zone_short:
      title: {es: Asentamiento a corto plazo, en: Settlement in the short term}
      symbol: δ_c
      holds: m
      shown_in: cm
      method:
        es: "Es la media de sus celdas o, en una zapata aislada, la de su base."
        en: "It is the mean of its cells or, for a footing by itself, that of its base."
      reads: [interaction.balanced, settlement.s_immediate]
