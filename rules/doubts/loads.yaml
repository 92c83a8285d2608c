title: {es: Dudas sobre las cargas, en: Doubts about the loads}
clause: actions
cited: practice
order: 210

rules:
  - id: actions.live_order
    title: {es: Carga viva mayor que la máxima, en: A live load above the maximum}
    applies_to: [footing, mat, pile_group]
    when: abs(P_live_instant) > abs(P_live_max) or abs(P_live_mean) > abs(P_live_max)
    if_given: yes
    doubt:
      es: "La carga viva instantánea o la media excede a la máxima, {P_live_max}, que es la de la combinación estática: revise si están intercambiadas"
      en: "The instantaneous or the mean live load exceeds the maximum, {P_live_max}, which the static combination uses: check whether they are swapped"

  - id: actions.live_nil
    title: {es: Carga viva instantánea o media nula, en: A nil instantaneous or mean live load}
    applies_to: [footing, mat, pile_group]
    when: P_live_max > 0 and (P_live_instant == 0 or P_live_mean == 0)
    if_given: yes
    doubt:
      es: "La carga viva máxima es de {P_live_max}, pero la instantánea o la media es cero y así se usó: si no la conoce, omítala y se tomará la máxima"
      en: "The maximum live load is {P_live_max}, but the instantaneous or the mean is zero and was used so: if it is not known, leave it out and the maximum is taken"

  - id: mat.fill_unstated
    title: {es: Suelo supuesto sobre la losa, en: Soil assumed over the slab}
    applies_to: [footing, mat]
    when: fill_unstated and (depth - thickness > 1 [m] or basement_stated)
    if_given: yes
    doubt:
      es: "Se sumó a la carga muerta el suelo sobre la losa, {p_fill}, que ayuda contra el volteo y el deslizamiento: si es un cajón, indique en «floor» la profundidad de su piso"
      en: "The soil over the slab, {p_fill}, was added to the dead load, and helps against overturning and sliding: if it is a box, give the depth of its floor under “floor”"
