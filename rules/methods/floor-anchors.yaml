# Zeevaert's method.
title: {es: Pilotes como anclas contra la expansión, en: Piles as anchors against heave}
clause: excavations
cited: practice
order: 541

define:
  site:
    cap_depth:
      title: {es: Mayor profundidad de las cabezas bajo el fondo que anclan, en: Greatest depth of the heads under the floor that they anchor}
      symbol: Δz_c
      value: 2.5 m

  pile_group:
    anchors_floor:
      title: {es: Se hincan antes de excavar y resisten tensión, en: They are driven before the digging and take tension}
      value: is_driven and not is_inclusion

rules:
  - id: excavation.piles_first
    title: {es: Pilotes hincados antes de excavar, en: Piles driven before the digging}
    applies_to: [excavation]
    when: given(rebound_limit) and n_anchors > 0
    condition:
      es: La expansión del fondo se calculó con {n_anchors} pilotes como anclas. Deben hincarse antes de excavar, repartirse bajo todo el fondo y armarse para esa tensión
      en: The floor's rebound was computed with {n_anchors} piles as anchors. They must be driven before the digging, lie spread under the whole floor, and be reinforced for that tension
