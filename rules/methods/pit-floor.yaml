# The floor bears as a footing of its size and depth would, so N_c is that of norm/shallow-bearing.yaml.
title: {es: El fondo de la excavación como un cimiento, en: A pit's floor as a foundation}
clause: excavations
cited: practice

define:
  layer:
    holds_toe:
      title: {es: El estrato es firme para empotrar un ademe, en: The layer is firm enough to hold a wall's toe}
      cases:
        - {when: behaviour == "cohesive", value: "cohesion >= 10 [t/m2]"}
        - {when: behaviour == "frictional", value: "given(relative_density) and relative_density >= 50 [%]"}
        - {when: behaviour == "rock", value: "True"}

  excavation:
    continuous_wall:
      title: {es: El ademe es continuo, en: The wall is continuous}
      value: wall_kind in ("sheet_piles", "diaphragm")
    D_firm_least:
      title: {es: Empotramiento mínimo en suelo firme, en: Least embedment in firm soil}
      symbol: D_mín
      value: 1 m
    wall_stops_heave:
      title: {es: El ademe confina la arcilla que se atraviesa, en: The wall confines the clay that is dug through}
      value: support == "braced" and given(wall_kind) and continuous_wall and given(embedment) and firm_embedment >= D_firm_least

  pit:
    z_floor:
      title: {es: Nivel desde el que se mide la profundidad, en: Level that the depth is measured from}
      symbol: z_0
      value: 0 m
    B:
      title: {es: Lado menor del fondo, en: Shorter side of the floor}
      value: min(width, length)
    B_eff:
      title: {es: Ancho de cálculo, en: Width used}
      symbol: B′
      value: B
    B_over_L:
      title: {es: Relación de lados, en: Ratio of the sides}
      symbol: κ
      value: B / max(width, length)
    f_i:
      title: {es: Reducción por inclinación de la carga, en: Reduction for the load's inclination}
      value: 1
