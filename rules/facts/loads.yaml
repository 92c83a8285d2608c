element:
  title: {es: Cualquier elemento del diseño, en: Any element of the design}
  facts:
    element:
      title: {es: Elemento, en: Element}
      holds: label
      printed: once

loaded:
  title: {es: Cada elemento que recibe cargas, en: Each element that carries loads}
  kind_of: [element]
  facts:
    load_height: {symbol: h_V, holds: m, field: load_height, title: {es: Altura de las cargas sobre la base, en: Height of the loads above the base}}
    P_live_max: {symbol: P_CVmáx, holds: kN, field: loads.live_max.P, title: {es: Carga viva máxima, en: Maximum live load}}
    P_live_instant: {symbol: P_CVinst, holds: kN, field: loads.live_instant.P, title: {es: Carga viva instantánea, en: Instantaneous live load}}
    P_live_mean: {symbol: P_CVmed, holds: kN, field: loads.live_mean.P, title: {es: Carga viva media, en: Mean live load}}
    has_seismic_x:
      title: {es: Se indica el sismo en X, en: The earthquake along X is given}
      holds: flag
    has_seismic_y:
      title: {es: Se indica el sismo en Y, en: The earthquake along Y is given}
      holds: flag

combined:
  title: {es: Un elemento bajo cada combinación de carga, en: An element under each load combination}
  within: [pile_group, shallow]
  facts:
    P:
      title: {es: Carga vertical de la combinación, en: Vertical load of the combination}
      symbol: P
      holds: kN
      reads: [action.factor, action.P]
    V_x:
      title: {es: Cortante en X, en: Shear along X}
      symbol: V_x
      holds: kN
      reads: [action.factor, action.Vx]
    V_y:
      title: {es: Cortante en Y, en: Shear along Y}
      symbol: V_y
      holds: kN
      reads: [action.factor, action.Vy]
    M_x:
      title: {es: Momento alrededor de X en la base, en: Moment about X at the base}
      symbol: M_x
      holds: kN-m
      reads: [load_height, action.factor, action.Mx, action.Vy]
    M_y:
      title: {es: Momento alrededor de Y en la base, en: Moment about Y at the base}
      symbol: M_y
      holds: kN-m
      reads: [load_height, action.factor, action.My, action.Vx]
    F_dead:
      title: {es: Factor de la carga muerta en la combinación, en: Dead-load factor of the combination}
      symbol: "F_c,CM"
      holds: number
      reads: [action.factor]

action:
  title: {es: Cada término de una combinación, en: Each term of a combination}
  within: [site]
  facts:
    action:
      title: {es: Acción, en: Action}
      holds: label
    factor:
      title: {es: Factor de carga, en: Load factor}
      symbol: F_c
      holds: number
    P:
      title: {es: Carga vertical, en: Vertical load}
      symbol: P
      holds: kN
      reads: [pile_group.W_self, shallow.W_flooded, shallow.W_self]
    Vx:
      title: {es: Cortante en X, en: Shear along X}
      symbol: V_x
      holds: kN
      printed: unless_zero
    Vy:
      title: {es: Cortante en Y, en: Shear along Y}
      symbol: V_y
      holds: kN
      printed: unless_zero
    Mx:
      title: {es: Momento alrededor de X, en: Moment about X}
      symbol: M_x
      holds: kN-m
      printed: unless_zero
    My:
      title: {es: Momento alrededor de Y, en: Moment about Y}
      symbol: M_y
      holds: kN-m
      printed: unless_zero
