element:
  title: {es: Cualquier elemento del diseño, en: Any element of the design}
  facts:
    element:
      title: {es: Elemento, en: Element}
      holds: label
      printed: once
      method: {es: Es su identificador en el diseño., en: It is its id in the design.}

loaded:
  title: {es: Cada elemento que recibe cargas, en: Each element that carries loads}
  kind_of: [element]
  needs: {main_shear_share: number}
  facts:
    load_height: {symbol: h_V, holds: m, field: load_height, title: {es: Altura de las cargas sobre la base, en: Height of the loads above the base}}
    P_live_max: {symbol: P_CVmáx, holds: kN, field: loads.live_max.P, title: {es: Carga viva máxima, en: Maximum live load}}
    P_live_instant: {symbol: P_CVinst, holds: kN, field: loads.live_instant.P, title: {es: Carga viva instantánea, en: Instantaneous live load}}
    P_live_mean: {symbol: P_CVmed, holds: kN, field: loads.live_mean.P, title: {es: Carga viva media, en: Mean live load}}
    shear_reversed:
      title: {es: Se invierte un cortante que se oponía a su momento, en: A shear that opposed its moment is reversed}
      holds: flag
      method:
        es: Sí, cuando un cortante de sismo o viento es la mayor parte del de la construcción y, dado sobre la base, restaría a su propio momento.
        en: Yes, when a seismic or wind shear is most of the building's and, given above the base, would take from its own moment.
      reads: [main_shear_share]
    B_beside:
      title: {es: Ancho que añaden las losas contiguas, en: Width that the adjoining slabs add}
      symbol: ΔB
      holds: m
      method:
        es: Es el lado menor del rectángulo que rodea a las losas, cabezales y zapatas aisladas que distan 30 cm o menos, menos el propio.
        en: It is the shorter side of the rectangle round the slabs, caps and isolated footings within 30 cm of each other, less its own.
    joined_share:
      title: {es: Su parte del área de las losas contiguas, en: Its share of the area of the adjoining slabs}
      symbol: k_A
      holds: number
      method: {es: Su área se divide entre la de todas ellas; es uno si no toca a ninguna., en: Its area is divided by that of them all; it is one if it touches none.}
    has_seismic_x:
      title: {es: Se indica el sismo en X, en: The earthquake along X is given}
      holds: flag
      method:
        es: Sí, cuando el elemento da ese caso de carga; si no, queda indeterminado.
        en: Yes, when the element gives that load case; otherwise it is undetermined.
    has_seismic_y:
      title: {es: Se indica el sismo en Y, en: The earthquake along Y is given}
      holds: flag
      method:
        es: Sí, cuando el elemento da ese caso de carga; si no, queda indeterminado.
        en: Yes, when the element gives that load case; otherwise it is undetermined.

