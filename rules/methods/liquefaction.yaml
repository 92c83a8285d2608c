title: {es: Mantos que podrían licuarse, en: Beds that might liquefy}
clause: shallow
cited: practice

define:
  site:
    z_liquefaction:
      title: {es: Profundidad hasta la que se buscan mantos licuables, en: Depth to which liquefiable beds are sought}
      symbol: z_lic
      value: 20 m

  layer:
    loose_sand:
      title: {es: Suelo friccionante que no consta que sea compacto, en: Frictional soil not shown to be dense}
      value: behaviour == "frictional" and not (given(relative_density) and relative_density >= 70 [%])

  sands:
    may_liquefy:
      title: {es: Hay un manto sumergido que podría licuarse, en: A submerged bed might liquefy}
      value: H_loose_bed > 1 [m]
