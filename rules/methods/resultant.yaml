title: {es: Posición de la resultante, en: Position of the resultant}
clause: shallow
cited: practice
order: 300

define:
  combined:
    V:
      title: {es: Cortante resultante, en: Resultant shear}
      value: sqrt(V_x**2 + V_y**2)
      clause: actions

  shallow:
    A:
      title: {es: Área de la base, en: Area of the base}
      cases:
        - {when: shape == "rectangle", value: width * length}
        - {when: shape == "strip", value: "B * 1 [m]"}
        - {when: shape == "circle", value: pi * width**2 / 4}

  footprint:
    e:
      title: {es: Excentricidad, en: Eccentricity}
      value: sqrt(e_x**2 + e_y**2)
    endless:
      title: {es: Zapata corrida sin longitud dada, en: Strip with no length given}
      value: not given(length) and M_x == 0
    offset:
      title: {es: Excentricidad entre la distancia al borde, en: Eccentricity over the distance to the edge}
      symbol: ε
      cases:
        - {when: shape == "circle", value: 2 * e / width}
        - {when: endless, value: 2 * e_x / width}
        - otherwise: max(2 * e_x / width, 2 * e_y / length)
    inside:
      title: {es: La resultante comprime y cae dentro de la base, en: The resultant presses down inside the base}
      value: P > 0 and offset < 1

rules:
  - id: shallow.resultant
    title: {es: Posición de la resultante, en: Position of the resultant}
    applies_to: [footing.base, mat.base, wall.base]
    provided:
      - that: P > 0
        otherwise: fail
        because: {es: "El cimiento se levanta: la carga vertical es de {P}", en: "The foundation lifts: the vertical load is {P}"}
    require: offset < 1
