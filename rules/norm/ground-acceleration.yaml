title: {es: Aceleración máxima del terreno, en: Peak ground acceleration}
clause: actions
cited: {1987: recall, 2004: recall, 2017: recall}

define:
  site:
    k_importance:
      title: {es: Aumento del sismo por el grupo de la construcción, en: Increase of the earthquake for the building's group}
      symbol: k_I
      cases:
        - {when: group == "B", value: 1}
        - {when: group == "A", value: 1.5}
    a0:
      title: {es: "Aceleración de diseño del terreno, entre g", en: Design ground acceleration over g}
      symbol: a_0
      value: stated_a0
      2004:
        cases:
          - {when: given(stated_a0), value: stated_a0}
          - {when: not given(stated_a0) and zone == "I", value: 0.04 * k_importance}
          - {when: not given(stated_a0) and zone == "II", value: 0.08 * k_importance}
          - {when: not given(stated_a0) and zone == "III", value: 0.11 * k_importance}
      2017: {value: stated_a0}
