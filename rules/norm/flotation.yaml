title: {es: Flotación, en: Flotation}
clause: compensated
cited: recall
order: 340

rules:
  - id: mat.flotation
    title: {es: Flotación, en: Flotation}
    applies_to: [mat.flotation]
    let:
      U:
        title: {es: Subpresión total, en: Whole uplift}
        value: max(u, 0) * A
      W:
        title: {es: Peso muerto, en: Dead weight}
        cases:
          - {when: in_construction, value: construction_dead}
          - {when: not in_construction and weight_included, value: P_dead}
          - otherwise: P_dead + W_self
      F_W:
        title: {es: Factor del peso que se opone a la flotación, en: Factor of the weight that resists flotation}
        value: 0.9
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
      - when: not given(construction_dead) and U > 0
        says:
          es: "No se revisa durante la construcción, porque no se indica «construction_dead»"
          en: "It is not checked during construction, since “construction_dead” is not given"
      - when: compensation < 98 [%]
        says: {es: "Cimentación parcialmente compensada ({compensation})", en: "Partly compensated foundation ({compensation})"}
      - when: 98 [%] <= compensation <= 102 [%]
        says: {es: "Cimentación totalmente compensada ({compensation})", en: "Fully compensated foundation ({compensation})"}
      - when: compensation > 102 [%]
        says: {es: "Cimentación sobrecompensada ({compensation})", en: "Over-compensated foundation ({compensation})"}
