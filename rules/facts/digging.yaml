digging:
  title: {es: Lo que hay que excavar para construir, en: What must be dug in order to build}
  within: [building]
  needs: {slab_share: number, z_refilled: m}
  facts:
    z_lowest_slab:
      title: {es: "Desplante de la losa más baja", en: "Underside of the lowest slab"}
      symbol: z_losa
      holds: m
      method:
        es: Se comparan los cimientos que abarcan tanta planta como una losa; es cero si no hay.
        en: The foundations that take as much of the plan as a slab does are compared; it is zero if there are none.
      reads: [slab_share, z_refilled]
    z_pits:
      title: {es: "Profundidad de la excavación más honda", en: "Depth of the deepest excavation"}
      symbol: z_exc
      holds: m
      method:
        es: Se comparan las excavaciones; es cero si no hay.
        en: The excavations are compared; it is zero if there are none.
      reads: [excavation.final_depth]
    z_wide_pits:
      title: {es: "Profundidad de la excavación general", en: "Depth of the general excavation"}
      symbol: z_gen
      holds: m
      method:
        es: Se comparan las excavaciones que abarcan tanta planta como una losa; es cero si no hay.
        en: The excavations that take as much of the plan as a slab does are compared; it is zero if there are none.
      reads: [slab_share, z_refilled]
    z_slopes:
      title: {es: "Profundidad que cubren los taludes", en: "Depth that the slopes cover"}
      symbol: z_tal
      holds: m
      method:
        es: Se comparan los taludes; es cero si no hay.
        en: The slopes are compared; it is zero if there are none.
      reads: [slope.z_served]

dug_level:
  title: {es: Cada nivel del sótano, en: Each level of the basement}
  within: [digging]
  needs: {slab_share: number, z_refilled: m}
  reads: [slab_share, z_refilled]
  facts:
    level_depth:
      title: {es: "Profundidad del nivel", en: "Depth of the level"}
      symbol: z_n
      holds: m
      method:
        es: Es la de cada nivel del sótano que abarca tanta planta como una losa, y la del desplante de cada losa.
        en: It is that of each level of the basement that takes as much of the plan as a slab does, and of each slab's underside.
    level_short:
      title: {es: "Lado menor del nivel", en: "Shorter side of the level"}
      symbol: B_n
      holds: m
      method:
        es: Se toma de la planta de ese nivel.
        en: It is taken from that level's plan.
    level_long:
      title: {es: "Lado mayor del nivel", en: "Longer side of the level"}
      symbol: L_n
      holds: m
      method:
        es: Se toma de la planta de ese nivel.
        en: It is taken from that level's plan.
    pit_short:
      title: {es: "Lado menor de la excavación", en: "Shorter side of the pit"}
      symbol: B_e
      holds: m
      method:
        es: De las excavaciones que llegan al nivel se toma la que mejor lo cruza y, entre iguales, la más ancha.
        en: Of the excavations that reach the level, the one that best spans it is taken and, among equals, the widest.
    pit_long:
      title: {es: "Lado mayor de la excavación", en: "Longer side of the pit"}
      symbol: L_e
      holds: m
      method:
        es: Es el otro lado de esa misma excavación.
        en: It is the other side of that same excavation.

depth_passed:
  title: {es: Cada profundidad que se pasa al excavar, en: Each depth that is passed while digging}
  within: [pit]
  needs: {D_wall: m}
  facts:
    breaks_seal:
      title: {es: "El fondo llega a un estrato permeable confinado", en: "The floor reaches a confined permeable layer"}
      holds: flag
      method:
        es: Sí, cuando queda en la cima de un estrato permeable que tiene encima uno que no lo es.
        en: Yes, when it lies on the top of a permeable layer that is under a tight one.
      reads: [depth, floor_pervious, layer.carries_water]
    wall_reaches_seal:
      title: {es: "El ademe llega a un estrato impermeable", en: "The wall reaches a tight layer"}
      holds: flag
      method:
        es: Basta un estrato impermeable entre este fondo y la punta del ademe.
        en: One tight layer between this floor and the wall's toe is enough.
      reads: [D_wall, depth, embedment, layer.carries_water]

strut_while_digging:
  title: {es: Cada nivel de troqueles en cada profundidad que se pasa, en: Each level of struts at each depth that is passed}
  within: [strut]
  facts:
    z_first_strut:
      title: {es: "Profundidad del primer troquel", en: "Depth of the first strut"}
      symbol: z_t1
      holds: m
      method:
        es: Es la del más alto.
        en: It is that of the highest.
      reads: [strut_depth]
    z_second_strut:
      title: {es: "Profundidad del segundo troquel", en: "Depth of the second strut"}
      symbol: z_t2
      holds: m
      method:
        es: Es la del siguiente o, si no hay otro, la del fondo final.
        en: It is that of the next or, if there is no other, of the final floor.
      reads: [strut_depth]
