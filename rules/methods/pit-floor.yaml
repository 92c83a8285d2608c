# The floor bears as a footing of its size and depth would, so N_c is that of norm/shallow-bearing.yaml.
title: {es: El fondo de la excavación como un cimiento, en: A pit's floor as a foundation}
clause: excavations
cited: practice

define:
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
