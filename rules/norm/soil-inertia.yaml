title: {es: Inercia del suelo en un sismo, en: Inertia of the soil in an earthquake}
clause: actions
cited: recall
order: 920

define:
  shallow_base:
    soil_shakes:
      title: {es: Cuenta la inercia del suelo, en: The soil's inertia counts}
      cases:
        - {when: counts_as_mat, value: with_earthquake and zone != "I"}
        - otherwise: "False"

  bearing:
    b_inertia:
      title: {es: Ancho de la masa de suelo que se mueve, en: Width of the mass of soil that moves}
      symbol: b
      cases:
        - {when: given(H_to_hard), value: "min(B_eff + B_moving, 1.2 * H_to_hard, 20 [m])"}
        - otherwise: min(B_eff + B_moving, 20 [m])
    f_inertia:
      title: {es: Reducción por la inercia del suelo, en: Reduction for the soil's inertia}
      symbol: f_s
      cases:
        - {when: c_u > 0, value: "max(1 - 0.12 * F_c_accidental * a0_tried * b_inertia * gamma_mean / (F_R * c_u), 0)"}
        - otherwise: 0
    r_shaken:
      title: {es: Capacidad de carga con la inercia del suelo, en: Bearing capacity with the soil's inertia}
      symbol: r_s
      value: (c_u * N_c * f_i * F_R + p_v) * f_inertia

rules:
  - id: actions.soil_inertia
    title: {es: Inercia del suelo bajo la losa, en: Inertia of the soil under a mat}
    applies_to: [footing, mat, pile_group.governing_pile]
    when: counts_as_mat and zone in ("II", "III") and not given(a0)
    otherwise:
      es: No se cuenta con ninguna losa o cajón en las zonas II o III, o la inercia se calcula con «a0»
      en: No mat or box is relied on in zone II or III, or the inertia is computed from “a0”
    declare:
      es: se consideró la inercia del suelo bajo la cimentación durante un sismo
      en: the inertia of the soil under the foundation in an earthquake was considered

  - id: unchecked.sand_inertia
    title: {es: Inercia de un suelo friccionante, en: Inertia of frictional soil}
    applies_to: [footing.base, mat.base]
    when: with_inertia and behaviour == "frictional"
    unchecked:
      es: La inercia del suelo friccionante bajo una losa durante un sismo; solo se calcula la de los estratos cohesivos
      en: The inertia of frictional soil under a mat in an earthquake; only that of cohesive layers is computed
