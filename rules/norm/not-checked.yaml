# What the norm is recalled to ask for, and nothing here checks. The memorandum lists those that concern the design.
title: {es: Requisitos que no se revisan, en: Requirements that are not checked}
clause: service
cited: recall
order: 990

rules:
  - id: unchecked.seismic_movement
    title: {es: Movimiento permanente por sismo, en: Permanent movement in an earthquake}
    applies_to: [footing, mat, pile_group, wall, slope]
    unchecked:
      es: Los movimientos permanentes que puede dejar un sismo
      en: The permanent movements that an earthquake may leave

  - id: unchecked.box_subsidence
    title: {es: Hundimiento regional bajo una cimentación compensada, en: Regional subsidence under a compensated foundation}
    clause: compensated
    applies_to: [footing, mat]
    when: counts_as_mat and (zone != "I" or (given(subsidence_rate) and subsidence_rate > 0))
    unchecked:
      es: El efecto del hundimiento regional en una losa o un cajón compensado, que puede hacerlo emerger
      en: The effect of regional subsidence on a mat or a compensated box, which may make it emerge

  - id: unchecked.loose_soil
    title: {es: Colapso o compactación de suelos sueltos, en: Collapse or compaction of loose soil}
    clause: shallow
    applies_to: [footing, mat, pile_group, wall]
    unchecked:
      es: El colapso de suelos sueltos al saturarse, su compactación por vibración o sismo, y la expansión de arcillas al humedecerse
      en: The collapse of loose soil when it is wetted, its compaction by vibration or earthquake, and the swelling of wetted clay

  - id: unchecked.extrusion
    title: {es: Extrusión de un estrato blando delgado, en: Extrusion of a thin soft layer}
    clause: shallow
    applies_to: [footing, mat, wall]
    unchecked:
      es: La extrusión de un estrato blando delgado bajo el cimiento
      en: The extrusion of a thin soft layer under the foundation

  - id: unchecked.gap_under_slab
    title: {es: Hueco bajo la losa de pilotes de punta, en: Gap under the slab of point piles}
    clause: point_piles
    applies_to: [pile_group]
    when: is_point
    unchecked:
      es: El hueco que el hundimiento del terreno puede abrir bajo la losa o el cabezal de pilotes de punta, y el confinamiento que estos pierden, salvo en su flexión
      en: The gap that sinking ground may open under the slab or cap of point piles, and the confinement that they then lose, except in their bending

  - id: unchecked.load_tests
    title: {es: Pruebas de carga, en: Load tests}
    clause: piles
    applies_to: [pile_group]
    unchecked:
      es: Las pruebas de carga en pilotes o pilas
      en: Load tests on piles or piers

  - id: unchecked.wall_service
    title: {es: Límites de servicio de los muros, en: Service limits of retaining walls}
    clause: walls
    applies_to: [wall]
    unchecked:
      es: El asentamiento, el giro y el desplazamiento en servicio de los muros de contención
      en: The settlement, rotation and displacement of retaining walls in service

  - id: unchecked.levelling
    title: {es: Nivelaciones de la construcción terminada, en: Levelling of the finished building}
    applies_to: [footing, mat, pile_group]
    unchecked:
      es: Las nivelaciones durante la obra y de la construcción terminada
      en: The levelling of the building while it is built and once it is finished

  - id: unchecked.wind
    title: {es: Viento, en: Wind}
    clause: actions
    applies_to: [building.loads]
    when: carries_loads and not has_wind
    unchecked:
      es: El efecto del viento, porque el diseño no da sus cargas
      en: The effect of wind, since the design does not give its loads
