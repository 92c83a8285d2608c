title: {es: Flotación, en: Flotation}
clause: compensated
cited: recall
order: 340

define:
  site:
    F_flotation:
      title: {es: Factor del peso que se opone a la flotación, en: Factor of the weight that resists flotation}
      symbol: F_W
      value: 0.9

rules:
  - id: mat.flotation
    title: {es: Flotación, en: Flotation}
    applies_to: [mat.flotation]
    when: not (in_construction and pumping_declared)
    otherwise: {es: Se declara que el bombeo continuará, en: Pumping is declared to go on}
    let:
      U:
        title: {es: Subpresión total, en: Whole uplift}
        value: u_lift * A
      W:
        title: {es: Peso muerto, en: Dead weight}
        cases:
          - {when: in_construction, value: construction_dead}
          - {when: not in_construction and weight_included, value: P_dead}
          - otherwise: P_dead + W_self
      F_W:
        title: {es: Factor del peso que se opone a la flotación, en: Factor of the weight that resists flotation}
        value: F_flotation
      held_by_unstated_soil:
        title: {es: Solo cumple por un relleno no confirmado, en: It holds only through unconfirmed soil}
        value: fill_unstated and not in_construction and F_W * (W - p_fill * A) <= U < F_W * W
      compensation:
        title: {es: Grado de compensación, en: Degree of compensation}
        symbol: C
        value: p_v / q_gross
        shown_in: "%"
    provided:
      - that: not held_by_unstated_soil
        otherwise: undetermined
        because:
          es: "Solo cumple si hay suelo sobre la losa, y un cajón no lo tiene: indique en «floor» hasta dónde llega el relleno"
          en: "It holds only with soil over the slab, and a box has none: say under “floor” how high the fill reaches"
    require: U < F_W * W
    show: [compensation]
    notes:
      - when: u_lift > max(u, 0)
        says:
          es: "Se toma una presión de {u_lift} y no la interpolada, de {u}: solo la reduce un piezómetro a no más de {piezometer_reach} del desplante"
          en: "A pressure of {u_lift} is taken and not the interpolated {u}: only a piezometer within {piezometer_reach} of the base lowers it"
      - when: compensation < 98 [%]
        says: {es: "Cimentación parcialmente compensada ({compensation})", en: "Partly compensated foundation ({compensation})"}
      - when: 98 [%] <= compensation <= 102 [%]
        says: {es: "Cimentación totalmente compensada ({compensation})", en: "Fully compensated foundation ({compensation})"}
      - when: compensation > 102 [%]
        says: {es: "Cimentación sobrecompensada ({compensation})", en: "Over-compensated foundation ({compensation})"}

  - id: mat.construction_flotation
    title: {es: Flotación durante la construcción, en: Flotation during construction}
    applies_to: [footing.uplift, mat.uplift, pile_group.uplift]
    when: (is_box or given(construction_dead)) and U_own > 0
    otherwise: {es: No es un cajón bajo el agua, en: It is not a box under water}
    let:
      W_building:
        title: {es: Peso al dejar de bombear, en: Weight when pumping stops}
        symbol: W
        cases:
          - when: not given(construction_dead) and U_own < F_flotation * W_concrete
            value: W_concrete
            because: {es: Basta el peso de la losa, en: The slab's own weight is enough}
          - otherwise: construction_dead
    require: U_own < F_flotation * (W_building + W_piles) + T_piles
    unless_declared:
      es: el bombeo continuará hasta que el peso de lo construido impida la flotación
      en: pumping will go on until the weight of what is built prevents flotation

  - id: building.flotation
    title: {es: Flotación del sótano, en: Flotation of the basement}
    applies_to: [building.wet_floor]
    when: not left_to_mats
    otherwise: {es: No hay un piso bajo el agua sobre zapatas o pilotes, en: No floor under water stands on footings or piles}
    let:
      holds:
        title: {es: El piso no flota, en: The floor does not float}
        value: U_whole < F_flotation * W_whole + T_whole
    provided:
      # The piles' tension then takes no water, so the verdict must carry the drain as its condition.
      - that: not (drain_declared and holds)
        otherwise: undetermined
        because: {es: Los pilotes se revisan con el piso drenado, en: The piles are checked with the floor drained}
      - that: holds or not partial
        otherwise: undetermined
        because:
          es: "Los cimientos de esta revisión parcial no bastan contra una subpresión de {U_whole}: faltan los demás"
          en: "The foundations in this partial review are not enough against an uplift of {U_whole}: the others are missing"
    require: U_whole < F_flotation * W_whole + T_whole
    unless_declared:
      es: el piso del sótano se mantendrá drenado, sin subpresión, durante toda la vida de la construcción
      en: the basement's floor will be kept drained, with no uplift, throughout the building's life
    notes:
      - says:
          es: "El agua empuja con {u_level} sobre un piso de {A_level}"
          en: "The water presses with {u_level} on a floor of {A_level}"
