title: {es: Falla de fondo por cortante, en: Bottom heave}
clause: excavations
cited: {1987: course-notes-1987}
order: 500

define:
  pit:
    F_R: &resistance
      title: {es: Factor de resistencia, en: Resistance factor}
      cases:
        - {when: affects_neighbours, value: 0.5}
        - {when: not affects_neighbours, value: 0.7}
    heaves:
      title: {es: El fondo falla por cortante, en: The floor heaves}
      value: clay_below and p_v + q >= c_u * N_c * F_R
  # The worst that a pit of any plan could do with its floor at the toe.
  slope:
    F_R_floor: *resistance
    r_toe:
      title: {es: Resistencia del fondo de una excavación muy amplia, en: Resistance of a very wide pit's floor}
      symbol: r
      value: c_toe * 5.14 * F_R_floor
    p_driving:
      title: {es: Presión que actúa al nivel del pie, en: Pressure that acts at the toe's level}
      symbol: p
      value: p_toe + q
    toe_heaves:
      title: {es: "Como fondo de una excavación, fallaría por cortante", en: "As a pit's floor, it would heave"}
      value: clay_under_toe and p_driving >= r_toe

rules:
  - id: excavation.heave
    title: {es: Falla de fondo por cortante, en: Bottom heave}
    applies_to: [pit]
    when: clay_below
    otherwise:
      es: No hay suelo cohesivo bajo el fondo hasta una profundidad igual al ancho
      en: There is no cohesive soil under the floor within a depth equal to its width
    require: &heave p_v + q < c_u * N_c * F_R
    figure: heave

  - id: excavation.heave_while_digging
    title: {es: Falla de fondo por cortante durante la excavación, en: Bottom heave while digging}
    cited: practice
    applies_to: [excavation.depth_passed]
    when: depth < final_depth and clay_below and not wall_stops_heave
    otherwise:
      es: No se pasa sobre suelo cohesivo, o lo confina un ademe continuo empotrado en suelo firme
      en: No cohesive soil is passed over, or a continuous wall embedded in firm soil confines it
    require: *heave
    notes:
      - when: heaves
        says:
          es: "Solo lo evita una tablestaca o un muro Milán («wall.kind») que penetre {D_firm_least} en suelo firme bajo el fondo final"
          en: "Only sheet piles or a diaphragm wall (“wall.kind”) that go {D_firm_least} into firm soil under the final floor prevent it"

  - id: excavation.wall_first
    title: {es: El ademe impide la falla de fondo, en: The wall prevents heave}
    cited: practice
    applies_to: [excavation.depth_passed]
    when: wall_stops_heave and depth < final_depth and heaves
    condition:
      es: "El ademe es continuo, se termina antes de excavar, baja {embedment} más que el fondo final y resiste el pateo: sin él, el fondo fallaría al cruzar la arcilla"
      en: "The wall is continuous, is finished before the digging, goes {embedment} below the final floor and resists kick-out: without it, the floor would heave on the way through the clay"
