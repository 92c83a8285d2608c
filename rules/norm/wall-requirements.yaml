title: {es: "Desplante, altura y drenaje de un muro", en: "A wall's embedment, height and drainage"}
clause: walls
cited: {1987: course-notes-1987}
order: 740

rules:
  - id: wall.embedment
    title: {es: Profundidad de desplante del muro, en: Depth of the wall's base}
    cited: recall
    applies_to: [wall]
    require: depth >= 1 [m]

  - id: wall.height
    title: {es: Estudio de estabilidad de un muro alto, en: Stability study of a high wall}
    applies_to: [wall]
    when: height > 6 [m]
    otherwise: {es: No hay muros tan altos que lo requieran, en: No wall is high enough to need one}
    declare:
      es: se hizo un estudio detallado de la estabilidad de los muros altos
      en: a detailed study was made of the stability of the high walls

  - id: wall.drainage
    title: {es: Drenaje del relleno de los muros, en: Drainage of the fill behind the walls}
    applies_to: [wall]
    otherwise: {es: No hay muros de contención, en: There is no retaining wall}
    declare:
      es: el relleno de los muros tiene drenes y filtros
      en: the fill behind the walls is drained and filtered

  - id: wall.kept_drained
    title: {es: El relleno se mantiene drenado, en: The fill is kept drained}
    cited: practice
    applies_to: [wall]
    when: drained or given(fill_water_table)
    condition:
      es: Los drenes y filtros del muro se mantienen en servicio toda su vida
      en: The wall's drains and filters are kept working all its life
    notes:
      - when: drained
        says: {es: El empuje no incluye agua retenida en el relleno, en: The thrust includes no water held in the fill}
      - when: not drained
        says:
          es: El agua del relleno nunca sube a menos de {fill_water_table} de la corona
          en: The fill's water never comes within {fill_water_table} of the crown

  # A wall has no place on the plan, so only the engineer can say which foundations stand behind it.
  - id: wall.loaded
    title: {es: Cimientos detrás de un muro, en: Foundations behind a wall}
    cited: practice
    applies_to: [wall]
    when: has_foundations
    otherwise: {es: No hay a la vez muros de contención y otros cimientos, en: There are not both retaining walls and other foundations}
    declare:
      es: todo cimiento apoyado detrás de un muro, a menos de vez y media su altura, está entre las franjas de carga de su relleno
      en: every foundation that bears behind a wall, within one and a half times its height, is among its fill's strip loads
