title: {es: Volteo y deslizamiento de un muro, en: Overturning and sliding of a wall}
clause: walls
cited: {1987: course-notes-1987}
order: 710

define:
  wall:
    F_c_wall_static:
      title: {es: Factor de carga de un muro en condición estática, en: Static load factor of a wall}
      symbol: F_c,e
      value: 1.4
    F_c_wall_seismic:
      title: {es: Factor de carga de un muro con sismo, en: Load factor of a wall in an earthquake}
      symbol: F_c,s
      value: 1.1
    # The course notes print 1.1 here, apparently a slip. The more demanding value stands.
    F_c_sliding_static:
      title: {es: Factor de carga estático para deslizamiento, en: Static load factor for sliding}
      symbol: F_c,d
      value: 1.4
      cited: recall
    F_R_overturning:
      title: {es: Factor de resistencia al volteo, en: Resistance factor for overturning}
      symbol: F_Rv
      value: 0.7
    F_R_sliding:
      title: {es: Factor de resistencia al deslizamiento, en: Resistance factor for sliding}
      symbol: F_Rd
      value: 0.9

  wall_case:
    F_c:
      title: {es: Factor de carga, en: Load factor}
      cases:
        - {when: not seismic, value: F_c_wall_static}
        - {when: seismic, value: F_c_wall_seismic}
    F_c_sliding:
      title: {es: Factor de carga para deslizamiento, en: Load factor for sliding}
      symbol: F_cd
      cases:
        - {when: not seismic, value: F_c_sliding_static}
        - {when: seismic, value: F_c_wall_seismic}

rules:
  - id: wall.overturning
    title: {es: Volteo del muro, en: Overturning of the wall}
    applies_to: [wall.case]
    require: F_c * M_o < F_R_overturning * M_r
    figure: wall_weight

  - id: wall.sliding
    title: {es: Deslizamiento del muro, en: Sliding of the wall}
    applies_to: [wall.case]
    provided:
      - that: N > 0
        otherwise: fail
        because:
          es: "La subpresión, {U}, levanta el muro"
          en: "The uplift, {U}, lifts the wall"
    let:
      R:
        title: {es: Resistencia al deslizamiento, en: Resistance to sliding}
        symbol: R
        cases:
          - {when: base_adhesion == 0, value: N * tan(base_friction) + R_passive}
          - {when: base_adhesion > 0, value: "N * tan(base_friction) + base_adhesion * B_contact * 1 [m] + R_passive"}
    require: F_c_sliding * F < F_R_sliding * R
    notes:
      - when: E_v > 0
        says:
          es: No se cuenta con la fricción que aporta la componente vertical del empuje
          en: The friction that the thrust's vertical part adds is not counted
