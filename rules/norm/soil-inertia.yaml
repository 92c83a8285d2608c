title: {es: Inercia del suelo en un sismo, en: Inertia of the soil in an earthquake}
clause: actions
cited: recall
order: 920

rules:
  - id: actions.soil_inertia
    title: {es: Inercia del suelo bajo la losa, en: Inertia of the soil under a mat}
    applies_to: [footing, mat]
    when: counts_as_mat and zone in ("II", "III")
    otherwise: {es: No hay losas ni cajones sin pilotes en las zonas II o III, en: There is no mat without piles in zone II or III}
    declare:
      es: se consideró la inercia del suelo bajo la cimentación durante un sismo
      en: the inertia of the soil under the foundation in an earthquake was considered
