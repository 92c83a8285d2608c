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
        - {when: not given(permeable), value: behaviour != "cohesive"}

  pit:
    D_wall:
      title: {es: Longitud del ademe bajo este fondo, en: Length of wall below this floor}
      symbol: D
      value: embedment + final_depth - depth
      clause: excavations

  depth_passed:
    cut_off:
      title: {es: El ademe aísla este estrato, en: The wall cuts this layer off}
      value: given(wall_kind) and continuous_wall and wall_reaches_seal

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
    let: &factor
      F_piping:
        title: {es: Factor de seguridad contra la tubificación, en: Safety factor against piping}
        symbol: F_t
        value: 1.5
    provided: &watertight
      - that: not given(embedment) or F_piping * exit_gradient >= (gamma_floor - gamma_w) / gamma_w or continuous_wall
        otherwise: fail
        because:
          es: Solo una tablestaca o un muro Milán cortan el flujo; con otro ademe, el agua debe abatirse hasta el fondo
          en: Only sheet piles or a diaphragm wall cut off the flow; with any other wall, the water must be drawn down to the floor
    require: &piping F_piping * exit_gradient < (gamma_floor - gamma_w) / gamma_w
    notes:
      - &no_wall
        when: not given(embedment)
        says:
          es: "Sin un ademe empotrado, el agua debe abatirse hasta el fondo o más abajo: indíquelo en «relief»"
          en: "With no wall, the water must be drawn down to the floor or below: say so under “relief”"

  - id: excavation.piping_while_digging
    title: {es: Tubificación durante la excavación, en: Piping while digging}
    clause: excavations
    applies_to: [excavation.depth_passed]
    when: depth < final_depth and floor_pervious and head > 0 and not cut_off
    otherwise:
      es: No se pasa por suelo permeable bajo el agua, o lo aísla un ademe continuo
      en: No permeable soil under water is passed through, or a continuous wall cuts it off
    let: *factor
    provided: *watertight
    require: *piping
    notes:
      - *no_wall
      - when: given(embedment) and not given(wall_kind)
        says:
          es: "Si el ademe es una tablestaca o un muro Milán y llega a un estrato impermeable, indique «wall.kind»; si no, abata este estrato en «relief»"
          en: "If the wall is of sheet piles or a diaphragm and reaches a tight layer, give “wall.kind”; if not, draw this layer down under “relief”"
