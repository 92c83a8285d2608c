# The Canadian Foundation Engineering Manual's allowable pressure, which already holds a safety factor of 3.
title: {es: Roca y toba cementada, en: Rock and cemented tuff}
clause: shallow
cited: practice
order: 315

define:
  layer:
    joints_in_range:
      title: {es: Las juntas quedan dentro del alcance del método, en: The joints are within the method's range}
      value: >-
        not given(joint_spacing)
        or (joint_spacing >= 0.3 [m] and joint_opening <= 25 [mm] and joint_opening <= 0.02 * joint_spacing)
    K_sp:
      title: {es: Coeficiente por juntas para un cimiento de cualquier ancho, en: Joint coefficient for a base of any width}
      cases:
        - when: not given(joint_spacing)
          value: 0.1
          because: {es: No se describen las juntas, en: The joints are not described}
        - when: given(joint_spacing) and joints_in_range
          value: 3 / (10 * sqrt(1 + 300 * joint_opening / joint_spacing))
    q_rock:
      title: {es: Presión admisible en la roca, en: Allowable pressure on the rock}
      symbol: q_a
      value: K_sp * unconfined_strength
