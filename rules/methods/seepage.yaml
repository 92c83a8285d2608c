title: {es: Flujo de agua hacia el fondo, en: Seepage into the floor}
clause: uplift
cited: practice
order: 520

define:
  layer:
    carries_water:
      title: {es: El estrato es permeable, en: The layer is permeable}
      cases:
        - {when: given(permeable), value: permeable}
        - {when: not given(permeable), value: behaviour == "frictional"}

  pit:
    D_wall:
      title: {es: Longitud del ademe bajo este fondo, en: Length of wall below this floor}
      symbol: D
      value: embedment + final_depth - depth
      clause: excavations

  aquifer:
    # The first whole decimetre that is a centimetre or more past the level of balance.
    z_needed:
      title: {es: Nivel piezométrico necesario, en: Piezometric level needed}
      symbol: z_nec
      value: ceil((z_top - h_w * h / h_least + 0.01 [m]) / 0.1 [m]) * 0.1 [m]

rules:
  - id: excavation.piping
    title: {es: Tubificación del fondo, en: Piping of the floor}
    clause: excavations
    applies_to: [pit]
    when: head > 0 and floor_pervious
    otherwise: {es: El fondo no queda en suelo permeable bajo el agua, en: The floor does not lie in permeable soil under water}
    let:
      F_piping:
        title: {es: Factor de seguridad contra la tubificación, en: Safety factor against piping}
        symbol: F_t
        value: 1.5
    require: F_piping * exit_gradient < (gamma_floor - gamma_w) / gamma_w
    notes:
      - when: not given(embedment)
        says:
          es: "Sin un ademe empotrado, el agua debe abatirse hasta el fondo o más abajo: indíquelo en «relief»"
          en: "With no wall, the water must be drawn down to the floor or below: say so under “relief”"
