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
    phi_rock:
      title: {es: Ángulo de fricción sobre la roca, en: Friction angle on the rock}
      symbol: φ_r
      cases:
        - {when: given(friction_angle), value: "min(friction_angle, 35 [deg])"}
        - when: not given(friction_angle)
          value: 15 deg
          worst_case: yes
          because: {es: se toma el de una junta rellena de arcilla, en: that of a clay-filled joint is taken}

  # The checks take factored loads, so the allowable pressure takes their factor, and gains nothing in an earthquake.
  site:
    F_c_rock: &load_factor
      title: {es: Factor de carga que se aplica a la presión admisible, en: Load factor applied to the allowable pressure}
      symbol: F_c
      value: F_c_accidental
  combined:
    F_c_rock:
      <<: *load_factor
      value: max(F_dead, F_c_accidental)
  wall_base:
    F_c_rock:
      <<: *load_factor
      value: F_c_base

  bearing:
    # With K_sp, this makes the manual's (3 + s/B) / (10 √(1 + 300 δ/s)).
    k_width:
      title: {es: Aumento por juntas separadas respecto al ancho, en: Increase for joints far apart beside the width}
      symbol: k_B
      cases:
        - {when: "given(joint_spacing) and B >= 0.3 [m]", value: "1 + min(joint_spacing / B, 2) / 3"}
        - otherwise: 1

rules:
  - id: shallow.rock
    title: {es: Presión admisible en roca o toba cementada, en: Allowable pressure on rock or cemented tuff}
    applies_to: [footing.base, mat.base, wall.base]
    when: behaviour == "rock"
    otherwise: {es: El apoyo no queda en roca, en: The base is not on rock}
    provided:
      - that: inside
        otherwise: fail
        because:
          es: "No queda área de apoyo: la resultante cae fuera de la base o el cimiento se levanta"
          en: "No bearing area is left: the resultant lies outside the base, or the foundation lifts"
      - that: joints_in_range
        otherwise: undetermined
        because:
          es: "El método pide juntas a 30 cm o más, con abertura de hasta 25 mm y 2 % de su separación: describa «{layer}» como suelo friccionante"
          en: "The method needs joints 30 cm or more apart, open by at most 25 mm and 2 % of their spacing: describe “{layer}” as frictional soil"
    require: P / A_eff < r

  - id: soil.rock_joints
    title: {es: Estado de la roca de apoyo, en: State of the bearing rock}
    applies_to: [layer]
    when: behaviour == "rock"
    condition:
      es: "Donde «{layer}» sirva de apoyo, comprobar en obra que no tiene oquedades ni juntas inclinadas hacia un corte, y que sus juntas distan al menos 30 cm y abren hasta 5 mm, o 25 mm si están rellenas"
      en: "Wherever “{layer}” bears a load, verify on site that it has no voids and no joints dipping toward a cut, and that its joints are at least 30 cm apart and open by at most 5 mm, or 25 mm if filled"