combined:
  title: {es: Un elemento bajo cada combinación de carga, en: An element under each load combination}
  within: [pile_group, shallow]
  facts:
    P:
      title: {es: Carga vertical de la combinación, en: Vertical load of the combination}
      symbol: P
      holds: kN
      method:
        es: Se suma la carga vertical de cada acción por su factor, incluido el peso propio cuando se calcula.
        en: Each action's vertical load times its factor is summed, with the self weight where it is computed.
      reads: [action.factor, action.P, piled.k_slab]
    V_x:
      title: {es: Cortante en X, en: Shear along X}
      symbol: V_x
      holds: kN
      method: {es: Se suma el cortante de cada acción por su factor., en: Each action's shear times its factor is summed.}
      reads: [action.factor, action.Vx]
    V_y:
      title: {es: Cortante en Y, en: Shear along Y}
      symbol: V_y
      holds: kN
      method: {es: Se suma el cortante de cada acción por su factor., en: Each action's shear times its factor is summed.}
      reads: [action.factor, action.Vy]
    M_x:
      title: {es: Momento alrededor de X en la base, en: Moment about X at the base}
      symbol: M_x
      holds: kN-m
      method:
        es: Se suma el momento de cada acción por su factor y se resta V_y por la altura de las cargas.
        en: Each action's moment times its factor is summed, less V_y times the height of the loads.
      reads: [load_height, action.factor, action.Mx, action.Vy, piled.k_slab]
    M_y:
      title: {es: Momento alrededor de Y en la base, en: Moment about Y at the base}
      symbol: M_y
      holds: kN-m
      method:
        es: Se suma el momento de cada acción por su factor y se agrega V_x por la altura de las cargas.
        en: Each action's moment times its factor is summed, plus V_x times the height of the loads.
      reads: [load_height, action.factor, action.My, action.Vx, piled.k_slab]
    P_ties:
      title: {es: Carga que añaden las trabes de liga, en: Load that the tie beams add}
      symbol: ΔP
      holds: kN
      method: {es: Se suman las trabes que llegan a la zapata., en: The beams that reach the footing are summed.}
      reads: [tie_end.P_moved]
    Mx_ties:
      title: {es: Momento alrededor de X que añaden las trabes de liga, en: Moment about X that the tie beams add}
      symbol: ΔM_x
      holds: kN-m
      method: {es: Se suman las trabes que llegan a la zapata., en: The beams that reach the footing are summed.}
      reads: [tie_end.Mx_moved]
    My_ties:
      title: {es: Momento alrededor de Y que añaden las trabes de liga, en: Moment about Y that the tie beams add}
      symbol: ΔM_y
      holds: kN-m
      method: {es: Se suman las trabes que llegan a la zapata., en: The beams that reach the footing are summed.}
      reads: [tie_end.My_moved]
    with_earthquake:
      title: {es: La combinación incluye sismo, en: The combination has an earthquake}
      holds: flag
      method: {es: "Sí, cuando alguno de sus términos es un caso de sismo.", en: "Yes, when any of its terms is a seismic case."}
    F_dead:
      title: {es: Factor de la carga muerta en la combinación, en: Dead-load factor of the combination}
      symbol: "F_c,CM"
      holds: number
      method: {es: Se lee del término de carga muerta., en: It is read from the dead load's term.}
      reads: [action.factor]

action:
  title: {es: Cada término de una combinación, en: Each term of a combination}
  within: [site]
  facts:
    action:
      title: {es: Acción, en: Action}
      holds: label
      method:
        es: Es el caso de carga del término, el peso propio, el agua de las celdas o lo que mueven las trabes de liga.
        en: It is the term's load case, the self weight, the water in the cells or what the tie beams move.
    factor:
      title: {es: Factor de carga, en: Load factor}
      symbol: F_c
      holds: number
      method:
        es: Es el que la combinación da a la acción, con ambos signos si es reversible; el peso propio lleva el de la carga muerta.
        en: It is the one that the combination gives the action, with both signs if it is reversible; self weight takes the dead load's.
    P:
      title: {es: Carga vertical, en: Vertical load}
      symbol: P
      holds: kN
      method:
        es: Es la del caso de carga, o el peso calculado; si falta la viva media o la instantánea se usa la máxima, salvo al buscar la menor carga.
        en: It is the load case's, or the computed weight; a missing mean or instantaneous live load is replaced by the maximum, except for the least load.
      reads: [pile_group.W_self, shallow.W_flooded, shallow.W_self, combined.P_ties, shallow_base.P_ties, lightly_loaded_shallow.P_ties]
    Vx:
      title: {es: Cortante en X, en: Shear along X}
      symbol: V_x
      holds: kN
      printed: unless_zero
      method:
        es: Es el del caso de carga; si es espectral, se prueba con ambos signos.
        en: It is the load case's; if that is spectral, it is tried with both signs.
      reads: [pile_group.shear_reversed, shallow.shear_reversed]
    Vy:
      title: {es: Cortante en Y, en: Shear along Y}
      symbol: V_y
      holds: kN
      printed: unless_zero
      method:
        es: Es el del caso de carga; si es espectral, se prueba con ambos signos.
        en: It is the load case's; if that is spectral, it is tried with both signs.
      reads: [pile_group.shear_reversed, shallow.shear_reversed]
    Mx:
      title: {es: Momento alrededor de X, en: Moment about X}
      symbol: M_x
      holds: kN-m
      printed: unless_zero
      method:
        es: Es el del caso de carga; si es espectral, se prueba con ambos signos.
        en: It is the load case's; if that is spectral, it is tried with both signs.
      reads: [combined.Mx_ties, shallow_base.Mx_ties, lightly_loaded_shallow.Mx_ties]
    My:
      title: {es: Momento alrededor de Y, en: Moment about Y}
      symbol: M_y
      holds: kN-m
      printed: unless_zero
      method:
        es: Es el del caso de carga; si es espectral, se prueba con ambos signos.
        en: It is the load case's; if that is spectral, it is tried with both signs.
      reads: [combined.My_ties, shallow_base.My_ties, lightly_loaded_shallow.My_ties]
