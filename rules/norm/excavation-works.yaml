title: {es: "Vecinos, bombeo y ademe de una excavación", en: "An excavation's neighbours, pumping and wall"}
clause: excavations
cited: recall
order: 560

define:
  excavation:
    needs_pumping:
      title: &pumping {es: Hay que bombear, en: Pumping is needed}
      value: pumped or (not dry and final_depth > water_table)
  slope:
    needs_pumping:
      title: *pumping
      value: not dry and min(z_toe, z_lowest_floor) > water_table

rules:
  - id: excavation.neighbours
    title: {es: Estabilidad de las construcciones vecinas, en: Stability of the neighbours}
    applies_to: [excavation, slope]
    when: affects_neighbours
    otherwise: {es: No se describe ningún corte que afecte a los vecinos, en: No cut is described that affects the neighbours}
    declare:
      es: se revisó la estabilidad de las construcciones vecinas a la excavación
      en: the stability of the buildings beside the excavation was checked

  - id: excavation.dewatering
    title: {es: Control del flujo de agua, en: Dewatering}
    cited: {1987: later-edition, 2017: gaceta-2017}
    applies_to: [excavation, slope]
    when: needs_pumping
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

  - id: unchecked.pumping_settlement
    title: {es: Asentamiento por bombeo, en: Settlement from pumping}
    applies_to: [excavation, slope]
    when: needs_pumping
    unchecked:
      es: El asentamiento que el bombeo causa alrededor de la excavación
      en: The settlement that the pumping causes round the excavation

  - id: unchecked.pit_wall
    title: {es: Resistencia del ademe, en: Strength of the pit's wall}
    clause: braced_cuts
    applies_to: [excavation]
    when: support == "braced"
    unchecked:
      es: La flexión del ademe y de sus vigas madrinas, su etapa en voladizo, y la precarga y la temperatura de los troqueles
      en: The bending of the pit's wall and its wales, its stage as a cantilever, and the struts' preload and temperature
