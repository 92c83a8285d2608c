title: {es: Cimientos vecinos, en: Neighbouring bases}
clause: shallow
cited: practice
order: 325

define:
  site:
    step_ordinary:
      title: {es: Desnivel hasta el que dos cimientos están al mismo nivel, en: Step up to which two bases are at one level}
      symbol: Δz_0
      value: 0.6 m

  base_group:
    within_reach:
      title: {es: El estrato influye en el grupo, en: The layer matters to the group}
      value: H < 3.5 * B_bases
    B_eff:
      title: {es: Ancho equivalente del área conjunta, en: Equivalent width of the joint area}
      symbol: B*
      cases:
        - {when: in_section, value: "A_eff / 1 [m]"}
        - otherwise: A_eff / L_eff
    B:
      title: {es: Ancho de apoyo sobre el estrato, en: Width that bears on the layer}
      symbol: B_e
      value: B_eff
    B_over_L:
      title: {es: Relación de lados del área conjunta, en: Ratio of the joint area's sides}
      symbol: κ*
      cases:
        - {when: in_section, value: 0}
        - otherwise: B_eff / L_eff

rules:
  - id: shallow.overlap
    title: {es: Cimientos que ocupan el mismo terreno, en: Bases on the same ground}
    applies_to: [building.neighbour]
    when: n_shallow >= 2
    otherwise: {es: Hay una sola zapata o losa, en: There is a single footing or mat}
    provided:
      - that: intrusion == 0
        otherwise: fail
        because:
          es: "{element} y {intruder} se traslapan {intrusion} al mismo nivel, y cada uno se revisó como si ese terreno fuera solo suyo: corrija las posiciones, o descríbalos como un solo cimiento"
          en: "{element} and {intruder} overlap by {intrusion} at one level, and each was checked as if that ground were its own: correct the positions, or describe them as one foundation"
    require: plan_known

  - id: shallow.crossing
    title: {es: Capacidad de carga con los cruces contados una vez, en: Bearing capacity with crossings counted once}
    applies_to: [building.junction]
    when: inside
    otherwise: {es: No queda área de apoyo que repartir, en: No bearing area is left to share}
    let:
      A_own:
        title: {es: Área reducida menos la mitad de la compartida, en: Reduced area less half of what is shared}
        symbol: A′_p
        value: A_eff * (1 - shared_part / 2)
    require: P / A_own < r

  - id: shallow.soft_layer_group
    title: {es: Capacidad de carga de un estrato bajo un grupo de cimientos, en: Bearing capacity of a layer under a group of bases}
    applies_to: [building.base_group]
    when: within_reach
    otherwise:
      es: Las áreas ampliadas solo se traslapan en estratos demasiado profundos para influir
      en: The spread areas overlap only on layers too deep to matter
    require: (P - W_displaced) / A_eff < r - p_v
    worked: last

  - id: unchecked.group_eccentricity
    title: {es: Excentricidad de un grupo de cimientos, en: Eccentricity of a group of bases}
    applies_to: [building.base_group]
    when: within_reach
    unchecked:
      es: La excentricidad de un grupo de cimientos sobre un estrato subyacente; solo se cuenta la de cada cimiento
      en: The eccentricity of a group of bases on a deeper layer; only each base's own is counted
