title: {es: Lo que un muro da por supuesto, en: What a wall takes for granted}
clause: walls
cited: practice
order: 742

rules:
  - id: wall.kept_drained
    title: {es: El relleno se mantiene drenado, en: The fill is kept drained}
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
    applies_to: [wall]
    when: has_foundations
    otherwise: {es: No hay a la vez muros de contención y otros cimientos, en: There are not both retaining walls and other foundations}
    declare:
      es: no hay cimientos detrás de un muro a menos de vez y media su altura, o sus cargas se incluyeron en «strip_loads»
      en: no foundation bears behind a wall within one and a half times its height, or its load is among the “strip_loads”
