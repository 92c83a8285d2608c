title: {es: Dudas sobre los taludes, en: Doubts about the slopes}
clause: slopes
cited: practice
order: 770

rules:
  - id: slope.no_earthquake
    title: {es: Talud sin coeficiente sísmico, en: Slope with no seismic coefficient}
    applies_to: [slope]
    when: not given(k_h)
    doubt:
      es: "El talud se revisó sin sismo. Si es permanente, indique «seismic_coefficient»; si no lo es, escriba 0"
      en: "The slope was checked with no earthquake. If it is permanent, give its “seismic_coefficient”; if not, write 0"

  - id: slope.weak_earthquake
    title: {es: Coeficiente sísmico del talud, en: Seismic coefficient of the slope}
    applies_to: [slope]
    let: {k_usual: 0.05}
    when: k_h > 0 and k_h < k_usual
    if_given: yes
    doubt:
      es: "Un coeficiente sísmico de {k_h} es menor que el de cualquier zona de la ciudad, {k_usual}. Corríjalo o, si el talud es temporal, escriba 0"
      en: "A seismic coefficient of {k_h} is less than that of any zone of the city, {k_usual}. Correct it or, if the slope is temporary, write 0"

  - id: slope.surcharge
    title: {es: Sobrecarga del talud, en: Surcharge on the slope}
    applies_to: [slope]
    let: {q_factored: F_c_live * surcharge}
    when: q_factored < q_least
    if_given: yes
    doubt:
      es: "La sobrecarga de {surcharge} da {q_factored} ya factorizada, y junto a una excavación se exigen al menos {q_least}. Auméntela, u omítala para que se tome esa mínima"
      en: "The surcharge of {surcharge} comes to {q_factored} once factored, and at least {q_least} is required beside an excavation. Raise it, or leave it out so that this least is taken"

  - id: slope.floor
    title: {es: El talud no es el lado de una excavación, en: The slope is not the side of a pit}
    applies_to: [slope]
    when: toe_heaves or toe_lifts
    doubt:
      es: "Si este corte se excava, su fondo puede fallar, y eso solo se revisa en «excavations»: descríbalo ahí"
      en: "If this cut is dug, its floor may fail, and that is checked only under “excavations”: describe it there"
    notes:
      - when: toe_heaves
        says:
          es: Al nivel del pie actúan {p_driving}, y la arcilla del fondo de una excavación amplia resiste {r_toe}
          en: At the toe's level {p_driving} acts, and the clay in a wide pit's floor resists {r_toe}
      - when: toe_lifts
        says:
          es: Bajo el pie, la presión del agua en un estrato permeable excede en {u_unbalanced} el peso del suelo que lo cubre
          en: Under the toe, the water's pressure in a permeable layer exceeds the weight of the soil over it by {u_unbalanced}

  - id: slope.water_line
    title: {es: Línea de agua del talud, en: Water line of the slope}
    applies_to: [slope]
    when: not dry and z_water_line > water_table + 0.5 [m] and water_table < z_toe + H
    if_given: yes
    doubt:
      es: "La línea de agua no sube de {z_water_line} de profundidad, y sustituye a un nivel freático que está a {water_table}. Prolónguela hasta ese nivel"
      en: "The water line comes no higher than a depth of {z_water_line}, and replaces a water table at {water_table}. Carry it on up to that level"

  - id: slope.cover
    title: {es: El talud tiene los estratos del perfil, en: The slope has the profile's layers}
    applies_to: [slope]
    when: cover_in_profile > 2 * cover_at_crest + 1 [m]
    if_given: yes
    doubt:
      es: "El perfil tiene {cover_in_profile} de suelo más débil en la superficie, y en la corona del talud quedan {cover_at_crest}. Revise «surface_elevation» y «contacts»"
      en: "The profile has {cover_in_profile} of weaker soil on top, and {cover_at_crest} is left at the slope's crest. Check “surface_elevation” and “contacts”"

  - id: anchor.force
    title: {es: Fuerza de las anclas, en: Force of the anchors}
    applies_to: [slope]
    let: {T_credible: 200 t, t_credible: 100 t/m}
    when: T_anchor > T_credible or T_row > t_credible
    doubt:
      es: La fuerza de las anclas excede la que suele poder anclarse en el terreno. Revise «force» y «spacing»
      en: The anchors' force exceeds what the ground can usually hold. Check “force” and “spacing”
    notes:
      - when: T_anchor > T_credible
        says: {es: "Un ancla tiene {T_anchor}, y rara vez pasan de {T_credible}", en: "One anchor has {T_anchor}, and they seldom exceed {T_credible}"}
      - when: T_row > t_credible
        says: {es: "Un nivel da {T_row}, y rara vez pasan de {t_credible}", en: "One row gives {T_row}, and they seldom exceed {t_credible}"}
