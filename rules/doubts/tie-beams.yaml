title: {es: Dudas sobre las trabes de liga, en: Doubts about tie beams}
clause: shallow
cited: practice
order: 306

rules:
  - id: tie_beam.section
    title: {es: Trabe de liga demasiado esbelta, en: A tie beam that is too slender}
    applies_to: [tie_beam]
    let:
      M_most:
        title: {es: Momento que ninguna sección de concreto así resiste, en: Moment that no such concrete section takes}
        symbol: M_máx
        value: 10 [MPa] * width * height**2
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

  - id: tie_beam.long
    title: {es: Trabe de liga larga sin sección, en: A long tie beam with no section}
    applies_to: [tie_beam]
    when: not given(height) and span > 8 [m]
    doubt:
      es: "Con un claro de {span}, solo una trabe de al menos {h_least} de peralte centra la carga: indique su «width» y su «height»"
      en: "Over a span of {span}, only a beam at least {h_least} high centres the load: give its “width” and “height”"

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

  - id: tie_beam.through
    title: {es: Trabe de liga que atraviesa otro cimiento, en: A tie beam through another foundation}
    applies_to: [tie_beam]
    when: passes_a_base
    warn:
      es: "Atraviesa otro cimiento antes de llegar a {next_footing}. Si se liga a él, indíquelo en «next_footing»: con menos claro, mueve más carga"
      en: "It runs through another foundation before it reaches {next_footing}. If it is joined to that one, give it as “next_footing”: a shorter span moves more load"
