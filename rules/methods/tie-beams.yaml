title: {es: Trabes de liga, en: Tie beams}
clause: shallow
cited: practice
order: 305

define:
  tie_beam:
    V_beam:
      title: {es: Cortante factorizado en el claro, en: Factored shear in the span}
      symbol: V_u
      value: M_beam / span

rules:
  # The live load may be on one footing and off the other, which no combination tries.
  - id: tie_beam.counterweight
    title: {es: Contrapeso de la trabe de liga, en: Counterweight of the tie beam}
    applies_to: [tie_beam]
    require: P_lift < F_c_favourable * W_next

  - id: tie_beam.forces
    title: {es: Elementos mecánicos de la trabe de liga, en: Forces in the tie beam}
    applies_to: [tie_beam]
    report: [span, M_beam, V_beam]
    notes:
      - when: M_beam > 0
        says: {es: "Rige {combination}", en: "The governing combination is {combination}"}
      - when: joins_strips
        says:
          es: "Cada trabe toma hasta {tributary} de zapata corrida, que le lleva el momento por torsión"
          en: "Each beam holds up to {tributary} of strip, which brings it the moment in torsion"

  - id: tie_beam.design
    title: {es: Diseño de la trabe de liga, en: Design of the tie beam}
    applies_to: [tie_beam]
    when: M_beam > 0
    condition:
      es: "Diseñar la trabe de liga para un momento último de {M_beam} y un cortante de {V_beam}, con la rigidez necesaria para que su zapata no gire"
      en: "Design the tie beam for a factored moment of {M_beam} and a shear of {V_beam}, and stiff enough to keep its footing from turning"
    notes:
      - when: joins_strips
        says:
          es: La zapata corrida debe resistir en torsión la mitad de ese momento
          en: The strip must take half of that moment in torsion

  - id: tie_beam.section
    title: {es: Trabe de liga demasiado esbelta, en: A tie beam that is too slender}
    applies_to: [tie_beam]
    let:
      M_most:
        title: {es: Momento que ninguna sección de concreto así resiste, en: Moment that no such concrete section takes}
        symbol: M_máx
        value: 10 [MPa] * width * height**2
      h_least:
        title: {es: Menor peralte de una trabe rígida, en: Least height of a rigid beam}
        symbol: h_mín
        value: span / 15
    when: M_beam > M_most or height < h_least
    if_given: yes
    doubt:
      es: "Una sección de {width} × {height} no basta para centrar la carga de la zapata: auméntela"
      en: "A section of {width} × {height} is not enough to centre the footing's load: enlarge it"
    notes:
      - when: M_beam > M_most
        says: {es: "El momento es de {M_beam}, y no resiste más de {M_most}", en: "The moment is {M_beam}, and it takes at most {M_most}"}
      - when: height < h_least
        says: {es: "Un claro de {span} pide al menos {h_least} de peralte", en: "A span of {span} needs a height of at least {h_least}"}

  - id: tie_beam.far_apart
    title: {es: Trabes de liga demasiado separadas, en: Tie beams too far apart}
    applies_to: [tie_beam]
    let:
      l_most:
        title: {es: Mayor separación usual, en: Greatest usual spacing}
        symbol: l_máx
        value: 6 m
    when: joins_strips and tributary > l_most
    doubt:
      es: "Cada trabe toma {tributary} de zapata corrida, y con más de {l_most} esta se tuerce entre ellas: agregue trabes e indique su «spacing»"
      en: "Each beam holds {tributary} of strip, and over {l_most} the strip twists between them: add beams and give their “spacing”"
