title: {es: Dudas sobre las excavaciones, en: Doubts about the excavations}
clause: braced_cuts
cited: practice
order: 570

rules:
  - id: excavation.unbounded_settlement
    title: {es: Asentamiento junto al corte fuera de la gráfica de Peck, en: Unbounded settlement beside the cut}
    applies_to: [pit]
    when: support == "braced" and near_heave
    warn:
      es: Con el fondo tan cerca de la falla, la gráfica de Peck no permite estimar el asentamiento junto al corte
      en: With the floor so near failure, Peck's chart sets no bound on the settlement beside the cut

  - id: excavation.undescribed
    title: {es: Excavación sin describir, en: Excavation not described}
    clause: excavations
    applies_to: [building]
    when: not has_excavation and deepest_dug > depth_light
    warn:
      es: "Para construir la cimentación hay que excavar hasta {deepest_dug}, y esa excavación no se revisó: descríbala en «excavations»"
      en: "Building the foundation means digging to {deepest_dug}, and that excavation was not checked: describe it under “excavations”"
