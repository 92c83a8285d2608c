title: {es: Profundidades que se pasan al excavar, en: Depths passed while digging}
clause: excavations
cited: practice
order: 515

rules:
  - id: excavation.heave_while_digging
    title: {es: Falla de fondo por cortante durante la excavación, en: Bottom heave while digging}
    applies_to: [excavation.depth_passed]
    when: depth < final_depth and clay_below and not wall_stops_heave
    otherwise:
      es: No se pasa sobre suelo cohesivo, o lo confina un ademe continuo empotrado en suelo firme
      en: No cohesive soil is passed over, or a continuous wall embedded in firm soil confines it
    require: p_v + q < c_u * N_c * F_R
    notes:
      - when: heaves
        says:
          es: "Reduzca la sobrecarga o el área abierta, o use una tablestaca o un muro Milán («wall.kind») que atraviese la arcilla y penetre {D_firm_least} en suelo firme bajo el fondo final"
          en: "Lessen the surcharge or the open area, or use sheet piles or a diaphragm wall (“wall.kind”) that go through the clay and {D_firm_least} into firm soil under the final floor"

  - id: excavation.wall_first
    title: {es: El ademe impide la falla de fondo, en: The wall prevents heave}
    applies_to: [excavation.depth_passed]
    when: wall_stops_heave and depth < final_depth and heaves
    condition:
      es: "El ademe es continuo, se termina antes de excavar, baja {embedment} más que el fondo final y resiste el pateo: sin él, el fondo fallaría al cruzar la arcilla"
      en: "The wall is continuous, is finished before the digging, goes {embedment} below the final floor and resists kick-out: without it, the floor would heave on the way through the clay"

  # As the floor nears a confined layer, the soil that holds its water down thins to nothing.
  - id: excavation.uplift_while_digging
    title: {es: Subpresión en los estratos que se atraviesan, en: Uplift from the layers that are dug through}
    applies_to: [excavation.depth_passed]
    when: u > 0 and breaks_seal and not cut_off
    otherwise:
      es: No se atraviesa ningún estrato permeable confinado y con agua, o lo aísla un ademe continuo
      en: No confined permeable layer with water is dug into, or a continuous wall cuts it off
    let:
      z_level:
        title: {es: Profundidad de su nivel piezométrico, en: Depth of its piezometric level}
        symbol: z_np
        cases:
          - {when: given(floor_well), value: "max(depth - u / gamma_w, floor_well)"}
          - otherwise: depth - u / gamma_w
    require: depth <= z_level
    notes:
      - when: depth > z_level
        says:
          es: "Antes de llegar a este estrato hay que abatir su nivel piezométrico hasta {depth} («relief»), o aislarlo con una tablestaca o un muro Milán («wall.kind») que llegue a un estrato impermeable"
          en: "Before this layer is reached, its piezometric level must be drawn down to {depth} (“relief”), or it must be cut off by sheet piles or a diaphragm wall (“wall.kind”) down to a tight layer"
