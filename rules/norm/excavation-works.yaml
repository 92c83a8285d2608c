title: {es: "Vecinos, bombeo y ademe de una excavación", en: "An excavation's neighbours, pumping and wall"}
clause: excavations
cited: recall
order: 560

rules:
  - id: excavation.neighbours
    title: {es: Estabilidad de las construcciones vecinas, en: Stability of the neighbours}
    applies_to: [excavation]
    when: affects_neighbours
    otherwise: {es: No se describe ninguna excavación que afecte a los vecinos, en: No excavation is described that affects the neighbours}
    declare:
      es: se revisó la estabilidad de las construcciones vecinas a la excavación
      en: the stability of the buildings beside the excavation was checked

  - id: excavation.dewatering
    title: {es: Control del flujo de agua, en: Dewatering}
    cited: {1987: later-edition, 2017: gaceta-2017}
    applies_to: [excavation]
    when: pumped or (not dry and final_depth > water_table)
    otherwise:
      es: No se describe ninguna excavación bajo el nivel freático ni con pozos de alivio
      en: No excavation is described that goes below the water table or has relief wells
    declare:
      es: se diseñó el sistema de bombeo
      en: the pumping was designed

  - id: excavation.toe
    title: {es: Empotramiento del ademe (pateo), en: Embedment of the wall (kick-out)}
    clause: braced_cuts
    applies_to: [excavation]
    when: support == "braced"
    otherwise: {es: No se describe ninguna excavación ademada, en: No braced excavation is described}
    declare:
      es: se revisó el empotramiento del ademe contra la falla por pateo
      en: the wall's embedment was checked against kick-out
