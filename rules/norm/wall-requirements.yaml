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
